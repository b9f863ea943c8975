// Checks the text of date, time, interval, number and binary literals.
import { textOf } from '../../../source/span.js';
import type * as ast from '../../../syntax/ast.js';
import type { Binder } from '../../bind/binder.js';
import { typeRefusal, type LiteralProblem } from './refusal.js';

// Flink reads these with Java's SimpleDateFormat, which allows any number of digits, and spaces before each number.
const DATE = /^\s*(\d+)-\s*(\d+)-\s*(\d+)$/;
const TIME = /^\s*(\d+):\s*(\d+):\s*(\d+)(?:\.\d*)?$/;
const TIMESTAMP = /^(\s*\d+-\s*\d+-\s*\d+)(?: (.*))?$/;

export function checkLiteral(node: ast.Literal, binder: Binder): void {
  const problem = node.templated ? undefined : literalProblem(node);
  if (problem) binder.refuse(typeRefusal(node, problem));
}

function literalProblem(node: ast.Literal): LiteralProblem | undefined {
  const { type, value } = node;
  switch (type) {
    case 'number':
      return numberProblem(value);
    case 'binary':
      return /^[\da-f]*$/i.test(value) && value.length % 2 === 1 ? { kind: 'binary-literal' } : undefined;
    case 'date':
    case 'time':
    case 'timestamp': {
      const valid =
        type === 'date' ? isDate(value) : type === 'time' ? isTime(value) : isTimestampText(value);
      // The text of TIMESTAMP WITH TIME ZONE has more parts.
      if (valid || /^\w+\s+WITH\s+TIME/i.test(textOf(node))) return undefined;
      return { kind: 'datetime-literal', type: type.toUpperCase(), value, isString: false };
    }
    default:
      return undefined;
  }
}

function numberProblem(text: string): LiteralProblem | undefined {
  if (text.includes('e') || text.includes('E'))
    return Number(text) === Infinity ? { kind: 'number-range', approximate: true } : undefined;
  if (text.length < 19 || !/^[\d.]+$/.test(text)) return undefined;
  // 2^63 itself is valid after a minus sign.
  return BigInt(text.replace('.', '')) > 2n ** 63n ? { kind: 'number-range', approximate: false } : undefined;
}

function isDate(text: string): boolean {
  const [, year = 0, month = 0, day = 0] = DATE.exec(text)?.map(Number) ?? [];
  // Before 1582, Java uses the Julian calendar.
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0 || year < 1582);
  const days = [31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1] ?? 0;
  return year >= 1 && year <= 9999 && day >= 1 && day <= days;
}

function isTime(text: string): boolean {
  const [, hour = 24, minute = 0, second = 0] = TIME.exec(text)?.map(Number) ?? [];
  return hour < 24 && minute < 60 && second < 60;
}

function isTimestampText(text: string): boolean {
  const [, date = '', time] = TIMESTAMP.exec(text) ?? [];
  return isDate(date) && (time === undefined || isTime(time));
}

const DEFAULT_LEADING_DIGITS = 2;
const FIELDS = ['YEAR', 'MONTH', 'DAY', 'HOUR', 'MINUTE', 'SECOND'];
/** For a field after the first: the separator before it, and its greatest value. */
const LATER_FIELDS: Readonly<Record<string, readonly [string, number]>> = {
  MONTH: ['-', 11],
  HOUR: [' ', 23],
  MINUTE: [':', 59],
  SECOND: [':', 59],
};

export function checkInterval(node: ast.IntervalLiteral, binder: Binder): void {
  const problem = node.templated ? undefined : intervalProblem(node);
  if (problem) binder.refuse(typeRefusal(node, problem));
}

function intervalProblem(node: ast.IntervalLiteral): LiteralProblem | undefined {
  const { value, unit, toUnit, leadingUnit, precision } = node;
  if (!leadingUnit || (!toUnit && !precision && /^\d\d?$/.test(value))) return undefined;
  const later = toUnit ? FIELDS.slice(FIELDS.indexOf(unit) + 1, FIELDS.indexOf(toUnit) + 1) : [];
  const limits = later.map((field) => LATER_FIELDS[field] ?? (['', 0] as const));
  const fraction = (toUnit ?? unit) === 'SECOND' ? '(?:\\.\\d*)?' : '';
  const format = `^-?\\s*[-+]?(\\d+)${limits.map(([separator]) => `${separator}(\\d+)`).join('')}${fraction}\\s*$`;
  const [, leading, ...others] = new RegExp(format).exec(value) ?? [];
  if (leading === undefined || others.some((amount, i) => Number(amount) > (limits[i]?.[1] ?? 0))) {
    return { kind: 'interval-format', value, units: toUnit ? `${unit} TO ${toUnit}` : unit };
  }
  const allowed = precision ? Number(textOf(precision)) : DEFAULT_LEADING_DIGITS;
  const digits = leading.replace(/^0+/, '').length;
  // The precision is NaN if it is a template.
  return digits > allowed
    ? { kind: 'interval-precision', digits, allowed, unit: leadingUnit, precision }
    : undefined;
}
