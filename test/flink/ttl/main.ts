import { parseArgs } from 'node:util';
import { lint } from '../../support/lint.js';
import { parseReleases } from '../client/answers.js';
import { withFlink, type Flink } from '../client/flink.js';
import { Random } from '../generate/random.js';
import { generateJob } from './generate.js';
import { proveFix } from './prove.js';

const usage = `Checks that Flink's plan after a TTL fix has a TTL on exactly the state that the fix names.

Usage: npm run test:flink:ttl -- [options]

  --flink <releases>  1.20, 2.1, 2.2, 2.3, several with commas, or all (default: 2.3)
  --count <number>    fixed jobs that Flink has to plan (default: 40)
  --seed <number>     (default: 1)`;

/** Jobs are generated until enough have a fix, but not forever. */
const MOST_JOBS_PER_FIX = 4;

async function prove(flink: Flink, count: number, seed: string): Promise<boolean> {
  const tally = { generated: 0, 'no fix': 0, 'not-planned': 0, exact: 0, rebuilt: 0, wrong: 0 };
  const kinds = { hint: 0, SET: 0, 'with a derived TTL': 0 };
  const planned = (): number => tally.exact + tally.rebuilt + tally.wrong;
  while (planned() < count && tally.generated < count * MOST_JOBS_PER_FIX) {
    const random = new Random(`ttl/${seed}/${tally.generated++}`);
    const job = generateJob(random, flink.release);
    const { plan, findings } = lint(job.sql, {
      rules: ['unbounded-join', 'unbounded-state'],
      flinkVersion: flink.release,
      ...(random.chance(60) && { stateTtl: '36h' }),
    });
    const fixes = findings.flatMap(({ fix }) => (fix?.changesTtlOf ? [fix] : []));
    if (fixes.length === 0) {
      tally['no fix']++;
      continue;
    }
    const fix = random.pick(fixes);
    const { verdict, detail, derived, fixed } = await proveFix(flink, job, plan, fix);
    tally[verdict]++;
    if (detail) console.log(`Job ${tally.generated}, ${verdict}: ${detail.split('\n', 1)[0]}`);
    if (verdict === 'wrong') console.log(fixed);
    if (verdict === 'not-planned') continue;
    kinds[fix.description.startsWith('set ') ? 'SET' : 'hint']++;
    if (derived) kinds['with a derived TTL']++;
  }
  const list = (counts: object): string =>
    Object.entries(counts)
      .map(([name, amount]) => `${amount} ${name}`)
      .join(', ');
  console.log(`Flink ${flink.release}, seed ${seed}: ${list(tally)}. Fixes: ${list(kinds)}.`);
  return tally.wrong === 0 && planned() >= count;
}

const { values } = parseArgs({
  options: {
    flink: { type: 'string', default: '2.3' },
    count: { type: 'string', default: '40' },
    seed: { type: 'string', default: '1' },
    help: { type: 'boolean' },
  },
});
if (values.help || !/^[1-9]\d*$/.test(values.count)) {
  console.log(usage);
  process.exitCode = values.help ? 0 : 2;
} else {
  for (const release of parseReleases(values.flink)) {
    if (!(await withFlink(release, (flink) => prove(flink, Number(values.count), values.seed))))
      process.exitCode = 1;
  }
}
