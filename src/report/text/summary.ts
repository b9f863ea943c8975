import { memoized } from '../../util/memo.js';
import { SEVERITIES } from '../../lint/finding.js';
import { totalFixed, type FixCounts } from '../../lint/fix/fix-counts.js';
import { DEFAULT_STATE_TTL } from '../../lint/settings.js';
import { compareText } from '../../util/order.js';
import { painter, type Paint } from './colors.js';
import { coverageRows } from './coverage.js';
import { conflictRows, releaseRows, skippedFileRows } from './discovery.js';
import { escapeControls } from '../printable.js';
import type { CheckReport, FixRecord } from '../record.js';
import { pluralize, joinLines } from '../words.js';

export interface SummaryOptions {
  readonly color: boolean;
  /** Fixes were computed but not written, as with `--diff`. */
  readonly dryRun?: boolean | undefined;
}

const MAX_TABLES_LISTED = 10;
const MAX_CALLS_LISTED = 5;

export function formatSummary(report: CheckReport, { color, dryRun = false }: SummaryOptions): string {
  const paint = painter(color);
  return joinLines([
    ...(report.fixed ? fixedRows(report.fixed, dryRun, paint) : []),
    findingTotalsRow(report, dryRun, paint),
    ...fixableRows(report),
    ...hiddenRows(report),
    ...coverageRows(report),
    ...unreadCallRows(report),
    ...uncheckedRows(report),
    ...skippedFileRows(report),
    ...releaseRows(report),
  ]);
}

/** The files that a fix edits but that are not being checked. The fix is applied only if there are none. */
export function uncheckedFilesOf(fix: FixRecord, checked: ReadonlySet<string>): string[] {
  return filesOf(fix.edits).filter((file) => !checked.has(file));
}

const filesOf = memoized((edits: FixRecord['edits']) => [...new Set(edits.map(({ file }) => file))]);

function fixedRows(fixed: FixCounts, dryRun: boolean, paint: Paint): string[] {
  const total = totalFixed(fixed);
  if (total === 0) return [];
  const byRule = Object.entries(fixed.byRule)
    .sort(([first], [second]) => compareText(first, second))
    .map(([rule, amount]) => `${amount} ${rule}`);
  const rows = [
    `${paint('good', `${dryRun ? 'Would fix' : 'Fixed'} ${pluralize(total, 'finding')}`)}: ${byRule.join(', ')}.`,
  ];
  if (fixed.usedDefaultTtl) {
    rows.push(
      `${paint('warning', 'The fixes use the default TTL of ' + DEFAULT_STATE_TTL)} (longer if a join's time bounds need it).`,
      'Expired state is dropped, which can change results. Use --state-ttl to choose another TTL.',
    );
  }
  if (fixed.savepointFiles.length > 0) {
    rows.push(
      `${paint('warning', 'The fixed jobs in these files may not restore from an old savepoint')}:`,
      ...fixed.savepointFiles.toSorted(compareText).map((file) => `  ${escapeControls(file)}`),
    );
  }
  return rows;
}

function findingTotalsRow(report: CheckReport, dryRun: boolean, paint: Paint): string {
  const scope = `${pluralize(report.files.length, 'file')} (${pluralize(report.statements, 'statement')})`;
  const afterFixes = report.fixed !== undefined && totalFixed(report.fixed) > 0;
  const left = afterFixes ? ` ${dryRun ? 'would be left' : 'left'}` : '';
  const newPrefix = report.baseline ? 'new ' : '';
  if (report.findings.length === 0) return `${paint('good', `No ${newPrefix}findings${left}`)} in ${scope}.`;
  const bySeverity = SEVERITIES.toReversed().flatMap((severity) => {
    const amount = report.findings.filter((finding) => finding.severity === severity).length;
    return amount === 0
      ? []
      : paint(severity, pluralize(amount, severity, severity === 'info' ? severity : undefined));
  });
  const total = pluralize(report.findings.length, `${newPrefix}finding`);
  return `${paint('strong', total + left)} in ${scope}: ${bySeverity.join(', ')}.`;
}

