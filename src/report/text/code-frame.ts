import { groupBy } from '../../util/memo.js';
import type { Paint, Tone } from './colors.js';
import { formatLocation } from '../location.js';
import { oneLine, escapeControls } from '../printable.js';
import type { ExcerptLine, LabelRecord } from '../record.js';
import { displayWidth } from './display-width.js';

export interface Annotation {
  readonly at: LabelRecord;
  /** Each label gets its own row, under the last line of the excerpt. */
  readonly labels: readonly string[];
  readonly mark: '^' | '-';
  readonly tone: Tone;
}

interface MarkedLine {
  readonly excerpt: ExcerptLine;
  readonly annotation: Annotation;
}

const TAB = '    ';
const ELLIPSIS = '…';

/** The width of the line numbers of a frame. */
export function gutterWidth(annotations: readonly Annotation[]): number {
  return Math.max(...annotations.map(({ at }) => String(at.excerpt.at(-1)?.line ?? 0).length));
}

/** The rows of a code frame. The first annotation's file comes first, and each other file follows. */
export function frameRows(annotations: readonly Annotation[], paint: Paint): string[] {
  const margin = ' '.repeat(gutterWidth(annotations));
  return [...groupBy(annotations, ({ at }) => at.file).values()].flatMap((inFile) => [
    `${margin}${paint('frame', '-->')} ${formatLocation(inFile[0].at)}`,
    ...sourceRows(inFile, margin.length, paint),
  ]);
}

function sourceRows(annotations: readonly Annotation[], gutter: number, paint: Paint): string[] {
  const marked = annotations
    .flatMap((annotation) => annotation.at.excerpt.map((excerpt) => ({ excerpt, annotation })))
    .sort(
      (first, second) =>
        first.excerpt.line - second.excerpt.line || first.excerpt.column - second.excerpt.column,
    );
  const row = (number: string, text: string): string =>
    `${paint('frame', `${number.padStart(gutter)} |`)} ${text}`.trimEnd();

  const rows: string[] = [];
  let previous: number | undefined;
  for (const onLine of groupBy(marked, ({ excerpt }) => `${excerpt.line}:${excerpt.column}`).values()) {
    const { line, column, text, cut } = onLine[0].excerpt;
    if (previous !== undefined && line > previous + 1) rows.push(paint('frame', '...'));
    previous = line;
    rows.push(row(String(line), (column > 1 ? ELLIPSIS : '') + printableCode(text) + (cut ? ELLIPSIS : '')));
    rows.push(...onLine.flatMap((each) => underline(each, paint)).map((marks) => row('', marks)));
  }
  return rows;
}

function underline({ excerpt, annotation }: MarkedLine, paint: Paint): string[] {
  const { at, mark, tone } = annotation;
  const characters = Array.from(excerpt.text);
  const labels = excerpt === at.excerpt.at(-1) ? annotation.labels.map(oneLine) : [];
  const isFirst = excerpt.line === at.line;
  const indentation = excerpt.text.length - excerpt.text.trimStart().length;
  const from = isFirst ? at.column - excerpt.column : indentation;
  const to = excerpt.line === at.endLine ? at.endColumn - excerpt.column : characters.length;
  const covered = printableCode(characters.slice(from, Math.max(from, to)).join(''));
  if (!isFirst && covered === '' && labels.length === 0) return [];

  const offset =
    displayWidth(printableCode(characters.slice(0, from).join(''))) +
    (excerpt.column > 1 ? ELLIPSIS.length : 0);
  const marks = mark.repeat(Math.max(1, displayWidth(covered.trimEnd())));
  const [label = '', ...more] = labels;
  return [
    ' '.repeat(offset) + paint(tone, `${marks} ${label}`.trimEnd()),
    ...more.map((text) => ' '.repeat(offset + marks.length + 1) + paint(tone, text)),
  ];
}

function printableCode(code: string): string {
  return escapeControls(code.replaceAll('\t', TAB));
}
