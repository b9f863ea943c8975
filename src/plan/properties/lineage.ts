import { columnSet } from '../logical/build.js';
import type { Computed } from '../logical/rel.js';
import { inputOf, type Operator, type Source } from '../operator.js';
import { reference, type Column, type Scalar } from '../scalar/scalar.js';

/** A value in terms of an operator's output. */
export interface ValueAt {
  readonly value: Scalar;
  readonly operator: Operator;
}

const itemIndexes = new WeakMap<Operator, ReadonlyMap<Column, Scalar>>();

function itemsOf(operator: Operator): readonly Computed[] {
  if (operator.kind === 'calc') return operator.items;
  if (operator.kind === 'match-recognize') return operator.partitionBy;
  return 'groupKeys' in operator ? [...operator.groupKeys, ...operator.calls] : [];
}

/** What a column of `operator` is made of, one step down: one value, one for each branch of a union, or none. */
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
  const holder = operator.inputs.find((input) => columnSet(input).has(column));
  return holder ? [{ value: reference(column), operator: holder }] : [];
}

/** The table and column whose values a column carries unchanged. */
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
