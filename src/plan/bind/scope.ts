import type { Span } from '../../source/span.js';
import type { Identifier } from '../../syntax/ast.js';
import type { BlockInput } from '../logical/rel.js';
import { unknownColumn } from '../scalar/build.js';
import { call, columnsOf, reference, type Column, type Scalar } from '../scalar/scalar.js';
import { anyNullable, UNKNOWN_TYPE, withNullability } from '../scalar/types.js';

/** One input of a FROM clause, as names see it. */
export interface RangeVariable {
  readonly input: BlockInput;
  /** Columns that `*` leaves out, such as Confluent's `$rowtime`. */
  readonly hidden: readonly Column[];
  /** An outer join may fill it with NULLs. */
  readonly padded: boolean;
}

export interface NamedValue {
  readonly name: string;
  readonly value: Scalar;
}

/** The way out of a subquery, which notes what the subquery takes from outside. */
export class Correlation {
  readonly columns = new Set<Column>();
  readonly references: Span[] = [];
  /** A name was taken for a column of an unseen table, and could as well be from outside. */
  possible = false;

  constructor(readonly scope: Scope) {}
}

export type NameResolution =
  | { readonly kind: 'found'; readonly value: Scalar }
  | { readonly kind: 'ambiguous'; readonly value: Scalar; readonly inputs: readonly BlockInput[] }
  | {
      readonly kind: 'missing';
      readonly name: Identifier;
      readonly what: 'column' | 'table';
      readonly inputs: readonly BlockInput[];
    };

const indexes = new WeakMap<readonly Column[], ReadonlyMap<string, Column>>();

function columnNamed(columns: readonly Column[], name: string): Column | undefined {
  let index = indexes.get(columns);
  if (!index)
    indexes.set(columns, (index = new Map(columns.toReversed().map((column) => [column.name, column]))));
  return index.get(name);
}

/** A subquery may select two columns under one name. */
function isRepeated({ input }: RangeVariable, name: string): boolean {
  const first = columnNamed(input.columns, name);
  const hasRepeats = indexes.get(input.columns)?.size !== input.columns.length;
  return hasRepeats && input.columns.some((column) => column.name === name && column !== first);
}

export function valueIn(range: RangeVariable, column: Column, node: Span): Scalar {
  return reference(column, node, range.padded ? withNullability(column.type, true) : column.type);
}

export function fieldOf(row: Scalar, { text }: Identifier, node: Span): Scalar {
  const type = row.type.fields.find((field) => field.name === text)?.type ?? UNKNOWN_TYPE;
  return call('FIELD', [row], withNullability(type, anyNullable([row.type, type])), node, { detail: text });
}

function find(range: RangeVariable, name: string, node: Span): Scalar | undefined {
  const column =
    columnNamed(range.input.columns, name) ?? range.hidden.find((hidden) => hidden.name === name);
  return column && valueIn(range, column, node);
}

/** Flink lets a field of a ROW column be named without the column. */
function peek(range: RangeVariable, name: Identifier, node: Span): Scalar | undefined {
  const search = (row: Scalar): Scalar | undefined => {
    if (row.type.fields.some((field) => field.name === name.text)) return fieldOf(row, name, node);
    const nested = row.type.fields.map((field) => search(fieldOf(row, { ...name, text: field.name }, node)));
    return nested.find((value) => value !== undefined);
  };
  const rows = range.input.columns.filter((column) => column.type.fields.length > 0);
  return rows.map((column) => search(valueIn(range, column, node))).find((value) => value !== undefined);
}

function unseenTables(ranges: readonly RangeVariable[], node: Span): Scalar[] {
  const open = ranges.filter((range) => columnNamed(range.input.columns, '*')?.wildcard);
  return open.flatMap((range) =>
    range.input.columns.filter((column) => column.wildcard).map((column) => reference(column, node)),
  );
}

