import type { SourceFile } from '../../source/source-file.js';
import { type Catalog, SessionState, visibleRelation } from '../session/session-state.js';
import type { SearchScope } from './search-scope.js';
import { groupBy, memo } from '../../util/memo.js';
import { indexKeys, namespaceKey, type ObjectIdentifier, searchKeys } from '../session/namespace.js';
import type { Namespace, Relation } from '../relation.js';
import { relationSignature } from './signature.js';

/** Records that a file declares a name. It holds no syntax tree, so keeping thousands of them is cheap. */
interface SiblingDeclaration {
  readonly file: SourceFile;
  readonly namespace: Namespace;
  /** Declarations that define the same table or view have the same number. */
  readonly signatureId: number;
}

interface DeclarationsByNamespace {
  /** False if each of the files drops the name again, or has a CREATE that does not parse. */
  readonly isDeclared: boolean;
  readonly exact: ReadonlyMap<string, readonly SiblingDeclaration[]>;
  readonly compatible: ReadonlyMap<string, readonly SiblingDeclaration[]>;
}

export interface SiblingLookup {
  readonly path: ObjectIdentifier;
  /** The file that makes the lookup. Its own declarations are ignored. */
  readonly from: SourceFile;
  /** Whether to fall back to declarations in a compatible namespace; see `mayBeSameNamespace`. */
  readonly allowCompatibleNamespace: boolean;
  /** Whether to leave out the other folders of the project. */
  readonly sameFolderOnly?: boolean | undefined;
}

/**
 * How many files a chain of LIKE clauses is followed through. With a fixed depth, a cycle gives the same result
 * whichever table is looked up first.
 */
const LIKE_DEPTH = 4;

/** The session states of this many files with the same name are kept. With more, only their signatures are. */
const MAX_STATES_PER_NAME = 8;

/** Looks up tables and views in other files. A name is found only if the nearest files that declare it agree. */
export class SiblingDeclarations {
  readonly #states = new Map<SourceFile, SessionState>();
  readonly #byFile = new Map<SourceFile, ReadonlyMap<string, readonly SiblingDeclaration[]>>();
  readonly #byName = new WeakMap<readonly SourceFile[], DeclarationsByNamespace>();
  readonly #signatureIds = new Map<string, number>();
  readonly #withoutSiblingFile = new WeakMap<Relation, Relation>();
  #forLikeClauses: SiblingDeclarations | undefined;

  constructor(
    private readonly scope: SearchScope,
    private readonly catalog: (name: string) => Catalog | undefined,
    private readonly depth = LIKE_DEPTH,
  ) {}

  find(lookup: SiblingLookup): Relation | undefined {
    return this.#relationIfAllAgree(lookup.path.name, this.#nearest(lookup));
  }

  /** If the nearest files disagree, one declaration for each of up to three versions. Otherwise none. */
  conflicts(lookup: SiblingLookup): Relation[] {
    const versions = [...groupBy(this.#nearest(lookup), ({ signatureId }) => signatureId).values()];
    if (versions.length < 2) return [];
    return versions.flatMap(([first]) => this.#relationOf(lookup.path.name, first) ?? []);
  }

  #nearest({ path, from, allowCompatibleNamespace, sameFolderOnly }: SiblingLookup): SiblingDeclaration[] {
    const others = (declarations: readonly SiblingDeclaration[] = []): SiblingDeclaration[] =>
      declarations.filter(({ file }) => file.path !== from.path);
    for (const files of this.scope.nearestFirst('relation', path.name, from)) {
      if (files.some((file) => file.path !== from.path)) {
        const { isDeclared, exact, compatible } = this.#declarationsNamed(path.name, files);
        let declarations = others(exact.get(namespaceKey(path.namespace)));
        if (declarations.length === 0 && allowCompatibleNamespace) {
          declarations = searchKeys(path.namespace).flatMap((key) => others(compatible.get(key)));
        }
        if (declarations.length > 0 || !isDeclared) return declarations;
      }
      // A script that creates the table later, as after DROP TABLE IF EXISTS, does not mean another folder's.
      const own = files.find((file) => file.path === from.path);
      if (sameFolderOnly || (own && this.stateOf(own).entry(path))) break;
    }
    return [];
  }

  /** The session state after the file's last statement. It is cached, so that relations keep their identity. */
  stateOf(file: SourceFile): SessionState {
    return memo(this.#states, file, () => this.#run(file));
  }

  #relationIfAllAgree(name: string, declarations: readonly SiblingDeclaration[]): Relation | undefined {
    const [first] = declarations;
    if (!first || declarations.some((declaration) => declaration.signatureId !== first.signatureId))
      return undefined;
    const relation = this.#relationOf(name, first);
    if (!relation?.query || declarations.length === 1) return relation;
    // Files with the same query may declare its tables differently, so do not resolve its names in any one file.
    return memo(this.#withoutSiblingFile, relation, () => ({
      ...relation,
      scope: { ...relation.scope, siblingFile: undefined },
    }));
  }

