// The output of `flint compat`. Each job that is not compatible is a finding, with its verdict as the rule.
import { groupBy } from '../../util/memo.js';
import { mergeReports } from '../check-report.js';
import { formatReport, type Format } from '../format.js';
import type { GithubOptions } from '../formats/github.js';
import { printable, safeJson } from '../printable.js';
import type { FindingRecord } from '../record.js';
import { pluralize } from '../words.js';
import { VERDICT_SUMMARIES } from './messages.js';
import type { JobPlace, JobRecord } from './record.js';

export interface CompatReport {
  readonly jobs: readonly JobRecord[];
  /** The jobs that only the new version has, and those that only the old one has. */
  readonly added: readonly JobPlace[];
  readonly removed: readonly JobPlace[];
}

export const isBreak = ({ finding }: JobRecord): boolean => finding?.severity === 'error';

const RULES = Object.entries(VERDICT_SUMMARIES).map(([name, summary]) => ({
  name,
  severity: name === 'unknown' ? ('warning' as const) : ('error' as const),
  summary: `The edited job ${summary}.`,
  help: "See docs/savepoints.md in flint's manual.",
}));

function jobJson({ finding, ...job }: JobRecord): object {
  if (!finding) return { ...job, edit: null, help: null };
  const { file, line, column, endLine, endColumn, help } = finding;
  return { ...job, edit: { file, line, column, endLine, endColumn }, help };
}

export function formatCompat(
  format: Format,
  { jobs, added, removed }: CompatReport,
  options: { color: boolean; version: string } & GithubOptions,
): string {
  if (format === 'json') return safeJson({ version: 1, jobs: jobs.map(jobJson), added, removed });
  // In JUnit, every finding is a failed test.
  const findings = jobs.flatMap((job) => (format === 'junit' && !isBreak(job) ? [] : (job.finding ?? [])));
  // A job that an edit in another file breaks must not be listed as a passed test.
  const files = [...new Set(jobs.map((job) => (isBreak(job) && job.finding ? job.finding : job).file))];
  const write = (some: readonly FindingRecord[]): string =>
    formatReport(
      format,
      { ...mergeReports([]), files, findings: some },
      { ...options, rules: RULES, quiet: true },
    );
  // The text format would merge the jobs that one edit breaks.
  return format === 'text' ? findings.map((finding) => write([finding])).join('') : write(findings);
}

const MAX_PLACES = 3;

function placesOf(jobs: readonly JobPlace[]): string {
  const places = jobs.slice(0, MAX_PLACES).map(({ file, line }) => `${printable(file)}:${String(line)}`);
  return (
    places.join(', ') + (jobs.length > MAX_PLACES ? ` and ${String(jobs.length - MAX_PLACES)} more` : '')
  );
}

export function formatCompatSummary({ jobs, added, removed }: CompatReport): string {
  const counts = Array.from(
    groupBy(jobs, ({ verdict }) => verdict),
    ([verdict, some]) => {
      const accepted = some.filter((job) => job.accepted).length;
      return `${String(some.length)} ${verdict}${accepted > 0 ? ` (${String(accepted)} accepted)` : ''}`;
    },
  );
  const sentences = [
    `Compared ${pluralize(jobs.length, 'job')}${counts.length > 0 ? ': ' : ''}${counts.join(', ')}.`,
    ...(added.length > 0
      ? [`${pluralize(added.length, 'job is', 'jobs are')} new (${placesOf(added)}).`]
      : []),
    ...(removed.length > 0
      ? [`${pluralize(removed.length, 'job was', 'jobs were')} removed (${placesOf(removed)}).`]
      : []),
  ];
  return `${sentences.join(' ')}\n`;
}
