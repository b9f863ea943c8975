import { code, fitsHeadline, listOf } from '../shared/messages.js';

/** With more or longer keys than this, the headline says "each key" and does not name them. */
const MOST_KEYS = 3;
const LONGEST_KEY_LIST = 32;

/** What an operator keeps. */
interface KeptState {
  /** With the names from the query. */
  readonly full: string;
  /** For a headline that would be too long. The label then gives `detail`, which is what this text leaves out. */
  readonly short?: { readonly text: string; readonly detail: string };
}

function keptForever(
  operator: string,
  { full, short }: KeptState,
  cause: string,
): { message: string; label: string } {
  const message = `${operator} keeps ${full} forever`;
  return !short || fitsHeadline('unbounded-state', message)
    ? { message, label: cause }
    : { message: `${operator} keeps ${short.text} forever`, label: `${cause}; ${short.detail}` };
}

export const messages = {
  summary: 'An aggregation, deduplication, Top-N, OVER window or pattern has state that grows without limit.',

  /** `kept` is the planner's description of the state, such as "an accumulator for each key". */
  keptState: (kept: string, input: string, keys: readonly string[]): KeptState => {
    if (kept === 'every row' || kept === 'each distinct row')
      return { full: `${kept} of ${input}`, short: { text: kept, detail: `the rows come from ${input}` } };
    const call = kept.endsWith('`') && /`(\w+)\(.*`$/.exec(kept);
    if (call) {
      const text = `${kept.slice(0, call.index)}\`${call[1] ?? ''}(…)\``;
      return { full: kept, short: { text, detail: `the call is ${call[0]}` } };
    }
    const keyList = listOf(keys.map(code));
    const namesKeys = keys.length > 0 && keys.length <= MOST_KEYS && keyList.length <= LONGEST_KEY_LIST;
    if (!namesKeys) return { full: kept };
    const full = kept.replace(/each (key|partition)$/, () => `each ${keyList}`);
    return { full, short: { text: kept, detail: `the key is ${keyList}` } };
  },

  withoutTtl: (operator: string, kept: KeptState, alternative: string | undefined, ttlHelp: string) => ({
    ...keptForever(operator, kept, 'no state TTL'),
    help: alternative ? `${alternative}; or ${ttlHelp}` : ttlHelp,
  }),

  growsWithTime: (operator: string, kept: KeptState) => ({
    ...keptForever(operator, kept, 'grows slowly, because the key is a date or another period'),
    help: 'usually no change is needed, and a TTL would reset the result of a period that gets a row after a pause',
  }),

  sameCause: (operator: string, location: string) =>
    `this state grows only as that of the ${operator} (${location}) does, and a TTL for the job limits both`,

  /** Ways to limit the state without a TTL. */
  alternatives: {
    windowAggregation: 'use a window aggregation, such as TUMBLE',
    windowDeduplication: 'use a window deduplication',
    windowTopN: 'use a window Top-N',
    rangeFrame: "limit the frame by time, as in `RANGE BETWEEN INTERVAL '1' HOUR PRECEDING AND CURRENT ROW`",
  },

  withoutWithin: (kept: KeptState) => ({
    ...keptForever('MATCH_RECOGNIZE', kept, 'no WITHIN clause'),
    help: "add a time limit after PATTERN, such as `WITHIN INTERVAL '1' HOUR` (a state TTL has no effect here)",
  }),

  changelogNormalize: (table: string, ttlKey: string) => ({
    message: `ChangelogNormalize keeps the last row of each key of ${code(table)}`,
    label: 'Flink needs the old row to retract it when its key is updated or deleted',
    help: `if the table keeps growing, set ${code(ttlKey)}; a row that has expired is then not retracted`,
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
