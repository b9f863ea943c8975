// The operator of an OVER window.
import { textOf } from '../../../source/span.js';
import { inputOf, type Operator } from '../../operator.js';
import { timeStatusOf } from '../../properties/time-attributes.js';
import { digestOf, isCall, type CallScalar } from '../../scalar/scalar.js';
import { accumulatorStates } from './accumulators.js';
import type { GraphBuilder } from '../builder.js';
import { stateOf } from '../graph.js';
import {
  distinctFields,
  rowField,
  rowFields,
  foundIn,
  inOrderOf,
  meaningsOf,
  needingCalc,
  outputOf,
  indexOfField,
  type RowField,
  type Rows,
} from '../rows.js';

/** Flink keeps the order of the columns that it does not drop. For a rank, it drops them only after a union. */
export function windowInput(
  input: Rows,
  fields: readonly RowField[],
  builder: GraphBuilder,
  isRank = false,
): Rows {
  const isPlain = fields.every((field) => indexOfField(field, input.whole) >= 0);
  // Computed values come last.
  const ordered = (isPlain ? inOrderOf(fields, input.whole) : fields).toSorted(
    (a, b) => Number(a.isConstant === true) - Number(b.isConstant === true),
  );
  return builder.calc({
    ...input,
    fields: distinctFields(ordered),
    branches: isPlain && isRank ? undefined : input.branches,
  });
}

/** In an OVER window, Flink computes SUM and AVG from a count and a sum that starts at zero. */
function overCalls(each: CallScalar): CallScalar[] {
  return isCall(each, 'SUM', 'AVG')
    ? [
        { ...each, op: 'COUNT' },
        { ...each, op: 'SUM0' },
      ]
    : [each];
}

/** `isSelectedPlainly` says that the projection after the window has only columns. */
export function overRows(
  operator: Extract<Operator, { kind: 'over-aggregate' }>,
  input: Rows,
  isSelectedPlainly: boolean,
  builder: GraphBuilder,
): Rows {
  const { context } = builder;
  const { over } = operator;
  const values = operator.calls.map(({ value }) => value);
  const isTime = ({ column }: RowField): boolean =>
    column !== undefined && inputOf(operator).times.has(column);
  // Flink prunes the input only as a side effect of computing something, if only a constant.
  const keepsAll =
    isSelectedPlainly &&
    over.frame === 'unbounded' &&
    values.every(
      (value) => overCalls(value).length === 1 && value.operands.every(({ kind }) => kind === 'column'),
    ) &&
    input.fields.every((field) => indexOfField(field, input.whole) >= 0 || isTime(field));
  const rows = windowInput(input, keepsAll ? [...input.whole, ...input.fields] : input.fields, builder);
  const parts = values.flatMap(overCalls);
  const calls = parts.filter(
    (part, index) =>
      parts.findIndex(
        (other) =>
          other.op === part.op && other.operands.map(digestOf).join() === part.operands.map(digestOf).join(),
      ) === index,
  );
  const timeKind = timeStatusOf(over.orderBy[0]?.value, inputOf(operator))?.kind;
  const isBounded = over.frame !== 'unbounded';
  const keepsRows = isBounded || timeKind !== 'proctime';
  const ttl = keepsRows ? undefined : operator.inputStates[0]?.ttl;
  const states = [
    ...accumulatorStates(
      'accState',
      calls,
      { fields: input.fields, retracts: isBounded, counts: isBounded, ttl },
      context,
    ),
    ...(keepsRows ? [stateOf('inputState', 'rows', '', rows.fields)] : []),
  ];
  const node = over.frameSyntax ?? over.node;
  const frame = {
    name: 'window',
    text: textOf(node),
    meaning: context.digest(over.frame, over.preceding && digestOf(over.preceding), timeKind),
    node,
  };
  const key = over.partitionBy.map((value) => rowField(value, input.fields, context));
  const results = rowFields(operator.calls, input.fields, context).map((field) => ({
    ...field,
    meaning: context.digest(field.meaning, frame.meaning, meaningsOf(key)),
  }));
  const output = outputOf(
    builder.keyed('OverAggregate', operator, [rows], [key], { states, parameters: [frame] }),
    [...rows.fields, ...results],
  );
  const fields = [...input.fields, ...results].map((field) => foundIn(field, output.fields));
  const isDerived = ({ column }: RowField): boolean =>
    operator.calls.some((item) => item.column === column && overCalls(item.value).length > 1);
  return {
    ...output,
    fields: fields.map((field) => (isDerived(field) ? needingCalc(field) : field)),
  };
}
