import type { SourceFile } from '../source/source-file.js';
import type { Span } from '../source/span.js';
import type {
  ColumnDefinition,
  CreateTable,
  Identifier,
  PrimaryKey,
  Query,
  Watermark,
} from '../syntax/ast.js';

/** The value of a job or table option. */
export interface OptionValue {
  readonly value: string;
  /** Holds a placeholder: it is set, but nothing follows from its text. */
  readonly templated: boolean;
  /** The `key = value` that gave it; undefined where it came from outside any script. */
  readonly node: Span | undefined;
}

export type OptionMap = ReadonlyMap<string, OptionValue>;

/** Where unqualified names are looked up. */
export interface Namespace {
  readonly catalog: string;
  /** Empty for the default database of a catalog that no script describes. */
  readonly database: string;
  /** In the scope of a neighbour's query: that neighbour, whose own tables its names mean. */
  readonly siblingFile?: SourceFile | undefined;
}

interface RelationBase {
  /** Unqualified. */
  readonly name: string;
  readonly namespace: Namespace;
  readonly origin: 'script' | 'schema' | 'sibling';
}

/** A table as it stands after LIKE and ALTER. Immutable: a change makes a new one. */
export interface Table extends RelationBase {
  readonly kind: 'table';
  readonly node: CreateTable;
  readonly columns: readonly ColumnDefinition[];
  /** False where there may be more columns, keys or options: LIKE of an unknown table, a template, a lost ALTER. */
  readonly complete: boolean;
  readonly primaryKey: PrimaryKey | undefined;
  readonly watermark: Watermark | undefined;
  readonly partitionedBy: readonly string[];
  readonly options: OptionMap;
  /** The `type` of the catalog that holds it, where a script shows it. */
  readonly catalogType: string | undefined;
  /** The query of CREATE TABLE AS, which supplies columns besides `columns`. */
  readonly query: Query | undefined;
  /** The namespace that was current when it was created, for the names in `query`. */
  readonly scope: Namespace;
}

/** A view, or a dbt model that is read through `ref()`. */
export interface View extends RelationBase {
  readonly kind: 'view';
  readonly node: Span;
  readonly columns: readonly Identifier[];
  readonly query: Query;
  /** The namespace that was current when it was created. */
  readonly scope: Namespace;
  /** A model that a job of its own writes: its query gives the columns, but it is read like a table with no DDL. */
  readonly materialized: boolean;
}

export type Relation = Table | View;
