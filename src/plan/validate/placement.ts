// Checks where aggregates, OVER windows and subqueries with several columns may stand.
import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import type { Binder } from '../bind/binder.js';
import { isAggregateFunction, isKnownFunction } from '../scalar/functions.js';
import { findCall, type CallScalar, type Scalar } from '../scalar/scalar.js';
import { isKnownType } from '../scalar/types.js';
import { checkDistinctNames } from './columns.js';
import type { Clause, QueryProblem } from './query.js';

const NEEDS_OVER = new Set([
  'ROW_NUMBER',
  'RANK',
  'DENSE_RANK',
  'PERCENT_RANK',
  'CUME_DIST',
  'NTILE',
  'LAG',
  'LEAD',
]);
/** These are bound like aggregates, but have rules of their own. */
const GROUP_PROPERTY = /^((TUMBLE|HOP|SESSION)_|GROUP(ING|_ID))/;

/** The call as it is written. Undefined for an operator. */
function syntaxOf({ node }: CallScalar): ast.Call | undefined {
  return 'function' in node ? (node as ast.Call) : undefined;
}

/** A built-in aggregate function without OVER. */
export const isPlainAggregate = ({ aggregate, op }: CallScalar): boolean =>
  aggregate === true && isAggregateFunction(op) && !GROUP_PROPERTY.test(op);

export const findAggregate = (value: Scalar): CallScalar | undefined => findCall(value, isPlainAggregate);

/** Whether it is certain that the call does not aggregate. A function that flint does not know may. */
export function isScalarCall(part: CallScalar): boolean {
  const { op } = part;
  if (op === 'UNKNOWN_COLUMN' || op === 'PLACEHOLDER') return false;
  return !syntaxOf(part) || (isKnownFunction(op) && !isAggregateFunction(op) && !NEEDS_OVER.has(op));
}

/** The operands, and the keys of the call's OVER window. */
export function argumentsOf({ operands, over }: CallScalar): readonly Scalar[] {
  return over ? [...operands, ...over.partitionBy, ...over.orderBy.map(({ value }) => value)] : operands;
}

function callProblem(
  part: CallScalar,
  clause: Clause,
  outer: CallScalar | undefined,
): QueryProblem | undefined {
  const syntax = syntaxOf(part);
  if (!syntax) return undefined;
  const name = part.op;
  const keyword = syntax.over ? 'OVER' : syntax.filter ? 'FILTER' : syntax.distinct ? 'DISTINCT' : undefined;
  if (keyword && isScalarCall(part)) return { kind: 'not-an-aggregate', name, keyword };
  if (syntax.over && syntax.filter) return { kind: 'filter-with-over' };
  if (!part.over && !isPlainAggregate(part)) return undefined;
  if (clause === 'WHERE' || clause === 'ON' || clause === 'GROUP BY')
    return { kind: part.over ? 'misplaced-over' : 'misplaced-aggregate', clause };
  // An OVER window runs after GROUP BY, so it can read an aggregate.
  return outer && (part.over || !outer.over) ? { kind: 'nested-aggregate', outer: outer.op } : undefined;
}

function subqueryProblem({ subquery, operands }: CallScalar): QueryProblem | undefined {
  if (!subquery || subquery.form === 'exists') return undefined;
  const { columns } = subquery.rel;
  const expected = subquery.form === 'scalar' ? 1 : operands.length;
  if (columns.length === expected || columns.some(({ wildcard }) => wildcard)) return undefined;
  // One value of type ROW can be compared with several values.
  const single = expected === 1 ? operands[0] : columns.length === 1 ? columns[0] : undefined;
  if (single && (!isKnownType(single.type) || single.type.name === 'ROW')) return undefined;
  return { kind: 'subquery-columns', expected, found: columns.length };
}

/** Checks one expression of a clause, and reports its first mistake. */
export function checkExpression(value: Scalar, clause: Clause, binder: Binder): void {
  const refusal = value.kind === 'call' ? placementProblem(value, clause, undefined) : undefined;
  if (refusal) binder.refuse({ topic: 'query', ...refusal });
}

function placementProblem(
  part: CallScalar,
  clause: Clause,
  outer: CallScalar | undefined,
): (QueryProblem & { readonly at: Span }) | undefined {
  const problem = subqueryProblem(part) ?? callProblem(part, clause, outer);
  if (problem) return { ...problem, at: part.node };
  const enclosing = part.over || isPlainAggregate(part) ? part : outer;
  for (const operand of argumentsOf(part)) {
    // ARRAY(SELECT …) and its kin take a whole table.
    if (operand.kind !== 'call' || (operand.subquery && /^(ARRAY|MAP|MULTISET|CURSOR)$/.test(part.op)))
      continue;
    const found = placementProblem(operand, clause, enclosing);
    if (found) return found;
  }
  return undefined;
}

/** Flink checks this only for a whole select item with no alias. Elsewhere, a query that groups runs it as an aggregate. */
export function checkOverMissing(select: ast.Select, items: readonly Scalar[], binder: Binder): void {
  const lacksOver = (part: CallScalar): boolean =>
    !part.over &&
    NEEDS_OVER.has(part.op) &&
    syntaxOf(part)?.name.parts.length === 1 &&
    isKnownFunction(part.op);
  const mayAggregate = (part: CallScalar): boolean => !part.over && !isScalarCall(part) && !lacksOver(part);
  for (const item of items) {
    const part = findCall(item, lacksOver);
    if (!part) continue;
    const isBare = select.items.some(
      (each) => each.kind === 'select-item' && !each.alias && each.expression === part.node,
    );
    const mayGroup =
      select.incomplete ||
      (select.groupBy ?? select.having ?? items.some((each) => findCall(each, mayAggregate)));
    if (isBare || !mayGroup)
      binder.refuse({ topic: 'query', kind: 'over-missing', at: part.node, name: part.op });
  }
}

export function checkQualify(condition: Scalar, at: Span, binder: Binder): void {
  const mayUseWindow = findCall(condition, (part) => part.over !== undefined || !isScalarCall(part));
  if (!mayUseWindow) binder.refuse({ topic: 'query', kind: 'qualify-without-over', at });
}

/** Checks the WINDOW clause, and the names after OVER in the select list. */
export function checkWindowNames(select: ast.Select, items: readonly Scalar[], binder: Binder): void {
  const names = select.windows.map(({ name }) => name);
  checkDistinctNames(names, 'window', binder);
  if (select.incomplete || names.some(({ templated }) => templated)) return;
  const baseOf = (part: CallScalar): ast.Identifier | undefined => part.over && syntaxOf(part)?.over?.base;
  const isUnknown = (part: CallScalar): boolean => {
    const base = baseOf(part);
    return base !== undefined && !base.templated && !names.some(({ text }) => text === base.text);
  };
  for (const item of items) {
    const user = findCall(item, isUnknown);
    const name = user && baseOf(user);
    if (!name) continue;
    const declared = names.map(({ text }) => text);
    binder.refuse({ topic: 'query', kind: 'unknown-window', at: name, name, declared });
  }
}
