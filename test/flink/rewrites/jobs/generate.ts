// Seeded INSERT jobs for each rule that has a safe fix. Harmless and harmful situations are mixed.
import type { FlinkRelease } from '../../client/answers.js';
import { Random } from '../../generate/random.js';
import type { Job } from './job.js';
import { aliasJob, bangEqualJob, hintKeyJob, nameCaseJob, onConflictJob } from './mistake-jobs.js';
import { connectorOptionJob, jobOptionJob } from './option-jobs.js';
import { joinOrderJob, notInJob, orJob } from './rewrite-jobs.js';

interface Family {
  readonly rule: string;
  /** Its share of the jobs. */
  readonly weight: number;
  readonly generate: (random: Random, release: FlinkRelease) => Job;
  /** The only release on which the rule has a fix to make. */
  readonly only?: FlinkRelease;
}

export const jobFamilies = {
  'not-in': { rule: 'not-in-subquery', weight: 12, generate: notInJob },
  or: { rule: 'non-equi-join', weight: 12, generate: orJob },
  order: { rule: 'non-equi-join', weight: 8, generate: joinOrderJob },
  alias: { rule: 'unknown-column', weight: 2, generate: aliasJob },
  'name-case': { rule: 'unknown-column', weight: 1, generate: nameCaseJob },
  'bang-equal': { rule: 'syntax-error', weight: 1, generate: bangEqualJob },
  'hint-key': { rule: 'invalid-hint', weight: 1, generate: hintKeyJob },
  'on-conflict': { rule: 'sink-key-mismatch', weight: 1, generate: onConflictJob, only: '2.3' },
  'job-option': { rule: 'deprecated-option', weight: 1, generate: jobOptionJob },
  'connector-option': { rule: 'deprecated-option', weight: 2, generate: connectorOptionJob },
} satisfies Record<string, Family>;

export type JobFamily = keyof typeof jobFamilies;

export interface GeneratedJob extends Job {
  readonly name: string;
  readonly family: JobFamily;
  readonly rule: string;
  /** Whether flint is told the release. */
  readonly namesRelease: boolean;
}

const UNNAMED_PERCENT = 15;

export function generateJob(
  family: JobFamily,
  seed: number,
  index: number,
  release: FlinkRelease,
): GeneratedJob {
  const name = `${family}/${seed}/${index}`;
  const random = new Random(`job/${name}`);
  const namesRelease = !random.chance(UNNAMED_PERCENT);
  const { rule, generate } = jobFamilies[family];
  return { ...generate(random, release), name, family, rule, namesRelease };
}

/** A larger count gives the same jobs and more. */
export function generateJobs(
  chosen: readonly JobFamily[],
  seed: number,
  count: number,
  release: FlinkRelease,
): GeneratedJob[] {
  const turns = chosen.flatMap((name) => {
    const { weight, only = release }: Family = jobFamilies[name];
    return only === release ? Array<JobFamily>(weight).fill(name) : [];
  });
  const order = new Random('turns').shuffled(turns);
  return Array.from({ length: order.length > 0 ? count : 0 }, (_, index) =>
    generateJob(order[index % order.length]!, seed, index, release),
  );
}
