// The direction in which an update can change each column. Flink calls this the modified monotonicity.
import { memo } from '../../../util/memo.js';
import {
  inputOf,
  unhandledKind,
  type Aggregate,
  type Calc,
  type Join,
  type Operator,
  type Rank,
} from '../../operator.js';
import {
  columnOf,
  columnsOfAll,
  operandsOf,
  type CallScalar,
  type Column,
  type Scalar,
} from '../../scalar/scalar.js';
import { isSubset } from '../keys.js';
import { isTimeAttribute, timeStatusOf } from '../time-attributes.js';
import { argumentRange } from '../value-range.js';
import { isUpdating } from './change-kinds.js';

type Direction = 'increasing' | 'decreasing' | 'any';

/** Lists only the columns that can change. Undefined if rows may be deleted, or if Flink derives nothing. */
type Monotonicity = ReadonlyMap<Column, Direction> | undefined;

const CONSTANT: Monotonicity = new Map();
const cache = new WeakMap<Operator, { readonly value: Monotonicity }>();

/**
 * Whether an update can only move a row towards the top of a Top-N, as when it is ordered by a COUNT. Flink then uses
 * its UpdateFastStrategy, which needs no UPDATE_BEFORE rows and keeps only the top rows.
 */
export function allowsUpdateFast(rank: Operator): boolean {
  if (rank.kind !== 'top-n' || rank.orderBy.length === 0) return false;
  const input = inputOf(rank);
  if (!isUpdating(input)) return false;
  const partition = columnsOfAll(rank.partitionBy);
  const hasKey =
    input.upsertKeys.keys.some((key) => isSubset(partition, key)) ||
    (rank.function === 'LIMIT' && projectsGroupingSets(input));
  const changing = hasKey && monotonicityOf(input);
  if (!changing) return false;
  return rank.orderBy.every(({ value, descending }) => {
    const direction = directionOf(value, changing);
    return !direction || direction === (descending ? 'increasing' : 'decreasing');
  });
}

/** Flink sorts before it projects, so the hidden key column of grouping sets is still there. */
function projectsGroupingSets(operator: Operator): boolean {
  if (operator.kind !== 'calc') return operator.kind === 'group-aggregate' && operator.groupingSets;
  const isPlain =
    operator.conditions.length === 0 && operator.items.every(({ value }) => value.kind === 'column');
  return isPlain && projectsGroupingSets(inputOf(operator));
}

/** Whether a Top-N keeps its whole input, so that it can replace a row that is retracted. */
export function keepsEveryRow(rank: Rank): boolean {
  const input = inputOf(rank);
  return isUpdating(input) && (input.changelog?.includes('UB') !== false || !allowsUpdateFast(rank));
}

/** Whether updates only move the argument of a MIN or MAX towards its result. It then needs no retractions. */
export function movesTowardsResult({ op, operands: [argument] }: CallScalar, input: Operator): boolean {
  const changing = monotonicityOf(input);
  if (!changing || !argument || (op !== 'MIN' && op !== 'MAX')) return false;
  return (
    changing.size === 0 || directionOf(argument, changing) === (op === 'MAX' ? 'increasing' : 'decreasing')
  );
}

/** Whether Flink knows that no update changes a column. */
export const hasConstantColumns = (operator: Operator): boolean => monotonicityOf(operator)?.size === 0;

function monotonicityOf(operator: Operator): Monotonicity {
  return memo(cache, operator, () => ({ value: deriveMonotonicity(operator) })).value;
}

function deriveMonotonicity(operator: Operator): Monotonicity {
  switch (operator.kind) {
    case 'source':
      return isUpdating(operator) ? changingExcept(operator, []) : CONSTANT;
    case 'changelog-normalize':
      return changingExcept(operator, operator.upsertKeys.keys[0] ?? []);
    case 'calc':
      return afterCalc(operator);
    case 'group-aggregate':
      return afterAggregate(operator);
    case 'window-aggregate':
      return operator.groupWindow && !isUpdating(operator) && monotonicityOf(inputOf(operator))?.size === 0
        ? CONSTANT
        : undefined;
    case 'deduplicate':
    case 'top-n':
    case 'window-top-n':
      return afterRank(operator);
    case 'regular-join':
    case 'window-join':
    case 'temporal-join':
    case 'delta-join':
      return afterJoin(operator);
    case 'interval-join':
    case 'over-aggregate':
      return CONSTANT;
    case 'correlate':
    case 'lookup-join': {
      const below = monotonicityOf(inputOf(operator));
      return below?.size ? changingExcept(operator, []) : below;
    }
    case 'union':
      return afterUnion(operator);
    case 'values':
    case 'table-function':
    case 'window-table-function':
    case 'window-deduplicate':
    case 'multi-join':
    case 'sort':
    case 'limit':
    case 'match-recognize':
    case 'sink-materializer':
    case 'sink':
      return undefined;
    default:
      return unhandledKind(operator);
  }
}

