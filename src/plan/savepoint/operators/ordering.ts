// The operators that order rows: Top-N, deduplication, sorts and MATCH_RECOGNIZE.
import { textOf } from '../../../source/span.js';
import { valuesByColumn } from '../../logical/build.js';
import { belowCalcs, inputOf, type Calc, type Operator, type Rank } from '../../operator.js';
import { isUpdating } from '../../properties/changelog/change-kinds.js';
import { keepsEveryRow } from '../../properties/changelog/monotonicity.js';
import { timeStatusOf } from '../../properties/time-attributes.js';
import { windowRoleOf } from '../../properties/window.js';
import { columnOf, columnsOfAll, type Column, type OrderKey } from '../../scalar/scalar.js';
import { hasRetractions, windowParameter } from './aggregates.js';
import type { GraphBuilder } from '../builder.js';
import { stateOf, type JobContext, type Parameter, type State } from '../graph.js';
import { sourceBelow } from './normalize.js';
import { windowInput } from './over.js';
import {
  distinctFields,
  rowField,
  rowFields,
  foundIn,
  hasFilter,
  inOrderOf,
  meaningsOf,
  newField,
  outputOf,
  indexOfField,
  type RowField,
  type Rows,
} from '../rows.js';

type Sort = Extract<Operator, { kind: 'sort' | 'limit' }>;
type Match = Extract<Operator, { kind: 'match-recognize' }>;

const timeKindOf = (operator: Rank | Sort | Match): string | undefined =>
  timeStatusOf(operator.orderBy[0]?.value, inputOf(operator))?.kind;

const limitOf = ({ label }: Rank | Sort): string => label.replace('top ', '');

function orderParameter(
  { orderBy, node }: Rank | Sort | Match,
  fields: readonly RowField[],
  context: JobContext,
): Parameter {
  const keys = orderBy.map(({ value, descending }: OrderKey) => ({
    ...rowField(value, fields, context),
    descending,
  }));
  return {
    name: 'order',
    text: keys.map(({ name, descending }) => `${name} ${descending ? 'DESC' : 'ASC'}`).join(', '),
    meaning: context.digest(keys.map(({ meaning, descending }) => [meaning, descending])),
    node: keys[0]?.node ?? node,
  };
}

function rankState(
  rank: Rank | Sort,
  fields: readonly RowField[],
  sortKey: readonly RowField[],
  context: JobContext,
): State {
  const ttl = rank.inputStates[0]?.ttl;
  const descending = rank.orderBy[0]?.descending;
  const byProctime = timeKindOf(rank) === 'proctime';
  const sorted = (name: string, layout = ''): State =>
    stateOf(name, 'rows', layout, [...fields, ...sortKey], ttl);
  switch (rank.kind) {
    case 'sort':
      return stateOf(byProctime ? 'sortState' : 'dataState', 'rows', '', fields);
    case 'window-top-n':
      return { ...sorted('window_rank'), ttl: undefined };
    case 'window-deduplicate':
      return stateOf('window_deduplicate', 'rows', '', fields);
    case 'deduplicate':
      if (byProctime && !descending) return stateOf('deduplicate-state', 'keys', 'a flag per key', [], ttl);
      return stateOf(
        isUpdating(rank) ? 'deduplicate-state' : 'waiting-to-emit-on-timer',
        'rows',
        'a row per key',
        fields,
        ttl,
      );
    case 'top-n':
    case 'limit':
  }
  const updates = hasRetractions(inputOf(rank), context);
  if (updates && (!('partitionBy' in rank) || !isUpdating(inputOf(rank)) || keepsEveryRow(rank)))
    // The comparator of the sort keys is part of the serializer.
    return sorted(
      'data-state',
      `rows sorted ${rank.orderBy.map((key) => (key.descending ? 'DESC' : 'ASC')).join(', ')}`,
    );
  if (!updates && byProctime && !descending && sortKey.length === 1)
    return stateOf('counterState', 'row count', '', [], ttl);
  if (limitOf(rank) === '1') return stateOf('Top1-Rank-State', 'rows', '', fields, ttl);
  return updates
    ? stateOf('data-state-with-update', 'rows', '', fields, ttl)
    : sorted('data-state-with-append');
}

/** The columns that `columns` are computed from, below all projections, in the order of their first use. */
function columnsReadFor(operator: Operator, columns: readonly Column[]): readonly Column[] {
  if (operator.kind !== 'calc') return columns;
  const values = valuesByColumn(operator.items);
  return columnsReadFor(inputOf(operator), [
    ...columnsOfAll(columns.flatMap((each) => values.get(each) ?? [])),
  ]);
}

/** The rows before any projection. If Flink has pruned a table before its watermark, they are in the order of use. */
function wholeRows(below: Operator, rows: Rows): Rows {
  const source = sourceBelow(below);
  if (!source?.table?.watermark || rows.whole.length === source.columns.length)
    return { ...rows, fields: rows.whole };
  const used = columnsReadFor(below, below.columns);
  const fields = distinctFields([
    ...used.flatMap((column) => rows.whole.filter((field) => field.column === column)),
    ...rows.whole,
  ]);
  // A watermark assigner comes after the Calc that prunes.
  return source.facts?.pushesDown.watermark ? { ...rows, fields } : outputOf(rows.from, fields);
}

