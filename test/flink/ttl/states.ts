// Names a job's states in the same way for both planners: by the operator, and the source tables of the input that it
// keeps.
import { sourcesUnder, type Operator, type OperatorState } from '../../../src/plan/operator.js';
import type { FlinkNode } from '../client/answers.js';

export interface FlinkState {
  readonly name: string;
  readonly kind: string;
  readonly tables: readonly string[];
  readonly ttl: number;
  /** Flink's plan does not show this TTL, so it is the job's option. */
  readonly derived: boolean;
}

const KINDS: Record<string, string> = {
  Join: 'join',
  MultiJoin: 'join',
  TemporalJoin: 'temporal-join',
  GroupAggregate: 'group-aggregate',
  GlobalGroupAggregate: 'group-aggregate',
  OverAggregate: 'over-aggregate',
  Deduplicate: 'rank',
  Rank: 'rank',
  ChangelogNormalize: 'changelog-normalize',
};

const FLINT_KINDS: Record<string, string> = {
  'regular-join': 'join',
  'multi-join': 'join',
  deduplicate: 'rank',
  'top-n': 'rank',
};

const nameOf = (kind: string, tables: readonly string[]): string => `${kind}(${tables.toSorted().join(' ')})`;

export function stateName({ kind }: Operator, { input }: OperatorState): string {
  return nameOf(
    FLINT_KINDS[kind] ?? kind,
    sourcesUnder(input).map(({ name }) => name),
  );
}

export function flinkStates(nodes: readonly FlinkNode[], jobTtl: number): FlinkState[] {
  const tablesUnder = (node: FlinkNode): string[] =>
    node.inputs.length === 0
      ? (/default_database, (\w+)/.exec(node.description)?.slice(1) ?? [])
      : node.inputs.flatMap((input) => tablesUnder(nodes[input.node]!));
  return nodes.flatMap((node) => {
    const kind = node.upsertMaterialize ? 'sink-materializer' : KINDS[node.name];
    if (!kind && node.ttl?.some(Boolean)) throw new Error(`A ${node.name} has a TTL, and is not compared.`);
    if (!kind) return [];
    const derived = kind === 'temporal-join' || kind === 'over-aggregate';
    return node.inputs.map((input, side) => {
      const tables = tablesUnder(nodes[input.node]!);
      const ttl = derived ? jobTtl : node.ttl?.[side];
      if (ttl === undefined) throw new Error(`Flink gives no TTL for input ${side} of a ${node.name}.`);
      return { name: nameOf(kind, tables), kind, tables, ttl, derived };
    });
  });
}
