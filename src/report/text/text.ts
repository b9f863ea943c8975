import { SEVERITIES } from '../../lint/finding.js';
import { summarizeEstimate } from '../../plan/estimate/estimate.js';
import { groupBy } from '../../util/memo.js';
import { chunksOf } from '../chunks.js';
import { formatLocation, locationKey } from '../location.js';
import type { Note } from '../notes.js';
import { escapeCiCommands, escapeControls, oneLine } from '../printable.js';
import type { CheckReport, FindingRecord, FixRecord } from '../record.js';
import { formatStatistics } from '../statistics.js';
import { joinLines, wrap } from '../words.js';
import { frameRows, gutterWidth, type Annotation } from './code-frame.js';
import { painter, type Paint } from './colors.js';
import { groupByFrame, groupByHeadline, type HeadlineGroup } from './headlines.js';
import { formatSummary, uncheckedFilesOf, type SummaryOptions } from './summary.js';

const PROSE_WIDTH = 110;

export interface TextOptions extends SummaryOptions {
  /** Leaves out the summary. */
  readonly quiet?: boolean | undefined;
  /** Shows the number of findings for each rule, instead of the findings. */
  readonly statistics?: boolean | undefined;
}

export function* textChunks(report: CheckReport, options: TextOptions): Generator<string> {
  const paint = painter(options.color);
  if (options.statistics) yield formatStatistics(report, options.color);
  else yield* frameChunks(report, paint);
  if (!options.quiet) yield formatSummary(report, options) + joinLines(pointerRows(report, paint));
}

function* frameChunks(report: CheckReport, paint: Paint): Generator<string> {
  const checked = new Set(report.files);
  for (const frames of chunksOf(groupByFrame(report.findings))) {
    const blocks = frames.map((findings) =>
      joinLines([...blockRows(groupByHeadline(findings), checked, paint), '']),
    );
    yield escapeCiCommands(blocks.join(''));
  }
}

export function formatConcise(report: CheckReport, { color, statistics }: TextOptions): string {
  if (statistics) return formatStatistics(report, color);
  const paint = painter(color);
  return escapeCiCommands(
    joinLines(report.findings.map((finding) => `${formatLocation(finding)}: ${headline([finding], paint)}`)),
  );
}

/** Names the commands that give the details which this format leaves out. */
function pointerRows({ findings }: CheckReport, paint: Paint): string[] {
  const [first] = findings;
  if (!first) return [];
  return [
    ...(findings.some(({ estimate }) => estimate)
      ? ['Run `flint explain <file>` to see the assumptions behind the state estimates.']
      : []),
    `Run \`flint rules <name>\` to learn more about a rule, for example \`flint rules ${first.rule}\`.`,
  ].map((row) => paint('faint', row));
}

/** Each rule is shown with its own severity, so that the headlines add up to the counts in the summary. */
function headline(group: HeadlineGroup, paint: Paint): string {
  const tags = SEVERITIES.toReversed().flatMap((severity) => {
    const rules = group.filter((finding) => finding.severity === severity).map(({ rule }) => rule);
    return rules.length === 0 ? [] : paint(severity, `${severity}[${rules.join(', ')}]`);
  });
  return tags.join(' ') + paint('strong', `: ${oneLine(group[0].message)}`);
}

