// The labels of an operator, shared by the HTML page and the Mermaid chart.
import type { ExplainedOperator } from '../explain/record.js';
import { oneLine } from '../printable.js';

export const UNBOUNDED_BADGE = '∞ unbounded state';
export const SINGLE_BADGE = '① parallelism 1';

export const isTable = ({ kind }: ExplainedOperator): boolean => kind === 'source' || kind === 'sink';

/** "orders", "left interval join", "window aggregate (TUMBLE)". */
export function titleOf(operator: ExplainedOperator): string {
  const { kind, label, joinType } = operator;
  if (isTable(operator)) return oneLine(label);
  const name = kind.replace('window-table-function', 'window').replaceAll('-', ' ').replace('top n', 'top-N');
  if (kind === 'top-n' && label.startsWith('top ')) return oneLine(label);
  if (joinType) return joinType === 'inner' ? name : `${name} (${joinType})`;
  return label === '' || kind === 'changelog-normalize' ? name : `${name} (${oneLine(label)})`;
}

/** "source", "by customer_id", or nothing. */
export function subtitleOf(operator: ExplainedOperator): string {
  if (isTable(operator)) return operator.kind;
  return operator.keys.length > 0 ? `by ${oneLine(operator.keys.join(', '))}` : '';
}

export function stateBadgeOf({ state, stores }: ExplainedOperator): string | undefined {
  if (state === 'none') return undefined;
  if (state !== 'ttl') return state === 'unbounded' ? UNBOUNDED_BADGE : 'bounded state';
  const times = new Set(stores.flatMap(({ state, ttl }) => (state === 'ttl' && ttl ? [ttl.text] : [])));
  return `TTL ${oneLine([...times].join(' / '))}`;
}
