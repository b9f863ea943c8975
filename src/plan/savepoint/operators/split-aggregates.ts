// The operators of an aggregate that Flink splits, with `table.optimizer.distinct-agg.split.enabled`. A partial
// aggregate also groups by hash buckets of the arguments, and a final aggregate combines the buckets.
import { inputOf, type Aggregate } from '../../operator.js';
import { hasConstantColumns } from '../../properties/changelog/monotonicity.js';
import { isCall, type CallScalar } from '../../scalar/scalar.js';
import { typeNamed } from '../../scalar/types.js';
import {
  accumulatorStates,
  accumulatedArgumentsOf,
  countsAllRows,
  distinctValuesOf,
  type AggregateInput,
} from './accumulators.js';
import { addStep, type AggregateStep } from './aggregate-steps.js';
import type { GraphBuilder } from '../builder.js';
import { numberOption } from '../connectors.js';
import { stateOf, type JobContext, type Parameter, type State, type StreamNode } from '../graph.js';
import {
  asNullable,
  distinctFields,
  inOrderOf,
  meaningsOf,
  outputOf,
  indexOfField,
  rowField,
  type RowField,
  type Rows,
} from '../rows.js';

const BUCKET_COUNT = 'table.optimizer.distinct-agg.split.bucket-num';

/** The hash buckets of a partial aggregate. */
export interface Buckets {
  readonly fields: readonly RowField[];
  /** Whether the calls need different buckets. An Expand then repeats each row, and each call filters its own copy. */
  readonly expands: boolean;
}

/** `fields` are those that the calls refer to, and `read` those that enter the aggregate. */
export function bucketsOf(
  calls: readonly CallScalar[],
  key: readonly RowField[],
  { fields, read }: { readonly fields: readonly RowField[]; readonly read: readonly RowField[] },
  context: JobContext,
): Buckets {
  const hashed: RowField[][] = [];
  const seen = new Set<string>();
  let added = 0;
  for (const call of calls) {
    const isHashed =
      call.detail?.includes('DISTINCT') === true || isCall(call, 'MIN', 'MAX', 'FIRST_VALUE', 'LAST_VALUE');
    const values = (isHashed ? accumulatedArgumentsOf(call) : [])
      .map((value) => rowField(value, fields, context))
      .filter((field) => indexOfField(field, key) < 0);
    const groupingSet = meaningsOf(values).toSorted().join();
    if (isHashed && !seen.has(groupingSet)) added++;
    seen.add(groupingSet);
    hashed.push(values);
  }
  const expands = added > 1;
  const bucketOf = (value: RowField): RowField => {
    const { name, node, type, meaning } = value;
    const bucket = {
      name: `bucket of ${name}`,
      node,
      type: typeNamed('INT', type.nullable),
      meaning: context.digest('bucket', meaning),
    };
    return expands && hashed.some((values) => indexOfField(value, values) < 0) ? asNullable(bucket) : bucket;
  };
  return { fields: inOrderOf(distinctFields(hashed.flat()), read).map(bucketOf), expands };
}

/** Flink splits after it has moved projections into the inputs of a union, so the buckets are computed after it. */
function withBuckets(
  given: Rows,
  { fields, expands }: Buckets,
  { node }: Aggregate,
  builder: GraphBuilder,
): Rows {
  const rows = given.branches && given.filters.length === 0 ? builder.calc(given) : given;
  const read = builder.calc({ ...rows, fields: [...rows.fields, ...fields], branches: undefined });
  return expands ? builder.pass(builder.pass(read, 'Expand', node), 'Calc', node) : read;
}

function bucketCountOf({ node }: Aggregate, { settings }: JobContext): Parameter {
  const text = String(numberOption(settings, BUCKET_COUNT) ?? 1024);
  return { name: 'number of buckets', text, meaning: text, node: settings.get(BUCKET_COUNT)?.node ?? node };
}

const partsOf = (call: CallScalar): CallScalar[] =>
  isCall(call, 'AVG') ? ['SUM0', 'COUNT'].map((op) => ({ ...call, op })) : [call];

/** `whole` is the aggregate as it would be without the split. Returns the final aggregate. */
export function addSplitAggregate(
  whole: AggregateStep,
  given: readonly CallScalar[],
  unsplit: AggregateInput,
  buckets: Buckets,
  builder: GraphBuilder,
): StreamNode {
  const { context } = builder;
  const { aggregate } = whole;
  const { node, spec } = aggregate;
  const calls = given.flatMap(partsOf);
  // Any update may move a row to another bucket.
  const isConstant = !spec && hasConstantColumns(inputOf(aggregate));
  const input = { ...unsplit, monotonic: (call: CallScalar) => isConstant && isCall(call, 'MIN', 'MAX') };
  const statesOf = (more: Partial<AggregateInput>): State[] =>
    accumulatorStates(spec ? 'window-aggs' : 'accState', calls, { ...input, ...more }, context);
  const partial = {
    ...whole,
    rows: withBuckets(whole.rows, buckets, aggregate, builder),
    key: [...whole.key, ...buckets.fields],
    parameters: [
      ...whole.parameters,
      ...(buckets.fields.length > 0 ? [bucketCountOf(aggregate, context)] : []),
    ],
  };

  if (aggregate.split === 'incremental') {
    // This operator stores only the distinct values, and passes on how the accumulators change.
    const states = distinctValuesOf(calls, input.fields, context).map((values, index) =>
      stateOf(`distinctAcc_${String(index)}`, 'distinct values', '', [values], input.ttl),
    );
    const from = addStep({ ...partial, name: 'IncrementalGroupAggregate', states }, builder);
    const countsApart = buckets.expands || !calls.some(countsAllRows);
    return builder.keyed('GlobalGroupAggregate', aggregate, [outputOf(from, [])], [whole.key], {
      states: statesOf({ isFinal: true, countsApart }),
    });
  }

  const from = addStep({ ...partial, states: statesOf({ countsApart: buckets.expands }) }, builder);
  // A Calc moves the bounds of the window before the results. Without a window, the partial results are updated.
  const rows = spec ? builder.pass(outputOf(from, []), 'Calc', node) : outputOf(from, []);
  const retractions = spec ? {} : { retracts: true, counts: true };
  const states = statesOf({ ...retractions, isFinal: true, countsApart: true });
  return addStep({ ...whole, rows, states }, builder);
}
