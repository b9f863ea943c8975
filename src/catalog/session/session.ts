import type { Name, Script, Statement } from '../../syntax/ast.js';
import { SessionState, NO_FALLBACK, visibleRelation } from './session-state.js';
import type { Environment, Platform } from '../environment.js';
import { memo } from '../../util/memo.js';
import { scanBareNames } from '../siblings/name-scan.js';
import { isSameNamespace, mayBeSameNamespace, type ObjectIdentifier, qualifyName } from './namespace.js';
import { isOtherPlatformOption, platformOf } from '../platform/platform.js';
import type { Namespace, OptionMap, OptionValue, Relation, Table } from '../relation.js';
import { dbtSettings } from '../options/settings.js';

const NOTHING_DECLARED = new SessionState('schema', NO_FALLBACK);
const afterSchema = new WeakMap<SessionState, WeakMap<Script, SessionState>>();

/** The state after the schema scripts. Each step is taken once, however many scripts start from it. */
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

/** Catalogs that hold tables of any connector. The others hold only their own kind. */
const GENERAL_CATALOGS = new Set(['generic_in_memory', 'hive']);

/** Follows one script as the SQL client does, and looks beyond it for what it does not declare. */
export class Session {
  readonly platform: Platform;
  readonly #schemas: SessionState;
  readonly #state: SessionState;
  readonly #adopted = new Map<Table, Map<string, Table>>();
  #settings: OptionMap | undefined;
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
      { relation: (path, name) => this.#findOutside(path, name), catalog: (name) => folder?.catalog(name) },
      this.#schemas,
    );
    this.platform = platformOf(script, environment);
  }

  /** An immutable snapshot: the same object until a SET or RESET. It leaves out the other platform's keys. */
  get settings(): OptionMap {
    this.#settings ??= new Map<string, OptionValue>(
      [
        ...Array.from(this.environment.options, ([key, value]) => [key, outsideValue(value)] as const),
        ...this.#state.settings,
        ...dbtSettings(this.script),
      ].filter(([key]) => !isOtherPlatformOption(key, this.platform)),
    );
    return this.#settings;
  }

  get namespace(): Namespace {
    return this.#state.namespace;
  }

  apply(statement: Statement): void {
    this.#state.apply(statement);
    if (statement.kind === 'set' || statement.kind === 'reset') this.#settings = undefined;
  }

  /** For a name inside a view or CREATE TABLE AS, pass that relation's `scope`. */
  resolve(name: Name, scope: Namespace = this.namespace): Relation | undefined {
    const { folder } = this.environment;
    const path = qualifyName(name, scope);
    if (this.#state.entry(path)) return this.#state.resolve(name, scope);
    return (
      (name.dbt === 'ref' ? folder?.dbtModel(path.name) : undefined) ??
      (scope.siblingFile && folder?.relationIn(scope.siblingFile, path, this.script.source)) ??
      this.#findOutside(path, name, scope)
    );
  }

  /** Whether `boundedTables` lists it. A qualified entry matches unless the name is known to lie elsewhere. */
  isDeclaredBounded(name: Name): boolean {
    const path = qualifyName(name, this.namespace);
    return this.environment.boundedTables.some((entry) => {
      if (entry === path.name) return true;
      const parts = Array.from(entry.matchAll(/`([^`]*)`|[^.]+/g), ([plain, quoted]) => quoted ?? plain);
      if (parts.at(-1) !== path.name) return false;
      const listed = { catalog: parts.at(-3) ?? '', database: parts.at(-2) ?? '' };
      return (
        mayBeSameNamespace(listed, path.namespace) &&
        mayBeSameNamespace(listed, this.resolve(name)?.namespace ?? path.namespace)
      );
    });
  }

  #findOutside(path: ObjectIdentifier, name: Name, scope: Namespace = this.namespace): Relation | undefined {
    const loose = this.#mayMatchLoosely(path, name, scope);
    const inSchemas = this.#schemas
      .entries(path.name)
      .filter((slot) => loose && mayBeSameNamespace(slot.namespace, path.namespace));
    const [slot, ...rivals] = inSchemas;
    if (rivals.length > 0) return undefined;
    const relation = slot
      ? this.#unlessChanged(slot.namespace, path.name, visibleRelation(slot))
      : this.environment.folder?.relation({
          path,
          from: this.script.source,
          allowCompatibleNamespace: loose,
        });
    return relation?.kind === 'table' ? this.#adopt(relation, path.namespace) : relation;
  }

  /** A schema's relation as the script has left it, unless the script has put one of its own there. */
  #unlessChanged(namespace: Namespace, name: string, declared: Relation | undefined): Relation | undefined {
    const slot = this.#state.entry({ namespace, name });
    return slot && visibleRelation(slot) === declared ? declared : undefined;
  }

  /** A script that names both `orders` and `lake.db.orders` means two tables. */
  #mayMatchLoosely(path: ObjectIdentifier, name: Name, scope: Namespace): boolean {
    if (name.parts.length === 1 || name.dbt || isSameNamespace(path.namespace, scope)) return true;
    this.#bareNames ??= scanBareNames(this.script.source.text);
    return !this.#bareNames.has(path.name);
  }

  /** Places a table from elsewhere in the catalog that this script reads it from, if it can lie there. */
  #adopt(table: Table, namespace: Namespace): Table | undefined {
    if (table.catalogType !== undefined) return table;
    const catalogType = (
      this.#state.catalog(namespace.catalog) ?? this.#state.catalog(table.namespace.catalog)
    )?.type;
    if (catalogType === undefined || table.node.temporary) return table;
    if (isForeign(table, namespace, catalogType)) return undefined;
    const copies = memo(this.#adopted, table, () => new Map<string, Table>());
    return memo(copies, catalogType, () => ({ ...table, catalogType }));
  }
}

/** A Kafka table that was declared with no catalog is not the one of its name in a Paimon catalog. */
function isForeign(table: Table, namespace: Namespace, catalogType: string): boolean {
  if (table.namespace.catalog === namespace.catalog || GENERAL_CATALOGS.has(catalogType)) return false;
  const connector = table.options.get('connector');
  return connector !== undefined && connector.value !== catalogType;
}

function outsideValue(value: string): OptionValue {
  return { value, templated: /\$\{|\{\{/.test(value), node: undefined };
}
