import type { Finding } from '../lint/finding.js';
import { describeEstimate, type Estimate } from '../plan/estimate/estimate.js';

/** What is said of a finding after its message. */
export type Remark = readonly [kind: string, text: string];

type Remarked = Pick<Finding, 'notes' | 'help' | 'estimate'>;

export function stateRemarks(estimate: Estimate | undefined): Remark[] {
  return estimate ? [['state', describeEstimate(estimate)]] : [];
}

export function remarksOf({ estimate, notes, help }: Remarked): Remark[] {
  return [...stateRemarks(estimate), ...notes.map((note): Remark => ['note', note]), ['help', help]];
}

export function noteLines(finding: Remarked): string[] {
  return remarksOf(finding).map(([kind, text]) => `${kind}: ${text}`);
}
