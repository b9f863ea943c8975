import { memoized } from '../../util/memo.js';
import { SEVERITIES } from '../../lint/finding.js';
import { totalFixed, type FixCounts } from '../../lint/fix/fix-counts.js';
import { DEFAULT_STATE_TTL } from '../../lint/settings.js';
import { compareText } from '../../util/order.js';
import { painter, type Paint } from './colors.js';
import { escapeControls } from '../printable.js';
import type { CheckReport, FixRecord } from '../record.js';
import { pluralize, joinLines } from '../words.js';

export interface SummaryOptions {
  readonly color: boolean;
  /** Fixes were worked out and not written, as with `--diff`. */
  readonly dryRun?: boolean | undefined;
}

const MOST_TABLES_NAMED = 10;

export function formatSummary(report: CheckReport, { color, dryRun = false }: SummaryOptions): string {
  const paint = painter(color);
  return joinLines([
    ...(report.fixed ? fixedRows(report.fixed, dryRun, paint) : []),
    verdict(report, dryRun, paint),
    ...fixableRows(report),
    ...hiddenRows(report),
    ...blindSpotRows(report),
  ]);
}

/** The files that a fix edits and that are not being checked, which keeps it from being applied. */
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
      `${paint('warning', 'The TTL is the default, ' + DEFAULT_STATE_TTL)}, or longer where a join's time bounds need it: older rows no longer match. Choose your own with --state-ttl.`,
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

function verdict(report: CheckReport, dryRun: boolean, paint: Paint): string {
  const scope = `${pluralize(report.files.length, 'file')} (${pluralize(report.statements, 'statement')})`;
  const afterFixes = report.fixed !== undefined && totalFixed(report.fixed) > 0;
  const left = afterFixes ? ` ${dryRun ? 'would be left' : 'left'}` : '';
  const fresh = report.baseline ? 'new ' : '';
  if (report.findings.length === 0) return `${paint('good', `No ${fresh}findings${left}`)} in ${scope}.`;
  const bySeverity = SEVERITIES.toReversed().flatMap((severity) => {
    const amount = report.findings.filter((finding) => finding.severity === severity).length;
    return amount === 0
      ? []
      : paint(severity, pluralize(amount, severity, severity === 'info' ? severity : undefined));
  });
  const total = pluralize(report.findings.length, `${fresh}finding`);
  return `${paint('strong', total + left)} in ${scope}: ${bySeverity.join(', ')}.`;
}

function fixableRows({ findings, files }: CheckReport): string[] {
  const checked = new Set(files);
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const ready = fixes.filter((fix) => uncheckedFilesOf(fix, checked).length === 0);
  const unsafe = ready.filter((fix) => fix.needsUnsafe);
  const ttls = unsafe.filter((fix) => fix.addsTtl).length;
  const ways: [number, string][] = [
    [ready.length - unsafe.length, 'with --fix'],
    [
      ttls,
      `with --fix --state-ttl <time>, or with --fix --unsafe-fixes for a TTL of ${DEFAULT_STATE_TTL} or more`,
    ],
    [unsafe.length - ttls, 'with --fix --unsafe-fixes, which may change results'],
    [fixes.length - ready.length, 'only when the other files that they edit are checked too'],
  ];
  return ways.filter(([amount]) => amount > 0).map(([amount, way]) => `${amount} can be fixed ${way}.`);
}

function hiddenRows({ suppressed, baseline }: CheckReport): string[] {
  const rows: string[] = [];
  if (suppressed > 0)
    rows.push(`${pluralize(suppressed, 'finding is', 'findings are')} silenced by comments.`);
  if (baseline?.matched)
    rows.push(`${pluralize(baseline.matched, 'finding is', 'findings are')} in the baseline.`);
  if (baseline?.stale) {
    rows.push(
      `${pluralize(baseline.stale, 'finding')} of the baseline did not occur; --write-baseline updates it.`,
    );
  }
  return rows;
}

function blindSpotRows({ unknownTables, unparsed, skipped, unanalysed, problems }: CheckReport): string[] {
  const rows: string[] = [];
  if (unknownTables.length > 0) {
    const more = unknownTables.length - MOST_TABLES_NAMED;
    const names = unknownTables.slice(0, MOST_TABLES_NAMED).map(escapeControls).join(', ');
    rows.push(
      `No DDL was found for ${pluralize(unknownTables.length, 'table')} (add it with --schema): ${names}${more > 0 ? ` and ${more} more` : ''}.`,
    );
  }
  if (unparsed > 0) rows.push(`${pluralize(unparsed, 'statement')} did not parse, and got no other check.`);
  if (skipped > 0)
    rows.push(`${pluralize(skipped, 'vendor statement was', 'vendor statements were')} skipped.`);
  if (unanalysed > 0) rows.push(`${pluralize(unanalysed, 'template part')} could not be analysed.`);
  const refused = problems.filter(({ kind }) => kind === 'refused').length;
  if (refused > 0) rows.push(`${pluralize(refused, 'statement')} could not be checked.`);
  const rolledBack = problems.length - refused;
  if (rolledBack > 0) rows.push(`${pluralize(rolledBack, 'fix was', 'fixes were')} rolled back.`);
  return rows;
}
