import { defineRule, formatDuration, isUpdating, type Join, type Report } from '../../src/lint/rule-api.js';
import { missedIntervalCauses } from '../shared/time/interval-causes.js';
import { assumptionNotes } from '../shared/messages.js';
import { joinsStream, rulesCoveredByJoinRewrite } from '../shared/streams.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'missed-interval-join',
  severity: 'warning',
  summary: messages.summary,
  advisesOnState: true,
  check({ plan, report }) {
    for (const { operator: join } of plan.joins) {
      const found = reversedBounds(join) ?? missedBounds(join);
      if (found) report(found);
    }
  },
});

function reversedBounds({ interval, node }: Join): Report | undefined {
  if (interval?.kind !== 'interval' || interval.lower === undefined || interval.upper === undefined)
    return undefined;
  if (interval.lower <= interval.upper) return undefined;
  const text = messages.emptyRange(formatDuration(interval.lower - interval.upper));
  return {
    at: node,
    ...messages.reversedBounds,
    related: interval.bounds.slice(0, 1).map((bound) => ({ at: bound.node, text })),
  };
}

function missedBounds(join: Join): Report | undefined {
  const causes = missedIntervalCauses(join);
  const [first] = causes;
  if (!first || join.kind === 'delta-join' || !joinsStream(join)) return undefined;
  const updating = join.inputStates
    .filter(({ input }) => isUpdating(input))
    .map((each) => each.inputDescription);
  return {
    at: join.node,
    ...messages.notIntervalJoin(first, causes),
    related: causes.flatMap(({ labels }) => labels),
    notes: [
      ...(updating.length > 0 ? [messages.updatingInputs(updating)] : []),
      ...assumptionNotes(join.inputs),
    ],
    // With an updating input the help alone does not give an interval join, so the advice on a TTL stays visible.
    summarizes: updating.length > 0 ? [] : rulesCoveredByJoinRewrite(join),
  };
}
