import { reportOfHost } from '../embedded/check/host-report.js';
import { settingsFor } from '../lint/detected-release.js';
import { lintScript, parseSource } from '../lint/lint.js';
import { isLongEnoughForParts, lintInParts } from '../lint/parts.js';
import type { LintSettings } from '../lint/settings.js';
import { reportOfLint, reportOfParts } from '../report/check-report.js';
import type { CheckReport, FindingRecord } from '../report/record.js';
import type { Script } from '../syntax/ast.js';
import { lintIfHost } from './embedded/hosts.js';
import { forEachFile, processFile, type FileResult, type Progress } from './file-result.js';
import { loadPacker, unpackResult, type PackedReport } from './packed-findings.js';
import type { Project } from './project.js';
import { keepRequestedFindings, findDependents } from './dependents.js';

/** Returns the result of `checkFile` for each path, in the same order. */
export type Checker = (
  project: Project,
  paths: readonly string[],
  progress: Progress,
) => Promise<FileResult<CheckReport>[]>;

export const checkSequentially: Checker = (project, paths, progress) =>
  forEachFile(paths, progress, (path) => checkFile(project, path));

export async function checkFiles(
  project: Project,
  paths: readonly string[],
  progress: Progress,
  check = checkSequentially,
): Promise<FileResult<CheckReport>[]> {
  const all = [...paths, ...(await findDependents(project, paths))];
  const results = await check(project, all, progress);
  return keepRequestedFindings(project, results, new Set(paths));
}

/** Checks one file. The result does not depend on which other files are checked, so a worker thread can do this. */
export async function checkFile(project: Project, path: string): Promise<FileResult<CheckReport>> {
  return unpackResult(await checkFilePacked(project, path));
}

/** Leaves the findings of a very large script compressed. */
export function checkFilePacked(project: Project, path: string): Promise<FileResult<PackedReport>> {
  return processFile(project, path, async (file) => {
    const { source, settings } = file;
    const host = lintIfHost(project, file);
    return applyOwnerConfig(
      project,
      host ? reportOfHost(await host) : await reportOfScript(parseSource(source, settings), settings),
    );
  });
}

async function reportOfScript(script: Script, settings: LintSettings): Promise<PackedReport> {
  const inParts = isLongEnoughForParts(script) ? await reportInParts(script, settings) : undefined;
  return inParts ?? reportOfLint(lintScript(script, settings));
}

async function reportInParts(script: Script, settings: LintSettings): Promise<PackedReport | undefined> {
  const { pack } = await loadPacker();
  const parts = lintInParts(script, settingsFor(script, settings), (result) => {
    const report = reportOfLint(result);
    // `applyOwnerConfig` needs the findings in other files.
    const isOwn = ({ file }: FindingRecord): boolean => report.files.includes(file);
    const others = report.findings.filter((finding) => !isOwn(finding));
    return { report: { ...report, findings: others }, own: pack(report.findings.filter(isOwn)) };
  });
  return (
    parts && { ...reportOfParts(parts.map(({ report }) => report)), packed: parts.map(({ own }) => own) }
  );
}

/** For a finding that is located in a schema file or a sibling file, applies that file's `exclude` and rule levels. */
export async function applyOwnerConfig(project: Project, report: CheckReport): Promise<CheckReport> {
  const findings: FindingRecord[] = [];
  for (const finding of report.findings) {
    const kept = report.files.includes(finding.file) ? finding : await withOwnerConfig(project, finding);
    if (kept) findings.push(kept);
  }
  return { ...report, findings };
}

async function withOwnerConfig(project: Project, finding: FindingRecord): Promise<FindingRecord | undefined> {
  const path = project.pathOf(finding.file);
  const folderConfig = await project.configFor(path);
  const level = folderConfig.layerFor(path).levels?.get(finding.rule) ?? finding.severity;
  return level === 'off' || folderConfig.excludes(path) ? undefined : { ...finding, severity: level };
}
