// What each kind of operator writes into a checkpoint. The small constants are those of Flink's serializers.
import { walk, type Node } from '../../syntax/walk.js';
import { columnSet } from '../logical/build.js';
import { sourcesUnder, unhandledKind, type Join, type Operator, type OperatorState } from '../operator.js';
import { isUpdating } from '../properties/changelog/change-kinds.js';
import { keepsEveryRow } from '../properties/changelog/monotonicity.js';
import { isSubset } from '../properties/keys.js';
import { describeCall } from '../properties/state/contents.js';
import { constantNumber, intervalMillis } from '../scalar/intervals.js';
import { reference, type CallScalar, type Scalar } from '../scalar/scalar.js';
import type { EstimateContext } from './context.js';
import { keyCountOf, partitionKeysOf, rowsPerKey, windowTimingOf, withoutCopies } from './flow.js';
import { distinctRowCount, minCount, scaleCount, type Flow, type RowCount } from './row-count.js';
import { distinctCountOf } from './distinct-count.js';
import { bytesOfRows, FIELD_BYTES, rowBytes, widthOf } from './row-size.js';

/** One kind of state entry: how many there are, and how large each is. */
export interface StateEntry {
  readonly unit: 'key' | 'row' | 'value';
  readonly count: RowCount;
  readonly bytes: number;
  /** How long an entry is kept, if something other than a TTL removes it. */
  readonly seconds?: number;
}

/** One input of an operator. */
export interface StateInput {
  readonly state: OperatorState;
  readonly position: number;
  readonly flow: Flow;
  readonly context: EstimateContext;
}

const NAMESPACE_BYTES = 1;
const WINDOW_BYTES = 8;
const TIME_BYTES = 8;
const COUNT_BYTES = 4;
const FLAG_BYTES = 1;

/** The state entries for one input of an operator. Undefined if their size does not follow from a rate. */
export function stateEntriesOf(operator: Operator, side: StateInput): StateEntry[] | undefined {
  switch (operator.kind) {
    case 'regular-join':
    case 'interval-join':
    case 'window-join':
    case 'temporal-join':
    case 'lookup-join':
    case 'delta-join':
    case 'multi-join':
      return joinEntries(operator, side);
    case 'group-aggregate':
      return accumulators(partitionKeysOf(operator), operator.calls, side);
    case 'over-aggregate': {
      const { frame, preceding, partitionBy } = operator.over;
      const length = constantNumber(preceding);
      if (operator.orderedByTime === false) return [keyEntries(partitionBy, side), rowEntries(side)];
      if (frame === 'unbounded') return accumulators(partitionBy, operator.calls, side);
      if (length === undefined) return undefined;
      if (frame === 'rows') return rowsOfEachKey(partitionBy, length + 1, side);
      return keptFor(length / 1000 + watermarkDelayOf(operator), [
        keyEntries(partitionBy, side),
        rowEntries(side),
      ]);
    }
    case 'deduplicate':
    case 'top-n':
      return rowsOfEachKey(
        operator.partitionBy,
        keepsEveryRow(operator) ? Infinity : rowsPerKey(operator),
        side,
      );
    case 'window-aggregate':
    case 'window-deduplicate':
    case 'window-top-n':
    case 'window-table-function':
      return windowEntries(operator, side);
    case 'changelog-normalize':
    case 'sink-materializer': {
      const key = rowBytes(operator.keyNames.map(() => FIELD_BYTES));
      return [rowEntries(side, key + NAMESPACE_BYTES)];
    }
    case 'match-recognize': {
      const { within } = operator.syntax;
      const millis = within && firstInterval(within);
      side.context.assume('worst-case', 'that every row starts a partial match');
      return millis && millis > 0
        ? keptFor(millis / 1000 + watermarkDelayOf(operator), [rowEntries(side)])
        : undefined;
    }
    case 'sort':
      return operator.orderedByTime === false
        ? [rowEntries(side)]
        : keptFor(watermarkDelayOf(operator), [rowEntries(side)]);
    case 'source':
    case 'values':
    case 'calc':
    case 'union':
    case 'correlate':
    case 'table-function':
    case 'limit':
    case 'sink':
      return undefined;
    default:
      return unhandledKind(operator);
  }
}

