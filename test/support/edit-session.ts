// Edits a script step by step, and holds each incremental result against one from scratch.
import { deepStrictEqual, ok } from 'node:assert';
import { lintSource, type LintResult } from '../../src/lint/lint.js';
import { IncrementalLinter } from '../../src/lint/incremental-linter.js';
import type { LintSettings } from '../../src/lint/settings.js';
import { reportOfLint } from '../../src/report/check-report.js';
import { explainRecords } from '../../src/report/explain/record.js';
import { SourceFile } from '../../src/source/source-file.js';
import { mutate, pick, statementsOf, type Random } from './mutate.js';

const CHANGES_OF_SCENE = [
  "SET 'table.exec.state.ttl' = '1 h';",
  "SET 'execution.runtime-mode' = 'batch';",
  "SET 'table.sql-dialect' = 'hive';",
  "SET 'sql.state-ttl' = '1 h';",
  'RESET;',
  'USE other;',
  "CREATE CATALOG lake WITH ('type' = 'fluss'); USE CATALOG lake;",
  'BEGIN STATEMENT SET;',
  'END;',
  '-- flint-ignore unbounded-join\n',
];

function edited(text: string, original: string, random: Random): string {
  const statements = statementsOf(text);
  if (statements.length === 0) return original;
  const [index, other] = [random(statements.length), random(statements.length + 1)];
  const chosen = statements[index];
  const name = pick(text.match(/(?<=\b(?:TABLE|VIEW|FROM|JOIN) )\w+/g) ?? ['t'], random);
  const inserted = (statement: string) => statements.toSpliced(other, 0, statement).join('');
  return pick(
    [
      () => original,
      () => inserted(`\n-- ${'.'.repeat(random(40))}\n`),
      () => statements.with(index, mutate(chosen, random)).join(''),
      () => statements.with(index, mutate(chosen, random)).join(''),
      () => statements.toSpliced(index, 1).join(''),
      () => statements.toSpliced(index, 1).toSpliced(other, 0, chosen).join(''),
      () => inserted(chosen),
      () => inserted(pick(CHANGES_OF_SCENE, random)),
      () => inserted(pick([`DROP TABLE ${name};`, `ALTER TABLE ${name} DROP WATERMARK;`], random)),
    ],
    random,
  )();
}

/** Whether a span within reach still lies in one of these texts. */
function reaches({ script, plan, findings }: LintResult, sources: readonly SourceFile[]): boolean {
  const parts = new Set<unknown>([script, plan, findings]);
  for (const part of parts) {
    if (part instanceof Map || part instanceof Set) for (const item of part) parts.add(item);
    else if (part instanceof Object) for (const value of Object.values(part)) parts.add(value);
  }
  return sources.some((source) => parts.has(source));
}

function shown(result: LintResult) {
  return { report: reportOfLint(result), plans: explainRecords(result.plan, result.settings) };
}

/** Throws at the first difference. Gives the number of plans that were taken over. */
export function editSession(
  original: SourceFile,
  settings: LintSettings,
  steps: number,
  random: Random,
): number {
  const relinter = new IncrementalLinter();
  const roots = new Set<unknown>();
  const earlier: SourceFile[] = [];
  let reused = 0;
  for (let { text } = original; earlier.length <= steps; text = edited(text, original.text, random)) {
    const source = new SourceFile(original.path, text);
    const result = relinter.lint(source, settings);
    const fresh = lintSource(new SourceFile(original.path, text), settings);
    try {
      ok(!reaches(result, earlier), 'a span was not moved');
      deepStrictEqual(shown(result), shown(fresh));
    } catch (cause) {
      const texts = [...earlier, source].map((each) => each.text);
      throw new Error(`The last of these texts went wrong: ${JSON.stringify(texts)}`, { cause });
    }
    earlier.push(source);
    reused += result.plan.statements.filter(({ root }) => roots.has(root)).length;
    for (const { root } of result.plan.statements) roots.add(root);
  }
  return reused;
}
