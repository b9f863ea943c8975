import { booleanSetting, defineRule, literalOption, type RuleContext } from '../../src/lint/rule-api.js';
import { type BinlogReader, binlogReaders } from './readers.js';

export default defineRule({
  name: 'duplicate-server-id',
  severity: 'warning',
  summary: 'MySQL CDC sources that share a `server-id`, or have fewer ids than subtasks.',
  check(context) {
    const readers = binlogReaders(context.plan);
    const highest = readers.reduce((most, { last }) => Math.max(most, last), 0);
    readers.forEach((reader, index) => {
      const rival = readers.find(
        (earlier, at) => at < index && overlap(earlier, reader) && runTogether(earlier, reader),
      );
      if (rival) reportOverlap(reader, rival, highest + 1, context);
      else checkParallelism(reader, context);
    });
  },
});

function overlap(one: BinlogReader, other: BinlogReader): boolean {
  return one.server === other.server && one.first <= other.last && other.first <= one.last;
}

/** The client shows a SELECT until it is stopped, and under `table.dml-sync` waits for an INSERT too. */
function runTogether(earlier: BinlogReader, later: BinlogReader): boolean {
  const { statement, settings } = earlier.job;
  return (
    statement === later.job.statement ||
    (statement.kind !== 'query' && !booleanSetting(settings, 'table.dml-sync', false))
  );
}

function rangeFrom(first: number, size: number): string {
  return size > 1 ? `${first}-${first + size - 1}` : `${first}`;
}

function reportOverlap(
  reader: BinlogReader,
  rival: BinlogReader,
  free: number,
  { report }: RuleContext,
): void {
  const isSameOption = reader.option === rival.option;
  const own = rangeFrom(free, reader.last - reader.first + 1);
  report({
    at: isSameOption ? reader.node : reader.at,
    message: isSameOption
      ? `\`${reader.name}\` is read a second time with the same server-id`
      : `the server-id of \`${reader.name}\` overlaps that of ${rival.name === reader.name ? 'an earlier read' : `\`${rival.name}\``}`,
    related: [
      {
        at: isSameOption ? rival.node : rival.option,
        text: `also uses ${rangeFrom(rival.first, rival.last - rival.first + 1)}`,
      },
    ],
    notes: [
      'MySQL drops a replica when another connects with its id, so the readers keep failing each other',
    ],
    help: isSameOption
      ? `give this read ids of its own: \`${reader.name} /*+ OPTIONS('server-id' = '${own}') */\``
      : `give it ids of its own, such as '${own}'`,
  });
}

function checkParallelism(reader: BinlogReader, { report }: RuleContext): void {
  // Without incremental snapshots there is one reader, whatever the parallelism.
  if (literalOption(reader.options, 'scan.incremental.snapshot.enabled')?.toLowerCase() === 'false') return;
  const size = reader.last - reader.first + 1;
  const { settings } = reader.job;
  const setting = settings.get('table.exec.resource.default-parallelism');
  const parallelism = Number(setting?.value) > 0 ? setting : settings.get('parallelism.default');
  const subtasks = Number(parallelism?.value);
  if (!(subtasks > size)) return;
  report({
    at: reader.at,
    message: `\`${reader.name}\` has ${size} server ${size === 1 ? 'id' : 'ids'} for ${subtasks} subtasks`,
    related: parallelism?.node ? [{ at: parallelism.node, text: 'the parallelism is set here' }] : [],
    notes: ['each subtask needs an id of its own, and the job fails as it starts'],
    help: `widen the range to at least '${rangeFrom(reader.first, subtasks)}'`,
  });
}