function keptFor(seconds: number, entries: readonly StateEntry[]): StateEntry[] {
  return entries.map((entry) => ({ ...entry, seconds }));
}

function keyBytes(keys: readonly Scalar[], { state, context }: StateInput): number {
  return NAMESPACE_BYTES + rowBytes(keys.map((key) => widthOf(key, state.input, context)));
}

function keyEntries(keys: readonly Scalar[], side: StateInput, more = COUNT_BYTES): StateEntry {
  return {
    unit: 'key',
    count: keyCountOf(keys, side.state.input, side.flow, side.context),
    bytes: keyBytes(keys, side) + more,
  };
}

/** A join keeps all rows regardless of the number of keys, so an unknown key count is not a worst-case assumption. */
function joinKeyEntries(keys: readonly Scalar[], side: StateInput, more = COUNT_BYTES): StateEntry {
  const entries = distinctRowCount(side.flow, distinctCountOf(keys, side.state.input, side.context));
  return { unit: 'key', count: entries, bytes: keyBytes(keys, side) + more };
}

function rowEntries({ state, flow, context }: StateInput, more = FLAG_BYTES + COUNT_BYTES): StateEntry {
  return { unit: 'row', count: flow.rows, bytes: bytesOfRows(state.input, context) + more };
}

function rowsOfEachKey(keys: readonly Scalar[], most: number, side: StateInput): StateEntry[] {
  const [ofKeys, ofRows] = [keyEntries(keys, side), rowEntries(side)];
  if (most === Infinity) return [ofKeys, ofRows];
  return [ofKeys, { ...ofRows, count: minCount(scaleCount(ofKeys.count, most), ofRows.count) }];
}

function joinEntries(join: Join, side: StateInput): StateEntry[] | undefined {
  const { position, state } = side;
  // The keys of a multi-way join are those of its last pair of inputs.
  const columns = join.keys
    .map(({ left, right }) => (position < join.inputs.length - 1 ? left : right))
    .filter((column) => columnSet(state.input).has(column));
  const keys = columns.map((column) => reference(column));
  switch (join.kind) {
    case 'interval-join': {
      const { lower, upper } = join.interval?.kind === 'interval' ? join.interval : {};
      if (lower === undefined || upper === undefined) return undefined;
      // A row waits for the latest row of the other side that it can match.
      const seconds = Math.max(0, (position === 0 ? -lower : upper) / 1000 + watermarkDelayOf(join));
      // Besides its rows, each key has a timer and an entry that records the timer's time.
      const ofKeys = joinKeyEntries(keys, side, COUNT_BYTES + 2 * (keyBytes(keys, side) + TIME_BYTES));
      return keptFor(seconds, [ofKeys, rowEntries(side, TIME_BYTES + COUNT_BYTES + 2 * FLAG_BYTES)]);
    }
    case 'window-join': {
      const window = windowTimingOf(join);
      return (
        window &&
        keptFor(window.size + watermarkDelayOf(join), [joinKeyEntries(keys, side), rowEntries(side)])
      );
    }
    case 'temporal-join':
      return position === 0
        ? keptFor(watermarkDelayOf(join), [joinKeyEntries(keys, side), rowEntries(side)])
        : rowsOfEachKey(keys, 1, side);
    case 'lookup-join':
    case 'delta-join':
      return undefined;
    case 'regular-join':
    case 'multi-join': {
      // Rows with a unique key are stored in a map by that key, unless the join key already contains it.
      const unique = state.input.upsertKeys.keys;
      if (unique.some((key) => isSubset(key, new Set(columns))))
        return [rowEntries(side, keyBytes(keys, side))];
      const uniqueKeyBytes =
        unique[0] &&
        keyBytes(
          Array.from(unique[0], (column) => reference(column)),
          side,
        );
      return [joinKeyEntries(keys, side), rowEntries(side, uniqueKeyBytes)];
    }
    default:
      return join.kind satisfies never;
  }
}

