import type { SourceFile } from '../../source/source-file.js';
import type { Script, TableChange } from '../../syntax/ast.js';
import { materializationOf, modelConfig } from '../dbt/model-config.js';
import { modelView } from '../dbt/relations.js';
import { SiblingDeclarations, type SiblingLookup } from './declarations.js';
import { type Catalog, catalogOf, visibleRelation } from '../session/session-state.js';
import { FolderIndex, type FileIndex } from './folder-index.js';
import { hasJob, type ScannedName } from './name-scan.js';
import { SearchScope } from './search-scope.js';
import { memo, memoized } from '../../util/memo.js';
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

/**
 * The SQL files of one folder, and behind them those of its project. A script looks here for the tables and views that
 * it does not declare.
 */
export class Folder {
  readonly #scope: SearchScope;
  readonly #index: FileIndex;
  readonly #declarations: SiblingDeclarations;
  readonly #catalogs = new Map<string, Catalog | undefined>();
  readonly #models = new Map<string, View | undefined>();
  readonly #dependents = new Map<string, readonly SourceFile[]>();
  readonly #altered = new WeakMap<Table, Table>();
  readonly #alteringFiles = new Map<string, readonly SourceFile[]>();

  /** If `files` is a function, it is called at most once, when a script first needs a sibling file. */
  constructor(
    files: SearchScope | (() => readonly SourceFile[]),
    private readonly vars?: ReadonlyMap<string, string>,
  ) {
    this.#scope = typeof files === 'function' ? new SearchScope(new FolderIndex(files, vars)) : files;
    this.#index = this.#scope.folder;
    this.#declarations = new SiblingDeclarations(this.#scope, (name) => this.catalog(name));
  }

  /** A copy of the folder in which these files, keyed by path, replace the originals. */
  withEdits(edited: ReadonlyMap<string, SourceFile>): Folder {
    return new Folder(this.#scope.withEdits(new Map(edited), this.vars), this.vars);
  }

  /** The table or view that the nearest files declare under this name, if they agree. */
  relation(lookup: SiblingLookup): Relation | undefined {
    const relation = this.#declarations.find(lookup);
    if (relation?.kind !== 'view') return relation && this.#withAlterations(relation, lookup.from);
    const { source } = relation.node;
    return this.inSameFolder(source, lookup.from) || sharesWithProject(source) ? relation : undefined;
  }

  /** Declarations that show why `relation` finds nothing, if the nearest files disagree. */
  conflicts(lookup: SiblingLookup): Relation[] {
    return this.#declarations.conflicts(lookup);
  }

  inSameFolder(one: SourceFile, other: SourceFile): boolean {
    return this.#scope.inSameFolder(one, other);
  }

  /** The table or view that one sibling file declares under this name, even if other files disagree. */
  relationIn(siblingFile: SourceFile, path: ObjectIdentifier, from: SourceFile): Relation | undefined {
    const entry = this.#declarations.stateOf(siblingFile).entry(path);
    const relation = entry && visibleRelation(entry);
    return relation?.kind === 'table' ? this.#withAlterations(relation, from) : relation;
  }

  /** Whether any file seems to declare a table or view with this name. */
  declares(name: string): boolean {
    return this.#nearest('relation', name).length > 0;
  }

  /** The catalog of this name, if the nearest files that create it agree on its type. */
  catalog(name: string): Catalog | undefined {
    return memo(this.#catalogs, name, () => {
      let agreed: Catalog | undefined;
      for (const file of this.#nearest('catalog', name)) {
        for (const statement of this.#scope.indexOf(file).declarationsOf(file).statements) {
          if (statement.kind !== 'create-catalog' || statement.name.text !== name) continue;
          const catalog = catalogOf(statement);
          if (agreed && agreed.type !== catalog.type) return undefined;
          agreed ??= catalog;
        }
      }
      return agreed;
    });
  }

  /** Whether a file creates a function of this name, which is in upper case, or a file of the folder loads a module. */
  mayDeclareFunction(name: string): boolean {
    return this.#index.withName('module', '').length > 0 || this.#nearest('function', name).length > 0;
  }

