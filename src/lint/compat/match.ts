import { groupBy } from '../../util/memo.js';

export interface JobIdentity {
  /** The path of its file below the folder that is compared. */
  readonly file: string;
  readonly sinks: readonly string[];
  readonly fingerprint: string;
}

const sinkKey = ({ sinks }: JobIdentity): string => JSON.stringify(sinks.toSorted());

/** From the surest way to the least sure. Two jobs match if they share a key. */
const MATCH_KEYS: readonly ((job: JobIdentity) => readonly string[])[] = [
  (job) => [job.file + job.fingerprint],
  (job) => [job.fingerprint],
  (job) => (job.sinks.length > 0 ? [job.file + sinkKey(job)] : []),
  (job) => (job.sinks.length > 0 ? [sinkKey(job)] : []),
  (job) => job.sinks.map((sink) => `${job.file}\0${sink}`),
  (job) => job.sinks,
  (job) => [job.file],
];

/** The old version of each new job that has one. Jobs are matched by sink, then by file, and then in order. */
export function matchJobs<T extends JobIdentity>(before: readonly T[], after: readonly T[]): Map<T, T> {
  const matches = new Map<T, T>();
  const free = new Set(before);
  for (const keysOf of MATCH_KEYS) {
    // Each list is in reverse order, so that the jobs that are taken can be dropped from its end.
    const byKey = groupBy(
      [...free].reverse().flatMap((job) => keysOf(job).map((key) => ({ key, job }))),
      ({ key }) => key,
    );
    const firstFree = (key: string): T | undefined => {
      const entries = byKey.get(key) ?? [];
      for (let last; (last = entries.at(-1)); entries.pop()) if (free.has(last.job)) return last.job;
      return undefined;
    };
    for (const job of after.filter((each) => !matches.has(each))) {
      const old = keysOf(job).map(firstFree).find(Boolean);
      if (old && free.delete(old)) matches.set(job, old);
    }
  }
  return matches;
}
