import { groupBy, memo } from '../util/memo.js';
import type { Traffic } from '../plan/estimate/context.js';
import { compareSizes, estimateState, type Estimate } from '../plan/estimate/estimate.js';
import type { Operator } from '../plan/operator.js';
import type { Planned, ScriptPlan, StatementPlan } from '../plan/plan.js';
import { spanKey, type Span } from '../source/span.js';

/** The estimates for one script's operators. A statement is estimated on first use. */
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

  /** For the operator at exactly this span. An operator in a view runs in several jobs, so the largest estimate is used. */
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
