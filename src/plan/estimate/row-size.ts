// Sizes in Flink's binary row format: a header, eight bytes per field, and then the variable-length part.
import type { Operator, Source } from '../operator.js';
import { inputValuesOf } from '../properties/lineage.js';
import { resultsOf } from '../scalar/functions.js';
import { reference, type Column, type Scalar } from '../scalar/scalar.js';
import { isString, isTimestamp, type SqlType } from '../scalar/types.js';
import { formatBytes } from './format.js';
import type { EstimateContext } from './context.js';
import { generatedLength } from './generators.js';

export const FIELD_BYTES = 8;
const DEFAULT_STRING_BYTES = 32;
const DEFAULT_ELEMENTS = 4;
const DEFAULT_ROW_BYTES = 200;
const COLLECTIONS = ['ARRAY', 'MAP', 'MULTISET'];
const OPAQUE = ['BYTES', 'BINARY', 'VARBINARY', 'RAW', 'VARIANT', 'BITMAP'];

const isText = (type: SqlType): boolean => isString(type) || OPAQUE.includes(type.name);
const hasVariableLength = (type: SqlType): boolean =>
  isText(type) || type.name === 'ROW' || COLLECTIONS.includes(type.name);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A serialized row with fields of these widths: its length, its kind and null bits, and the fields. */
export function rowBytes(widths: readonly number[]): number {
  return 4 + Math.ceil((widths.length + 8) / 64) * 8 + sum(widths);
}

export function bytesOfRows(operator: Operator, context: EstimateContext): number {
  return rowBytes(operator.columns.map((column) => widthOf(reference(column), operator, context)));
}

/** The bytes that a value, computed from the output of `operator`, takes in a row. */
export function widthOf(value: Scalar, operator: Operator, context: EstimateContext): number {
  if (value.kind === 'column')
    return context.once(operator, `width ${value.column.id}`, () =>
      columnWidth(value.column, operator, context),
    );
  if (!isText(value.type) || (value.kind === 'call' && value.op === 'FIELD'))
    return typeWidth(value.type, context);
  if (value.kind === 'literal') return textWidth(String(value.value ?? '').length);
  const texts = (resultsOf(value.op, value.operands) ?? value.operands).filter(({ type }) => isText(type));
  if (texts.length === 0) return typeWidth(value.type, context);
  const widths = texts.map((text) => widthOf(text, operator, context));
  return /^(CONCAT|\|\|)/.test(value.op) ? sum(widths) : Math.max(...widths);
}

function columnWidth(column: Column, operator: Operator, context: EstimateContext): number {
  if (operator.kind === 'source') return sourceWidth(column, operator, context);
  const widths = inputValuesOf(operator, column).map((step) => widthOf(step.value, step.operator, context));
  return widths.length > 0 ? sum(widths) / widths.length : typeWidth(column.type, context);
}

function sourceWidth(column: Column, source: Source, context: EstimateContext): number {
  const computed = source.scan.computed.get(column);
  if (computed) return widthOf(computed, source, context);
  const configured = context.trafficOf(source)?.rowBytes;
  if (column.wildcard) {
    const bytes = configured ?? DEFAULT_ROW_BYTES;
    context.assume('size', `${formatBytes(bytes)} per row of \`${source.name}\`, whose columns are unknown`);
    return bytes;
  }
  if (configured !== undefined) return shareOfRow(column, source, configured, context);
  const length = isText(column.type) ? generatedLength(source, column) : undefined;
  return length === undefined ? typeWidth(column.type, context) : textWidth(length);
}

/**
 * Splits the configured `rowBytes` among the columns. What remains after the fixed-length columns is shared equally
 * by the variable-length columns, or by all columns if there are none.
 */
function shareOfRow(column: Column, source: Source, configured: number, context: EstimateContext): number {
  context.assume('size', `${formatBytes(configured)} per full row of \`${source.name}\``);
  const stored = source.columns.filter((other) => !source.scan.computed.has(other));
  const variableLength = stored.filter((other) => hasVariableLength(other.type));
  const least = ({ type }: Column): number =>
    hasVariableLength(type) ? FIELD_BYTES : typeWidth(type, context);
  if (variableLength.length > 0 && !variableLength.includes(column)) return least(column);
  const remaining = Math.max(0, configured - sum(stored.map(least)));
  return least(column) + remaining / (variableLength.length || stored.length);
}

/** Up to seven bytes fit into the field itself. */
function textWidth(length: number): number {
  return FIELD_BYTES + (length < FIELD_BYTES ? 0 : Math.ceil(length / 8) * 8);
}

export function typeWidth(type: SqlType, context: EstimateContext): number {
  const [size] = type.parameters;
  if (isText(type)) {
    const isExact = type.name === 'CHAR' || type.name === 'BINARY';
    if (size !== undefined && (isExact || size <= DEFAULT_STRING_BYTES)) return textWidth(size);
    context.assume('size', `${DEFAULT_STRING_BYTES} B per string`);
    return textWidth(DEFAULT_STRING_BYTES);
  }
  if (type.name === 'ROW')
    return FIELD_BYTES + rowBytes(type.fields.map((field) => typeWidth(field.type, context)));
  if (COLLECTIONS.includes(type.name)) {
    context.assume('size', `${DEFAULT_ELEMENTS} elements per array or map`);
    return (
      FIELD_BYTES + sum(type.elements.map((element) => 8 + DEFAULT_ELEMENTS * typeWidth(element, context)))
    );
  }
  if (type.name === 'DECIMAL' && (size ?? 0) > 18) return FIELD_BYTES + 16;
  return isTimestamp(type) && (size ?? 0) > 3 ? FIELD_BYTES + 8 : FIELD_BYTES;
}
