import { formatDuration, type WindowColumns } from '../../src/lint/rule-api.js';
import { code, listOf } from '../shared/messages.js';

const LABEL = 'runs as a regular join, and keeps rows after their window closes';
const USE_SAME_WINDOW =
  'use the same window and the same kind of time on both sides, or write an interval join on `window_time`';

const addToCondition = (equalities: readonly string[]): string =>
  `add ${code(equalities.map((each) => `AND ${each}`).join(' '))} to the join condition`;

export const messages = {
  summary: 'A join of windowed inputs does not compare both window columns, or the windows are different.',

  missingEqualities: (columns: readonly string[], equalities: readonly string[], areSelected: boolean) => ({
    message: `not a window join: no equality on ${listOf(columns.map(code))}`,
    label: LABEL,
    help: areSelected
      ? addToCondition(equalities)
      : `select ${listOf(columns.map(code))} in both inputs, and ${addToCondition(equalities)}`,
  }),

  differentWindows: (equalities: readonly string[]) => ({
    message: 'not a window join: the inputs have different windows',
    label: LABEL,
    help: USE_SAME_WINDOW,
    notes: equalities.length > 0 ? [`a window join also needs ${listOf(equalities.map(code))}`] : [],
  }),

  window: ({ spec, timeKind }: WindowColumns, showsTimeKind: boolean): string => {
    const intervals = spec.intervals.map((millis) => (millis === undefined ? '…' : formatDuration(millis)));
    const time = timeKind === 'proctime' ? ' in processing time' : ' in event time';
    return `${spec.type} ${intervals.join(', ')}${showsTimeKind ? time : ''}`;
  },

  addEquality: (column: string) =>
    `also join on ${code(column)}; rows are then emitted when their window closes, and late rows are dropped`,
};
