// What the commands read and write for GitHub, besides the report.
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { withErrorContext } from '../../project/errors.js';
import { isWithin, relativePath, tryStat } from '../../project/files/paths.js';
import { readFileBytes } from '../../project/files/read.js';
import type { Project } from '../../project/project.js';
import { formatJobSummary } from '../../report/formats/job-summary.js';
import { encodePath } from '../../report/location.js';
import type { CheckReport } from '../../report/record.js';
import type { Host } from '../host.js';

/** Appends, because the other commands of a step write to the same file. */
export function writeJobSummary(
  path: string,
  report: CheckReport,
  errors: readonly string[],
  project: Project,
  { env }: Host,
): void {
  const summary = formatJobSummary(report, { errors, urlOf: (file) => urlOf(project.pathOf(file), env) });
  withErrorContext(`cannot write ${project.nameOf(path)}`, () => appendFileSync(path, summary));
}

/**
 * In GitHub Actions, the path of a file from the root of its repository. A step may run in a subfolder, and a
 * repository may be checked out into one. Undefined outside Actions, and for a file outside the workspace.
 */
export function repositoryPath(
  path: string,
  { GITHUB_WORKSPACE: workspace }: Host['env'],
): string | undefined {
  if (!workspace || !isWithin(workspace, path)) return undefined;
  const parts = relativePath(workspace, path).split('/');
  const depth = parts.findIndex((_, index) => tryStat(join(workspace, ...parts.slice(0, index), '.git')));
  return parts.slice(Math.max(depth, 0)).join('/');
}

function urlOf(path: string, env: Host['env']): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository, GITHUB_SHA: commit } = env;
  const name = repositoryPath(path, env);
  if (!server || !repository || !commit || name === undefined) return undefined;
  // A parenthesis would end the Markdown link.
  const encoded = encodePath(name).replaceAll('(', '%28').replaceAll(')', '%29');
  return `${server}/${repository}/blob/${commit}/${encoded}`;
}

/** The text of a file as code scanning reads it: always as UTF-8, and with its byte-order mark. */
export function textForFingerprints(project: Project, file: string): string | undefined {
  const path = project.pathOf(file);
  // A pipe cannot be read twice.
  if (project.texts.has(path) || !tryStat(path)?.isFile()) return project.texts.get(path);
  return withErrorContext(`cannot read ${file}`, () => readFileBytes(path).toString());
}
