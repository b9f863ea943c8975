import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import type { Estimate } from '../plan/estimate/estimate.js';
import { isJoin, type Operator } from '../plan/operator.js';
import { oneLine } from '../report/printable.js';
import { writtenAs } from '../report/written.js';
import { contains } from '../source/span.js';
import { spanToRange, rangeToSpan } from './positions.js';
import type { CheckedDocument } from './workspace.js';

const STATE_LABELS = {
  none: 'none',
  bounded: 'bounded',
  ttl: 'limited by a TTL',
  unbounded: 'unbounded',
} as const;
/** A view can have a different plan in each job that reads it. */
const MAX_VARIANTS = 3;

/** Describes the innermost join or other stateful operator at a position. */
export function hoverAt(
  { results }: CheckedDocument,
  position: Position,
  format: MarkupKind,
): Hover | undefined {
  const source = results[0]?.script.source;
  if (!source) return undefined;
  const cursor = rangeToSpan(source, { start: position, end: position });
  const enclosing = results.flatMap(({ plan, estimates }) =>
    plan.operators
      .filter(
        ({ operator }) =>
          (isJoin(operator) || operator.state !== 'none') && contains(writtenAs(operator), cursor),
      )
      .map((planned) => ({ operator: planned.operator, estimate: estimates.of(planned) })),
  );
  const lengthOf = (operator: Operator): number => writtenAs(operator).end - operator.node.start;
  const [innermost] = enclosing
    .map(({ operator }) => operator)
    .sort((one, other) => lengthOf(one) - lengthOf(other));
  if (!innermost) return undefined;
  const variants = enclosing
    .filter(({ operator }) => lengthOf(operator) === lengthOf(innermost))
    .map(({ operator, estimate }) => hoverText(operator, estimate, format));
  const value = [...new Set(variants)].slice(0, MAX_VARIANTS).join('\n\n---\n\n');
  return { contents: { kind: format, value }, range: spanToRange(writtenAs(innermost)) };
}

function hoverText(operator: Operator, estimate: Estimate | undefined, format: MarkupKind): string {
  const { kind, label, keyNames, distribution, state, inputStates, assumed } = operator;
  const isMarkdown = format === MarkupKind.Markdown;
  const text = (content: string): string =>
    isMarkdown ? escapeMarkdown(oneLine(content)) : oneLine(content);
  const strong = (content: string): string => (isMarkdown ? `**${content}**` : content);
  const key =
    keyNames.length > 0 ? keyNames.map((name) => `\`${name.replaceAll('`', '')}\``).join(', ') : 'none';
  return [
    `${strong(kind.replaceAll('-', ' '))}${label && ` (${text(label)})`}`,
    '',
    ...(assumed
      ? ['- the kind and key are assumed, because DDL is missing or a template hides part of the SQL']
      : []),
    `- key: ${text(key)}${distribution === 'single' ? `, so it runs with ${strong('parallelism 1')}` : ''}`,
    `- state: ${state === 'unbounded' ? strong(STATE_LABELS[state]) : STATE_LABELS[state]}`,
    ...inputStates.map(
      ({ inputDescription, description }) => `  - ${text(`${inputDescription}: ${description}`)}`,
    ),
    ...(estimate
      ? [
          `- estimate: ${strong(estimate.summary)}`,
          `  - ${text(`assuming ${estimate.assumptions.join('; ')}`)}`,
        ]
      : []),
  ].join('\n');
}

/** Escapes Markdown syntax, except in code between backticks. */
function escapeMarkdown(text: string): string {
  return text
    .split(/(?<!`)(`[^`]+`)(?!`)/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[\\`*_[\]<>&!~|]/g, '\\$&')))
    .join('');
}
