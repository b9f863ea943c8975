import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { resolve } from 'node:path';
import { compareText } from '../../util/order.js';
import { buildOutputIn } from './build-output.js';
import { GitIgnore } from './gitignore.js';
import { childPath, isWithin, tryStat } from './paths.js';
import { GlobList, splitGlob } from './globs.js';

export const SKIPPED_FOLDERS = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** Emacs lock files and macOS resource forks. They end in the name of a real file, but do not contain SQL. */
const METADATA_FILE = /^\.[#_]/;

type OnError = (path: string, error: unknown) => void;

/** The files that a path, a folder or a glob expands to. */
export type ExpandedPath =
  | { readonly kind: 'file' | 'folder' | 'glob'; readonly paths: readonly string[] }
  | { readonly kind: 'missing'; readonly error: unknown };

/** A folder expands to all its files. A glob expands to SQL files only, unless it specifies another extension. */
export function expandPath(base: string, written: string, onError: OnError): ExpandedPath {
  const path = resolve(base, written);
  try {
    if (statSync(path).isDirectory()) return { kind: 'folder', paths: walkFolder(path, onError) };
    return { kind: 'file', paths: [path] };
  } catch (error) {
    const parts = splitGlob(written);
    if (parts === undefined) return { kind: 'missing', error };
    const root = resolve(base, parts.base);
    const glob = new GlobList(root, [`./${parts.glob}`]);
    const paths = tryStat(root)?.isDirectory()
      ? walkFolder(root, onError).filter((file) => glob.selects(file))
      : [];
    if (paths.length > 0) return { kind: 'glob', paths };
    return { kind: 'missing', error: new Error('no file matches') };
  }
}

/**
 * Lists the files below `root` that git does not ignore and that are not build output, sorted. A folder is visited once,
 * even if links lead to it.
 */
export function walkFolder(root: string, onError: OnError): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  // Symbolic links to folders are visited last, so that a folder that is reachable both ways is listed by its real
  // path.
  const pending = [{ folder: root, ignored: GitIgnore.at(root) }];

  function visit(folder: string, ignored: GitIgnore): void {
    try {
      const real = realpathSync.native(folder);
      if (visited.has(real)) return;
      visited.add(real);
      const entries = listFolder(folder);
      const output = buildOutputIn(folder, entries);
      for (const entry of entries) {
        if (output.includes(entry.name)) continue;
        const path = childPath(folder, entry.name);
        const kind = entryKind(entry, path);
        if (kind === undefined || ignored.ignores(path, kind === 'folder')) continue;
        if (kind === 'file') files.push(path);
        else if (!entry.isSymbolicLink()) visit(path, ignored.enter(path));
        else if (!isWithin(realpathSync.native(path), real))
          pending.push({ folder: path, ignored: ignored.enter(path) });
      }
    } catch (error) {
      onError(folder, error);
    }
  }

  for (const { folder, ignored } of pending) visit(folder, ignored);
  return files.sort(compareText);
}

/** Counts the files and folders below `root`, also those that git ignores, and stops at the limit. */
export function hasMoreEntriesThan(limit: number, root: string): boolean {
  const folders = [root];
  let count = 0;
  for (const folder of folders) {
    try {
      const entries = listFolder(folder);
      if ((count += entries.length) > limit) return true;
      for (const entry of entries) if (entry.isDirectory()) folders.push(childPath(folder, entry.name));
    } catch {
      // A folder that cannot be read counts as empty.
    }
  }
  return false;
}

/** Lists the files directly in `folder`, sorted. Returns an empty list if the folder cannot be read. */
export function filesIn(folder: string): string[] {
  try {
    const files = listFolder(folder).filter(
      (entry) => entryKind(entry, childPath(folder, entry.name)) === 'file',
    );
    return files.map((entry) => childPath(folder, entry.name));
  } catch {
    return [];
  }
}

function listFolder(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !SKIPPED_FOLDERS.has(name) && !METADATA_FILE.test(name))
    .sort((first, second) => compareText(first.name, second.name));
}

/** Returns undefined for pipes and devices. A broken link counts as a file, so that reading it reports the error. */
function entryKind(entry: Dirent, path: string): 'file' | 'folder' | undefined {
  const target = entry.isSymbolicLink() ? tryStat(path) : entry;
  if (target === undefined || target.isFile()) return 'file';
  return target.isDirectory() ? 'folder' : undefined;
}
