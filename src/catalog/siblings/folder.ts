import type { SourceFile } from '../../source/source-file.js';
import type { Script, TableChange } from '../../syntax/ast.js';
import { SiblingDeclarations, type SiblingLookup } from './declarations.js';
import { type Catalog, catalogOf, visibleRelation } from '../session/session-state.js';
import { EditedIndex } from './edited-index.js';
import { FolderIndex, type FileIndex } from './folder-index.js';
import { memo } from '../../util/memo.js';
import {
  DEFAULT_NAMESPACE,
  mayBeSameNamespace,
  type ObjectIdentifier,
  qualifyName,
} from '../session/namespace.js';
import type { Relation, Table, View } from '../relation.js';
import { alterTable } from '../session/table-builder.js';

/** The most users that are planned for one view name, shared among the files that declare it. */
const USERS_PER_NAME = 200;

/** The `.sql` files of one folder, as a source of what a script among them does not declare. */
export class Folder {
  readonly #index: FileIndex;
  readonly #agreement: SiblingDeclarations;
  readonly #catalogs = new Map<string, Catalog | undefined>();
  readonly #models = new Map<string, View | undefined>();
  readonly #users = new Map<string, readonly SourceFile[]>();
  readonly #altered = new WeakMap<Table, Table>();
  readonly #alterers = new Map<string, readonly SourceFile[]>();

  /** A function for `files` is called once at most, when a script first needs something from outside itself. */
  constructor(
    files: FileIndex | (() => readonly SourceFile[]),
    private readonly vars?: ReadonlyMap<string, string>,
  ) {
    this.#index = typeof files === 'function' ? new FolderIndex(files, vars) : files;
    this.#agreement = new SiblingDeclarations(this.#index, (name) => this.catalog(name));
  }

  /** The folder as it would be with these texts, by path, in the place of its own. */
  withEdits(edited: ReadonlyMap<string, SourceFile>): Folder {
    return new Folder(new EditedIndex(this.#index, new Map(edited), this.vars), this.vars);
  }

  /** What the other files declare under this name, if they agree. */
  relation(lookup: SiblingLookup): Relation | undefined {
    const relation = this.#agreement.find(lookup);
    return relation?.kind === 'table' ? this.#withAlterations(relation, lookup.from) : relation;
  }

  /** What one neighbour declares under this name, whatever the others say. */
  relationIn(home: SourceFile, path: ObjectIdentifier, from: SourceFile): Relation | undefined {
    const slot = this.#agreement.stateOf(home).entry(path);
    const relation = slot && visibleRelation(slot);
    return relation?.kind === 'table' ? this.#withAlterations(relation, from) : relation;
  }

  /** The catalog of this name, if the files that create it agree on its type. */
  catalog(name: string): Catalog | undefined {
    return memo(this.#catalogs, name, () => {
      let agreed: Catalog | undefined;
      for (const file of this.#index.withName('catalog', name)) {
        for (const statement of this.#index.declarationsOf(file).statements) {
          if (statement.kind !== 'create-catalog' || statement.name.text !== name) continue;
          const catalog = catalogOf(statement);
          if (agreed && agreed.type !== catalog.type) return undefined;
          agreed ??= catalog;
        }
      }
      return agreed;
    });
  }

  /** The dbt model in `<name>.sql`. */
  dbtModel(name: string): View | undefined {
    return memo(this.#models, name, () => {
      const file = this.#index.withStem(name);
      return file && modelOf(name, this.#index.scriptOf(file));
    });
  }

  /** The neighbours that mention a view's name and do not declare it themselves; the first 200 by path at most. */
  dependents(viewName: string, declaredIn: SourceFile): readonly Script[] {
    const files = memo(this.#users, viewName, () => {
      const declarers = new Set(this.#index.withName('relation', viewName));
      const users = this.#index.mentioning(viewName).filter((file) => !declarers.has(file));
      return users.slice(0, Math.ceil(USERS_PER_NAME / Math.max(declarers.size, 1)));
    });
    return files.filter((file) => file.path !== declaredIn.path).map((file) => this.#index.scriptOf(file));
  }

  /**
   * Applies the ALTERs of files that do not create the table, in the order of their paths. Nothing says that they
   * have run, or in that order, so the result is not complete.
   */
  #withAlterations(table: Table, from: SourceFile): Table {
    const files = memo(this.#alterers, table.name, () => {
      const declarers = new Set(this.#index.withName('relation', table.name));
      return this.#index.withName('altered', table.name).filter((file) => !declarers.has(file));
    });
    if (files.every((file) => file.path === from.path)) return table;
    return memo(this.#altered, table, () => {
      const changes = files.flatMap((file) => changesTo(table, this.#index.declarationsOf(file)));
      return changes.length === 0 ? table : { ...changes.reduce(alterTable, table), complete: false };
    });
  }
}

function changesTo(table: Table, script: Script): TableChange[] {
  return script.statements.flatMap((statement) => {
    if (statement.kind !== 'alter-table' || ['other', 'rename'].includes(statement.change.kind)) return [];
    const { name, namespace } = qualifyName(statement.name, DEFAULT_NAMESPACE);
    return name === table.name && mayBeSameNamespace(namespace, table.namespace) ? [statement.change] : [];
  });
}

function modelOf(name: string, script: Script): View | undefined {
  const [node, ...more] = script.statements.filter((statement) => statement.kind === 'query');
  if (!node || more.length > 0) return undefined;
  const materialization = script.dbtConfig.findLast((option) => option.key.value === 'materialized');
  return {
    kind: 'view',
    name,
    namespace: DEFAULT_NAMESPACE,
    origin: 'sibling',
    node,
    columns: [],
    query: node.query,
    scope: DEFAULT_NAMESPACE,
    materialized: !['view', 'ephemeral'].includes(materialization?.value.value ?? ''),
  };
}