  #relationOf(name: string, { file, namespace }: SiblingDeclaration): Relation | undefined {
    const entry = this.stateOf(file).entry({ namespace, name });
    return entry && visibleRelation(entry);
  }

  #declarationsNamed(name: string, files: readonly SourceFile[]): DeclarationsByNamespace {
    return memo(this.#byName, files, () => {
      const all = files.flatMap((file) => this.#cachedDeclarationsIn(file, name, files.length));
      return {
        isDeclared: all.length > 0,
        exact: indexByNamespace(all, (namespace) => [namespaceKey(namespace)]),
        compatible: indexByNamespace(all, indexKeys),
      };
    });
  }

  #cachedDeclarationsIn(file: SourceFile, name: string, fileCount: number): readonly SiblingDeclaration[] {
    // A single declaration is never compared with another, so it needs no signature.
    const isOnlyOne = fileCount === 1 && this.stateOf(file).entries(name).length === 1;
    if (isOnlyOne) return this.#declarationsIn(file, this.stateOf(file), name, () => '');
    if (fileCount <= MAX_STATES_PER_NAME) return this.#declarationsIn(file, this.stateOf(file), name);
    const byName = memo(this.#byFile, file, () => {
      const state = this.#states.get(file) ?? this.#run(file);
      const sharedNames = [...state.names()].filter(
        (other) => this.scope.indexOf(file).withName('relation', other).length > 1,
      );
      return new Map(sharedNames.map((other) => [other, this.#declarationsIn(file, state, other)]));
    });
    return byName.get(name) ?? this.#declarationsIn(file, this.stateOf(file), name);
  }

  #declarationsIn(
    file: SourceFile,
    state: SessionState,
    name: string,
    signatureOf = relationSignature,
  ): SiblingDeclaration[] {
    return state.entries(name).flatMap((entry) => {
      const relation = visibleRelation(entry);
      if (!relation) return [];
      const signatureId = memo(this.#signatureIds, signatureOf(relation), () => this.#signatureIds.size);
      return [{ file, namespace: entry.namespace, signatureId }];
    });
  }

  #run(file: SourceFile): SessionState {
    const relation = (path: ObjectIdentifier): Relation | undefined => {
      if (this.depth === 0) return undefined;
      this.#forLikeClauses ??= new SiblingDeclarations(this.scope, this.catalog, this.depth - 1);
      return this.#forLikeClauses.find({ path, from: file, allowCompatibleNamespace: true });
    };
    const state = new SessionState('sibling', { relation, catalog: this.catalog }, undefined, file);
    for (const statement of this.scope.indexOf(file).declarationsOf(file).statements) {
      // A file that only alters another file's table does not declare that table.
      const altersOther =
        statement.kind === 'alter-table' &&
        statement.change.kind !== 'rename' &&
        state.entries(statement.name.parts.at(-1)?.text ?? '').length === 0;
      if (!altersOther) state.apply(statement);
    }
    return state;
  }
}

function indexByNamespace(
  declarations: readonly SiblingDeclaration[],
  keysOf: (namespace: Namespace) => string[],
): Map<string, SiblingDeclaration[]> {
  const lists = new Map<string, SiblingDeclaration[]>();
  for (const declaration of declarations) {
    for (const key of keysOf(declaration.namespace))
      memo(lists, key, (): SiblingDeclaration[] => []).push(declaration);
  }
  return new Map([...lists].map(([key, list]) => [key, representatives(list)]));
}

/**
 * Keeps at most three declarations for each of three signatures. That is enough to tell whether the files agree,
 * whichever file makes the lookup, and a lookup then takes constant time.
 */
function representatives(declarations: readonly SiblingDeclaration[]): SiblingDeclaration[] {
  const counts = new Map<number, number>();
  return declarations.filter(({ signatureId }) => {
    const count = counts.get(signatureId) ?? (counts.size < 3 ? 0 : Infinity);
    if (count < 3) counts.set(signatureId, count + 1);
    return count < 3;
  });
}
