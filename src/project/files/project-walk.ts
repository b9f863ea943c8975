// Lists the files of a project that may hold DDL. A check of one file may wait for this, so it does less than `walkFolder`.
import { readdirSync, type Dirent } from 'node:fs';
import { buildOutputIn } from './build-output.js';
import { GitIgnore } from './gitignore.js';
import type { GlobList } from './globs.js';
import { childPath, mayHoldDdl, tryStat } from './paths.js';
import type { ProjectRoot } from './project-root.js';

/** Hidden folders, dependencies and build output. Their SQL is not the project's own, or is a copy. */
const NOT_SEARCHED = /^(\.|(node_modules|target|venv|site-packages|__pycache__|dbt_packages)$)/;

const MAX_FOLDERS_OF_UNCERTAIN_ROOT = 2000;

/**
 * Maps the path of each file that may hold DDL or that `include` selects to the ignore rules of its folder. The rules are not applied to files here, because
 * that is slow and few files are used. Links to folders are not followed.
 */
export function walkProject(root: ProjectRoot, include: GlobList | undefined): Map<string, GitIgnore> {
  const files = new Map<string, GitIgnore>();
  const pending: { folder: string; above: GitIgnore | undefined }[] = [
    { folder: root.path, above: undefined },
  ];
  for (const { folder, above } of pending) {
    const entries = entriesOf(folder);
    const hasRules = entries.some(({ name }) => name === '.gitignore' || name === '.git');
    const ignored = above ? (hasRules ? above.enter(folder) : above) : GitIgnore.at(folder);
    const prefix = childPath(folder, '');
    let output: string[] | undefined;
    for (const entry of entries) {
      const { name } = entry;
      if (entry.isDirectory()) {
        if ((output ??= buildOutputIn(folder, entries)).includes(name)) continue;
        const isFull = root.isUncertain && pending.length >= MAX_FOLDERS_OF_UNCERTAIN_ROOT;
        if (!isFull && !NOT_SEARCHED.test(name) && !ignored.ignores(prefix + name, true))
          pending.push({ folder: prefix + name, above: ignored });
      } else if (mayHoldDdl(name) || include?.selects(prefix + name)) {
        if (name[0] !== '.' && (entry.isFile() || tryStat(prefix + name)?.isFile()))
          files.set(prefix + name, ignored);
      }
    }
  }
  return files;
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
