import { realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compareText } from '../../util/order.js';
import { reasonOf } from '../errors.js';
import type { Project } from '../project.js';
import { expand } from './walk.js';

export interface Discovery {
  /** Absolute paths, each file once, with the files of a folder together. */
  readonly paths: readonly string[];
  /** Files that were named, and that the configuration leaves out. */
  readonly leftOut: readonly string[];
  readonly errors: readonly string[];
}

/** The files that paths, folders and globs stand for. Reads their configuration, and throws if it is bad. */
export async function discover(project: Project, inputs: readonly string[]): Promise<Discovery> {
  const paths = new Set<string>();
  const leftOut = new Set<string>();
  const errors: string[] = [];
  const unlisted = new Map<string, unknown>();
  for (const input of inputs) {
    const found = expand(project.options.cwd, input, (folder, error) => unlisted.set(folder, error));
    if (found.kind === 'missing') {
      errors.push(`cannot read ${input}: ${reasonOf(found.error)}`);
      continue;
    }
    for (const path of found.paths) {
      const scope = await project.scopeOf(path);
      if (found.kind === 'folder' && !scope.includes(path)) continue;
      if (!scope.leavesOut(path)) paths.add(path);
      else if (found.kind === 'file') leftOut.add(path);
    }
  }
  for (const [folder, error] of unlisted) {
    const scope = await project.scopeOf(folder);
    if (!scope.excludes(join(folder, 'any.sql')))
      errors.push(`cannot read ${project.nameOf(folder)}: ${reasonOf(error)}`);
  }
  return { paths: byFolder(withoutAliases(paths)), leftOut: [...leftOut], errors };
}

/** A link beside its target is the same script. A link in another folder is not: it has other neighbours. */
function withoutAliases(paths: Iterable<string>): string[] {
  const kept = new Map<string, string>();
  for (const path of paths) {
    const real = realPathOf(path);
    const key = `${realPathOf(dirname(path))}\0${real}`;
    if (path === real || !kept.has(key)) kept.set(key, path);
  }
  return [...kept.values()];
}

export function realPathOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

function byFolder(paths: readonly string[]): string[] {
  const keyed = paths.map((path) => ({ path, key: `${dirname(path)}\0${path}` }));
  return keyed.sort((first, second) => compareText(first.key, second.key)).map(({ path }) => path);
}
