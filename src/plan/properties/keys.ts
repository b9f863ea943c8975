import type { Target } from '../../catalog/version.js';
import type { Computed } from '../logical/rel.js';
import { inputOf, unhandledKind, type Operator, type PhysicalNode } from '../operator.js';
import { columnOf, operandsOf, type Column, type Scalar } from '../scalar/scalar.js';
import { isInteger, isKnownType, isNumber, isString, widerOf, type SqlType } from '../scalar/types.js';

import { immutableColumns } from './immutable-columns.js';
import { windowRoleOf } from './window.js';

export type Key = ReadonlySet<Column>;

export interface Keys {
  readonly keys: readonly Key[];
  /** False if there may be more keys that flint cannot determine. */
  readonly complete: boolean;
}

/**
 * A unique key identifies a row. An upsert key also guarantees that the changes of a row stay in order, so it is lost
 * in a shuffle on other columns.
 */
type KeyKind = 'uniqueKeys' | 'upsertKeys';

const NONE: Keys = { keys: [], complete: true };
const UNKNOWN: Keys = { keys: [], complete: false };
/** Each join multiplies the number of keys, so only the shortest ones are kept. */
const MAX_KEYS = 64;

export const isSubset = (part: Iterable<Column>, whole: Key): boolean =>
  [...part].every((column) => whole.has(column));

/** Whether these columns contain one of the keys. */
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

/** The keys of `input` that remain after a shuffle on the columns `by`. */
function keysAfterShuffle(
  input: Operator,
  by: readonly (Column | undefined)[],
  keyKind: KeyKind,
  target: Target,
): Keys {
  const { keys, complete } = input[keyKind];
  if (keyKind === 'uniqueKeys') return input[keyKind];
  const keepsOrder = (key: Key): boolean =>
    by.every((column) => column && (key.has(column) || immutableColumns(input, target).has(column)));
  return { keys: keys.filter(keepsOrder), complete };
}

export function keysOf(operator: PhysicalNode, keyKind: KeyKind, target: Target): Keys {
  switch (operator.kind) {
    case 'regular-join':
    case 'interval-join':
    case 'window-join':
    case 'temporal-join':
    case 'lookup-join':
    case 'delta-join':
    case 'multi-join':
      return joinKeys(operator, keyKind, target);
    case 'source': {
      const { primaryKey, table } = operator.scan;
      // Flink does not derive unique keys through a watermark assigner.
      if (keyKind === 'uniqueKeys' && table?.watermark) return NONE;
      return primaryKey ? { keys: [new Set(primaryKey)], complete: true } : table?.complete ? NONE : UNKNOWN;
    }
    case 'calc':
      return keysAfterProjection(
        inputOf(operator)[keyKind],
        keyKind === 'upsertKeys' ? operator.items : operator.items.filter(isUncast),
        target,
      );
    case 'group-aggregate':
    case 'window-aggregate': {
      const varying = operator.groupKeys.filter((key) => key.value.kind !== 'literal');
      const keys = (varying.length > 0 ? varying : operator.groupKeys).map((key) => key.column);
      // Grouping sets add a hidden column to the key, which nothing can select.
      if (operator.groupingSets) return NONE;
      if (operator.kind === 'group-aggregate') return { keys: [new Set(keys)], complete: !operator.assumed };
      if (!operator.groupWindow)
        return keyKind === 'uniqueKeys'
          ? { keys: [new Set(keys)], complete: true }
          : operator.assumed
            ? UNKNOWN
            : NONE;
      const bounds = operator.calls.filter(({ value }) => /^(TUMBLE|HOP|SESSION)_/.test(value.op));
      return { keys: bounds.map(({ column }) => new Set([...keys, column])), complete: true };
    }
    case 'deduplicate':
    case 'top-n':
    case 'window-deduplicate':
    case 'window-top-n':
      return rankKeys(operator, keyKind, target);
    case 'over-aggregate':
      return keysAfterShuffle(inputOf(operator), operator.over.partitionBy.map(columnOf), keyKind, target);
    case 'sort':
    case 'limit':
    case 'changelog-normalize':
    case 'sink-materializer':
      return inputOf(operator)[keyKind];
    case 'table-function':
      return UNKNOWN;
    case 'values':
    case 'union':
    case 'correlate':
    case 'window-table-function':
    case 'match-recognize':
    case 'sink':
      return NONE;
    default:
      return unhandledKind(operator);
  }
}

