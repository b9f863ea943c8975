import { memo } from '../../util/memo.js';
import { between, type Span } from '../../source/span.js';
import { derivedFrom } from '../../syntax/incremental/move-spans.js';
import { makeCall, booleanLiteral, unknownColumn, opaquePredicate } from '../scalar/build.js';
import {
  call,
  columnsOf,
  findCall,
  operandsOf,
  reference,
  withOperands,
  type CallScalar,
  type Scalar,
} from '../scalar/scalar.js';
import { conjunctsOf } from '../scalar/simplify.js';
import { withNullability } from '../scalar/types.js';
import {
  aggregate,
  aggregateCall,
  columnSet,
  computed,
  distinct,
  filter,
  inputsOf,
  logicalJoin,
  passThrough,
  project,
  unnamedInput,
} from './build.js';
import { decorrelate } from './decorrelate.js';
import { describeInputs, queryStart } from './describe.js';
import type { JoinOrigin, JoinType, QueryBlock, Rel, Subquery } from './rel.js';

/**
 * Where a subquery is used.
 * - `required`: as a conjunct of a filter, so its join may drop rows that have no match.
 * - `excluded`: as such a conjunct under NOT.
 * - `value`: anywhere else.
 */
type SubqueryPosition = 'required' | 'excluded' | 'value';

interface SubqueryUse {
  readonly subquery: Subquery;
  readonly operands: readonly Scalar[];
  readonly negated: boolean;
  readonly block: QueryBlock | undefined;
}

const isPredicate = (part: CallScalar): boolean =>
  part.subquery !== undefined && part.subquery.form !== 'scalar';

/** Plans WHERE or HAVING. IN and EXISTS become semi and anti joins only if each of them is a separate conjunct. */
export function filterWithSubqueries(input: Rel, condition: Scalar, block: QueryBlock): Rel {
  const terms = conjunctsOf(condition).map(countAsExists);
  const uses = terms.map((term) => semiJoinUse(term, block));
  const plain = terms.filter((_, i) => !uses[i]);
  const read = uses.some(Boolean) ? [input, ...uses.flatMap((use) => use?.subquery.rel ?? [])] : [];
  let rel: Rel | undefined =
    plain.some((term) => findCall(term, isPredicate)) || read.some(hasLateral) ? undefined : input;
  for (const use of uses) if (rel && use) rel = semiJoin(rel, use);
  const joined = withSubqueriesJoined(rel ?? input, rel ? plain : terms, 'required', block);
  return filter(joined.rel, joined.values.flatMap(conjunctsOf));
}

const laterals = new WeakMap<Rel, boolean>();

/** Flink does not use a semi join anywhere above an UNNEST or a FOR SYSTEM_TIME AS OF. */
function hasLateral(rel: Rel): boolean {
  return memo(
    laterals,
    rel,
    () =>
      (rel.kind === 'correlate' &&
        rel.name === 'UNNEST' &&
        rel.operands.some((operand) => columnsOf(operand).size > 0)) ||
      (rel.kind === 'join' && rel.asOf !== undefined) ||
      inputsOf(rel).some(hasLateral),
  );
}

/** `(SELECT COUNT(*) …) > 0` is EXISTS. */
function countAsExists(term: Scalar): Scalar {
  const [count, least] = operandsOf(term, '>', '>=') ?? [];
  const subquery = count?.kind === 'call' ? count.subquery : undefined;
  const counted = subquery?.form === 'scalar' && subquery.rel.kind === 'project' ? subquery.rel : undefined;
  const rows =
    counted?.input.kind === 'aggregate' && counted.input.keys.length === 0 ? counted.input : undefined;
  const isCountAll =
    counted?.items[0]?.value.kind === 'column' &&
    rows?.calls[0]?.value.op === 'COUNT' &&
    rows.calls[0].value.operands.length === 0;
  const atLeastOne = least?.kind === 'literal' && least.value === (operandsOf(term, '>') ? 0 : 1);
  if (count?.kind !== 'call' || !subquery || !isCountAll || !atLeastOne) return term;
  return { ...count, subquery: { ...subquery, form: 'exists', rel: rows.input } };
}

function semiJoinUse(term: Scalar, block: QueryBlock): SubqueryUse | undefined {
  const inner = operandsOf(term, 'NOT')?.[0] ?? term;
  if (inner.kind !== 'call' || !inner.subquery || !['in', 'exists'].includes(inner.subquery.form))
    return undefined;
  return { subquery: inner.subquery, operands: inner.operands, negated: inner !== term, block };
}

