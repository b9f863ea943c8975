import { groupBy, spanKey, type Join, type Planned } from '../../src/lint/rule-api.js';

export type Uses = readonly [Planned<Join>, ...Planned<Join>[]];

/** The joins by their place in the text. One in a view has several uses, and a rewrite has to suit them all. */
export function joinUses(joins: readonly Planned<Join>[]): Uses[] {
  return [...groupBy(joins, ({ operator }) => spanKey(operator.node)).values()];
}
