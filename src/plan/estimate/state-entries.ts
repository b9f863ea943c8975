// What each kind of operator writes into a checkpoint. The small constants are those of Flink's serializers.
import { walk, type Node } from '../../syntax/walk.js';
import { columnSet } from '../logical/build.js';
import { isJoin, sourcesUnder, type Join, type Operator, type OperatorState } from '../operator.js';
import { isUpdating } from '../properties/changelog/change-kinds.js';
import { isSubset } from '../properties/keys.js';
import { constantNumber, intervalMillis } from '../scalar/intervals.js';
import { reference, type CallScalar, type Scalar } from '../scalar/scalar.js';
import type { EstimateContext } from './context.js';
import { keyCountOf, partitionKeysOf, rowsPerKey, windowTimingOf, withoutCopies } from './flow.js';
import { distinctRowCount, minCount, scaleCount, type Flow, type RowCount } from './row-count.js';
import { distinctCountOf } from './distinct-count.js';
import { bytesOfRows, FIELD_BYTES, rowBytes, widthOf } from './row-size.js';

/** Entries of one size. */
export interface StateEntry {
  readonly unit: 'key' | 'row' | 'value';
  readonly count: RowCount;
  readonly bytes: number;
  /** How long an entry stays, where more than a TTL limits that. */
  readonly seconds?: number;
}

/** One input of an operator. */
export interface StateInput {
  readonly store: OperatorState;
  readonly position: number;
  readonly flow: Flow;
  readonly basis: EstimateContext;
}

const NAMESPACE_BYTES = 1;
const WINDOW_BYTES = 8;
const TIME_BYTES = 8;
const COUNT_BYTES = 4;
const FLAG_BYTES = 1;

/** Undefined where the size does not follow from a rate. */
export function stateEntriesOf(operator: Operator, side: StateInput): StateEntry[] | undefined {
  if (isJoin(operator)) return joinEntries(operator, side);
  switch (operator.kind) {
    case 'group-aggregate':
      return accumulators(partitionKeysOf(operator), operator.calls, side);
    case 'over-aggregate': {
      const { frame, reach, partitionBy } = operator.over;
      const length = constantNumber(reach);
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
        isUpdating(side.store.input) ? Infinity : rowsPerKey(operator),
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
      side.basis.assume('worst-case', 'a partial match that starts at each row');
      return millis ? keptFor(millis / 1000 + watermarkDelayOf(operator), [rowEntries(side)]) : undefined;
    }
    case 'sort':
      return operator.orderedByTime === false
        ? [rowEntries(side)]
        : keptFor(watermarkDelayOf(operator), [rowEntries(side)]);
    default:
      return undefined;
  }
}

function keptFor(seconds: number, holdings: readonly StateEntry[]): StateEntry[] {
  return holdings.map((holding) => ({ ...holding, seconds }));
}

function keyBytes(keys: readonly Scalar[], { store, basis }: StateInput): number {
  return NAMESPACE_BYTES + rowBytes(keys.map((key) => widthOf(key, store.input, basis)));
}

function keyEntries(keys: readonly Scalar[], side: StateInput, more = COUNT_BYTES): StateEntry {
  return {
    unit: 'key',
    count: keyCountOf(keys, side.store.input, side.flow, side.basis),
    bytes: keyBytes(keys, side) + more,
  };
}

/** A join keeps its rows however many keys there are, so not knowing that number makes no worst case. */
function joinKeyEntries(keys: readonly Scalar[], side: StateInput, more = COUNT_BYTES): StateEntry {
  const entries = distinctRowCount(side.flow, distinctCountOf(keys, side.store.input, side.basis));
  return { unit: 'key', count: entries, bytes: keyBytes(keys, side) + more };
}

function rowEntries({ store, flow, basis }: StateInput, more = FLAG_BYTES + COUNT_BYTES): StateEntry {
  return { unit: 'row', count: flow.rows, bytes: bytesOfRows(store.input, basis) + more };
}

