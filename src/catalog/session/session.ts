import type { Name, Script, Statement } from '../../syntax/ast.js';
import { SessionState, NO_FALLBACK, visibleRelation } from './session-state.js';
import type { Environment, Platform } from '../environment.js';
import { memo } from '../../util/memo.js';
import { withEntry } from '../../util/versioned-map.js';
import { scanBareNames } from '../siblings/name-scan.js';
import { functionDeclaration, mayHaveFunction, type FunctionDeclaration } from './functions.js';
import {
  isSameNamespace,
  mayBeSameNamespace,
  nameParts,
  type ObjectIdentifier,
  qualifyName,
} from './namespace.js';
import { isOtherPlatformOption, isOtherPlatformTable, platformOf } from '../platform/platform.js';
import type { Namespace, OptionMap, OptionValue, Relation, Table } from '../relation.js';
import { isConnectorSetting } from '../connectors/job-options.js';
import { dbtSettings } from '../dbt/settings.js';
import { configuredValue } from '../options/options.js';
import { isHiveDialect } from '../options/settings.js';

const NOTHING_DECLARED = new SessionState('schema', NO_FALLBACK);
const afterSchema = new WeakMap<SessionState, WeakMap<Script, SessionState>>();

/** The state after the schema scripts. It is cached, so each schema runs once for all scripts that use it. */
function runSchemas(schemas: readonly Script[]): SessionState {
  return schemas.reduce((earlier, schema) => {
    const steps = memo(afterSchema, earlier, () => new WeakMap<Script, SessionState>());
    return memo(steps, schema, () => {
      const state = new SessionState('schema', NO_FALLBACK, earlier);
      for (const statement of schema.statements) state.apply(statement);
      return state;
    });
  }, NOTHING_DECLARED);
}

/** Catalog types that can hold tables of any connector. Other catalogs hold only tables of their own connector. */
const GENERAL_CATALOGS = new Set(['generic_in_memory', 'hive']);

/**
 * Runs one script as the SQL client does. Names that it does not declare are looked up in schemas and sibling files.
 */
export class Session {
  readonly platform: Platform;
  readonly #schemas: SessionState;
  readonly #state: SessionState;
  readonly #withCatalogType = new Map<Table, Map<string, Table>>();
  #settings: OptionMap | undefined;
  #connectorSettings: OptionMap | undefined;
  #bareNames: ReadonlySet<string> | undefined;

