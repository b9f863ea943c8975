// The type errors that Flink finds only after optimization. An expression that was removed by then causes none.
import type { Target } from '../../../catalog/version.js';
import { isJoin, type Join, type Operator, type Source } from '../../operator.js';
import { perRowExpressions } from '../../properties/changelog/determinism.js';
import { constantNumber } from '../../scalar/intervals.js';
import { columnsOf, digestOf, isCall, type CallScalar, type Scalar } from '../../scalar/scalar.js';
import {
  familyOf,
  isDatetime,
  isInteger,
  isInterval,
  isKnownType,
  isNumber,
  isString,
  type SqlType,
} from '../../scalar/types.js';
import { castVerdict, isParsedFromString } from '../../types/casts.js';
import { conflictsInGeneratedCode } from '../../types/common-type.js';
import { caseResults } from '../../types/operators.js';
import { jsonValueRefusal } from './json-values.js';
import { typedSpan, typeRefusal, type TypedSpan, type TypeProblem, type TypeRefusal } from './refusal.js';

/** These and the CDC connectors leave all filters to Flink. Another one may run a filter itself, and Flink then generates no code. */
const LEAVES_FILTERS_TO_FLINK = new Set(['datagen', 'faker', 'kinesis', 'pulsar', 'kafka', 'upsert-kafka']);

export function generatedCodeRefusals(
  operators: readonly Operator[],
  target: Target,
  isStreaming: boolean,
): TypeRefusal[] {
  const refusals: TypeRefusal[] = [];
  const seen = new Set<Scalar>();
  const visit = (scalar: Scalar, mayBePushedDown: boolean): void => {
    if (scalar.kind !== 'call' || seen.has(scalar)) return;
    seen.add(scalar);
    const problem = callTypeProblem(scalar, target);
    if (problem && !(mayBePushedDown && isSimpleComparison(scalar)))
      refusals.push(typeRefusal(scalar.node, problem));
    const json = jsonValueRefusal(scalar);
    if (json) refusals.push(json);
    const found = refusals.length;
    for (const operand of scalar.operands) visit(operand, mayBePushedDown);
    if (refusals.length > found && mayBeSimplified(scalar)) refusals.length = found;
  };
  for (const operator of operators) {
    if (isJoin(operator)) {
      for (const key of operator.keys) {
        const refusal = keyRefusal(key);
        if (!refusal) continue;
        refusals.push(refusal);
        seen.add(key.condition);
      }
    }
    if (operator.kind === 'source' && isStreaming)
      for (const value of watermarkValues(operator)) visit(value, false);
    if (operator.kind === 'union') refusals.push(...unionRefusals(operator));
    if (operator.kind === 'calc') for (const { value } of operator.items) visit(value, false);
    const mayBePushedDown = operator.inputs.some(mayRunFilters);
    for (const scalar of generatedFor(operator)) visit(scalar, mayBePushedDown);
  }
  return refusals;
}

/** A stream computes its watermark and its rowtime column, even if the query does not use them. */
function watermarkValues({ scan, role }: Source): Scalar[] {
  if (!scan.watermark || role === 'lookup') return [];
  const read = columnsOf(scan.watermark);
  const computed = [...scan.computed].filter(
    ([column]) => read.has(column) || scan.timeAttributes.get(column) === 'rowtime',
  );
  return [scan.watermark, ...computed.map(([, value]) => value)];
}

function generatedFor(operator: Operator): readonly Scalar[] {
  switch (operator.kind) {
    case 'values':
      return operator.expressions ?? [];
    case 'correlate':
      return operator.operands ?? [];
    case 'match-recognize':
      return [...operator.definitions, ...operator.measures.map(({ value }) => value)];
    case 'over-aggregate':
      return operator.calls.map(({ value }) => value);
    default:
      return perRowExpressions(operator);
  }
}

function mayRunFilters(operator: Operator): boolean {
  if (operator.kind === 'changelog-normalize' || operator.kind === 'calc')
    return operator.inputs.some(mayRunFilters);
  if (operator.kind !== 'source') return false;
  // A filter on a partition key selects partitions instead.
  const connector = operator.facts?.connector ?? '';
  return connector === 'filesystem'
    ? operator.table?.partitionedBy.length !== 0
    : !LEAVES_FILTERS_TO_FLINK.has(connector) && !connector.endsWith('-cdc');
}

