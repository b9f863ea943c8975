import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import { compareText } from '../../util/order.js';
import { GitIgnore } from './gitignore.js';
import { isWithin, statOf } from './paths.js';
import { Patterns, splitGlob } from './globs.js';

const NEVER_WALKED = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** The lock files of Emacs and the resource forks of macOS, which bear the name of a real file. */
const SHADOW_FILE = /^\.[#_]/;

type OnError = (path: string, error: unknown) => void;

/** What a path, a folder or a glob stands for. */
export type Expansion =
  | { readonly kind: 'file' | 'folder' | 'glob'; readonly paths: readonly string[] }
  | { readonly kind: 'missing'; readonly error: unknown };

/** A folder gives files of every kind; a glob gives SQL files, unless it names another extension. */
export function expand(base: string, written: string, onError: OnError): Expansion {
  const path = resolve(base, written);
  try {
    if (statSync(path).isDirectory()) return { kind: 'folder', paths: walk(path, onError) };
    return { kind: 'file', paths: [path] };
  } catch (error) {
    const parts = splitGlob(written);
    if (parts === undefined) return { kind: 'missing', error };
    const root = resolve(base, parts.base);
    const glob = new Patterns(root, [`./${parts.glob}`]);
    const paths = statOf(root)?.isDirectory() ? walk(root, onError).filter((file) => glob.selects(file)) : [];
    if (paths.length > 0) return { kind: 'glob', paths };
    return { kind: 'missing', error: new Error('no file matches') };
  }
}

/** Every file below `root` that git does not ignore, sorted. Each folder is visited once, however it is linked. */
export function walk(root: string, onError: OnError): string[] {
  const files: string[] = [];
  const visited = new Set<string>();
  // Linked folders wait, so that a folder that can be reached both ways goes by its real name.
  const waiting = [{ folder: root, ignored: GitIgnore.at(root) }];

  function visit(folder: string, ignored: GitIgnore): void {
    try {
      const real = realpathSync.native(folder);
      if (visited.has(real)) return;
      visited.add(real);
      for (const entry of entriesOf(folder)) {
        const path = join(folder, entry.name);
        const kind = kindOf(entry, path);
        if (kind === undefined || ignored.hides(path, kind === 'folder')) continue;
        if (kind === 'file') files.push(path);
        else if (!entry.isSymbolicLink()) visit(path, ignored.enter(path));
        else if (!isWithin(realpathSync.native(path), real))
          waiting.push({ folder: path, ignored: ignored.enter(path) });
      }
    } catch (error) {
      onError(folder, error);
    }
  }

  for (const { folder, ignored } of waiting) visit(folder, ignored);
  return files.sort(compareText);
}

/** The files directly in `folder`, sorted; none where it cannot be listed. */
export function filesIn(folder: string): string[] {
  try {
    const files = entriesOf(folder).filter((entry) => kindOf(entry, join(folder, entry.name)) === 'file');
    return files.map((entry) => join(folder, entry.name));
  } catch {
    return [];
  }
}

function entriesOf(folder: string): Dirent[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NEVER_WALKED.has(name) && !SHADOW_FILE.test(name))
    .sort((first, second) => compareText(first.name, second.name));
}

/** Undefined for pipes and devices. A broken link counts as a file, so that reading it says what is wrong. */
function kindOf(entry: Dirent, path: string): 'file' | 'folder' | undefined {
  const target = entry.isSymbolicLink() ? statOf(path) : entry;
  if (target === undefined || target.isFile()) return 'file';
  return target.isDirectory() ? 'folder' : undefined;
}
