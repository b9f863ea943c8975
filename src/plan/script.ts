import type { Environment } from '../catalog/environment.js';
import { memo } from '../util/memo.js';
import { contains } from '../source/span.js';
import type { CreateView, Script } from '../syntax/ast.js';
import { simpleName } from './bind/binder.js';
import type { PlanCache } from './bind/plan-cache.js';
import { isJoin } from './operator.js';
import type { Planned, ScriptPlan, StatementPlan } from './plan.js';
import type { ScriptPart } from './script-parts.js';
import { ScriptPlanner } from './script-planner.js';

export function planScript(script: Script, environment: Environment, cache?: PlanCache): ScriptPlan {
  const planner = new ScriptPlanner(script, environment, cache);
  return planOf(script, environment, planner, usesInSiblingFiles(script, environment));
}

/** Like `planScript`, but does not plan the sibling files that use this script's views. */
export function planOwnStatements(script: Script, environment: Environment): ScriptPlan {
  return planOf(script, environment, new ScriptPlanner(script, environment), NO_SIBLING_USES);
}

export function planPart(script: Script, environment: Environment, part: ScriptPart): ScriptPlan {
  const planner = new ScriptPlanner(script, environment, undefined, part.statements);
  // Another part may read a shared view.
  const used = new Set([...part.shared].filter((statement) => statement.kind === 'create-view'));
  return { ...planOf(script, environment, planner, { operators: [], used }), part };
}

interface SiblingUses {
  readonly operators: readonly Planned[];
  readonly used: ReadonlySet<CreateView>;
}

const NO_SIBLING_USES: SiblingUses = { operators: [], used: new Set() };

function planOf(
  script: Script,
  environment: Environment,
  planner: ScriptPlanner,
  siblingUses: SiblingUses,
): ScriptPlan {
  // The views of a schema script are checked in the scripts that use the schema.
  const isSchema = environment.schemas.some((schema) => schema.source.path === script.source.path);
  if (!isSchema) planner.planUnusedViews(siblingUses.used);
  const statements = planner.statements.toSorted((a, b) => a.node.start - b.node.start);
  const operators = [...statements.flatMap(streamingOperators), ...siblingUses.operators];
  return {
    script,
    platform: planner.binder.session.platform,
    runner: planner.runner,
    usesHiveDialect: planner.binder.session.usedHiveDialect,
    statements,
    operators,
    joins: operators.flatMap(({ operator, statement }) =>
      isJoin(operator) ? [{ operator, statement }] : [],
    ),
    blocks: planner.binder.blocks,
    references: planner.binder.references,
    refusals: planner.binder.refusals,
    unresolved: planner.binder.unresolved,
    unknownTables: [...planner.binder.unknownTables].sort(),
    missingTables: planner.binder.missingTables,
    notChecked: planner.notChecked,
  };
}

function streamingOperators(statement: StatementPlan): Planned[] {
  return statement.batch ? [] : statement.operators.map((operator) => ({ operator, statement }));
}

/** A view's operators depend on the statement that uses it, so also plan the sibling files that use these views. */
function usesInSiblingFiles(script: Script, environment: Environment): SiblingUses {
  const views = script.statements.filter((statement) => statement.kind === 'create-view');
  const used = new Set<CreateView>();
  const planners = new Map<Script, ScriptPlanner>();
  const dependents = views.flatMap(
    (view) => environment.folder?.dependents(simpleName(view.name), script.source) ?? [],
  );
  for (const dependent of dependents)
    memo(planners, dependent, () => new ScriptPlanner(dependent, environment));
  const operators: Planned[] = [];
  for (const planner of planners.values()) {
    const read = [...planner.binder.used].filter(
      (relation) => relation.node.source.path === script.source.path,
    );
    const own = views.filter((view) => read.some((relation) => contains(view, relation.node)));
    for (const view of own) used.add(view);
    planner.planUnusedViews(new Set());
    const all = planner.statements.flatMap(streamingOperators);
    operators.push(...all.filter(({ operator }) => own.some((view) => contains(view, operator.node))));
  }
  return { operators, used };
}