function subqueryHeadSpan({ syntax }: Subquery): Span {
  return derivedFrom(syntax, () =>
    between(syntax, syntax.kind === 'in-subquery' ? syntax.keywords : queryStart(syntax.query)),
  );
}

/** The subquery's columns, to be compared with the operands of IN. */
function comparedIn({ subquery, operands }: SubqueryUse, rel = subquery.rel): (readonly [Scalar, Scalar])[] {
  const wildcards = rel.columns.filter((column) => column.wildcard).map((column) => reference(column));
  return operands.map((operand, i) => {
    const column = wildcards.length === 0 ? rel.columns[i] : undefined;
    return [
      operand,
      column ? reference(column) : unknownColumn(`EXPR$${String(i)}`, wildcards.slice(0, 1), subquery.syntax),
    ];
  });
}

/** Joins `rel`, the subquery or a plan built on it, on its correlated conditions and on `conditions`. */
function joinSubquery(
  left: Rel,
  type: JoinType,
  rel: Rel,
  conditions: readonly Scalar[],
  use: SubqueryUse,
): { joined: Rel; preventsSemiJoin: boolean } {
  const { subquery, negated, block } = use;
  const node = subqueryHeadSpan(subquery);
  const origin: JoinOrigin = { kind: 'subquery', subquery, negated, compared: comparedIn(use) };
  const outer = new Set([...subquery.outerColumns].filter((column) => columnSet(left).has(column)));
  const pulled = decorrelate(rel, outer, beforeSubqueries(left), node, origin);
  const opaque = subquery.maybeCorrelated
    ? [opaquePredicate([...left.columns, ...pulled.rel.columns], node)]
    : [];
  const inputs = block?.inputs ?? [];
  const joined = logicalJoin({
    type,
    left,
    right: pulled.rel,
    conditions: [...conditions, ...pulled.conditions, ...opaque].flatMap(conjunctsOf),
    node,
    origin,
    block,
    sides: [
      unnamedInput(inputs.length > 0 ? describeInputs(inputs) : 'the outer query'),
      unnamedInput(subquery.description),
    ],
  });
  return { joined, preventsSemiJoin: pulled.preventsSemiJoin };
}

function beforeSubqueries(rel: Rel): Rel {
  return rel.kind === 'join' && rel.origin.kind === 'subquery' ? beforeSubqueries(rel.left) : rel;
}

function semiJoin(left: Rel, use: SubqueryUse): Rel | undefined {
  const { subquery, negated } = use;
  const node = subqueryHeadSpan(subquery);
  const outer = withSubqueriesJoined(left, use.operands, 'value', use.block);
  let { rel } = subquery;
  let conditions: Scalar[] = comparedIn({ ...use, operands: outer.values }).map((pair) => {
    const equal = makeCall('=', pair, node);
    // A value whose nullability is unknown is treated as NOT NULL.
    const nullable = pair.filter((value) => value.type.nullable === true);
    return negated
      ? makeCall('OR', [equal, ...nullable.map((value) => makeCall('IS_NULL', [value], node))], node)
      : equal;
  });
  if (subquery.form === 'exists' && subquery.outerColumns.size === 0 && !subquery.maybeCorrelated) {
    if (alwaysHasRow(rel)) return negated ? filter(left, [booleanLiteral(false, node)]) : left;
    const any = aggregateCall('MIN', [booleanLiteral(true, node)], node);
    const found = computed(
      'found',
      makeCall('IS_NOT_NULL', [reference(any.column, node, withNullability(any.column.type, true))], node),
    );
    rel = project(aggregate({ input: rel, keys: [], calls: [any], origin: 'subquery', node }), [found], node);
    conditions = [reference(found.column)];
  }
  const { joined, preventsSemiJoin } = joinSubquery(
    outer.rel,
    negated ? 'anti' : 'semi',
    rel,
    conditions,
    use,
  );
  return preventsSemiJoin ? undefined : joined;
}

function alwaysHasRow(rel: Rel): boolean {
  switch (rel.kind) {
    case 'values':
      return true;
    case 'project':
      return alwaysHasRow(rel.input);
    case 'aggregate':
      return rel.keys.length === 0 && !rel.groupWindow;
    case 'scan':
    case 'filter':
    case 'join':
    case 'over':
    case 'union':
    case 'sort':
    case 'windowing':
    case 'correlate':
    case 'match':
    case 'table-function':
      return false;
  }
}

