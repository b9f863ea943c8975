// The messages that explain why a join with time bounds is not an interval join. Several rules use them.
import {
  intervalJoinObstacles,
  quoteName,
  scalarName,
  selfComparisonsOf,
  windowRoleOf,
  type IntervalCause,
  type Join,
  type Label,
  type TimeLoss,
} from '../../../src/lint/rule-api.js';
import { code, relativeLocation } from '../messages.js';

export interface Cause {
  /** Short enough to follow "not an interval join: " in a headline. */
  readonly reason: string;
  readonly help: string;
  readonly labels: readonly Label[];
}

const EXAMPLE = "`b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR`";

const CONDITION_CAUSES: Record<Exclude<IntervalCause, { value: unknown }>['kind'], Omit<Cause, 'labels'>> = {
  'one-bound': {
    reason: 'the time is bounded on one side only',
    help: `use both a lower and an upper bound, as in ${EXAMPLE}`,
  },
  'extra-bound': {
    reason: 'there is more than one lower or upper bound',
    help: 'keep only one lower bound and one upper bound',
  },
  or: {
    reason: 'the time bounds are inside an OR',
    help: 'combine the time bounds and the rest of the condition with AND',
  },
  'both-in-one-operand': {
    reason: 'both times are in the same expression',
    help: `put one time on each side of the comparison, as in ${EXAMPLE}`,
  },
  'column-in-bound': {
    reason: 'a time bound depends on another column',
    help: 'use constant intervals in the join, and apply the exact limit in a later query',
  },
  'computed-equality': {
    reason: 'a shifted time is compared with `=`',
    help: `write the condition as a range, as in ${EXAMPLE}`,
  },
  'mixed-time': {
    reason: 'event time is compared with processing time',
    help: 'use event time on both sides, or processing time on both sides',
  },
  subquery: {
    reason: 'the time bounds are inside IN or EXISTS',
    help: 'write the subquery as a JOIN (for NOT EXISTS, as a LEFT JOIN that keeps the rows without a match)',
  },
};

const LOST_TIME_ATTRIBUTE: Record<TimeLoss, { readonly where: string; readonly help: string }> = {
  'regular-join': {
    where: 'in this regular join',
    help: 'do this join first, or make the earlier join an interval, temporal or lookup join',
  },
  view: {
    where: 'in this view, which is older than the watermark',
    help: 'create the view after the watermark is added',
  },
  'temporal-join': {
    where: 'on the right side of this temporal join',
    help: 'use the time attribute of the left side of the temporal join',
  },
  aggregate: {
    where: 'in this aggregation',
    help: 'use a window aggregation, and put the time bounds on its `window_time`',
  },
  expression: {
    where: 'in this expression',
    help: 'select the time column unchanged, and add or subtract intervals in the join condition',
  },
};

/** Empty unless the user meant to write an interval join and did not get one. */
export function missedIntervalCauses(join: Join): Cause[] {
  return intervalJoinObstacles(join).map((cause) => explain(cause, join));
}

/** Points at each condition that compares a time with itself, which is usually a mistyped table alias. */
export function selfComparisonLabels(join: Join): Label[] {
  return selfComparisonsOf(join).map(({ at, column }) => ({
    at,
    text: `compares ${code(column.name)} with itself`,
  }));
}

function explain(cause: IntervalCause, join: Join): Cause {
  if (cause.kind === 'no-watermark') return explainPlainColumn(cause, join);
  if (cause.kind === 'lost') {
    const { where, help } = LOST_TIME_ATTRIBUTE[cause.how];
    return {
      reason: `${code(scalarName(cause.value))} is no longer a time attribute`,
      help,
      labels: [
        { at: cause.at, text: 'no longer a time attribute' },
        { at: cause.by, text: `the time attribute is lost ${where}` },
      ],
    };
  }
  const selfComparisons = cause.kind === 'one-bound' ? selfComparisonLabels(join) : [];
  if (selfComparisons.length > 0) {
    return {
      reason: 'a time bound compares a column with itself',
      help: `check the table aliases: each bound must compare the times of both inputs, as in ${EXAMPLE}`,
      labels: [...selfComparisons, { at: cause.at, text: 'the only bound between the two inputs' }],
    };
  }
  const { reason, help } = CONDITION_CAUSES[cause.kind];
  return { reason, help, labels: [{ at: cause.at, text: reason }] };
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
    const help = isWindowBound
      ? `select \`window_time\` from the window, and use it instead of ${name}`
      : `make ${name} a computed column of the table, and declare a WATERMARK for it`;
    return { reason: `${name} is not a time attribute`, help, labels: [use] };
  }
  const { source, column } = origin;
  const name = code(`${source.name}.${column.name}`);
  const declaration = source.scan.definitions.get(column) ?? column.node;
  const rowtime = source.table?.watermark?.column.text;
  const watermark = `WATERMARK FOR ${quoteName(column.name)} AS ${quoteName(column.name)} - INTERVAL '5' SECOND`;
  return {
    reason: `${name} has no watermark`,
    help: rowtime
      ? `use the table's time attribute ${code(rowtime)} instead of ${name}`
      : `declare a watermark in ${code(source.name)} (${relativeLocation(join.node, declaration)}), such as ${watermark}`,
    labels: [use, { at: declaration, text: 'declared without a watermark' }],
  };
}
