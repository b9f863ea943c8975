import {
  defineRule,
  type RefusedUpdates,
  type Report,
  type RuleContext,
  type Sink,
  type StatementPlan,
} from '../../src/lint/rule-api.js';
import { code, relativeLocation } from '../shared/messages.js';
import { operatorName } from '../shared/operator-names.js';
import { reportRefusal } from '../shared/refusal.js';
import { releaseThatAccepts } from './older-releases.js';
import { describeUpdates } from './producer.js';

export default defineRule({
  name: 'changelog-mismatch',
  severity: 'error',
  summary: 'An updating query that feeds a sink or an operator which takes only inserts.',
  check(context) {
    for (const planned of context.plan.operators) {
      for (const refused of planned.statement.refusedUpdates) {
        if (refused.consumer !== planned.operator) continue;
        reportRefusal(
          explain(refused, planned.statement),
          planned,
          context,
          doubtOf(refused, planned.statement, context),
        );
      }
    }
  },
});

function doubtOf(
  { consumer }: RefusedUpdates,
  { root }: StatementPlan,
  context: RuleContext,
): string | undefined {
  if (
    root.kind === 'sink' &&
    root.syntax.kind === 'create-table' &&
    root.syntax.materialized &&
    !root.syntax.refreshMode
  )
    return 'this holds if the materialized table is refreshed continuously, as it is with a short FRESHNESS';
  const release = releaseThatAccepts(consumer.node, context);
  return release && `Flink ${release} plans this without updates; name a release with --flink-version`;
}

function explain({ consumer, producer }: RefusedUpdates, { platform }: StatementPlan): Report {
  const { subject, reason, remedy } = describeUpdates(producer);
  const taker =
    consumer.kind === 'sink' ? sinkWords(consumer) : `this ${operatorName(consumer)} takes only inserts`;
  const ways = [...(consumer.kind === 'sink' ? [sinkRemedy(consumer)] : []), remedy];
  if (consumer.boundedness === 'finite' && platform === 'apache')
    ways.push("run it with SET 'execution.runtime-mode' = 'batch'");
  return {
    at: consumer.node,
    message: `${taker}, but ${subject} (${relativeLocation(consumer.node, producer.node)}) emits updates`,
    label: 'Flink refuses updates here',
    related: [{ at: producer.node, text: 'the updates begin here' }],
    notes: [reason],
    help: ways.join('; or '),
  };
}

function sinkWords({ name, mode }: Sink): string {
  return `${code(name)} ${mode === 'append' ? 'takes only inserts' : 'has no primary key to update rows by'}`;
}

function sinkRemedy(sink: Sink): string {
  const [upsertKey] = sink.inputs[0]?.upsertKeys.keys ?? [];
  const columns = upsertKey?.size ? [...upsertKey].map(({ name }) => name).join(', ') : '…';
  const key = `\`PRIMARY KEY (${columns}) NOT ENFORCED\``;
  const connector = sink.facts?.connector;
  if (connector === 'kafka') return `write to an \`upsert-kafka\` table with ${key}`;
  if (connector === 'confluent') return `give ${code(sink.name)} ${key} and 'changelog.mode' = 'upsert'`;
  if (connector === 'fluss' || sink.mode !== 'append') return `declare ${key} on ${code(sink.name)}`;
  return 'write to a table that takes updates, such as `upsert-kafka` or `jdbc` with a primary key';
}
