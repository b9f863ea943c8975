import type { Finding } from '../lint/finding.js';
import { lintSource, type LintResult } from '../lint/lint.js';
import type { IncrementalLinter } from '../lint/incremental-linter.js';
import { Baselines } from '../project/baselines.js';
import { applyOwnerConfig } from '../project/check.js';
import type { Project } from '../project/project.js';
import { findDependents } from '../project/dependents.js';
import { mergeReports, reportOfLint } from '../report/check-report.js';
import { locationKey, locationOf } from '../report/location.js';
import type { CheckReport, Location, Problem } from '../report/record.js';

/** A finding, with the run that made it. */
export interface Found {
  readonly finding: Finding;
  readonly result: LintResult;
}

export interface Analysis {
  /** Of the file, and then of the scripts that use its views, if it is a schema. None for a file that is left out. */
  readonly results: readonly LintResult[];
  /** What `flint check` reports for the file. Some may lie in the files that it reads. */
  readonly found: readonly Found[];
  readonly problems: readonly Problem[];
}

export const NOTHING: Analysis = { results: [], found: [], problems: [] };

const keyOf = (rule: string, place: Location): string => `${rule}:${locationKey(place)}`;

/** Takes the steps of `flint check`, but keeps the trees and plans, which fixes and hovers need. */
export async function analyse(
  project: Project,
  path: string,
  relinter: IncrementalLinter,
): Promise<Analysis> {
  const { source, settings } = await project.open(path);
  const own = relinter.lint(source, settings);
  const results = [own];
  for (const witness of await findDependents(project, [path])) {
    // What is wrong with a witness is reported when it is opened.
    const result = await lintFile(project, witness).catch(() => undefined);
    if (result) results.push(result);
  }
  const reports: CheckReport[] = [];
  const origins = new Map<string, Found>();
  for (const result of results) {
    const findings = result.findings.filter(
      ({ at }) => result === own || at.source.path === own.script.source.path,
    );
    reports.push(await applyOwnerConfig(project, reportOfLint({ ...result, findings })));
    for (const finding of findings) {
      const key = keyOf(finding.rule, locationOf(finding.at, {}));
      if (!origins.has(key)) origins.set(key, { finding, result });
    }
  }
  const report = await new Baselines(project, undefined).apply(mergeReports(reports));
  const found = report.findings.flatMap((record) => {
    const origin = origins.get(keyOf(record.rule, record));
    return origin ? { ...origin, finding: { ...origin.finding, severity: record.severity } } : [];
  });
  return { results, found, problems: reports[0]?.problems ?? [] };
}

async function lintFile(project: Project, path: string): Promise<LintResult> {
  const { source, settings } = await project.open(path);
  return lintSource(source, settings);
}
