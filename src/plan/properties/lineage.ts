import { columnSet } from '../logical/build.js';
import type { Computed } from '../logical/rel.js';
import { inputOf, unhandledKind, type Operator, type Source } from '../operator.js';
import { reference, type Column, type Scalar } from '../scalar/scalar.js';

/** A value in terms of an operator's output. */
export interface ValueAt {
  readonly value: Scalar;
  readonly operator: Operator;
}

const itemIndexes = new WeakMap<Operator, ReadonlyMap<Column, Scalar>>();

function itemsOf(operator: Operator): readonly Computed[] {
  switch (operator.kind) {
    case 'calc':
      return operator.items;
    case 'match-recognize':
      return operator.partitionBy;
    case 'group-aggregate':
    case 'window-aggregate':
      return [...operator.groupKeys, ...operator.calls];
    case 'source':
    case 'values':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'window-table-function':
    case 'regular-join':
    case 'interval-join':
    case 'window-join':
    case 'temporal-join':
    case 'lookup-join':
    case 'delta-join':
    case 'multi-join':
    case 'over-aggregate':
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'sort':
    case 'limit':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return [];
    default:
      return unhandledKind(operator);
  }
}

/**
 * The values that a column of `operator` is computed from, in terms of its inputs. There is one per branch of a
 * union, and none if the operator creates the column itself.
 */
export function inputValuesOf(operator: Operator, column: Column): ValueAt[] {
  if (operator.kind === 'union') {
    const position = operator.columns.indexOf(column);
    return operator.inputs.map((input) => ({
      value: reference(input.columns[position] ?? column),
      operator: input,
    }));
  }
  let items = itemIndexes.get(operator);
  if (!items)
    itemIndexes.set(operator, (items = new Map(itemsOf(operator).map((item) => [item.column, item.value]))));
  const value = items.get(column);
  if (value) return [{ value, operator: inputOf(operator) }];
  const owner = operator.inputs.find((input) => columnSet(input).has(column));
  return owner ? [{ value: reference(column), operator: owner }] : [];
}

/** For an aggregate or OVER call that returns one of its input values, such as MAX or LAG: the values that it picks from. */
export function pickedValuesOf(value: Scalar): readonly Scalar[] | undefined {
  if (value.kind !== 'call' || !(value.aggregate || value.over)) return undefined;
  // The second argument is an offset, and the third a default value.
  if (value.op === 'LAG' || value.op === 'LEAD')
    return value.operands.filter((_, index) => index === 0 || index === 2);
  return ['MIN', 'MAX', 'FIRST_VALUE', 'LAST_VALUE'].includes(value.op)
    ? value.operands.slice(0, 1)
    : undefined;
}

/** Like `inputValuesOf`, but also gives the call that computes a column of an OVER aggregate. */
export function definitionsOf(operator: Operator, column: Column): ValueAt[] {
  const call = operator.kind === 'over-aggregate' && operator.calls.find((each) => each.column === column);
  return call ? [{ value: call.value, operator: inputOf(operator) }] : inputValuesOf(operator, column);
}

/** The source column whose values `column` carries unchanged, if there is exactly one. */
export function columnOriginOf(
  operator: Operator,
  column: Column,
): { source: Source; column: Column } | undefined {
  if (operator.kind === 'source') return { source: operator, column };
  const [step, ...others] = inputValuesOf(operator, column);
  return step?.value.kind === 'column' && others.length === 0
    ? columnOriginOf(step.operator, step.value.column)
    : undefined;
}
