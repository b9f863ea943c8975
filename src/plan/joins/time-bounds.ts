// How far apart in time the rows are that a regular join is written to match.
import type { Span } from '../../source/span.js';
import { constantNumber, unitMillis } from '../scalar/intervals.js';
import { columnsOf, type Column, type Scalar } from '../scalar/scalar.js';

/** A row with this time column has to be kept for `millis` to meet the rows at the edge of the bound. */
export interface TimeBound {
  readonly column: Column;
  /** The time that it is compared with. */
  readonly other: Column;
  /** Undefined where the distance is not a constant. */
  readonly millis: number | undefined;
  readonly at: Span;
}

/** `plus - minus + offset`, in units of `unit` milliseconds. An offset of NaN is not a constant. */
interface TimeSum {
  readonly plus: readonly Column[];
  readonly minus: readonly Column[];
  readonly offset: number;
  /** Set for the result of TIMESTAMPDIFF. */
  readonly unit?: number;
}

const COMPARISONS = new Set(['<', '<=', '>', '>=', '=']);

const constant = (offset: number | undefined): TimeSum => ({ plus: [], minus: [], offset: offset ?? NaN });
const negated = ({ plus, minus, offset }: TimeSum): TimeSum => ({
  plus: minus,
  minus: plus,
  offset: -offset,
});
const added = (a: TimeSum, b: TimeSum): TimeSum => ({
  plus: [...a.plus, ...b.plus],
  minus: [...a.minus, ...b.minus],
  offset: a.offset + b.offset,
});

const unitOf = (value: Scalar | undefined): number =>
  (value?.kind === 'literal' ? unitMillis(String(value.value)) : undefined) ?? NaN;

const isInterval = (value: Scalar | undefined): boolean => value?.type.name === 'INTERVAL';

function timeSum(value: Scalar | undefined): TimeSum {
  if (!value) return constant(undefined);
  if (value.kind === 'call') {
    const [a, b, c] = value.operands;
    if (value.op === 'CAST') return timeSum(a);
    if (value.op === '+' && isInterval(a)) return added(timeSum(b), constant(constantNumber(a)));
    if (value.op === '+' && isInterval(b)) return added(timeSum(a), constant(constantNumber(b)));
    if (value.op === '-' && isInterval(b)) return added(timeSum(a), negated(constant(constantNumber(b))));
    if (value.op === 'TIMESTAMPADD')
      return added(timeSum(c), constant(unitOf(a) * (constantNumber(b) ?? NaN)));
    if (value.op === 'TIMESTAMPDIFF') return { ...added(timeSum(c), negated(timeSum(b))), unit: unitOf(a) };
  }
  return { plus: [...columnsOf(value)].slice(0, 1), minus: [], offset: 0 };
}

/** The two sides of a comparison as one sum that is compared with zero. ABS makes two. */
function differences(first: Scalar, second: Scalar): TimeSum[] {
  for (const [value, limit] of [
    [first, second],
    [second, first],
  ] as const) {
    const absolute = value.kind === 'call' && value.op === 'ABS' ? value.operands[0] : undefined;
    const sum = timeSum(absolute ?? value);
    if (sum.unit === undefined) continue;
    const edge = negated(constant(sum.unit * (constantNumber(limit) ?? NaN)));
    return (absolute ? [sum, negated(sum)] : [sum]).map((each) => added(each, edge));
  }
  return [added(timeSum(first), negated(timeSum(second)))];
}

/** The bounds in a condition, also under OR. Times that are merely put in order make none. */
export function timeBoundsIn(condition: Scalar): TimeBound[] {
  if (condition.kind !== 'call') return [];
  const [first, second] = condition.operands;
  if (!COMPARISONS.has(condition.op) || !first || !second) return condition.operands.flatMap(timeBoundsIn);
  return differences(first, second).flatMap(({ plus: [plus], minus: [minus], offset }): TimeBound[] => {
    if (!plus || !minus || offset === 0) return [];
    const at = condition.node;
    if (Number.isNaN(offset)) {
      return [
        { column: plus, other: minus, millis: undefined, at },
        { column: minus, other: plus, millis: undefined, at },
      ];
    }
    // At the edge `plus + offset = minus`, so with a positive offset `plus` is the earlier row, which has to wait.
    const [column, other] = offset > 0 ? [plus, minus] : [minus, plus];
    return [{ column, other, millis: Math.abs(offset), at }];
  });
}