const isSimpleComparison = (scalar: CallScalar): boolean => isCall(scalar, '=', '<>', '<=>');

/** Whether Flink may drop some operands, because a constant decides the result. */
function mayBeSimplified({ op, operands }: CallScalar): boolean {
  const isConstant = (operand: Scalar): boolean => columnsOf(operand).size === 0;
  switch (op) {
    case 'AND':
    case 'OR':
      return operands.some(isConstant);
    case 'CASE': {
      // Neighbouring branches with the same result are merged.
      const results = caseResults(operands).map(digestOf);
      return results.some((result, i) => {
        const condition = operands[2 * i];
        return condition && i + 1 < results.length && (isConstant(condition) || result === results[i + 1]);
      });
    }
    case 'COALESCE':
      return operands.slice(0, -1).some(({ type }) => type.nullable !== true);
    case 'IS_NULL':
    case 'IS_NOT_NULL':
      return operands.some((operand) => operand.type.nullable !== true || !isCall(operand, 'CAST'));
    default:
      return false;
  }
}

function keyRefusal({ leftValue, rightValue, condition }: Join['keys'][number]): TypeRefusal | undefined {
  if (!isStringAnd(isParsedFromString, leftValue, rightValue)) return undefined;
  return typeRefusal(condition.node, {
    kind: 'join-key',
    left: typedSpan(leftValue),
    right: typedSpan(rightValue),
  });
}

function isStringAnd(test: (type: SqlType) => boolean, a: Scalar, b: Scalar): boolean {
  return (isString(a.type) && test(b.type)) || (isString(b.type) && test(a.type));
}

function unionRefusals({ columns, inputs, node }: Operator): TypeRefusal[] {
  if (inputs.some((input) => input.columns.length !== columns.length)) return [];
  return columns.flatMap(({ type }, i) => {
    const problem = isKnownType(type)
      ? undefined
      : mixProblem(
          'UNION',
          inputs.flatMap((input) => input.columns[i] ?? []),
        );
    return problem ? [typeRefusal(node, problem)] : [];
  });
}

function mixProblem(construct: string, values: readonly TypedSpan[]): TypeProblem | undefined {
  const first = values.find(({ type }) => familyOf(type));
  const other = first && values.find(({ type }) => conflictsInGeneratedCode(first.type, type));
  return other && { kind: 'no-common-type', construct, first: typedSpan(first), other: typedSpan(other) };
}

const isNull = (scalar: Scalar): boolean => scalar.kind === 'literal' && scalar.value === null;

function callTypeProblem(scalar: CallScalar, target: Target): TypeProblem | undefined {
  const { op, operands, type, node } = scalar;
  const [a, b] = operands;
  if (!a) return undefined;
  if (op === 'CASE' || op === 'ARRAY') {
    if (isKnownType(type.elements[0] ?? type) || mayBeSimplified(scalar)) return undefined;
    return mixProblem(
      op,
      (op === 'CASE' ? caseResults(operands) : operands).filter((value) => !isNull(value)),
    );
  }
  // Flink replaces most operators on a NULL with NULL.
  if (isNull(a) || (b && isNull(b))) return undefined;
  if (op === 'CAST' || op === 'TRY_CAST') {
    const isWritten = 'kind' in node && node.kind === 'cast';
    const fails = isWritten && castVerdict(a.type, type, target) === 'code-generation';
    return fails ? { kind: 'cast', operand: typedSpan(a), to: type } : undefined;
  }
  if (!b) return undefined;
  if (op === 'JSON_VALUE')
    return familyOf(type) && !JSON_VALUE_TYPES.test(type.name) ? { kind: 'json-returning', type } : undefined;
  if (op === 'JSON_QUERY') {
    const [element] = type.name === 'ARRAY' ? type.elements : [];
    return element && familyOf(element) && !isString(element)
      ? { kind: 'json-query-returning', type }
      : undefined;
  }
  if (op === 'TIMESTAMPDIFF') return mixedOperands(op, operands.slice(1), 'TIMESTAMP_LTZ', isDatetime);
  // Flink replaces a comparison of a value with itself.
  if (
    isCall(scalar, '<', '<=', '>', '>=') &&
    isUnordered(a.type) &&
    isUnordered(b.type) &&
    digestOf(a) !== digestOf(b)
  )
    return { kind: 'operands', operator: op, operands: operands.map(typedSpan) };
  if (op === 'ATAN2') return mixedOperands(op, operands, 'DECIMAL', isNumber);
  if (op === '=' || op === '<>' || op === '<=>') return equalityProblem(a, b);
  if (op === 'NULLIF' && isKnownType(type)) return equalityProblem(a, b);
  if (op === 'ITEM') return a.type.name === 'ARRAY' ? indexProblem(a, b) : undefined;
  return lacksImplementation(op, a.type, b.type)
    ? { kind: 'operands', operator: op, operands: operands.map(typedSpan) }
    : undefined;
}