function rowsOfEachKey(keys: readonly Scalar[], most: number, side: StateInput): StateEntry[] {
  const [ofKeys, ofRows] = [keyEntries(keys, side), rowEntries(side)];
  if (most === Infinity) return [ofKeys, ofRows];
  return [ofKeys, { ...ofRows, count: minCount(scaleCount(ofKeys.count, most), ofRows.count) }];
}

function joinEntries(join: Join, side: StateInput): StateEntry[] | undefined {
  const { position, store } = side;
  // The keys of a multi-way join are those of its last pair of inputs.
  const columns = join.keys
    .map(({ left, right }) => (position < join.inputs.length - 1 ? left : right))
    .filter((column) => columnSet(store.input).has(column));
  const keys = columns.map((column) => reference(column));
  switch (join.kind) {
    case 'interval-join': {
      const { lower, upper } = join.interval?.kind === 'interval' ? join.interval : {};
      if (lower === undefined || upper === undefined) return undefined;
      // A row waits for the latest row of the other side that it can match.
      const seconds = Math.max(0, (position === 0 ? -lower : upper) / 1000 + watermarkDelayOf(join));
      // Besides its rows, a key has a timer, and a note of that timer.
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
    default: {
      // Rows with a unique key are filed under it, unless the join key holds it already.
      const unique = store.input.upsertKeys.keys;
      if (unique.some((key) => isSubset(key, new Set(columns))))
        return [rowEntries(side, keyBytes(keys, side))];
      const filedUnder =
        unique[0] &&
        keyBytes(
          Array.from(unique[0], (column) => reference(column)),
          side,
        );
      return [joinKeyEntries(keys, side), rowEntries(side, filedUnder)];
    }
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
  const holdings = ofKeys ? [{ ...ofKeys, bytes: ofKeys.bytes + timer }, ...others] : [];
  if (operator.kind !== 'window-aggregate' || operator.spec?.type !== 'HOP')
    return keptFor(seconds, holdings);
  // Hopping windows share slices, and a key has an accumulator in each slice that it occurs in.
  const slices = seconds / window.step;
  return keptFor(
    window.step,
    holdings.map((holding) => ({ ...holding, bytes: holding.bytes * slices })),
  );
}

function accumulators(
  keys: readonly Scalar[],
  calls: readonly { value: CallScalar }[],
  side: StateInput,
): StateEntry[] {
  const { input } = side.store;
  const retracts = isUpdating(input);
  const fields = calls.flatMap(({ value }) => accumulatorFields(value, retracts, side));
  const collected = calls.filter(({ value }) => collectsValues(value, retracts));
  // Over updates, it also counts the rows of each key.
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
  { store, basis }: StateInput,
): number[] {
  if (op === 'COUNT' || !operand) return [FIELD_BYTES];
  if (!/^(SUM|AVG|STDDEV|VAR)/.test(op)) return [widthOf(operand, store.input, basis)];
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
  { store: { input }, flow, basis }: StateInput,
): StateEntry {
  const values = call.operands.slice(0, 1);
  const bytes = values.reduce((sum, value) => sum + widthOf(value, input, basis), FLAG_BYTES + FIELD_BYTES);
  const ofEachRow: StateEntry = { unit: 'value', count: flow.rows, bytes };
  if (LISTING.includes(call.op) && !call.detail) return ofEachRow;
  // A table's `keys` counts what it is grouped by, and says nothing of the values within a group.
  const { factors } = basis.collect(() => distinctCountOf(values, input, basis)).value;
  if ([...factors].every(([cause, count]) => typeof cause === 'string' && count < Infinity))
    return {
      ...ofEachRow,
      count: distinctRowCount(flow, distinctCountOf([...keys, ...values], input, basis)),
    };
  basis.assume('worst-case', `a new value for ${call.op} in each row`);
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
