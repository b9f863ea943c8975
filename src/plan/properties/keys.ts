import type { Target } from '../../catalog/version.js';
import type { Computed } from '../logical/rel.js';
import { inputOf, isJoin, type Operator, type PhysicalNode } from '../operator.js';
import { columnOf, operandsOf, type Column, type Scalar } from '../scalar/scalar.js';
import { isInteger, isKnownType, isNumber, isString, widerOf, type SqlType } from '../scalar/types.js';

import { immutableColumns } from './immutable-columns.js';
import { windowRoleOf } from './window.js';

export type Key = ReadonlySet<Column>;

export interface Keys {
  readonly keys: readonly Key[];
  /** False where there may be more. */
  readonly complete: boolean;
}

/** A unique key tells rows apart. An upsert key also keeps each row's changes in order, which a shuffle on other columns undoes. */
type KeyKind = 'uniqueKeys' | 'upsertKeys';

const NONE: Keys = { keys: [], complete: true };
const UNKNOWN: Keys = { keys: [], complete: false };
/** Each join multiplies the keys of its inputs. The shortest are the ones that matter. */
const MAX_KEYS = 64;

export const isSubset = (part: Iterable<Column>, whole: Key): boolean =>
  [...part].every((column) => whole.has(column));

/** Whether no two rows agree on all of these columns. */
export const isUniqueOn = ({ keys }: Keys, columns: Key): boolean =>
  keys.some((key) => isSubset(key, columns));

function shortestKeys(keys: readonly Key[], complete: boolean): Keys {
  if (keys.length <= 1) return { keys, complete };
  const byDigest = new Map(
    keys.map((key) => [
      Array.from(key, (column) => column.id)
        .sort()
        .join(),
      key,
    ]),
  );
  const shortest = [...byDigest.values()].sort((a, b) => a.size - b.size);
  return { keys: shortest.slice(0, MAX_KEYS), complete: complete && shortest.length <= MAX_KEYS };
}

/** What is left of an input's keys after a shuffle on these columns. */
function keysAfterShuffle(
  input: Operator,
  by: readonly (Column | undefined)[],
  which: KeyKind,
  target: Target,
): Keys {
  const { keys, complete } = input[which];
  if (which === 'uniqueKeys') return input[which];
  const keepsOrder = (key: Key): boolean =>
    by.every((column) => column && (key.has(column) || immutableColumns(input, target).has(column)));
  return { keys: keys.filter(keepsOrder), complete };
}

export function keysOf(shape: PhysicalNode, which: KeyKind, target: Target): Keys {
  if (isJoin(shape)) return joinKeys(shape, which, target);
  switch (shape.kind) {
    case 'source': {
      const { primaryKey, table } = shape.scan;
      // Flink loses sight of uniqueness above a watermark.
      if (which === 'uniqueKeys' && table?.watermark) return NONE;
      return primaryKey ? { keys: [new Set(primaryKey)], complete: true } : table?.complete ? NONE : UNKNOWN;
    }
    case 'calc':
      return keysAfterProjection(
        inputOf(shape)[which],
        which === 'upsertKeys' ? shape.items : shape.items.filter(isUncast),
        target,
      );
    case 'group-aggregate':
    case 'window-aggregate': {
      const varying = shape.groupKeys.filter((key) => key.value.kind !== 'literal');
      const keys = (varying.length > 0 ? varying : shape.groupKeys).map((key) => key.column);
      // Grouping sets add a hidden column to the key, which nothing can select.
      if (shape.groupingSets) return NONE;
      if (shape.kind === 'group-aggregate') return { keys: [new Set(keys)], complete: !shape.assumed };
      if (!shape.groupWindow)
        return which === 'uniqueKeys'
          ? { keys: [new Set(keys)], complete: true }
          : shape.assumed
            ? UNKNOWN
            : NONE;
      const bounds = shape.calls.filter(({ value }) => /^(TUMBLE|HOP|SESSION)_/.test(value.op));
      return { keys: bounds.map(({ column }) => new Set([...keys, column])), complete: true };
    }
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
      return rankKeys(shape, which, target);
    case 'over-aggregate':
      return keysAfterShuffle(inputOf(shape), shape.over.partitionBy.map(columnOf), which, target);
    case 'sort':
    case 'limit':
    case 'changelog-normalize':
    case 'sink-materializer':
      return inputOf(shape)[which];
    case 'table-function':
      return UNKNOWN;
    default:
      return NONE;
  }
}

