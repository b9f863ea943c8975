import { lintSource } from '../lint/lint.js';
import { reportOfLint } from '../report/check-report.js';
import type { CheckReport, FindingRecord } from '../report/record.js';
import { forEachFile, withFile, type Outcome, type Progress } from './file-result.js';
import type { Project } from './project.js';
import { keepRequestedFindings, findDependents } from './dependents.js';

/** Gives the outcome of `checkFile` for each path, in their order. */
export type Checker = (
  project: Project,
  paths: readonly string[],
  progress: Progress,
) => Promise<Outcome<CheckReport>[]>;

export const checkInTurn: Checker = (project, paths, progress) =>
  forEachFile(paths, progress, (path) => checkFile(project, path));

export async function checkFiles(
  project: Project,
  paths: readonly string[],
  progress: Progress,
  check = checkInTurn,
): Promise<Outcome<CheckReport>[]> {
  const all = [...paths, ...(await findDependents(project, paths))];
  const outcomes = await check(project, all, progress);
  return keepRequestedFindings(project, outcomes, new Set(paths));
}

/** All the work on one file. It depends on no other file of the run, so a worker thread can do it. */
export function checkFile(project: Project, path: string): Promise<Outcome<CheckReport>> {
  return withFile(project, path, ({ source, settings }) =>
    applyOwnerConfig(project, reportOfLint(lintSource(source, settings))),
  );
}

/** A finding that lies in a schema or a neighbour falls under that file's excludes and rule levels. */
export async function applyOwnerConfig(project: Project, report: CheckReport): Promise<CheckReport> {
  const findings: FindingRecord[] = [];
  for (const finding of report.findings) {
    const judged = report.files.includes(finding.file) ? finding : await atHome(project, finding);
    if (judged) findings.push(judged);
  }
  return { ...report, findings };
}

async function atHome(project: Project, finding: FindingRecord): Promise<FindingRecord | undefined> {
  const path = project.pathOf(finding.file);
  const scope = await project.scopeOf(path);
  const level = scope.layerFor(path).levels?.get(finding.rule) ?? finding.severity;
  return level === 'off' || scope.excludes(path) ? undefined : { ...finding, severity: level };
}
