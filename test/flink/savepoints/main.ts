// Takes real savepoints and restores edited jobs from them. docs/development/savepoint-model.md describes the flags.
import { parseArgs } from 'node:util';
import { parseReleases, type FlinkRelease } from '../client/answers.js';
import type { Pair } from './generate.js';
import { lineOf, readRecord, RECORDED, recordedPairs, RELEASES, seededPairs, writeRecord } from './record.js';
import { askFlink } from './run.js';
import { observe, Score, type Observation } from './score.js';

/** Without flags, this many of the recorded pairs are restored again. One of their jobs uses RocksDB. */
const REPEATED = 32;

const { values: flags } = parseArgs({
  options: {
    flink: { type: 'string', default: RELEASES.join() },
    seed: { type: 'string' },
    count: { type: 'string', default: String(RECORDED.count) },
    restores: { type: 'string', default: String(RECORDED.restores) },
    only: { type: 'string' },
    record: { type: 'boolean' },
  },
});

async function observeAll(
  release: FlinkRelease,
  pairs: readonly Pair[],
  restores: number,
): Promise<Observation[]> {
  const answers = await askFlink(
    release,
    pairs.map((pair, index) => ({ ...pair, restore: index < restores })),
  );
  return pairs.map((pair, index) => observe(pair, answers[index]!, index < restores));
}

const score = new Score();
const problems: string[] = [];

function addAll(release: string, pairs: readonly Pair[], observations: readonly Observation[]): void {
  pairs.forEach((pair, index) => score.add(pair, observations[index]!, release));
}

async function record(release: FlinkRelease): Promise<void> {
  for (const suite of ['written', 'seeded'] as const) {
    const pairs = recordedPairs(suite, release);
    const observations = await observeAll(release, pairs, RECORDED.restores);
    writeRecord(
      suite,
      release,
      pairs.map((pair, index) => lineOf(pair, observations[index]!)),
    );
    if (suite === 'seeded') addAll(release, pairs, observations);
  }
}

/** Scores all recorded pairs, and checks that Flink still gives the first answers. */
async function repeat(release: FlinkRelease): Promise<void> {
  const pairs = recordedPairs('seeded', release);
  const recorded = readRecord('seeded', release, pairs);
  addAll(release, pairs, recorded);
  (await observeAll(release, pairs.slice(0, REPEATED), REPEATED)).forEach((observation, index) => {
    const [now, then] = [observation, recorded[index]!].map((each) => lineOf(pairs[index]!, each));
    if (now !== then)
      problems.push(`${pairs[index]!.name}: recorded "${then}", but Flink now gives "${now}"`);
  });
}

for (const release of parseReleases(flags.flink)) {
  if (flags.seed !== undefined) {
    const only = flags.only === undefined ? undefined : new RegExp(flags.only, 's');
    const pairs = seededPairs(flags.seed, Number(flags.count), release, only);
    addAll(release, pairs, await observeAll(release, pairs, Number(flags.restores)));
  } else {
    await (flags.record ? record(release) : repeat(release));
  }
}
problems.push(...score.shortfalls());
console.log(score.misses.join('\n'));
console.table(score.counts);
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
