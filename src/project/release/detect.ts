// Finds the Flink release of a script in the build and deployment files near it.
import { basename, dirname } from 'node:path';
import { Target } from '../../catalog/version.js';
import { memo } from '../../util/memo.js';
import { GitIgnore } from '../files/gitignore.js';
import { childPath, isWithin, tryStat } from '../files/paths.js';
import { readTextOrEmpty } from '../files/read.js';
import type { Project } from '../project.js';
import { mayNameRelease, versionsIn } from './build-files.js';

/** Folders that usually hold the images and manifests of the project beside them. */
const DEPLOYMENT_FOLDERS = new Set([
  'docker',
  'deploy',
  'deployment',
  'deployments',
  'k8s',
  'kubernetes',
  'manifests',
  'helm',
  'infra',
  'infrastructure',
  'gradle',
  'flink',
]);
const MAX_FILES_PER_FOLDER = 40;

interface Mention {
  readonly path: string;
  readonly target: Target;
  /** The names of the SQL files that the same file mentions, as a manifest does. */
  readonly scripts: readonly string[];
}

export class ReleaseFinder {
  readonly #nearest = new Map<string, readonly Mention[]>();
  readonly #inFolder = new Map<string, readonly Mention[]>();

  constructor(private readonly project: Project) {}

  /** Returns undefined if no file names a release, or if the nearest files disagree. */
  targetFor(path: string): Target | undefined {
    const all = this.#mentionsNear(dirname(path));
    const forScript = all.filter(({ scripts }) => scripts.includes(basename(path)));
    const [first, ...others] = forScript.length > 0 ? forScript : all;
    return others.every(({ target }) => target.release === first?.target.release) ? first?.target : undefined;
  }

  /** The files that decide the release of a script, even if they disagree. */
  filesFor(path: string): string[] {
    return this.#mentionsNear(dirname(path)).map((mention) => mention.path);
  }

  #mentionsNear(folder: string): readonly Mention[] {
    return memo(this.#nearest, folder, () => {
      const { parents } = this.project;
      const root = parents.gitRootOf(folder) ?? this.project.rootOf(folder)?.path ?? folder;
      for (const parent of parents.upFrom(folder)) {
        const direct = this.#mentionsIn(parent);
        const found =
          direct.length > 0 || !isWithin(root, parent) ? direct : this.#inDeploymentFolders(parent, 2);
        // A dbt project sends its models to a cluster that the files around it say nothing about.
        if (found.length > 0 || parents.namesIn(parent).includes('dbt_project.yml')) return found;
      }
      return [];
    });
  }

  #inDeploymentFolders(folder: string, depth: number): readonly Mention[] {
    if (depth === 0) return [];
    return this.project.parents
      .namesIn(folder)
      .filter((name) => DEPLOYMENT_FOLDERS.has(name.toLowerCase()))
      .map((name) => childPath(folder, name))
      .flatMap((child) => [...this.#mentionsIn(child), ...this.#inDeploymentFolders(child, depth - 1)]);
  }

  #mentionsIn(folder: string): readonly Mention[] {
    return memo(this.#inFolder, folder, () => {
      const names = this.project.parents.namesIn(folder).filter(mayNameRelease);
      // A folder may have many YAML files, which must not push out the build file.
      const isYaml = (name: string): number => Number(/\.ya?ml$/i.test(name));
      return names
        .sort((one, other) => isYaml(one) - isYaml(other))
        .slice(0, MAX_FILES_PER_FOLDER)
        .flatMap((name) => this.#mentionsInFile(childPath(folder, name)));
    });
  }

  #mentionsInFile(path: string): Mention[] {
    const text = tryStat(path)?.isFile() ? readTextOrEmpty(path) : '';
    const versions = versionsIn(basename(path), text);
    // A file that git ignores does not exist in CI.
    if (versions.length === 0 || GitIgnore.at(dirname(path)).ignores(path)) return [];
    const scripts = text.match(/[\w.-]{1,200}\.sql\b/g) ?? [];
    return versions.flatMap((version) => {
      const target = Target.detected(version, this.project.nameOf(path));
      return target ? { path, target, scripts } : [];
    });
  }
}
