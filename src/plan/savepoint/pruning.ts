// flint's plan keeps only the columns that are used. Flink keeps more in some places, and they are part of its state.
import { memo } from '../../util/memo.js';
import { splitCondition } from '../joins/keys.js';
import { columnSet, computed, passThrough, project } from '../logical/build.js';
import type { Computed, LogicalJoin, LogicalOver, LogicalProject, LogicalSort, Rel } from '../logical/rel.js';
import type { Operator, Source } from '../operator.js';
import { OperatorBuilder } from '../physical/builder.js';
import type { StatementPlan } from '../plan.js';
import {
  columnOf,
  columnsOf,
  columnsOfAll,
  digestOf,
  isCall,
  operandsOf,
  reference,
  scalarName,
  type Column,
  type Scalar,
} from '../scalar/scalar.js';
import { isString, lengthOf } from '../scalar/types.js';
import { planStatement } from '../statement.js';
import {
  columnsKeptForRank,
  isPlain,
  rankSelectIn,
  withExpressionsBelowWindow,
  withPlainOperands,
} from './operators/window-columns.js';

/** The statement, with the columns that Flink keeps. */
export function withFlinkColumns(statement: StatementPlan): StatementPlan {
  const { sink } = statement.bound;
  const bound = {
    ...statement.bound,
    sink: (sink?.write && { ...sink, rel: withoutAvoidableCasts(sink.rel) }) || sink,
  };
  return { ...statement, ...planStatement(bound, new PruningBuilder(bound.target, bound.settings)) };
}

/** Flink casts the columns of a query to those of its sink only if one needs more than a greater length. */
function withoutAvoidableCasts(rel: Rel): Rel {
  if (rel.kind !== 'project') return rel;
  const items = rel.items.map(({ column, value }) => {
    const [operand] = operandsOf(value, 'CAST') ?? [];
    const widens =
      operand &&
      isString(operand.type) &&
      /^(VARCHAR|STRING)$/.test(value.type.name) &&
      lengthOf(operand.type) <= lengthOf(value.type);
    return { column, value: widens ? operand : value };
  });
  return items.every(isPlain) ? { ...rel, items } : rel;
}

/** Flink prunes the input of a ChangelogNormalize in a later step, which sees the Calc before the window. */
function isKeyedTable(rel: Rel): boolean {
  if (rel.kind === 'filter' || rel.kind === 'project') return isKeyedTable(rel.input);
  return rel.kind === 'scan' && rel.primaryKey !== undefined && rel.facts?.produces?.includes('UB') === false;
}

function columnsThrough(
  { conditions, left, right, asOf }: LogicalJoin,
  required: ReadonlySet<Column>,
): Set<Column> {
  const { keys, residual } = splitCondition(conditions, columnSet(left), columnSet(right));
  return new Set([
    ...required,
    ...keys.flatMap((key) => [key.left, key.right]),
    ...columnsOfAll(asOf ? [...residual, asOf] : residual),
  ]);
}

function keeping(sort: LogicalSort, items: readonly Computed[]): LogicalSort {
  const input = project(sort.input, items, sort.node);
  return { ...sort, input, columns: input.columns };
}

/** The columns that the WHERE directly below a sort reads, if there is one. That of a rank is part of the rank. */
function filteredColumns(input: Rel): ReadonlySet<Column> | undefined {
  if (input.kind === 'filter') return columnsOfAll(input.conditions);
  if (input.kind !== 'project' || input.input.kind !== 'over' || !input.input.rank) return undefined;
  const number = input.input.calls[0]?.column;
  return new Set(input.items.filter(({ value }) => columnOf(value) === number).map(({ column }) => column));
}

