import type { Severity } from '../../lint/finding.js';
import { createFindingIds } from './finding-id.js';
import { oneLine, safeJson } from '../printable.js';
import type { CheckReport } from '../record.js';

const SEVERITIES: Record<Severity, string> = { error: 'critical', warning: 'major', info: 'info' };

/** A GitLab code quality report. */
export function formatGitlab({ findings }: CheckReport): string {
  const idOf = createFindingIds();
  return safeJson(
    findings.map((finding) => ({
      description: oneLine(finding.message),
      check_name: finding.rule,
      fingerprint: idOf(finding),
      severity: SEVERITIES[finding.severity],
      location: { path: finding.file, lines: { begin: finding.line, end: finding.endLine } },
    })),
  );
}
