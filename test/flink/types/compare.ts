// Compares flint's type or error for each query with Flink's.
import { readFileSync } from 'node:fs';
import { describeType } from '../../../src/plan/scalar/types.js';
import { lineOf } from '../../../src/source/span.js';
import { lint } from '../../support/lint.js';
import type { FlinkRelease } from '../client/answers.js';
import { TABLE } from './queries.js';

export const REFUSED = 'refused';
export const RECORDED_RELEASES: readonly FlinkRelease[] = ['1.20', '2.2', '2.3'];
/** Each line has a query and then, after tabs, one answer for all recorded releases or one for each. */
export const RECORD = new URL('recorded.tsv', import.meta.url);

/** The table is on line 1, and each query on a line of its own. */
export const scriptOf = (queries: readonly string[]) => `${TABLE}\n${queries.join(';\n')};\n`;

/** For each query, the type of its column, or `REFUSED`. */
export function flintAnswers(queries: readonly string[], release: FlinkRelease): string[] {
  const { plan, findings } = lint(scriptOf(queries), {
    flinkVersion: release,
    rules: ['type-mismatch', 'syntax-error'],
  });
  const answers = queries.map(() => 'nothing');
  for (const { statement, root } of plan.statements)
    answers[lineOf(statement) - 2] = describeType(root.columns[0]!.type);
  for (const { at } of findings) answers[lineOf(at) - 2] = REFUSED;
  return answers;
}

export type Outcome = 'same type' | 'both refuse' | 'false error' | 'missed' | 'other type' | 'unknown type';

export function outcomeOf(flink: string, flint: string): Outcome {
  if (flink === REFUSED) return flint === REFUSED ? 'both refuse' : 'missed';
  if (flint.includes('UNKNOWN')) return 'unknown type';
  return flint === flink ? 'same type' : flint === REFUSED ? 'false error' : 'other type';
}

export function recordedAnswers(release: FlinkRelease): { query: string; answer: string }[] {
  return readFileSync(RECORD, 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [query, ...answers] = line.split('\t');
      return { query: query!, answer: answers[RECORDED_RELEASES.indexOf(release)] ?? answers[0]! };
    });
}
