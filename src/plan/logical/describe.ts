import type { Span } from '../../source/span.js';
import type { FromItem, Query } from '../../syntax/ast.js';
import type { BlockInput } from './rel.js';

const MAX_NAMES = 3;

/** Describes the inputs on one side of a join, for messages. */
export function describeInputs(inputs: readonly BlockInput[]): string {
  const first = inputs[0] && describeItem(inputs[0].item);
  if (inputs.length <= 1) return first ?? 'its input';
  if (inputs.length > MAX_NAMES)
    return `the join of ${first ?? ''} and ${String(inputs.length - 1)} more tables`;
  const names = inputs.map((input) => describeItem(input.item));
  return `the join of ${names.slice(0, -1).join(', ')} and ${names.at(-1) ?? ''}`;
}

function describeItem(item: FromItem): string {
  if (item.kind === 'table') return `\`${item.name.parts.at(-1)?.text ?? ''}\``;
  if (item.kind !== 'join' && item.alias) return `\`${item.alias.name.text}\``;
  return item.kind === 'derived-table' ? describeQuery(item.query) : 'its input';
}

/** A short span at the start of a query, such as its first SELECT keyword. */
export function queryStart(query: Query): Span {
  if (query.kind === 'parenthesized-query' || query.kind === 'ordered') return queryStart(query.query);
  if (query.kind === 'set-operation' && query.operands[0]) return queryStart(query.operands[0]);
  if (query.kind === 'with') return query.tables[0]?.name ?? query;
  return query.kind === 'select' ? query.keyword : query;
}

export function describeQuery(query: Query): string {
  if (query.kind === 'parenthesized-query' || query.kind === 'ordered') return describeQuery(query.query);
  const from = query.kind === 'select' ? query.from : undefined;
  return from?.kind === 'table' ? `the subquery on ${describeItem(from)}` : 'the subquery';
}
