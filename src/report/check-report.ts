import { memoized } from '../util/memo.js';
import { matchBaseline, portablePath, type Baseline, type PathOf } from '../lint/baseline/baseline.js';
import { coverageOf } from '../lint/coverage.js';
import { isAtLeast, type Edit, type Finding, type VerifiedFix } from '../lint/finding.js';
import { fingerprintsOf } from '../lint/baseline/fingerprint.js';
import { writtenEdit } from '../lint/fix/apply-edits.js';
import { addFixCounts } from '../lint/fix/fix-counts.js';
import { isAppliedByDefault, type FixResult } from '../lint/fix/fix-source.js';
import type { LintResult } from '../lint/lint.js';
import { qualifiedText } from '../plan/bind/binder.js';
import { compareText } from '../util/order.js';
import {
  abbreviateCode,
  excerptOf,
  fileAndLineOf,
  fileOf,
  locationKey,
  locationOf,
  type RecordOptions,
} from './location.js';
import { uncheckedStatements, rolledBackFixes } from './problem.js';
import type { CheckReport, ConflictingTable, FindingRecord, FixRecord, SkippedFile } from './record.js';

const MAX_FINDING_LINES = 4;
const MAX_LABEL_LINES = 1;
const CODE_LENGTH = 60;

type RecordEdits = (edits: readonly Edit[]) => FixRecord['edits'];

export function reportOfLint(result: LintResult, options: RecordOptions = {}): CheckReport {
  const recordEdits: RecordEdits = memoized((edits) =>
    edits.map(writtenEdit).map((edit) => ({ ...locationOf(edit, options), text: edit.text })),
  );
  const { jobs, unvalidated } = coverageOf(result.plan, result.settings);
  const { release, foundIn } = result.settings.environment.target;
  return {
    ...result.counts,
    releases: foundIn === undefined ? [] : [{ version: release, file: foundIn }],
    conflictingTables: distinctConflicts(
      result.plan.missingTables
        .filter(({ conflicts }) => conflicts.length > 0)
        .map(({ name, conflicts }) => ({
          name: qualifiedText(name),
          declarations: conflicts.map(({ node }) => fileAndLineOf(node, options)),
        })),
    ),
    jobs,
    unvalidatedJobs: unvalidated.map(({ at, reason, subject }) => ({
      ...fileAndLineOf(at, options),
      reason,
      subject,
      failsRun: result.settings.strict === true,
    })),
    files: [fileOf(result.script.source, options)],
    findings: result.findings.map((finding) => findingRecordOf(finding, result, options, recordEdits)),
    problems: uncheckedStatements(result.plan, options),
  };
}

/** One report from those of a script's parts. Each part's counts of statements and suppressions cover the script. */
export function reportOfParts(parts: readonly CheckReport[]): CheckReport {
  const { findings, problems, jobs, unvalidatedJobs, unknownTables, conflictingTables } = mergeReports(parts);
  const distinct = [...new Map(problems.map((problem) => [JSON.stringify(problem), problem])).values()];
  return {
    ...(parts.at(-1) as CheckReport),
    findings,
    problems: distinct,
    jobs,
    unvalidatedJobs,
    unknownTables,
    conflictingTables,
  };
}

/** Two sub-projects may each have a conflict about the same name. */
function distinctConflicts(tables: readonly ConflictingTable[]): ConflictingTable[] {
  const distinct = new Map(tables.map((table) => [JSON.stringify(table), table]));
  return [...distinct.values()].sort((first, second) => compareText(first.name, second.name));
}

export function reportOfFix(fixResult: FixResult, options: RecordOptions = {}): CheckReport {
  const report = reportOfLint(fixResult.result, options);
  return {
    ...report,
    fixed: {
      ...fixResult.fixed,
      savepointFiles: fixResult.fixed.savepointFiles.map((path) => options.displayPath?.(path) ?? path),
    },
    problems: [...report.problems, ...rolledBackFixes(fixResult, options)],
  };
}

function findingRecordOf(
  finding: Finding,
  result: LintResult,
  options: RecordOptions,
  recordEdits: RecordEdits,
): FindingRecord {
  const { at, rule, severity, message, label, related, notes, help, fix, summarizes, estimate } = finding;
  return {
    ...locationOf(at, options),
    rule,
    severity,
    message,
    label,
    excerpt: excerptOf(at, MAX_FINDING_LINES),
    related: related.map((other) => ({
      ...locationOf(other.at, options),
      label: other.text,
      excerpt: excerptOf(other.at, MAX_LABEL_LINES),
    })),
    notes,
    help,
    fix: fix && fixRecordOf(fix, result, recordEdits),
    summarizes,
    estimate,
    code: abbreviateCode(at, CODE_LENGTH),
    ...fingerprintsOf(finding, result.scriptOf),
  };
}

