import { connectorFacts } from '../../catalog/connectors/resolve.js';
import { mergeOptions, toOptions } from '../../catalog/options/options.js';
import { isHiveDialect } from '../../catalog/options/settings.js';
import type { Namespace, OptionMap, Relation, Table } from '../../catalog/relation.js';
import type { FunctionDeclaration } from '../../catalog/session/functions.js';
import type { Session } from '../../catalog/session/session.js';
import type { Target } from '../../catalog/version.js';
import type { HintBlock, Identifier, Name, Statement } from '../../syntax/ast.js';
import type { BlockInput, QueryBlock, Rel, TableUse } from '../logical/rel.js';
import { viewSchemaOf, type ViewSchema } from '../logical/view-schema.js';
import type { BindRefusal, Refusal } from '../validate/refusal.js';
import type { Correlation } from './scope.js';

/** A name that does not resolve. Flink refuses it too, if the job runs with the DDL that flint found. */
export interface UnresolvedName {
  readonly name: Identifier;
  readonly problem: 'no-column' | 'no-table' | 'no-field' | 'ambiguous';
  /** The inputs that were searched, or that each have such a column. */
  readonly inputs: readonly BlockInput[];
  /** For `no-field`: the fields that the ROW has. */
  readonly fields?: readonly string[];
  /** Whether the statement uses DDL from a sibling file, which may differ from the DDL that it runs with. */
  readonly usesSiblingDdl: boolean;
}

/** A name in a statement, with the table or view that it stands for. */
export interface RelationReference {
  readonly name: Name;
  readonly relation: Relation;
}

/** A name in a statement for which there is no DDL, with the catalog that it was looked up in. */
export interface MissingTable {
  readonly name: Name;
  readonly catalog: string;
  /** Its declarations in other files, if it is unknown because they disagree. */
  readonly conflicts: readonly Relation[];
}

/** What is visible at one point of a statement: the current database, common table expressions and the outer query. */
export interface BindContext {
  readonly binder: Binder;
  readonly namespace: Namespace;
  readonly commonTables: ReadonlyMap<string, Rel>;
  readonly outer: Correlation | undefined;
  /** For a subquery in WHERE or HAVING: the hints of the enclosing SELECT, which also apply to the subquery. */
  readonly enclosingHints?: HintBlock | undefined;
}

export type BindRelation<T extends Relation> = (
  relation: T,
  binder: Binder,
  stored: ViewSchema | undefined,
) => Rel;

interface BoundRelation {
  readonly rel: Rel | undefined;
  readonly usesSiblingDdl: boolean;
  readonly viewDepth: number;
}

/**
 * Resolves the table names of one script. It caches bound views, and collects what the rules need to know about names.
 */
export class Binder {
  readonly unknownTables = new Set<string>();
  readonly missingTables: MissingTable[] = [];
  readonly unresolved: UnresolvedName[] = [];
  readonly refusals: BindRefusal[] = [];
  readonly blocks: QueryBlock[] = [];
  readonly used = new Set<Relation>();
  readonly references: RelationReference[] = [];
  /** The longest chain of views that the statement has read so far. */
  viewDepth = 0;
  protected usesSiblingDdl = false;
  readonly #bound = new Map<Relation, BoundRelation>();
  /** Each view as it was first bound. Unlike `#bound`, it outlasts a change to a table. */
  readonly #firstBound = new Map<Relation, Rel>();
  #boundWith: OptionMap | undefined;
  readonly #namesRead = new Set<string>();
  #hasAlteredTable = false;
  #replacement: Refusal | undefined;

  constructor(
    readonly session: Session,
    readonly target: Target,
  ) {}