  constructor(
    private readonly script: Script,
    private readonly environment: Environment,
  ) {
    const { schemas, folder } = environment;
    const own = schemas.findIndex((schema) => schema.source.path === script.source.path);
    this.#schemas = runSchemas(own < 0 ? schemas : schemas.slice(0, own));
    this.#state = new SessionState(
      'script',
      {
        relation: (path, name) => this.#findInOtherFiles(path, name),
        catalog: (name) => folder?.catalog(name),
      },
      this.#schemas,
    );
    this.platform = platformOf(script, environment);
  }

  /**
   * The current job options, without the other platform's keys. The same immutable map is returned until a SET or
   * RESET.
   */
  get settings(): OptionMap {
    this.#settings ??= new Map<string, OptionValue>(
      [
        ...Array.from(this.environment.options, ([key, value]) => [key, configuredValue(value)] as const),
        ...this.#state.settings,
        ...dbtSettings(this.script, this.environment.dbt, this.platform),
      ].filter(([key]) => !isOtherPlatformOption(key, this.platform)),
    );
    return this.#settings;
  }

  /** Whether any statement so far may have run in the Hive dialect. Its tables and views outlast the setting. */
  get usedHiveDialect(): boolean {
    return this.#state.usedHiveDialect || isHiveDialect(this.settings);
  }

  /** The job options that a connector may read as table options. The same map is returned until one of them changes. */
  get connectorSettings(): OptionMap {
    this.#connectorSettings ??= new Map([...this.settings].filter(([key]) => isConnectorSetting(key)));
    return this.#connectorSettings;
  }

  get namespace(): Namespace {
    return this.#state.namespace;
  }

  apply(statement: Statement): void {
    this.#state.apply(statement);
    if (statement.kind === 'set') this.#updateSetting(statement.option.key.value);
    else if (statement.kind === 'reset' && statement.key) this.#updateSetting(statement.key.value);
    else if (statement.kind === 'reset') {
      this.#settings = undefined;
      if (this.#connectorSettings?.size) this.#connectorSettings = undefined;
    }
  }

  #updateSetting(key: string): void {
    if (isConnectorSetting(key)) this.#connectorSettings = undefined;
    if (!this.#settings || isOtherPlatformOption(key, this.platform)) return;
    const configured = this.environment.options.get(key);
    const value =
      dbtSettings(this.script).get(key) ??
      this.#state.settings.get(key) ??
      (configured === undefined ? undefined : configuredValue(configured));
    this.#settings = withEntry(this.#settings, key, value);
  }

  /** For a name inside a view or CREATE TABLE AS, pass that relation's `scope`. */
  resolve(name: Name, scope: Namespace = this.namespace): Relation | undefined {
    const { folder } = this.environment;
    const path = qualifyName(name, scope);
    if (this.#state.entry(path)) return this.#state.resolve(name, scope);
    return (
      this.environment.dbt?.relation(name) ??
      (name.dbt === 'ref' ? folder?.dbtModel(path.name) : undefined) ??
      (scope.siblingFile && folder?.relationIn(scope.siblingFile, path, this.script.source)) ??
      this.#findInOtherFiles(path, name, scope)
    );
  }

  /** For a name that does not resolve: its declarations in other files, if they disagree. */
  conflictingDeclarations(name: Name, scope: Namespace): readonly Relation[] {
    const path = qualifyName(name, scope);
    if (name.dbt === 'ref' || this.#state.entry(path)) return [];
    const allowCompatibleNamespace = this.#allowsCompatibleNamespace(path, name, scope);
    return (
      this.environment.folder?.conflicts({ path, from: this.script.source, allowCompatibleNamespace }) ?? []
    );
  }

  /** Whether `boundedTables` lists the table, or dbt writes it only once. */
  isDeclaredBounded(name: Name): boolean {
    if (this.environment.dbt?.isStatic(name)) return true;
    const table = name.parts.at(-1)?.text;
    return this.environment.boundedTables.some(
      (entry) => entry === table || this.#isNamedBy(nameParts(entry), name),
    );
  }

  /** The columns of the table that `lowCardinalityColumns` lists. An entry with no table applies to every table. */
  lowCardinalityColumns(name: Name): string[] {
    return (this.environment.lowCardinalityColumns ?? []).flatMap((entry) => {
      const parts = nameParts(entry);
      return parts.length === 1 || this.#isNamedBy(parts.slice(0, -1), name) ? parts.slice(-1) : [];
    });
  }

  /** A qualified name from the configuration matches unless the table is known to be in another namespace. */
  #isNamedBy(parts: readonly string[], name: Name): boolean {
    const path = qualifyName(name, this.namespace);
    if (parts.at(-1) !== path.name) return false;
    const listed = { catalog: parts.at(-3) ?? '', database: parts.at(-2) ?? '' };
    return (
      mayBeSameNamespace(listed, path.namespace) &&
      mayBeSameNamespace(listed, this.resolve(name)?.namespace ?? path.namespace)
    );
  }

  functionDeclaration(name: string): FunctionDeclaration {
    return functionDeclaration(name, this.script, this.environment);
  }

  mayHaveFunction(name: string): boolean {
    return mayHaveFunction(name, this.script, this.environment);
  }

  #findInOtherFiles(
    path: ObjectIdentifier,
    name: Name,
    scope: Namespace = this.namespace,
  ): Relation | undefined {
    const allowCompatibleNamespace = this.#allowsCompatibleNamespace(path, name, scope);
    const inSchemas = this.#schemas
      .entries(path.name)
      .filter((entry) => allowCompatibleNamespace && mayBeSameNamespace(entry.namespace, path.namespace));
    const [entry, ...others] = inSchemas;
    if (others.length > 0) return undefined;
    const relation = entry
      ? this.#unlessChanged(entry.namespace, path.name, visibleRelation(entry))
      : this.#findInProject(path, name, allowCompatibleNamespace);
    return relation?.kind === 'table' ? this.#inCatalog(relation, path.namespace) : relation;
  }

  #findInProject(
    path: ObjectIdentifier,
    name: Name,
    allowCompatibleNamespace: boolean,
  ): Relation | undefined {
    const { folder } = this.environment;
    const from = this.script.source;
    // A model is not a table of the same name elsewhere in the repository.
    const relation = folder?.relation({
      path,
      from,
      allowCompatibleNamespace,
      sameFolderOnly: name.dbt === 'ref',
    });
    if (relation?.kind !== 'table' || folder?.inSameFolder(relation.node.source, from)) return relation;
    return isOtherPlatformTable(relation.options, this.platform) ? undefined : relation;
  }

  /** Returns a schema's relation unless the script has dropped, altered or replaced it. */
  #unlessChanged(namespace: Namespace, name: string, declared: Relation | undefined): Relation | undefined {
    const entry = this.#state.entry({ namespace, name });
    return entry && visibleRelation(entry) === declared ? declared : undefined;
  }

  /**
   * A script that uses both `orders` and `lake.db.orders` means two tables, so the qualified name must match exactly.
   */
  #allowsCompatibleNamespace(path: ObjectIdentifier, name: Name, scope: Namespace): boolean {
    if (name.parts.length === 1 || name.dbt || isSameNamespace(path.namespace, scope)) return true;
    this.#bareNames ??= scanBareNames(this.script.source.text);
    return !this.#bareNames.has(path.name);
  }

  /**
   * Gives a table from another file the type of the catalog that this script reads it from. Returns undefined if that
   * catalog cannot hold the table.
   */
  #inCatalog(table: Table, namespace: Namespace): Table | undefined {
    if (table.catalogType !== undefined) return table;
    const catalogType = (
      this.#state.catalog(namespace.catalog) ?? this.#state.catalog(table.namespace.catalog)
    )?.type;
    if (catalogType === undefined || table.node.temporary) return table;
    if (cannotBeInCatalog(table, namespace, catalogType)) return undefined;
    const copies = memo(this.#withCatalogType, table, () => new Map<string, Table>());
    return memo(copies, catalogType, () => ({ ...table, catalogType }));
  }
}

/**
 * For example, a Kafka table that was declared with no catalog cannot be the table of that name in a Paimon catalog.
 */
function cannotBeInCatalog(table: Table, namespace: Namespace, catalogType: string): boolean {
  if (table.namespace.catalog === namespace.catalog || GENERAL_CATALOGS.has(catalogType)) return false;
  const connector = table.options.get('connector');
  return connector !== undefined && connector.value !== catalogType;
}
