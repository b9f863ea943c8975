// Plans need about fifty times the memory of their SQL, so a very large script is planned one part at a time.
import type { Environment } from '../catalog/environment.js';
import { namesUsedIn } from '../catalog/platform/evidence.js';
import type { Name, Script, Statement } from '../syntax/ast.js';
import { memo } from '../util/memo.js';
import { namesChangedBy, simpleName } from './bind/binder.js';

/** Consecutive statements of a script. */
export interface ScriptPart {
  /** The part's own statements, with the DDL and the settings that they need from other parts, in script order. */
  readonly statements: ReadonlySet<Statement>;
  /** The statements of the script that are in several parts. */
  readonly shared: ReadonlySet<Statement>;
}

export interface Split {
  /** Fewer than two if the script cannot be divided. */
  readonly parts: readonly ScriptPart[];
  /** Whether the readers of a view may be in different parts. */
  readonly sharesViews: boolean;
}

export interface SplitOptions {
  /** Each part has at least this many characters, except the last. */
  readonly length: number;
  /** A view and its readers are in one part, unless they are spread over more characters than this. */
  readonly viewReach: number;
}

export function splitScript(script: Script, environment: Environment, options: SplitOptions): Split {
  const declarations = new Map<string, Statement[]>();
  for (const statement of script.statements)
    for (const name of namesDeclaredBy(statement)) memo(declarations, name, () => []).push(statement);
  const ofSession = script.statements.filter(changesSession);
  const seen = new Set<Statement>();
  const shared = new Set<Statement>();
  const { ranges, sharesViews } = rangesOf(script, environment, options, declarations);
  const parts = ranges.map((own) => {
    const needed = new Set([...own, ...ofSession]);
    const names = new Set<string>();
    for (const statement of needed) {
      (seen.has(statement) ? shared : seen).add(statement);
      for (const name of namesIn(statement)) {
        if (!names.has(name)) for (const declaration of declarations.get(name) ?? []) needed.add(declaration);
        names.add(name);
      }
    }
    return { statements: new Set(script.statements.filter((each) => needed.has(each))), shared };
  });
  // CREATE TABLE AS is a job, and no job may be checked twice.
  const isUsable = ![...shared].some(cannotBeShared) && !repeatsMostWork(parts, script);
  return { parts: isUsable ? parts : [], sharesViews };
}

/** Planning this much SQL again takes little time. */
const SHORT_PART = 300_000;

/** Whether several parts each need most of the script, as they do if it is a long series of ALTERs of one table. */
function repeatsMostWork(parts: readonly ScriptPart[], { source }: Script): boolean {
  const lengthOf = ({ statements }: ScriptPart): number =>
    [...statements].reduce((sum, { start, end }) => sum + end - start, 0);
  return parts.filter((part) => lengthOf(part) > Math.max(SHORT_PART, source.text.length / 2)).length > 1;
}

function rangesOf(
  { source, statements }: Script,
  { schemas, folder }: Environment,
  { length, viewReach }: SplitOptions,
  declarations: ReadonlyMap<string, readonly Statement[]>,
): { ranges: Statement[][]; sharesViews: boolean } {
  const views = new Set(
    [...schemas.flatMap((schema) => schema.statements), ...statements]
      .filter(declaresQuery)
      .flatMap(namesDeclaredBy),
  );
  // The jobs of other files that read a view are checked together with the script's own.
  if ([...views].some((view) => folder?.dependents(view, source).length))
    return { ranges: [], sharesViews: false };
  const mayBeView = (name: string): boolean =>
    views.has(name) || (!declarations.has(name) && folder?.declares(name) === true);
  const lastUse = new Map<string, number>();
  statements.forEach((statement, index) => {
    for (const name of namesIn(statement)) lastUse.set(name, index);
  });

  const ranges: Statement[][] = [];
  const sharedViews = new Set<string>();
  let [first, reach] = [0, 0];
  statements.forEach((statement, index) => {
    for (const name of namesIn(statement).filter(mayBeView)) {
      const last = lastUse.get(name) ?? index;
      // A view that nothing reads is planned at the end of the script.
      const isUnread =
        last === index && statement.kind === 'create-view' && simpleName(statement.name) === name;
      const isSpread = (statements[last]?.start ?? 0) - statement.start > viewReach;
      if (isSpread && !declarations.get(name)?.some(cannotBeShared)) sharedViews.add(name);
      else if (!sharedViews.has(name)) reach = Math.max(reach, isUnread ? Infinity : last);
    }
    const isLong = statement.end - (statements[first]?.start ?? 0) >= length;
    if (index < statements.length - 1 && (reach > index || !isLong)) return;
    ranges.push(statements.slice(first, index + 1));
    first = index + 1;
  });
  return { ranges, sharesViews: sharedViews.size > 0 };
}

const declaresQuery = (statement: Statement): boolean =>
  statement.kind === 'create-view' ||
  statement.kind === 'alter-view' ||
  (statement.kind === 'create-table' && statement.query !== undefined) ||
  (statement.kind === 'alter-table' && statement.change.kind === 'query');

const cannotBeShared = (statement: Statement): boolean =>
  statement.kind !== 'create-view' && declaresQuery(statement);

const changesSession = (statement: Statement): boolean =>
  ['set', 'reset', 'use', 'create-catalog'].includes(statement.kind) ||
  (statement.kind === 'drop' && statement.object === 'database');

function namesIn(statement: Statement): string[] {
  const target = statement.kind === 'other' ? statement.change?.target : undefined;
  const { read, shadowed = [] } = namesUsedIn(statement);
  return [...namesDeclaredBy(statement), ...simpleNames([...read, ...shadowed, target])];
}

const namesDeclaredBy = (statement: Statement): string[] => simpleNames(namesChangedBy(statement));

const simpleNames = (names: readonly (Name | undefined)[]): string[] =>
  names.flatMap((name) => (name ? simpleName(name) : []));