function windowEntries(operator: Operator, { flow, ...rest }: StateInput): StateEntry[] | undefined {
  const window = windowTimingOf(operator);
  if (!window) return undefined;
  const keys = partitionKeysOf(operator);
  const seconds = window.size + watermarkDelayOf(operator);
  if (operator.kind === 'window-table-function') return keptFor(seconds, [rowEntries({ ...rest, flow })]);
  const side = { ...rest, flow: withoutCopies(flow) };
  const timer = keyBytes(keys, side) + 2 * WINDOW_BYTES + TIME_BYTES;
  const [ofKeys, ...others] =
    operator.kind === 'window-aggregate'
      ? accumulators(keys, operator.calls, side)
      : rowsOfEachKey(keys, rowsPerKey(operator), side);
  const entries = ofKeys ? [{ ...ofKeys, bytes: ofKeys.bytes + timer }, ...others] : [];
  if (operator.kind !== 'window-aggregate' || operator.spec?.type !== 'HOP') return keptFor(seconds, entries);
  // Hopping windows share slices, and a key has an accumulator in each slice that it occurs in.
  const slices = seconds / window.step;
  return keptFor(
    window.step,
    entries.map((entry) => ({ ...entry, bytes: entry.bytes * slices })),
  );
}

function accumulators(
  keys: readonly Scalar[],
  calls: readonly { value: CallScalar }[],
  side: StateInput,
): StateEntry[] {
  const { input } = side.state;
  const retracts = isUpdating(input);
  const fields = calls.flatMap(({ value }) => accumulatorFields(value, retracts, side));
  const collected = calls.filter(({ value }) => collectsValues(value, retracts));
  // With an updating input, the accumulator also counts the rows per key.
  const accumulator = rowBytes(retracts ? [...fields, FIELD_BYTES] : fields);
  const ofKeys = keyEntries(
    keys,
    side,
    accumulator + collected.length * (keyBytes(keys, side) + COUNT_BYTES),
  );
  return [ofKeys, ...collected.map(({ value }) => collectedValues(value, keys, side))];
}

function accumulatorFields(
  { op, operands: [operand] }: CallScalar,
  retracts: boolean,
  { state, context }: StateInput,
): number[] {
  if (op === 'COUNT' || !operand) return [FIELD_BYTES];
  if (!/^(SUM|AVG|STDDEV|VAR)/.test(op)) return [widthOf(operand, state.input, context)];
  // A sum of decimals has the highest precision, which does not fit into a field.
  const total = operand.type.name === 'DECIMAL' ? FIELD_BYTES + 16 : FIELD_BYTES;
  return op.startsWith('SUM') && !retracts ? [total] : [total, FIELD_BYTES];
}

const LISTING = ['LISTAGG', 'ARRAY_AGG', 'JSON_ARRAYAGG'];

function collectsValues({ op, detail }: CallScalar, retracts: boolean): boolean {
  const isExtreme = ['MIN', 'MAX', 'FIRST_VALUE', 'LAST_VALUE'].includes(op);
  return isExtreme
    ? retracts
    : detail?.includes('DISTINCT') === true || [...LISTING, 'COLLECT', 'JSON_OBJECTAGG'].includes(op);
}

function collectedValues(
  call: CallScalar,
  keys: readonly Scalar[],
  { state: { input }, flow, context }: StateInput,
): StateEntry {
  const values = call.operands.slice(0, 1);
  const bytes = values.reduce((sum, value) => sum + widthOf(value, input, context), FLAG_BYTES + FIELD_BYTES);
  const ofEachRow: StateEntry = { unit: 'value', count: flow.rows, bytes };
  if (LISTING.includes(call.op) && !call.detail) return ofEachRow;
  // The configured `keys` of a table counts its groups, not the distinct values within a group.
  const { factors } = context.collect(() => distinctCountOf(values, input, context)).value;
  if ([...factors].every(([cause, count]) => typeof cause === 'string' && count < Infinity))
    return {
      ...ofEachRow,
      count: distinctRowCount(flow, distinctCountOf([...keys, ...values], input, context)),
    };
  context.assume('worst-case', `a new value for ${describeCall(call)} in every row`);
  return ofEachRow;
}

/** How many seconds the watermark lags behind the rows. */
function watermarkDelayOf(operator: Operator): number {
  const delays = sourcesUnder(operator).map(
    ({ table }) => (table?.watermark && firstInterval(table.watermark.expression)) ?? 0,
  );
  return Math.max(0, ...delays) / 1000;
}

function firstInterval(root: Node): number | undefined {
  let millis: number | undefined;
  walk(root, (node) => {
    if (node.kind === 'interval') millis ??= intervalMillis(node);
  });
  return millis;
}
