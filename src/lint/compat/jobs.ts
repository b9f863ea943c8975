// The jobs of a script, each with all the SQL and options that it is made of.
import type { OptionMap, Relation } from '../../catalog/relation.js';
import type { ScriptPlan, StatementPlan } from '../../plan/plan.js';
import type { SourceFile } from '../../source/source-file.js';
import { contains, textOf, type Span } from '../../source/span.js';
import { SpanIndex } from '../../source/span-index.js';
import { firstEndingAfter } from '../../source/span-search.js';
import type { Script, Statement } from '../../syntax/ast.js';
import { tokenize } from '../../syntax/tokens.js';
import { groupBy, memoized } from '../../util/memo.js';
import { coverageOf } from '../coverage.js';
import type { LintSettings } from '../settings.js';

/** A statement or a declaration, as tokens. */
export interface JobPart {
  /** Equal for the two versions of a part. */
  readonly key: string;
  readonly role: 'query' | 'table' | 'sink' | 'function' | 'session';
  readonly tokens: readonly Span[];
}

export interface ScriptJob {
  readonly statement: Statement;
  /** One for each INSERT. Empty if flint could not read the statement. */
  readonly plans: readonly StatementPlan[];
  /** Whether it is too long or too deep for flint. */
  readonly isPastLimit: boolean;
  readonly sinks: readonly string[];
  readonly parts: readonly JobPart[];
  /** The options that may matter to a restore. */
  readonly settings: OptionMap;
  /** Equal for jobs that differ only in layout and comments. */
  readonly fingerprint: string;
}

const RELEVANT_OPTION =
  /^(table\.|sql\.|parallelism\.|pipeline\.(operator-chaining|max-parallelism)|state\.backend(\.type)?$|execution\.(runtime-mode|type)$)/;

const codeOf = memoized((source: SourceFile) => tokenize(source).filter(({ kind }) => kind !== 'comment'));

function tokensOf({ source, start, end }: Span): Span[] {
  const code = codeOf(source);
  return code.slice(firstEndingAfter(code, start), firstEndingAfter(code, end));
}

export const wordsOf = ({ tokens }: JobPart): string[] => tokens.map(textOf);

/** LIKE and ALTER TABLE take the pieces of a table from other statements. */
function spansOf(relation: Relation): Span[] {
  if (relation.kind === 'view') return [relation.node];
  const { node, columns, primaryKey, watermark, options } = relation;
  const pieces = [
    ...columns.all,
    primaryKey,
    watermark,
    ...Array.from(options.values(), (option) => option.node),
  ];
  return [node, ...pieces.flatMap((piece) => (piece && !contains(node, piece) ? piece : []))];
}

const referencesIn = memoized(
  ({ references }: ScriptPlan) =>
    new SpanIndex(
      references.map(({ name: { source, start, end }, relation }, order) => ({
        source,
        start,
        end,
        relation,
        order,
      })),
    ),
);

function relationsUsedBy(statement: Span, plan: ScriptPlan): Relation[] {
  const used = new Set<Relation>();
  const spans = [statement];
  for (const span of spans) {
    const references = referencesIn(plan)
      .touching(span)
      .filter((name) => contains(span, name));
    for (const { relation } of references.sort((first, second) => first.order - second.order)) {
      if (used.has(relation)) continue;
      used.add(relation);
      spans.push(relation.node);
    }
  }
  return [...used];
}

/** The statements that may matter to a job that does not name them as a table. */
const sessionStatementsIn = memoized(({ statements }: Script) =>
  statements.filter(({ kind }) => kind === 'create-function' || kind === 'use' || kind === 'create-catalog'),
);

function partsOf(
  statement: Statement,
  sinks: readonly string[],
  plan: ScriptPlan,
  { environment }: LintSettings,
): JobPart[] {
  const parts: JobPart[] = [
    { key: '', role: 'query', tokens: tokensOf(statement) },
    ...relationsUsedBy(statement, plan).map((relation): JobPart => ({
      key: `${relation.namespace.catalog}.${relation.namespace.database}.${relation.name}`,
      role: relation.kind === 'view' ? 'query' : sinks.includes(relation.name) ? 'sink' : 'table',
      tokens: spansOf(relation).flatMap(tokensOf),
    })),
  ];
  const words = new Set(parts.flatMap(wordsOf).map((word) => word.replaceAll('`', '').toUpperCase()));
  const earlier = [
    ...environment.schemas.flatMap(sessionStatementsIn),
    ...sessionStatementsIn(plan.script).filter(({ end }) => end <= statement.start),
  ];
  for (const each of earlier) {
    const name = each.kind === 'create-function' ? each.name.parts.at(-1)?.text : undefined;
    if (name && words.has(name.toUpperCase()))
      parts.push({ key: name, role: 'function', tokens: tokensOf(each) });
  }
  // These decide what a name without DDL stands for.
  const session = earlier.filter(({ kind }) => kind === 'use' || kind === 'create-catalog');
  return [...parts, { key: 'USE', role: 'session', tokens: session.flatMap(tokensOf) }];
}

function sinksOf(statement: Statement, plans: readonly StatementPlan[]): string[] {
  if (plans.length > 0) return plans.flatMap(({ root }) => (root.kind === 'sink' ? root.name : []));
  const targets = textOf(statement).matchAll(/\bINSERT\s+(?:INTO|OVERWRITE)\s+([^\s(]+)/gi);
  return Array.from(targets, ([, name = '']) => name.replace(/.*\.|`/g, ''));
}

/** A statement set is one job. EXPLAIN starts no job, and a batch job takes no savepoints. */
export function jobsIn(plan: ScriptPlan, lintSettings: LintSettings): ScriptJob[] {
  const planned = groupBy(
    plan.statements.filter(({ job }) => job),
    ({ statement }) => statement,
  );
  const unread = new SpanIndex(
    coverageOf(plan, lintSettings).unvalidated.flatMap(({ reason, at }) =>
      reason === 'not-parsed' ? at : [],
    ),
  );
  const tooLong = new SpanIndex(plan.script.errors.filter(({ pastLimit }) => pastLimit));
  const tooDeep = new SpanIndex(plan.notChecked.map(({ node }) => node));
  return plan.script.statements.flatMap((statement) => {
    const isRead = !unread.touching(statement).some((at) => contains(statement, at));
    const plans = (isRead && planned.get(statement)) || [];
    if ((isRead && plans.length === 0) || (statement.kind === 'explain' && !statement.compiles)) return [];
    const sinks = sinksOf(statement, plans);
    const isTooLong = tooLong.overlapping(statement).length > 0;
    const isPastLimit = isTooLong || tooDeep.overlapping(statement).length > 0;
    // Such a statement may have millions of tokens, so its text is compared as a whole.
    const parts: JobPart[] = isTooLong
      ? [{ key: '', role: 'query', tokens: [statement] }]
      : partsOf(statement, sinks, plan, lintSettings);
    const settings = new Map([...(plans[0]?.settings ?? [])].filter(([key]) => RELEVANT_OPTION.test(key)));
    const text = JSON.stringify(parts.map(wordsOf));
    const options = Array.from(settings, ([key, { value }]) => `${key}=${value}`).sort();
    const vars = [...(lintSettings.vars ?? [])].filter(([name]) => text.includes(name));
    const fingerprint = JSON.stringify([text, options, vars]);
    return { statement, plans, isPastLimit, sinks, parts, settings, fingerprint };
  });
}
