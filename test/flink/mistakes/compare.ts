// Puts mistakes into real jobs, and compares flint's errors with Flink's refusals.
import type { FlinkStatement } from '../client/answers.js';
import type { Flink } from '../client/flink.js';
import { askFlint } from '../compare/flint-side.js';
import { readRealScripts, withSiblingDdl, type Vars } from '../compare/real-scripts.js';
import { score, withoutNames, type Score } from '../compare/score.js';
import { Tally } from '../compare/tally.js';
import { Random } from '../generate/random.js';
import { mutate, MUTATIONS } from './mutations.js';

const TRIES_FOR_EACH = 50;
const DECLARED_NAME =
  /^CREATE\s+(?:TEMPORARY\s+)?(?:TABLE|VIEW)\s+(?:IF\s+NOT\s+EXISTS\s+)?(?:\S+\.)?`?(\w+)/i;

interface Job {
  readonly name: string;
  readonly script: string;
}

/** Each job that Flink accepts, with the statements before it that it needs. */
async function workingJobs(flink: Flink, folder: string, vars: Vars): Promise<Job[]> {
  const scripts = await readRealScripts(folder, flink, vars);
  const jobs = new Map<string, Job>();
  for (const real of scripts) {
    const whole = withSiblingDdl(real, scripts);
    const accepted = (await flink.plan(whole)).filter(({ status }) => status === 'ok');
    const sqlOf = ({ start, end }: FlinkStatement): string => `${whole.slice(start, end).trimEnd()}\n;\n`;
    for (const job of accepted.filter(({ nodes }) => nodes)) {
      let script = sqlOf(job);
      for (const earlier of accepted.slice(0, accepted.indexOf(job)).toReversed()) {
        const sql = sqlOf(earlier);
        const name = DECLARED_NAME.exec(sql)?.[1];
        const isNeeded = name
          ? new RegExp(`\\b${name}\\b`).test(script)
          : !earlier.nodes && /^(SET|RESET|USE|CREATE|ALTER)/i.test(sql);
        if (isNeeded) script = sql + script;
      }
      if ((await flink.plan(script)).every(({ status }) => status === 'ok'))
        jobs.set(script, { name: `${real.name}:${job.line}`, script });
    }
  }
  return [...jobs.values()];
}

export async function compareMistakes(
  flink: Flink,
  folder: string,
  vars: Vars,
  seed: number,
  count: number,
): Promise<Tally> {
  const tally = new Tally('mistakes', flink.release);
  const jobs = await workingJobs(flink, folder, vars);
  const seen = new Set(jobs.map(({ script }) => script));
  const outcomes = { ok: 0, refused: 0, 'cannot-ask': 0, 'syntax-error': 0 };
  const made = (): number => outcomes.ok + outcomes.refused + outcomes['cannot-ask'];
  for (let tries = 0; jobs.length > 0 && made() < count && tries < count * TRIES_FOR_EACH; tries++) {
    const random = new Random(`mistakes/${seed}/${tries}`);
    const [job, kind] = [random.pick(jobs), random.pick(Object.keys(MUTATIONS))];
    const script = mutate(job.script, kind, random);
    if (script === undefined || seen.has(script)) continue;
    seen.add(script);
    const failure = (await flink.plan(script)).find(({ status }) => status !== 'ok');
    // The harness takes an unknown signature for a user's function, but these jobs call only built-in ones.
    const status = failure?.error?.includes('No match found for function')
      ? 'refused'
      : (failure?.status ?? 'ok');
    outcomes[status]++;
    if (status === 'ok' || status === 'refused')
      tally.add(`${job.name} (${kind})`, script, scoresOf(script, failure, flink));
  }
  tally.note(
    `seed ${seed}: ${made()} mistakes in ${jobs.length} jobs; Flink refuses ${outcomes.refused} and accepts ${outcomes.ok}; ` +
      `${outcomes['cannot-ask']} could not be asked; ${outcomes['syntax-error']} more changes broke the syntax`,
    made() === count,
  );
  return tally;
}

function scoresOf(script: string, failure: FlinkStatement | undefined, { release }: Flink): Score[] {
  let errors;
  try {
    const answer = askFlint(script, release);
    errors = failure ? answer.errors : [...answer.errors, ...answer.errorsForAll];
  } catch (error) {
    return [score('crashes', 1, String((error as Error).cause ?? error))];
  }
  const [first] = errors;
  const reason = failure?.error?.split('\n', 1)[0] ?? 'ok';
  const details = [`Flink: ${reason}`, `flint: ${first?.message ?? 'no error'}`];
  return [
    score('crashes', 1, undefined),
    failure
      ? score('refusals', failure.line, first ? undefined : withoutNames(reason), details)
      : score(
          'false-errors',
          first?.line ?? 1,
          first && `${first.rule}: ${withoutNames(first.message)}`,
          details,
        ),
  ];
}
