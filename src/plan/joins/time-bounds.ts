// Finds how far apart in time two rows can be and still match in a regular join.
import type { Span } from '../../source/span.js';
import { columnSet } from '../logical/build.js';
import type { Operator } from '../operator.js';
import { inputValuesOf } from '../properties/lineage.js';
import { constantNumber, unitMillis } from '../scalar/intervals.js';
import { columnsOf, type Column, type Scalar } from '../scalar/scalar.js';
import { isInteger } from '../scalar/types.js';

/** A row must be kept for `millis` after the time in `column`, or it misses the latest rows that match it. */
export interface TimeBound {
  readonly column: Column;
  /** The time that it is compared with. */
  readonly other: Column;
  /** Undefined where the distance is not a constant, or its unit is not known. */
  readonly millis: number | undefined;
  readonly at: Span;
}

/** `plus - minus + offset`, with the offset in milliseconds. An offset of NaN is not a constant. */
interface TimeSum {
  readonly plus: readonly Column[];
  readonly minus: readonly Column[];
  readonly offset: number;
  /** Set for a number that counts time: the result of TIMESTAMPDIFF, or an epoch time. NaN is an unknown unit. */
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

const isIntervalValue = (value: Scalar | undefined): boolean => value?.type.name === 'INTERVAL';

/** Typical names of numeric columns that hold an epoch time. */
const IN_MILLISECONDS = /(^|_)(ms|millis)$|[a-z](Ms|Millis)$/;
const IN_UNKNOWN_UNIT = /(^|_)(ts|time|timestamp|epoch|at)$|[a-z](Ts|Time|Timestamp|At)$/;

/**
 * `inputs` provide the columns of `value`. If they compute a column from a time, the sum keeps that column and adds
 * its offset.
 */
function timeSum(value: Scalar | undefined, inputs: readonly Operator[]): TimeSum {
  if (!value) return constant(undefined);
  if (value.kind === 'column') return columnSum(value.column, inputs);
  if (value.kind === 'call') {
    const [a, b, c] = value.operands;
    const sumOf = (operand: Scalar | undefined): TimeSum => timeSum(operand, inputs);
    if (value.op === 'CAST') return sumOf(a);
    if (value.op === '+' && isIntervalValue(a)) return added(sumOf(b), constant(constantNumber(a)));
    if (value.op === '+' && isIntervalValue(b)) return added(sumOf(a), constant(constantNumber(b)));
    if (value.op === '-' && isIntervalValue(b)) return added(sumOf(a), negated(constant(constantNumber(b))));
    if (value.op === 'TIMESTAMPADD') return added(sumOf(c), constant(unitOf(a) * (constantNumber(b) ?? NaN)));
    if (value.op === 'TIMESTAMPDIFF') return { ...added(sumOf(c), negated(sumOf(b))), unit: unitOf(a) };
    if (value.op === 'UNIX_TIMESTAMP')
      return { plus: [...columnsOf(value)].slice(0, 1), minus: [], offset: 0, unit: 1000 };
    const epoch = (value.op === '+' || value.op === '-') && b ? sumOf(a) : undefined;
    if (epoch?.unit !== undefined) {
      const amount = constantNumber(b);
      const term = amount === undefined ? sumOf(b) : constant(amount * epoch.unit);
      return { ...added(epoch, value.op === '+' ? term : negated(term)), unit: epoch.unit };
    }
  }
  return { plus: [...columnsOf(value)].slice(0, 1), minus: [], offset: 0 };
}

function columnSum(column: Column, inputs: readonly Operator[]): TimeSum {
  const holder = inputs.find((input) => columnSet(input).has(column));
  const [step] = holder && holder.kind !== 'union' ? inputValuesOf(holder, column) : [];
  const below = step && timeSum(step.value, [step.operator]);
  const isShifted = below?.plus.length === 1 && below.minus.length === 0;
  const unit = (isShifted ? below.unit : undefined) ?? epochUnitOf(column);
  return {
    plus: [column],
    minus: [],
    offset: isShifted ? below.offset : 0,
    ...(unit !== undefined && { unit }),
  };
}

function epochUnitOf({ name, type }: Column): number | undefined {
  if (!isInteger(type)) return undefined;
  return IN_MILLISECONDS.test(name) ? 1 : IN_UNKNOWN_UNIT.test(name) ? NaN : undefined;
}

/** Rewrites a comparison as a sum that is compared with zero. A comparison with ABS gives two sums. */
function differences(first: Scalar, second: Scalar, inputs: readonly Operator[]): TimeSum[] {
  const [firstSum, secondSum] = [timeSum(first, inputs), timeSum(second, inputs)];
  for (const [value, plain, limit] of [
    [first, firstSum, second],
    [second, secondSum, first],
  ] as const) {
    const absolute = value.kind === 'call' && value.op === 'ABS' ? value.operands[0] : undefined;
    const sum = absolute ? timeSum(absolute, inputs) : plain;
    if (sum.unit === undefined || sum.minus.length === 0) continue;
    const amount = constantNumber(limit) ?? NaN;
    const edge = negated(constant(amount === 0 ? 0 : sum.unit * amount));
    return (absolute ? [sum, negated(sum)] : [sum]).map((each) => added(each, edge));
  }
  return [added(firstSum, negated(secondSum))];
}

/** The time bounds in a condition, including those under OR. A plain `a.ts < b.ts` is not a bound. */
export function timeBoundsIn(condition: Scalar, inputs: readonly Operator[]): TimeBound[] {
  if (condition.kind !== 'call') return [];
  const [first, second] = condition.operands;
  if (condition.op === 'IN' && first) {
    const values = condition.operands.slice(1);
    return values.flatMap((value) =>
      timeBoundsIn({ ...condition, op: '=', operands: [first, value] }, inputs),
    );
  }
  if (!COMPARISONS.has(condition.op) || !first || !second)
    return condition.operands.flatMap((operand) => timeBoundsIn(operand, inputs));
  return differences(first, second, inputs).flatMap(
    ({ plus: [plus], minus: [minus], offset }): TimeBound[] => {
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
    },
  );
}
