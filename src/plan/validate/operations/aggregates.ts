// The aggregate functions that streaming mode supports only in some places.
import { inputOf, type Aggregate } from '../../operator.js';
import { windowRoleOf } from '../../properties/window.js';
import { columnsOf, reference, type Scalar } from '../../scalar/scalar.js';
import { operationRefusal, type OperationRefusal } from './refusal.js';

export function refusedDistinctType(calls: Aggregate['calls']): OperationRefusal | undefined {
  for (const { value } of calls) {
    const type =
      value.op === 'COUNT' && value.detail?.includes('DISTINCT') ? value.operands[0]?.type.name : undefined;
    if (type === 'ROW' || type === 'MAP' || type === 'BYTES')
      return operationRefusal('distinct-type', value.node, type);
  }
  return undefined;
}

/** The validator lets MIN and MAX take any type, but the planner has no implementation for these. */
export function refusedMinMaxType(calls: Aggregate['calls']): OperationRefusal | undefined {
  for (const { value } of calls) {
    const type = value.op === 'MIN' || value.op === 'MAX' ? value.operands[0]?.type.name : undefined;
    if (type === 'ROW' || type === 'MAP' || type === 'ARRAY' || type === 'BYTES')
      return operationRefusal('min-max-type', value.node, type);
  }
  return undefined;
}

/** Windows that overlap or grow merge partial results, which FIRST_VALUE and LAST_VALUE cannot do. */
export function refusedMerge(operator: Aggregate): OperationRefusal | undefined {
  const { spec, calls, groupWindow } = operator;
  if (!spec || spec.type === 'TUMBLE') return undefined;
  const call = calls.find(({ value }) => value.op === 'FIRST_VALUE' || value.op === 'LAST_VALUE')?.value;
  if (!call || !(groupWindow || assignsWindows(operator))) return undefined;
  return operationRefusal('cannot-merge', call.node, call.op);
}

/** Whether the table function becomes part of the aggregation. It does if nothing in between reads the window columns. */
export function assignsWindows(aggregate: Aggregate): boolean {
  let input = inputOf(aggregate);
  const readsWindow = (value: Scalar): boolean =>
    [...columnsOf(value)].some((column) => windowRoleOf(reference(column), input) !== undefined);
  if (aggregate.calls.some(({ value }) => readsWindow(value))) return false;
  while (input.kind === 'calc') {
    const values = [...input.conditions, ...input.items.map(({ value }) => value)];
    input = inputOf(input);
    if (values.some((value) => value.kind === 'call' && readsWindow(value))) return false;
  }
  return input.kind === 'window-table-function';
}
