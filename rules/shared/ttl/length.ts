// How long a TTL has to be, so that a join still finds the matches within its time bounds.
import {
  formatDuration,
  lineOf,
  parseDuration,
  type Operator,
  type RuleContext,
} from '../../../src/lint/rule-api.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

export interface TtlLength {
  /** The TTL to suggest, and to insert unless there is an `objection`. */
  readonly ttl: string;
  /** Why no TTL may be inserted. */
  readonly objection?: string;
}

/** A TTL runs on the clock, and rows come late, so this is a whole hour or day more than the bound. */
export function ttlCovering(millis: number): string {
  return millis < DAY - HOUR ? `${Math.ceil(millis / HOUR) + 1}h` : `${Math.ceil(millis / DAY) + 1}d`;
}

/** For a TTL that reaches the state of these operators. */
export function ttlLength(operators: readonly Operator[], context: RuleContext): TtlLength {
  const { stateTtl, isStateTtlNamed, environment } = context;
  const bounds = operators.flatMap(({ inputStates: stores }) =>
    stores.flatMap(({ timeBounds }) => timeBounds),
  );
  const needed = bounds.reduce((most, { millis }) => Math.max(most, millis ?? 0), 0);
  const isShort = (parseDuration(stateTtl, environment.target) ?? Infinity) < needed;
  const leavesNoMargin = !isStateTtlNamed && needed > DAY - HOUR;
  const ttl = isShort || leavesNoMargin ? ttlCovering(needed) : stateTtl;
  const unknown = bounds.find(({ millis }) => millis === undefined);
  if (unknown) {
    const objection = `the TTL has to cover the time bound on line ${lineOf(unknown.at)}, and flint cannot tell how long that is`;
    return { ttl, objection };
  }
  if (!isShort || !isStateTtlNamed) return { ttl };
  const objection = `a join matches rows up to ${formatDuration(needed)} apart, so it needs a TTL such as ${ttl}, not ${stateTtl}`;
  return { ttl, objection };
}
