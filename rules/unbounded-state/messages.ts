import { code, listOf } from '../shared/messages.js';

/** With more or longer keys than this, the headline says "each key" and does not name them. */
const MOST_KEYS = 3;
const LONGEST_KEY_LIST = 32;

export const messages = {
  summary: 'An aggregation, deduplication, Top-N, OVER window or pattern has state that grows without limit.',

  /** `kept` is the planner's description of the state, such as "an accumulator for each key". */
  keptState: (kept: string, input: string, keys: readonly string[]): string => {
    if (kept === 'every row' || kept === 'each distinct row') return `${kept} of ${input}`;
    const keyList = listOf(keys.map(code));
    if (keys.length === 0 || keys.length > MOST_KEYS || keyList.length > LONGEST_KEY_LIST) return kept;
    return kept.replace(/each (key|partition)$/, () => `each ${keyList}`);
  },

  withoutTtl: (operator: string, kept: string, alternative: string | undefined, ttlHelp: string) => ({
    message: `${operator} keeps ${kept} forever`,
    label: 'no state TTL',
    help: alternative ? `${alternative}; or ${ttlHelp}` : ttlHelp,
  }),

  /** Ways to limit the state without a TTL. */
  alternatives: {
    windowAggregation: 'use a window aggregation, such as TUMBLE',
    windowDeduplication: 'use a window deduplication',
    windowTopN: 'use a window Top-N',
    rangeFrame: "limit the frame by time, as in `RANGE BETWEEN INTERVAL '1' HOUR PRECEDING AND CURRENT ROW`",
  },

  withoutWithin: (kept: string) => ({
    message: `MATCH_RECOGNIZE keeps ${kept} forever`,
    label: 'no WITHIN clause',
    help: "add a time limit after PATTERN, such as `WITHIN INTERVAL '1' HOUR` (a state TTL has no effect here)",
  }),

  missedWindow: (missing: readonly string[]) => ({
    message: `not a window aggregation: GROUP BY lacks ${listOf(missing.map(code))}`,
    label: 'keeps its state after the window closes',
    help: `add ${code(missing.join(', '))} to the GROUP BY clause`,
  }),
  windowLabel: 'the window is defined here',
  addWindowColumn: (column: string) =>
    `add ${code(column)}; each result is then emitted once, when its window closes, and late rows are dropped`,
};
