// Sizes in Flink's binary row format: a header, eight bytes for each field, and then what does not fit into those.
import type { Operator, Source } from '../operator.js';
import { inputValuesOf } from '../properties/lineage.js';
import { resultsOf } from '../scalar/functions.js';
import { reference, type Column, type Scalar } from '../scalar/scalar.js';
import { isString, isTimestamp, type SqlType } from '../scalar/types.js';
import { formatBytes } from './format.js';
import type { EstimateContext } from './context.js';
import { generatedLength } from './generators.js';

export const FIELD_BYTES = 8;
const USUAL_STRING_BYTES = 32;
const USUAL_ELEMENTS = 4;
const USUAL_ROW_BYTES = 200;
const COLLECTIONS = ['ARRAY', 'MAP', 'MULTISET'];
const OPAQUE = ['BYTES', 'BINARY', 'VARBINARY', 'RAW', 'VARIANT', 'BITMAP'];

const isText = (type: SqlType): boolean => isString(type) || OPAQUE.includes(type.name);
const varies = (type: SqlType): boolean =>
  isText(type) || type.name === 'ROW' || COLLECTIONS.includes(type.name);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** A serialized row with fields of these widths: its length, its kind and null bits, and the fields. */
export function rowBytes(widths: readonly number[]): number {
  return 4 + Math.ceil((widths.length + 8) / 64) * 8 + sum(widths);
}

export function bytesOfRows(operator: Operator, basis: EstimateContext): number {
  return rowBytes(operator.columns.map((column) => widthOf(reference(column), operator, basis)));
}

/** The bytes that a value, computed from the output of `operator`, takes in a row. */
export function widthOf(value: Scalar, operator: Operator, basis: EstimateContext): number {
  if (value.kind === 'column')
    return basis.once(operator, `width ${value.column.id}`, () => columnWidth(value.column, operator, basis));
  if (!isText(value.type) || (value.kind === 'call' && value.op === 'FIELD'))
    return typeWidth(value.type, basis);
  if (value.kind === 'literal') return textWidth(String(value.value ?? '').length);
  const texts = (resultsOf(value.op, value.operands) ?? value.operands).filter(({ type }) => isText(type));
  if (texts.length === 0) return typeWidth(value.type, basis);
  const widths = texts.map((text) => widthOf(text, operator, basis));
  return /^(CONCAT|\|\|)/.test(value.op) ? sum(widths) : Math.max(...widths);
}

function columnWidth(column: Column, operator: Operator, basis: EstimateContext): number {
  if (operator.kind === 'source') return sourceWidth(column, operator, basis);
  const widths = inputValuesOf(operator, column).map((step) => widthOf(step.value, step.operator, basis));
  return widths.length > 0 ? sum(widths) / widths.length : typeWidth(column.type, basis);
}

function sourceWidth(column: Column, source: Source, basis: EstimateContext): number {
  const computed = source.scan.computed.get(column);
  if (computed) return widthOf(computed, source, basis);
  const stated = basis.trafficOf(source)?.rowBytes;
  if (column.wildcard) {
    const bytes = stated ?? USUAL_ROW_BYTES;
    basis.assume(
      'size',
      `whole rows of \`${source.name}\`, whose columns are not known, at ${formatBytes(bytes)}`,
    );
    return bytes;
  }
  if (stated !== undefined) return shareOfRow(column, source, stated, basis);
  const length = isText(column.type) ? generatedLength(source, column) : undefined;
  return length === undefined ? typeWidth(column.type, basis) : textWidth(length);
}

/** What `rowBytes` leaves after the columns of fixed size goes to the others in equal parts; with no others, to all. */
function shareOfRow(column: Column, source: Source, stated: number, basis: EstimateContext): number {
  basis.assume('size', `${formatBytes(stated)} for a whole row of \`${source.name}\``);
  const stored = source.columns.filter((other) => !source.scan.computed.has(other));
  const elastic = stored.filter((other) => varies(other.type));
  const least = ({ type }: Column): number => (varies(type) ? FIELD_BYTES : typeWidth(type, basis));
  if (elastic.length > 0 && !elastic.includes(column)) return least(column);
  const spare = Math.max(0, stated - sum(stored.map(least)));
  return least(column) + spare / (elastic.length || stored.length);
}

/** Up to seven bytes fit into the field itself. */
function textWidth(length: number): number {
  return FIELD_BYTES + (length < FIELD_BYTES ? 0 : Math.ceil(length / 8) * 8);
}

export function typeWidth(type: SqlType, basis: EstimateContext): number {
  const [size] = type.parameters;
  if (isText(type)) {
    const isExact = type.name === 'CHAR' || type.name === 'BINARY';
    if (size !== undefined && (isExact || size <= USUAL_STRING_BYTES)) return textWidth(size);
    basis.assume('size', `${USUAL_STRING_BYTES} B for a string`);
    return textWidth(USUAL_STRING_BYTES);
  }
  if (type.name === 'ROW')
    return FIELD_BYTES + rowBytes(type.fields.map((field) => typeWidth(field.type, basis)));
  if (COLLECTIONS.includes(type.name)) {
    basis.assume('size', `${USUAL_ELEMENTS} elements in an array or a map`);
    return FIELD_BYTES + sum(type.elements.map((element) => 8 + USUAL_ELEMENTS * typeWidth(element, basis)));
  }
  if (type.name === 'DECIMAL' && (size ?? 0) > 18) return FIELD_BYTES + 16;
  return isTimestamp(type) && (size ?? 0) > 3 ? FIELD_BYTES + 8 : FIELD_BYTES;
}
