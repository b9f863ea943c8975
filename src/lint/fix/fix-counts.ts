/** A summary of the applied fixes. It is plain data, so it can be sent between threads. */
export interface FixCounts {
  /** How many findings of each rule were fixed. */
  readonly byRule: Readonly<Record<string, number>>;
  /** A TTL was inserted that the user had not named. */
  readonly usedDefaultTtl: boolean;
  /** The scripts with a job that may no longer restore from its savepoint. */
  readonly savepointFiles: readonly string[];
}

export const NOTHING_FIXED: FixCounts = { byRule: {}, usedDefaultTtl: false, savepointFiles: [] };

export function addFixCounts(first: FixCounts, second: FixCounts): FixCounts {
  const byRule = { ...first.byRule };
  for (const [rule, count] of Object.entries(second.byRule)) byRule[rule] = (byRule[rule] ?? 0) + count;
  return {
    byRule,
    usedDefaultTtl: first.usedDefaultTtl || second.usedDefaultTtl,
    savepointFiles: [...new Set([...first.savepointFiles, ...second.savepointFiles])],
  };
}

export function totalFixed(counts: FixCounts): number {
  return Object.values(counts.byRule).reduce((sum, count) => sum + count, 0);
}
