import {
  belowCalcs,
  defineRule,
  inputOf,
  isDimension,
  isJoin,
  stateGrowsOnlyWithTime,
  ttlKey,
  type Operator,
  type OperatorKind,
  type Planned,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { assumptionNotes, relativeLocation } from '../shared/messages.js';
import { inputName, operatorName } from '../shared/operator-names.js';
import { ttlAdvice } from '../shared/ttl/advice.js';
import { asInfoIfLoadIsUnproven } from '../shared/unproven-load.js';
import { WINDOW_OBSTACLES } from '../shared/time/window-obstacles.js';
import { earlierCauseOf } from './earlier-cause.js';
import { messages } from './messages.js';
import { missedWindow } from './missed-window.js';

/** Whether this rule reports the unbounded state of an operator. `unbounded-join` reports that of joins. */
const IS_CHECKED: Readonly<Record<OperatorKind, boolean>> = {
  'group-aggregate': true,
  deduplicate: true,
  'top-n': true,
  'over-aggregate': true,
  'match-recognize': true,
  'changelog-normalize': true,
  source: false,
  values: false,
  calc: false,
  union: false,
  correlate: false,
  'table-function': false,
  'regular-join': false,
  'interval-join': false,
  'window-join': false,
  'temporal-join': false,
  'lookup-join': false,
  'delta-join': false,
  'multi-join': false,
  'window-aggregate': false,
  'window-deduplicate': false,
  'window-top-n': false,
  sort: false,
  limit: false,
  'window-table-function': false,
  'sink-materializer': false,
  sink: false,
};

const FUNCTIONS_WITHOUT_FRAME = /^(LAG|LEAD|ROW_NUMBER|(DENSE_)?RANK)$/;

export default defineRule({
  name: 'unbounded-state',
  severity: 'warning',
  summary: messages.summary,
  fixable: true,
  advisesOnState: true,
  check(context) {
    const reportedIn = new Map<Operator['node'], Planned['statement']>();
    const warned = new Set<Operator>();
    for (const planned of context.plan.operators) {
      const { operator } = planned;
      if (operator.state !== 'unbounded' || !IS_CHECKED[operator.kind] || isPartOfJoin(operator)) continue;
      // Flink may make several aggregates of one GROUP BY. Only the first is reported.
      if (operator.kind === 'group-aggregate' && (operator.split ?? operator.transposed)) {
        if (reportedIn.get(operator.node) === planned.statement) continue;
        reportedIn.set(operator.node, planned.statement);
      }
      let report = asInfoIfLoadIsUnproven(unboundedStateReport(planned, context), planned, context);
      const cause = report.severity === 'info' ? undefined : earlierCauseOf(operator);
      if (cause && warned.has(cause)) {
        const note = messages.sameCause(operatorName(cause), relativeLocation(operator.node, cause.node));
        report = { ...report, severity: 'info', notes: [...(report.notes ?? []), note] };
      }
      if (report.severity !== 'info' && !context.isSuppressed('unbounded-state', report.at))
        warned.add(operator);
      context.report({ ...report, notes: [...assumptionNotes(operator.inputs), ...(report.notes ?? [])] });
    }
  },
});

/** Flink adds aggregations for subqueries, INTERSECT and EXCEPT. unbounded-join reports those with their join. */
function isPartOfJoin(operator: Operator): boolean {
  if (operator.kind !== 'group-aggregate') return false;
  if (operator.assumed || operator.origin === 'subquery') return true;
  const input = belowCalcs(inputOf(operator));
  return operator.origin === 'set-operation' && isJoin(input) && input.node === operator.node;
}

function unboundedStateReport(planned: Planned, context: RuleContext): Report {
  const { operator } = planned;
  const { node: at, inputStates, keyNames } = operator;
  const windowReport = operator.kind === 'group-aggregate' ? missedWindow(operator) : undefined;
  if (windowReport) return windowReport;
  // The state is as large as the table, and a TTL loses retractions. So there is often nothing to change.
  if (operator.kind === 'changelog-normalize') {
    const text = messages.changelogNormalize(operator.label, ttlKey(planned.statement.platform));
    return { at, severity: 'info', ...text };
  }
  const kept = messages.keptState(inputStates[0]?.contents ?? '', inputName(inputOf(operator)), keyNames);
  if (operator.kind === 'match-recognize') return { at, ...messages.withoutWithin(kept) };
  if (stateGrowsOnlyWithTime(operator))
    return { at, severity: 'info', ...messages.growsWithTime(operatorName(operator), kept) };
  const { help, notes, fix } = ttlAdvice(planned, context);
  // This state produces the dimension table of a join. With a window or a TTL, that join would lose rows.
  const feedsJoin = inputStates.some(({ role }) => isDimension(role));
  const obstacle =
    operator.kind === 'group-aggregate' &&
    operator.windowObstacle &&
    WINDOW_OBSTACLES[operator.windowObstacle];
  const alternative = obstacle ? obstacle.help : alternativeFor(operator);
  return {
    at,
    ...messages.withoutTtl(operatorName(operator), kept, feedsJoin ? undefined : alternative, help),
    severity: feedsJoin ? 'info' : undefined,
    notes: obstacle ? [obstacle.reason, ...notes] : notes,
    fix,
  };
}

/** Undefined where only a TTL can limit the state. */
function alternativeFor(operator: Operator): string | undefined {
  const { alternatives } = messages;
  if (operator.kind === 'group-aggregate')
    return operator.origin === 'group-by' ? alternatives.windowAggregation : alternatives.windowDeduplication;
  if (operator.kind === 'deduplicate') return alternatives.windowDeduplication;
  if (operator.kind === 'top-n') return alternatives.windowTopN;
  const allowsRangeFrame =
    operator.kind === 'over-aggregate' &&
    operator.orderedByTime !== false &&
    !operator.calls.some(({ value }) => FUNCTIONS_WITHOUT_FRAME.test(value.op));
  return allowsRangeFrame ? alternatives.rangeFrame : undefined;
}
