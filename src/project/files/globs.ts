import { loadPicomatch } from './load-picomatch.cjs';
import { hasSqlExtension, relativePath, withSlashes } from './paths.js';

interface Glob {
  readonly negated: boolean;
  readonly anyDepth: boolean;
  /** Whether the glob specifies a file extension: true for `*.fsql`, false for `jobs/**`. */
  readonly hasExtension: boolean;
  readonly matches: (path: string) => boolean;
  readonly matchesAncestor: (path: string) => boolean;
}

/**
 * Globs relative to one folder, with the rules of .gitignore: a glob without a slash matches at any depth, a glob that
 * matches a folder matches everything in it, `!` negates, and the last match wins.
 */
export class GlobList {
  readonly #patterns: readonly Glob[];

  constructor(
    private readonly folder: string,
    globs: readonly string[],
  ) {
    this.#patterns = globs.map((glob) => compileGlob(glob, withSlashes(folder)));
  }

  matches(path: string): boolean {
    return this.#lastMatch(path, () => true);
  }

  /** Like `matches`, but a file that does not end in .sql needs a glob that names its extension. */
  selects(path: string): boolean {
    if (hasSqlExtension(path)) return this.matches(path);
    return this.#lastMatch(
      path,
      (pattern, candidate) => pattern.negated || (pattern.hasExtension && pattern.matches(candidate)),
    );
  }

  #lastMatch(path: string, counts: (pattern: Glob, candidate: string) => boolean): boolean {
    const fromFolder = relativePath(this.folder, path);
    const candidates = [...new Set([fromFolder, fromFolder.replace(/\.sql$/i, '.sql')])];
    const last = this.#patterns.findLast((pattern) =>
      candidates
        .map((candidate) => (pattern.anyDepth ? candidate.replace(/^(\.\.\/)+/, '') : candidate))
        .some(
          (candidate) =>
            (pattern.matches(candidate) || pattern.matchesAncestor(candidate)) && counts(pattern, candidate),
        ),
    );
    return last !== undefined && !last.negated;
  }
}

function compileGlob(written: string, folder: string): Glob {
  const negated = written.startsWith('!') && !written.startsWith('!(');
  const whole = withSlashes(negated ? written.slice(1) : written);
  const trimmed = (whole.startsWith(`${folder}/`) ? whole.slice(folder.length) : whole).replace(/\/+$/, '');
  const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\/+/, '') : `**/${trimmed}`;
  const glob = trimmed === '.' || rooted === '' ? '**' : rooted;
  return {
    negated,
    anyDepth: glob.startsWith('**'),
    hasExtension: /\.[^/]*[^/*]$/.test(glob),
    matches: loadPicomatch()(glob, { dot: true }),
    matchesAncestor: loadPicomatch()(`${glob}/**`, { dot: true }),
  };
}

/** Splits a glob into its base folder and the remaining pattern. Returns undefined for a plain path. */
export function splitGlob(text: string): { readonly base: string; readonly glob: string } | undefined {
  const { isGlob, base, glob } = loadPicomatch().scan(withSlashes(text), { nonegate: true, unescape: true });
  return isGlob ? { base, glob } : undefined;
}