function changingExcept({ columns }: Operator, constant: Iterable<Column>): Map<Column, Direction> {
  const changing = new Map<Column, Direction>(columns.map((column) => [column, 'any']));
  for (const column of constant) changing.delete(column);
  return changing;
}

function withoutOuterCasts(value: Scalar): Scalar {
  const operand = operandsOf(value, 'CAST')?.[0];
  return operand ? withoutOuterCasts(operand) : value;
}

/** Undefined means constant. If any column can change, Flink assumes that every expression can. */
function directionOf(value: Scalar, changing: NonNullable<Monotonicity>): Direction | undefined {
  if (changing.size === 0) return undefined;
  const column = columnOf(withoutOuterCasts(value));
  return column ? changing.get(column) : 'any';
}

function afterCalc(calc: Calc): Monotonicity {
  const below = monotonicityOf(inputOf(calc));
  if (!below?.size) return below;
  if (calc.conditions.some((condition) => mayStopMatching(condition, below))) return changingExcept(calc, []);
  const changing = new Map<Column, Direction>();
  for (const { column, value } of calc.items) {
    const direction = directionOf(value, below);
    if (direction) changing.set(column, direction);
  }
  return changing;
}

/** Whether an update can make a row fail a filter that it passed before. */
function mayStopMatching(condition: Scalar, changing: NonNullable<Monotonicity>): boolean {
  if (condition.kind !== 'call') return condition.kind === 'column' && changing.has(condition.column);
  const { op, operands } = condition;
  if (!['>', '>=', '<', '<='].includes(op))
    return (
      /^(AND|OR|NOT|IN|=|<>|IS_.*)$/.test(op) &&
      operands.some((each) => mayStopMatching(withoutOuterCasts(each), changing))
    );
  const column = operands
    .map((each) => columnOf(withoutOuterCasts(each)))
    .find((each) => each && changing.has(each));
  return column !== undefined && changing.get(column) !== (op.startsWith('>') ? 'increasing' : 'decreasing');
}

function afterAggregate(aggregate: Aggregate): Monotonicity {
  const input = inputOf(aggregate);
  const below = monotonicityOf(input);
  if (!below || aggregate.groupKeys.some(({ value }) => directionOf(value, below))) return undefined;
  if (aggregate.groupingSets && below.size > 0) return undefined;
  return new Map(
    aggregate.calls.map(({ column, value }) => {
      const own = directionOfCall(value, input);
      const [argument] = value.operands;
      const holds =
        below.size === 0 || value.op === 'COUNT' || (argument && directionOf(argument, below) === own);
      return [column, holds ? own : 'any'];
    }),
  );
}

function directionOfCall(call: CallScalar, input: Operator): Direction {
  if (call.op === 'COUNT' || call.op === 'MAX') return 'increasing';
  if (call.op === 'MIN') return 'decreasing';
  if (call.op !== 'SUM') return 'any';
  const [lower, upper] = argumentRange(call, input);
  if (lower >= 0) return 'increasing';
  // Flink looks at the upper bound only if there is no lower bound.
  return lower === -Infinity && upper <= 0 ? 'decreasing' : 'any';
}

function afterRank(rank: Rank): Monotonicity {
  const input = inputOf(rank);
  const below = monotonicityOf(input);
  const [order] = rank.orderBy;
  if (!below || !order || rank.function === 'LIMIT') return undefined;
  const partition = columnsOfAll(rank.partitionBy);
  const time = timeStatusOf(order.value, input);
  if (rank.kind === 'deduplicate') {
    if (below.size > 0) return undefined;
    return order.descending || time?.kind === 'rowtime' ? changingExcept(rank, partition) : CONSTANT;
  }
  if (rank.partitionBy.some((key) => directionOf(key, below))) return undefined;
  const changing = changingExcept(rank, rank.rankColumn ? [...partition, rank.rankColumn] : partition);
  const towardsTop = order.descending ? 'increasing' : 'decreasing';
  const direction = isTimeAttribute(time) ? 'increasing' : directionOf(order.value, below);
  const column = columnOf(order.value);
  if (column) changing.set(column, !direction || direction === towardsTop ? towardsTop : 'any');
  return changing;
}

function afterJoin(join: Join): Monotonicity {
  const [left, right] = join.inputs.map(monotonicityOf);
  if (!left || !right || join.joinType === 'anti') return undefined;
  const both = new Map([...left, ...right]);
  if (both.size > 0 && join.residual.length > 0) return undefined;
  if (join.keys.some((key) => both.has(key.left) || both.has(key.right))) return undefined;
  return join.joinType === 'semi' ? left : both;
}

function afterUnion(union: Operator): Monotonicity {
  const branches: (Direction | undefined)[][] = [];
  for (const input of union.inputs) {
    const changing = monotonicityOf(input);
    if (!changing) return undefined;
    branches.push(input.columns.map((column) => changing.get(column)));
  }
  const [first = []] = branches;
  if (branches.some((branch) => branch.join() !== first.join())) return changingExcept(union, []);
  return new Map(union.columns.flatMap((column, i) => (first[i] ? [[column, first[i]] as const] : [])));
}
