// The result types of operators and constructors. Those of functions are in the function table.
import { digestOf, operandsOf, type Scalar } from '../scalar/scalar.js';
import {
  anyNullable,
  familyOf,
  isDatetime,
  isExactNumber,
  isInterval,
  isNumber,
  isString,
  lengthOf,
  typeNamed,
  UNKNOWN_TYPE,
  varyingType,
  withNullability,
  type SqlType,
} from '../scalar/types.js';
import { commonType, commonTypeOrUnknown } from './common-type.js';
import { decimalResult } from './decimal.js';

const BOOLEAN = typeNamed('BOOLEAN', true);
const BOOLEAN_NOT_NULL = typeNamed('BOOLEAN', false);
const typesOf = (operands: readonly Scalar[]): SqlType[] => operands.map((operand) => operand.type);

/** Undefined if `op` is not an operator. With operands that Flink refuses, the type is UNKNOWN. */
export function operatorType(op: string, operands: readonly Scalar[]): SqlType | undefined {
  switch (op) {
    case '=':
    case '<>':
    case '<':
    case '<=':
    case '>':
    case '>=':
    case 'AND':
    case 'OR':
    case 'NOT':
    case 'IN':
    case 'LIKE':
    case 'SIMILAR':
    case 'OVERLAPS': {
      const nullable = anyNullable(typesOf(operands));
      return nullable === false ? BOOLEAN_NOT_NULL : withNullability(BOOLEAN, nullable);
    }
    case '<=>':
    case 'IS_NULL':
    case 'IS_NOT_NULL':
    case 'IS_TRUE':
    case 'IS_FALSE':
    case 'IS_JSON':
      return BOOLEAN_NOT_NULL;
    case '+':
    case '-':
    case '*':
    case '/':
    case '%':
    case '||': {
      const types = typesOf(operands);
      const [a = UNKNOWN_TYPE, b] = types;
      const type = !b ? signedType(a) : op === '||' ? concatenatedType(a, b) : arithmeticType(op, a, b);
      return withNullability(type ?? UNKNOWN_TYPE, anyNullable(types));
    }
    case 'CASE':
      return caseType(operands);
    case 'ITEM':
      return withNullability(itemType(operands) ?? UNKNOWN_TYPE, true);
    case 'ARRAY':
    case 'MULTISET':
      return { ...typeNamed(op, false), elements: [commonTypeOrUnknown(typesOf(operands))] };
    case 'MAP':
      return {
        ...typeNamed(op, false),
        elements: keysAndValues(operands).map((each) => commonTypeOrUnknown(typesOf(each))),
      };
    case 'ROW':
      return {
        ...typeNamed(op, false),
        fields: operands.map(({ type }, i) => ({ name: `EXPR$${String(i)}`, type })),
      };
    default:
      return undefined;
  }
}

export const keysAndValues = (operands: readonly Scalar[]): Scalar[][] =>
  [0, 1].map((parity) => operands.filter((_, i) => i % 2 === parity));

/** The THEN and ELSE operands of a CASE. */
export const caseResults = (operands: readonly Scalar[]): Scalar[] =>
  operands.filter((_, i) => i % 2 === 1 || i === operands.length - 1);

const signedType = (type: SqlType): SqlType | undefined =>
  isNumber(type) || isInterval(type) ? type : undefined;

/** The result of `+`, `-`, `*`, `/` or `%`, without its nullability. Undefined for unknown or refused operands. */
export function arithmeticType(op: string, a: SqlType, b: SqlType): SqlType | undefined {
  if (isNumber(a) && isNumber(b)) {
    const exact = isExactNumber(a) && isExactNumber(b);
    if (exact && (a.name === 'DECIMAL' || b.name === 'DECIMAL')) return decimalResult(op, a, b);
    if (op === '%') return exact ? b : undefined;
    return commonType([a, b]);
  }
  if (op === '+' || op === '-') {
    // Only an interval can be added to a date or time, so an unknown operand must be one.
    if (isDatetime(a) && (isInterval(b) || b.name === 'UNKNOWN')) return a;
    if (!isInterval(a)) return undefined;
    if (isInterval(b)) return a.interval === b.interval ? a : undefined;
    return op === '+' && isDatetime(b) ? b : undefined;
  }
  if (op !== '%' && isInterval(a) && (isNumber(b) || b.name === 'UNKNOWN')) return a;
  return op === '*' && isInterval(b) && (isNumber(a) || a.name === 'UNKNOWN') ? b : undefined;
}

function concatenatedType(a: SqlType, b: SqlType): SqlType | undefined {
  if (!isString(a) || !isString(b)) {
    // A job can only concatenate strings, so an unknown operand must be one.
    return [a, b].every((type) => isString(type) || !familyOf(type))
      ? typeNamed('STRING', undefined)
      : undefined;
  }
  const length = lengthOf(a) + lengthOf(b);
  return a.name === 'CHAR' && b.name === 'CHAR'
    ? typeNamed('CHAR', undefined, length)
    : varyingType('VARCHAR', undefined, length);
}

function caseType(operands: readonly Scalar[]): SqlType {
  const types = caseResults(operands).map((result, i) => {
    // Flink knows that `WHEN x IS NOT NULL THEN x` is not null.
    const negated = result.type.nullable && operandsOf(operands[2 * i] ?? result, 'NOT')?.[0];
    const tested = negated && operandsOf(negated, 'IS_NULL')?.[0];
    return tested && digestOf(tested) === digestOf(result)
      ? withNullability(result.type, false)
      : result.type;
  });
  return commonTypeOrUnknown(types);
}

function itemType([collection, index]: readonly Scalar[]): SqlType | undefined {
  if (collection?.type.name !== 'ROW') {
    return collection?.type.name === 'MULTISET' ? undefined : collection?.type.elements.at(-1);
  }
  const { fields } = collection.type;
  const key = index?.kind === 'literal' ? index.value : undefined;
  return (typeof key === 'number' ? fields[key - 1] : fields.find(({ name }) => name === key))?.type;
}
