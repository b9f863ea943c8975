// Why time bounds make no interval join, in words.
import {
  isKnownType,
  scalarName,
  windowRoleOf,
  type IntervalCause,
  type Join,
  type Label,
  type TimeLoss,
} from '../../src/lint/rule-api.js';
import { code, relativeLocation } from './messages.js';

export interface Cause {
  readonly reason: string;
  readonly remedy: string;
  readonly labels: readonly Label[];
}

const BETWEEN = "`b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR`";

const FORMS: Record<
  Exclude<IntervalCause, { value: unknown }>['kind'],
  readonly [reason: string, remedy: string]
> = {
  'one-bound': [
    'the time has a bound on one side only',
    `give it a lower and an upper bound, as in ${BETWEEN}`,
  ],
  'extra-bound': [
    'the times have more than one lower and one upper bound',
    'keep one lower and one upper bound',
  ],
  or: ['the time bounds are under OR', 'join the bounds to the rest of the condition with AND'],
  'both-in-one-operand': [
    'both times are in one expression, as in TIMESTAMPDIFF',
    `put one time on each side of the comparison, as in ${BETWEEN}`,
  ],
  'column-in-bound': [
    'a bound depends on another column',
    'bound the time by constant intervals, and apply the exact limit in a later query',
  ],
  'computed-equality': [
    'an equality with a shifted time is an ordinary key',
    'write it as a range, with BETWEEN',
  ],
  'mixed-time': ['event time is compared with processing time', 'use the same kind of time on both sides'],
  subquery: [
    'the bounds are inside IN or EXISTS',
    'write it as a JOIN, or for NOT EXISTS as a LEFT JOIN that keeps the rows with no match',
  ],
};

const LOSSES: Record<TimeLoss, readonly [where: string, remedy: string]> = {
  'regular-join': [
    'an earlier regular join',
    'do this join first, or make the earlier one an interval, temporal or lookup join',
  ],
  'temporal-join': ['the right side of a temporal join', 'bound the time of the left side'],
  aggregate: ['an aggregation', 'aggregate by a window and bound its `window_time`'],
  expression: ['an expression', 'pass the time column on unchanged, and do any arithmetic in the bound'],
};

/** The causes, where the user meant an interval join and did not get one; else none. */
export function missedIntervalCauses(join: Join): Cause[] {
  const { interval } = join;
  if (interval?.kind !== 'missed') return [];
  // Putting two time attributes in order is half an interval join. Doing so with other columns is none.
  if (!interval.intended && !interval.causes.every(({ kind }) => kind === 'one-bound')) return [];
  // Nor is a lone bound on a column that cannot be seen, which may well be a date.
  const isUnseen = interval.causes.some((cause) => 'value' in cause && !isKnownType(cause.value.type));
  if (isUnseen && interval.causes.some(({ kind }) => kind === 'one-bound')) return [];
  return interval.causes.map((cause) => explain(cause, join));
}

function explain(cause: IntervalCause, join: Join): Cause {
  if (cause.kind === 'no-watermark') return explainPlainColumn(cause, join);
  if (cause.kind === 'lost') {
    const [where, remedy] = LOSSES[cause.how];
    return {
      reason: `${code(scalarName(cause.value))} stopped being a time attribute in ${where} (${relativeLocation(join.node, cause.by)})`,
      remedy,
      labels: [
        { at: cause.at, text: 'no longer a time attribute' },
        { at: cause.by, text: 'the time attribute is lost here' },
      ],
    };
  }
  const [reason, remedy] = FORMS[cause.kind];
  return { reason, remedy, labels: [{ at: cause.at, text: reason }] };
}

function explainPlainColumn(
  { at, value, origin }: Extract<IntervalCause, { kind: 'no-watermark' }>,
  join: Join,
): Cause {
  const use = { at, text: 'not a time attribute' };
  if (!origin) {
    const name = code(scalarName(value));
    const isWindowBound = join.inputs.some((input) =>
      ['starts', 'ends'].includes(windowRoleOf(value, input) ?? ''),
    );
    const remedy = isWindowBound
      ? `select the window's \`window_time\`, and bound that in place of ${name}`
      : `compute ${name} in the table's DDL and declare a WATERMARK for it`;
    return { reason: `${name} is not a time attribute`, remedy, labels: [use] };
  }
  const { source, column } = origin;
  const name = code(`${source.name}.${column.name}`);
  const declared = source.scan.definitions.get(column) ?? column.node;
  const other = source.table?.watermark?.column.text;
  return {
    reason: `${name} has no watermark`,
    remedy: other
      ? `bound ${code(other)}, which has the table's WATERMARK, in place of ${name}`
      : `declare a WATERMARK for ${name} (${relativeLocation(join.node, declared)})`,
    labels: [use, { at: declared, text: 'declared with no WATERMARK' }],
  };
}
