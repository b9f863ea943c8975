// Binding and planning depend on a statement's syntax, and on the answers to a few questions about its surroundings.
// So after an edit, a result stands if it has the same syntax and those questions get the same answers.
import { memo } from '../../util/memo.js';
import type { Namespace, Relation } from '../../catalog/relation.js';
import type { Session } from '../../catalog/session/session.js';
import type { Target } from '../../catalog/version.js';
import { SourceFile } from '../../source/source-file.js';
import type { Name } from '../../syntax/ast.js';
import { ReuseCache } from '../../syntax/incremental/reuse-cache.js';
import type { QueryBlock, Rel } from '../logical/rel.js';
import { Binder, type BindRelation, type UnresolvedName } from './binder.js';

interface Question {
  /** It must not hold on to the binder that first asked, or each run would keep the one before alive. */
  readonly ask: (binder: Binder) => unknown;
  readonly answer: unknown;
}

/** What one piece of work asked and noted, apart from the work on the views that it read. */
interface Trace {
  readonly questions: Question[];
  readonly blocks: QueryBlock[];
  readonly unresolved: UnresolvedName[];
}

interface Work extends Trace {
  readonly given: readonly unknown[];
  readonly result: unknown;
}

class Run {
  readonly relations = new ReuseCache<object, Relation>();
  readonly work = new ReuseCache<object, Work>();
}

/** Carries plans from one text of a script to the next, for the syntax that a `IncrementalParser` has kept. */
export class PlanCache {
  #latest = new Run();

  binderFor(session: Session, target: Target): Binder {
    const earlier = this.#latest;
    this.#latest = new Run();
    return new RecallingBinder(session, target, earlier, this.#latest);
  }
}

class RecallingBinder extends Binder {
  readonly #standIns = new Map<Relation, Relation>();
  #trace: Trace | undefined;

  constructor(
    session: Session,
    target: Target,
    private readonly earlier: Run,
    private readonly present: Run,
  ) {
    super(session, target);
  }

  /** Each run makes its relations anew. One that has not changed gives way to the old, which kept plans point to. */
  override lookUp(name: Name, namespace: Namespace): Relation | undefined {
    const relation = super.lookUp(name, namespace);
    if (!relation) return undefined;
    return memo(this.#standIns, relation, () => {
      const old = this.earlier.relations.take(relation.node);
      const standIn = old && isAlike(old, relation) ? old : relation;
      this.present.relations.put(relation.node, standIn);
      return standIn;
    });
  }

  override resolve(name: Name, namespace: Namespace): Relation | undefined {
    return this.#noted((binder) => binder.resolve(name, namespace), super.resolve(name, namespace));
  }

  override isDeclaredBounded(name: Name): boolean {
    return this.#noted((binder) => binder.isDeclaredBounded(name), super.isDeclaredBounded(name));
  }

  override queryOf<T extends Relation>(relation: T, bind: BindRelation<T>): Rel | undefined {
    return this.#noted((binder) => binder.queryOf(relation, bind), super.queryOf(relation, bind));
  }

  override recordBlock(block: QueryBlock): void {
    this.#trace?.blocks.push(block);
    super.recordBlock(block);
  }

  protected override note(unresolved: UnresolvedName): void {
    this.#trace?.unresolved.push(unresolved);
    super.note(unresolved);
  }

  override cached<T>(key: object, conditions: readonly unknown[], work: () => T): T {
    const given = [this.target, this.session.platform, this.session.namespace, this.borrowed, ...conditions];
    const outer = this.#trace;
    try {
      const done = this.#recall(key, given) ?? this.#record(given, work);
      this.present.work.put(key, done);
      return done.result as T;
    } finally {
      this.#trace = outer;
    }
  }

  /** The questions up to the first changed answer would be asked anyway, so asking them does no harm. */
  #recall(key: object, given: readonly unknown[]): Work | undefined {
    const work = this.earlier.work.take(key);
    if (!work || !isAlike(work.given, given)) return undefined;
    const { borrowed } = this;
    this.#trace = undefined;
    if (!work.questions.every(({ ask, answer }) => ask(this) === answer)) {
      this.borrowed = borrowed;
      return undefined;
    }
    for (const block of work.blocks) this.recordBlock(block);
    for (const unresolved of work.unresolved) this.note(unresolved);
    return work;
  }

  #record(given: readonly unknown[], work: () => unknown): Work {
    const trace: Trace = { questions: [], blocks: [], unresolved: [] };
    this.#trace = trace;
    return { ...trace, given, result: work() };
  }

  #noted<T>(ask: Question['ask'], answer: T): T {
    this.#trace?.questions.push({ ask, answer });
    return answer;
  }
}

/** Compares plain data by content, but files and syntax by identity. */
function isAlike(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!isData(one) || !isData(other)) return false;
  const [ones, others] = [partsOf(one), partsOf(other)];
  return ones.length === others.length && ones.every((part, index) => isAlike(part, others[index]));
}

function isData(value: unknown): value is object {
  return (
    typeof value === 'object' && value !== null && !('source' in value) && !(value instanceof SourceFile)
  );
}

function partsOf(data: object): readonly unknown[] {
  if (Array.isArray(data)) return data;
  return data instanceof Map
    ? [...data.keys(), ...data.values()]
    : [...Object.keys(data), ...Object.values(data)];
}
