import {
  defineRule,
  inputOf,
  isDimension,
  isJoin,
  type Operator,
  type Planned,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { assumedStreams, code, listOf } from '../shared/messages.js';
import { belowCalcs, inputName, operatorName } from '../shared/operator-names.js';
import { ttlAdvice } from '../shared/ttl/advice.js';
import { missedWindow } from './missed-window.js';

/** How each operator can do with bounded state, short of a TTL. */
const BOUNDED_FORMS: Partial<Record<Operator['kind'], string>> = {
  'group-aggregate': 'group by a window such as TUMBLE',
  deduplicate: 'deduplicate within a window',
  'top-n': 'rank within a window',
  'over-aggregate':
    "limit the frame by time, as in `RANGE BETWEEN INTERVAL '1' HOUR PRECEDING AND CURRENT ROW`",
  'match-recognize':
    "add a limit such as `WITHIN INTERVAL '1' HOUR` after the PATTERN; no state TTL applies to it",
};

export default defineRule({
  name: 'unbounded-state',
  severity: 'warning',
  summary: 'An aggregate, deduplication, Top-N, OVER window or pattern whose state grows without bound.',
  fixable: true,
  check(context) {
    for (const planned of context.plan.operators) {
      const { operator } = planned;
      if (operator.state === 'unbounded' && operator.kind in BOUNDED_FORMS && standsAlone(operator))
        context.report(explain(planned, context));
    }
  },
});

/** The aggregates that Flink adds for subqueries, INTERSECT and EXCEPT are part of a join, and reported with it. */
function standsAlone(operator: Operator): boolean {
  if (operator.kind !== 'group-aggregate') return true;
  if (operator.assumed || operator.origin === 'subquery') return false;
  const input = belowCalcs(inputOf(operator));
  return !(operator.origin === 'set-operation' && isJoin(input) && input.node === operator.node);
}

function explain(planned: Planned, context: RuleContext): Report {
  const { operator } = planned;
  const assumed = assumedStreams(operator.inputs);
  const lead = `this ${operatorName(operator)} keeps ${keptBy(operator)} forever`;
  const message = (text: string): string => (assumed ? `${text} (${assumed})` : text);
  const window = operator.kind === 'group-aggregate' ? missedWindow(operator) : undefined;
  if (window)
    return { ...window, message: message(`${window.message}, and keeps ${keptBy(operator)} forever`) };
  const form = boundedForm(operator);
  if (operator.kind === 'match-recognize')
    return { at: operator.node, message: message(lead), label: 'no WITHIN', help: form };
  const { advice, notes, fix } = ttlAdvice(planned, context);
  // A window or a TTL would take rows away from the join that reads this state.
  const feedsJoin = operator.inputStates.some(({ role }) => isDimension(role));
  return {
    at: operator.node,
    message: message(lead),
    label: 'no state TTL',
    severity: feedsJoin ? 'info' : undefined,
    notes,
    help: form && !feedsJoin ? `${form}, or ${advice}` : advice,
    fix,
  };
}

/** Empty where only a TTL will do. */
function boundedForm(operator: Operator): string {
  if (operator.kind === 'group-aggregate' && operator.origin !== 'group-by')
    return 'drop the repeats within a window';
  const takesNoFrame =
    operator.kind === 'over-aggregate' &&
    (operator.orderedByTime === false ||
      operator.calls.some(({ value }) => /^(LAG|LEAD|ROW_NUMBER|(DENSE_)?RANK)$/.test(value.op)));
  return takesNoFrame ? '' : (BOUNDED_FORMS[operator.kind] ?? '');
}

/** The store's own words, with the key and the input named. */
function keptBy(operator: Operator): string {
  const what = operator.inputStates[0]?.description.replace(/, forever$/, '') ?? 'its state';
  if (what === 'every row' || what === 'each distinct row')
    return `${what} of ${inputName(inputOf(operator))}`;
  const keys = operator.keyNames.map(code);
  return keys.length > 0 && keys.length <= 3
    ? what.replace(/each (key|partition)$/, () => `each ${listOf(keys)}`)
    : what;
}
