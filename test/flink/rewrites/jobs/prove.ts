// The proof that safe fixes leave the same rows in the sinks of whole jobs.
import type { FlinkRelease } from '../../client/answers.js';
import { Cluster } from './cluster.js';
import { compareAll } from './compare.js';
import { fixJobs } from './flint.js';
import { generateJobs, type JobFamily } from './generate.js';
import { evidence, faultsOf, type Outcome, tables } from './report.js';
import { checkReplay } from './self-check.js';

export interface JobOptions {
  readonly families: readonly JobFamily[];
  readonly seed: number;
  readonly count: number;
  readonly leastEqual: number;
  readonly flint: readonly string[];
  readonly usesCache: boolean;
  /** Also print the jobs that are not reproducible or could not be run. */
  readonly verbose: boolean;
}

/** Prints the evidence and the counts, and returns the faults. */
export async function proveJobs(release: FlinkRelease, options: JobOptions): Promise<string[]> {
  const jobs = fixJobs(
    generateJobs(options.families, options.seed, options.count, release),
    options.flint,
    release,
  );
  if (jobs.length === 0) throw new Error(`These families have no jobs on Flink ${release}.`);
  // A job that Flink refuses cannot be run while its own mistake is left, whatever else was fixed.
  const changed = jobs.filter(
    ({ job, label, fixed }) => fixed !== undefined && (label === 'safe' || !job.intended),
  );
  const pairs = changed.map(({ job: { catalog = '', intended, files, steps }, fixed }) => ({
    before: catalog + (intended ?? files.join('')),
    after: catalog + fixed,
    steps,
  }));
  const cluster = new Cluster(release, options.usesCache);
  try {
    const harnessFaults = await checkReplay(cluster, release);
    const comparisons = await compareAll(pairs, cluster);
    const outcomes = jobs.map((job): Outcome => ({ ...job, comparison: comparisons[changed.indexOf(job)] }));
    const shown = options.verbose ? /^(?!equal)/ : /different|refused after/;
    for (const outcome of outcomes) {
      if (outcome.comparison && shown.test(outcome.comparison.verdict)) console.log(evidence(outcome));
    }
    console.log(`${tables(outcomes)}\n`);
    return [...harnessFaults, ...faultsOf(outcomes, options.leastEqual)];
  } finally {
    cluster.close();
  }
}
