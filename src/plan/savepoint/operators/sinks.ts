// The operators that write a table.
import { enumSetting } from '../../../catalog/options/settings.js';
import type { OptionMap } from '../../../catalog/relation.js';
import type { Operator, Sink } from '../../operator.js';
import { isUpdating } from '../../properties/changelog/change-kinds.js';
import { reference } from '../../scalar/scalar.js';
import type { GraphBuilder } from '../builder.js';
import { questionAbout, hasKnownOperators, numberOption } from '../connectors.js';
import { stateOf, type State, type StreamNode } from '../graph.js';
import { rowField, withPlainTimes, type Rows } from '../rows.js';

function needsEnforcer({ write }: Sink, { context: { settings } }: GraphBuilder): boolean {
  const checksLength =
    (enumSetting(settings, 'table.exec.sink.type-length-enforcer') ?? 'IGNORE') !== 'IGNORE';
  return (write?.stored ?? []).some(
    ({ type }) => type.nullable === false || (checksLength && /CHAR|BINARY/.test(type.name)),
  );
}

function materializer(sink: Sink, rows: Rows, operator: Operator, builder: GraphBuilder): StreamNode {
  const { context } = builder;
  const fields = rows.fields.map((field, index) => ({
    ...field,
    type: sink.write?.stored[index]?.type ?? field.type,
  }));
  const key = (sink.keyColumns ?? []).map((column) => rowField(reference(column), fields, context));
  const action = sink.syntax.kind === 'insert' ? sink.syntax.onConflict?.action : undefined;
  const compacts = action === 'ERROR' || action === 'NOTHING';
  const common = { node: sink.node, auxiliary: true };
  let input = builder.add({ ...common, name: 'Exchange', inputs: [rows.from] }, sink.name);
  if (compacts) input = builder.add({ ...common, name: 'WatermarkTimestampAssigner', inputs: [input] });
  const states = [
    stateOf(compacts ? 'current-value' : 'values', 'rows', '', fields, operator.inputStates[0]?.ttl),
  ];
  return builder.add({
    ...common,
    name: 'SinkMaterializer',
    operator,
    inputs: [input],
    key,
    states,
    parallelism: numberOption(sink.options, 'sink.parallelism'),
  });
}

/** After an exchange, Flink sees no parallelism yet, so it takes that of the sink for a different one. */
function shufflesByKey({ table, options }: Sink, input: StreamNode, settings: OptionMap): boolean {
  const isShuffled = ({ name, single, inputs: [first] }: StreamNode): boolean =>
    name === 'Exchange' ? !single : first !== undefined && isShuffled(first);
  const strategy = enumSetting(settings, 'table.exec.sink.keyed-shuffle') ?? 'AUTO';
  const parallelism = numberOption(options, 'sink.parallelism');
  if (!table?.primaryKey || parallelism === 1) return false;
  return strategy === 'FORCE' || (strategy === 'AUTO' && parallelism !== undefined && isShuffled(input));
}

/** `query` is the operator that computes `input`, and `materializes` the materializer that follows it, if any. */
export function sinkNode(
  sink: Sink,
  input: Rows,
  query: Operator,
  materializes: Operator | undefined,
  builder: GraphBuilder,
): StreamNode {
  const { options, facts, node, name } = sink;
  const { assume, settings } = builder.context;
  const isKnown = hasKnownOperators(sink);
  const parallelism = numberOption(options, 'sink.parallelism');
  let rows = builder.calc(withPlainTimes(input, query, ['proctime']));
  let last = rows.from;
  const add = (operator: string, more: Partial<StreamNode> = {}): void => {
    last = builder.add({ name: operator, node, inputs: [last], auxiliary: true, ...more }, name);
  };
  if (needsEnforcer(sink, builder)) add('ConstraintEnforcer', { node: sink.table?.primaryKey ?? node });
  rows = { ...rows, from: last };
  const mayMaterialize = !sink.mode && sink.keyMatch && sink.keyMatch !== 'equal' && isUpdating(query);
  if (materializes ?? (mayMaterialize && !assume(questionAbout(sink, 'takes retractions'))))
    last = materializer(sink, rows, materializes ?? sink, builder);
  else if (shufflesByKey(sink, last, settings)) add('Exchange');

  const isKafka = facts?.connector?.endsWith('kafka') === true;
  const isFunction =
    facts?.connector === 'print' ||
    facts?.connector === 'jdbc' ||
    (!isKnown && assume(questionAbout(sink, 'is a SinkFunction')));
  const hasRowtime = query.columns.some((column) => query.times.get(column)?.kind === 'rowtime');
  if (hasRowtime && !isFunction && enumSetting(settings, 'table.exec.sink.rowtime-inserter') !== 'DISABLED')
    add('StreamRecordTimestampInserter', { parallelism });
  const commits = isKafka || (!isKnown && !assume(questionAbout(sink, 'writes without state')));
  // Kafka's sink registers its state even if it has no transactions.
  const guarantee = options.get('sink.delivery-guarantee') ?? options.get('sink.semantic');
  const disposable = isKafka && /^(none|at.least.once)$/i.test(guarantee?.value ?? 'at-least-once');
  const states = (state: string): State[] =>
    commits ? [{ ...stateOf(state, 'open transactions', ''), disposable }] : [];
  add(isFunction ? 'Sink' : 'Writer', {
    operator: sink,
    parallelism,
    auxiliary: commits,
    states: states('writer'),
  });
  if (commits) add('Committer', { operator: sink, auxiliary: false, states: states('committer') });
  return last;
}