function rankKeys(
  rank: Extract<PhysicalNode, { rankColumn: unknown }>,
  keyKind: KeyKind,
  target: Target,
): Keys {
  const windowed = rank.kind.startsWith('window');
  const partition = rank.partitionBy
    .filter((key) => !windowed || !windowRoleOf(key, inputOf(rank)))
    .map(columnOf);
  const by = rank.function === 'LIMIT' ? rank.orderBy.map((key) => columnOf(key.value)) : partition;
  const inherited = keysAfterShuffle(inputOf(rank), by, keyKind, target);
  // The optimizer rules that use unique keys run before Flink recognizes a Top-N.
  if (rank.function !== 'ROW_NUMBER' || keyKind === 'uniqueKeys') return inherited;
  const known = partition.filter((column) => column !== undefined);
  if (known.length < partition.length)
    return rank.partitionBy.every(({ type }) => isKnownType(type)) ? NONE : UNKNOWN;
  if (rank.limit === 1 && rank.kind !== 'window-deduplicate')
    return { keys: [new Set(known)], complete: true };
  return rank.rankColumn
    ? shortestKeys([new Set([...known, rank.rankColumn]), ...inherited.keys], inherited.complete)
    : inherited;
}

/** The column that `value` passes on as a key. Undefined if different rows may get the same value. */
function keyColumnOf(value: Scalar, target: Target): Column | undefined {
  const operand = operandsOf(value, 'CAST')?.[0];
  if (!operand) return columnOf(value);
  return keepsKey(operand.type, value.type, target) ? keyColumnOf(operand, target) : undefined;
}

/** Up to 2.2, a cast preserves a key if it is a valid implicit cast. From 2.3 on, it must be injective. */
function keepsKey(from: SqlType, to: SqlType, target: Target): boolean {
  const widens = from.name === to.name || widerOf(from, to) === to || (isString(from) && isString(to));
  if (!target.since('2.3')) return widens;
  if (isString(to) && !isString(from))
    return isNumber(from) || ['BOOLEAN', 'DATE', 'TIME', 'TIMESTAMP', 'TIMESTAMP_LTZ'].includes(from.name);
  return widens && (!isNumber(from) || isInteger(to) || from.name === to.name);
}

/** Flink does not derive unique keys through any cast. */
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

function joinKeys(
  join: Extract<PhysicalNode, { residual: unknown }>,
  keyKind: KeyKind,
  target: Target,
): Keys {
  const [leftInput, rightInput] = [inputOf(join, 0)[keyKind], inputOf(join, 1)[keyKind]];
  const [leftColumns, rightColumns] = [join.keys.map((key) => key.left), join.keys.map((key) => key.right)];
  const isLookup = join.kind === 'lookup-join';
  const left = isLookup ? leftInput : keysAfterShuffle(inputOf(join, 0), leftColumns, keyKind, target);
  if (join.joinType === 'semi' || join.joinType === 'anti') return left;
  const shuffledRight = isLookup
    ? rightInput
    : keysAfterShuffle(inputOf(join, 1), rightColumns, keyKind, target);
  const leftIsUnique = isUniqueOn(left, new Set(leftColumns));
  const rightIsUnique = isUniqueOn(shuffledRight, new Set(rightColumns));
  const right = isLookup && !rightIsUnique ? NONE : shuffledRight;
  const keys = [
    ...(rightIsUnique && ['inner', 'left'].includes(join.joinType) ? left.keys : []),
    ...(leftIsUnique && ['inner', 'right'].includes(join.joinType) ? right.keys : []),
    ...left.keys.flatMap((a) => right.keys.map((b) => new Set([...a, ...b]))),
  ];
  return shortestKeys(keys, leftInput.complete && rightInput.complete && !join.assumed);
}
