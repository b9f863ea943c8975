// Setting a job option for one statement alone.
import {
  contains,
  firstEndingAfter,
  insertStatementAfter,
  insertStatementBefore,
  keywordCase,
  memoized,
  quoteString,
  textOf,
  type ast,
  type Edit,
  type OptionValue,
  type RuleContext,
  type ScriptPlan,
  type Span,
  type StatementPlan,
} from '../../src/lint/rule-api.js';
import { statementsTouching } from './lookups.js';

const spellingIn = memoized(spellingOf);

/** What tells whether anything runs after a script's last job. */
export type ScriptContext = Pick<RuleContext, 'plan' | 'environment'>;

/** Whether a second statement may break the file: an API such as `executeSql` takes only one. */
export function takesOneStatement({ runner, script }: StatementPlan): boolean {
  if (runner === 'single-statement') return true;
  const [first, ...others] = script.statements;
  return first !== undefined && others.every((other) => contains(first, other));
}

/**
 * A SET before the job's statement, or its statement set, and the earlier value again after it if a job may follow.
 * Undefined where there is no place for them.
 */
export function scopedSet(
  job: StatementPlan,
  key: string,
  value: string,
  context: ScriptContext,
): Edit[] | undefined {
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
  // The SQL client refuses a SET with no quotes that follows a comment.
  const spell = followsComment(insertStatementBefore(script, statement, ''), script)
    ? quoteString
    : spellingIn(script);
  const set = (text: string): string => `${keyword('SET')} ${spell(key)} = ${spell(text)};`;
  const before = insertStatementBefore(script, statement, set(value));
  if (!isFollowed(job, context)) return [before];
  const earlier = settings.get(key);
  // RESET goes back to what was set outside any script.
  const restore = earlier?.node ? set(valueAsWritten(earlier)) : `${keyword('RESET')} ${spell(key)};`;
  return [before, ...insertStatementAfter(script, statement, restore)];
}

function followsComment({ start }: Span, { comments, source }: ast.Script): boolean {
  const comment = comments[firstEndingAfter(comments, start) - 1];
  return comment !== undefined && source.text.slice(comment.end, start).trim() === '';
}

/** Whether another job may run in the same session afterwards. */
function isFollowed({ script, statement }: StatementPlan, { plan, environment }: ScriptContext): boolean {
  const isSchema = environment.schemas.some(({ source }) => source.path === script.source.path);
  return isSchema || (lastPossibleJob(script)?.start ?? 0) >= statement.end || hasUnusedStatefulView(plan);
}

const lastPossibleJob = memoized(({ statements }: ast.Script) => statements.findLast(mayBeJob));

/** A statement that flint cannot read may be a job too. */
function mayBeJob(statement: ast.Statement): boolean {
  if (statement.kind === 'create-table') return statement.query !== undefined;
  if (statement.kind === 'other')
    return /^(COMPILE|EXECUTE|UPDATE|DELETE|CALL|SOURCE)\b/i.test(textOf(statement));
  return ['query', 'insert', 'statement-set', 'explain', 'skipped', 'broken'].includes(statement.kind);
}

/** A view that nothing reads is there for a later query. */
const hasUnusedStatefulView = memoized(({ statements }: ScriptPlan) =>
  statements.some(
    ({ job, operators }) => !job && operators.some(({ inputStates: stores }) => stores.length > 0),
  ),
);

/** Keys and values go without quotes in a script that writes all its SETs so, as old SQL clients demand. */
function spellingOf({ statements }: ast.Script): (text: string) => string {
  const sets = statements.filter((statement) => statement.kind === 'set');
  const isBare = sets.length > 0 && sets.every(({ option }) => !option.key.quoted);
  return (text) => (isBare && /^[^\s;']+$/.test(text) ? text : quoteString(text));
}

/** With any placeholder, and not the value that it has in this run. */
function valueAsWritten({ node, value }: OptionValue): string {
  const written = node && /=\s*'?([^'=]*(?:\$\{|\{\{)[^']*)'?$/.exec(textOf(node));
  return written?.[1] ?? value;
}
