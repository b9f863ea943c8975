import { hash } from '../../lint/baseline/fingerprint.js';
import type { FindingRecord } from '../record.js';

/** Returns a function that gives each finding of a run a unique ID, which stays the same when its lines move. */
export function createFindingIds(): (finding: FindingRecord) => string {
  const seen = new Map<string, number>();
  return ({ file, fingerprint }) => {
    const identity = fingerprint + hash(file);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return `${identity}-${occurrence}`;
  };
}