  /** The dbt model in `<name>.sql`. */
  dbtModel(name: string): View | undefined {
    return memo(this.#models, name, () => {
      const file = this.#index.withStem(name);
      const script = file && this.#index.scriptOf(file);
      return script && modelView(name, script, materializationOf(modelConfig(script)));
    });
  }

  /** The files that mention a view and do not declare it. At most the first 200 by path are returned. */
  dependents(viewName: string, declaredIn: SourceFile): readonly Script[] {
    const isShared = !this.#scope.isInFolder(declaredIn) || sharesWithProject(declaredIn);
    const files = memo(this.#dependents, `${isShared} ${viewName}`, () => {
      const indexes = this.#indexes(isShared);
      const declaring = new Set(pathsIn(indexes, (index) => index.withName('relation', viewName)).keys());
      const mentioning = pathsIn(indexes, (index) => index.mentioning(viewName)).values();
      const dependents = [...mentioning].filter((file) => !declaring.has(file.path));
      return dependents.slice(0, Math.ceil(MAX_DEPENDENTS_PER_NAME / Math.max(declaring.size, 1)));
    });
    return files
      .filter((file) => file.path !== declaredIn.path)
      .map((file) => this.#scope.indexOf(file).scriptOf(file));
  }

  #nearest(role: ScannedName['role'], name: string): readonly SourceFile[] {
    for (const files of this.#scope.nearestFirst(role, name)) if (files.length > 0) return files;
    return [];
  }

  #indexes(withProject: boolean): FileIndex[] {
    const { project } = this.#scope;
    return withProject && project ? [this.#index, project.index] : [this.#index];
  }

  /**
   * Applies the ALTER TABLE statements of files that do not create the table, in path order. It is not known whether
   * they have run, or in which order, so the result is marked as incomplete.
   */
  #withAlterations(table: Table, from: SourceFile): Table {
    const { source } = table.node;
    const isDistant = !this.#scope.isInFolder(source);
    const files = memo(this.#alteringFiles, isDistant ? `${source.path}\0${table.name}` : table.name, () => {
      const indexes = this.#indexes(isDistant);
      const declaring = pathsIn(indexes, (index) => index.withName('relation', table.name));
      const altering = pathsIn(indexes, (index) => index.withName('altered', table.name)).values();
      return [...altering].filter(
        (file) => !declaring.has(file.path) && (!isDistant || this.#sees(file, table)),
      );
    });
    if (files.every((file) => file.path === from.path)) return table;
    return memo(this.#altered, table, () => {
      const changes = files.flatMap((file) =>
        changesTo(table, this.#scope.indexOf(file).declarationsOf(file)),
      );
      return changes.length === 0 ? table : { ...changes.reduce(alterTable, table), complete: false };
    });
  }

  /** Whether the table is among the nearest of its name, seen from this file. Another sub-project has its own. */
  #sees(file: SourceFile, { name, node }: Table): boolean {
    for (const files of this.#scope.nearestFirst('relation', name, file))
      if (files.length > 0) return files.some(({ path }) => path === node.source.path);
    return false;
  }
}

/**
 * Whether scripts in other folders can use the file's views. A view is checked together with the scripts that use it,
 * so a job's own views stay in its folder. Otherwise every job with a view would have to read the whole project.
 */
const sharesWithProject = memoized(({ text }: SourceFile) => !hasJob(text));

/** The files that any of the indexes finds, by path. The folder's own come first. */
function pathsIn(
  indexes: readonly FileIndex[],
  find: (index: FileIndex) => readonly SourceFile[],
): Map<string, SourceFile> {
  const files = new Map<string, SourceFile>();
  for (const file of indexes.flatMap(find)) if (!files.has(file.path)) files.set(file.path, file);
  return files;
}

function changesTo(table: Table, script: Script): TableChange[] {
  return script.statements.flatMap((statement) => {
    if (statement.kind !== 'alter-table' || ['other', 'rename'].includes(statement.change.kind)) return [];
    const { name, namespace } = qualifyName(statement.name, DEFAULT_NAMESPACE);
    return name === table.name && mayBeSameNamespace(namespace, table.namespace) ? [statement.change] : [];
  });
}
