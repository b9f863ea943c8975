import type { RowKind } from './facts.js';
import type { OptionReader } from './option-reader.js';

export const APPEND: readonly RowKind[] = ['I'];
export const UPSERT: readonly RowKind[] = ['I', 'UA', 'D'];
export const RETRACT: readonly RowKind[] = ['I', 'UB', 'UA', 'D'];

const APPEND_FORMATS = ['json', 'csv', 'avro', 'avro-confluent', 'protobuf', 'raw', 'parquet', 'orc'];
const RETRACT_FORMATS = [
  'debezium-json',
  'debezium-avro-confluent',
  'canal-json',
  'maxwell-json',
  'ogg-json',
  'changelog-json',
];

/** The changelog modes of a connector whose format decides them. They are unknown for a format that is not listed. */
export function byFormat(options: OptionReader): {
  produces?: readonly RowKind[];
  accepts?: 'append' | 'retract';
} {
  const format = options.text(['value.format', 'format']) ?? '';
  if (APPEND_FORMATS.includes(format)) return { produces: APPEND, accepts: 'append' };
  return RETRACT_FORMATS.includes(format) ? { produces: RETRACT, accepts: 'retract' } : {};
}
