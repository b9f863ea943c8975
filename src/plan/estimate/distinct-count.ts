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

/** How many different values something takes. */
export interface DistinctCount {
  /** Independent causes, each with its number of values, Infinity if unknown. Two columns may have one cause. */
  readonly factors: ReadonlyMap<Source | string, number>;
  /** For what moves on with time, the seconds after which all values are new; else Infinity. */
  readonly period: number;
}

const DAY = 86_400;
const CONSTANT: DistinctCount = { factors: new Map(), period: Infinity };
const among = (cause: Source | string, count: number): DistinctCount => ({
  factors: new Map([[cause, count]]),
  period: Infinity,
});
const UNKNOWN = among('unknown', Infinity);
const every = (period: number): DistinctCount => (period > 0 ? { factors: new Map(), period } : UNKNOWN);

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

/** The variety of several values taken together, computed from the output of `operator`. */
export function distinctCountOf(
  values: readonly Scalar[],
  operator: Operator,
  basis: EstimateContext,
): DistinctCount {
  const parts = values.map((value) => valueDistinctCount(value, operator, basis));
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

function valueDistinctCount(value: Scalar, operator: Operator, basis: EstimateContext): DistinctCount {
  if (value.kind === 'literal') return CONSTANT;
  const found =
    value.kind === 'column'
      ? basis.once(operator, `variety ${value.column.id}`, () =>
          columnDistinctCount(value.column, operator, basis),
        )
      : callDistinctCount(value, operator, basis);
  const most = TYPE_VALUES[value.type.name] ?? Infinity;
  return distinctValues(found) > most ? among(digestOf(value), most) : found;
}

function callDistinctCount(
  value: Scalar & { kind: 'call' },
  operator: Operator,
  basis: EstimateContext,
): DistinctCount {
  const { op, operands, type } = value;
  const [first, second] = operands;
  const constant = second?.kind === 'literal' ? second.value : undefined;
  const results = resultsOf(op, operands);
  const cycle = op === 'MOD' || op === '%' ? Math.abs(Number(constant)) : CYCLES[op];
  if (cycle) return among(digestOf(value), cycle);
  if (results?.every(({ kind }) => kind === 'literal')) return among(digestOf(value), results.length);
  if (type.name === 'DATE') return every(DAY);
  if (op === 'DATE_FORMAT' || op === 'FROM_UNIXTIME') {
    const pattern = String(constant ?? 's').replace(/'[^']*'/g, '');
    return every(PATTERN_SECONDS.find(([letter]) => letter.test(pattern))?.[1] ?? 0);
  }
  if ((op === 'FLOOR' || op === 'CEIL') && typeof constant === 'string')
    return every((unitMillis(constant) ?? 0) / 1000);
  if (value.aggregate || value.over || !first || (op === 'FIELD' && isTimestamp(type))) return UNKNOWN;
  return distinctCountOf(operands, operator, basis);
}

function columnDistinctCount(column: Column, operator: Operator, basis: EstimateContext): DistinctCount {
  if (operator.kind === 'source') return sourceDistinctCount(column, operator, basis);
  if (
    operator.kind === 'window-table-function' &&
    [operator.start, operator.end, operator.time].includes(column)
  )
    return every(operator.spec.type === 'SESSION' ? 0 : (windowTiming(operator.spec)?.step ?? 0));
  const steps = inputValuesOf(operator, column);
  const conditions = operator.kind === 'calc' ? operator.conditions : [];
  const parts = steps.map(
    ({ value, operator: input }) => listed(value, conditions) ?? valueDistinctCount(value, input, basis),
  );
  if (parts.length <= 1) return parts[0] ?? UNKNOWN;
  // The branches of a union are taken to hold the same values.
  const widest = parts.reduce((most, part) => (distinctValues(part) > distinctValues(most) ? part : most));
  return { factors: widest.factors, period: Math.min(...parts.map(({ period }) => period)) };
}

/** `x = 1`, or `x IN (1, 2)`. */
function listed(value: Scalar, conditions: readonly Scalar[]): DistinctCount | undefined {
  for (const condition of conditions) {
    const [first, ...others] = operandsOf(condition, '=', 'IN') ?? [];
    if (first && digestOf(first) === digestOf(value) && others.every(({ kind }) => kind === 'literal'))
      return among(digestOf(value), others.length);
  }
  return undefined;
}

function sourceDistinctCount(column: Column, source: Source, basis: EstimateContext): DistinctCount {
  const computed = source.scan.computed.get(column);
  if (computed) return valueDistinctCount(computed, source, basis);
  if (isTimestamp(column.type)) return UNKNOWN;
  if (column.type.name === 'DATE') return every(DAY);
  const generated = generatedValues(source, column) ?? (column.type.name === 'BOOLEAN' ? 2 : undefined);
  if (generated !== undefined) return among(digestOf(reference(column)), generated);
  const keys = configuredKeyCount(source, basis);
  return keys === undefined ? UNKNOWN : among(source, keys);
}

export function configuredKeyCount(source: Source, basis: EstimateContext): number | undefined {
  const keys = basis.trafficOf(source)?.keys;
  if (keys !== undefined) basis.assume('count', `${formatCount(keys)} keys in \`${source.name}\``);
  return keys;
}
