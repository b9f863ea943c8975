import { defineRule, formatDuration, isUpdating, type Join, type Report } from '../../src/lint/rule-api.js';
import { missedIntervalCauses } from '../shared/interval-causes.js';
import { assumedStreams, listOf } from '../shared/messages.js';
import { joinsStream } from '../shared/streams.js';

export default defineRule({
  name: 'missed-interval-join',
  severity: 'warning',
  summary: 'A join has time bounds that Flink does not take as an interval join, or that match nothing.',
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
  return {
    at: node,
    message: `the time bounds of this join are reversed, so no rows ever match: the lower bound lies ${formatDuration(interval.lower - interval.upper)} after the upper one`,
    label: 'matches nothing',
    related: interval.bounds.slice(0, 1).map((bound) => ({ at: bound.node, text: 'an empty range' })),
    help: 'swap the bounds: BETWEEN takes the earlier time first',
  };
}

function missedBounds(join: Join): Report | undefined {
  const causes = missedIntervalCauses(join);
  if (causes.length === 0 || join.kind === 'delta-join' || !joinsStream(join)) return undefined;
  const message = `these time bounds make no interval join, so they free no state: ${listOf(causes.map(({ reason }) => reason))}`;
  const updating = join.inputStates
    .filter(({ input }) => isUpdating(input))
    .map(({ inputDescription: of }) => of);
  const caveat =
    updating.length > 0 &&
    `an interval join also takes only inserts, and there are updates in ${listOf(updating)}`;
  return {
    at: join.node,
    message: [message, assumedStreams(join.inputs)].filter(Boolean).join('; '),
    label: 'runs as a regular join',
    related: causes.flatMap(({ labels }) => labels),
    help: [...new Set(causes.map(({ remedy }) => remedy)), caveat].filter(Boolean).join('; '),
  };
}
