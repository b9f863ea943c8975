import type { SourceFile } from '../../source/source-file.js';
import { type Catalog, SessionState, visibleRelation } from '../session/session-state.js';
import type { FileIndex } from './folder-index.js';
import { memo } from '../../util/memo.js';
import { indexKeys, namespaceKey, type ObjectIdentifier, searchKeys } from '../session/namespace.js';
import type { Namespace, Relation } from '../relation.js';
import { relationSignature } from './signature.js';

/** That a file leaves a name declared. It holds no syntax tree, so thousands of them are cheap. */
interface SiblingDeclaration {
  readonly file: SourceFile;
  readonly namespace: Namespace;
  /** The same number for the same meaning. */
  readonly meaning: number;
}

interface Claims {
  readonly exact: ReadonlyMap<string, readonly SiblingDeclaration[]>;
  readonly compatible: ReadonlyMap<string, readonly SiblingDeclaration[]>;
}

export interface SiblingLookup {
  readonly path: ObjectIdentifier;
  /** The file that asks, which is not its own neighbour. */
  readonly from: SourceFile;
  /** Whether a declaration may lie in a namespace that is only compatible with the one asked for. */
  readonly allowCompatibleNamespace: boolean;
}

/** How many files a chain of LIKEs is followed through. A fixed depth makes cycles end the same from every start. */
const LIKE_DEPTH = 4;

/** Answers with what the files of a folder declare, where they agree. */
export class SiblingDeclarations {
  readonly #states = new Map<SourceFile, SessionState>();
  readonly #claimsByFile = new Map<SourceFile, ReadonlyMap<string, readonly SiblingDeclaration[]>>();
  readonly #claimsByName = new Map<string, Claims>();
  readonly #meanings = new Map<string, number>();
  readonly #shared = new WeakMap<Relation, Relation>();
  #deeper: SiblingDeclarations | undefined;

  constructor(
    private readonly index: FileIndex,
    private readonly catalog: (name: string) => Catalog | undefined,
    private readonly depth = LIKE_DEPTH,
  ) {}

  find({ path, from, allowCompatibleNamespace: loose }: SiblingLookup): Relation | undefined {
    const files = this.index.withName('relation', path.name);
    if (files.length === 0 || (files.length === 1 && files[0]?.path === from.path)) return undefined;
    const { exact, compatible } = this.#claimsOn(path.name, files);
    const others = (claims: readonly SiblingDeclaration[] = []): SiblingDeclaration[] =>
      claims.filter(({ file }) => file.path !== from.path);
    let claims = others(exact.get(namespaceKey(path.namespace)));
    if (claims.length === 0 && loose) {
      claims = searchKeys(path.namespace).flatMap((key) => others(compatible.get(key)));
    }
    return this.#agreed(path.name, claims);
  }

  /** The file as it stands after its last statement. Kept from then on, so that relations keep their identity. */
  stateOf(file: SourceFile): SessionState {
    return memo(this.#states, file, () => this.#run(file));
  }

  #agreed(name: string, claims: readonly SiblingDeclaration[]): Relation | undefined {
    const [first] = claims;
    if (!first || claims.some((claim) => claim.meaning !== first.meaning)) return undefined;
    const slot = this.stateOf(first.file).entry({ namespace: first.namespace, name });
    const relation = slot && visibleRelation(slot);
    if (!relation?.query || claims.length === 1) return relation;
    // Files that agree on a query may differ on its tables, so no one of them speaks for those.
    return memo(this.#shared, relation, () => ({
      ...relation,
      scope: { ...relation.scope, siblingFile: undefined },
    }));
  }

  #claimsOn(name: string, files: readonly SourceFile[]): Claims {
    return memo(this.#claimsByName, name, () => {
      const all = files.flatMap((file) => this.#claimsIn(file, name, files.length === 1));
      return {
        exact: filed(all, (namespace) => [namespaceKey(namespace)]),
        compatible: filed(all, indexKeys),
      };
    });
  }

  #claimsIn(file: SourceFile, name: string, isOnlyFile: boolean): readonly SiblingDeclaration[] {
    if (isOnlyFile) return this.#claims(file, this.stateOf(file), name);
    const byName = memo(this.#claimsByFile, file, () => {
      const state = this.#states.get(file) ?? this.#run(file);
      const contested = [...state.names()].filter(
        (other) => this.index.withName('relation', other).length > 1,
      );
      return new Map(contested.map((other) => [other, this.#claims(file, state, other)]));
    });
    return byName.get(name) ?? [];
  }

  #claims(file: SourceFile, state: SessionState, name: string): SiblingDeclaration[] {
    return state.entries(name).flatMap((slot) => {
      const relation = visibleRelation(slot);
      if (!relation) return [];
      const meaning = memo(this.#meanings, relationSignature(relation), () => this.#meanings.size);
      return [{ file, namespace: slot.namespace, meaning }];
    });
  }

  #run(file: SourceFile): SessionState {
    const relation = (path: ObjectIdentifier): Relation | undefined => {
      if (this.depth === 0) return undefined;
      this.#deeper ??= new SiblingDeclarations(this.index, this.catalog, this.depth - 1);
      return this.#deeper.find({ path, from: file, allowCompatibleNamespace: true });
    };
    const state = new SessionState('sibling', { relation, catalog: this.catalog }, undefined, file);
    for (const statement of this.index.declarationsOf(file).statements) {
      // An ALTER of another file's table is no declaration of it.
      const altersOther =
        statement.kind === 'alter-table' &&
        statement.change.kind !== 'rename' &&
        state.entries(statement.name.parts.at(-1)?.text ?? '').length === 0;
      if (!altersOther) state.apply(statement);
    }
    return state;
  }
}

function filed(
  claims: readonly SiblingDeclaration[],
  keysOf: (namespace: Namespace) => string[],
): Map<string, SiblingDeclaration[]> {
  const lists = new Map<string, SiblingDeclaration[]>();
  for (const claim of claims) {
    for (const key of keysOf(claim.namespace)) memo(lists, key, (): SiblingDeclaration[] => []).push(claim);
  }
  return new Map([...lists].map(([key, list]) => [key, witnesses(list)]));
}

/**
 * The few claims that decide agreement, whichever one file is left out: three files for each of three meanings.
 * Looking a name up then costs the same however many files declare it.
 */
function witnesses(claims: readonly SiblingDeclaration[]): SiblingDeclaration[] {
  const counts = new Map<number, number>();
  return claims.filter(({ meaning }) => {
    const count = counts.get(meaning) ?? (counts.size < 3 ? 0 : Infinity);
    if (count < 3) counts.set(meaning, count + 1);
    return count < 3;
  });
}
