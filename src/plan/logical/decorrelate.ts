import type { Span } from '../../source/span.js';
import { makeCall, opaquePredicate } from '../scalar/build.js';
import { constantNumber } from '../scalar/intervals.js';
import {
  columnsOf,
  columnsOfAll,
  findCall,
  scalarName,
  operandsOf,
  readsAny,
  readsOnly,
  reference,
  substitute,
  type Column,
  type Scalar,
} from '../scalar/scalar.js';
import {
  aggregate,
  columnSet,
  computed,
  distinct,
  filter,
  inputsOf,
  logicalJoin,
  passThrough,
  project,
  unnamedInput,
} from './build.js';
import { isOpaque } from './opaque-predicates.js';
import type { LogicalAggregate, Computed, JoinOrigin, Rel, LogicalSort } from './rel.js';

/** A subquery that no longer reads outer columns, and the conditions on which to join it. */
export interface Decorrelated {
  readonly rel: Rel;
  readonly conditions: readonly Scalar[];
  /**
   * Whether the correlation is under an OR, in an ON, or a non-equality below a grouping. Flink then does not use a
   * semi join.
   */
  readonly preventsSemiJoin: boolean;
}

const freeColumnSets = new WeakMap<Rel, ReadonlySet<Column>>();

/** The columns that the conditions in `rel` read from outside it. */
function freeColumns(rel: Rel): ReadonlySet<Column> {
  let free = freeColumnSets.get(rel);
  if (!free) {
    const inputs = inputsOf(rel);
    const read = 'conditions' in rel ? [...columnsOfAll(rel.conditions)] : [];
    const own = read.filter((column) => !inputs.some((input) => columnSet(input).has(column)));
    free = new Set([...own, ...inputs.flatMap((input) => [...freeColumns(input)])]);
    freeColumnSets.set(rel, free);
  }
  return free;
}

