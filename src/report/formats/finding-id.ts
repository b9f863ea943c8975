import { hash } from '../../lint/baseline/fingerprint.js';
import type { FindingRecord } from '../record.js';

/** Names each finding of a run in turn: no two alike, and the same after its lines have moved. */
export function identifier(): (finding: FindingRecord) => string {
  const seen = new Map<string, number>();
  return ({ file, fingerprint }) => {
    const identity = fingerprint + hash(file);
    const occurrence = (seen.get(identity) ?? 0) + 1;
    seen.set(identity, occurrence);
    return `${identity}-${occurrence}`;
  };
}
