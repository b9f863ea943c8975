import type { DataType } from '../../syntax/ast.js';

export interface SqlType {
  /** As in the AST, or INTERVAL, NULL or UNKNOWN. */
  readonly name: string;
  readonly parameters: readonly number[];
  readonly elements: readonly SqlType[];
  readonly fields: readonly { readonly name: string; readonly type: SqlType }[];
  /** `undefined` means unknown. */
  readonly nullable: boolean | undefined;
}

export function typeNamed(name: string, nullable: boolean | undefined, ...parameters: number[]): SqlType {
  return { name, parameters, elements: [], fields: [], nullable };
}

export const UNKNOWN_TYPE = typeNamed('UNKNOWN', undefined);

export function withNullability(type: SqlType, nullable: boolean | undefined): SqlType {
  return type.nullable === nullable ? type : { ...type, nullable };
}

const MAX_VARCHAR_LENGTH = 2 ** 31 - 1;
const DEFAULT_PARAMETERS: Readonly<Record<string, readonly number[]>> = {
  CHAR: [1],
  DECIMAL: [10, 0],
  TIMESTAMP: [6],
  TIMESTAMP_LTZ: [6],
};

export function typeOf(node: DataType): SqlType {
  const unlimited =
    node.name === 'VARCHAR' && (node.parameters[0] ?? MAX_VARCHAR_LENGTH) === MAX_VARCHAR_LENGTH;
  const defaults = DEFAULT_PARAMETERS[node.name] ?? [];
  return {
    name: unlimited ? 'STRING' : node.name,
    parameters: unlimited ? [] : [...node.parameters, ...defaults.slice(node.parameters.length)],
    elements: node.elements.map(typeOf),
    fields: node.fields.map((field) => ({ name: field.name.text, type: typeOf(field.type) })),
    nullable: node.name === 'UNKNOWN' ? undefined : !node.notNull,
  };
}

export const isKnownType = (type: SqlType): boolean => type.name !== 'UNKNOWN';
export const isTimestamp = (type: SqlType): boolean => type.name.startsWith('TIMESTAMP');

/** Compares two types, ignoring nullability. */
export function sameType(a: SqlType, b: SqlType): boolean {
  return typeDigest(a) === typeDigest(b);
}

function typeDigest({ name, parameters, elements, fields }: SqlType): string {
  const parts = [
    ...parameters,
    ...elements.map(typeDigest),
    ...fields.map((field) => `${field.name} ${typeDigest(field.type)}`),
  ];
  return `${name}(${parts.join()})`;
}

/** True if any is nullable, false if none is. */
export function anyNullable(types: readonly SqlType[]): boolean | undefined {
  if (types.some((type) => type.nullable === true)) return true;
  return types.every((type) => type.nullable === false) ? false : undefined;
}

const INTEGERS = ['TINYINT', 'SMALLINT', 'INT', 'BIGINT'];
const NUMBERS = [...INTEGERS, 'DECIMAL', 'FLOAT', 'DOUBLE'];
const STRINGS = ['CHAR', 'VARCHAR', 'STRING'];
/** Each family is ordered from its narrowest type to its widest. */
const FAMILIES = [NUMBERS, STRINGS, ['DATE', 'TIMESTAMP', 'TIMESTAMP_LTZ']];

export const isInteger = (type: SqlType): boolean => INTEGERS.includes(type.name);
export const isNumber = (type: SqlType): boolean => NUMBERS.includes(type.name);
export const isString = (type: SqlType): boolean => STRINGS.includes(type.name);

/** The type that can hold the values of both, or undefined if they have no common type. */
export function widerOf(a: SqlType, b: SqlType): SqlType | undefined {
  if (a.name === 'NULL' || b.name === 'NULL') return a.name === 'NULL' ? b : a;
  if (a.name === b.name) return (b.parameters[0] ?? 0) > (a.parameters[0] ?? 0) ? b : a;
  const family = FAMILIES.find((names) => names.includes(a.name) && names.includes(b.name));
  return family && (family.indexOf(a.name) > family.indexOf(b.name) ? a : b);
}

/** The type of a value that may come from any of these, as in UNION or CASE. */
export function commonType(types: readonly SqlType[]): SqlType {
  const widest = types.reduce((a, b) => widerOf(a, b) ?? UNKNOWN_TYPE, types[0] ?? UNKNOWN_TYPE);
  return withNullability(widest, anyNullable(types));
}

/** A type as Flink prints it, such as `DECIMAL(10, 2) NOT NULL`. */
export function describeType({ name, parameters, elements, fields, nullable }: SqlType): string {
  const parts = [
    ...elements.map(describeType),
    ...fields.map((field) => `\`${field.name}\` ${describeType(field.type)}`),
  ];
  const size = parameters.length > 0 ? `(${parameters.join(', ')})` : '';
  return `${name}${size}${parts.length > 0 ? `<${parts.join(', ')}>` : ''}${nullable === false ? ' NOT NULL' : ''}`;
}
