/** Views that each read the next. Planning a chain takes time and stack for each link. */
export const MAX_VIEW_DEPTH = 2000;
export const TOO_MANY_VIEWS = `it reads a chain of views more than ${MAX_VIEW_DEPTH} deep, which is past flint's limit`;
/** A refusal that a larger stack may overcome. */
export const OUT_OF_STACK = 'with its views expanded, it is nested too deeply';

/** Far more than any real statement takes. */
const EXACT_STEPS = 20_000;

/**
 * A view is planned anew for each filter and each choice of columns that reaches it, and nested views can multiply
 * those without end. Once the budget is spent, a view that has been planned is planned just once more, for all its uses.
 */
export class PlanningBudget {
  #steps = 0;

  spend(steps: number): void {
    this.#steps += steps;
  }

  get isSpent(): boolean {
    return this.#steps > EXACT_STEPS;
  }
}
