import { defineRule, isBottleneck, notInOf } from '../../src/lint/rule-api.js';
import { joinUses } from '../shared/join-uses.js';
import { flinkCanCorrelate } from './correlation.js';
import { explain } from './explain.js';
import { nullsLeft, rewriteAsNotExists, waitsForSubquery } from './fix.js';

export default defineRule({
  name: 'not-in-subquery',
  severity: 'warning',
  summary: 'A NOT IN (subquery) that Flink runs on one subtask, because a value may be NULL.',
  fixable: true,
  check({ plan, report }) {
    for (const uses of joinUses(
      plan.joins.filter(({ operator }) => isBottleneck(operator) && notInOf(operator)),
    )) {
      const join = uses[0].operator;
      const origin = notInOf(join);
      if (!origin) continue;
      const nulls = nullsLeft(origin, join.block);
      const canCorrelate = uses.every((use) => flinkCanCorrelate(use, origin));
      const wording = explain(origin, nulls, { canCorrelate, waits: waitsForSubquery(join) });
      const fix = canCorrelate ? rewriteAsNotExists(uses[0], origin, nulls, plan) : undefined;
      report({ at: join.node, ...wording, fix });
    }
  },
});
