// The messages that explain why a value is not a time attribute.
import { quoteName, type Label, type MissingTime, type Span } from '../../../src/lint/rule-api.js';
import { code } from '../messages.js';

const CAUSES: Record<
  Exclude<MissingTime['cause'], 'no-watermark'>,
  readonly [label: string, help: string]
> = {
  'regular-join': [
    'the time attribute is lost in this regular join',
    'do this before the join, or make the join an interval, temporal or lookup join',
  ],
  'temporal-join': [
    'the time attribute is lost on the right side of this join',
    'use the time attribute of the left side of the join',
  ],
  aggregate: [
    'the time attribute is lost in this aggregation',
    'use a window aggregation, add `window_time` to its GROUP BY, and use that column',
  ],
  expression: [
    'the result of an expression is not a time attribute',
    'use a time attribute unchanged, or make the expression a computed column of the table and declare a WATERMARK for it',
  ],
  view: [
    'this view was created before the table had its watermark',
    'create the view after the watermark is added',
  ],
  'window-bound': [
    'the start and the end of a window are plain timestamps',
    'use `window_time` of a window table function, or TUMBLE_ROWTIME, HOP_ROWTIME or SESSION_ROWTIME of a group window',
  ],
  'not-a-timestamp': ['this is not a timestamp', 'use a column that has a WATERMARK, or a PROCTIME() column'],
};

export function explainMissingTime(
  missing: MissingTime,
  at: Span,
): { label: string; related: Label[]; help: string } {
  const [text, help] = missing.cause === 'no-watermark' ? noWatermark(missing) : CAUSES[missing.cause];
  const { origin } = missing;
  const isHere = origin.source === at.source && origin.start === at.start;
  return isHere
    ? { label: text, related: [], help }
    : { label: 'not a time attribute', related: [{ at: origin, text }], help };
}

function noWatermark({
  table,
  column,
  attribute,
}: Extract<MissingTime, { cause: 'no-watermark' }>): [string, string] {
  const name = quoteName(column);
  return [
    'declared without a watermark',
    attribute
      ? `use ${code(attribute)}, which is a time attribute of ${code(table)}`
      : `declare a watermark in ${code(table)}, such as WATERMARK FOR ${name} AS ${name} - INTERVAL '5' SECOND`,
  ];
}
