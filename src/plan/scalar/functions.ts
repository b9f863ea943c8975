import { commonTypeOrUnknown } from '../types/common-type.js';
import { arithmeticType } from '../types/operators.js';
import { findCall, type CallScalar, type Scalar } from './scalar.js';
import { anyNullable, typeNamed, UNKNOWN_TYPE, withNullability, type SqlType } from './types.js';

const words = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

export const COMPARISONS = words('= <> < <= > >=');
export const GROUP_WINDOWS = words('TUMBLE HOP SESSION');
export const RANK_FUNCTIONS = words('ROW_NUMBER RANK DENSE_RANK');

const AGGREGATES = words(`
  COUNT SUM SUM0 AVG MIN MAX LISTAGG COLLECT FIRST_VALUE LAST_VALUE STDDEV STDDEV_POP STDDEV_SAMP VARIANCE VAR_POP
  VAR_SAMP ARRAY_AGG JSON_OBJECTAGG JSON_ARRAYAGG APPROX_COUNT_DISTINCT SINGLE_VALUE ANY_VALUE PERCENTILE GROUPING
  GROUPING_ID GROUP_ID BITMAP_BUILD_AGG BITMAP_OR_AGG BITMAP_AND_AGG BITMAP_XOR_AGG`);

export const isAggregateFunction = (name: string): boolean =>
  AGGREGATES.has(name) || /^(TUMBLE|HOP|SESSION)_(START|END|ROWTIME|PROCTIME)$/.test(name);

/** In a streaming job the clock functions are read again for every row. */
const NON_DETERMINISTIC = words(`
  RAND RAND_INTEGER UUID NOW PROCTIME CURRENT_TIMESTAMP CURRENT_TIME CURRENT_DATE LOCALTIME LOCALTIMESTAMP
  CURRENT_ROW_TIMESTAMP CURRENT_WATERMARK`);

export function nonDeterministicCall(scalar: Scalar): CallScalar | undefined {
  return findCall(
    scalar,
    ({ op, operands }) => NON_DETERMINISTIC.has(op) || (op === 'UNIX_TIMESTAMP' && operands.length === 0),
  );
}

/** The operators that the planner knows to return NULL if any operand is NULL. Calcite calls them strong. */
export const PROPAGATES_NULL = words(`
  = <> < <= > >= + - * / % NOT LIKE SIMILAR CAST TRIM LTRIM RTRIM CEIL FLOOR EXTRACT GREATEST LEAST TIMESTAMPADD
  TIMESTAMPDIFF MOD ITEM`);

/** The operators whose result is nullable exactly if an operand is nullable. */
const NULLABLE_LIKE_OPERANDS = words(`
  AND OR IN || UPPER LOWER CONCAT ABS CHAR_LENGTH CHARACTER_LENGTH REPLACE POWER SQRT YEAR MONTH HOUR MINUTE SECOND
  QUARTER WEEK DAYOFYEAR DAYOFMONTH DAYOFWEEK SIGN ROUND INITCAP POSITION OVERLAY`);

const ALWAYS_NULLABLE = words(`
  NULLIF TRY_CAST ITEM JSON_VALUE JSON_QUERY REGEXP_EXTRACT REGEXP_REPLACE SPLIT_INDEX TO_TIMESTAMP TO_DATE
  TO_TIMESTAMP_LTZ DATE_FORMAT PARSE_URL ELEMENT LAG LEAD SINGLE_VALUE`);

const NEVER_NULL = words(`
  IS_NULL IS_NOT_NULL IS_TRUE IS_FALSE <=> COUNT ROW_NUMBER RANK DENSE_RANK PROCTIME NOW UUID RAND CURRENT_TIMESTAMP
  CURRENT_DATE CURRENT_TIME LOCALTIME LOCALTIMESTAMP ROW ARRAY MAP`);

