// The hints of a script, each with the syntax that it follows.
import type { Environment } from '../../catalog/environment.js';
import { Session } from '../../catalog/session/session.js';
import { textOf } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import { walk, type Node } from '../../syntax/walk.js';
import { plannedStatements, type ScriptPlan } from '../plan.js';

export interface PlacedHints {
  readonly hints: ast.HintBlock;
  /** The SELECT, table or INSERT that the hints follow. */
  readonly owner: Node;
}

export function placedHintsOf(plan: ScriptPlan): PlacedHints[] {
  return plannedStatements(plan).flatMap(placedHintsIn);
}

function placedHintsIn(statement: ast.Statement): PlacedHints[] {
  if (!textOf(statement).includes('/*+')) return [];
  const found: PlacedHints[] = [];
  walk(statement, (node, owner) => {
    if (node.kind === 'hint-block' && owner) found.push({ hints: node, owner });
  });
  return found;
}

export interface HintedView {
  readonly hints: ast.HintBlock;
  readonly viewName: string;
}

/** The OPTIONS hints that follow a view. A view from a sibling file is left out, since the name may be a table's. */
export function optionsHintsOnViews(plan: ScriptPlan, environment: Environment): HintedView[] {
  const { script } = plan;
  if (!script.source.text.includes('/*+') || !/\bOPTIONS\b/i.test(script.source.text)) return [];
  const hinted = new Map(plannedStatements(plan).map((statement) => [statement, optionsHintsIn(statement)]));
  if ([...hinted.values()].every((tables) => tables.length === 0)) return [];
  const session = new Session(script, environment);
  const found: HintedView[] = [];
  for (const [statement, tables] of hinted) {
    let commonTables: ReadonlySet<string> | undefined;
    for (const { hints, name } of tables) {
      const view = session.resolve(name);
      if (view?.kind !== 'view' || view.origin === 'sibling' || view.materialized) continue;
      commonTables ??= commonTableNames(statement);
      if (!commonTables.has(view.name)) found.push({ hints, viewName: view.name });
    }
    session.apply(statement);
  }
  return found;
}

function optionsHintsIn(statement: ast.Statement): { hints: ast.HintBlock; name: ast.Name }[] {
  return placedHintsIn(statement).flatMap(({ hints, owner }) =>
    owner.kind === 'table' && hints.hints.some(({ name }) => name === 'OPTIONS')
      ? [{ hints, name: owner.name }]
      : [],
  );
}

function commonTableNames(statement: ast.Statement): Set<string> {
  const names = new Set<string>();
  walk(statement, (node) => {
    if (node.kind === 'common-table') names.add(node.name.text);
  });
  return names;
}
