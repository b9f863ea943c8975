// What the summary says about the jobs that flint could not validate.
import type { CoverageGap } from '../../lint/coverage.js';
import { groupBy } from '../../util/memo.js';
import { escapeControls, oneLine } from '../printable.js';
import type { CheckReport, UnvalidatedJobRecord } from '../record.js';
import { pluralize } from '../words.js';

/** To follow a number of jobs. */
const REASONS: Record<CoverageGap, string> = {
  'not-parsed': 'that flint could not read',
  'no-ddl': 'with a table that has no DDL',
  'sibling-ddl': 'with DDL from a file that --schema does not name',
  template: 'with SQL in a placeholder or template',
  'unknown-connector': 'with an unknown connector',
  'unknown-type': 'with a user-defined function or an unknown type',
  'other-dialect': "for a vendor's platform or the Hive dialect",
  'rule-off': 'for which an error rule is turned off',
};

export function coverageRows({ jobs, unvalidatedJobs }: CheckReport): string[] {
  if (jobs === 0) return [];
  const validated = `Validated ${jobs - unvalidatedJobs.length} of ${pluralize(jobs, 'job')}.`;
  if (unvalidatedJobs.length === 0) return [validated];
  const reasons = [...groupBy(unvalidatedJobs, ({ reason }) => reason)]
    .sort(([, first], [, second]) => second.length - first.length)
    .map(([reason, { length }]) => `${length} ${REASONS[reason]}`);
  const failing = unvalidatedJobs.filter(({ failsRun }) => failsRun);
  return [
    `${validated} Not validated: ${reasons.join(', ')}.`,
    ...(failing.length > 0 ? ['In strict mode, these jobs fail the check:', ...failing.map(jobRow)] : []),
  ];
}

function jobRow({ file, line, reason, subject }: UnvalidatedJobRecord): string {
  return `  ${escapeControls(file)}:${line}: a job ${REASONS[reason]}${subject ? `: ${oneLine(subject)}` : ''}`;
}
