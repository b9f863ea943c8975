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

/** The maximum number of dependents that are planned for one view name, divided among the files that declare it. */
const MAX_DEPENDENTS_PER_NAME = 200;

/** The `.sql` files of one folder. A script looks here for the tables and views that it does not declare. */
export class Folder {
  readonly #index: FileIndex;
  readonly #declarations: SiblingDeclarations;
  readonly #catalogs = new Map<string, Catalog | undefined>();
  readonly #models = new Map<string, View | undefined>();
  readonly #dependents = new Map<string, readonly SourceFile[]>();
  readonly #altered = new WeakMap<Table, Table>();
  readonly #alteringFiles = new Map<string, readonly SourceFile[]>();

  /** If `files` is a function, it is called at most once, when a script first needs a sibling file. */
  constructor(
    files: FileIndex | (() => readonly SourceFile[]),
    private readonly vars?: ReadonlyMap<string, string>,
  ) {
    this.#index = typeof files === 'function' ? new FolderIndex(files, vars) : files;
    this.#declarations = new SiblingDeclarations(this.#index, (name) => this.catalog(name));
  }

  /** A copy of the folder in which these files, keyed by path, replace the originals. */
  withEdits(edited: ReadonlyMap<string, SourceFile>): Folder {
    return new Folder(new EditedIndex(this.#index, new Map(edited), this.vars), this.vars);
  }

  /** The table or view that the sibling files declare under this name, if they agree. */
  relation(lookup: SiblingLookup): Relation | undefined {
    const relation = this.#declarations.find(lookup);
    return relation?.kind === 'table' ? this.#withAlterations(relation, lookup.from) : relation;
  }

  /** The table or view that one sibling file declares under this name, even if other files disagree. */
  relationIn(siblingFile: SourceFile, path: ObjectIdentifier, from: SourceFile): Relation | undefined {
    const entry = this.#declarations.stateOf(siblingFile).entry(path);
    const relation = entry && visibleRelation(entry);
    return relation?.kind === 'table' ? this.#withAlterations(relation, from) : relation;
  }

  /** Whether any file seems to declare a table or view with this name. */
  declares(name: string): boolean {
    return this.#index.withName('relation', name).length > 0;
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

  /** Whether a file creates a function of this name, which is in upper case, or loads a module. */
  mayDeclareFunction(name: string): boolean {
    return this.#index.withName('function', name).length > 0 || this.#index.withName('module', '').length > 0;
  }

  /** The dbt model in `<name>.sql`. */
  dbtModel(name: string): View | undefined {
    return memo(this.#models, name, () => {
      const file = this.#index.withStem(name);
      return file && modelOf(name, this.#index.scriptOf(file));
    });
  }

  /** The sibling files that mention a view and do not declare it. At most the first 200 by path are returned. */
  dependents(viewName: string, declaredIn: SourceFile): readonly Script[] {
    const files = memo(this.#dependents, viewName, () => {
      const declaringFiles = new Set(this.#index.withName('relation', viewName));
      const dependents = this.#index.mentioning(viewName).filter((file) => !declaringFiles.has(file));
      return dependents.slice(0, Math.ceil(MAX_DEPENDENTS_PER_NAME / Math.max(declaringFiles.size, 1)));
    });
    return files.filter((file) => file.path !== declaredIn.path).map((file) => this.#index.scriptOf(file));
  }

  /**
   * Applies the ALTER TABLE statements of files that do not create the table, in path order. It is not known whether
   * they have run, or in which order, so the result is marked as incomplete.
   */
  #withAlterations(table: Table, from: SourceFile): Table {
    const files = memo(this.#alteringFiles, table.name, () => {
      const declaringFiles = new Set(this.#index.withName('relation', table.name));
      return this.#index.withName('altered', table.name).filter((file) => !declaringFiles.has(file));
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
