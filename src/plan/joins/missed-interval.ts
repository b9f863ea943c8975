// Decides whether a regular join was meant to be an interval join, and finds time bounds with a mistyped alias.
import { contains } from '../../source/span.js';
import { inputOf, operatorsUnder, type Join, type Operator } from '../operator.js';
import { columnsOf } from '../scalar/scalar.js';
import { isKnownType } from '../scalar/types.js';
import type { IntervalCause } from './interval-join.js';
import { timeBoundsIn, type TimeBound } from './time-bounds.js';

/** Why the join is not an interval join. Empty if it is one, or if nothing shows that it was meant to be one. */
export function intervalJoinObstacles({ interval }: Join): readonly IntervalCause[] {
  if (interval?.kind !== 'missed') return [];
  const { intended, causes } = interval;
  // `a.ts < b.ts` is half of an interval join only if both columns are time attributes.
  if (!intended && !causes.every(({ kind }) => kind === 'one-bound')) return [];
  // A single bound on a column of unknown type may be a plain comparison of dates.
  const hasUnknownType = causes.some((cause) => 'value' in cause && !isKnownType(cause.value.type));
  return hasUnknownType && causes.some(({ kind }) => kind === 'one-bound') ? [] : causes;
}

/**
 * The conditions of a join that compare a time with itself, such as `b.ts > b.ts - INTERVAL '1' HOUR`.
 * They read only one input, so the planner has usually moved them into a filter below the join.
 */
export function selfComparisonsOf(join: Join): TimeBound[] {
  const select = join.block?.select;
  if (!select) return [];
  const inFilter = (operator: Operator): TimeBound[] =>
    operator.kind === 'calc'
      ? operator.conditions.flatMap((each) => timeBoundsIn(each, operator.inputs))
      : [];
  const comparedNames = new Set(
    join.residual.flatMap((each) => [...columnsOf(each)].map(({ name }) => name)),
  );
  // A filter further down may belong to an earlier join, so it counts only if this join compares the same column.
  const furtherDown = join.interval
    ? operatorsUnder(join)
        .flatMap(inFilter)
        .filter(({ column }) => comparedNames.has(column.name))
    : [];
  const bounds = [
    ...join.residual.flatMap((each) => timeBoundsIn(each, join.inputs)),
    ...join.inputs.flatMap(calcsAtTopOf).flatMap(inFilter),
    ...furtherDown,
  ].filter(({ column, other, at }) => column === other && contains(select, at));
  return [...new Map(bounds.map((bound) => [bound.at.start, bound])).values()];
}

function calcsAtTopOf(input: Operator): Operator[] {
  return input.kind === 'calc' ? [input, ...calcsAtTopOf(inputOf(input))] : [];
}
