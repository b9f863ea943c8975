import type { Environment } from '../catalog/environment.js';
import { memo } from '../util/memo.js';
import { contains } from '../source/span.js';
import type { CreateView, Script } from '../syntax/ast.js';
import { simpleName } from './bind/binder.js';
import type { PlanCache } from './bind/plan-cache.js';
import { isJoin } from './operator.js';
import type { Planned, ScriptPlan, StatementPlan } from './plan.js';
import { ScriptPlanner } from './script-planner.js';

export function planScript(script: Script, environment: Environment, memory?: PlanCache): ScriptPlan {
  const run = new ScriptPlanner(script, environment, memory);
  return planOf(script, environment, run, usesInNeighbours(script, environment));
}

/** Leaves out how the other files of the folder use this script's views. */
export function planOwnStatements(script: Script, environment: Environment): ScriptPlan {
  return planOf(script, environment, new ScriptPlanner(script, environment), {
    operators: [],
    used: new Set(),
  });
}

interface UsesElsewhere {
  readonly operators: readonly Planned[];
  readonly used: ReadonlySet<CreateView>;
}

function planOf(
  script: Script,
  environment: Environment,
  run: ScriptPlanner,
  elsewhere: UsesElsewhere,
): ScriptPlan {
  // The views of a schema script are judged by the scripts that it is run for.
  const isSchema = environment.schemas.some((schema) => schema.source.path === script.source.path);
  if (!isSchema) run.planUnusedViews(elsewhere.used);
  const statements = run.statements.toSorted((a, b) => a.node.start - b.node.start);
  const operators = [...statements.flatMap(streamingOperators), ...elsewhere.operators];
  return {
    script,
    platform: run.binder.session.platform,
    runner: run.runner,
    statements,
    operators,
    joins: operators.flatMap(({ operator, statement }) =>
      isJoin(operator) ? [{ operator, statement }] : [],
    ),
    blocks: run.binder.blocks,
    references: run.binder.references,
    unresolved: run.binder.unresolved,
    unknownTables: [...run.binder.unknownTables].sort(),
    refused: run.refused,
  };
}

function streamingOperators(statement: StatementPlan): Planned[] {
  return statement.batch ? [] : statement.operators.map((operator) => ({ operator, statement }));
}

/** A view's hazards are judged by the statements that use it, and those may be in other files of the folder. */
function usesInNeighbours(script: Script, environment: Environment): UsesElsewhere {
  const views = script.statements.filter((statement) => statement.kind === 'create-view');
  const used = new Set<CreateView>();
  const runs = new Map<Script, ScriptPlanner>();
  const users = views.flatMap(
    (view) => environment.folder?.dependents(simpleName(view.name), script.source) ?? [],
  );
  for (const user of users) memo(runs, user, () => new ScriptPlanner(user, environment));
  const operators: Planned[] = [];
  for (const run of runs.values()) {
    const read = [...run.binder.used].filter((relation) => relation.node.source.path === script.source.path);
    const own = views.filter((view) => read.some((relation) => contains(view, relation.node)));
    for (const view of own) used.add(view);
    run.planUnusedViews(new Set());
    const all = run.statements.flatMap(streamingOperators);
    operators.push(...all.filter(({ operator }) => own.some((view) => contains(view, operator.node))));
  }
  return { operators, used };
}
