import type { Span } from '../../source/span.js';
import { operatorType } from '../types/operators.js';
import { resultType } from './functions.js';
import {
  call,
  literal,
  reference,
  type CallScalar,
  type Column,
  type LiteralScalar,
  type Scalar,
} from './scalar.js';
import {
  isKnownType,
  isTimestamp,
  sameType,
  typeNamed,
  UNKNOWN_TYPE,
  withNullability,
  type SqlType,
} from './types.js';

export function makeCall(op: string, operands: readonly Scalar[], node: Span): CallScalar {
  return call(op, operands, operatorType(op, operands) ?? resultType(op, operands), node);
}

export function booleanLiteral(value: boolean, node: Span): LiteralScalar {
  return literal(value, typeNamed('BOOLEAN', false), node);
}

export function isBooleanLiteral(scalar: Scalar, value: boolean): boolean {
  return scalar.kind === 'literal' && scalar.value === value;
}

/**
 * A cast keeps its operand's nullability, and is dropped if it changes nothing. An `explicit` cast of a timestamp is
 * kept, because its result is no longer a time attribute.
 */
export function castTo(operand: Scalar, type: SqlType, node: Span, explicit = false): Scalar {
  if (isKnownType(type) && sameType(operand.type, type) && !(explicit && isTimestamp(type))) return operand;
  const result = withNullability(type, operand.type.nullable);
  if (operand.kind === 'literal' && (operand.value === null || operand.type.name === type.name)) {
    return literal(operand.value, result, node);
  }
  return call('CAST', [operand], result, node, { detail: `${type.name}(${type.parameters.join()})` });
}

/** A marker for conditions on these columns that flint cannot analyse; see logical/opaque-predicates.ts. */
export function opaquePredicate(columns: Iterable<Column>, node: Span): CallScalar {
  return call(
    'OPAQUE',
    Array.from(columns, (column) => reference(column)),
    typeNamed('BOOLEAN', undefined),
    node,
  );
}

/** A column of one of these tables, whose columns are unknown. With no tables, it is a name that does not resolve. */
export function unknownColumn(name: string, tables: readonly Scalar[], node: Span): CallScalar {
  return call('UNKNOWN_COLUMN', tables, UNKNOWN_TYPE, node, { detail: name });
}
