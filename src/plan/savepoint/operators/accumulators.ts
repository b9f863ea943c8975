// The accumulators of Flink's built-in aggregate functions.
import type { Ttl } from '../../operator.js';
import { isCall, operandsOf, scalarName, type CallScalar, type Scalar } from '../../scalar/scalar.js';
import {
  isInteger,
  isString,
  scaleOf,
  typeNamed,
  UNKNOWN_TYPE,
  withNullability,
  type SqlType,
} from '../../scalar/types.js';
import { stateOf, type Field, type JobContext, type State } from '../graph.js';
import { distinctFields, meaningsOf, rowField, type RowField } from '../rows.js';

const BIGINT = typeNamed('BIGINT', true);
const STRING = typeNamed('STRING', true);

const structure = (name: string, ...elements: SqlType[]): SqlType => ({ ...typeNamed(name, true), elements });

function sumType(type: SqlType): SqlType {
  return type.name === 'DECIMAL' ? typeNamed('DECIMAL', true, 38, scaleOf(type)) : type;
}

/** `type` is that of the argument. `retracts` says whether the function has to take values back. */
function accumulatorTypes(op: string, type: SqlType, retracts: boolean): SqlType[] {
  switch (op) {
    case 'COUNT':
      return [BIGINT];
    case 'SUM0':
      return [sumType(type)];
    case 'SUM':
      return retracts ? [sumType(type), BIGINT] : [sumType(type)];
    case 'AVG':
      return [
        isInteger(type) ? BIGINT : type.name === 'FLOAT' ? typeNamed('DOUBLE', true) : sumType(type),
        BIGINT,
      ];
    case 'MIN':
    case 'MAX':
      return [retracts ? structure(`${op}_WITH_RETRACT`, type) : type];
    case 'FIRST_VALUE':
    case 'LAST_VALUE':
      return [structure(retracts ? `${op}_WITH_RETRACT` : op, type)];
    case 'LISTAGG':
      return retracts ? [structure('LISTAGG_WITH_RETRACT')] : [STRING, STRING];
    default:
      return [UNKNOWN_TYPE];
  }
}

/** The digits before the decimal point. */
function wholeDigitsOf(type: SqlType): number {
  if (type.name === 'DECIMAL') return (type.parameters[0] ?? 10) - scaleOf(type);
  return { TINYINT: 3, SMALLINT: 5, INT: 10, BIGINT: 19 }[type.name] ?? Infinity;
}

/** A cast to a DECIMAL that holds every value changes none of them. */
function withoutWidening(value: Scalar): Scalar {
  const [operand] = operandsOf(value, 'CAST') ?? [];
  const widens =
    operand &&
    value.type.name === 'DECIMAL' &&
    scaleOf(operand.type) <= scaleOf(value.type) &&
    wholeDigitsOf(operand.type) <= wholeDigitsOf(value.type);
  return widens ? operand : value;
}

export interface AggregateInput {
  readonly fields: readonly RowField[];
  /** Whether the input has retractions. */
  readonly retracts: boolean;
  /** Whether the operator counts its rows, as a hopping window does even without retractions. */
  readonly counts: boolean;
  /** Whether it does so in an accumulator of its own, even if the query has a COUNT(*). */
  readonly countsApart?: boolean;
  /** Whether it combines the results of a partial aggregate, which has already removed the duplicates. */
  readonly isFinal?: boolean;
  /** The calls of MIN and MAX whose argument moves only towards the result, so that they need no retraction. */
  readonly monotonic?: (call: CallScalar) => boolean;
  readonly layout?: string;
  readonly ttl?: Ttl | undefined;
}

/** Flink counts all rows instead of a column that is never NULL. */
export function simplified(call: CallScalar, fields: readonly RowField[], context: JobContext): CallScalar {
  const [argument] = call.operands;
  const countsRows =
    call.op === 'COUNT' &&
    !call.detail &&
    argument &&
    rowField(argument, fields, context).type.nullable === false;
  return countsRows ? { ...call, operands: [] } : call;
}

/** The operands without the condition of a FILTER. */
export const accumulatedArgumentsOf = ({ operands, detail }: CallScalar): readonly Scalar[] =>
  detail?.includes('FILTER') ? operands.slice(0, -1) : operands;

export const countsAllRows = ({ op, operands }: CallScalar): boolean =>
  op === 'COUNT' && operands.length === 0;

/** A distinct value is not stored in a row, so its serializer knows neither its length nor its nullability. */
const asSerialized = (type: SqlType): SqlType => (isString(type) ? STRING : withNullability(type, true));

/** Calls with the same DISTINCT arguments share one set of the values that they have seen. */
export function distinctValuesOf(
  calls: readonly CallScalar[],
  fields: readonly RowField[],
  context: JobContext,
): RowField[] {
  const sets = calls
    .filter((call) => call.detail?.includes('DISTINCT') && !isCall(call, 'MIN', 'MAX'))
    .map((call): RowField => {
      const values = accumulatedArgumentsOf(call).map((value) => rowField(value, fields, context));
      return {
        name: `DISTINCT ${values.map(({ name }) => name).join(', ')}`,
        node: values[0]?.node ?? call.node,
        type: structure('DISTINCT_VALUES', ...values.map(({ type }) => asSerialized(type))),
        meaning: meaningsOf(values).join(),
      };
    });
  return distinctFields(sets);
}

export function accumulatorStates(
  name: string,
  calls: readonly CallScalar[],
  input: AggregateInput,
  context: JobContext,
): State[] {
  const { fields, retracts, counts, countsApart, isFinal, monotonic, layout = '', ttl } = input;
  const accumulators: Field[] = [];
  for (const call of calls) {
    const { op, operands, node } = call;
    const argument = operands[0] && rowField(operands[0], fields, context);
    const { meaning } = rowField({ ...call, operands: operands.map(withoutWidening) }, fields, context);
    const type = withNullability(argument?.type ?? BIGINT, true);
    for (const each of accumulatorTypes(op, type, retracts && !monotonic?.(call)))
      accumulators.push({
        name: scalarName(call),
        node,
        type: each,
        meaning: each.name === 'UNKNOWN' ? context.digest(meaning, type, retracts) : meaning,
      });
  }
  const node = calls[0]?.node ?? fields[0]?.node;
  if (node && counts && (countsApart === true || !calls.some(countsAllRows)))
    accumulators.push({ name: 'COUNT(*)', node, type: BIGINT, meaning: context.digest('COUNT', '', []) });
  const distinct = isFinal ? [] : distinctValuesOf(calls, fields, context);
  return [stateOf(name, 'accumulators', layout, [...accumulators, ...distinct], ttl)];
}
