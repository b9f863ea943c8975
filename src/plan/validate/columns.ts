// Checks the names and the number of a query's columns: column lists, `*`, VALUES and positions in ORDER BY.
import type { Span } from '../../source/span.js';
import type * as ast from '../../syntax/ast.js';
import type { Binder } from '../bind/binder.js';
import type { BlockInput } from '../logical/rel.js';
import type { Column } from '../scalar/scalar.js';
import type { QueryProblem } from './query.js';

type NameKind = Extract<QueryProblem, { kind: 'duplicate-name' }>['of'];

/** The first item whose name an earlier item has, after that earlier item. */
export function firstRepeat<T>(
  items: readonly T[],
  nameOf: (item: T) => string | undefined,
): [T, T] | undefined {
  if (items.length < 2) return undefined;
  const seen = new Map<string, T>();
  for (const item of items) {
    const name = nameOf(item);
    if (name === undefined) continue;
    const first = seen.get(name);
    if (first !== undefined) return [first, item];
    seen.set(name, item);
  }
  return undefined;
}

export const plainText = ({ text, templated }: ast.Identifier): string | undefined =>
  templated ? undefined : text;

export const hasWildcard = (columns: readonly Column[]): boolean => columns.some(({ wildcard }) => wildcard);

/** Undefined for a name that flint or Flink generates. */
export const writtenName = ({ name, wildcard }: Column): string | undefined =>
  wildcard || name.startsWith('EXPR$') ? undefined : name;

export function checkDistinctNames(names: readonly ast.Identifier[], of: NameKind, binder: Binder): void {
  const [first, at] = firstRepeat(names, plainText) ?? [];
  if (first && at) binder.refuse({ topic: 'query', kind: 'duplicate-name', of, name: at.text, first, at });
}

/** Checks the names that an alias, a WITH clause or a view gives to `columns`. */
export function checkColumnList(
  names: readonly ast.Identifier[],
  columns: readonly Pick<Column, 'name' | 'wildcard'>[],
  binder: Binder,
): void {
  const at = names[columns.length] ?? names.at(-1);
  if (!at || names.some(({ templated }) => templated)) return;
  if (names.length === columns.length || columns.some(({ wildcard }) => wildcard))
    return checkDistinctNames(names, 'column-list', binder);
  binder.refuse({
    topic: 'query',
    kind: 'column-list-length',
    at,
    names: names.length,
    columns: columns.map(({ name }) => name),
  });
}

/** The SELECT that gives a query's columns their names. */
export function namingSelect(query: ast.Query): ast.Select | undefined {
  switch (query.kind) {
    case 'select':
      return query;
    case 'with':
      return namingSelect(query.body);
    case 'ordered':
    case 'parenthesized-query':
      return namingSelect(query.query);
    case 'set-operation':
      return query.operands[0] && namingSelect(query.operands[0]);
    default:
      return undefined;
  }
}

/** The item of the select list that gives the column at `index`. Undefined if a `*` hides the position. */
export function selectItemAt(query: ast.Query, index: number, count: number): ast.SelectItem | undefined {
  const items = namingSelect(query)?.items ?? [];
  const isStar = ({ kind }: (typeof items)[number]): boolean => kind === 'star';
  const fromEnd = items.length - (count - index);
  const isBeforeStars = !items.slice(0, index).some(isStar);
  const item = isBeforeStars
    ? items[index]
    : fromEnd > items.findLastIndex(isStar)
      ? items[fromEnd]
      : undefined;
  return item?.kind === 'select-item' ? item : undefined;
}

/** The columns of a view need different names, unlike those of other queries. */
export function checkViewColumns(query: ast.Query, columns: readonly Column[], binder: Binder): void {
  const [first, second] = firstRepeat(columns, writtenName) ?? [];
  if (!first || !second || hasWildcard(columns)) return;
  const spanOf = (column: Column): Span =>
    selectItemAt(query, columns.indexOf(column), columns.length) ?? namingSelect(query)?.keyword ?? query;
  binder.refuse({
    topic: 'query',
    refusedSince: '1.19',
    kind: 'duplicate-name',
    of: 'view-column',
    name: first.name,
    first: spanOf(first),
    at: spanOf(second),
  });
}

/** Flink expands `*` to names, so it cannot read an input that has a name twice. */
export function checkStar(star: ast.Star, { item, columns }: BlockInput, binder: Binder): void {
  if (item.kind !== 'table' && item.kind !== 'derived-table' && item.kind !== 'table-function') return;
  const [, repeated] = firstRepeat(columns, writtenName) ?? [];
  if (!repeated || item.alias?.columns.length) return;
  const fromWindow = item.kind === 'table-function';
  binder.refuse({ topic: 'query', kind: 'ambiguous-star', at: star, name: repeated.name, fromWindow });
}

export function checkRowLengths({ rows }: ast.Values, binder: Binder): void {
  const expected = rows[0]?.length ?? 0;
  const row = rows.find(({ length }) => length !== expected);
  const at = row?.[expected] ?? row?.at(-1);
  if (!row || !at || rows.some((values) => values.some(({ kind }) => kind === 'placeholder'))) return;
  binder.refuse({ topic: 'query', kind: 'row-length', at, expected, found: row.length });
}

/** Checks the ORDER BY items that refer to the result's columns: positions, and names after a set operation. */
export function checkOrder(
  { query, orderBy }: ast.Ordered,
  columns: readonly Column[],
  binder: Binder,
): void {
  if (hasWildcard(columns)) return;
  for (const { expression: at } of orderBy) {
    if (at.kind === 'literal' && at.type === 'number' && /^\d+$/.test(at.value) && !at.templated) {
      if (!columns[Number(at.value) - 1])
        binder.refuse({ topic: 'query', kind: 'order-position', at, columns: columns.length });
    } else if (at.kind === 'column' && query.kind === 'set-operation') {
      const name = at.parts.length === 1 && at.parts[0] && plainText(at.parts[0]);
      if (name && !columns.some((column) => column.name === name || column.type.fields.length > 0))
        binder.refuse({ topic: 'query', kind: 'order-not-selected', at, after: query.operator });
    }
  }
}
