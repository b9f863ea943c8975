import { parseArgs } from 'node:util';
import { listFixtures } from '../../support/fixtures.js';
import { type FlinkRelease, parseReleases } from '../client/answers.js';
import { type Flink, withFlink } from '../client/flink.js';
import { Random } from '../generate/random.js';
import { checkFolder } from './folder.js';
import { families, type Family, generate } from './generate.js';
import { flintCommand } from './jobs/flint.js';
import { jobFamilies, type JobFamily } from './jobs/generate.js';
import { proveJobs } from './jobs/prove.js';
import { checkNoRowIsLate } from './lateness.js';
import { checkNullCases } from './null-cases.js';
import { Proof, RULES } from './prove.js';

const DEFAULT_JOBS = 123;
const DEFAULT_QUERIES = 75;

const usage = `Has Flink run jobs and queries before and after flint's fixes.

Usage: npm run test:flink:rewrites -- [command] [options]

  (none)              a sample of the next three
  jobs                generated INSERT jobs, compared by what ends up in their sinks
  queries             generated SELECTs with more varied syntax, over insert-only rows
  fixtures            the fixtures, and the cases on the page of not-in-subquery
  folder <dir>        fix a temporary copy of real scripts, and check that nothing is lost or broken

  --flink <releases>  1.20, 2.1, 2.2, 2.3, several with commas, or all (default: 2.3)
  --count <number>    jobs to generate (default: ${DEFAULT_JOBS}), or safe rewrites of queries to execute (default: ${DEFAULT_QUERIES})
  --family <names>    one or several with commas (default: all)
                      of jobs: ${Object.keys(jobFamilies).join(', ')}
                      of queries: ${Object.keys(families).join(', ')}
  --seed <number>     (default: 1)
  --no-cache          ask again even where the answer is known

For jobs:
  --flint <path>      take flint from a build: its dist/cli/flint.cjs or dist/index.js
  --least <number>    fail unless that many jobs are fixed safely and equal
  --verbose           also print the jobs that are not reproducible or could not be run

For queries:
  --plan-only         plan that many rewrites, and execute none`;

/** Equal results prove little where both are empty. */
const LEAST_SHARE_WITH_ROWS = 0.6;

/** A chain of joins needs few values to have any match, and NOT IN many to have any row left. */
const DISTINCT_VALUES: Record<Family, number> = { 'not-in': 5, order: 3, or: 5 };

