import type { Operator } from '../../operator.js';
import type { Key } from '../keys.js';

/** For a query with no upsert key: follows the first inputs to the operator that drops one, and returns both. */
export function whereUpsertKeyIsLost(query: Operator): { at: Operator; key: Key } | undefined {
  for (let at = query, [input] = at.inputs; input; at = input, [input] = at.inputs) {
    const [key] = input.upsertKeys.keys;
    if (key) return key.size > 0 ? { at, key } : undefined;
  }
  return undefined;
}
