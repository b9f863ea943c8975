// What to write in place of a type name that Flink does not have.
import { suggest } from '../../src/lint/rule-api.js';

const FLINK_TYPES =
  'STRING VARCHAR CHAR BYTES BINARY VARBINARY BOOLEAN TINYINT SMALLINT INT BIGINT FLOAT DOUBLE DECIMAL DATE TIME TIMESTAMP TIMESTAMP_LTZ';

/** Flink's type for the type names of other databases. */
const EQUIVALENTS: readonly (readonly [RegExp, string])[] = [
  [/^((TINY|MEDIUM|LONG|N)?TEXT|N?VARCHAR2?|NCHAR|N?CLOB|JSONB?|UUID|ENUM|XML|STR)$/, 'STRING'],
  [/^((TINY|MEDIUM|LONG)?BLOB|BYTEA)$/, 'BYTES'],
  [/^(BOOL|BIT)$/, 'BOOLEAN'],
  [/^BYTE$/, 'TINYINT'],
  [/^(SHORT|INT2|INT16|SMALLSERIAL)$/, 'SMALLINT'],
  [/^(MEDIUMINT|INT4|INT32|SERIAL)$/, 'INT'],
  [/^(LONG|INT8|INT64|BIGSERIAL)$/, 'BIGINT'],
  [/^(REAL|FLOAT4|FLOAT32)$/, 'FLOAT'],
  [/^(FLOAT8|FLOAT64)$/, 'DOUBLE'],
  [/^(NUMBER|MONEY|BIGDECIMAL)$/, 'DECIMAL(precision, scale)'],
  [/^((SMALL)?DATETIME(2|64)?|TIMESTAMP_NTZ)$/, 'TIMESTAMP(3)'],
  [/^(TIMESTAMP_?TZ|DATETIMEOFFSET)$/, 'TIMESTAMP_LTZ(3)'],
  [/^(TIMETZ|TIME WITH .*)$/, 'TIME'],
];

export function typeAdvice(name: string): string | undefined {
  return EQUIVALENTS.find(([pattern]) => pattern.test(name))?.[1] ?? suggest(name, FLINK_TYPES.split(' '));
}
