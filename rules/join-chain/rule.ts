import { booleanSetting, defineRule, isUnbounded, type Target } from '../../src/lint/rule-api.js';
import { assumedStreams } from '../shared/messages.js';

const FEWEST_JOINS = 3;
const JOIN_ORDER = 'join the inputs that change least first';
const MINI_BATCH = "SET 'table.exec.mini-batch.enabled' = 'true', with its `allow-latency` and `size`";

export default defineRule({
  name: 'join-chain',
  severity: 'info',
  summary: 'Three or more regular joins share one key, and each stores the result of the one before.',
  check({ plan, environment: { target }, report }) {
    for (const { operator: last, statement } of plan.joins) {
      const chain = statement.joinChains.find((joins) => joins.at(-1) === last) ?? [];
      // Results in between cost little until a stream flows into them.
      const results = chain.slice(0, -1).filter(({ boundedness: extent }) => isUnbounded(extent));
      if (chain.length < FEWEST_JOINS || results.length === 0) continue;
      const help =
        statement.platform === 'confluent'
          ? JOIN_ORDER
          : remedyFor(target, booleanSetting(statement.settings, 'table.exec.mini-batch.enabled', false));
      if (!help) continue;
      const message = `these ${chain.length} regular joins share one key, yet each stores the result of the one before and passes on its retractions`;
      report({
        at: last.node,
        message: [message, assumedStreams(last.inputs)].filter(Boolean).join('; '),
        label: 'the end of the chain',
        related: results.map(({ node }) => ({ at: node, text: 'its result is stored again' })),
        help,
      });
    }
  },
});

/** Undefined where the job already has all that its release offers. */
function remedyFor(target: Target, hasMiniBatch: boolean): string | undefined {
  if (target.since('2.1')) {
    const hint = target.since('2.3') ? ', or name the tables in a MULTI_JOIN hint' : '';
    return `use a multi-way join, which stores only the inputs: SET 'table.optimizer.multi-join.enabled' = 'true'${hint}`;
  }
  if (!target.since('1.19'))
    return `${JOIN_ORDER}; mini-batch folds the retractions of joins from Flink 1.19 on`;
  return hasMiniBatch ? undefined : `fold the retractions with mini-batch: ${MINI_BATCH}`;
}
