// Setting a job option for one statement alone.
import { memoized } from '../../src/catalog/memo.js';
import type { OptionValue } from '../../src/catalog/relation.js';
import { insertStatementAfter, insertStatementBefore } from '../../src/lint/edits.js';
import type { Edit } from '../../src/lint/finding.js';
import { keywordCase } from '../../src/lint/style.js';
import type { StatementPlan } from '../../src/plan/plan.js';
import { contains, textOf } from '../../src/source/span.js';
import type { Script } from '../../src/syntax/ast.js';
import { quoteString } from '../../src/syntax/names.js';
import { statementsTouching } from './lookups.js';

const spellingIn = memoized(spellingOf);

/** A dbt model, or a lone statement as Confluent's API takes it: a second statement would break the file. */
export function takesOneStatement({ runner }: StatementPlan): boolean {
  return runner === 'single-statement';
}

/**
 * A SET before the job's statement, or its statement set, and the earlier value again after it.
 * Undefined where there is no place for them.
 */
export function scopedSet(job: StatementPlan, key: string, value: string): Edit[] | undefined {
  const { script, statement, settings } = job;
  if (!job.job || takesOneStatement(job)) return undefined;
  // What else stands inside a statement set is broken or a SET, and either may undo what is known of it.
  if (statement.kind === 'statement-set') {
    if (
      statementsTouching(statement, script).some((other) => other !== statement && contains(statement, other))
    )
      return undefined;
  }
  const keyword = keywordCase(statement);
  const spell = spellingIn(script);
  const set = (text: string): string => `${keyword('SET')} ${spell(key)} = ${spell(text)};`;
  const earlier = settings.get(key);
  // RESET goes back to what was set outside any script.
  const restore = earlier?.node ? set(valueAsWritten(earlier)) : `${keyword('RESET')} ${spell(key)};`;
  return [
    insertStatementBefore(script, statement, set(value)),
    ...insertStatementAfter(script, statement, restore),
  ];
}

/** Keys and values go without quotes in a script that writes all its SETs so, as old SQL clients demand. */
function spellingOf({ statements }: Script): (text: string) => string {
  const sets = statements.filter((statement) => statement.kind === 'set');
  const isBare = sets.length > 0 && sets.every(({ option }) => !option.key.quoted);
  return (text) => (isBare && /^[^\s;']+$/.test(text) ? text : quoteString(text));
}

/** With any placeholder, and not the value that it has in this run. */
function valueAsWritten({ node, value }: OptionValue): string {
  const written = node && /=\s*'?([^'=]*(?:\$\{|\{\{)[^']*)'?$/.exec(textOf(node));
  return written?.[1] ?? value;
}