function rankKeys(
  rank: Extract<PhysicalNode, { rankColumn: unknown }>,
  which: KeyKind,
  target: Target,
): Keys {
  const windowed = rank.kind.startsWith('window');
  const partition = rank.partitionBy
    .filter((key) => !windowed || !windowRoleOf(key, inputOf(rank)))
    .map(columnOf);
  const by = rank.function === 'LIMIT' ? rank.orderBy.map((key) => columnOf(key.value)) : partition;
  const inherited = keysAfterShuffle(inputOf(rank), by, which, target);
  // The rewrites that ask for unique keys run before a Top-N is recognized.
  if (rank.function !== 'ROW_NUMBER' || which === 'uniqueKeys') return inherited;
  const known = partition.filter((column) => column !== undefined);
  if (known.length < partition.length)
    return rank.partitionBy.every(({ type }) => isKnownType(type)) ? NONE : UNKNOWN;
  if (rank.limit === 1 && rank.kind !== 'window-deduplicate')
    return { keys: [new Set(known)], complete: true };
  return rank.rankColumn
    ? shortestKeys([new Set([...known, rank.rankColumn]), ...inherited.keys], inherited.complete)
    : inherited;
}

/** The column that a value stands for as a key; undefined where it may lose what tells rows apart. */
function keyColumnOf(value: Scalar, target: Target): Column | undefined {
  const operand = operandsOf(value, 'CAST')?.[0];
  if (!operand) return columnOf(value);
  return keepsKey(operand.type, value.type, target) ? keyColumnOf(operand, target) : undefined;
}

/** Up to 2.2 a cast keeps a key if it is an implicit one; from 2.3, if no two values come out the same. */
function keepsKey(from: SqlType, to: SqlType, target: Target): boolean {
  const widens = from.name === to.name || widerOf(from, to) === to || (isString(from) && isString(to));
  if (!target.since('2.3')) return widens;
  if (isString(to) && !isString(from))
    return isNumber(from) || ['BOOLEAN', 'DATE', 'TIME', 'TIMESTAMP', 'TIMESTAMP_LTZ'].includes(from.name);
  return widens && (!isNumber(from) || isInteger(to) || from.name === to.name);
}

/** Flink's test for uniqueness sees through no cast. */
const isUncast = ({ value }: Computed): boolean => value.kind === 'column';

function keysAfterProjection({ keys, complete }: Keys, items: readonly Computed[], target: Target): Keys {
  if (keys.length === 0) return complete ? NONE : UNKNOWN;
  const copies = new Map<Column | undefined, Column[]>();
  for (const { column, value } of items) {
    const original = keyColumnOf(value, target);
    if (original) copies.set(original, [...(copies.get(original) ?? []), column]);
  }
  const variants = keys.flatMap((key) =>
    [...key].reduce<Column[][]>(
      (partials, column) =>
        partials
          .flatMap((partial) => (copies.get(column) ?? []).map((copy) => [...partial, copy]))
          .slice(0, MAX_KEYS),
      [[]],
    ),
  );
  const unknownCast = items.some(({ value }) =>
    operandsOf(value, 'CAST')?.some(({ type }) => !isKnownType(type)),
  );
  return shortestKeys(
    variants.map((variant) => new Set(variant)),
    complete && !unknownCast,
  );
}

function joinKeys(join: Extract<PhysicalNode, { residual: unknown }>, which: KeyKind, target: Target): Keys {
  const [leftInput, rightInput] = [inputOf(join, 0)[which], inputOf(join, 1)[which]];
  const [leftColumns, rightColumns] = [join.keys.map((key) => key.left), join.keys.map((key) => key.right)];
  const isLookup = join.kind === 'lookup-join';
  const left = isLookup ? leftInput : keysAfterShuffle(inputOf(join, 0), leftColumns, which, target);
  if (join.joinType === 'semi' || join.joinType === 'anti') return left;
  const reached = isLookup ? rightInput : keysAfterShuffle(inputOf(join, 1), rightColumns, which, target);
  const leftIsUnique = isUniqueOn(left, new Set(leftColumns));
  const rightIsUnique = isUniqueOn(reached, new Set(rightColumns));
  const right = isLookup && !rightIsUnique ? NONE : reached;
  const keys = [
    ...(rightIsUnique && ['inner', 'left'].includes(join.joinType) ? left.keys : []),
    ...(leftIsUnique && ['inner', 'right'].includes(join.joinType) ? right.keys : []),
    ...left.keys.flatMap((a) => right.keys.map((b) => new Set([...a, ...b]))),
  ];
  return shortestKeys(keys, leftInput.complete && rightInput.complete && !join.assumed);
}
