import type { Flink } from '../client/flink.js';
import { generate, type Suite, suites } from '../generate/suites.js';
import { verdicts } from './flink-side.js';
import { scoreScript } from './score.js';
import { kindOf } from './operator-line.js';
import { Tally } from './tally.js';

const leastDeltaCases = 200;

export interface GeneratedOptions {
  readonly suites: readonly Suite[];
  readonly seed: number;
  /** For each suite. By default, the suite's own. */
  readonly count: number | undefined;
}

export async function compareGenerated(
  flink: Flink,
  { suites: chosen, seed, count }: GeneratedOptions,
): Promise<Tally> {
  const { release } = flink;
  const tally = new Tally(chosen.length === 1 ? chosen[0]! : 'generated', release);
  for (const suite of chosen) {
    const cases = count ?? suites[suite].count;
    let planned = 0;
    let converted = 0;
    for (let index = 0; index < cases; index++) {
      const script = generate(suite, seed, index, release);
      const answers = verdicts(script, await flink.plan(script));
      if (answers.every(({ status }) => status === 'ok')) planned++;
      if (answers.some(({ operators }) => operators?.some((line) => kindOf(line) === 'delta-join')))
        converted++;
      tally.add(`${suite} case ${index} of seed ${seed}`, script, scoreScript(script, answers, release));
    }
    tally.note(`${suite}, seed ${seed}: ${cases} scripts, of which Flink plans ${planned}`);
    if (suite !== 'delta' || release === '1.20') continue;
    const enough = tally.count('delta').agreed >= leastDeltaCases && converted * 3 >= planned;
    tally.note(
      `${converted} become delta joins (target: a third, and ${leastDeltaCases} verdicts alike)`,
      enough || count !== undefined,
    );
  }
  return tally;
}
