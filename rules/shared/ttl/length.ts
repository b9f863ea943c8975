// Chooses a TTL that is long enough for a join to find all the matches within its time bounds.
import {
  formatDuration,
  lineOf,
  parseDuration,
  type Operator,
  type RuleContext,
} from '../../../src/lint/rule-api.js';
import { messages } from './messages.js';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

export interface TtlLength {
  /** The TTL to suggest. A fix inserts it unless there is a `noFixReason`. */
  readonly ttl: string;
  readonly noFixReason?: string;
}

/** A TTL uses processing time and rows can arrive late, so this adds at least an hour or a day to the time bound. */
export function ttlCovering(millis: number): string {
  return millis < DAY - HOUR ? `${Math.ceil(millis / HOUR) + 1}h` : `${Math.ceil(millis / DAY) + 1}d`;
}

/** The length of a TTL that applies to the state of these operators. */
export function ttlLength(operators: readonly Operator[], context: RuleContext): TtlLength {
  const { stateTtl, isStateTtlNamed, environment } = context;
  const bounds = operators.flatMap(({ inputStates }) => inputStates.flatMap(({ timeBounds }) => timeBounds));
  const needed = bounds.reduce((most, { millis }) => Math.max(most, millis ?? 0), 0);
  const isShort = (parseDuration(stateTtl, environment.target) ?? Infinity) < needed;
  const leavesNoMargin = !isStateTtlNamed && needed > DAY - HOUR;
  const ttl = isShort || leavesNoMargin ? ttlCovering(needed) : stateTtl;
  const unknown = bounds.find(({ millis }) => millis === undefined);
  if (unknown) return { ttl, noFixReason: messages.because.unknownTimeBound(lineOf(unknown.at)) };
  if (!isShort || !isStateTtlNamed) return { ttl };
  return { ttl, noFixReason: messages.because.ttlTooShort(formatDuration(needed), ttl, stateTtl) };
}
