import type { Estimate } from '../../plan/estimate/estimate.js';
import type { StateRetention } from '../../plan/operator.js';

/**
 * Whether the estimate gives a limit for state that never expires. Such a limit holds only for the number of keys that
 * the estimate assumes, and the reader must be told so.
 */
export function dependsOnKeyCount(
  state: StateRetention,
  { bytesPerDay, bound }: Pick<Estimate, 'bytesPerDay' | 'bound'>,
): boolean {
  return state === 'unbounded' && bytesPerDay === 0 && bound !== 'at least';
}

/** The summary of an estimate, worded so that it can stand next to "unbounded state". */
export function describeStateSize(
  state: StateRetention,
  estimate: Pick<Estimate, 'bytesPerDay' | 'bound' | 'summary'>,
): string {
  return dependsOnKeyCount(state, estimate)
    ? `${estimate.summary} for the assumed number of keys, and grows with each new key`
    : estimate.summary;
}
