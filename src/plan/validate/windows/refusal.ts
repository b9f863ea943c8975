import type { Span } from '../../../source/span.js';
import type { RefusalBase } from '../refusal.js';
import type { MissingTime } from '../time-origin.js';

/** `name` is the function: a window, an auxiliary function such as TUMBLE_END, or CURRENT_WATERMARK. */
export type WindowProblem = { readonly name: string } & (
  | { readonly problem: 'not-time-attribute'; readonly missing: MissingTime }
  | { readonly problem: 'time-type'; readonly type: string }
  | { readonly problem: 'parameter-name'; readonly parameters: readonly string[] }
  | { readonly problem: 'not-multiple'; readonly step: Span; readonly isSwapped: boolean }
  | { readonly problem: 'other-arguments'; readonly window: Span }
  | { readonly problem: 'missing-option'; readonly option: string }
  | { readonly problem: SimpleWindowProblem }
);

export type SimpleWindowProblem =
  | 'signature'
  | 'group-signature'
  | 'no-table'
  | 'no-descriptor'
  | 'mixed-arguments'
  | 'partition-by'
  | 'order-by'
  | 'not-interval'
  | 'not-constant'
  | 'months'
  | 'not-positive'
  | 'large-offset'
  | 'two-windows'
  | 'grouping-sets'
  | 'outside-group-by'
  | 'no-group-window'
  | 'misplaced'
  | 'not-group-window'
  | 'needs-event-time'
  | 'proctime-in-batch'
  | 'session-in-batch'
  | 'session-release'
  | 'watermark-in-batch'
  | 'cannot-fire'
  | 'small-lateness';

export type WindowRefusal = RefusalBase & { readonly topic: 'window' } & WindowProblem;

export function windowRefusal(problem: SimpleWindowProblem, name: string, at: Span): WindowRefusal {
  return { topic: 'window', problem, name, at };
}
