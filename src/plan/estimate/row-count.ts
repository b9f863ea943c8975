import { distinctValues, type DistinctCount } from './distinct-count.js';

/** A number of rows or keys over time: `fixed`, plus `perSecond` for each second that the job has run. */
export interface RowCount {
  readonly fixed: number;
  readonly perSecond: number;
}

/** The rows that come out of an operator. */
export interface Flow {
  /** Rows per second, including updates. */
  readonly rate: number;
  /** The number of rows that remain after updates have replaced older rows. */
  readonly rows: RowCount;
  /** The number of overlapping windows that each row is assigned to. `rate` counts all of these copies. */
  readonly copies: number;
}

/** A limit that takes longer than this to reach is treated as no limit. */
const YEAR_SECONDS = 365 * 86_400;

export const fixedCount = (fixed: number): RowCount => ({ fixed, perSecond: 0 });

export const appendOnlyFlow = (rate: number): Flow => ({
  rate,
  rows: { fixed: 0, perSecond: rate },
  copies: 1,
});

export function scaleCount({ fixed, perSecond }: RowCount, factor: number): RowCount {
  return { fixed: fixed * factor, perSecond: perSecond * factor };
}

const exceeds = (one: RowCount, other: RowCount): boolean =>
  (one.perSecond - other.perSecond || one.fixed - other.fixed) > 0;

export const minCount = (one: RowCount, other: RowCount): RowCount => (exceeds(one, other) ? other : one);
export const maxCount = (one: RowCount, other: RowCount): RowCount => (exceeds(one, other) ? one : other);

/** How many of the rows or keys occur within a period of `seconds`. */
export function countWithin(seconds: number, { fixed, perSecond }: RowCount, { rate }: Flow): number {
  return Math.min(rate * seconds, Math.max(fixed, perSecond * seconds));
}

/** The number of distinct values among the rows of a flow. */
export function distinctRowCount(flow: Flow, distinct: DistinctCount): RowCount {
  const count = distinctValues(distinct);
  if (distinct.period === Infinity)
    return count > flow.rate * YEAR_SECONDS ? flow.rows : minCount(fixedCount(count), flow.rows);
  const inPeriod = Math.min(count, flow.rate * distinct.period);
  return minCount({ fixed: inPeriod, perSecond: inPeriod / distinct.period }, flow.rows);
}