function fixRecordOf(fix: VerifiedFix, { settings }: LintResult, recordEdits: RecordEdits): FixRecord {
  return {
    safety: fix.safety,
    description: fix.description,
    edits: recordEdits(fix.edits),
    ttl: fix.ttl,
    addsTtl: fix.addsTtl === true,
    mayBreakSavepoint: fix.savepointFiles.length > 0,
    needsUnsafe: !isAppliedByDefault(fix, settings),
  };
}

export function reportOfSkipped(skippedFiles: readonly SkippedFile[]): CheckReport {
  return { ...mergeReports([]), skippedFiles };
}

/** Files that share a view may each report the same finding in it. Only the most severe copy is kept. */
export function mergeReports(reports: readonly CheckReport[]): CheckReport {
  const ordered = reports.toSorted((first, second) =>
    compareText(first.files[0] ?? '', second.files[0] ?? ''),
  );
  const findings = new Map<string, FindingRecord>();
  for (const finding of ordered.flatMap((report) => report.findings)) {
    const key = `${finding.rule}:${locationKey(finding)}`;
    const earlier = findings.get(key);
    if (!earlier || isPreferredTo(finding, earlier)) findings.set(key, finding);
  }
  const sum = (field: 'statements' | 'unparsed' | 'skipped' | 'unanalysed' | 'suppressed' | 'jobs'): number =>
    ordered.reduce((total, report) => total + report[field], 0);
  const releases = ordered.flatMap((report) => report.releases ?? []);
  const fixCounts = ordered.flatMap((report) => report.fixed ?? []);
  return {
    files: ordered.flatMap((report) => report.files),
    findings: [...findings.values()].sort(compareRecords),
    problems: ordered.flatMap((report) => report.problems),
    statements: sum('statements'),
    unparsed: sum('unparsed'),
    skipped: sum('skipped'),
    unanalysed: sum('unanalysed'),
    suppressed: sum('suppressed'),
    jobs: sum('jobs'),
    sqlCalls: ordered.reduce((total, report) => total + (report.sqlCalls ?? 0), 0),
    unreadCalls: ordered.flatMap((report) => report.unreadCalls ?? []),
    unvalidatedJobs: ordered.flatMap((report) => report.unvalidatedJobs),
    unknownTables: [...new Set(ordered.flatMap((report) => report.unknownTables))].sort(compareText),
    conflictingTables: distinctConflicts(ordered.flatMap((report) => report.conflictingTables ?? [])),
    skippedFiles: ordered.flatMap((report) => report.skippedFiles ?? []),
    releases: [...new Map(releases.map((each) => [`${each.version} ${each.file}`, each])).values()],
    fixed: fixCounts.length > 0 ? fixCounts.reduce(addFixCounts) : undefined,
  };
}

/** The more severe finding wins. At the same severity, the one whose fix needs fewer flags wins. */
function isPreferredTo(finding: FindingRecord, other: FindingRecord): boolean {
  if (finding.severity !== other.severity) return isAtLeast(finding.severity, other.severity);
  const rank = ({ fix }: FindingRecord): number => (fix ? (fix.needsUnsafe ? 1 : 2) : 0);
  return rank(finding) > rank(other);
}

function compareRecords(first: FindingRecord, second: FindingRecord): number {
  return (
    compareText(first.file, second.file) ||
    first.line - second.line ||
    first.column - second.column ||
    first.endLine - second.endLine ||
    first.endColumn - second.endColumn ||
    compareText(first.rule, second.rule)
  );
}

/** Removes the findings that are in the baseline from a merged report. */
export function withBaseline(report: CheckReport, baseline: Baseline, pathOf: PathOf): CheckReport {
  const { newFindings, unmatched } = matchBaseline(report.findings, baseline, pathOf);
  const checked = new Set(report.files.map((file) => portablePath(pathOf(file))));
  const stale = unmatched
    .filter(({ file }) => checked.has(file))
    .reduce((total, { count }) => total + count, 0);
  return {
    ...report,
    findings: newFindings,
    baseline: { matched: report.findings.length - newFindings.length, stale },
  };
}
