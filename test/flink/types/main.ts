import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseReleases, type FlinkRelease, type FlinkStatement } from '../client/answers.js';
import { withFlink } from '../client/flink.js';
import {
  flintAnswers,
  outcomeOf,
  RECORD,
  RECORDED_RELEASES,
  REFUSED,
  scriptOf,
  type Outcome,
} from './compare.js';
import { matrixQueries, randomQueries } from './queries.js';

const usage = `Compares flint's types and type errors with Flink's. It fails on a false error or a different type.

Usage: npm run test:flink:types -- [options]

  --flink <releases>  1.20, 2.1, 2.2, 2.3, several with commas, or all (default: 2.2)
  --seed <number>     of the random queries (default: 1)
  --count <number>    of random queries (default: 300)
  --matrix            compare each pair of types instead
  --record            write Flink's answers for the matrix and the random queries, for npm test`;

const QUERIES_PER_SCRIPT = 100;
const flag = { type: 'boolean' } as const;
const { values } = parseArgs({
  options: {
    flink: { type: 'string', default: '2.2' },
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '300' },
    matrix: flag,
    record: flag,
    help: flag,
  },
});

function ask(queries: readonly string[], release: FlinkRelease): Promise<FlinkStatement[]> {
  return withFlink(release, async (flink) => {
    const statements: FlinkStatement[] = [];
    for (let i = 0; i < queries.length; i += QUERIES_PER_SCRIPT)
      statements.push(...(await flink.plan(scriptOf(queries.slice(i, i + QUERIES_PER_SCRIPT)))).slice(1));
    return statements;
  });
}

/** The queries name no missing table or function, so `cannot-ask` is an operator that has no matching signature. */
const answerOf = ({ status, types }: FlinkStatement) => (status === 'ok' ? types![0]!.declared : REFUSED);

async function compare(queries: readonly string[], release: FlinkRelease): Promise<boolean> {
  const ours = flintAnswers(queries, release);
  const counts: Record<Outcome, number> = {
    'same type': 0,
    'both refuse': 0,
    'false error': 0,
    missed: 0,
    'other type': 0,
    'unknown type': 0,
  };
  for (const [i, statement] of (await ask(queries, release)).entries()) {
    const outcome = outcomeOf(answerOf(statement), ours[i]!);
    counts[outcome]++;
    if (outcome === 'same type' || outcome === 'both refuse') continue;
    const theirs = statement.error?.split('\n')[0]!.slice(0, 90) ?? answerOf(statement);
    console.log(`${outcome}: ${queries[i]}\n    Flink: ${theirs}; flint: ${ours[i]}`);
  }
  const totals = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome}`);
  console.log(`Flink ${release}, ${queries.length} queries: ${totals.join(', ')}`);
  return counts['false error'] + counts['other type'] === 0;
}

async function record(queries: readonly string[]): Promise<void> {
  const byRelease: string[][] = RECORDED_RELEASES.map(() => []);
  for (const [i, release] of RECORDED_RELEASES.entries()) {
    for (const part of [matrixQueries(), queries])
      byRelease[i]!.push(...(await ask(part, release)).map(answerOf));
  }
  const lines = [...matrixQueries(), ...queries].map((query, i) => {
    const answers = byRelease.map((each) => each[i]);
    return [query, ...(new Set(answers).size === 1 ? [answers[0]] : answers)].join('\t');
  });
  writeFileSync(RECORD, `${lines.join('\n')}\n`);
}

if (values.help || !/^\d+ [1-9]\d*$/.test(`${values.seed} ${values.count}`)) {
  console.error(usage);
  process.exit(values.help ? 0 : 2);
}
const random = randomQueries(Number(values.seed), Number(values.count));
if (values.record) await record(random);
else {
  for (const release of parseReleases(values.flink))
    if (!(await compare(values.matrix ? matrixQueries() : random, release))) process.exitCode = 1;
}
