import type { SourceFile } from '../../source/source-file.js';
import type {
  AlterTable,
  AlterView,
  CreateCatalog,
  CreateTable,
  CreateView,
  Drop,
  Name,
  Statement,
  Use,
} from '../../syntax/ast.js';
import { LayeredMap } from '../../util/layered-map.js';
import { DEFAULT_NAMESPACE, isSameNamespace, type ObjectIdentifier, qualifyName } from './namespace.js';
import { literalOption, optionValue, mergeOptions, toOptions } from '../options/options.js';
import type { Namespace, OptionMap, OptionValue, Relation } from '../relation.js';
import { alterTable, buildTable } from './table-builder.js';

export interface Catalog {
  /** Lower case. */
  readonly type: string | undefined;
  readonly defaultDatabase: string;
  /** Options that each of its new tables starts with. */
  readonly tableDefaults: OptionMap;
}

/** What a name stands for in one database. With neither relation it was dropped, or its CREATE is broken. */
export interface CatalogEntry {
  readonly namespace: Namespace;
  readonly temporary?: Relation | undefined;
  readonly permanent?: Relation | undefined;
}

export function visibleRelation(slot: CatalogEntry): Relation | undefined {
  return slot.temporary ?? slot.permanent;
}

/** Where a script finds what it has not declared. */
export interface FallbackCatalog {
  relation(path: ObjectIdentifier, name: Name): Relation | undefined;
  catalog(name: string): Catalog | undefined;
}

export const NO_FALLBACK: FallbackCatalog = { relation: () => undefined, catalog: () => undefined };

const DEFAULT_DATABASES = new Map([
  ['fluss', 'fluss'],
  ['generic_in_memory', 'default'],
  ['hive', 'default'],
  ['iceberg', 'default'],
  ['paimon', 'default'],
]);

const TABLE_DEFAULT = 'table-default.';

export function catalogOf(statement: CreateCatalog): Catalog {
  const options = toOptions(statement.options?.options);
  const type = literalOption(options, 'type')?.toLowerCase();
  const defaults = [...options].filter(([key]) => key.startsWith(TABLE_DEFAULT));
  return {
    type,
    defaultDatabase: options.get('default-database')?.value ?? DEFAULT_DATABASES.get(type ?? '') ?? '',
    tableDefaults: new Map(defaults.map(([key, value]) => [key.slice(TABLE_DEFAULT.length), value])),
  };
}

/** The state of a SQL client: what the statements so far have declared, chosen and set. */
export class SessionState {
  #namespace: Namespace;
  readonly #slots: LayeredMap<readonly CatalogEntry[]>;
  readonly #catalogs: LayeredMap<Catalog>;
  readonly #settings: Map<string, OptionValue>;

  /** Goes on from `earlier`, which is left unchanged. `home` marks the scopes of a neighbour. */
  constructor(
    private readonly origin: Relation['origin'],
    private readonly surroundings: FallbackCatalog,
    earlier?: SessionState,
    private readonly home?: SourceFile,
  ) {
    this.#namespace = earlier?.namespace ?? DEFAULT_NAMESPACE;
    this.#slots = new LayeredMap(earlier && earlier.#slots);
    this.#catalogs = new LayeredMap(earlier && earlier.#catalogs);
    this.#settings = new Map(earlier?.settings);
  }

  get namespace(): Namespace {
    return this.#namespace;
  }

  /** What SET has set and RESET has left. Changes as statements are applied. */
  get settings(): OptionMap {
    return this.#settings;
  }

  names(): Set<string> {
    return this.#slots.keys();
  }

  /** One for each database in which the name was declared or dropped. */
  entries(name: string): readonly CatalogEntry[] {
    return this.#slots.get(name) ?? [];
  }

  entry({ namespace, name }: ObjectIdentifier): CatalogEntry | undefined {
    const slots = this.entries(name);
    const mayBeDefault = ({ catalog, database }: Namespace): boolean =>
      catalog === namespace.catalog && (database === '' || namespace.database === '');
    return (
      slots.find((slot) => isSameNamespace(slot.namespace, namespace)) ??
      (slots.length === 1 ? slots.find((slot) => mayBeDefault(slot.namespace)) : undefined)
    );
  }

  resolve(name: Name, scope: Namespace = this.#namespace): Relation | undefined {
    const path = qualifyName(name, scope);
    const slot = this.entry(path);
    return slot ? visibleRelation(slot) : this.surroundings.relation(path, name);
  }

  catalog(name: string): Catalog | undefined {
    if (name === DEFAULT_NAMESPACE.catalog) return undefined;
    return this.#catalogs.get(name) ?? this.surroundings.catalog(name);
  }

  apply(statement: Statement): void {
    if (statement.kind === 'create-table') this.#createTable(statement);
    else if (statement.kind === 'create-view') this.#createView(statement);
    else if (statement.kind === 'create-catalog')
      this.#catalogs.set(statement.name.text, catalogOf(statement));
    else if (statement.kind === 'alter-table') this.#alterTable(statement);
    else if (statement.kind === 'alter-view') this.#alterView(statement);
    else if (statement.kind === 'drop') this.#drop(statement);
    else if (statement.kind === 'use') this.#use(statement);
    else if (statement.kind === 'set')
      this.#settings.set(statement.option.key.value, optionValue(statement.option));
    else if (statement.kind === 'reset' && statement.key) this.#settings.delete(statement.key.value);
    else if (statement.kind === 'reset') this.#settings.clear();
    else if (statement.kind === 'broken' && statement.declares) this.#forget(this.#path(statement.declares));
  }

