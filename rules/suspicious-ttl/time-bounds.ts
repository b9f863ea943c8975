import { formatDuration, type Join, type Report } from '../../src/lint/rule-api.js';
import { ttlCovering } from '../shared/ttl/length.js';
import { formatTtl, ttlLocation } from './location.js';
import { messages } from './messages.js';

/** If a row expires before the end of the join's time bounds, the join misses the matches that arrive later. */
export function expiringBeforeBounds(join: Join): Report[] {
  return join.inputStates.flatMap((inputState) => {
    const { ttl, timeBounds, inputDescription } = inputState;
    const [widest] = timeBounds.toSorted((a, b) => (b.millis ?? 0) - (a.millis ?? 0));
    if (ttl?.millis === undefined || widest?.millis === undefined || ttl.millis >= widest.millis) return [];
    const { at, related } = ttlLocation(inputState, join);
    const distance = formatDuration(widest.millis);
    return {
      at,
      ...messages.shorterThanBounds(inputDescription, formatTtl(ttl), distance, ttlCovering(widest.millis)),
      related: [...related, { at: widest.at, text: messages.timeBound(distance) }],
    };
  });
}
