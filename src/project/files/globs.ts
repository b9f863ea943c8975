import { loadPicomatch } from './load-picomatch.cjs';
import { hasSqlExtension, relativePath, withSlashes } from './paths.js';

interface Pattern {
  readonly negated: boolean;
  readonly anyDepth: boolean;
  /** Whether it says what kind of file it wants, as `*.fsql` does and `jobs/**` does not. */
  readonly namesFileType: boolean;
  readonly matches: (path: string) => boolean;
  readonly matchesFolderAbove: (path: string) => boolean;
}

/**
 * Globs relative to one folder, read as in .gitignore: one without a slash matches at any depth, one that matches
 * a folder matches all that is in it, `!` negates, and the last match wins.
 */
export class Patterns {
  readonly #patterns: readonly Pattern[];

  constructor(
    private readonly folder: string,
    globs: readonly string[],
  ) {
    this.#patterns = globs.map((glob) => compile(glob, withSlashes(folder)));
  }

  matches(path: string): boolean {
    return this.#lastMatch(path, () => true);
  }

  /** Like `matches`, but a file that does not end in .sql needs a glob that names its extension. */
  selects(path: string): boolean {
    if (hasSqlExtension(path)) return this.matches(path);
    return this.#lastMatch(
      path,
      (pattern, way) => pattern.negated || (pattern.namesFileType && pattern.matches(way)),
    );
  }

  #lastMatch(path: string, counts: (pattern: Pattern, way: string) => boolean): boolean {
    const fromFolder = relativePath(this.folder, path);
    const ways = [...new Set([fromFolder, fromFolder.replace(/\.sql$/i, '.sql')])];
    const last = this.#patterns.findLast((pattern) =>
      ways
        .map((way) => (pattern.anyDepth ? way.replace(/^(\.\.\/)+/, '') : way))
        .some((way) => (pattern.matches(way) || pattern.matchesFolderAbove(way)) && counts(pattern, way)),
    );
    return last !== undefined && !last.negated;
  }
}

function compile(written: string, folder: string): Pattern {
  const negated = written.startsWith('!') && !written.startsWith('!(');
  const whole = withSlashes(negated ? written.slice(1) : written);
  const trimmed = (whole.startsWith(`${folder}/`) ? whole.slice(folder.length) : whole).replace(/\/+$/, '');
  const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\/+/, '') : `**/${trimmed}`;
  const glob = trimmed === '.' || rooted === '' ? '**' : rooted;
  return {
    negated,
    anyDepth: glob.startsWith('**'),
    namesFileType: /\.[^/]*[^/*]$/.test(glob),
    matches: loadPicomatch()(glob, { dot: true }),
    matchesFolderAbove: loadPicomatch()(`${glob}/**`, { dot: true }),
  };
}

/** Splits a glob into the folder to walk and the rest; undefined for a plain path. */
export function splitGlob(text: string): { readonly base: string; readonly glob: string } | undefined {
  const { isGlob, base, glob } = loadPicomatch().scan(withSlashes(text), { nonegate: true, unescape: true });
  return isGlob ? { base, glob } : undefined;
}
