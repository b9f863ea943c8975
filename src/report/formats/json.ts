import { totalFixed } from '../../lint/fix/fix-counts.js';
import { compareText } from '../../util/order.js';
import { safeJson } from '../printable.js';
import type { CheckReport, FindingRecord, FixRecord, Location } from '../record.js';
import { countByRule } from '../statistics.js';

export function formatJson(
  report: CheckReport,
  options: { readonly statistics?: boolean | undefined } = {},
): string {
  const { statements, unparsed, skipped, unanalysed, suppressed, unknownTables, baseline, fixed } = report;
  return safeJson({
    version: 1,
    findings: report.findings.map(findingJson),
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
