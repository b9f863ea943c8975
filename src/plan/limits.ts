/** The maximum length of a chain of views that each read the next. Each view takes time and stack to plan. */
export const MAX_VIEW_DEPTH = 2000;
export const TOO_MANY_VIEWS = `its views are nested more than ${MAX_VIEW_DEPTH} levels deep, which exceeds flint's limit`;
/** The reason after a stack overflow. The CLI then tries again with a larger stack. */
export const OUT_OF_STACK = 'it is nested too deeply after its views are expanded';

/** Far more than any real statement takes. */
const MAX_STEPS = 20_000;

/**
 * Limits planning work. A view is planned again for each different filter and projection that is pushed into it, and
 * with nested views their number can grow exponentially. Once the budget is spent, a view that was already planned is
 * planned only once more, for all its remaining uses.
 */
export class PlanningBudget {
  #steps = 0;

  spend(steps: number): void {
    this.#steps += steps;
  }

  get isSpent(): boolean {
    return this.#steps > MAX_STEPS;
  }
}
