// UNNEST, and table functions that are called for each row.
import type * as ast from '../../../syntax/ast.js';
import type { Binder } from '../../bind/binder.js';
import type { Scalar } from '../../scalar/scalar.js';
import { describeType, isNumber, isString, isTimestamp, withNullability } from '../../scalar/types.js';
import { operationRefusal } from './refusal.js';

export function validateUnnest(item: ast.Unnest, operands: readonly Scalar[], binder: Binder): void {
  const scalar = operands.find(({ type }) => isString(type) || isNumber(type) || isTimestamp(type));
  if (scalar)
    binder.refuse(
      operationRefusal('unnest-type', scalar.node, describeType(withNullability(scalar.type, true))),
    );
  else if (item.operands[1]) binder.refuse(operationRefusal('unnest-several', item.operands[1]));
}

export function validateCorrelateJoin({ type, keywords, right, on }: ast.Join, binder: Binder): void {
  if ((type === 'right' || type === 'full') && right.kind === 'unnest')
    binder.refuse(operationRefusal('correlate-join-type', keywords, type.toUpperCase()));
  if (type !== 'left' || right.kind !== 'table-function' || !on) return;
  if (right.call.arguments.some(({ value }) => value.kind === 'descriptor')) return;
  let condition = on;
  while (condition.kind === 'parenthesized') condition = condition.operand;
  if (condition.kind !== 'placeholder' && !(condition.kind === 'literal' && condition.value === 'TRUE'))
    binder.refuse(operationRefusal('correlate-condition', on));
}
