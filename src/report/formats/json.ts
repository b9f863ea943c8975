import { totalFixed } from '../../lint/fix/fix-counts.js';
import { compareText } from '../../util/order.js';
import { chunksOf } from '../chunks.js';
import { safeJson } from '../printable.js';
import type { CheckReport, FindingRecord, FixRecord, Location } from '../record.js';
import { countByRule } from '../statistics.js';

interface JsonOptions {
  readonly statistics?: boolean | undefined;
}

export const formatJson = (report: CheckReport, options: JsonOptions = {}): string =>
  [...jsonChunks(report, options)].join('');

export function* jsonChunks(report: CheckReport, options: JsonOptions): Generator<string> {
  const frame = jsonWithoutFindings(report, options);
  const list = frame.indexOf('[]') + 1;
  let before = frame.slice(0, list);
  for (const findings of chunksOf(report.findings)) {
    // The object around the findings gives them their indentation.
    const text = safeJson({ findings: findings.map(findingJson) });
    yield before + text.slice(text.indexOf('[') + 1, text.lastIndexOf(']')).trimEnd();
    before = ',';
  }
  yield report.findings.length === 0 ? frame : `\n  ${frame.slice(list)}`;
}

function jsonWithoutFindings(report: CheckReport, options: JsonOptions): string {
  const { statements, unparsed, skipped, unanalysed, suppressed, unknownTables, baseline, fixed } = report;
  return safeJson({
    version: 1,
    findings: [],
    problems: report.problems,
    unvalidatedJobs: report.unvalidatedJobs.map(({ file, line, reason, subject }) => ({
      file,
      line,
      reason,
      subject: subject ?? null,
    })),
    skippedFiles: report.skippedFiles ?? [],
    conflictingTables: report.conflictingTables ?? [],
    releases: report.releases ?? [],
    unreadCalls: (report.unreadCalls ?? []).map(({ file, line }) => ({ file, line })),
    ...(options.statistics && { statistics: countByRule(report) }),
    summary: {
      files: report.files.length,
      filesSkipped: report.skippedFiles?.length ?? 0,
      statements,
      jobs: report.jobs,
      jobsValidated: report.jobs - report.unvalidatedJobs.length,
      sqlCalls: report.sqlCalls ?? 0,
      unparsed,
      skipped,
      unanalysed,
      suppressed,
      baselined: baseline?.matched ?? 0,
      fixed: fixed ? totalFixed(fixed) : 0,
      unknownTables,
      mayBreakSavepoint: fixed?.savepointFiles.toSorted(compareText) ?? [],
    },
  });
}

function findingJson(finding: FindingRecord): object {
  const { rule, severity, message, help, notes, related, fix, estimate } = finding;
  return {
    ...locationJson(finding),
    rule,
    severity,
    message,
    label: finding.label ?? null,
    help,
    fix: fix ? fixJson(fix) : null,
    notes,
    related: related.map((other) => ({ ...locationJson(other), message: other.label })),
    estimate: estimate ?? null,
  };
}

function fixJson({ safety, description, edits, mayBreakSavepoint }: FixRecord): object {
  return { safety, description, edits, mayBreakSavepoint };
}

function locationJson({ file, line, column, endLine, endColumn }: Location): Location {
  return { file, line, column, endLine, endColumn };
}
