// Reuses plans after an edit. A plan depends on the statement's syntax and on the results of a few catalog lookups, so
// it is still valid if the syntax is unchanged and those lookups give the same results.
import { memo } from '../../util/memo.js';
import type { Namespace, Relation } from '../../catalog/relation.js';
import type { FunctionDeclaration } from '../../catalog/session/functions.js';
import type { Session } from '../../catalog/session/session.js';
import { TableColumns } from '../../catalog/table-columns.js';
import type { Target } from '../../catalog/version.js';
import { SourceFile } from '../../source/source-file.js';
import type { Name } from '../../syntax/ast.js';
import { ReuseCache } from '../../syntax/incremental/reuse-cache.js';
import type { QueryBlock, Rel } from '../logical/rel.js';
import type { BindRefusal } from '../validate/refusal.js';
import { Binder, type BindRelation, type UnresolvedName } from './binder.js';

interface Dependency {
  /** Repeats the lookup. It must not capture a binder, or each run would keep the previous run in memory. */
  readonly lookUp: (binder: Binder) => unknown;
  readonly result: unknown;
}

/** The lookups and side effects of one computation, without those of the views that it read. */
interface Trace {
  readonly dependencies: Dependency[];
  readonly blocks: QueryBlock[];
  readonly unresolved: UnresolvedName[];
  readonly refusals: BindRefusal[];
}

interface CacheEntry extends Trace {
  readonly inputs: readonly unknown[];
  readonly result: unknown;
}

class Generation {
  readonly relations = new ReuseCache<object, Relation>();
  readonly entries = new ReuseCache<object, CacheEntry>();
}

/** Keeps plans between versions of a script, for the statements whose trees `IncrementalParser` has reused. */
export class PlanCache {
  #latest = new Generation();

  binderFor(session: Session, target: Target): Binder {
    const previous = this.#latest;
    this.#latest = new Generation();
    return new CachingBinder(session, target, previous, this.#latest);
  }
}

class CachingBinder extends Binder {
  readonly #stableRelations = new Map<Relation, Relation>();
  #trace: Trace | undefined;

  constructor(
    session: Session,
    target: Target,
    private readonly previous: Generation,
    private readonly current: Generation,
  ) {
    super(session, target);
  }

  /**
   * Each run creates new relation objects. Return the old object if nothing changed, because cached plans refer to it.
   */
  override lookUp(name: Name, namespace: Namespace): Relation | undefined {
    const relation = super.lookUp(name, namespace);
    if (!relation) return undefined;
    return memo(this.#stableRelations, relation, () => {
      const old = this.previous.relations.take(relation.node);
      const stable = old && isEquivalent(old, relation) ? old : relation;
      this.current.relations.put(relation.node, stable);
      return stable;
    });
  }

  override resolve(name: Name, namespace: Namespace): Relation | undefined {
    return this.#recordDependency(
      (binder) => binder.resolve(name, namespace),
      super.resolve(name, namespace),
    );
  }

  override isDeclaredBounded(name: Name): boolean {
    return this.#recordDependency((binder) => binder.isDeclaredBounded(name), super.isDeclaredBounded(name));
  }

  override hasConflictingDdl(name: Name, namespace: Namespace): boolean {
    return this.#recordDependency(
      (binder) => binder.hasConflictingDdl(name, namespace),
      super.hasConflictingDdl(name, namespace),
    );
  }

  override lowCardinalityColumns(name: Name): readonly string[] {
    const columns = super.lowCardinalityColumns(name);
    this.#recordDependency((binder) => binder.lowCardinalityColumns(name).join(), columns.join());
    return columns;
  }

  override functionDeclaration(name: string): FunctionDeclaration {
    return this.#recordDependency(
      (binder) => binder.functionDeclaration(name),
      super.functionDeclaration(name),
    );
  }

  override mayHaveFunctionElsewhere(name: string): boolean {
    return this.#recordDependency(
      (binder) => binder.mayHaveFunctionElsewhere(name),
      super.mayHaveFunctionElsewhere(name),
    );
  }

  override queryOf<T extends Relation>(relation: T, bind: BindRelation<T>): Rel | undefined {
    return this.#recordDependency((binder) => binder.queryOf(relation, bind), super.queryOf(relation, bind));
  }

  override recordBlock(block: QueryBlock): void {
    this.#trace?.blocks.push(block);
    super.recordBlock(block);
  }

  protected override addRefusal(refusal: BindRefusal): void {
    this.#trace?.refusals.push(refusal);
    super.addRefusal(refusal);
  }

  protected override addUnresolved(unresolved: UnresolvedName): void {
    this.#trace?.unresolved.push(unresolved);
    super.addUnresolved(unresolved);
  }

  override cached<T>(key: object, extraInputs: readonly unknown[], compute: () => T): T {
    const inputs = [
      this.target,
      this.session.platform,
      this.session.settings.get('table.sql-dialect')?.value,
      this.session.namespace,
      this.session.connectorSettings,
      this.usesSiblingDdl,
      ...extraInputs,
    ];
    const outer = this.#trace;
    try {
      const entry = this.#reuse(key, inputs) ?? this.#record(inputs, compute);
      this.current.entries.put(key, entry);
      return entry.result as T;
    } finally {
      this.#trace = outer;
    }
  }

  /**
   * Repeating the lookups has side effects, but binding again would also make every lookup up to the first changed one.
   */
  #reuse(key: object, inputs: readonly unknown[]): CacheEntry | undefined {
    const entry = this.previous.entries.take(key);
    if (!entry || !isEquivalent(entry.inputs, inputs)) return undefined;
    const { usesSiblingDdl } = this;
    this.#trace = undefined;
    if (!entry.dependencies.every(({ lookUp, result }) => lookUp(this) === result)) {
      this.usesSiblingDdl = usesSiblingDdl;
      return undefined;
    }
    for (const block of entry.blocks) this.recordBlock(block);
    for (const unresolved of entry.unresolved) this.addUnresolved(unresolved);
    for (const refusal of entry.refusals) this.addRefusal(refusal);
    return entry;
  }

  #record(inputs: readonly unknown[], compute: () => unknown): CacheEntry {
    const trace: Trace = { dependencies: [], blocks: [], unresolved: [], refusals: [] };
    this.#trace = trace;
    return { ...trace, inputs, result: compute() };
  }

  #recordDependency<T>(lookUp: Dependency['lookUp'], result: T): T {
    this.#trace?.dependencies.push({ lookUp, result });
    return result;
  }
}

/** Compares plain data by content, but files and syntax by identity. */
function isEquivalent(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isData(one) || !isData(other)) return false;
  const [ones, others] = [partsOf(one), partsOf(other)];
  return ones.length === others.length && ones.every((part, index) => isEquivalent(part, others[index]));
}

function isData(value: unknown): value is object {
  return (
    typeof value === 'object' && value !== null && !('source' in value) && !(value instanceof SourceFile)
  );
}

function partsOf(data: object): readonly unknown[] {
  if (Array.isArray(data)) return data;
  if (data instanceof TableColumns) return data.all;
  return data instanceof Map
    ? [...data.keys(), ...data.values()]
    : [...Object.keys(data), ...Object.values(data)];
}
