import { dirname, join } from 'node:path';
import { describeFailure } from '../project/errors.js';
import { statOf } from '../project/files/paths.js';
import { Project, type ProjectOptions } from '../project/project.js';
import { filesIn } from '../project/files/walk.js';

/**
 * A text that changes when something on disk does that the findings of these files depend on. Many editors watch no
 * files for their servers, so this is polled. Configuration is read anew, since it names other files and globs.
 */
export async function surroundingsOf(paths: readonly string[], options: ProjectOptions): Promise<string> {
  const project = new Project(options);
  const files = new Set<string | undefined>();
  const facts = new Set<string>();
  for (const path of paths) {
    try {
      const scope = await project.scopeOf(path);
      const { schema = [], options: jobOptions = [], target } = scope.layerFor(path);
      const folder = dirname(path);
      const neighbours = facts.has(folder)
        ? []
        : filesIn(folder).filter((file) => scope.includes(file) || /\.sql$/i.test(file));
      for (const file of [
        scope.config.path,
        scope.config.baseline,
        join(folder, '.gitignore'),
        ...schema,
        ...neighbours,
      ])
        files.add(file);
      facts.add(folder).add(JSON.stringify([[...jobOptions], target]));
    } catch (error) {
      facts.add(describeFailure(error));
    }
  }
  return [...facts, ...Array.from(files, stampOf)].join('\n');
}

function stampOf(path: string | undefined): string {
  const stats = path === undefined ? undefined : statOf(path);
  return stats ? `${path} ${stats.size} ${stats.mtimeMs} ${stats.ino}` : '';
}
