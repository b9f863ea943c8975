import type { Computed, WindowSpec } from '../logical/rel.js';
import { inputOf, unhandledKind, type Operator, type PhysicalNode } from '../operator.js';
import { columnOf, type Column, type Scalar } from '../scalar/scalar.js';
import { timeStatusOf, type TimeStatus } from './time-attributes.js';

/** The columns that Flink still knows to be the bounds of a window. */
export interface WindowColumns {
  readonly spec: WindowSpec;
  readonly timeKind: TimeStatus['kind'] | undefined;
  readonly starts: ReadonlySet<Column>;
  readonly ends: ReadonlySet<Column>;
  readonly times: ReadonlySet<Column>;
  /** For each partition key of a SESSION window, the columns that hold it. Keys that are not known are left out. */
  readonly sessionKeys: readonly (readonly Column[])[];
}

type WindowRole = 'starts' | 'ends' | 'times';

function mapWindow(window: WindowColumns, columns: (role: WindowRole) => Iterable<Column>): WindowColumns {
  return {
    ...window,
    starts: new Set(columns('starts')),
    ends: new Set(columns('ends')),
    times: new Set(columns('times')),
  };
}

function projectWindow(
  items: readonly Computed[],
  window: WindowColumns | undefined,
): WindowColumns | undefined {
  const columnsWith = (role: WindowRole): Column[] =>
    items
      .filter(({ value }) => value.kind === 'column' && window?.[role].has(value.column))
      .map((item) => item.column);
  const copiesOf = (key: readonly Column[]): Column[] =>
    items
      .filter(({ value }) => value.kind === 'column' && key.includes(value.column))
      .map((item) => item.column);
  return window && mapWindow({ ...window, sessionKeys: window.sessionKeys.map(copiesOf) }, columnsWith);
}

export const sameWindow = (a: WindowColumns, b: WindowColumns): boolean =>
  a.spec.digest === b.spec.digest &&
  (a.timeKind === b.timeKind || a.timeKind === 'unknown' || b.timeKind === 'unknown');

export function windowColumnsOf(operator: PhysicalNode): WindowColumns | undefined {
  switch (operator.kind) {
    case 'window-table-function': {
      const { spec, start, end, time } = operator;
      return {
        spec,
        timeKind: timeStatusOf(spec.time, inputOf(operator))?.kind,
        starts: new Set([start]),
        ends: new Set([end]),
        times: new Set([time]),
        sessionKeys: spec.partitionBy.flatMap((key) => (key.kind === 'column' ? [[key.column]] : [])),
      };
    }
    case 'calc':
      return projectWindow(operator.items, inputOf(operator).window);
    case 'window-aggregate':
      return operator.groupWindow ? undefined : projectWindow(operator.groupKeys, inputOf(operator).window);
    case 'window-top-n':
    case 'window-deduplicate':
    case 'correlate':
    case 'lookup-join':
      return inputOf(operator).window;
    case 'window-join': {
      const [left, right] = operator.inputs.map((input) => input.window);

      const ofBoth = (role: WindowRole): Column[] => [...(left?.[role] ?? []), ...(right?.[role] ?? [])];
      return left && mapWindow(left, ofBoth);
    }
    case 'union': {
      const first = inputOf(operator).window;
      const inAll = (role: WindowRole): Column[] =>
        operator.columns.filter((column, i) =>
          operator.inputs.every((input) => input.window?.[role].has(input.columns[i] ?? column)),
        );
      const copiesOf = (key: readonly Column[]): Column[] =>
        operator.columns.filter((column, i) => key.includes(inputOf(operator).columns[i] ?? column));
      return first && operator.inputs.every(({ window }) => window && sameWindow(window, first))
        ? mapWindow({ ...first, sessionKeys: first.sessionKeys.map(copiesOf) }, inAll)
        : undefined;
    }
    case 'source':
    case 'values':
    case 'table-function':
    case 'regular-join':
    case 'interval-join':
    case 'temporal-join':
    case 'delta-join':
    case 'multi-join':
    case 'group-aggregate':
    case 'over-aggregate':
    case 'deduplicate':
    case 'top-n':
    case 'sort':
    case 'limit':
    case 'match-recognize':
    case 'changelog-normalize':
    case 'sink-materializer':
    case 'sink':
      return undefined;
    default:
      return unhandledKind(operator);
  }
}

/** The name of `value` if it comes from a table with no DDL. That table may be a view that has window columns. */
function unknownColumnName(value: Scalar, input: Operator): string | undefined {
  if (timeStatusOf(value, input)?.kind !== 'unknown') return undefined;
  return value.kind === 'call' ? value.detail : columnOf(value)?.name;
}

/** Whether `value` is the start, end or time column of the window of `input`. */
export function windowRoleOf(value: Scalar, input: Operator): WindowRole | undefined {
  const column = columnOf(value);
  const roles = ['starts', 'ends', 'times'] as const;
  if (input.window) return column && roles.find((role) => input.window?.[role].has(column));
  return roles.find((role) => unknownColumnName(value, input) === `window_${role.slice(0, -1)}`);
}

/** Flink forgets a SESSION window when a projection drops one of its partition keys. */
export function lacksSessionKey({ window }: Operator): boolean {
  return window?.sessionKeys.some((copies) => copies.length === 0) ?? false;
}

/** Whether `keys` include both the start and the end of the input's window. */
export function coversWindow(keys: readonly Scalar[], input: Operator): boolean {
  const roles = keys.map((key) => windowRoleOf(key, input));
  return roles.includes('starts') && roles.includes('ends');
}