function readArguments() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const options = {
    flink: text,
    count: text,
    family: text,
    seed: text,
    flint: text,
    least: text,
    verbose: flag,
    'plan-only': flag,
    'no-cache': flag,
    help: flag,
  };
  const { values, positionals } = parseArgs({ allowPositionals: true, options });
  const [count, seed, least] = [values.count, values.seed, values.least].map((value) => {
    if (value !== undefined && !/^[1-9]\d*$/.test(value))
      throw new Error(`'${value}' is not a whole number above zero.`);
    return value === undefined ? undefined : Number(value);
  });
  const [command = 'all'] = positionals;
  if (command !== 'jobs' && values.flint !== undefined)
    throw new Error('--flint works only with the command jobs.');
  const known = Object.keys(command === 'jobs' ? jobFamilies : families);
  const chosen = values.family?.split(',');
  const unknown = chosen?.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no family '${unknown}'. Use ${known.join(', ')}.`);
  return { ...values, positionals, count, seed: seed ?? 1, least, chosen };
}

type Arguments = ReturnType<typeof readArguments>;

function print(title: string, summary: string, faults: readonly string[]): boolean {
  console.log(
    [`${title}: ${summary}; ${faults.length} faults`, ...faults.map((fault) => `  ${fault}`)].join('\n'),
  );
  return faults.length === 0;
}

function printProof(title: string, { compared, withRows, hashed, refused, faults }: Proof): boolean {
  const weak = withRows < compared * LEAST_SHARE_WITH_ROWS ? ['too few of the comparisons had rows'] : [];
  const summary = `${compared} executed before and after, ${withRows} with rows; ${hashed} planned and hashed; ${refused} refused as written`;
  return print(title, summary, [...faults, ...weak]);
}

async function proveFixtures(flink: Flink): Promise<boolean> {
  const proof = new Proof(flink);
  for (const { name, text } of listFixtures().filter(({ topic }) => RULES.includes(topic))) {
    await proof.check(name, text, new Random(name), { rounds: 2 });
  }
  if (proof.compared === 0) proof.faults.push('no fixture was executed');
  return printProof('fixtures', proof);
}

async function proveGenerated(
  flink: Flink,
  family: Family,
  { seed, count = DEFAULT_QUERIES, chosen = Object.keys(families), 'plan-only': planOnly }: Arguments,
): Promise<boolean> {
  const proof = new Proof(flink);
  const wanted = Math.ceil(count / chosen.length);
  const done = (): number => (planOnly ? proof.hashed : proof.compared);
  for (let index = 0; done() < wanted && index < wanted * 5 + 20; index++) {
    const name = `${family}/${seed}/${index}`;
    await proof.check(name, generate(family, seed, index), new Random(`${name}/data`), {
      execute: !planOnly,
      values: DISTINCT_VALUES[family],
    });
  }
  if (done() < wanted) proof.faults.push(`only ${done()} of ${wanted} rewrites could be checked`);
  return printProof(family, proof);
}

async function proveWholeJobs({ release }: Flink, options: Arguments): Promise<boolean> {
  const { count = DEFAULT_JOBS, seed } = options;
  const faults = await proveJobs(release, {
    families: (options.chosen ?? Object.keys(jobFamilies)) as JobFamily[],
    seed,
    count,
    leastEqual: options.least ?? 0,
    flint: flintCommand(options.flint),
    usesCache: !options['no-cache'] && !process.env['CI'],
    verbose: options.verbose === true,
  });
  return print('jobs', `${count} generated with seed ${seed}`, faults);
}

type Task = (flink: Flink) => Promise<boolean>;

function tasksFor(options: Arguments): Task[] {
  const [command = 'all', folder, ...extra] = options.positionals;
  if (command === 'folder' && folder !== undefined && extra.length === 0) {
    return [
      (flink) => checkFolder(flink, folder).then(({ summary, faults }) => print(folder, summary, faults)),
    ];
  }
  const nullCases: Task = (flink) =>
    checkNullCases(flink).then(({ cases, faults }) =>
      print('documented cases of NOT IN', `${cases} executed`, faults),
    );
  const jobs: Task = (flink) => proveWholeJobs(flink, options);
  const queries = ((options.chosen ?? Object.keys(families)) as Family[]).map(
    (family): Task =>
      (flink) =>
        proveGenerated(flink, family, options),
  );
  const lateness: Task = async (flink) =>
    print('rows out of order', 'executed', await checkNoRowIsLate(flink));
  const fixtures = [proveFixtures, nullCases, lateness];
  const tasks = new Map([
    ['all', [jobs, ...queries, ...fixtures]],
    ['jobs', [jobs]],
    ['queries', queries],
    ['fixtures', fixtures],
  ]).get(command);
  if (!tasks || folder !== undefined) throw new Error(usage);
  return tasks;
}

/** A JVM plans one statement at a time, so two of them share the tasks. */
async function run(release: FlinkRelease, options: Arguments): Promise<void> {
  const tasks = tasksFor(options);
  const work = async (flink: Flink): Promise<void> => {
    for (let task = tasks.shift(); task; task = tasks.shift()) if (!(await task(flink))) process.exitCode = 1;
  };
  const settings = { warm: false, ...(options['no-cache'] && { cache: false }) };
  console.log(`Flink ${release}`);
  await Promise.all([withFlink(release, work, settings), withFlink(release, work, settings)]);
}

try {
  const options = readArguments();
  if (options.help) console.log(usage);
  else for (const release of parseReleases(options.flink ?? '2.3')) await run(release, options);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
