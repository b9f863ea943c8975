import { memoized } from '../../util/memo.js';
import type { Span } from '../../source/span.js';
import type { Identifier } from '../../syntax/ast.js';
import type { BlockInput } from '../logical/rel.js';
import { unknownColumn } from '../scalar/build.js';
import { call, columnsOf, reference, type Column, type Scalar } from '../scalar/scalar.js';
import { anyNullable, UNKNOWN_TYPE, withNullability } from '../scalar/types.js';

/** One input of a FROM clause, as it appears in a scope. */
export interface RangeVariable {
  readonly input: BlockInput;
  /** Columns that `*` leaves out, such as Confluent's `$rowtime`. */
  readonly hidden: readonly Column[];
  /** Whether an outer join may fill its columns with NULLs. */
  readonly nullGenerating: boolean;
  /** True in a computed column or watermark, where a field cannot be named without its ROW column. */
  readonly needsFullPath?: boolean;
}

export interface NamedValue {
  readonly name: string;
  readonly value: Scalar;
}

/** Links a subquery to the scope of its outer query, and records the outer columns that the subquery reads. */
export class Correlation {
  readonly columns = new Set<Column>();
  readonly references: Span[] = [];
  /** Whether a name was assumed to be a column of a table with unknown columns, but could also be an outer column. */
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
function isDuplicateColumn({ input }: RangeVariable, name: string): boolean {
  const first = columnNamed(input.columns, name);
  const hasRepeats = indexes.get(input.columns)?.size !== input.columns.length;
  return hasRepeats && input.columns.some((column) => column.name === name && column !== first);
}

export function valueIn(range: RangeVariable, column: Column, node: Span): Scalar {
  return reference(column, node, range.nullGenerating ? withNullability(column.type, true) : column.type);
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

const rowColumnsOf = memoized((columns: readonly Column[]) =>
  columns.filter((column) => column.type.fields.length > 0),
);

/** Flink lets a field of a ROW column be named without the column. */
function findNestedField(range: RangeVariable, name: Identifier, node: Span): Scalar | undefined {
  if (range.needsFullPath) return undefined;
  const search = (row: Scalar): Scalar | undefined => {
    if (row.type.fields.some((field) => field.name === name.text)) return fieldOf(row, name, node);
    const nested = row.type.fields.map((field) => search(fieldOf(row, { ...name, text: field.name }, node)));
    return nested.find((value) => value !== undefined);
  };
  const rows = rowColumnsOf(range.input.columns);
  return rows.map((column) => search(valueIn(range, column, node))).find((value) => value !== undefined);
}

function wildcardsOf(ranges: readonly RangeVariable[], node: Span): Scalar[] {
  const wildcards: Scalar[] = [];
  for (const { input } of ranges) {
    if (!columnNamed(input.columns, '*')?.wildcard) continue;
    for (const column of input.columns) if (column.wildcard) wildcards.push(reference(column, node));
  }
  return wildcards;
}

/** The names that an expression can see. */
export class Scope {
  constructor(
    readonly ranges: readonly RangeVariable[],
    /** The common columns of USING and NATURAL joins, each merged into one. */
    readonly merged: readonly NamedValue[],
    readonly outer: Correlation | undefined,
  ) {}

  /** Finds the input that a qualifier refers to. A table's name may have more or fewer parts here than in FROM. */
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
      const at = spanOfPart(name, node);
      const wildcards = wildcardsOf([range], at);
      const value =
        find(range, name.text, at) ??
        (wildcards.length > 0 ? unknownColumn(name.text, wildcards, at) : findNestedField(range, name, at));
      if (value) return { kind: 'found', value: fields(value, parts.slice(length + 1), node) };
      return { kind: 'missing', name, what: 'column', inputs: [range.input] };
    }
    return this.outer && parts.length > 1
      ? recordCorrelation(this.outer, this.outer.scope.#qualified(parts, node), node)
      : undefined;
  }

  #unqualified(parts: readonly [Identifier, ...Identifier[]], node: Span): NameResolution | undefined {
    const [name, ...path] = parts;
    const merged = this.merged.find((column) => column.name === name.text);
    if (merged) return { kind: 'found', value: fields({ ...merged.value, node: name }, path, node) };
    const owners = this.ranges.filter((range) => find(range, name.text, name));
    const own = owners[0] && find(owners[0], name.text, name);
    if (own && (owners.length > 1 || owners.some((range) => isDuplicateColumn(range, name.text)))) {
      return {
        kind: 'ambiguous',
        value: unknownColumn(name.text, [], node),
        inputs: owners.map((range) => range.input),
      };
    }
    const wildcards = own ? [] : wildcardsOf(this.ranges, name);
    if (wildcards.length > 0 && this.outer) this.outer.possible = true;
    const value =
      own ??
      (wildcards.length > 0
        ? unknownColumn(name.text, wildcards, name)
        : this.ranges.map((range) => findNestedField(range, name, name)).find(Boolean));
    if (value) return { kind: 'found', value: fields(value, path, node) };
    return this.outer && recordCorrelation(this.outer, this.outer.scope.#unqualified(parts, node), node);
  }
}

function fields(value: Scalar, path: readonly Identifier[], node: Span): Scalar {
  return path.reduce((row, name) => fieldOf(row, name, spanOfPart(name, node)), value);
}

/** The last part of a dotted name gets the span of the whole name. */
function spanOfPart(part: Identifier, whole: Span): Span {
  return part.end === whole.end ? whole : part;
}

function recordCorrelation(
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
