import { groupBy } from '../../util/memo.js';
import { SEVERITIES } from '../../lint/finding.js';
import { frameRows, gutterWidth, type Annotation } from './code-frame.js';
import { painter, type Paint } from './colors.js';
import { formatLocation, locationKey } from '../location.js';
import { oneLine, escapeControls, escapeCiCommands } from '../printable.js';
import type { CheckReport, FindingRecord, FixRecord } from '../record.js';
import { remarksOf, stateRemarks, type Remark } from '../notes.js';
import { formatSummary, uncheckedFilesOf, type SummaryOptions } from './summary.js';
import { joinLines, wrap } from '../words.js';

const PROSE_WIDTH = 100;

export function formatText(report: CheckReport, options: SummaryOptions): string {
  const paint = painter(options.color);
  const checked = new Set(report.files);
  const blocks = Array.from(groupBy(report.findings, locationKey).values(), (findings) =>
    joinLines([...blockRows(findings, checked, paint), '']),
  );
  return escapeCiCommands(blocks.join('')) + formatSummary(report, options);
}

export function formatConcise(report: CheckReport, { color }: SummaryOptions): string {
  const paint = painter(color);
  return escapeCiCommands(
    joinLines(report.findings.map((finding) => `${formatLocation(finding)}: ${headline(finding, paint)}`)),
  );
}

function headline({ severity, rule, message }: FindingRecord, paint: Paint): string {
  return paint(severity, `${severity}[${rule}]`) + paint('strong', `: ${oneLine(message)}`);
}

/** The findings at one place: their headlines, one frame, and then the remarks of each. */
function blockRows(
  atOnePlace: readonly FindingRecord[],
  checked: ReadonlySet<string>,
  paint: Paint,
): string[] {
  const findings = atOnePlace.toSorted(
    (first, second) => SEVERITIES.indexOf(second.severity) - SEVERITIES.indexOf(first.severity),
  );
  const annotations = annotationsOf(findings);
  const margin = ' '.repeat(gutterWidth(annotations) + 1);
  const bullet = `${paint('frame', '=')} `;
  const remarks = findings.flatMap((finding) => {
    const own = remarksOn(finding, checked);
    if (findings.length === 1) return own.flatMap((remark) => remarkRows(bullet, remark, paint));
    return [
      bullet + paint(finding.severity, finding.rule),
      ...own.flatMap((remark) => remarkRows('  ', remark, paint)),
    ];
  });
  const state = stateRemarks(findings.find(({ estimate }) => estimate)?.estimate);
  return [
    ...findings.map((finding) => headline(finding, paint)),
    ...frameRows(annotations, paint),
    ...[...state.flatMap((remark) => remarkRows(bullet, remark, paint)), ...remarks].map((row) =>
      (margin + row).trimEnd(),
    ),
  ];
}

function annotationsOf(findings: readonly FindingRecord[]): Annotation[] {
  const [worst] = findings;
  const labelled = [...findings, ...findings.flatMap((finding) => finding.related)];
  return Array.from(groupBy(labelled, locationKey).values(), (atOnePlace, index) => ({
    at: atOnePlace[0],
    labels: [...new Set(atOnePlace.flatMap(({ label }) => label ?? []))],
    ...(index === 0 && worst ? { mark: '^', tone: worst.severity } : { mark: '-', tone: 'frame' }),
  }));
}

function remarksOn({ notes, help, fix }: FindingRecord, checked: ReadonlySet<string>): Remark[] {
  const remarks = remarksOf({ notes, help });
  if (fix) {
    const savepoint = fix.mayBreakSavepoint ? '. The job may then not restore from an old savepoint' : '';
    remarks.push(['fix', `${fix.description} (${howToApply(fix, checked)})${savepoint}`]);
  }
  return remarks.filter(([, text]) => text !== '');
}

function howToApply(fix: FixRecord, checked: ReadonlySet<string>): string {
  const unsafe = fix.addsTtl
    ? '`--fix --state-ttl <time>` or `--fix --unsafe-fixes`'
    : '`--fix --unsafe-fixes`';
  const flags = fix.needsUnsafe ? unsafe : '`--fix`';
  const unchecked = uncheckedFilesOf(fix, checked);
  return unchecked.length === 0
    ? flags
    : `${flags}, with ${unchecked.map(escapeControls).join(' and ')} checked too`;
}

function remarkRows(bullet: string, [kind, text]: Remark, paint: Paint): string[] {
  const indent = ' '.repeat(`= ${kind}: `.length);
  const [first = '', ...rest] = text
    .split(/\r\n?|\n/)
    .flatMap((line) => wrap(escapeControls(line.replaceAll('\t', '  ')), PROSE_WIDTH - indent.length));
  return [`${bullet}${paint('strong', kind)}: ${first}`, ...rest.map((row) => indent + row)];
}