/** The findings at one location: their headlines, one code frame, and then their notes. */
function blockRows(groups: readonly HeadlineGroup[], checked: ReadonlySet<string>, paint: Paint): string[] {
  const findings = groups.flat();
  // A summarized finding has no underline or label of its own, which would repeat those of the first finding.
  const annotations = annotationsOf(
    groups.flatMap(([lead, ...others]) => [
      lead,
      ...others.map(({ severity, related }) => ({ ...lead, severity, related })),
    ]),
  );
  const margin = ' '.repeat(gutterWidth(annotations) + 1);
  const bullet = `${paint('frame', '=')} `;
  const estimate = findings.find((finding) => finding.estimate)?.estimate;
  const rows = estimate ? noteRows(bullet, ['state', summarizeEstimate(estimate)], paint) : [];

  const notesByGroup = groups.map((group) => ({ lead: group[0], notes: notesOfGroup(group, checked) }));
  const allNotes = notesByGroup.flatMap(({ notes }) => notes);
  for (const { lead, notes } of notesByGroup) {
    const shown = notes.filter((note) => !isRedundantNote(note, allNotes));
    // Under several headlines, the rule name says which finding the notes belong to.
    const isNested = groups.length > 1;
    if (isNested && shown.length > 0) rows.push(bullet + paint(lead.severity, lead.rule));
    rows.push(...shown.flatMap((note) => noteRows(isNested ? '  ' : bullet, note, paint)));
  }
  return [
    ...groups.map((group) => headline(group, paint)),
    ...frameRows(annotations, paint),
    ...rows.map((row) => (margin + row).trimEnd()),
  ];
}

function annotationsOf(findings: readonly FindingRecord[]): Annotation[] {
  const severity = SEVERITIES.findLast((each) => findings.some((finding) => finding.severity === each));
  const labelled = [...findings, ...findings.flatMap((finding) => finding.related)];
  return Array.from(groupBy(labelled, locationKey).values(), (atLocation, index) => ({
    at: atLocation[0],
    labels: [...new Set(atLocation.flatMap(({ label }) => label ?? []))],
    ...(index === 0 && severity ? { mark: '^', tone: severity } : { mark: '-', tone: 'frame' }),
  }));
}

/** The notes and fixes of every finding in the group, and one help. A note that repeats the headline is omitted. */
function notesOfGroup(group: HeadlineGroup, checked: ReadonlySet<string>): Note[] {
  const notes: Note[] = [
    ...group.flatMap((finding) => finding.notes).map((text): Note => ['note', text]),
    ['help', group.find(({ help }) => help !== '')?.help ?? ''],
    ...group.flatMap(({ fix }): Note[] => (fix ? [['fix', describeFix(fix, checked)]] : [])),
  ];
  return notes.filter(([, text]) => text !== '' && text !== group[0].message);
}

/** Whether an earlier note has the same text, or another one starts with this text and adds a clause. */
function isRedundantNote(note: Note, allNotes: readonly Note[]): boolean {
  const [kind, text] = note;
  return allNotes.some(([otherKind, otherText], index) => {
    if (otherKind !== kind || !otherText.startsWith(text)) return false;
    return otherText === text
      ? index < allNotes.indexOf(note)
      : /^[,;.]\s/.test(otherText.slice(text.length));
  });
}

function describeFix(fix: FixRecord, checked: ReadonlySet<string>): string {
  // `--unsafe-fixes` also adds a TTL, with the default value. The summary says so once.
  const unsafeFlag = fix.addsTtl
    ? `--state-ttl ${fix.ttl?.replaceAll(' ', '') ?? '<time>'}`
    : '--unsafe-fixes';
  const unchecked = uncheckedFilesOf(fix, checked).map(escapeControls);
  const details = [
    fix.needsUnsafe ? `\`--fix ${unsafeFlag}\`` : '`--fix`',
    ...(unchecked.length > 0 ? [`also pass ${unchecked.join(' and ')} to flint`] : []),
    ...(fix.mayBreakSavepoint ? ['old savepoints may not restore'] : []),
  ];
  return `${fix.description} (${details.join('; ')})`;
}

function noteRows(bullet: string, [kind, text]: Note, paint: Paint): string[] {
  const indent = ' '.repeat(`= ${kind}: `.length);
  const [first = '', ...rest] = text
    .split(/\r\n?|\n/)
    .flatMap((line) => wrap(escapeControls(line.replaceAll('\t', '  ')), PROSE_WIDTH - indent.length));
  return [`${bullet}${paint('strong', kind)}: ${first}`, ...rest.map((row) => indent + row)];
}
