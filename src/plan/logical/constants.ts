import { memo } from '../../util/memo.js';
import { isBooleanLiteral } from '../scalar/build.js';
import { digestOf, operandsOf, substitute, type Column, type Scalar } from '../scalar/scalar.js';
import type { Computed, Rel } from './rel.js';

type Constants = ReadonlyMap<Column, Scalar>;

const NONE: Constants = new Map();
const cache = new WeakMap<Rel, Constants>();

/**
 * The columns that have the same literal in every row. Flink replaces them with the literal, which can remove a join
 * key.
 */
export function constantsOf(rel: Rel): Constants {
  return memo(cache, rel, () => deriveConstants(rel));
}

function deriveConstants(rel: Rel): Constants {
  switch (rel.kind) {
    case 'filter':
      return new Map([...constantsOf(rel.input), ...rel.conditions.flatMap(constantEqualities)]);
    case 'project':
      return mapConstants(rel.items, constantsOf(rel.input), (column) => column.type.nullable === false);
    case 'aggregate':
      return rel.groupingSets ? NONE : mapConstants(rel.keys, constantsOf(rel.input), () => true);
    case 'join': {
      const left = rel.type === 'right' || rel.type === 'full' ? NONE : constantsOf(rel.left);
      const right = rel.type === 'inner' || rel.type === 'right' ? constantsOf(rel.right) : NONE;
      return right.size === 0 ? left : new Map([...left, ...right]);
    }
    case 'scan':
    case 'values':
    case 'over':
    case 'union':
    case 'sort':
    case 'windowing':
    case 'correlate':
    case 'match':
    case 'table-function':
      return NONE;
  }
}

export function constantEqualities(condition: Scalar): (readonly [Column, Scalar])[] {
  const sides = operandsOf(condition, '=') ?? [];
  const column = sides.find((side) => side.kind === 'column');
  const value = sides.find(isConstant);
  return column && value ? [[column.column, value]] : [];
}

/** Whether the conditions contain FALSE, or require one column to equal two different literals. */
export function isContradiction(conditions: readonly Scalar[]): boolean {
  const equalities = conditions.flatMap(constantEqualities);
  const last = new Map(equalities);
  const differs = ([column, value]: readonly [Column, Scalar]): boolean =>
    digestOf(last.get(column) ?? value) !== digestOf(value);
  return conditions.some((condition) => isBooleanLiteral(condition, false)) || equalities.some(differs);
}

function isConstant(value: Scalar): boolean {
  return value.kind === 'literal' && value.value !== undefined && value.value !== null;
}

/**
 * Maps constants to output columns. A projection wraps a nullable constant in a cast, which Flink does not treat as
 * constant.
 */
function mapConstants(
  items: readonly Computed[],
  below: Constants,
  keeps: (column: Column) => boolean,
): Constants {
  const values = items.map(
    ({ column, value }) => [column, value.kind === 'column' ? substitute(value, below) : value] as const,
  );
  return new Map(values.filter(([column, value]) => isConstant(value) && keeps(column)));
}
