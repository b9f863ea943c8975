// GROUP BY TUMBLE(…), HOP(…) or SESSION(…), and auxiliary functions such as TUMBLE_END.
import type * as ast from '../../../syntax/ast.js';
import type { Binder } from '../../bind/binder.js';
import {
  containsPlaceholder,
  columnsOf,
  findCall,
  type CallScalar,
  type Scalar,
} from '../../scalar/scalar.js';
import { describeType, isKnownType, isTimestamp, withNullability } from '../../scalar/types.js';
import { intervalCountOf, isIntervalType, isNotInterval } from './intervals.js';
import { windowRefusal, type WindowRefusal } from './refusal.js';
import { writtenAs } from '../written-as.js';

const WINDOW = new Set(['TUMBLE', 'HOP', 'SESSION', 'CUMULATE']);
const AUXILIARY = /^(TUMBLE|HOP|SESSION)_(START|END|ROWTIME|PROCTIME)$/;

export const isAuxiliary = ({ op }: CallScalar): boolean => op.includes('_') && AUXILIARY.test(op);
const isWindow = (value: Scalar): value is CallScalar => value.kind === 'call' && WINDOW.has(value.op);

/** `values` are the expressions that the SELECT computes after it has grouped by `keys`. */
export function validateGroupWindows(
  select: ast.Select,
  keys: readonly Scalar[],
  values: readonly Scalar[],
  binder: Binder,
): void {
  if (select.incomplete || keys.some(containsPlaceholder)) return;
  const [window, second] = keys.filter(isWindow);
  const inKey = keys.map((key) => findCall(key, isAuxiliary)).find(Boolean);
  let refusal = window && refusedWindowCall(window);
  if (second) refusal ??= windowRefusal('two-windows', second.op, second.node);
  if (inKey) refusal ??= windowRefusal('misplaced', inKey.op, inKey.node);
  if (
    window &&
    select.groupBy?.items.some((item) => item.kind === 'grouping-sets' && item.expressions.length > 0)
  )
    refusal ??= windowRefusal('grouping-sets', window.op, window.node);
  if (refusal) return binder.refuse(refusal);

  const visit = (value: Scalar, inAggregate: boolean): void => {
    if (value.kind !== 'call') return;
    if (WINDOW.has(value.op)) refusal ??= windowRefusal('outside-group-by', value.op, value.node);
    else if (!isAuxiliary(value))
      for (const operand of value.operands) visit(operand, inAggregate || value.aggregate === true);
    else if (inAggregate) refusal ??= windowRefusal('misplaced', value.op, value.node);
    else refusal ??= refusedAuxiliary(value, window);
  };
  for (const value of values) visit(value, false);
  if (refusal) binder.refuse(refusal);
}

function refusedWindowCall({ op: name, operands, node }: CallScalar): WindowRefusal | undefined {
  if (name === 'CUMULATE') return windowRefusal('not-group-window', name, node);
  const [time, ...intervals] = operands;
  // Alibaba's platform has further forms, such as windows with an offset.
  if (!time || intervals.length !== intervalCountOf(name))
    return { ...windowRefusal('group-signature', name, node), apacheOnly: true };
  if (isKnownType(time.type) && !isTimestamp(time.type) && time.type.name !== 'DATE') {
    const type = describeType(withNullability(time.type, true));
    return { topic: 'window', problem: 'time-type', name, at: time.node, type };
  }
  const other = intervals.find(isNotInterval);
  if (other) return windowRefusal('not-interval', name, other.node);
  const variable = intervals.find((value) => isIntervalType(value.type) && columnsOf(value).size > 0);
  return variable && windowRefusal('not-constant', name, variable.node);
}

function refusedAuxiliary(call: CallScalar, window: CallScalar | undefined): WindowRefusal | undefined {
  const { op: name, operands, node } = call;
  if (!window) return windowRefusal('no-group-window', name, node);
  if (containsPlaceholder(call)) return undefined;
  const matches =
    name.startsWith(window.op) &&
    operands.length === window.operands.length &&
    operands.every((operand, i) => mayBeSame(operand, window.operands[i] ?? operand));
  return matches
    ? undefined
    : { topic: 'window', problem: 'other-arguments', name, at: node, window: window.node };
}

/** Flink compares the syntax, so '60' SECOND is not '1' MINUTE. */
function mayBeSame(a: Scalar, b: Scalar): boolean {
  if (a.kind === 'column' && b.kind === 'column') return a.column === b.column;
  if (a.kind === 'literal' && b.kind === 'literal')
    return (
      a.value === undefined || b.value === undefined || (a.value === b.value && amountOf(a) === amountOf(b))
    );
  return a.kind === b.kind || !isKnownType(a.type) || !isKnownType(b.type);
}

const amountOf = (value: Scalar): string | undefined => writtenAs('interval', value)?.value;
