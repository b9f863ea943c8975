// Compares on scripts that are complete in themselves, such as those made from Flink's own planner tests.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sqlFilesIn } from '../../support/fixtures.js';
import type { FlinkStatement } from '../client/answers.js';
import type { Flink } from '../client/flink.js';
import { verdicts } from './flink-side.js';
import { askFlint } from './flint-side.js';
import { score, scoreScript, withoutNames, type Score } from './score.js';
import { Tally } from './tally.js';
import { compareTypes } from './types.js';

const TARGETS = { joins: 99.5, operators: 98, changelog: 0 };

export async function comparePlannerTests(flink: Flink, folder: string, only?: string): Promise<Tally> {
  const tally = new Tally('planner-tests', flink.release, TARGETS);
  const names = sqlFilesIn(folder).filter((name) => only === undefined || new RegExp(only).test(name));
  const counts = { ok: 0, refused: 0, 'syntax-error': 0, 'cannot-ask': 0, sinks: 0 };
  for (const name of names) {
    const script = readFileSync(join(folder, name), 'utf8');
    const statements = await flink.plan(script);
    for (const { status } of statements) counts[status]++;
    const scores = scoreScript(script, verdicts(script, statements), flink.release, {}, 'all');
    const crashed = scores.some(({ measure, signature }) => measure === 'crashes' && signature);
    tally.add(
      name,
      script,
      crashed ? scores : [...scores, ...compareTypes(script, statements, flink.release)],
    );

    const inserting = crashed ? undefined : withAppendOnlySink(script, statements.at(-1));
    const verdict = inserting && (await sinkVerdict(inserting, flink));
    if (verdict) tally.add(name, inserting, [verdict]);
    else if (inserting) counts.sinks++;
  }
  tally.note(
    `${names.length} scripts; Flink accepts ${counts.ok} statements and refuses ${counts.refused + counts['syntax-error']}; ` +
      `${counts['cannot-ask']} statements and ${counts.sinks} added sinks could not be asked`,
  );
  return tally;
}

/** For a script that ends in a streaming query which Flink accepts. */
function withAppendOnlySink(script: string, query: FlinkStatement | undefined): string | undefined {
  if (!query?.types || query.batch) return undefined;
  const columns = query.types.map(({ declared }, index) => `c${index} ${declared}`).join(', ');
  const sink = `CREATE TABLE append_only (${columns}) WITH ('connector' = 'kafka', 'format' = 'json');\n`;
  return `${script.slice(0, query.start)}${sink}INSERT INTO append_only\n${script.slice(query.start)}`;
}

async function sinkVerdict(script: string, flink: Flink): Promise<Score | undefined> {
  const { status, error = '', line } = (await flink.plan(script)).at(-1)!;
  if (status === 'cannot-ask') return undefined;
  const [first] = askFlint(script, flink.release, { flinkVersion: flink.release }).errors;
  const details = [`Flink: ${error.split('\n', 1)[0] || 'ok'}`, `flint: ${first?.message ?? 'no error'}`];
  if (status === 'ok') return score('sinks', line, first && `false error, ${first.rule}`, details);
  return score(
    'sinks',
    line,
    first ? undefined : `missed, ${withoutNames(error.split('\n', 1)[0]!)}`,
    details,
  );
}
