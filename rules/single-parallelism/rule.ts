import {
  belowCalcs,
  contains,
  defineRule,
  emitsFullStream,
  hasParallelismOne,
  inputOf,
  isJoin,
  operatorsUnder,
  receivesFullStreamInOneSubtask,
  type Join,
  type Operator,
  type Planned,
  type Report,
  type StatementPlan,
  type Subquery,
} from '../../src/lint/rule-api.js';
import { assumptionNotes } from '../shared/messages.js';
import { inputName, operatorName } from '../shared/operator-names.js';
import { asInfoIfLoadIsUnproven } from '../shared/unproven-load.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'single-parallelism',
  severity: 'warning',
  summary: 'An operator that runs with parallelism 1 because it has no key, and receives a whole stream.',
  check(context) {
    const report = (found: Report, about: Planned): void =>
      context.report(asInfoIfLoadIsUnproven(found, about, context));
    const planned = context.plan.operators.filter(
      ({ operator, statement }) => operator.distribution === 'single' && !hasParallelismOne(statement),
    );
    const inSubqueries = new Set<Operator>();
    for (const { operator, statement } of planned) {
      const subquery = isJoin(operator) ? uncorrelatedSubquery(operator) : undefined;
      if (!subquery || !isJoin(operator)) continue;
      const own = operatorsUnder(inputOf(operator, 1)).filter(
        ({ node }) => contains(subquery.syntax, node) || node === operator.node,
      );
      const bottleneck = own.find((part) => receivesFullStreamInOneSubtask({ operator: part, statement }));
      const stream = emitsFullStream(inputOf(operator))
        ? inputOf(operator)
        : bottleneck && inputOf(bottleneck);
      for (const part of own) inSubqueries.add(part);
      if (stream) report(subqueryReport(operator, stream), { operator, statement });
    }
    for (const each of planned) {
      const isAddedForSubquery =
        each.operator.kind === 'group-aggregate' && each.operator.origin === 'subquery';
      if (!isAddedForSubquery && !inSubqueries.has(each.operator) && receivesFullStreamInOneSubtask(each))
        report(operatorReport(each), each);
    }
  },
});

/** The subquery whose single row this join adds to every row of the query. `not-in-subquery` reports NOT IN. */
function uncorrelatedSubquery(join: Join): Subquery | undefined {
  if (join.origin.kind !== 'subquery') return undefined;
  const { subquery, negated } = join.origin;
  if (subquery.outerColumns.size > 0 || subquery.maybeCorrelated) return undefined;
  const counts = belowCalcs(inputOf(join, 1));
  const countsForIn = !negated && counts.kind === 'group-aggregate' && counts.origin === 'subquery';
  return subquery.form !== 'in' || countsForIn ? subquery : undefined;
}

function subqueryReport(join: Join, stream: Operator): Report {
  const text = messages.uncorrelatedSubquery(inputName(stream));
  return { at: join.node, ...text, notes: [...text.notes, ...assumptionNotes([stream])] };
}

function operatorReport({ operator, statement }: Planned): Report {
  const input = inputOf(operator);
  const isRepeat = breaksSessionAggregate(operator, statement);
  return {
    at: operator.node,
    severity: isRepeat ? 'info' : undefined,
    ...parallelismMessage(operator)(operatorName(operator), inputName(input)),
    notes: [...assumptionNotes([input]), ...(isRepeat ? [messages.sameCauseAsState] : [])],
    help: parallelismHelp(operator, statement),
  };
}

/** Whether unbounded-state warns about the GROUP BY after this SESSION window, for the same missing PARTITION BY. */
function breaksSessionAggregate(window: Operator, { operators }: StatementPlan): boolean {
  return (
    window.kind === 'window-table-function' &&
    operators.some(
      (each) =>
        each.kind === 'group-aggregate' &&
        each.windowObstacle === 'session-keys' &&
        each.state === 'unbounded' &&
        belowCalcs(inputOf(each)) === window,
    )
  );
}

function parallelismMessage(operator: Operator): typeof messages.noPartitionBy {
  const { kind } = operator;
  if (kind === 'group-aggregate') return messages.noGroupingKey;
  if (kind === 'window-aggregate' || kind === 'window-top-n' || kind === 'window-deduplicate')
    return messages.onlyWindowKey;
  return kind === 'top-n' && operator.function === 'LIMIT' ? messages.globalLimit : messages.noPartitionBy;
}

function parallelismHelp(operator: Operator, { platform }: StatementPlan): string {
  const { help } = messages;
  if (operator.kind === 'group-aggregate') {
    if (platform === 'confluent') return help.aggregateTwice;
    const hasDistinct = operator.calls.some(({ value }) => value.detail?.includes('DISTINCT'));
    return hasDistinct ? help.splitDistinct : help.miniBatch;
  }
  if (operator.kind === 'window-aggregate')
    return operator.groupWindow && operator.spec?.type !== 'SESSION'
      ? help.windowFunction
      : help.aggregateWindowTwice;
  return operator.kind === 'top-n' || operator.kind === 'window-top-n' ? help.rankTwice : help.partitionBy;
}