const RESULTS: readonly (readonly [SqlType, ReadonlySet<string>])[] = [
  [
    typeNamed('BOOLEAN', undefined),
    words(
      '= <> < <= > >= <=> AND OR NOT IN LIKE SIMILAR OVERLAPS IS_NULL IS_NOT_NULL IS_TRUE IS_FALSE IS_JSON REGEXP JSON_EXISTS',
    ),
  ],
  [
    typeNamed('STRING', undefined),
    words(
      '|| CONCAT CONCAT_WS UUID DATE_FORMAT FROM_UNIXTIME JSON_VALUE JSON_QUERY JSON_OBJECT JSON_STRING REGEXP_EXTRACT REGEXP_REPLACE SPLIT_INDEX REPLACE LISTAGG MD5 SHA256',
    ),
  ],
  [
    typeNamed('BIGINT', undefined),
    words(
      'COUNT ROW_NUMBER RANK DENSE_RANK UNIX_TIMESTAMP EXTRACT YEAR QUARTER MONTH WEEK HOUR MINUTE SECOND DAYOFYEAR DAYOFMONTH DAYOFWEEK',
    ),
  ],
  [
    typeNamed('INT', undefined),
    words('CHAR_LENGTH CHARACTER_LENGTH POSITION TIMESTAMPDIFF CARDINALITY HASH_CODE'),
  ],
  [typeNamed('DOUBLE', undefined), words('RAND POWER SQRT LN LOG EXP')],
  [typeNamed('DATE', undefined), words('CURRENT_DATE TO_DATE')],
  [
    typeNamed('TIMESTAMP', undefined, 3),
    words('TO_TIMESTAMP LOCALTIMESTAMP TUMBLE_START TUMBLE_END HOP_START HOP_END SESSION_START SESSION_END'),
  ],
  [
    typeNamed('TIMESTAMP_LTZ', undefined, 3),
    words('PROCTIME NOW CURRENT_TIMESTAMP CURRENT_ROW_TIMESTAMP TO_TIMESTAMP_LTZ'),
  ],
];

const LIKE_FIRST_OPERAND = words(`
  UPPER LOWER SUBSTRING SUBSTR ABS FLOOR CEIL ROUND MIN MAX SUM AVG FIRST_VALUE LAST_VALUE LAG LEAD NULLIF SINGLE_VALUE
  TUMBLE_ROWTIME HOP_ROWTIME SESSION_ROWTIME FIRST LAST`);

/** Whether flint knows it as a built-in function. Any other name may be a user-defined aggregate function. */
export function isKnownFunction(op: string): boolean {
  const tables = [PROPAGATES_NULL, NULLABLE_LIKE_OPERANDS, ALWAYS_NULLABLE, NEVER_NULL, LIKE_FIRST_OPERAND];
  return (
    tables.some((table) => table.has(op)) ||
    RESULTS.some(([, ops]) => ops.has(op)) ||
    ['CASE', 'COALESCE', 'IF', 'IFNULL', 'FIELD'].includes(op)
  );
}

/** The operands that a conditional may return. */
export function resultsOf(op: string, operands: readonly Scalar[]): readonly Scalar[] | undefined {
  if (op === 'CASE') return operands.filter((_, i) => i % 2 === 1 || i === operands.length - 1);
  if (op === 'IF') return operands.slice(1);
  return op === 'COALESCE' || op === 'IFNULL' ? operands : undefined;
}

export function resultType(op: string, operands: readonly Scalar[]): SqlType {
  const types = (resultsOf(op, operands) ?? operands).map((operand) => operand.type);
  if (op === 'IF') return commonTypeOrUnknown(types);
  return withNullability(baseType(op, types), nullability(op, types));
}

function baseType(op: string, types: readonly SqlType[]): SqlType {
  const first = types[0] ?? UNKNOWN_TYPE;
  if (op === 'COALESCE' || op === 'IFNULL') return commonTypeOrUnknown(types);
  if (op === 'TIMESTAMPADD' || op === 'TRIM') return types.at(-1) ?? UNKNOWN_TYPE;
  if (op === 'MOD') return arithmeticType('%', first, types[1] ?? UNKNOWN_TYPE) ?? UNKNOWN_TYPE;
  if (LIKE_FIRST_OPERAND.has(op)) return first;
  return RESULTS.find(([, ops]) => ops.has(op))?.[0] ?? UNKNOWN_TYPE;
}

function nullability(op: string, types: readonly SqlType[]): boolean | undefined {
  if (NEVER_NULL.has(op)) return false;
  if (ALWAYS_NULLABLE.has(op)) return true;
  if (op === 'COALESCE' || op === 'IFNULL') {
    if (types.some((type) => type.nullable === false)) return false;
    return types.every((type) => type.nullable === true) ? true : undefined;
  }
  const fromOperands = anyNullable(types);
  if (PROPAGATES_NULL.has(op) || NULLABLE_LIKE_OPERANDS.has(op) || AGGREGATES.has(op)) return fromOperands;
  return fromOperands === true && isKnownFunction(op) ? true : undefined;
}
