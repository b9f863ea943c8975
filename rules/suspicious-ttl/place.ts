import {
  formatDuration,
  type Join,
  type OperatorState,
  type Report,
  type Ttl,
} from '../../src/lint/rule-api.js';

/** A finding about a store's TTL stands at its hint, or else at the join. */
export function placeOf(
  { ttl, syntax }: OperatorState,
  join: Join,
): Required<Pick<Report, 'at' | 'related'>> {
  const hint = syntax?.ttlHint;
  return {
    at: hint ?? join.node,
    related: !hint && ttl?.node ? [{ at: ttl.node, text: 'the TTL is set here' }] : [],
  };
}

export const lengthOf = ({ millis, text }: Ttl): string =>
  millis === undefined ? text : formatDuration(millis);