const isUnordered = (type: SqlType): boolean => familyOf(type) === 'row' || familyOf(type) === 'array';

const JSON_VALUE_TYPES = /^(STRING|VARCHAR|BOOLEAN|INT|DOUBLE)$/;

/** For a function that accepts the type `name` only if both of its operands have it. */
function mixedOperands(
  operator: string,
  operands: readonly Scalar[],
  name: string,
  isAccepted: (type: SqlType) => boolean,
): TypeProblem | undefined {
  if (operands.length !== 2 || operands.some((operand) => isNull(operand) || !isAccepted(operand.type)))
    return undefined;
  const isMixed = operands.filter(({ type }) => type.name === name).length === 1;
  return isMixed ? { kind: 'operands', operator, operands: operands.map(typedSpan) } : undefined;
}

function equalityProblem(a: Scalar, b: Scalar): TypeProblem | undefined {
  if (isStringAnd(isNumber, a, b)) return { kind: 'comparison', left: typedSpan(a), right: typedSpan(b) };
  if (!isStringAnd(isDatetime, a, b)) return undefined;
  const [text, { type }] = isString(a.type) ? [a, b] : [b, a];
  if (text.kind !== 'literal' || typeof text.value !== 'string' || mayBeDatetime(text.value, type))
    return undefined;
  return { kind: 'datetime-literal', type: type.name.replace('_LTZ', ''), value: text.value, isString: true };
}

/** Flink parses a string constant that is compared with a date or time, and is more lenient here than with a literal. */
function mayBeDatetime(text: string, { name }: SqlType): boolean {
  if (name === 'TIME') return !/^[a-z]/i.test(text);
  if (name === 'DATE') return /^\s*\+?0*\d{1,4}\s*($|[- ])/.test(text) && !/^[\d-]+T/.test(text);
  return /^\s*[-+]?\d+-\d+-\d+($|\s)/.test(text);
}

function indexProblem(array: Scalar, index: Scalar): TypeProblem | undefined {
  const constant = constantNumber(index);
  if (constant !== undefined && constant < 1 && isInteger(index.type))
    return { kind: 'array-index', index: constant };
  if (!isInteger(index.type) || index.type.name === 'INT') return undefined;
  return { kind: 'subscript', collection: typedSpan(array), index: typedSpan(index) };
}

/** The operations that the validator accepts, but for which Flink cannot generate code. */
function lacksImplementation(op: string, a: SqlType, b: SqlType): boolean {
  const isFractional = (type: SqlType): boolean => isNumber(type) && !isInteger(type);
  switch (op) {
    case '+':
      return isInterval(a) && b.name === 'TIMESTAMP_LTZ';
    case '*':
      return (isInterval(a) && isFractional(b)) || (isFractional(a) && isInterval(b));
    case '/':
      return isInterval(a) && isNumber(b);
    case 'ROUND':
    case 'TRUNCATE':
      return isNumber(a) && b.name === 'BIGINT';
    case '||':
      return familyOf(a) === familyOf(b) && (familyOf(a) === 'binary' || familyOf(a) === 'array');
    default:
      return false;
  }
}