/** Flink sorts the values of the select list, in their order, followed by the other sort keys. */
function withSelectListBelowSort(rel: LogicalProject): LogicalProject | undefined {
  const { input: sort, node } = rel;
  const isOwnClause = sort.node.source === node.source && node.end <= sort.node.start;
  if (sort.kind !== 'sort' || !isOwnClause) return undefined;
  const keys = sort.orderBy.map(({ value }) => value);
  const filtered = filteredColumns(sort.input);
  if (filtered && !rel.items.every(isPlain) && keys.every(({ kind }) => kind !== 'call')) {
    // Flink computes the expressions after the sort, which keeps every column that the query or its filter reads.
    const read = new Set([...columnsOfAll([...rel.items.map(({ value }) => value), ...keys]), ...filtered]);
    return {
      ...rel,
      input: keeping(sort, sort.columns.filter((column) => read.has(column)).map(passThrough)),
    };
  }
  const early = new Map<string, Computed>();
  const columnFor = (value: Scalar): Scalar => {
    const { column } = memo(early, digestOf(value), () =>
      value.kind === 'column' ? passThrough(value.column) : computed(scalarName(value), value),
    );
    return reference(column, value.node);
  };
  const items = rel.items.map(({ column, value }) => ({ column, value: columnFor(value) }));
  const orderBy = sort.orderBy.map((key) => ({ ...key, value: columnFor(key.value) }));
  return { ...rel, items, input: keeping({ ...sort, orderBy }, [...early.values()]) };
}

class PruningBuilder extends OperatorBuilder {
  /** The relations that keep all their columns. */
  readonly #whole = new Set<Rel>();
  /** The columns that a temporal join reads from its versioned table. */
  readonly #versioned = new Map<Rel, ReadonlySet<Column>>();
  /** The columns that the select list of a rank keeps for another rank. */
  readonly #kept = new Map<Rel, readonly Column[]>();
  /** The select list of each window. */
  readonly #selects = new Map<Rel, LogicalProject>();
  readonly #rewritten = new Map<Rel, Rel>();

  /** For each join that is being built, the columns that it needs as they are. */
  readonly #joined: ReadonlySet<Column>[] = [];

  /** `added` are the computed keys of a join. A column that only they read does not enter the join. */
  override narrow(input: Operator, wanted: ReadonlySet<Column>, added: readonly Computed[] = []): Operator {
    return super.narrow(input, (added.length > 0 && this.#joined.at(-1)) || wanted, added);
  }

  #rewrite(rel: Rel): Rel {
    if (rel.kind === 'over') return withPlainOperands(rel, this.#selects.get(rel));
    if (rel.kind !== 'project') return rel;
    if (rel.input.kind === 'over') this.#selects.set(rel.input, rel);
    const sorted = withSelectListBelowSort(rel);
    // Flink pushes no projection through a sort.
    if (sorted) this.#whole.add(sorted.input);
    return sorted ?? withExpressionsBelowWindow(rel);
  }

  /** Flink drops unused columns only directly before the window. */
  #keepColumnsBelow(over: LogicalOver): void {
    const { input, rank, window, calls } = over;
    // The constants of a frame, a SUM or an AVG get a projection, which is pushed down as usual.
    if (!rank && (window.frame !== 'unbounded' || calls.some(({ value }) => isCall(value, 'SUM', 'AVG'))))
      return;
    const lower = rank && rankSelectIn(input);
    if (lower)
      this.#kept.set(lower.select, columnsKeptForRank(lower, over, this.#selects.get(over), this.target));
    let below = input;
    while (below.kind === 'project' && below.items.every(isPlain)) below = below.input;
    if (!['over', 'project', 'sort'].includes(below.kind) && !isKeyedTable(below)) this.#whole.add(below);
  }

  override build(given: Rel, wanted: ReadonlySet<Column>, role: Source['role'] = 'stream'): Operator {
    // Flink pushes no projection through a table function, nor through a window.
    const isWhole = this.#whole.has(given) || given.kind === 'correlate';
    const required = new Set(isWhole ? given.columns : [...wanted, ...(this.#kept.get(given) ?? [])]);
    const rel = memo(this.#rewritten, given, () => this.#rewrite(given));
    if (rel.kind === 'over') this.#keepColumnsBelow(rel);
    if (rel.kind === 'join' && rel.asOf)
      this.#versioned.set(
        rel.right,
        new Set([...required, ...columnsOfAll(rel.conditions), ...columnsOf(rel.asOf)]),
      );
    if (rel.kind === 'join') this.#joined.push(columnsThrough(rel, required));
    const operator = super.build(rel, required, role);
    if (rel.kind === 'join') this.#joined.pop();
    const read = role === 'versions' && this.#versioned.get(given);
    if (!read) return operator;
    const rowtime = operator.columns.filter((column) => operator.times.get(column)?.kind === 'rowtime');
    const kept = new Set([...read, ...(operator.uniqueKeys.keys[0] ?? []), ...rowtime]);
    return this.narrow(super.build(rel, kept, role), kept);
  }
}
