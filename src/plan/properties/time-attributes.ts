import type { Span } from '../../source/span.js';
import type { Computed, TimeKind } from '../logical/rel.js';
import { isStoredTypeCast } from '../logical/view-schema.js';
import { inputOf, unhandledKind, type Operator, type PhysicalNode } from '../operator.js';
import { columnsOf, findCall, isCall, type Column, type Scalar } from '../scalar/scalar.js';
import { isKnownType, isTimestamp } from '../scalar/types.js';

export type TimeLoss = 'regular-join' | 'temporal-join' | 'aggregate' | 'expression' | 'view';

/** A column with no status was never a time attribute. */
export type TimeStatus =
  | { readonly kind: TimeKind | 'unknown' }
  | { readonly kind: 'lost'; readonly how: TimeLoss; readonly at: Span };

type Times = ReadonlyMap<Column, TimeStatus>;

const NONE: Times = new Map();
const UNKNOWN: TimeStatus = { kind: 'unknown' };

export function isTimeAttribute(status: TimeStatus | undefined): status is { readonly kind: TimeKind } {
  return status?.kind === 'rowtime' || status?.kind === 'proctime';
}

export const mayBeTime = ({ type }: Column): boolean => isTimestamp(type) || !isKnownType(type);

function lost(status: TimeStatus | undefined, how: TimeLoss, at: Span): TimeStatus | undefined {
  return status && status.kind !== 'lost' ? { kind: 'lost', how, at } : status;
}

/** The status of a value that is computed from the output of `input`. */
export function timeStatusOf(
  value: Scalar | undefined,
  input: Pick<Operator, 'times'>,
): TimeStatus | undefined {
  if (value?.kind !== 'call') return value?.kind === 'column' ? input.times.get(value.column) : undefined;
  if (value.op === 'PROCTIME') return { kind: 'proctime' };
  if (value.op === 'PLACEHOLDER') return UNKNOWN;
  const statuses = Array.from(columnsOf(value), (column) => input.times.get(column));
  if (value.op === 'UNKNOWN_COLUMN') {
    return statuses.length === 0 || statuses.some((status) => status?.kind === 'unknown')
      ? UNKNOWN
      : statuses[0];
  }
  if (isKnownType(value.type) && !isTimestamp(value.type)) return undefined;
  const placeholder = findCall(value, ({ op }) => op === 'PLACEHOLDER');
  return placeholder
    ? UNKNOWN
    : lost(
        statuses.find((status) => status && (status.kind !== 'unknown' || isTimestamp(value.type))),
        isStoredTypeCast(value) ? 'view' : 'expression',
        value.node,
      );
}

function timesFrom(entries: Iterable<readonly [Column, TimeStatus | undefined]>): Times {
  const times = new Map<Column, TimeStatus>();
  for (const [column, status] of entries) if (status) times.set(column, status);
  return times;
}

const allLost = (times: Times, how: TimeLoss, at: Span): Times =>
  timesFrom(Array.from(times, ([column, status]) => [column, lost(status, how, at)]));

const ofItems = (items: readonly Computed[], input: Operator): Times =>
  timesFrom(items.map(({ column, value }) => [column, timeStatusOf(value, input)]));

export function timeAttributesOf(operator: PhysicalNode): Times {
  switch (operator.kind) {
    case 'regular-join':
    case 'delta-join':
    case 'multi-join':
      return allLost(
        new Map([...inputOf(operator, 0).times, ...inputOf(operator, 1).times]),
        'regular-join',
        operator.node,
      );
    case 'interval-join':
    case 'window-join':
      return new Map([...inputOf(operator, 0).times, ...inputOf(operator, 1).times]);
    case 'temporal-join':
    case 'lookup-join':
      return new Map([
        ...inputOf(operator, 0).times,
        ...allLost(inputOf(operator, 1).times, 'temporal-join', operator.node),
      ]);
    case 'source':
      return timesFrom(Array.from(operator.scan.timeAttributes, ([column, kind]) => [column, { kind }]));
    case 'values':
      // An empty input keeps the time attributes of what it replaces, which flint has not planned.
      return operator.empty
        ? timesFrom(operator.columns.filter(mayBeTime).map((column) => [column, UNKNOWN]))
        : NONE;
    case 'calc':
      return ofItems(operator.items, inputOf(operator));
    case 'table-function':
      return timesFrom(operator.columns.map((column) => [column, UNKNOWN]));
    case 'union':
      return timesFrom(
        operator.columns.map((column, i) => [
          column,
          unionStatus(operator.inputs.map((input) => input.times.get(input.columns[i] ?? column))),
        ]),
      );
    case 'window-table-function': {
      const status = timeStatusOf(operator.spec.time, inputOf(operator));
      return timesFrom([
        ...inputOf(operator).times,
        [operator.time, isTimeAttribute(status) ? status : UNKNOWN],
      ]);
    }
    case 'group-aggregate':
    case 'window-aggregate': {
      const input = inputOf(operator);
      const ofWindow = ({ value }: Computed): TimeStatus | undefined => {
        if (value.kind === 'call' && (value.op.endsWith('_ROWTIME') || value.op.endsWith('_PROCTIME')))
          return { kind: value.op.endsWith('ROWTIME') ? 'rowtime' : 'proctime' };
        const isWindowTime =
          value.kind === 'column'
            ? input.window?.times.has(value.column)
            : value.kind === 'call' && value.detail === 'window_time';
        return operator.kind === 'window-aggregate' && isWindowTime ? timeStatusOf(value, input) : undefined;
      };
      const plain = ({ value }: Computed): TimeStatus | undefined => {
        const status = timeStatusOf(value, input);
        return status?.kind === 'lost' && !isCall(value, 'MIN', 'MAX', 'FIRST_VALUE', 'LAST_VALUE')
          ? status
          : status && { kind: 'lost', how: 'aggregate', at: operator.node };
      };
      return timesFrom(
        [...operator.groupKeys, ...operator.calls].map((item) => [
          item.column,
          ofWindow(item) ?? plain(item),
        ]),
      );
    }
    case 'match-recognize':
      return timesFrom([
        ...operator.columns.filter((column) => column.wildcard).map((column) => [column, UNKNOWN] as const),
        ...operator.measures.map(({ column, value }) => {
          const kind: TimeKind | undefined = isCall(value, 'MATCH_ROWTIME')
            ? 'rowtime'
            : isCall(value, 'MATCH_PROCTIME')
              ? 'proctime'
              : undefined;
          return [column, kind && { kind }] as const;
        }),
      ]);
    case 'correlate':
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
      return inputOf(operator).times;
    default:
      return unhandledKind(operator);
  }
}

function unionStatus(statuses: readonly (TimeStatus | undefined)[]): TimeStatus | undefined {
  if (statuses.includes(undefined)) return statuses.find((status) => status?.kind === 'lost');
  return statuses.find((status) => status?.kind === 'lost') ?? statuses.find(isTimeAttribute) ?? UNKNOWN;
}
