import type { SourceFile } from '../../source/source-file.js';
import { type Catalog, SessionState, visibleRelation } from '../session/session-state.js';
import type { FileIndex } from './folder-index.js';
import { memo } from '../../util/memo.js';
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
  readonly exact: ReadonlyMap<string, readonly SiblingDeclaration[]>;
  readonly compatible: ReadonlyMap<string, readonly SiblingDeclaration[]>;
}

export interface SiblingLookup {
  readonly path: ObjectIdentifier;
  /** The file that makes the lookup. Its own declarations are ignored. */
  readonly from: SourceFile;
  /** Whether to fall back to declarations in a compatible namespace; see `mayBeSameNamespace`. */
  readonly allowCompatibleNamespace: boolean;
}

/**
 * How many files a chain of LIKE clauses is followed through. With a fixed depth, a cycle gives the same result
 * whichever table is looked up first.
 */
const LIKE_DEPTH = 4;

/** Looks up tables and views in sibling files. A name is found only if all files that declare it agree. */
export class SiblingDeclarations {
  readonly #states = new Map<SourceFile, SessionState>();
  readonly #byFile = new Map<SourceFile, ReadonlyMap<string, readonly SiblingDeclaration[]>>();
  readonly #byName = new Map<string, DeclarationsByNamespace>();
  readonly #signatureIds = new Map<string, number>();
  readonly #withoutSiblingFile = new WeakMap<Relation, Relation>();
  #forLikeClauses: SiblingDeclarations | undefined;

  constructor(
    private readonly index: FileIndex,
    private readonly catalog: (name: string) => Catalog | undefined,
    private readonly depth = LIKE_DEPTH,
  ) {}

  find({ path, from, allowCompatibleNamespace }: SiblingLookup): Relation | undefined {
    const files = this.index.withName('relation', path.name);
    if (files.length === 0 || (files.length === 1 && files[0]?.path === from.path)) return undefined;
    const { exact, compatible } = this.#declarationsNamed(path.name, files);
    const others = (declarations: readonly SiblingDeclaration[] = []): SiblingDeclaration[] =>
      declarations.filter(({ file }) => file.path !== from.path);
    let declarations = others(exact.get(namespaceKey(path.namespace)));
    if (declarations.length === 0 && allowCompatibleNamespace) {
      declarations = searchKeys(path.namespace).flatMap((key) => others(compatible.get(key)));
    }
    return this.#relationIfAllAgree(path.name, declarations);
  }

  /** The session state after the file's last statement. It is cached, so that relations keep their identity. */
  stateOf(file: SourceFile): SessionState {
    return memo(this.#states, file, () => this.#run(file));
  }

  #relationIfAllAgree(name: string, declarations: readonly SiblingDeclaration[]): Relation | undefined {
    const [first] = declarations;
    if (!first || declarations.some((declaration) => declaration.signatureId !== first.signatureId))
      return undefined;
    const entry = this.stateOf(first.file).entry({ namespace: first.namespace, name });
    const relation = entry && visibleRelation(entry);
    if (!relation?.query || declarations.length === 1) return relation;
    // Files with the same query may declare its tables differently, so do not resolve its names in any one file.
    return memo(this.#withoutSiblingFile, relation, () => ({
      ...relation,
      scope: { ...relation.scope, siblingFile: undefined },
    }));
  }

  #declarationsNamed(name: string, files: readonly SourceFile[]): DeclarationsByNamespace {
    return memo(this.#byName, name, () => {
      const all = files.flatMap((file) => this.#cachedDeclarationsIn(file, name, files.length === 1));
      return {
        exact: indexByNamespace(all, (namespace) => [namespaceKey(namespace)]),
        compatible: indexByNamespace(all, indexKeys),
      };
    });
  }

  #cachedDeclarationsIn(file: SourceFile, name: string, isOnlyFile: boolean): readonly SiblingDeclaration[] {
    if (isOnlyFile) return this.#declarationsIn(file, this.stateOf(file), name);
    const byName = memo(this.#byFile, file, () => {
      const state = this.#states.get(file) ?? this.#run(file);
      const sharedNames = [...state.names()].filter(
        (other) => this.index.withName('relation', other).length > 1,
      );
      return new Map(sharedNames.map((other) => [other, this.#declarationsIn(file, state, other)]));
    });
    return byName.get(name) ?? [];
  }

  #declarationsIn(file: SourceFile, state: SessionState, name: string): SiblingDeclaration[] {
    return state.entries(name).flatMap((entry) => {
      const relation = visibleRelation(entry);
      if (!relation) return [];
      const signatureId = memo(
        this.#signatureIds,
        relationSignature(relation),
        () => this.#signatureIds.size,
      );
      return [{ file, namespace: entry.namespace, signatureId }];
    });
  }

  #run(file: SourceFile): SessionState {
    const relation = (path: ObjectIdentifier): Relation | undefined => {
      if (this.depth === 0) return undefined;
      this.#forLikeClauses ??= new SiblingDeclarations(this.index, this.catalog, this.depth - 1);
      return this.#forLikeClauses.find({ path, from: file, allowCompatibleNamespace: true });
    };
    const state = new SessionState('sibling', { relation, catalog: this.catalog }, undefined, file);
    for (const statement of this.index.declarationsOf(file).statements) {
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