/** Pulls the conditions that read `outer`, the columns of `outerRel`, up out of a subquery. */
export function decorrelate(
  subquery: Rel,
  outer: ReadonlySet<Column>,
  outerRel: Rel,
  node: Span,
  origin: JoinOrigin,
): Decorrelated {
  let preventsSemiJoin = false;
  const isCorrelated = (condition: Scalar): boolean => readsAny(condition, outer);
  const isPlain = (condition: Scalar): boolean => !isCorrelated(condition);

  /** The two sides of `inner = outer`. */
  const equated = (condition: Scalar): readonly [Scalar, Scalar] | undefined => {
    const [a, b] = operandsOf(condition, '=') ?? [];
    if (!a || !b) return undefined;
    if (isPlain(a) && readsOnly(b, outer)) return [a, b];
    return isPlain(b) && readsOnly(a, outer) ? [b, a] : undefined;
  };

  /**
   * Calcite's value generator: joins the distinct outer values to the rows, so that only equalities remain correlated.
   */
  const addValueGenerator = ({ rel, conditions }: Pulled): Pulled => {
    preventsSemiJoin = true;
    const needed = [...columnsOfAll(conditions)].filter((column) => outer.has(column));
    const copies = needed.map((column) => computed(column.name, reference(column, node)));
    const byOriginal = new Map(
      needed.map((column, i) => [column, reference(copies[i]?.column ?? column, node)]),
    );
    const joined = logicalJoin({
      type: 'inner',
      left: rel,
      right: distinct(project(outerRel, copies, node), 'subquery', node),
      conditions: conditions.map((condition) => substitute(condition, byOriginal)),
      node,
      origin,
      block: undefined,
      sides: [unnamedInput('the subquery'), unnamedInput('the values of the outer query')],
    });
    return {
      rel: joined,
      conditions: copies.map(({ column, value }) => makeCall('=', [reference(column, node), value], node)),
    };
  };

  /** Turns the correlated conditions into grouping keys, so that they can be pulled above an aggregate or a sort. */
  const asGroupingKeys = (pulled: Pulled): Pulled & { keys: Computed[] } => {
    const opaque = pulled.conditions.filter(isOpaque);
    const known = pulled.conditions.filter((condition) => !opaque.includes(condition));
    const { rel, conditions } = known.every(equated)
      ? { rel: pulled.rel, conditions: known }
      : addValueGenerator({ rel: pulled.rel, conditions: known });
    const pairs = conditions.flatMap((condition) => {
      const [inner, outerValue] = equated(condition) ?? [];
      return inner && outerValue
        ? [{ key: computed(scalarName(inner), inner), outerValue, node: condition.node }]
        : [];
    });
    const equalities = pairs.map(({ key, outerValue, node: at }) =>
      makeCall('=', [outerValue, reference(key.column, key.value.node)], at),
    );
    return { rel, keys: pairs.map((pair) => pair.key), conditions: [...equalities, ...opaque] };
  };

  const pullThroughAggregate = (rel: LogicalAggregate): Pulled => {
    const { rel: input, keys, conditions } = asGroupingKeys(pull(rel.input));
    return { rel: aggregate({ ...rel, input, keys: [...rel.keys, ...keys] }), conditions };
  };

  /** A LIMIT for each outer row is a Top-N. */
  const pullThroughSort = (rel: LogicalSort): Pulled => {
    const { rel: pulled, keys, conditions } = asGroupingKeys(pull(rel.input));
    const input = project(pulled, [...pulled.columns.map(passThrough), ...keys], rel.node);
    const window = {
      node: rel.node,
      partitionBy: keys.map((key) => reference(key.column)),
      orderBy: rel.orderBy,
      frame: 'unbounded',
      preceding: undefined,
    } as const;
    const rank = { first: 1, last: constantNumber(rel.limit) };
    return {
      rel: { kind: 'over', input, window, calls: [], rank, columns: input.columns, node: rel.node },
      conditions,
    };
  };

  function pull(rel: Rel): Pulled {
    if (![...freeColumns(rel)].some((column) => outer.has(column))) return { rel, conditions: [] };
    switch (rel.kind) {
      case 'filter': {
        const below = pull(rel.input);
        preventsSemiJoin ||= rel.conditions.some((condition) =>
          findCall(condition, (part) => part.op === 'OR' && isCorrelated(part)),
        );
        return {
          rel: filter(below.rel, rel.conditions.filter(isPlain)),
          conditions: [...below.conditions, ...rel.conditions.filter(isCorrelated)],
        };
      }
      case 'project': {
        const { rel: input, conditions } = pull(rel.input);
        const needed = new Set(conditions.flatMap((condition) => [...columnsOf(condition)]));
        const added = input.columns.filter((column) => needed.has(column) && !columnSet(rel).has(column));
        return { rel: project(input, [...rel.items, ...added.map(passThrough)], rel.node), conditions };
      }
      case 'join': {
        const [left, right] = [pull(rel.left), pull(rel.right)];
        preventsSemiJoin ||= rel.origin.kind === 'from' && rel.conditions.some(isCorrelated);
        const conditions = [...left.conditions, ...right.conditions, ...rel.conditions.filter(isCorrelated)];
        return {
          rel: logicalJoin({
            ...rel,
            left: left.rel,
            right: right.rel,
            conditions: rel.conditions.filter(isPlain),
          }),
          conditions,
        };
      }
      case 'aggregate':
        return pullThroughAggregate(rel);
      case 'sort':
        return pullThroughSort(rel);
      case 'over':
      case 'correlate': {
        const { rel: input, conditions } = pull(rel.input);
        return {
          rel: { ...rel, input, columns: [...new Set([...rel.columns, ...input.columns])] },
          conditions,
        };
      }
      case 'scan':
      case 'values':
      case 'union':
      case 'windowing':
      case 'match':
      case 'table-function':
        // flint does not pull a correlation through these, so the join condition is unknown.
        return { rel, conditions: [opaquePredicate([...outer, ...rel.columns], node)] };
    }
  }

  return outer.size === 0
    ? { rel: subquery, conditions: [], preventsSemiJoin }
    : { ...pull(subquery), preventsSemiJoin };
}

type Pulled = Omit<Decorrelated, 'preventsSemiJoin'>;
