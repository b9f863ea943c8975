import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { relativePath, statOf } from './paths.js';

/** The rules of git that hold in one folder: its own .gitignore, and those above it up to the repository's root. */
export class GitIgnore {
  private constructor(
    private readonly root: string,
    private readonly rules: Ignore | undefined,
  ) {}

  /** Rules from above that hide `folder` itself are dropped: whoever names it wants to see what is in it. */
  static at(folder: string): GitIgnore {
    const parent = dirname(folder);
    const above = parent === folder || isRepository(folder) ? undefined : GitIgnore.at(parent);
    return above && !above.hides(folder, true) ? above.enter(folder) : GitIgnore.#startingAt(folder);
  }

  static #startingAt(folder: string): GitIgnore {
    return new GitIgnore(folder, undefined)
      .#with(join(folder, '.git', 'info', 'exclude'), folder)
      .#with(join(folder, '.gitignore'), folder);
  }

  /** The rules in a folder directly below this one. */
  enter(folder: string): GitIgnore {
    return isRepository(folder)
      ? GitIgnore.#startingAt(folder)
      : this.#with(join(folder, '.gitignore'), folder);
  }

  hides(path: string, isFolder = false): boolean {
    return this.rules?.ignores(relativePath(this.root, path) + (isFolder ? '/' : '')) ?? false;
  }

  #with(file: string, folder: string): GitIgnore {
    const lines = linesOf(file);
    if (lines.length === 0) return this;
    const prefix = relativePath(this.root, folder).replace(/[\\*?[\]]/g, '\\$&');
    const rules = ignore({ ignorecase: false, allowRelativePaths: true })
      .add(this.rules ?? [])
      .add(prefix === '' ? lines : lines.map((line) => rebased(line, prefix)));
    return new GitIgnore(this.root, rules);
  }
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function linesOf(file: string): string[] {
  if (!statOf(file)?.isFile()) return [];
  try {
    const lines = readFileSync(file, 'utf8')
      .replace(/^\uFEFF/, '')
      .split(/\r?\n/);
    return lines.filter((line) => line.trim() !== '' && !line.startsWith('#'));
  } catch {
    // Git too carries on without a .gitignore that it cannot read.
    return [];
  }
}

/** A rule of a nested .gitignore as the root's would have it, so that one list decides, with its negations. */
function rebased(line: string, prefix: string): string {
  const negation = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(negation.length);
  const anchored = pattern.trimEnd().slice(0, -1).includes('/');
  return `${negation}/${prefix}/${anchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
}
