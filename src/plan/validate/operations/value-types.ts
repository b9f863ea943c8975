// The types that the validator accepts as keys or arguments, but that an operator cannot handle.
import type { Operator } from '../../operator.js';
import { columnsOf, type CallScalar, type Scalar } from '../../scalar/scalar.js';
import { isInterval } from '../../scalar/types.js';
import { operationRefusal, type OperationRefusal } from './refusal.js';

const COMPOSITE_OR_BINARY = new Set(['ROW', 'MAP', 'MULTISET', 'ARRAY', 'BYTES']);

export function refusedValueType(operator: Operator, batch: boolean): OperationRefusal | undefined {
  const sorted = orderKeysOf(operator).find(isUnorderable);
  if (sorted) return operationRefusal('sort-type', sorted.node, sorted.type.name);
  // A batch job sorts its rows to group them.
  const grouped = batch ? groupKeysOf(operator).find(isUnorderable) : undefined;
  if (grouped) return operationRefusal('batch-key-type', grouped.node, grouped.type.name);
  for (const { value } of 'calls' in operator ? operator.calls : []) {
    const refusal = refusedArgumentType(value, batch);
    if (refusal) return refusal;
  }
  return undefined;
}

const isUnorderable = (key: Scalar): boolean =>
  (key.type.name === 'MAP' || key.type.name === 'MULTISET') && columnsOf(key).size > 0;

function orderKeysOf(operator: Operator): Scalar[] {
  const keys = 'orderBy' in operator ? operator.orderBy : 'over' in operator ? operator.over.orderBy : [];
  return keys.map(({ value }) => value);
}

function groupKeysOf(operator: Operator): readonly Scalar[] {
  if (operator.kind === 'group-aggregate') return operator.groupKeys.map(({ value }) => value);
  return operator.kind === 'over-aggregate' ? operator.over.partitionBy : [];
}

function refusedArgumentType(call: CallScalar, batch: boolean): OperationRefusal | undefined {
  const { op, node, detail } = call;
  const type = call.operands[0]?.type;
  if (!type) return undefined;
  const { name } = type;
  const isPlain = !COMPOSITE_OR_BINARY.has(name);
  switch (op) {
    case 'MIN':
    case 'MAX':
      if (isInterval(type)) return operationRefusal('min-max-type', node, 'INTERVAL');
      return isPlain ? undefined : operationRefusal('min-max-type', node, name);
    case 'SINGLE_VALUE':
      return isPlain ? undefined : operationRefusal('scalar-subquery-type', node, name);
    case 'LAG':
    case 'LEAD':
      return batch && !isPlain ? operationRefusal('lead-lag-type', node, name) : undefined;
    case 'APPROX_COUNT_DISTINCT':
      return batch && (!isPlain || name === 'BOOLEAN')
        ? operationRefusal('approximate-type', node, name)
        : undefined;
    case 'COUNT':
    case 'COLLECT':
    case 'ARRAY_AGG':
      return !batch && detail?.includes('DISTINCT') && /^(ROW|MAP|BYTES)$/.test(name)
        ? operationRefusal('distinct-type', node, name)
        : undefined;
    default:
      return undefined;
  }
}