/** Flink sorts before it projects, unless the projection can share the Calc of a filter or of a computed sort key. */
function sortInput(below: Operator, input: Rows, sortKey: readonly RowField[], builder: GraphBuilder): Rows {
  const unpruned = input.unpruned ?? input;
  const first = belowCalcs(below);
  const filtersRank = 'rankColumn' in first && first.function !== 'LIMIT';
  const sortsFirst =
    !hasFilter(input) && !filtersRank && sortKey.every((key) => indexOfField(key, unpruned.whole) >= 0);
  return builder.calc(
    sortsFirst
      ? wholeRows(below, unpruned)
      : { ...input, fields: distinctFields([...input.fields, ...sortKey]) },
  );
}

/** Whether this is the select list of a rank, and lacks a partition key. Every key of the rank has them all. */
function dropsPartition(calc: Calc): boolean {
  const input = inputOf(calc);
  const selected = calc.items.map(({ value }) => columnOf(value));
  return 'rankColumn' in input && input.partitionBy.some((key) => !selected.includes(columnOf(key)));
}

/** A rank keeps the upsert keys of its input, even if the query does not use them. */
function keyFieldsOf(operator: Operator, whole: readonly RowField[]): RowField[] {
  if (operator.kind === 'calc') return dropsPartition(operator) ? [] : keyFieldsOf(inputOf(operator), whole);
  let { keys } = operator.upsertKeys;
  if (operator.kind === 'source') keys = [new Set(operator.scan.primaryKey)];
  if ('groupKeys' in operator) keys = [new Set(operator.groupKeys.map(({ column }) => column))];
  // The number is among the columns only if `columnsKeptForRank` has kept it, or if the query uses it.
  const number = 'rankColumn' in operator && operator.columns[inputOf(operator).columns.length];
  return whole.filter(({ column }) => column && (column === number || keys.some((key) => key.has(column))));
}

const NAMES = {
  deduplicate: 'Deduplicate',
  'top-n': 'Rank',
  'window-deduplicate': 'WindowDeduplicate',
  'window-top-n': 'WindowRank',
  sort: 'TemporalSort',
  limit: 'Limit',
};

export function rankRows(rank: Rank | Sort, input: Rows, builder: GraphBuilder): Rows {
  const { context } = builder;
  const below = inputOf(rank);
  const isRank = 'partitionBy' in rank;
  const partitionBy = isRank ? rank.partitionBy : [];
  const window = rank.kind.startsWith('window') ? below.window : undefined;
  const isSort = !isRank || rank.function === 'LIMIT';
  const sortKey = rank.orderBy.map(({ value }) => rowField(value, input.fields, context));
  const rows = isSort
    ? sortInput(below, input, sortKey, builder)
    : windowInput(input, [...input.fields, ...keyFieldsOf(below, input.whole)], builder, true);
  const hashed = partitionBy.filter((value) => !(window && windowRoleOf(value, below)));
  const key = inOrderOf(
    hashed.map((value) => rowField(value, input.fields, context)),
    rows.fields,
  );
  const state = rankState(rank, rows.fields, sortKey, context);
  // A Top-N over retractions keeps all rows, whatever its limit is.
  const limit = rank.kind.includes('deduplicate') || state.name === 'data-state' ? '' : limitOf(rank);
  const parameters = [
    orderParameter(rank, input.fields, context),
    { name: 'limit', text: limit, meaning: limit, node: rank.node },
    ...(window ? [windowParameter(window.spec, window.timeKind)] : []),
  ];
  const name = isRank && isSort ? 'SortLimit' : NAMES[rank.kind];
  const from = builder.keyed(name, rank, [rows], [key], { states: [state], parameters }, rank.label);
  const numbers = rank.columns
    .slice(below.columns.length)
    .map((column) => newField(column, context.digest('rank', meaningsOf([...key, ...sortKey]))));
  const output = outputOf(from, [...rows.fields, ...(isRank && rank.rankColumn ? numbers : [])]);
  const kept = input.fields.map((field) => foundIn(field, output.fields));
  const ranks = numbers.map((field) => output.fields[rows.fields.length] ?? field);
  return {
    ...output,
    fields: [...kept, ...ranks],
    whole: [...output.fields.slice(0, rows.fields.length), ...ranks],
    isProjected: !isSort && !rank.rankColumn,
  };
}

export function matchRows(match: Match, input: Rows, builder: GraphBuilder): Rows {
  const { context } = builder;
  const { syntax, node } = match;
  const rows = builder.calc(input);
  const key = rowFields(match.partitionBy, rows.fields, context);
  let below = builder.exchange(rows.from, key);
  if (timeKindOf(match) === 'rowtime')
    below = builder.add({ name: 'StreamRecordTimestampInserter', node, inputs: [below], auxiliary: true });
  const pattern = textOf(syntax.pattern).replace(/\s+/g, ' ');
  const parameters = [
    orderParameter(match, rows.fields, context),
    { name: 'pattern', text: pattern, meaning: pattern.replace(/ ?(\W) ?/g, '$1'), node: syntax.pattern },
  ];
  const states = [stateOf('eventsBuffer', 'rows', '', rows.fields)];
  const from = builder.add(
    { name: 'Match', node, operator: match, inputs: [below], key, states, parameters },
    textOf(syntax),
  );
  // The pattern variable of a measure is known only from its text.
  const measures = match.measures.map(({ column, value }) =>
    newField(column, context.digest(textOf(value.node).replace(/\s/g, ''))),
  );
  return outputOf(from, [...key, ...measures]);
}
