// Recognizes keys such as a date or a year. They get new values as time passes, but not as more rows arrive.
import type { Operator } from '../operator.js';
import { nonDeterministicCall } from '../scalar/functions.js';
import type { CallScalar, Column, Scalar } from '../scalar/scalar.js';
import { isKnownType, isTimestamp, type SqlType } from '../scalar/types.js';
import { memo, memoized } from '../../util/memo.js';
import { definitionsOf, pickedValuesOf } from './lineage.js';
import { hasLowCardinality } from './low-cardinality.js';

const PERIOD_NAME = /(^|_)(year|quarter|month|week|day|hour|minute|yyyymm(dd)?|ymd)$|^(dt|ds|hr|hh)$/;
/** A column with such a name may also hold a timestamp, as a number or with the type TIMESTAMP. */
const DATE_NAME = /(^|_)(date|dt)$/;
/** In `sales_per_day` and `total_last_hour`, the period describes a measure. */
const MEASURE_NAME = /(^|_)(per|last|this|in)_[a-z]+$/;
const TIME_NAME = /(^|_)(ts|time|timestamp|datetime|date|at)$/;
/** The length of `2024-01-31 23:59`. */
const LONGEST_PERIOD_TEXT = 16;

/** Whether the keys together grow only with time: each is a period of a minute or more, or has few values. */
export function growOnlyWithTime(keys: readonly Scalar[], input: Operator): boolean {
  return keys.some((key) => isPeriod(key, input)) && keys.every((key) => isPeriodOrFew(key, input));
}

function isPeriodOrFew(value: Scalar, operator: Operator): boolean {
  return isPeriod(value, operator) || hasLowCardinality(value, operator);
}

const periodColumns = memoized<Operator, Map<Column, boolean>>(() => new Map());

function isPeriod(value: Scalar, operator: Operator): boolean {
  if (value.kind === 'literal') return false;
  if (value.type.name === 'DATE') return true;
  if (value.kind === 'column')
    return memo(periodColumns(operator), value.column, () => isPeriodColumn(value.column, operator));
  if (value.op === 'UNKNOWN_COLUMN' || value.op === 'FIELD')
    return isPeriodName(value.detail ?? '', value.type);
  if (truncatesTime(value)) return true;
  const picked = pickedValuesOf(value);
  if (picked) return growOnlyWithTime(picked, operator);
  if (value.aggregate || value.over || nonDeterministicCall(value)) return false;
  return growOnlyWithTime(value.operands, operator);
}

function isPeriodColumn(column: Column, operator: Operator): boolean {
  if (operator.window?.starts.has(column) || operator.window?.ends.has(column))
    return operator.window.spec.type !== 'SESSION';
  const computed = operator.kind === 'source' ? operator.scan.computed.get(column) : undefined;
  if (computed) return isPeriod(computed, operator);
  const steps = definitionsOf(operator, column);
  return steps.length > 0
    ? steps.every((step) => isPeriod(step.value, step.operator))
    : isPeriodName(column.name, column.type);
}

function isPeriodName(name: string, type: SqlType): boolean {
  const words = inSnakeCase(name);
  if (MEASURE_NAME.test(words)) return false;
  return PERIOD_NAME.test(words) || (DATE_NAME.test(words) && !isTimestamp(type) && type.name !== 'BIGINT');
}

function truncatesTime({ op, operands }: CallScalar): boolean {
  const literals = operands.flatMap((operand) => (operand.kind === 'literal' ? String(operand.value) : []));
  switch (op) {
    case 'DATE_FORMAT':
    case 'FROM_UNIXTIME':
      // These letters stand for seconds and their fractions.
      return literals.some((format) => !/[sSnNA]/.test(format.replace(/'[^']*'/g, '')));
    case 'FLOOR':
    case 'CEIL':
    case 'CEILING':
    case 'DATE_TRUNC':
      return literals.some((unit) => /^(YEAR|QUARTER|MONTH|WEEK|DAY|HOUR|MINUTE)$/i.test(unit));
    case 'SUBSTRING':
    case 'SUBSTR':
    case 'LEFT': {
      const [start, length] = (op === 'LEFT' ? [1, ...literals] : literals).map(Number);
      return (start ?? NaN) <= 1 && (length ?? NaN) <= LONGEST_PERIOD_TEXT && isTimeText(operands[0]);
    }
    default:
      return false;
  }
}

/** Whether the value is a timestamp that is written as text. */
function isTimeText(value: Scalar | undefined): boolean {
  if (!value || value.kind === 'literal') return false;
  if (value.kind === 'column') return TIME_NAME.test(inSnakeCase(value.column.name));
  if (value.op === 'UNKNOWN_COLUMN') return TIME_NAME.test(inSnakeCase(value.detail ?? ''));
  const [first] = value.operands;
  if (value.op === 'CAST' && first)
    return isKnownType(first.type) ? isTimestamp(first.type) : isTimeText(first);
  return value.op === 'DATE_FORMAT' || value.op === 'FROM_UNIXTIME';
}

function inSnakeCase(name: string): string {
  return name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
}
