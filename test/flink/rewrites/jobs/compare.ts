// Runs a job before and after its fix, and compares what ends up in the sinks.
import type { Answer, Run, Runner } from './cluster.js';
import { MAIN_SINK, MASKED_COLUMN, type Step } from './job.js';

export interface Pair {
  readonly before: string;
  readonly after: string;
  readonly steps: readonly Step[];
}

export type Verdict = 'equal' | 'different' | 'refused after' | 'not reproducible' | 'could not be run';

export interface Comparison {
  readonly verdict: Verdict;
  readonly hasRows: boolean;
  /** The two results, or Flink's error. */
  readonly details: readonly string[];
}

/**
 * The harness gives no verdict if a table is missing. Here the original job ran, so a missing table is the fix's
 * fault.
 */
const NOT_FOUND = /not found|Cannot find table/;

const RUNS = 2;
/** Before a difference is blamed on the fix, the original has to give its result this many more times. */
const CONFIRMING_RUNS = 10;

export async function compareAll(pairs: readonly Pair[], runner: Runner): Promise<Comparison[]> {
  const answers = await runner.run(
    pairs.flatMap(({ before, after, steps }) =>
      [before, after].map((script) => ({ script, steps, runs: RUNS })),
    ),
  );
  const comparisons = pairs.map((_, index) => compare(answers[2 * index]!, answers[2 * index + 1]!));
  const suspects = [...comparisons.keys()].filter((index) => comparisons[index]!.verdict === 'different');
  const repeats = await runner.run(
    suspects.map((index) => ({
      script: pairs[index]!.before,
      steps: pairs[index]!.steps,
      runs: CONFIRMING_RUNS,
    })),
  );
  for (const [position, index] of suspects.entries()) {
    const [first, repeat] = [answers[2 * index]!, repeats[position]!];
    const all =
      first.status === 'ok' && repeat.status === 'ok'
        ? { ...first, runs: [...first.runs, ...repeat.runs] }
        : repeat;
    comparisons[index] = compare(all, answers[2 * index + 1]!);
  }
  return comparisons;
}

function compare(before: Answer, after: Answer): Comparison {
  const notRun = { hasRows: false };
  if (before.status !== 'ok') return { ...notRun, verdict: 'could not be run', details: [before.error] };
  if (after.status === 'cannot-ask' && !NOT_FOUND.test(after.error))
    return { ...notRun, verdict: 'could not be run', details: [after.error] };
  if (after.status !== 'ok') return { ...notRun, verdict: 'refused after', details: [after.error] };
  const facts = {
    hasRows: before.runs.some((run) =>
      Object.entries(run).some(([table, { rows }]) => table === MAIN_SINK && rows.length > 0),
    ),
  };
  const [expected, ...others] = new Set(before.runs.map(describe));
  if (others.length > 0) return { ...facts, verdict: 'not reproducible', details: [expected!, ...others] };
  const other = after.runs.map(describe).find((result) => result !== expected);
  return other === undefined
    ? { ...facts, verdict: 'equal', details: [] }
    : { ...facts, verdict: 'different', details: [`before: ${expected}`, `after:  ${other}`] };
}

/** Equal for equal multisets of rows. A masked value is left out, but its row still counts. */
function describe(run: Run): string {
  const sinks = Object.entries(run).map(([table, { columns, rows, unmatchedRetractions }]) => {
    const list = (some: typeof rows): string =>
      some
        .map((row) =>
          JSON.stringify(
            row.map((value, i) => (columns[i] === MASKED_COLUMN && value !== null ? '*' : value)),
          ),
        )
        .sort()
        .join(' ');
    const unmatched =
      unmatchedRetractions.length > 0 ? `, unmatched retractions ${list(unmatchedRetractions)}` : '';
    return `${table} ${list(rows) || 'is empty'}${unmatched}`;
  });
  return sinks.sort().join('; ');
}
