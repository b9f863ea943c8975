// The operators that read a table.
import { textOf } from '../../../source/span.js';
import type { Source } from '../../operator.js';
import { columnsOfAll, reference, type Column } from '../../scalar/scalar.js';
import type { GraphBuilder } from '../builder.js';
import { questionAbout, hasKnownOperators, numberOption } from '../connectors.js';
import { stateOf, type JobContext, type Parameter, type StreamNode } from '../graph.js';
import { newField, needingCalc, outputOf, withCalc, type RowField, type Rows } from '../rows.js';

/** The options that say which data a source reads. */
const LOCATION =
  /^(connector|topic(-pattern)?|path|stream(\.arn)?|(database|schema|table)-name|database|collection)$/;

function locationOf({ options, name, node, facts }: Source): Parameter[] {
  const given = [...options].filter(([key]) => LOCATION.test(key));
  // A table of a catalog is known by its name alone.
  if (!options.has('connector'))
    return [{ name: 'table', text: name, meaning: `${facts?.connector ?? ''} ${name}`, node }];
  return given.map(([key, option]) => ({
    name: key,
    text: option.value,
    meaning: option.value,
    node: option.node ?? node,
  }));
}

function sourceNode(source: Source, builder: GraphBuilder): StreamNode {
  const { options, facts, node, name, table } = source;
  const { assume } = builder.context;
  const isKnown = hasKnownOperators(source);
  let hasState = true;
  if (facts?.connector === 'datagen')
    hasState = [...options.values()].some(({ value }) => value === 'sequence');
  else if (!isKnown && !facts?.connector?.endsWith('-cdc'))
    hasState = assume(questionAbout(source, 'keeps its position in state')) === facts?.readsSnapshotOnce;
  const read = builder.add(
    {
      name: 'Source',
      node,
      operator: source,
      inputs: [],
      states: hasState
        ? [stateOf('source', facts?.connector === 'datagen' ? 'position' : 'offsets', '')]
        : [],
      parameters: locationOf(source),
      parallelism: numberOption(options, 'scan.parallelism'),
    },
    name,
    table?.namespace,
    [...options].map(([key, { value }]) => [key, value]),
  );
  return !isKnown && assume(questionAbout(source, 'reads in more than one operator'))
    ? builder.add({ name: 'Reader', node, inputs: [read] })
    : read;
}

function readsOnlyUsedColumns(source: Source, { assume }: JobContext): boolean {
  const { pushesDown, produces } = source.facts ?? {};
  return produces
    ? pushesDown?.projection === true
    : assume(questionAbout(source, 'reads only the columns that are used'));
}

/** The physical columns come before the metadata. Kafka produces even the metadata that is not used. */
function producedColumns(source: Source, stored: readonly Column[], context: JobContext): Column[] {
  const { scan, read, facts, table } = source;
  const used = columnsOfAll([...read].map((column) => scan.computed.get(column) ?? reference(column)));
  const isUsed = (column: Column): boolean =>
    used.has(column) || column.name === table?.watermark?.column.text;
  const metadata = stored.filter((column) => scan.definitions.get(column)?.metadata);
  const physical = stored.filter((column) => !metadata.includes(column));
  return [
    ...(readsOnlyUsedColumns(source, context) ? physical.filter(isUsed) : physical),
    ...(facts?.connector?.endsWith('kafka') ? metadata : metadata.filter(isUsed)),
  ];
}

export interface SourceUse {
  readonly dropsUpdateBefore: boolean;
  /** What ends a mini-batch. Undefined if there are none. */
  readonly miniBatch: 'rowtime' | 'proctime' | undefined;
}

export function sourceRows(
  source: Source,
  { dropsUpdateBefore, miniBatch }: SourceUse,
  builder: GraphBuilder,
): Rows {
  const { scan, facts, table } = source;
  const { context } = builder;
  const stored = scan.columns.filter((column) => !scan.computed.has(column));
  const produced = producedColumns(source, stored, context);
  const fields = (columns: readonly Column[]): RowField[] =>
    columns.map((column) => newField(column, context.digest(column.name)));
  let rows = outputOf(sourceNode(source, builder), fields(produced));
  const { watermark } = table ?? {};
  const assigns = watermark && !facts?.pushesDown.watermark;
  const batches = (input: Rows): Rows =>
    miniBatch
      ? builder.pass(
          input,
          'MiniBatchAssigner',
          context.settings.get('table.exec.mini-batch.enabled')?.node,
          miniBatch,
        )
      : input;
  if (!assigns) rows = batches(rows);
  if (dropsUpdateBefore) rows = builder.pass(rows, 'DropUpdateBefore');
  const available = {
    ...rows,
    fields: [...rows.fields, ...fields(stored.filter((column) => !produced.includes(column)))],
  };
  const items = scan.columns.map((column) => ({
    column,
    value: scan.computed.get(column) ?? reference(column),
  }));
  const isRead = ({ column }: { column: Column }): boolean =>
    source.read.has(column) || column.name === watermark?.column.text;
  // Flink prunes before the watermark only if that saves a computation.
  const prunes =
    !watermark ||
    items.some((item) => item.value.kind === 'call' && !isRead(item)) ||
    produced.length < stored.length;
  rows = withCalc(available, prunes ? items.filter(isRead) : items, [], context);
  if (!watermark) return rows;
  if (assigns) return batches(builder.pass(rows, 'WatermarkAssigner', watermark));
  // After computed columns, Flink turns the watermark's column into a time attribute in the Calc.
  const isReinterpreted = ({ column }: RowField): boolean =>
    scan.computed.size > 0 && column?.name === watermark.column.text;
  const whole = rows.fields.map((field) => (isReinterpreted(field) ? needingCalc(field) : field));
  return { ...rows, fields: whole, whole };
}

/** Leaves out the projections and filters that the source applies itself. */
export function withPushDown(rows: Rows, { context }: GraphBuilder): Rows {
  const source = rows.from.operator;
  if (source?.kind !== 'source' || hasKnownOperators(source)) return rows;
  const { pushesDown, produces } = source.facts ?? {};
  const filters = rows.filters.filter(({ node }) => {
    const form = textOf(node).replace(/'[^']*'|\b\d[\d.]*|\s/g, '');
    return !(
      (pushesDown?.filter || !produces) &&
      context.assume({ ...questionAbout(source, 'applies this filter itself', form), node })
    );
  });
  if (!readsOnlyUsedColumns(source, context) || rows.fields.some(({ position }) => position === undefined))
    return { ...rows, filters };
  return { ...outputOf(rows.from, rows.fields), filters };
}
