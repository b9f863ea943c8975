import type { Span } from '../../source/span.js';
import { unknownColumn } from '../scalar/build.js';
import { resultType } from '../scalar/functions.js';
import { call, newColumn, reference, type CallScalar, type Column, type Scalar } from '../scalar/scalar.js';
import type { LogicalAggregate, Computed, InputSyntax, LogicalJoin, LogicalProject, Rel } from './rel.js';

const columnSets = new WeakMap<readonly Column[], ReadonlySet<Column>>();

export function columnSet({ columns }: { readonly columns: readonly Column[] }): ReadonlySet<Column> {
  let set = columnSets.get(columns);
  if (!set) columnSets.set(columns, (set = new Set(columns)));
  return set;
}

export const passThrough = (column: Column): Computed => ({ column, value: reference(column) });

/** A new column that holds this value. */
export function computed<T extends Scalar>(name: string, value: T, node: Span = value.node): Computed<T> {
  return {
    column: newColumn(name, value.type, node, value.kind === 'column' && value.column.wildcard),
    value,
  };
}

export function valuesByColumn(items: readonly Computed[]): Map<Column, Scalar> {
  return new Map(items.map(({ column, value }) => [column, value]));
}

export function project(input: Rel, items: readonly Computed[], node: Span): LogicalProject {
  return { kind: 'project', input, items, columns: items.map((item) => item.column), node };
}

/** Projects the input onto new columns, so that a query can read the same view twice. */
export function withFreshColumns(
  input: Rel,
  names: readonly { readonly text: string }[],
  node: Span,
): LogicalProject {
  // Column positions are unknown after a wildcard column.
  const firstWildcard = input.columns.findIndex((column) => column.wildcard);
  const known =
    firstWildcard < 0 || names.length === 0 ? input.columns : input.columns.slice(0, firstWildcard);
  const items = known.map((column, i) => computed(names[i]?.text ?? column.name, reference(column)));
  const wildcards =
    known === input.columns
      ? []
      : input.columns.filter((column) => column.wildcard).map((column) => reference(column));
  const unknown =
    wildcards.length === 0
      ? []
      : names.slice(known.length).map(({ text }) => computed(text, unknownColumn(text, wildcards, node)));
  return project(input, [...items, ...unknown], node);
}

export function filter(input: Rel, conditions: readonly Scalar[]): Rel {
  const [first] = conditions;
  return first ? { kind: 'filter', input, conditions, columns: input.columns, node: first.node } : input;
}

type JoinParts = Omit<LogicalJoin, 'kind' | 'columns' | 'asOf' | 'pinned'> &
  Partial<Pick<LogicalJoin, 'asOf' | 'pinned'>>;

export function logicalJoin(parts: JoinParts): LogicalJoin {
  const { type, left, right } = parts;
  const columns = type === 'semi' || type === 'anti' ? left.columns : left.columns.concat(right.columns);
  return { asOf: undefined, pinned: [], ...parts, kind: 'join', columns };
}

type AggregateParts = Pick<LogicalAggregate, 'input' | 'keys' | 'calls' | 'origin' | 'node'> &
  Partial<LogicalAggregate>;

export function aggregate(parts: AggregateParts): LogicalAggregate {
  const columns = [...parts.keys, ...parts.calls].map((item) => item.column);
  return {
    groupWindow: undefined,
    groupingSets: false,
    optionalKeys: [],
    block: undefined,
    side: undefined,
    ...parts,
    kind: 'aggregate',
    columns,
  };
}

export function aggregateCall(op: string, operands: readonly Scalar[], node: Span): Computed<CallScalar> {
  return computed(op.toLowerCase(), call(op, operands, resultType(op, operands), node, { aggregate: true }));
}

/** Groups by all columns. If `counted` is true, it also counts the rows of each group. */
export function distinct(
  input: Rel,
  origin: LogicalAggregate['origin'],
  node: Span,
  counted = false,
): LogicalAggregate {
  const calls = counted ? [aggregateCall('COUNT', [], node)] : [];
  return aggregate({ input, keys: input.columns.map(passThrough), calls, origin, node });
}

/** An input that a hint cannot refer to. */
export function unnamedInput(description: string): InputSyntax {
  return { description, hintKey: undefined, ttlHint: undefined };
}

export function inputsOf(rel: Rel): readonly Rel[] {
  switch (rel.kind) {
    case 'scan':
    case 'values':
      return [];
    case 'join':
      return [rel.left, rel.right];
    case 'union':
    case 'table-function':
      return rel.inputs;
    case 'project':
    case 'filter':
    case 'aggregate':
    case 'over':
    case 'sort':
    case 'windowing':
    case 'correlate':
    case 'match':
      return [rel.input];
  }
}

/** The same node over other inputs, which have at least the columns of the old ones. */
export function withInputs(rel: Rel, inputs: readonly Rel[]): Rel {
  const [first, second] = inputs;
  if (!first || inputsOf(rel).every((input, i) => input === inputs[i])) return rel;
  if (rel.kind === 'join') return { ...rel, left: first, right: second ?? rel.right };
  if ('inputs' in rel) return { ...rel, inputs };
  return 'input' in rel ? { ...rel, input: first } : rel;
}
