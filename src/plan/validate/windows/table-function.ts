// The arguments of a window table function.
import type * as ast from '../../../syntax/ast.js';
import type { Binder } from '../../bind/binder.js';
import type { Scalar } from '../../scalar/scalar.js';
import { describeType, isKnownType, isTimestamp, withNullability } from '../../scalar/types.js';
import { intervalCountOf, isNotInterval, refusedLength, refusedOffset, refusedStep } from './intervals.js';
import { windowRefusal, type WindowRefusal } from './refusal.js';
import { writtenAs } from '../written-as.js';

const INTERVAL_PARAMETERS: Readonly<Record<string, readonly string[]>> = {
  TUMBLE: ['SIZE', 'OFFSET'],
  HOP: ['SLIDE', 'SIZE', 'OFFSET'],
  CUMULATE: ['STEP', 'SIZE', 'OFFSET'],
  SESSION: ['GAP'],
};

export function validateWindowFunction(
  call: ast.Call,
  time: Scalar | undefined,
  intervals: readonly Scalar[],
  binder: Binder,
): void {
  // A template may stand for any number of arguments.
  if (call.arguments.some(({ value }) => value.kind === 'placeholder')) return;
  const name = call.function;
  const refusal =
    refusedArguments(call) ??
    refusedTime(name, time) ??
    refusedIntervals(name, intervals) ??
    (binder.target.since('2.1') ? refusedOffset(name, intervals) : undefined);
  if (refusal) binder.refuse(refusal);
  else if (name === 'SESSION' && !binder.target.since('1.19'))
    binder.refuse({ ...windowRefusal('session-release', name, call.name), apacheOnly: true });
}

/** For a table function with no table argument. */
export function validateMissingTable({ function: name, arguments: given }: ast.Call, binder: Binder): void {
  const [table, time] = given.map(({ value }) => value);
  if (
    name in INTERVAL_PARAMETERS &&
    table?.kind === 'column' &&
    time?.kind === 'descriptor' &&
    !table.parts.some(({ templated }) => templated)
  )
    binder.refuse(windowRefusal('no-table', name, table));
}

function refusedArguments(call: ast.Call): WindowRefusal | undefined {
  const { function: name, arguments: given } = call;
  const parameters = ['DATA', 'TIMECOL', ...(INTERVAL_PARAMETERS[name] ?? [])];
  const names = given.flatMap((argument) => argument.name ?? []);
  if (names.length > 0 && names.length < given.length)
    return windowRefusal('mixed-arguments', name, call.name);
  const unknown = names.find(({ text, templated }) => !templated && !parameters.includes(text));
  if (unknown) return { topic: 'window', problem: 'parameter-name', name, at: unknown, parameters };
  const table = given[0]?.value;
  const time = (given.find((argument) => argument.name?.text === 'TIMECOL') ?? given[1])?.value;
  if (time?.kind === 'column') return windowRefusal('no-descriptor', name, time);
  const fits = given.length >= 2 + intervalCountOf(name) && given.length <= parameters.length;
  if (!fits || time?.kind !== 'descriptor' || table?.kind === 'descriptor')
    return windowRefusal('signature', name, call.name);
  if (table?.kind !== 'table-argument') return undefined;
  if (table.partitionBy[0] && name !== 'SESSION')
    return windowRefusal('partition-by', name, table.partitionBy[0]);
  return table.orderBy[0] && windowRefusal('order-by', name, table.orderBy[0]);
}

function refusedTime(name: string, time: Scalar | undefined): WindowRefusal | undefined {
  if (!time || !isKnownType(time.type) || isTimestamp(time.type)) return undefined;
  const type = describeType(withNullability(time.type, true));
  return { topic: 'window', problem: 'time-type', name, at: time.node, type };
}

function refusedIntervals(name: string, intervals: readonly Scalar[]): WindowRefusal | undefined {
  const other = intervals.find(isNotInterval);
  if (other) return windowRefusal('not-interval', name, other.node);
  const computed = intervals.find(
    (value) =>
      isKnownType(value.type) && (value.kind === 'call' || writtenAs('operation', value) !== undefined),
  );
  if (computed) return windowRefusal('not-constant', name, computed.node);
  return refusedLength(name, intervals) ?? (name === 'CUMULATE' ? refusedStep(name, intervals) : undefined);
}
