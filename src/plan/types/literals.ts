// The exact types of literals.
import type { Target } from '../../catalog/version.js';
import { textOf } from '../../source/span.js';
import type { Literal } from '../../syntax/ast.js';
import { timeType, typeNamed, type SqlType } from '../scalar/types.js';

const INT = typeNamed('INT', false);
const BIGINT = typeNamed('BIGINT', false);
const MAX_TIMESTAMP_PRECISION = 9;

export const NULL_TYPE = typeNamed('NULL', true);

export function literalType(node: Literal, target: Target): SqlType {
  const { value } = node;
  switch (node.type) {
    case 'null':
      return /^U/i.test(textOf(node)) ? typeNamed('BOOLEAN', true) : NULL_TYPE;
    case 'number':
      return numberType(value);
    case 'string':
      return typeNamed('CHAR', false, value.length);
    case 'binary':
      return typeNamed('BINARY', false, value.length >> 1);
    case 'time':
      return timeType(fractionDigits(value), false, target);
    case 'timestamp': {
      const name = /^\w+\s+WITH\s+LOCAL/i.test(textOf(node)) ? 'TIMESTAMP_LTZ' : 'TIMESTAMP';
      return typeNamed(name, false, Math.min(fractionDigits(value), MAX_TIMESTAMP_PRECISION));
    }
    default:
      return typeNamed(node.type.toUpperCase(), false);
  }
}

export const integerType = (value: number): SqlType =>
  value >= -(2 ** 31) && value < 2 ** 31 ? INT : BIGINT;

function numberType(text: string): SqlType {
  if (/e/i.test(text)) return typeNamed('DOUBLE', false);
  const scale = fractionDigits(text);
  // Leading zeros count as digits.
  return scale > 0 ? typeNamed('DECIMAL', false, text.length - 1, scale) : integerType(Number(text));
}

function fractionDigits(text: string): number {
  const point = text.indexOf('.');
  return point < 0 ? 0 : text.length - point - 1;
}
