import { groupBy, spanKey, type Join, type Planned } from '../../src/lint/rule-api.js';

export type Uses = readonly [Planned<Join>, ...Planned<Join>[]];

/** Groups joins by their span. A join in a view is planned once per use, and a rewrite must be right for all uses. */
export function joinUses(joins: readonly Planned<Join>[]): Uses[] {
  return [...groupBy(joins, ({ operator }) => spanKey(operator.node)).values()];
}
