import type { ColumnDefinition, Expression, Identifier } from '../syntax/ast.js';
import { walk } from '../syntax/walk.js';
import { withEntry } from '../util/versioned-map.js';

/** Up to this many columns, going through all of them is faster than an index. */
const NARROW_TABLE = 64;

/** The columns form a ring, in which this key comes after the last and before the first. No column has this name. */
const ENDS = '\n';

interface Link {
  readonly column: ColumnDefinition | undefined;
  readonly previous: string;
  readonly next: string;
}

/** The names of computed columns, newest first. Some may have been changed or dropped since. */
interface Readers {
  readonly name: string;
  readonly rest: Readers | undefined;
}

interface ColumnIndex {
  readonly links: ReadonlyMap<string, Link>;
  /** For each name, the computed columns that read it. */
  readonly readers: ReadonlyMap<string, Readers>;
  readonly physical: number;
  readonly templated: number;
}

export const isPhysical = ({ computed, metadata }: ColumnDefinition): boolean => !computed && !metadata;

/** The names of the columns that an expression reads. */
export function columnsReadBy(expression: Expression | undefined): string[] {
  const names: string[] = [];
  if (expression)
    walk(expression, (node) => {
      if (node.kind === 'column' && node.parts[0]) names.push(node.parts[0].text);
    });
  return names;
}

/**
 * The declared columns of a table. It is immutable. A change to a wide table does not copy the other columns, so that
 * a long series of ALTERs takes linear time.
 */
export class TableColumns {
  #list: readonly ColumnDefinition[] | undefined;
  #index: ColumnIndex | undefined;

  private constructor(list: readonly ColumnDefinition[] | undefined, index?: ColumnIndex) {
    this.#list = list;
    this.#index = index;
  }

  /** A column replaces an earlier one of the same name. */
  static of(columns: readonly ColumnDefinition[]): TableColumns {
    return new TableColumns([...new Map(columns.map((column) => [column.name.text, column])).values()]);
  }

  /** In the order of the table. */
  get all(): readonly ColumnDefinition[] {
    return (this.#list ??= listOf(this.#indexed));
  }

  /** A table stays wide when it loses columns. */
  get isWide(): boolean {
    return this.#index !== undefined || this.all.length > NARROW_TABLE;
  }

  get hasPhysical(): boolean {
    return this.#index ? this.#index.physical > 0 : this.all.some(isPhysical);
  }

  get hasTemplatedName(): boolean {
    return this.#index ? this.#index.templated > 0 : this.all.some(({ name }) => name.templated);
  }

  get(name: string): ColumnDefinition | undefined {
    return this.isWide
      ? this.#indexed.links.get(name)?.column
      : this.all.find((column) => column.name.text === name);
  }

  /** The computed columns that read this one. A column may come more than once. */
  *readersOf(name: string): Generator<ColumnDefinition, undefined> {
    for (const column of this.isWide ? possibleReaders(this.#indexed, name) : this.all)
      if (column.computed && columnsReadBy(column.computed).includes(name)) yield column;
  }

  /** Without a position, the column takes the place of the one with its name, or else comes last. */
  with(column: ColumnDefinition, position?: 'first' | Identifier): TableColumns {
    const name = column.name.text;
    const old = this.get(name);
    if (old && !position) return this.replace(old, column);
    const others = old ? this.without([name]) : this;
    const after = typeof position === 'object' ? others.get(position.text) : undefined;
    if (!others.isWide) {
      const { all } = others;
      const at = position === 'first' ? 0 : after ? all.indexOf(after) + 1 : all.length;
      return new TableColumns(all.toSpliced(at, 0, column));
    }
    const index = others.#indexed;
    const previous = position === 'first' ? ENDS : (after?.name.text ?? linkOf(index, ENDS).previous);
    return new TableColumns(undefined, inserted(index, column, previous));
  }

  without(names: readonly string[]): TableColumns {
    return this.isWide
      ? new TableColumns(undefined, names.reduce(removed, this.#indexed))
      : new TableColumns(this.all.filter(({ name }) => !names.includes(name.text)));
  }

  /** Puts `column` in the place of `old`. Any other column of its name is removed. */
  replace(old: ColumnDefinition, column: ColumnDefinition): TableColumns {
    const [from, to] = [old.name.text, column.name.text];
    const others = to !== from && this.get(to) ? this.without([to]) : this;
    if (!others.isWide) return new TableColumns(others.all.with(others.all.indexOf(old), column));
    const index = others.#indexed;
    return new TableColumns(undefined, inserted(removed(index, from), column, linkOf(index, from).previous));
  }

  get #indexed(): ColumnIndex {
    return (this.#index ??= indexOf(this.all));
  }
}

function indexOf(columns: readonly ColumnDefinition[]): ColumnIndex {
  const names = [ENDS, ...columns.map(({ name }) => name.text)];
  const links = new Map<string, Link>();
  names.forEach((name, at) =>
    links.set(name, {
      column: columns[at - 1],
      previous: names.at(at - 1) ?? ENDS,
      next: names[at + 1] ?? ENDS,
    }),
  );
  return {
    links,
    readers: columns.reduce(withReader, new Map<string, Readers>()),
    physical: columns.filter(isPhysical).length,
    templated: columns.filter(({ name }) => name.templated).length,
  };
}

function listOf(index: ColumnIndex): ColumnDefinition[] {
  const columns: ColumnDefinition[] = [];
  for (let link = linkOf(index, linkOf(index, ENDS).next); link.column; link = linkOf(index, link.next))
    columns.push(link.column);
  return columns;
}

function* possibleReaders({ links, readers }: ColumnIndex, name: string): Generator<ColumnDefinition> {
  for (let reader = readers.get(name); reader; reader = reader.rest) {
    const column = links.get(reader.name)?.column;
    if (column) yield column;
  }
}

const linkOf = ({ links }: Pick<ColumnIndex, 'links'>, name: string): Link => links.get(name) as Link;

function inserted(index: ColumnIndex, column: ColumnDefinition, previous: string): ColumnIndex {
  const name = column.name.text;
  const { next } = linkOf(index, previous);
  const links = withEntry(index.links, name, { column, previous, next });
  return {
    links: joined(joined(links, previous, name), name, next),
    readers: withReader(index.readers, column),
    ...countsWith(index, column, 1),
  };
}

function removed(index: ColumnIndex, name: string): ColumnIndex {
  const link = index.links.get(name);
  if (!link?.column) return index;
  const links = joined(withEntry(index.links, name, undefined), link.previous, link.next);
  return { links, readers: index.readers, ...countsWith(index, link.column, -1) };
}

function joined(before: ColumnIndex['links'], previous: string, next: string): ColumnIndex['links'] {
  const links = withEntry(before, previous, { ...linkOf({ links: before }, previous), next });
  return withEntry(links, next, { ...linkOf({ links }, next), previous });
}

function withReader(
  readers: ColumnIndex['readers'],
  { name, computed }: ColumnDefinition,
): ColumnIndex['readers'] {
  return columnsReadBy(computed).reduce(
    (map, read) => withEntry(map, read, { name: name.text, rest: map.get(read) }),
    readers,
  );
}

function countsWith(
  { physical, templated }: ColumnIndex,
  column: ColumnDefinition,
  change: 1 | -1,
): Omit<ColumnIndex, 'links' | 'readers'> {
  return {
    physical: physical + (isPhysical(column) ? change : 0),
    templated: templated + (column.name.templated ? change : 0),
  };
}
