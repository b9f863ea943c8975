import { isBooleanLiteral } from '../scalar/build.js';
import { COMPARISONS } from '../scalar/functions.js';
import { rejectsNulls } from '../scalar/nulls.js';
import {
  columnOf,
  columnsOf,
  distinctScalars,
  operandsOf,
  readsAny,
  readsOnly,
  reference,
  substitute,
  type Column,
  type Scalar,
} from '../scalar/scalar.js';
import { withSearches } from '../scalar/search.js';
import { conjunctsOf } from '../scalar/simplify.js';
import { columnSet, filter, logicalJoin } from './build.js';
import { comparesNullColumn, constantsOf, constantEqualities } from './constants.js';
import { isOpaque, mapOpaquePredicates, withOpaquePredicates } from './opaque-predicates.js';
import { isEventTime } from './event-time.js';
import { emptyValues, isEmptyValues, type Push } from './push-filters.js';
import type { LogicalJoin, JoinType, Rel } from './rel.js';

/**
 * The join types that allow a condition on one input to be pushed into that input, by where the condition comes from.
 */
const PUSHABLE_JOIN_TYPES: Readonly<
  Record<'fromAbove' | 'fromWithin', Record<'left' | 'right', readonly JoinType[]>>
> = {
  fromAbove: { left: ['inner', 'left', 'semi', 'anti'], right: ['inner', 'right'] },
  fromWithin: { left: ['inner', 'right', 'semi'], right: ['inner', 'left', 'semi'] },
};

interface ClassifiedConditions {
  readonly above: Scalar[];
  readonly within: Scalar[];
  readonly left: Scalar[];
  readonly right: Scalar[];
}

export function pushIntoJoin(rel: LogicalJoin, given: readonly Scalar[], push: Push): Rel {
  const columns = { left: columnSet(rel.left), right: columnSet(rel.right) };
  const own = withOpaquePredicates(rel.conditions, rel.left.columns.concat(rel.right.columns));
  // Flink moves nothing into or out of an event-time temporal join.
  const isEventTimeTemporal = isEventTime(rel.left, columnOf(rel.asOf));
  const opaque = [...given, ...own].filter(isOpaque);
  const fromAbove = given.filter((condition) => !isOpaque(condition));
  const fromWithin = own.filter((condition) => !isOpaque(condition));
  const type = isEventTimeTemporal ? rel.type : simplifiedType(rel, withSearches(fromAbove));
  const classified: ClassifiedConditions = { above: [], within: [], left: [], right: [] };

  const sideFor = (condition: Scalar, from: keyof typeof PUSHABLE_JOIN_TYPES): 'left' | 'right' | undefined =>
    (['left', 'right'] as const).find(
      // The right side of FOR SYSTEM_TIME AS OF has to stay as it is.
      (side) =>
        PUSHABLE_JOIN_TYPES[from][side].includes(type) &&
        readsOnly(condition, columns[side]) &&
        !isEventTimeTemporal &&
        !(rel.asOf && side === 'right'),
    );
  for (const condition of fromAbove)
    classified[
      sideFor(condition, 'fromAbove') ?? (type === 'inner' && !isEventTimeTemporal ? 'within' : 'above')
    ].push(condition);
  for (const condition of fromWithin)
    classified[sideFor(condition, 'fromWithin') ?? 'within'].push(condition);
  if (!rel.asOf) inferTransitivePredicates(classified, type, fromAbove, rel);
  for (const side of ['left', 'right'] as const) {
    classified[side].push(
      ...mapOpaquePredicates(opaque, (column) => (columns[side].has(column) ? [column] : [])),
    );
  }

  const [left, right] = [push(rel.left, classified.left), push(rel.right, classified.right)];
  const { conditions, pinned } = rel.asOf
    ? { conditions: classified.within, pinned: [] }
    : withConstants(classified, left, right);
  const needs = { left: !['right', 'full'].includes(type), right: ['inner', 'right', 'semi'].includes(type) };
  const never =
    (['inner', 'semi'].includes(type) &&
      conditions.some((condition) => isBooleanLiteral(condition, false))) ||
    (type === 'inner' && !rel.asOf && comparesNullColumn([...fromAbove, ...fromWithin]));
  if (never || (needs.left && isEmptyValues(left)) || (needs.right && isEmptyValues(right)))
    return emptyValues(rel);
  const spanning = opaque.filter(
    (predicate) => readsAny(predicate, columns.left) && readsAny(predicate, columns.right),
  );
  return filter(
    logicalJoin({
      ...rel,
      type,
      left,
      right,
      conditions: distinctScalars([...conditions, ...spanning]),
      pinned,
    }),
    classified.above,
  );
}

