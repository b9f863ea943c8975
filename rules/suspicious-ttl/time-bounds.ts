import { formatDuration, type Join, type Report } from '../../src/lint/rule-api.js';
import { ttlCovering } from '../shared/ttl/length.js';
import { lengthOf, placeOf } from './place.js';

/** A row that expires before the far end of the join's time bounds misses the matches that come after that. */
export function expiringBeforeBounds(join: Join): Report[] {
  return join.inputStates.flatMap((store) => {
    const { ttl, timeBounds, inputDescription: of } = store;
    const [widest] = timeBounds.toSorted((a, b) => (b.millis ?? 0) - (a.millis ?? 0));
    if (ttl?.millis === undefined || widest?.millis === undefined || ttl.millis >= widest.millis) return [];
    const { at, related = [] } = placeOf(store, join);
    const distance = formatDuration(widest.millis);
    return {
      at,
      message: `the rows of ${of} expire after ${lengthOf(ttl)}, but this join matches rows that come ${distance} later`,
      related: [...related, { at: widest.at, text: `needs the rows for ${distance}` }],
      help: `give ${of} a TTL of more than ${distance}, such as '${ttlCovering(widest.millis)}'`,
    };
  });
}
