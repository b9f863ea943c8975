import type { Flink } from '../client/flink.js';
import { verdicts } from './flink-side.js';
import { syntaxComplaint } from './flint-side.js';
import { scoreScript, score, withoutNames } from './score.js';
import { readRealScripts, type Vars, withSiblingDdl } from './real-scripts.js';
import { Tally } from './tally.js';

export async function compareFolder(flink: Flink, folder: string, vars: Vars): Promise<Tally> {
  const tally = new Tally('folder', flink.release);
  const scripts = await readRealScripts(folder, flink, vars);
  const outcomes = { planned: 0, refused: 0, 'cannot-ask': 0, 'syntax-error': 0, ok: 0 };
  for (const real of scripts) {
    for (const { line, sql } of real.accepted) {
      const complaint = syntaxComplaint(sql)?.message;
      tally.add(`${real.name}:${line}`, sql, [
        score('parsed', 1, complaint && withoutNames(complaint), [`flint: ${complaint}`]),
      ]);
    }
    const script = withSiblingDdl(real, scripts);
    const answers = verdicts(script, await flink.plan(script));
    for (const { status, job } of answers) outcomes[job ? 'planned' : status]++;
    tally.add(real.name, script, scoreScript(script, answers, flink.release));
  }
  const rejected = scripts.reduce((sum, script) => sum + script.rejected, 0);
  tally.note(`${scripts.length} files; Flink's parser rejects ${rejected} statements`);
  tally.note(
    `Flink plans ${outcomes.planned} jobs and refuses ${outcomes.refused} statements; ${outcomes['cannot-ask']} need something that is not at hand`,
  );
  return tally;
}
