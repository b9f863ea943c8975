import {
  booleanSetting,
  defineRule,
  isBottleneck,
  keylessCause,
  notInOf,
  type Join,
  type Planned,
} from '../../src/lint/rule-api.js';
import { joinUses } from '../shared/join-uses.js';
import { statementAround } from '../shared/lookups.js';
import { betterOrder, namesInOrder } from './better-order.js';
import { explain } from './explain.js';
import { fromClauseOf } from './from-clause.js';
import { reorder } from './reorder.js';
import { splitOr } from './split-or.js';

export default defineRule({
  name: 'non-equi-join',
  severity: 'warning',
  summary: 'A streaming join with no equality to hash by, which Flink runs on one subtask.',
  fixable: true,
  check({ plan, script, report }) {
    const keyless = plan.joins.filter(
      ({ operator }) => isBottleneck(operator) && !belongsToAnotherRule(operator),
    );
    for (const uses of joinUses(keyless)) {
      const join = uses[0].operator;
      const from = fromClauseOf(uses[0]);
      const order = from && betterOrder(from);
      if (uses.every((use) => flinkMayReorder(use, order !== undefined))) continue;
      const wording = explain(join, order && namesInOrder(order));
      const isHere = statementAround(join.node, script) !== undefined;
      const fix = from && isHere ? (order ? reorder(from, order) : splitOr(from, script)) : undefined;
      report({ at: join.node, ...wording, fix });
    }
  },
});

/** NOT IN is for `not-in-subquery`, and a subquery that stands alone for `single-parallelism`. */
function belongsToAnotherRule(join: Join): boolean {
  const { origin, pinned } = join;
  if (origin.kind !== 'subquery') return false;
  const { form, outerColumns } = origin.subquery;
  const lostItsKey = form === 'in' && pinned.length > 0;
  return notInOf(join) !== undefined || (outerColumns.size === 0 && !lostItsKey);
}

/** With join reordering on, Flink chooses the order by its costs, and may well avoid this join. */
function flinkMayReorder({ operator: join, statement }: Planned<Join>, hasBetterOrder: boolean): boolean {
  if (!booleanSetting(statement.settings, 'table.optimizer.join-reorder-enabled', false)) return false;
  const isOneOfSeveral = join.joinType === 'inner' && (join.block?.inputs.length ?? 0) > 2;
  return hasBetterOrder || (isOneOfSeveral && keylessCause(join).kind === 'cross');
}