function hasOneRowAtMost(rel: Rel): boolean {
  switch (rel.kind) {
    case 'values':
      return rel.rows === 1;
    case 'project':
    case 'filter':
      return hasOneRowAtMost(rel.input);
    case 'sort':
      return rel.limit?.kind === 'literal' && rel.limit.value === 1;
    case 'aggregate':
      return rel.keys.length === 0 && !rel.groupWindow;
    case 'scan':
    case 'join':
    case 'over':
    case 'union':
    case 'windowing':
    case 'correlate':
    case 'match':
    case 'table-function':
      return false;
  }
}

/** Calcite's general rewrite: each subquery in `values` becomes a join, and a column of that join takes its place. */
export function withSubqueriesJoined(
  input: Rel,
  values: readonly Scalar[],
  position: SubqueryPosition,
  block: QueryBlock | undefined,
): { rel: Rel; values: readonly Scalar[] } {
  let rel = input;
  const replace = (value: Scalar, at: SubqueryPosition, negated = false): Scalar => {
    if (value.kind !== 'call') return value;
    const operands = value.operands.map((operand) =>
      replace(
        operand,
        value.op === 'AND' ? at : value.op === 'NOT' && at === 'required' ? 'excluded' : 'value',
        value.op === 'NOT' && !negated,
      ),
    );
    if (!value.subquery) return withOperands(value, operands);
    const result = expandSubquery(rel, { subquery: value.subquery, operands, negated, block }, at);
    rel = result.rel;
    return result.value;
  };
  const replaced = values.map((value) => replace(value, position));
  return { rel, values: replaced };
}

function expandSubquery(
  left: Rel,
  use: SubqueryUse,
  position: SubqueryPosition,
): { rel: Rel; value: Scalar } {
  const { subquery } = use;
  const node = subqueryHeadSpan(subquery);
  const globalAggregate = (...ops: string[]): Rel => {
    const operands = subquery.rel.columns.slice(0, 1).map((column) => reference(column));
    return aggregate({
      input: subquery.rel,
      keys: [],
      calls: ops.map((op) => aggregateCall(op, operands, node)),
      origin: 'subquery',
      node,
    });
  };
  const valuesOf = (rel: Rel): Scalar[] =>
    rel.columns.map((column) => reference(column, subquery.syntax, withNullability(column.type, true)));
  const aggregateJoinType = subquery.outerColumns.size > 0 ? 'left' : 'inner';
  if (subquery.form === 'scalar') {
    const rel = hasOneRowAtMost(subquery.rel) ? subquery.rel : globalAggregate('SINGLE_VALUE');
    const value = valuesOf(rel)[0] ?? booleanLiteral(true, node);
    // COUNT returns 0 for no rows, so outer rows that match no group must be kept.
    const isCount =
      subquery.outerColumns.size > 0 && rel.columns[0]?.type.nullable === false && alwaysHasRow(rel);
    return {
      rel: joinSubquery(left, 'left', rel, [], use).joined,
      value: isCount ? call('COUNT_OR_ZERO', [value], withNullability(value.type, false), node) : value,
    };
  }
  if (subquery.form === 'quantified') {
    const rel = globalAggregate('MAX', 'COUNT');
    return {
      rel: joinSubquery(left, aggregateJoinType, rel, [], use).joined,
      value: makeCall('QUANTIFIED', [...use.operands, ...valuesOf(rel)], node),
    };
  }

  const pairs = comparedIn(use);
  const keys = pairs.map(([, value]) => computed('value', value));
  const found = computed('found', booleanLiteral(true, node));
  const members = distinct(project(subquery.rel, keys.length > 0 ? keys : [found], node), 'subquery', node);
  const marked =
    keys.length > 0 ? project(members, [...members.columns.map(passThrough), found], node) : members;
  const conditions = pairs.map(([operand], i) =>
    makeCall('=', [operand, reference(keys[i]?.column ?? found.column)], node),
  );
  if (position === 'required')
    return {
      rel: joinSubquery(left, 'inner', marked, conditions, use).joined,
      value: booleanLiteral(true, node),
    };

  const isFound = makeCall(
    'IS_NOT_NULL',
    [reference(found.column, node, withNullability(found.column.type, true))],
    node,
  );
  const needsCounts = pairs.flat().some((value) => position === 'excluded' || value.type.nullable === true);
  const counts = needsCounts ? globalAggregate('COUNT') : undefined;
  const counted = counts ? joinSubquery(left, aggregateJoinType, counts, [], use).joined : left;
  const rel = joinSubquery(counted, 'left', marked, conditions, use).joined;
  return {
    rel,
    value: counts ? makeCall('MEMBERSHIP', [isFound, ...use.operands, ...valuesOf(counts)], node) : isFound,
  };
}
