import type { Flink } from '../client/flink.js';
import { Random } from '../generate/random.js';
import { syntaxComplaint } from './flint-side.js';
import { score, withoutNames } from './score.js';
import { readRealScripts } from './real-scripts.js';
import { Tally } from './tally.js';
import { type Token, tokensOf } from './tokens.js';

const triesForEach = 20;

/** Deletes, doubles, replaces or inserts one token. A new token comes from another statement. */
function corrupt(random: Random, sql: string, donor: string): { sql: string; change: string } {
  const pick = (text: string): Token => random.pick(tokensOf(text).filter((token) => token.text !== ';'));
  const { text, start, end } = pick(sql);
  const other = pick(donor).text;
  const replacement = random.pick(['', `${text} ${text}`, other, `${other} ${text}`]);
  return {
    sql: `${sql.slice(0, start)} ${replacement} ${sql.slice(end)}`,
    change: `${text} became ${replacement || 'nothing'}`,
  };
}

export async function compareCorruptions(
  flink: Flink,
  folder: string,
  seed: number,
  count: number,
): Promise<Tally> {
  const tally = new Tally('corrupt', flink.release);
  const scripts = await readRealScripts(folder, flink);
  const statements = scripts.flatMap(({ name, accepted }) =>
    accepted.map(({ line, sql }) => ({ place: `${name}:${line}`, sql })),
  );
  let tries = 0;
  while (statements.length > 0 && tally.count('corruptions').total < count && tries < count * triesForEach) {
    const random = new Random(`corrupt/${seed}/${tries++}`);
    const original = random.pick(statements);
    const { sql, change } = corrupt(random, original.sql, random.pick(statements).sql);
    const rejection = (await flink.parse(sql)).find(({ status }) => status === 'syntax-error');
    if (!rejection) continue;
    const complaint = syntaxComplaint(sql);
    const error = rejection.error ?? '';
    const keyword =
      /keyword '(\w+)'/.exec(error)?.[1] ?? /Encountered "(.*?)"/.exec(error)?.[1] ?? withoutNames(error);
    const signature = complaint?.reported
      ? undefined
      : `${complaint?.message ?? 'accepted'}; Flink stops at ${keyword}`;
    tally.add(original.place, sql, [
      score('corruptions', rejection.position?.line ?? 1, signature, [
        change.replaceAll('\n', ' '),
        `Flink: ${error}`,
      ]),
    ]);
  }
  const rejected = tally.count('corruptions').total;
  tally.note(`seed ${seed}: Flink's parser rejects ${rejected} of ${tries} corruptions`, rejected === count);
  return tally;
}
