import {
  defineRule,
  formatDuration,
  type Join,
  type Report,
  type WindowColumns,
  type WindowJoinAnalysis,
} from '../../src/lint/rule-api.js';
import { assumedStreams, code, listOf } from '../shared/messages.js';
import { joinsStream } from '../shared/streams.js';
import { addWindowEquality } from './fix.js';

type Missed = Extract<WindowJoinAnalysis, { kind: 'missed' }>;

export default defineRule({
  name: 'missed-window-join',
  severity: 'warning',
  summary: 'Windowed inputs are joined without both window columns, or on different windows.',
  fixable: true,
  check({ plan, report }) {
    for (const { operator: join } of plan.joins) {
      if (join.windows?.kind !== 'missed' || !joinsStream(join)) continue;
      // Time bounds on `window_time` free the state just as well.
      if (join.kind === 'regular-join' || join.kind === 'multi-join') report(describe(join, join.windows));
    }
  },
});

function describe(join: Join, missed: Missed): Report {
  const { differ, missingWindowColumns: lacks, windows } = missed;
  const columns = listOf(lacks.map(code));
  const reasons = [
    differ && `the windows differ (${windows.map((window) => nameOf(window, windows)).join(' against ')})`,
    lacks.length > 0 && `the condition does not equate ${columns}`,
  ];
  const remedies = [
    differ &&
      'use the same window and kind of time on both sides, or bound `window_time` as in an interval join',
    lacks.length > 0 &&
      `select ${columns} on both sides and add ${listOf(lacks.map((name) => code(`l.${name} = r.${name}`)))}`,
  ];
  const message = `this join of windowed inputs is no window join, so it keeps rows after their window has closed: ${reasons.filter(Boolean).join(', and ')}`;
  return {
    at: join.node,
    message: [message, assumedStreams(join.inputs)].filter(Boolean).join('; '),
    label: 'runs as a regular join',
    related: differ ? windows.map((window) => ({ at: window.spec.node, text: nameOf(window, windows) })) : [],
    help: remedies.filter(Boolean).join('; '),
    fix: differ ? undefined : addWindowEquality(join, lacks, windows[0].spec.type),
  };
}

function nameOf({ spec, timeKind }: WindowColumns, [left, right]: Missed['windows']): string {
  const intervals = spec.intervals.map((millis) => (millis === undefined ? '…' : formatDuration(millis)));
  const time =
    left.timeKind === right.timeKind
      ? ''
      : timeKind === 'proctime'
        ? ' in processing time'
        : ' in event time';
  return `${spec.type} ${intervals.join(', ')}${time}`;
}
