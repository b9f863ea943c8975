import type { WindowSpec } from '../logical/rel.js';
import type { Operator, Source } from '../operator.js';
import { inputValuesOf } from '../properties/lineage.js';
import { resultsOf } from '../scalar/functions.js';
import { unitMillis } from '../scalar/intervals.js';
import { digestOf, operandsOf, reference, type Column, type Scalar } from '../scalar/scalar.js';
import { isTimestamp } from '../scalar/types.js';
import { formatCount } from './format.js';
import type { EstimateContext } from './context.js';
import { generatedValues } from './generators.js';

/** The number of distinct values of an expression. */
export interface DistinctCount {
  /**
   * The count is the product of these independent factors. An unknown factor is Infinity. Two columns may share a
   * factor.
   */
  readonly factors: ReadonlyMap<Source | string, number>;
  /**
   * For a value that advances with time, such as a date, the seconds after which all values are new. Otherwise
   * Infinity.
   */
  readonly period: number;
}

const DAY = 86_400;
const CONSTANT: DistinctCount = { factors: new Map(), period: Infinity };
const withFactor = (cause: Source | string, count: number): DistinctCount => ({
  factors: new Map([[cause, count]]),
  period: Infinity,
});
const UNKNOWN = withFactor('unknown', Infinity);
const changingEvery = (period: number): DistinctCount =>
  period > 0 ? { factors: new Map(), period } : UNKNOWN;

const TYPE_VALUES: Readonly<Record<string, number>> = { BOOLEAN: 2, TINYINT: 256, SMALLINT: 65_536 };
const CYCLES: Readonly<Record<string, number>> = {
  SECOND: 60,
  MINUTE: 60,
  HOUR: 24,
  DAYOFWEEK: 7,
  DAYOFMONTH: 31,
  DAYOFYEAR: 366,
  WEEK: 53,
  MONTH: 12,
  QUARTER: 4,
};
/** The letters of a date pattern, finest first. */
const PATTERN_SECONDS = [
  [/S/, 0],
  [/s/, 1],
  [/m/, 60],
  [/[Hh]/, 3600],
  [/[dD]/, DAY],
  [/M/, 30 * DAY],
  [/[yY]/, 365 * DAY],
] as const;

export function distinctValues({ factors }: DistinctCount): number {
  return [...factors.values()].reduce((product, count) => product * count, 1);
}

/** The distinct count of a combination of values, which are computed from the output of `operator`. */
export function distinctCountOf(
  values: readonly Scalar[],
  operator: Operator,
  context: EstimateContext,
): DistinctCount {
  const parts = values.map((value) => valueDistinctCount(value, operator, context));
  return {
    factors: new Map(parts.flatMap(({ factors }) => [...factors])),
    period: Math.min(...parts.map(({ period }) => period)),
  };
}

/** A window's length, and the time from one to the next, in seconds. */
export function windowTiming({ type, intervals }: WindowSpec): { size: number; step: number } | undefined {
  const [step, size] = type === 'HOP' || type === 'CUMULATE' ? intervals : [intervals[0], intervals[0]];
  return step && size && step > 0 && size > 0 ? { size: size / 1000, step: step / 1000 } : undefined;
}

function valueDistinctCount(value: Scalar, operator: Operator, context: EstimateContext): DistinctCount {
  if (value.kind === 'literal') return CONSTANT;
  const found =
    value.kind === 'column'
      ? context.once(operator, `distinct ${value.column.id}`, () =>
          columnDistinctCount(value.column, operator, context),
        )
      : callDistinctCount(value, operator, context);
  const most = TYPE_VALUES[value.type.name] ?? Infinity;
  return distinctValues(found) > most ? withFactor(digestOf(value), most) : found;
}

function callDistinctCount(
  value: Scalar & { kind: 'call' },
  operator: Operator,
  context: EstimateContext,
): DistinctCount {
  const { op, operands, type } = value;
  const [first, second] = operands;
  const constant = second?.kind === 'literal' ? second.value : undefined;
  const results = resultsOf(op, operands);
  const cycle = op === 'MOD' || op === '%' ? Math.abs(Number(constant)) : CYCLES[op];
  if (cycle) return withFactor(digestOf(value), cycle);
  if (results?.every(({ kind }) => kind === 'literal')) return withFactor(digestOf(value), results.length);
  if (type.name === 'DATE') return changingEvery(DAY);
  if (op === 'DATE_FORMAT' || op === 'FROM_UNIXTIME') {
    const pattern = String(constant ?? 's').replace(/'[^']*'/g, '');
    return changingEvery(PATTERN_SECONDS.find(([letter]) => letter.test(pattern))?.[1] ?? 0);
  }
  if ((op === 'FLOOR' || op === 'CEIL') && typeof constant === 'string')
    return changingEvery((unitMillis(constant) ?? 0) / 1000);
  if (value.aggregate || value.over || !first || (op === 'FIELD' && isTimestamp(type))) return UNKNOWN;
  return distinctCountOf(operands, operator, context);
}

function columnDistinctCount(column: Column, operator: Operator, context: EstimateContext): DistinctCount {
  if (operator.kind === 'source') return sourceDistinctCount(column, operator, context);
  if (
    operator.kind === 'window-table-function' &&
    [operator.start, operator.end, operator.time].includes(column)
  )
    return changingEvery(operator.spec.type === 'SESSION' ? 0 : (windowTiming(operator.spec)?.step ?? 0));
  const steps = inputValuesOf(operator, column);
  const conditions = operator.kind === 'calc' ? operator.conditions : [];
  const parts = steps.map(
    ({ value, operator: input }) =>
      countFromFilter(value, conditions) ?? valueDistinctCount(value, input, context),
  );
  if (parts.length <= 1) return parts[0] ?? UNKNOWN;
  // Assume that the branches of a union have the same values.
  const widest = parts.reduce((most, part) => (distinctValues(part) > distinctValues(most) ? part : most));
  return { factors: widest.factors, period: Math.min(...parts.map(({ period }) => period)) };
}

/** The count that a filter such as `x = 1` or `x IN (1, 2)` allows. */
function countFromFilter(value: Scalar, conditions: readonly Scalar[]): DistinctCount | undefined {
  for (const condition of conditions) {
    const [first, ...others] = operandsOf(condition, '=', 'IN') ?? [];
    if (first && digestOf(first) === digestOf(value) && others.every(({ kind }) => kind === 'literal'))
      return withFactor(digestOf(value), others.length);
  }
  return undefined;
}

function sourceDistinctCount(column: Column, source: Source, context: EstimateContext): DistinctCount {
  const computed = source.scan.computed.get(column);
  if (computed) return valueDistinctCount(computed, source, context);
  if (isTimestamp(column.type)) return UNKNOWN;
  if (column.type.name === 'DATE') return changingEvery(DAY);
  const generated = generatedValues(source, column) ?? (column.type.name === 'BOOLEAN' ? 2 : undefined);
  if (generated !== undefined) return withFactor(digestOf(reference(column)), generated);
  const keys = configuredKeyCount(source, context);
  return keys === undefined ? UNKNOWN : withFactor(source, keys);
}

export function configuredKeyCount(source: Source, context: EstimateContext): number | undefined {
  const keys = context.trafficOf(source)?.keys;
  if (keys !== undefined) context.assume('count', `${formatCount(keys)} keys in \`${source.name}\``);
  return keys;
}