  #path(name: Name): ObjectIdentifier {
    return qualifyName(name, this.#namespace);
  }

  get #scope(): Namespace {
    return this.home ? { ...this.#namespace, siblingFile: this.home } : this.#namespace;
  }

  #update({ namespace, name }: ObjectIdentifier, change: Omit<CatalogEntry, 'namespace'>): void {
    const slots = this.entries(name);
    const old = slots.find((slot) => isSameNamespace(slot.namespace, namespace));
    this.#slots.set(name, [...slots.filter((slot) => slot !== old), { ...old, namespace, ...change }]);
  }

  #forget(path: ObjectIdentifier): void {
    this.#update(path, { temporary: undefined, permanent: undefined });
  }

  #put(path: ObjectIdentifier, temporary: boolean, relation: Relation | undefined): void {
    this.#update(path, temporary ? { temporary: relation } : { permanent: relation });
  }

  #isIgnored({ name, ifNotExists, temporary }: CreateTable | CreateView): boolean {
    const slot = ifNotExists ? this.entry(this.#path(name)) : undefined;
    return (temporary ? slot?.temporary : slot?.permanent) !== undefined;
  }

  #createTable(node: CreateTable): void {
    if (this.#isIgnored(node)) return;
    const path = this.#path(node.name);
    const catalog = node.temporary ? undefined : this.catalog(path.namespace.catalog);
    const placement = { ...path, origin: this.origin, catalogType: catalog?.type, scope: this.#scope };
    const table = buildTable(node, placement, node.like && this.resolve(node.like.table));
    const options = catalog ? mergeOptions(catalog.tableDefaults, table.options) : table.options;
    this.#put(path, node.temporary, { ...table, options });
  }

  #createView(node: CreateView): void {
    if (this.#isIgnored(node)) return;
    const path = this.#path(node.name);
    this.#put(path, node.temporary, {
      kind: 'view',
      ...path,
      origin: this.origin,
      node,
      columns: node.columns,
      query: node.query,
      scope: this.#scope,
      materialized: false,
    });
  }

  #alterTable({ name, change }: AlterTable): void {
    const table = this.resolve(name);
    const altered = table?.kind === 'table' ? alterTable(table, change) : undefined;
    if (change.kind === 'rename') this.#rename(name, change.to, altered);
    else if (altered) this.#replace(name, altered);
  }

  #alterView(node: AlterView): void {
    const view = this.resolve(node.name);
    if (node.renameTo) this.#rename(node.name, node.renameTo, view);
    else if (node.query) {
      const path = this.#path(node.name);
      const definition = { node, columns: [], query: node.query, scope: this.#scope };
      this.#replace(node.name, {
        kind: 'view',
        ...path,
        origin: this.origin,
        ...definition,
        materialized: false,
      });
    }
  }

  #replace(name: Name, relation: Relation): void {
    const path = this.#path(name);
    this.#put(path, this.entry(path)?.temporary !== undefined, relation);
  }

  #rename(from: Name, to: Name, relation: Relation | undefined): void {
    const old = this.#path(from);
    // Flink keeps a renamed object in its database, whatever the new name says.
    const renamed = { namespace: old.namespace, name: this.#path(to).name };
    const temporary = this.entry(old)?.temporary !== undefined;
    this.#put(old, temporary, undefined);
    this.#put(renamed, temporary, relation && { ...relation, name: renamed.name });
  }

  #drop({ object, name, temporary }: Drop): void {
    const path = this.#path(name);
    if (object === 'database') this.#dropDatabase(this.#database(name));
    else if (object === 'table' || object === 'view') {
      const slot = this.entry(path);
      const dropped = temporary ? slot?.temporary : slot?.permanent;
      if (dropped === undefined || dropped.kind === object) this.#put(path, temporary, undefined);
    }
  }

  #dropDatabase(namespace: Namespace): void {
    for (const name of this.names()) {
      if (this.entries(name).some((slot) => isSameNamespace(slot.namespace, namespace))) {
        this.#put({ namespace, name }, false, undefined);
      }
    }
  }

  #database({ parts }: Name): Namespace {
    return { catalog: parts.at(-2)?.text ?? this.#namespace.catalog, database: parts.at(-1)?.text ?? '' };
  }

  #use({ object, name }: Use): void {
    const catalog = this.#path(name).name;
    if (object === 'database') this.#namespace = this.#database(name);
    else if (catalog === DEFAULT_NAMESPACE.catalog) this.#namespace = DEFAULT_NAMESPACE;
    else if (catalog !== this.#namespace.catalog) {
      this.#namespace = { catalog, database: this.catalog(catalog)?.defaultDatabase ?? '' };
    }
  }
}
