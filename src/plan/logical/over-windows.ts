import {
  digestOf,
  scalarName,
  reference,
  rewrite,
  type CallScalar,
  type OverWindow,
  type Scalar,
} from '../scalar/scalar.js';
import { computed } from './build.js';
import type { Computed, Rel } from './rel.js';

function windowDigest({ partitionBy, orderBy, frame, preceding }: OverWindow): string {
  const order = orderBy.map((key) => `${digestOf(key.value)}${key.descending ? '-' : '+'}`);
  return `${partitionBy.map(digestOf).sort().join()}/${order.join()}/${frame}${preceding ? digestOf(preceding) : ''}`;
}

/** Computes the OVER functions in `values` with one operator for each window. */
export function withOverWindows(
  input: Rel,
  values: readonly Scalar[],
): { rel: Rel; values: readonly Scalar[] } {
  const groups = new Map<string, { window: OverWindow; calls: Map<string, Computed<CallScalar>> }>();
  const replaced = values.map((value) =>
    rewrite(value, (part) => {
      if (part.kind !== 'call' || !part.over) return undefined;
      const key = windowDigest(part.over);
      const group = groups.get(key) ?? { window: part.over, calls: new Map<string, Computed<CallScalar>>() };
      groups.set(key, group);
      const digest = part.operands.length === 0 && !part.over.frameSyntax ? part.op : digestOf(part);
      const item = group.calls.get(digest) ?? computed(scalarName(part), part);
      group.calls.set(digest, item);
      return reference(item.column, part.node);
    }),
  );
  const siblings = [...groups.values()].flatMap(({ calls }) =>
    Array.from(calls.values(), ({ value }) => value),
  );
  let rel = input;
  for (const group of groups.values()) {
    const calls = [...group.calls.values()];
    const columns = [...rel.columns, ...calls.map((item) => item.column)];
    rel = {
      kind: 'over',
      input: rel,
      window: { ...group.window, siblings },
      calls,
      columns,
      node: calls[0]?.value.node ?? group.window.node,
    };
  }
  return { rel, values: replaced };
}