function fixableRows({ findings, files }: CheckReport): string[] {
  const checked = new Set(files);
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const applicable = fixes.filter((fix) => uncheckedFilesOf(fix, checked).length === 0);
  const unsafe = applicable.filter((fix) => fix.needsUnsafe);
  const ttls = unsafe.filter((fix) => fix.addsTtl).length;
  const countsByFlags: [number, string][] = [
    [applicable.length - unsafe.length, 'with --fix'],
    [
      ttls,
      `with --fix --state-ttl <time>, or with --fix --unsafe-fixes for a TTL of ${DEFAULT_STATE_TTL} or more`,
    ],
    [unsafe.length - ttls, 'with --fix --unsafe-fixes, which may change results'],
    [fixes.length - applicable.length, 'only if you also pass the other files that the fix edits'],
  ];
  return countsByFlags
    .filter(([amount]) => amount > 0)
    .map(([amount, flags]) => `${amount} can be fixed ${flags}.`);
}

function hiddenRows({ suppressed, baseline }: CheckReport): string[] {
  const rows: string[] = [];
  if (suppressed > 0)
    rows.push(`${pluralize(suppressed, 'finding is', 'findings are')} suppressed by comments.`);
  if (baseline?.matched)
    rows.push(`${pluralize(baseline.matched, 'finding is', 'findings are')} in the baseline.`);
  if (baseline?.stale) {
    rows.push(
      `${pluralize(baseline.stale, 'finding in the baseline no longer occurs', 'findings in the baseline no longer occur')}. Use --write-baseline to update it.`,
    );
  }
  return rows;
}

function unreadCallRows({ sqlCalls = 0, unreadCalls = [] }: CheckReport): string[] {
  if (unreadCalls.length === 0) return [];
  const places = unreadCalls
    .slice(0, MAX_CALLS_LISTED)
    .map(({ file, line }) => `  ${escapeControls(file)}:${line}`);
  const more = unreadCalls.length - places.length;
  const outcome = unreadCalls.some(({ failsRun }) => failsRun)
    ? ', which fails the check in strict mode'
    : '';
  return [
    `Could not read the SQL of ${unreadCalls.length} of ${pluralize(sqlCalls, 'call')}${outcome}:`,
    ...places,
    ...(more > 0 ? [`  and ${more} more, which --format json lists`] : []),
  ];
}

function uncheckedRows(report: CheckReport): string[] {
  const { unparsed, skipped, unanalysed, problems } = report;
  const conflicting = new Set(report.conflictingTables?.map(({ name }) => name));
  const unknownTables = report.unknownTables.filter((name) => !conflicting.has(name));
  const rows: string[] = [];
  if (unknownTables.length > 0) {
    const more = unknownTables.length - MAX_TABLES_LISTED;
    const names = unknownTables.slice(0, MAX_TABLES_LISTED).map(escapeControls).join(', ');
    rows.push(
      `No DDL was found for ${pluralize(unknownTables.length, 'table')} (add it with --schema): ${names}${more > 0 ? ` and ${more} more` : ''}.`,
    );
  }
  rows.push(...conflictRows(report));
  if (unparsed > 0)
    rows.push(
      `${pluralize(unparsed, 'statement has a syntax error and was', 'statements have syntax errors and were')} not checked further.`,
    );
  if (skipped > 0)
    rows.push(
      `${pluralize(skipped, 'vendor-specific statement was', 'vendor-specific statements were')} skipped.`,
    );
  if (unanalysed > 0) rows.push(`${pluralize(unanalysed, 'template part')} could not be analysed.`);
  const unchecked = problems.filter(({ kind }) => kind === 'refused').length;
  if (unchecked > 0) rows.push(`${pluralize(unchecked, 'statement')} could not be checked.`);
  const rolledBack = problems.length - unchecked;
  if (rolledBack > 0) rows.push(`${pluralize(rolledBack, 'fix was', 'fixes were')} rolled back.`);
  return rows;
}
