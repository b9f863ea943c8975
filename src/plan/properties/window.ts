import type { Computed, WindowSpec } from '../logical/rel.js';
import { inputOf, type Operator, type PhysicalNode } from '../operator.js';
import { columnOf, type Column, type Scalar } from '../scalar/scalar.js';
import { timeStatusOf, type TimeStatus } from './time-attributes.js';

/** The columns that Flink still knows to be the bounds of a window. */
export interface WindowColumns {
  readonly spec: WindowSpec;
  readonly timeKind: TimeStatus['kind'] | undefined;
  readonly starts: ReadonlySet<Column>;
  readonly ends: ReadonlySet<Column>;
  readonly times: ReadonlySet<Column>;
}

type Role = 'starts' | 'ends' | 'times';

function mapped(window: WindowColumns, columns: (role: Role) => Iterable<Column>): WindowColumns {
  return {
    ...window,
    starts: new Set(columns('starts')),
    ends: new Set(columns('ends')),
    times: new Set(columns('times')),
  };
}

function through(items: readonly Computed[], window: WindowColumns | undefined): WindowColumns | undefined {
  const holding = (role: Role): Column[] =>
    items
      .filter(({ value }) => value.kind === 'column' && window?.[role].has(value.column))
      .map((item) => item.column);
  return window && mapped(window, holding);
}

export const sameWindow = (a: WindowColumns, b: WindowColumns): boolean =>
  a.spec.digest === b.spec.digest &&
  (a.timeKind === b.timeKind || a.timeKind === 'unknown' || b.timeKind === 'unknown');

export function windowColumnsOf(shape: PhysicalNode): WindowColumns | undefined {
  switch (shape.kind) {
    case 'window-table-function': {
      const { spec, start, end, time } = shape;
      return {
        spec,
        timeKind: timeStatusOf(spec.time, inputOf(shape))?.kind,
        starts: new Set([start]),
        ends: new Set([end]),
        times: new Set([time]),
      };
    }
    case 'calc':
      return through(shape.items, inputOf(shape).window);
    case 'window-aggregate':
      return shape.groupWindow ? undefined : through(shape.groupKeys, inputOf(shape).window);
    case 'window-top-n':
    case 'window-deduplicate':
    case 'correlate':
    case 'lookup-join':
      return inputOf(shape).window;
    case 'window-join': {
      const [left, right] = shape.inputs.map((input) => input.window);

      const ofBoth = (role: Role): Column[] => [...(left?.[role] ?? []), ...(right?.[role] ?? [])];
      return left && mapped(left, ofBoth);
    }
    case 'union': {
      const first = inputOf(shape).window;
      const inAll = (role: Role): Column[] =>
        shape.columns.filter((column, i) =>
          shape.inputs.every((input) => input.window?.[role].has(input.columns[i] ?? column)),
        );
      return first && shape.inputs.every(({ window }) => window && sameWindow(window, first))
        ? mapped(first, inAll)
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The name under which a value may be a window's column, if it comes from a table with no DDL, which may be a view. */
function unknownColumnName(value: Scalar, input: Operator): string | undefined {
  if (timeStatusOf(value, input)?.kind !== 'unknown') return undefined;
  return value.kind === 'call' ? value.detail : columnOf(value)?.name;
}

/** What a value is to the window of `input`. */
export function windowRoleOf(value: Scalar, input: Operator): Role | undefined {
  const column = columnOf(value);
  const roles = ['starts', 'ends', 'times'] as const;
  if (input.window) return column && roles.find((role) => input.window?.[role].has(column));
  return roles.find((role) => unknownColumnName(value, input) === `window_${role.slice(0, -1)}`);
}

/** Whether these keys hold both bounds of the input's window. */
export function coversWindow(keys: readonly Scalar[], input: Operator): boolean {
  const roles = keys.map((key) => windowRoleOf(key, input));
  return roles.includes('starts') && roles.includes('ends');
}