/** If a filter rejects NULLs from a null-generating side, that side is no longer null-generating. */
function simplifiedType({ type, left, right }: LogicalJoin, conditions: readonly Scalar[]): JoinType {
  if (!['left', 'right', 'full'].includes(type)) return type;
  const rejectsNullsFrom = (side: Rel): boolean =>
    conditions.some((condition) => rejectsNulls(condition, (column) => columnSet(side).has(column)));
  const generatesNullsOnLeft = type !== 'left' && !rejectsNullsFrom(left);
  const generatesNullsOnRight = type !== 'right' && !rejectsNullsFrom(right);
  return generatesNullsOnLeft
    ? generatesNullsOnRight
      ? 'full'
      : 'right'
    : generatesNullsOnRight
      ? 'left'
      : 'inner';
}

/** A condition on the key of one input holds for the other input's key too. */
function inferTransitivePredicates(
  classified: ClassifiedConditions,
  type: JoinType,
  fromAbove: readonly Scalar[],
  rel: LogicalJoin,
): void {
  if (!['inner', 'left', 'right'].includes(type) || classified.left.length + classified.right.length === 0)
    return;
  const toRight = new Map<Column, Scalar>();
  const toLeft = new Map<Column, Scalar>();
  for (const condition of classified.within) {
    const pair = (operandsOf(condition, '=') ?? []).map(columnOf);
    const left = pair.find((column) => column && columnSet(rel.left).has(column));
    const right = pair.find((column) => column && columnSet(rel.right).has(column));
    if (!left || !right) continue;
    toRight.set(left, reference(right));
    toLeft.set(right, reference(left));
  }
  const comparesWithLiteral = (condition: Scalar): boolean =>
    condition.kind === 'call' &&
    COMPARISONS.has(condition.op) &&
    condition.operands.some((operand) => operand.kind === 'literal');
  const copies = (conditions: readonly Scalar[], mapping: ReadonlyMap<Column, Scalar>): Scalar[] =>
    conditions
      .filter(
        (condition) => type === 'inner' || (fromAbove.includes(condition) && comparesWithLiteral(condition)),
      )
      .filter((condition) => [...columnsOf(condition)].every((column) => mapping.has(column)))
      .map((condition) => substitute(condition, mapping));
  const [forRight, forLeft] = [copies(classified.left, toRight), copies(classified.right, toLeft)];
  classified.left.push(...forLeft);
  classified.right.push(...forRight);
}

function withConstants(
  classified: ClassifiedConditions,
  left: Rel,
  right: Rel,
): { conditions: Scalar[]; pinned: Scalar[] } {
  const conditions = classified.within;
  const pushed = [...classified.left, ...classified.right].flatMap(constantEqualities);
  const constants = new Map([...constantsOf(left), ...constantsOf(right), ...pushed]);
  const known = new Set(constants.keys());
  const pinned = conditions.filter((condition) =>
    operandsOf(condition, '=', '<=>')?.some((side) => side.kind === 'column' && known.has(side.column)),
  );
  return {
    conditions: conditions.flatMap((condition) =>
      readsAny(condition, known) ? conjunctsOf(substitute(condition, constants)) : [condition],
    ),
    pinned,
  };
}
