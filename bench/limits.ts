// Tries the stated limits under a cap on memory and time: npm run bench:limits -- [parts of names of cases]
import { Bench } from './bench.js';
import { LIMIT_CASES, LIMIT_COMMANDS, type LimitCase } from './limit-cases.js';
import { duration, runOnce, withPeakMemory } from './measure.js';
import { job } from './shapes.js';

const HEAP_MEGABYTES = 2048;
const SECONDS = 120;
const DIFF = ['check', '--diff', '--unsafe-fixes'];
const SECONDS_TO_REFUSE = 15;

const COMPAT = ['compat'];

/** For `compat`, the old version has another type in every table, so that each job has to be compared. */
function operandsFor(bench: Bench, { sql, host = 'job.sql' }: LimitCase, words: readonly string[]): string[] {
  const text = sql();
  const old = words === COMPAT ? [bench.write('old/job.sql', text.replaceAll('id BIGINT', 'id INT'))] : [];
  return [...old, bench.write(`limit/${host}`, text)];
}

function isExpected(
  { refusal, diffSummary = /^(Would fix|No findings)/ }: LimitCase,
  words: readonly string[],
  { status, stderr, ending }: ReturnType<typeof runOnce>,
): boolean {
  const hasEnded = status === 0 || status === 1;
  if (words === COMPAT && hasEnded && refusal)
    return stderr === '' && /statement that it cannot read|refuses|compatible/.test(ending);
  if (refusal) return status === 2 && refusal.test(stderr);
  return hasEnded && (words === DIFF ? diffSummary.test(stderr) : stderr === '');
}

function attempt(bench: Bench, limitCase: LimitCase, words: readonly string[]): void {
  const { name, refusal } = limitCase;
  const operands = operandsFor(bench, limitCase, words);
  const command = withPeakMemory([
    `--max-old-space-size=${HEAP_MEGABYTES}`,
    bench.bin,
    ...words,
    ...operands,
  ]);
  const seconds = refusal ? SECONDS_TO_REFUSE : SECONDS;
  const run = runOnce({ command, env: bench.env }, seconds * 1000);
  const isMet = isExpected(limitCase, words, run);
  const times = `${duration(run.millis)} (CPU ${duration(run.cpuMillis)})`;
  bench.print(
    `${name}: ${words.slice(0, 2).join(' ')}`,
    `exit ${run.status}, ${times}, ${run.megabytes.toFixed(0)} MB`,
    {
      text: refusal ? 'refused' : 'works',
      isMet,
    },
  );
  if (!isMet) console.log(run.stderr.slice(0, 500));
}

const parts = process.argv.slice(2);
const cases = LIMIT_CASES.filter(
  ({ name }) => parts.length === 0 || parts.some((part) => name.includes(part)),
);
console.log(`Caps: a heap of ${HEAP_MEGABYTES} MB; ${SECONDS} s to work, ${SECONDS_TO_REFUSE} s to refuse\n`);
const bench = new Bench();
try {
  await bench.build(bench.write('sample/job.sql', job(0)));
  for (const each of cases) {
    // `compat` reads only SQL files.
    for (const words of [...LIMIT_COMMANDS, DIFF, ...(each.host ? [] : [COMPAT])])
      attempt(bench, each, words);
  }
} finally {
  bench.close();
}
process.exitCode = bench.misses > 0 || cases.length === 0 ? 1 : 0;
