// The limits of OVER windows in streaming mode.
import { constantEqualities } from '../../logical/constants.js';
import { inputOf, type Operator } from '../../operator.js';
import { isUpdating } from '../../properties/changelog/change-kinds.js';
import { inputValuesOf } from '../../properties/lineage.js';
import {
  containsPlaceholder,
  digestOf,
  findCall,
  type CallScalar,
  type OrderKey,
  type Scalar,
} from '../../scalar/scalar.js';
import { describeType, familyOf, isNumber, isString, type SqlType } from '../../scalar/types.js';
import type { ValidationContext } from '../operators.js';
import { missingTimeOf } from '../time-origin.js';
import { refusedFrame } from './over-clause.js';
import { rankFilterOf } from './rank-filter.js';
import { operationRefusal, type OperationRefusal } from './refusal.js';

export type Over = Extract<Operator, { kind: 'over-aggregate' }>;

const BATCH_ONLY = new Set(['LEAD', 'NTILE', 'CUME_DIST', 'PERCENT_RANK', 'APPROX_COUNT_DISTINCT']);

export function refusedBatchOnlyCall(
  calls: readonly { readonly value: CallScalar }[],
): OperationRefusal | undefined {
  const call = calls.find(({ value }) => BATCH_ONLY.has(value.op))?.value;
  const isApproximate = call?.op === 'APPROX_COUNT_DISTINCT';
  return (
    call &&
    operationRefusal(isApproximate ? 'approximate-in-streaming' : 'batch-only-function', call.node, call.op)
  );
}

export function refusedOver(
  operator: Over,
  operators: readonly Operator[],
  context: ValidationContext,
): OperationRefusal | undefined {
  if (operator.over.incomplete || refusedFrame(operator.over, context.target)) return undefined;
  const filter = rankFilterOf(operator, operators, context);
  if (filter === 'may-limit') return undefined;
  const name = operator.calls[0]?.value.op;
  if (typeof filter === 'object') return operationRefusal('rank-no-end', filter.node, name);
  const refusal =
    refusedWindows(operator) ??
    refusedBatchOnlyCall(operator.calls) ??
    refusedOrder(operator, context) ??
    refusedLagDefault(operator);
  // The window of a rank function is usually meant for a Top-N, which has none of these limits.
  return refusal && filter === 'none' && refusal.problem !== 'several-windows'
    ? operationRefusal('rank-no-filter', operator.node, name)
    : refusal;
}

/** Flink does not convert the default, not even from INT to BIGINT. */
function refusedLagDefault({ calls }: Over): OperationRefusal | undefined {
  const isChecked = (type: SqlType): boolean => isNumber(type) || isString(type);
  for (const { value: call } of calls) {
    const [value, , fallback] = call.op === 'LAG' ? call.operands : [];
    if (!value || !fallback || ![value.type, fallback.type].every(isChecked)) continue;
    const isSame = isString(value.type)
      ? familyOf(fallback.type) === 'string'
      : value.type.name === fallback.type.name;
    if (!isSame)
      return operationRefusal('lag-default', call.node, describeType({ ...value.type, nullable: true }));
  }
  return undefined;
}

function refusedOrder(operator: Over, { target }: ValidationContext): OperationRefusal | undefined {
  const { over } = operator;
  const input = inputOf(operator);
  // Such an input is already refused for its updates.
  if (isUpdating(input) && (over.orderBy.length === 0 || !target.since('2.0'))) return undefined;
  if (over.orderBy.some(({ value }) => containsPlaceholder(value))) return undefined;
  const [key, second] = effectiveOrder(over.orderBy, input);
  if (!key) return operationRefusal('over-no-order', over.node);
  if (second) return operationRefusal('over-several-keys', second.value.node);
  if (key.descending) return operationRefusal('over-descending', key.value.node);
  const frame = operator.calls
    .map(({ value }) => value.over?.frameSyntax)
    .find((each) => each && (each.from !== 'preceding' || each.to !== 'current'));
  if (frame) return operationRefusal('over-frame', frame);
  if (target.since('2.0') && over.frame === 'unbounded') return undefined;
  const missing = missingTimeOf(key.value, input);
  const clause = target.since('2.0') ? 'bounded-over' : 'over';
  return (
    missing && {
      topic: 'operation',
      problem: 'not-time-attribute',
      at: key.value.node,
      clause,
      missing,
      apacheOnly: true,
    }
  );
}

/** Flink drops constant and repeated keys. */
function effectiveOrder(keys: readonly OrderKey[], input: Operator): OrderKey[] {
  return keys.filter(
    ({ value }, i) =>
      !isConstant(value, input) && keys.findIndex((key) => digestOf(key.value) === digestOf(value)) === i,
  );
}

function isConstant(value: Scalar, operator: Operator): boolean {
  if (value.kind !== 'column') return value.kind === 'literal';
  const isPinned =
    value.type.nullable === false &&
    operator.kind === 'calc' &&
    operator.conditions.flatMap(constantEqualities).some(([column]) => column === value.column);
  const [step, other] = inputValuesOf(operator, value.column);
  return isPinned || (step !== undefined && !other && isConstant(step.value, step.operator));
}

/** All OVER calls of one SELECT that the job uses must have the same window. */
export function refusedWindows(operator: Operator): OperationRefusal | undefined {
  let below = inputOf(operator);
  while (below.kind === 'calc') below = inputOf(below);
  const own = operator.kind === 'over-aggregate' ? operator.calls.map(({ value }) => value) : [];
  const sibling =
    below.kind === 'over-aggregate' && below.over.siblings?.find(({ node }) => node === operator.node);
  const calls =
    sibling && below.kind === 'over-aggregate'
      ? [...below.calls.map(({ value }) => value), ...(own.length > 0 ? own : [sibling])]
      : own;
  if (calls.length < 2) return undefined;
  const windows = calls.map((call) => overWindowDigest(call, inputOf(operator)));
  const [first] = calls;
  const other = calls[windows.findIndex((window) => window !== windows[0])];
  if (!first?.over || !other?.over || windows.includes(undefined)) return undefined;
  return {
    topic: 'operation',
    problem: 'several-windows',
    at: other.over.node,
    other: first.over.node,
    apacheOnly: true,
  };
}

/** A string that is equal for the calls that Flink computes together. Undefined if that is unknown. */
function overWindowDigest({ op, over }: CallScalar, input: Operator): string | undefined {
  if (!over || over.incomplete) return undefined;
  const { partitionBy, orderBy, preceding, frameSyntax } = over;
  const values = [...partitionBy, ...orderBy.map(({ value }) => value), ...(preceding ? [preceding] : [])];
  if (values.some((value) => findCall(value, ({ op }) => op === 'PLACEHOLDER' || op === 'UNKNOWN_COLUMN')))
    return undefined;
  const keys = new Set(partitionBy.filter((key) => !isConstant(key, input)).map(digestOf));
  const order = effectiveOrder(orderBy, input).map(
    ({ value, descending }) => digestOf(value) + (descending ? '-' : '+'),
  );
  const unit = frameSyntax?.unit ?? (op === 'ROW_NUMBER' ? 'ROWS' : 'RANGE');
  return [[...keys].sort(), order, unit, preceding && digestOf(preceding)].join('/');
}
