import type { Key, Operator } from '../../src/lint/rule-api.js';

/** For a query with no upsert key: the operator along its first inputs that ends one, and that key. */
export function whereKeyIsLost(query: Operator): { at: Operator; key: Key } | undefined {
  for (let at = query, [input] = at.inputs; input; at = input, [input] = at.inputs) {
    const [key] = input.upsertKeys.keys;
    if (key) return key.size > 0 ? { at, key } : undefined;
  }
  return undefined;
}