  /** Resets the per-statement state, and returns the context for a new statement. */
  startStatement(): BindContext {
    this.usesSiblingDdl = false;
    this.viewDepth = 0;
    // A view's tables get the job options of the statement that reads the view.
    if (this.#boundWith !== this.session.connectorSettings) this.#bound.clear();
    this.#boundWith = this.session.connectorSettings;
    return this.contextIn(this.session.namespace);
  }

  contextIn(namespace: Namespace): BindContext {
    return { binder: this, namespace, commonTables: new Map(), outer: undefined };
  }

  /** Unlike `resolve`, this does not count as a use. */
  lookUp(name: Name, namespace: Namespace): Relation | undefined {
    return this.session.resolve(name, namespace);
  }

  resolve(name: Name, namespace: Namespace): Relation | undefined {
    const relation = this.lookUp(name, namespace);
    this.#namesRead.add(simpleName(name));
    if (relation) {
      this.used.add(relation);
      this.references.push({ name, relation });
    } else {
      const conflicts = this.session.conflictingDeclarations(name, namespace);
      this.missingTables.push({ name, catalog: name.parts.at(-3)?.text ?? namespace.catalog, conflicts });
      this.unknownTables.add(qualifiedText(name));
    }
    if (relation?.origin === 'sibling') this.usesSiblingDdl = true;
    return relation;
  }

  isDeclaredBounded(name: Name): boolean {
    return this.session.isDeclaredBounded(name);
  }

  hasConflictingDdl(name: Name, namespace: Namespace): boolean {
    return this.session.conflictingDeclarations(name, namespace).length > 0;
  }

  lowCardinalityColumns(name: Name): readonly string[] {
    return this.session.lowCardinalityColumns(name);
  }

  functionDeclaration(name: string): FunctionDeclaration {
    return this.session.functionDeclaration(name);
  }

  mayHaveFunctionElsewhere(name: string): boolean {
    return this.session.mayHaveFunction(name);
  }

  tableUse(name: Name, table: Table | undefined, hints: HintBlock | undefined): TableUse {
    const hinted = hintedOptions(hints);
    const facts =
      table &&
      connectorFacts(table, {
        options: hinted,
        settings: this.session.connectorSettings,
        confluent: this.session.platform === 'confluent',
        target: this.target,
      });

    return {
      name: simpleName(name),
      table,
      facts,
      options: table ? mergeOptions(table.options, hinted) : hinted,
    };
  }

  /** Binds a relation's query and caches the result. Returns undefined if the relation refers to itself. */
  queryOf<T extends Relation>(relation: T, bind: BindRelation<T>): Rel | undefined {
    const { viewDepth } = this;
    let entry = this.#bound.get(relation);
    if (!entry) {
      this.#bound.set(relation, { rel: undefined, usesSiblingDdl: false, viewDepth: 0 });
      this.viewDepth = 0;
      try {
        const first = this.#firstBound.get(relation);
        const stored = first && this.#hasAlteredTable ? viewSchemaOf(first) : undefined;
        const rel = this.cached(relation, [stored], () => bind(relation, this, stored));
        if (!first && relation.kind === 'view') this.#firstBound.set(relation, rel);
        entry = { rel, usesSiblingDdl: this.usesSiblingDdl, viewDepth: this.viewDepth + 1 };
      } finally {
        this.#bound.delete(relation);
      }
      this.#bound.set(relation, entry);
    }
    this.usesSiblingDdl ||= entry.usesSiblingDdl;
    this.viewDepth = Math.max(viewDepth, entry.viewDepth);
    return entry.rel;
  }

  /**
   * Marks a computation whose result can be reused after an edit; see plan-cache.ts. It may depend on `key`, on
   * `inputs` and on calls to this binder, but must not read the session directly.
   */
  cached<T>(_key: object, _inputs: readonly unknown[], compute: () => T): T {
    return compute();
  }

  recordBlock(block: QueryBlock): void {
    this.blocks.push(block);
  }

  recordUnresolved(
    name: Identifier,
    problem: UnresolvedName['problem'],
    inputs: readonly BlockInput[],
  ): void {
    this.addUnresolved({ name, problem, inputs, usesSiblingDdl: this.usesSiblingDdl });
  }

  recordUnknownField(name: Identifier, fields: readonly string[]): void {
    this.addUnresolved({
      name,
      problem: 'no-field',
      inputs: [],
      fields,
      usesSiblingDdl: this.usesSiblingDdl,
    });
  }

  protected addUnresolved(unresolved: UnresolvedName): void {
    this.unresolved.push(unresolved);
  }

  /** Records that Flink refuses the statement that is being bound. Binding goes on, so that other mistakes are found too. */
  refuse(refusal: Refusal): void {
    // The Hive dialect has a validator of its own.
    if (isHiveDialect(this.session.settings)) return;
    this.addRefusal({ refusal: this.#replacement ?? refusal, usesSiblingDdl: this.usesSiblingDdl });
  }

  /** Runs `bind`, and records `replacement` in place of whatever it refuses. */
  refusingAs<T>(replacement: Refusal | undefined, bind: () => T): T {
    const outer = this.#replacement;
    this.#replacement = replacement;
    try {
      return bind();
    } finally {
      this.#replacement = outer;
    }
  }

  protected addRefusal(refusal: BindRefusal): void {
    this.refusals.push(refusal);
  }

  /** Applies a statement to the session. If it changes a name that was read, all views must be bound again. */
  apply(statement: Statement): void {
    this.session.apply(statement);
    this.#hasAlteredTable ||= statement.kind === 'alter-table';
    const dropsMany = statement.kind === 'drop' && statement.object === 'database';
    if (
      dropsMany ||
      namesChangedBy(statement).some((name) => name && this.#namesRead.has(simpleName(name)))
    ) {
      this.#bound.clear();
      this.#namesRead.clear();
    }
  }
}

export function namesChangedBy(statement: Statement): (Name | undefined)[] {
  switch (statement.kind) {
    case 'create-table':
    case 'create-view':
    case 'drop':
      return [statement.name];
    case 'alter-table':
      return [statement.name, statement.change.kind === 'rename' ? statement.change.to : undefined];
    case 'alter-view':
      return [statement.name, statement.renameTo];
    case 'broken':
      return [statement.declares];
    default:
      return [];
  }
}

export function simpleName(name: Name): string {
  return name.parts.at(-1)?.text ?? '';
}

export function qualifiedText(name: Name): string {
  return name.parts.map((part) => part.text).join('.');
}

function hintedOptions(hints: HintBlock | undefined): OptionMap {
  const options =
    hints?.hints.filter((hint) => hint.name === 'OPTIONS').flatMap((hint) => hint.options) ?? [];
  return toOptions(options);
}
