import { groupBy, memo } from '../util/memo.js';
import type { Traffic } from '../plan/estimate/context.js';
import { compareSizes, estimateState, type Estimate } from '../plan/estimate/estimate.js';
import type { Operator } from '../plan/operator.js';
import type { Planned, ScriptPlan, StatementPlan } from '../plan/plan.js';
import { spanKey, type Span } from '../source/span.js';

/** The estimates for one script's operators. A statement is worked out when it is first asked about. */
export class Estimates {
  readonly #byStatement = new Map<StatementPlan, ReadonlyMap<Operator, Estimate>>();
  #bySpan: Map<string, Planned[]> | undefined;

  constructor(
    private readonly plan: ScriptPlan,
    private readonly traffic: Traffic | undefined,
  ) {}

  of({ operator, statement }: Planned): Estimate | undefined {
    return memo(this.#byStatement, statement, () => estimateState(statement, this.traffic)).get(operator);
  }

  /** For the operator that is written just here. One in a view runs in each job that reads it, and the largest counts. */
  at(span: Span): Estimate | undefined {
    this.#bySpan ??= statefulBySpan(this.plan);
    const estimates = this.#bySpan.get(spanKey(span))?.flatMap((planned) => this.of(planned) ?? []);
    return estimates?.sort(compareSizes).at(-1);
  }
}

function statefulBySpan(plan: ScriptPlan): Map<string, Planned[]> {
  const stateful = plan.operators.filter(({ operator }) => operator.state !== 'none');
  return groupBy(stateful, ({ operator }) => spanKey(operator.node));
}
