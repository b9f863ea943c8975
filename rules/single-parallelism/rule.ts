import {
  contains,
  defineRule,
  enumSetting,
  inputOf,
  isJoin,
  operatorsUnder,
  type Join,
  type Operator,
  type Planned,
  type Report,
  type StatementPlan,
  type Subquery,
} from '../../src/lint/rule-api.js';
import { assumedStreams } from '../shared/messages.js';
import { belowCalcs, inputName, operatorName } from '../shared/operator-names.js';
import { carriesRawRows, takesRawRowsAlone } from './raw-rows.js';

const MINI_BATCH =
  'turn on `table.exec.mini-batch.enabled`, with a latency and a size, so that each subtask aggregates its own rows first';

export default defineRule({
  name: 'single-parallelism',
  severity: 'warning',
  summary: 'An operator with no key, which sends every row of a stream through one subtask.',
  check({ plan, report }) {
    const planned = plan.operators.filter(
      ({ operator, statement }) => operator.distribution === 'single' && !isSerial(statement),
    );
    const inSubqueries = new Set<Operator>();
    for (const { operator, statement } of planned) {
      const subquery = isJoin(operator) ? uncorrelatedSubquery(operator) : undefined;
      if (!subquery || !isJoin(operator)) continue;
      const own = operatorsUnder(inputOf(operator, 1)).filter(
        ({ node }) => contains(subquery.syntax, node) || node === operator.node,
      );
      const busy = own.find((part) => takesRawRowsAlone({ operator: part, statement }));
      const stream = carriesRawRows(inputOf(operator)) ? inputOf(operator) : busy && inputOf(busy);
      for (const part of own) inSubqueries.add(part);
      if (stream) report(explainSubquery(operator, stream));
    }
    for (const each of planned) {
      const isAdded = each.operator.kind === 'group-aggregate' && each.operator.origin === 'subquery';
      if (!isAdded && !inSubqueries.has(each.operator) && takesRawRowsAlone(each)) report(explain(each));
    }
  },
});

/** A job that has one subtask anyway loses nothing. */
function isSerial({ settings }: StatementPlan): boolean {
  return (
    (enumSetting(settings, 'table.exec.resource.default-parallelism') ??
      enumSetting(settings, 'parallelism.default')) === '1'
  );
}

/** The subquery whose one row this join sets beside every row of the query. NOT IN has a rule of its own. */
function uncorrelatedSubquery(join: Join): Subquery | undefined {
  if (join.origin.kind !== 'subquery') return undefined;
  const { subquery, negated } = join.origin;
  if (subquery.outerColumns.size > 0 || subquery.maybeCorrelated) return undefined;
  const counts = belowCalcs(inputOf(join, 1));
  const countsForIn = !negated && counts.kind === 'group-aggregate' && counts.origin === 'subquery';
  return subquery.form !== 'in' || countsForIn ? subquery : undefined;
}

function withAssumption(message: string, input: Operator): string {
  const assumed = assumedStreams([input]);
  return assumed ? `${message} (${assumed})` : message;
}

function explainSubquery(join: Join, stream: Operator): Report {
  const name = inputName(stream);
  return {
    at: join.node,
    message: withAssumption(
      `this subquery sends every row of ${name === 'its input' ? 'the query' : name} through one subtask`,
      stream,
    ),
    label: 'uncorrelated',
    notes: [
      'Flink reduces it to one row and joins that to the query with no key; each change of that row repeats the join',
    ],
    help: 'correlate it with the query by an equality, or compute it by window and join on the window and a key',
  };
}

function explain({ operator, statement }: Planned): Report {
  const input = inputOf(operator);
  const lack =
    'groupKeys' in operator
      ? 'no grouping key'
      : operator.kind === 'top-n' && operator.function === 'LIMIT'
        ? 'no partitions'
        : 'no PARTITION BY';
  const besides =
    operator.kind.startsWith('window-') && operator.kind !== 'window-table-function'
      ? ' besides the window'
      : '';
  return {
    at: operator.node,
    message: withAssumption(
      `this ${operatorName(operator)} has ${lack}${besides}, so every row of ${inputName(input)} passes through one subtask`,
      input,
    ),
    label: 'runs with parallelism 1',
    help: remedyFor(operator, statement),
  };
}

function remedyFor(operator: Operator, { platform }: StatementPlan): string {
  switch (operator.kind) {
    case 'group-aggregate':
      if (platform === 'confluent') return 'aggregate by a key, and then once more';
      return operator.calls.some(({ value }) => value.detail?.includes('DISTINCT'))
        ? 'spread the distinct values with `table.optimizer.distinct-agg.split.enabled`, together with mini-batch'
        : `${MINI_BATCH}; or aggregate by a key, and then once more`;
    case 'window-aggregate':
      return operator.groupWindow && operator.spec?.type !== 'SESSION'
        ? 'use the window table function over event time, as in `TABLE(TUMBLE(…))`, which aggregates on each subtask first'
        : 'aggregate by the window and a key, and then once more by the window alone';
    case 'top-n':
    case 'window-top-n':
      return 'rank in two steps: first by a bucket, such as `PARTITION BY MOD(HASH_CODE(id), 64)`, then the winners of all buckets';
    default:
      return 'add PARTITION BY with the key whose rows belong together';
  }
}
