import { distinctValues, type DistinctCount } from './distinct-count.js';

/** How many rows or keys there are after a time: `fixed` and `perSecond` more for each second. */
export interface RowCount {
  readonly fixed: number;
  readonly perSecond: number;
}

/** The rows that come out of an operator. */
export interface Flow {
  /** Rows a second, updates included. */
  readonly rate: number;
  /** The rows that are there once updates have replaced older ones. */
  readonly rows: RowCount;
  /** Into how many overlapping windows each row has been put. `rate` counts all the copies. */
  readonly copies: number;
}

/** A ceiling that takes longer than this to reach is none. */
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

/** How many of a population turn up within a time. */
export function countWithin(seconds: number, { fixed, perSecond }: RowCount, { rate }: Flow): number {
  return Math.min(rate * seconds, Math.max(fixed, perSecond * seconds));
}

/** The different values that the rows of a flow take. */
export function distinctRowCount(flow: Flow, variety: DistinctCount): RowCount {
  const count = distinctValues(variety);
  if (variety.period === Infinity)
    return count > flow.rate * YEAR_SECONDS ? flow.rows : minCount(fixedCount(count), flow.rows);
  const inPeriod = Math.min(count, flow.rate * variety.period);
  return minCount({ fixed: inPeriod, perSecond: inPeriod / variety.period }, flow.rows);
}
