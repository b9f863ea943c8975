// Sets a job option for a single statement, and restores it afterwards.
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

const cachedQuotingOf = memoized(quotingOf);

/** What is needed to tell whether another job can run after the last job of a script. */
export type ScriptContext = Pick<RuleContext, 'plan' | 'environment'>;

/** Whether adding a statement could break the file, because an API such as `executeSql` accepts only one. */
export function takesOneStatement({ runner, script }: StatementPlan): boolean {
  if (runner === 'single-statement') return true;
  const [first, ...others] = script.statements;
  return first !== undefined && others.every((other) => contains(first, other));
}

/**
 * Inserts a SET before the job's statement or statement set. If another job may follow, it also restores the earlier value.
 * Undefined where no statement can be inserted.
 */
export function scopedSet(
  job: StatementPlan,
  key: string,
  value: string,
  context: ScriptContext,
): Edit[] | undefined {
  const { script, statement, settings } = job;
  if (!job.job || takesOneStatement(job)) return undefined;
  // Any other statement inside a statement set is a SET or has a syntax error. Either could change the option again.
  if (statement.kind === 'statement-set') {
    if (
      statementsTouching(statement, script).some((other) => other !== statement && contains(statement, other))
    )
      return undefined;
  }
  const keyword = keywordCase(statement);
  // The SQL client refuses a SET with no quotes that follows a comment.
  const quote = followsComment(insertStatementBefore(script, statement, ''), script)
    ? quoteString
    : cachedQuotingOf(script);
  const set = (text: string): string => `${keyword('SET')} ${quote(key)} = ${quote(text)};`;
  const before = insertStatementBefore(script, statement, set(value));
  if (!mayAnotherJobFollow(job, context)) return [before];
  const earlier = settings.get(key);
  // RESET restores only the value from outside the scripts, so a value from an earlier SET is set again.
  const restore = earlier?.node ? set(valueAsWritten(earlier)) : `${keyword('RESET')} ${quote(key)};`;
  return [before, ...insertStatementAfter(script, statement, restore)];
}

function followsComment({ start }: Span, { comments, source }: ast.Script): boolean {
  const comment = comments[firstEndingAfter(comments, start) - 1];
  return comment !== undefined && source.text.slice(comment.end, start).trim() === '';
}

/** Whether another job may run in the same session afterwards. */
function mayAnotherJobFollow(
  { script, statement }: StatementPlan,
  { plan, environment }: ScriptContext,
): boolean {
  const isSchema = environment.schemas.some(({ source }) => source.path === script.source.path);
  return isSchema || (lastPossibleJob(script)?.start ?? 0) >= statement.end || hasUnusedStatefulView(plan);
}

const lastPossibleJob = memoized(({ statements }: ast.Script) => statements.findLast(mayBeJob));

/** A statement that flint cannot parse may be a job too. */
function mayBeJob(statement: ast.Statement): boolean {
  if (statement.kind === 'create-table') return statement.query !== undefined;
  if (statement.kind === 'other')
    return /^(COMPILE|EXECUTE|UPDATE|DELETE|CALL|SOURCE)\b/i.test(textOf(statement));
  return ['query', 'insert', 'statement-set', 'explain', 'skipped', 'broken'].includes(statement.kind);
}

/** A view that nothing reads is probably meant for a later query in the same session. */
const hasUnusedStatefulView = memoized(({ statements }: ScriptPlan) =>
  statements.some(
    ({ job, operators }) => !job && operators.some(({ inputStates }) => inputStates.length > 0),
  ),
);

/** If no SET in the script has quotes, the new one has none either, because old SQL clients require that form. */
function quotingOf({ statements }: ast.Script): (text: string) => string {
  const sets = statements.filter((statement) => statement.kind === 'set');
  const isBare = sets.length > 0 && sets.every(({ option }) => !option.key.quoted);
  return (text) => (isBare && /^[^\s;']+$/.test(text) ? text : quoteString(text));
}

/** Keeps a placeholder such as `${TTL}`, instead of the value that it has in this run. */
function valueAsWritten({ node, value }: OptionValue): string {
  const written = node && /=\s*'?([^'=]*(?:\$\{|\{\{)[^']*)'?$/.exec(textOf(node));
  return written?.[1] ?? value;
}
