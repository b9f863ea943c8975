import { numberBetweenCount } from '../../catalog/connectors/faker.js';
import { memo } from '../../util/memo.js';
import { literalOption } from '../../catalog/options/options.js';
import type { Operator, Source } from '../operator.js';
import { unknownColumn } from '../scalar/build.js';
import { nonDeterministicCall, resultsOf } from '../scalar/functions.js';
import { columnOf, digestOf, operandsOf, type Column, type Scalar } from '../scalar/scalar.js';
import { isInteger } from '../scalar/types.js';
import { definitionsOf, inputValuesOf, pickedValuesOf, type ValueAt } from './lineage.js';

const CYCLIC_FUNCTIONS = [
  'HOUR',
  'MINUTE',
  'SECOND',
  'DAYOFWEEK',
  'DAYOFMONTH',
  'DAYOFYEAR',
  'WEEK',
  'MONTH',
  'QUARTER',
  'YEAR',
  'EXTRACT',
  'SIGN',
  'RAND_INTEGER',
];
/** A generated column with at most this many values counts as low-cardinality. */
const MAX_GENERATED_VALUES = 1_000_000;

const cache = new WeakMap<Operator, Map<Column, boolean>>();

/** Whether `value`, computed from the output of `operator`, provably has a bounded number of distinct values. */
export function hasLowCardinality(value: Scalar, operator: Operator): boolean {
  if (value.kind === 'literal' || operator.boundedness === 'few' || operator.boundedness === 'finite')
    return true;
  if (['BOOLEAN', 'TINYINT', 'SMALLINT'].includes(value.type.name)) return true;
  if (value.kind === 'column') {
    return memo(
      memo(cache, operator, () => new Map<Column, boolean>()),
      value.column,
      () => columnHasLowCardinality(value.column, operator),
    );
  }
  // The column may belong to any of the tables with no DDL that are its operands.
  const rests = value.op === 'UNKNOWN_COLUMN' ? value.operands.flatMap((each) => columnOf(each) ?? []) : [];
  if (rests.some((rest) => isUnknownColumnListed(value.detail, rest, operator))) return true;
  if (CYCLIC_FUNCTIONS.includes(value.op))
    return !value.operands.some((unit) => unit.kind === 'literal' && unit.value === 'EPOCH');
  if (value.op === 'MOD' || value.op === '%') return value.operands[1]?.kind === 'literal';
  const picked = pickedValuesOf(value);
  if (picked) return picked.every((each) => hasLowCardinality(each, operator));
  if (
    value.aggregate ||
    value.over ||
    value.op === 'PLACEHOLDER' ||
    (value.op === 'UNKNOWN_COLUMN' && value.operands.length === 0)
  )
    return false;
  const results = resultsOf(value.op, value.operands);
  return (
    (results !== undefined || !nonDeterministicCall(value)) &&
    (results ?? value.operands).every((operand) => hasLowCardinality(operand, operator))
  );
}

function columnHasLowCardinality(column: Column, operator: Operator): boolean {
  if (operator.kind === 'source') {
    if (operator.scan.lowCardinalityColumns.includes(column.name)) return true;
    const computed = operator.scan.computed.get(column);
    return computed ? hasLowCardinality(computed, operator) : isGeneratedFromFew(column, operator);
  }
  return (
    inputValuesOf(operator, column).some(
      (step) =>
        operator.kind === 'calc' &&
        operator.conditions.some((condition) => listsValuesOf(step.value, condition)),
    ) || inputHasLowCardinality(column, operator)
  );
}

function inputHasLowCardinality(column: Column, operator: Operator): boolean {
  const steps = definitionsOf(operator, column);
  return steps.length > 0 && steps.every((step) => hasLowCardinality(step.value, step.operator));
}

/** Whether `condition` limits `value` to a list of literals, as in `x = 1` or `x IN (1, 2)`. */
function listsValuesOf(value: Scalar, condition: Scalar): boolean {
  const [first, ...others] = operandsOf(condition, '=', 'IN') ?? [];
  return (
    first !== undefined &&
    digestOf(first) === digestOf(value) &&
    others.every((other) => other.kind === 'literal')
  );
}

function isGeneratedFromFew({ name, type }: Column, { facts, options }: Source): boolean {
  const option = (key: string): string | undefined => literalOption(options, `fields.${name}.${key}`);
  if (facts?.connector === 'faker') return isFakedFromFew(option('expression') ?? '');
  if (facts?.connector !== 'datagen') return false;
  // A generated string is made of hexadecimal digits.
  const count = isInteger(type)
    ? Number(option('max')) - Number(option('min'))
    : 16 ** Number(option('length'));
  return count <= MAX_GENERATED_VALUES;
}

/** Whether a faker expression picks from a list of options, a regex of plain alternatives, or a small range. */
function isFakedFromFew(template: string): boolean {
  // Fixed text around the expression adds no values.
  const expression = template.replace(/^[^#]+|(?<=\})[^#{}']+$/g, '');
  const count = numberBetweenCount(expression);
  if (count !== undefined) return count <= MAX_GENERATED_VALUES;
  return /^#\{(Options\.option\b[^}]*|regexify\s+'\(?[^[\]()*+{\\]*\)?(\{1\})?'\s*)\}$/i.test(expression);
}

/** Whether the configuration lists the column `name` of a table with no DDL, or a filter limits it to some literals. */
function isUnknownColumnListed(name: string | undefined, rest: Column, operator: Operator): boolean {
  if (operator.kind === 'source') return operator.scan.lowCardinalityColumns.includes(name ?? '');
  const steps = inputValuesOf(operator, rest);
  const isListed = ({ value, operator: below }: ValueAt): boolean => {
    const column = columnOf(value);
    if (!column) return false;
    const unknown = unknownColumn(name ?? '', [value], value.node);
    const conditions = operator.kind === 'calc' ? operator.conditions : [];
    return (
      conditions.some((condition) => listsValuesOf(unknown, condition)) ||
      isUnknownColumnListed(name, column, below)
    );
  };
  return steps.length > 0 && steps.every(isListed);
}