/** The names that an expression can see. */
export class Scope {
  constructor(
    readonly ranges: readonly RangeVariable[],
    /** The columns that USING and NATURAL joins have made one. */
    readonly merged: readonly NamedValue[],
    readonly outer: Correlation | undefined,
  ) {}

  /** The input that these leading parts name. A table's name may be given with more or fewer qualifiers than in FROM. */
  rangeNamed(parts: readonly Identifier[]): RangeVariable | undefined {
    return this.ranges.find(({ input }) => {
      const aliased = input.item.kind !== 'table' || input.item.alias !== undefined;
      if (input.name.length === 0 || (aliased && parts.length > 1)) return false;
      return parts.toReversed().every((part, i) => (input.name.at(-1 - i) ?? part.text) === part.text);
    });
  }

  resolve(parts: readonly [Identifier, ...Identifier[]], node: Span): NameResolution {
    return this.#qualified(parts, node) ?? this.#unqualified(parts, node) ?? this.#missing(parts);
  }

  #missing(parts: readonly [Identifier, ...Identifier[]]): NameResolution {
    const inputs = this.ranges.map((range) => range.input);
    return { kind: 'missing', name: parts[0], what: parts.length > 1 ? 'table' : 'column', inputs };
  }

  #qualified(parts: readonly Identifier[], node: Span): NameResolution | undefined {
    for (let length = Math.min(3, parts.length - 1); length > 0; length--) {
      const range = this.rangeNamed(parts.slice(0, length));
      const name = parts[length];
      if (!range || !name) continue;
      const at = placeOf(name, node);
      const unseen = unseenTables([range], at);
      const value =
        find(range, name.text, at) ??
        (unseen.length > 0 ? unknownColumn(name.text, unseen, at) : peek(range, name, at));
      if (value) return { kind: 'found', value: fields(value, parts.slice(length + 1), node) };
      return { kind: 'missing', name, what: 'column', inputs: [range.input] };
    }
    return this.outer && parts.length > 1
      ? crossing(this.outer, this.outer.scope.#qualified(parts, node), node)
      : undefined;
  }

  #unqualified(parts: readonly [Identifier, ...Identifier[]], node: Span): NameResolution | undefined {
    const [name, ...path] = parts;
    const merged = this.merged.find((column) => column.name === name.text);
    if (merged) return { kind: 'found', value: fields({ ...merged.value, node: name }, path, node) };
    const owners = this.ranges.filter((range) => find(range, name.text, name));
    const own = owners[0] && find(owners[0], name.text, name);
    if (own && (owners.length > 1 || owners.some((range) => isRepeated(range, name.text)))) {
      return {
        kind: 'ambiguous',
        value: unknownColumn(name.text, [], node),
        inputs: owners.map((range) => range.input),
      };
    }
    const unseen = own ? [] : unseenTables(this.ranges, name);
    if (unseen.length > 0 && this.outer) this.outer.possible = true;
    const value =
      own ??
      (unseen.length > 0
        ? unknownColumn(name.text, unseen, name)
        : this.ranges.map((range) => peek(range, name, name)).find(Boolean));
    if (value) return { kind: 'found', value: fields(value, path, node) };
    return this.outer && crossing(this.outer, this.outer.scope.#unqualified(parts, node), node);
  }
}

function fields(value: Scalar, path: readonly Identifier[], node: Span): Scalar {
  return path.reduce((row, name) => fieldOf(row, name, placeOf(name, node)), value);
}

/** The last part of a dotted name stands for all of it. */
function placeOf(part: Identifier, whole: Span): Span {
  return part.end === whole.end ? whole : part;
}

function crossing(
  correlation: Correlation,
  lookup: NameResolution | undefined,
  node: Span,
): NameResolution | undefined {
  if (lookup?.kind === 'found') {
    for (const column of columnsOf(lookup.value)) correlation.columns.add(column);
    correlation.references.push(node);
  }
  return lookup;
}
