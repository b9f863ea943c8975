import { MarkupKind, type Hover, type Position } from 'vscode-languageserver';
import type { Estimate } from '../plan/estimate/estimate.js';
import { isJoin, type Operator } from '../plan/operator.js';
import { oneLine } from '../report/printable.js';
import { writtenAs } from '../report/written.js';
import { contains } from '../source/span.js';
import { rangeOf, spanOf } from './positions.js';
import type { Checked } from './workspace.js';

const STATES = { none: 'none', bounded: 'bounded', ttl: 'expires', unbounded: 'unbounded' } as const;
/** A view may be planned in many ways, one for each job that reads it. */
const MOST_VARIANTS = 3;

/** Describes the innermost join, or other operator with state, that is written at a position. */
export function hoverAt({ results }: Checked, position: Position, format: MarkupKind): Hover | undefined {
  const source = results[0]?.script.source;
  if (!source) return undefined;
  const cursor = spanOf(source, { start: position, end: position });
  const around = results.flatMap(({ plan, estimates }) =>
    plan.operators
      .filter(
        ({ operator }) =>
          (isJoin(operator) || operator.state !== 'none') && contains(writtenAs(operator), cursor),
      )
      .map((planned) => ({ operator: planned.operator, estimate: estimates.of(planned) })),
  );
  const lengthOf = (operator: Operator): number => writtenAs(operator).end - operator.node.start;
  const [innermost] = around
    .map(({ operator }) => operator)
    .sort((one, other) => lengthOf(one) - lengthOf(other));
  if (!innermost) return undefined;
  const variants = around
    .filter(({ operator }) => lengthOf(operator) === lengthOf(innermost))
    .map(({ operator, estimate }) => describe(operator, estimate, format));
  const value = [...new Set(variants)].slice(0, MOST_VARIANTS).join('\n\n---\n\n');
  return { contents: { kind: format, value }, range: rangeOf(writtenAs(innermost)) };
}

function describe(operator: Operator, estimate: Estimate | undefined, format: MarkupKind): string {
  const { kind, label, keyNames, distribution, state, inputStates: stores, assumed } = operator;
  const isMarkdown = format === MarkupKind.Markdown;
  const text = (words: string): string => (isMarkdown ? asMarkdown(oneLine(words)) : oneLine(words));
  const strong = (words: string): string => (isMarkdown ? `**${words}**` : words);
  const key =
    keyNames.length > 0 ? keyNames.map((name) => `\`${name.replaceAll('`', '')}\``).join(', ') : 'none';
  return [
    `${strong(kind.replaceAll('-', ' '))}${label && ` (${text(label)})`}${assumed ? ', assumed' : ''}`,
    '',
    `- key: ${text(key)}${distribution === 'single' ? `, so it runs on ${strong('a single subtask')}` : ''}`,
    `- state: ${state === 'unbounded' ? strong(STATES[state]) : STATES[state]}`,
    ...stores.map(({ inputDescription: of, description }) => `  - ${text(`of ${of}: ${description}`)}`),
    ...(estimate
      ? [
          `- estimate: ${strong(estimate.summary)}`,
          `  - ${text(`assuming ${estimate.assumptions.join('; ')}`)}`,
        ]
      : []),
  ].join('\n');
}

/** Keeps what stands between backticks as code, and makes all else plain text. */
function asMarkdown(text: string): string {
  return text
    .split(/(?<!`)(`[^`]+`)(?!`)/)
    .map((part, index) => (index % 2 === 1 ? part : part.replace(/[\\`*_[\]<>&!~|]/g, '\\$&')))
    .join('');
}
