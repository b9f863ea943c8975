// Recognizes the folders that build tools fill with copies of a project's SQL, or with other projects' SQL.
import type { Dirent } from 'node:fs';
import { childPath } from './paths.js';
import { readTextOrEmpty } from './read.js';

/** The names of such folders among the entries of `folder`. A name alone is not enough: `target` may hold sink tables. */
export function buildOutputIn(folder: string, entries: readonly Dirent[]): string[] {
  const names: string[] = [];
  for (const { name } of entries) {
    if (name === 'pom.xml' || name === 'build.sbt') names.push('target');
    else if (name === 'build.gradle' || name === 'build.gradle.kts') names.push('build');
    else if (name === 'pyvenv.cfg') names.push('lib', 'lib64', 'Lib');
    else if (name === 'dbt_project.yml') names.push(...dbtOutput(childPath(folder, name)));
  }
  return names;
}

function dbtOutput(projectFile: string): string[] {
  const text = readTextOrEmpty(projectFile);
  const folderOf = (key: string): string | undefined =>
    new RegExp(`^${key}: *["']?(?:\\./)?([\\w.-]+)/?["']?\\s*(#|$)`, 'm').exec(text)?.[1];
  return [folderOf('target-path') ?? 'target', folderOf('packages-install-path') ?? 'dbt_packages'];
}
