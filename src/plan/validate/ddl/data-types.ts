// Checks a type as it is written. Flink's parser accepts any name as a type.
import type { Release, Target } from '../../../catalog/version.js';
import { textOf } from '../../../source/span.js';
import type { DataType } from '../../../syntax/ast.js';
import { firstRepeat, plainText } from '../columns.js';
import type { RefuseDdl } from './refusal.js';

const KNOWN = new Set([
  'STRING',
  'CHAR',
  'VARCHAR',
  'BINARY',
  'VARBINARY',
  'BYTES',
  'BOOLEAN',
  'TINYINT',
  'SMALLINT',
  'INT',
  'BIGINT',
  'FLOAT',
  'DOUBLE',
  'DECIMAL',
  'DATE',
  'TIME',
  'TIMESTAMP',
  'TIMESTAMP_LTZ',
  'ARRAY',
  'MULTISET',
  'MAP',
  'ROW',
  'RAW',
  'STRUCTURED',
  'INTERVAL',
  'UNKNOWN',
]);
const FIRST_RELEASE: Readonly<Partial<Record<string, Release>>> = { VARIANT: '2.1', BITMAP: '2.3' };

export function checkDataType(type: DataType, target: Target, refuse: RefuseDdl): void {
  const name = unsupportedName(type);
  const since = name ? FIRST_RELEASE[name] : undefined;
  if (name && !(since && target.since(since)))
    refuse({ kind: 'unknown-type', at: type, name, since, apacheOnly: true });
  if (type.name === 'DECIMAL') {
    // Flink lowers a precision above 38 to 38.
    const [precision = 10, scale = 0] = type.parameters;
    if (precision < 1 || scale > Math.min(precision, 38)) refuse({ kind: 'decimal-size', at: type });
  }
  const [first, second] = firstRepeat(type.fields, (field) => plainText(field.name)) ?? [];
  if (first && second)
    refuse({ kind: 'duplicate', what: 'field', at: second.name, name: second.name.text, first: first.name });
  for (const element of type.elements) checkDataType(element, target, refuse);
  for (const field of type.fields) checkDataType(field.type, target, refuse);
}

function unsupportedName(type: DataType): string | undefined {
  if (type.name === 'FLOAT' && /^REAL/i.test(textOf(type))) return 'REAL';
  if (type.name === 'TIME' && /\bWITH\b.*\bLOCAL\b.*\bZONE\b/is.test(textOf(type)))
    return 'TIME WITH LOCAL TIME ZONE';
  return KNOWN.has(type.name) ? undefined : type.name;
}
