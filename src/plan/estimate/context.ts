import { memo } from '../../util/memo.js';
import { mayBeSameNamespace } from '../../catalog/session/namespace.js';
import type { Source } from '../operator.js';

/** How much data a table brings, as the user states it. */
export interface TableTraffic {
  readonly rowsPerSecond: number;
  readonly rowBytes: number | undefined;
  /** How many distinct keys there are. */
  readonly keys: number | undefined;
}

/** By table name, which may be qualified. */
export type Traffic = ReadonlyMap<string, TableTraffic>;

/** In the order that they are told. A `worst-case` stands in for something unknown, and makes the figure a ceiling. */
export const ASSUMPTION_TOPICS = ['rate', 'count', 'worst-case', 'flow', 'size'] as const;

export type AssumptionTopic = (typeof ASSUMPTION_TOPICS)[number];

export interface WithAssumptions<T> {
  readonly value: T;
  readonly assumptions: ReadonlyMap<string, AssumptionTopic>;
}

/** What estimates rest on: the user's figures, and the assumptions that are made on the way. */
export class EstimateContext {
  readonly #answers = new Map<object, Map<unknown, WithAssumptions<unknown>>>();
  #assumptions = new Map<string, AssumptionTopic>();

  constructor(private readonly traffic: Traffic) {}

  /** A qualified entry wins over a plain one, unless the table is known to lie elsewhere. */
  trafficOf({ name, table }: Source): TableTraffic | undefined {
    for (const [entry, traffic] of this.traffic) {
      if (entry === name || !entry.includes(name)) continue;
      const parts = Array.from(entry.matchAll(/`([^`]*)`|[^.]+/g), ([plain, quoted]) => quoted ?? plain);
      const namespace = { catalog: parts.at(-3) ?? '', database: parts.at(-2) ?? '' };
      if (parts.at(-1) === name && (!table || mayBeSameNamespace(namespace, table.namespace))) return traffic;
    }
    return this.traffic.get(name);
  }

  assume(topic: AssumptionTopic, assumption: string): void {
    this.#assumptions.set(assumption, topic);
  }

  /** The result of `compute`, with what it assumed. */
  collect<T>(compute: () => T): WithAssumptions<T> {
    const outer = this.#assumptions;
    const own = (this.#assumptions = new Map<string, AssumptionTopic>());
    const value = compute();
    this.#assumptions = outer;
    return { value, assumptions: own };
  }

  /** Computes one fact about a subject once. Whoever asks again takes on its assumptions too. */
  once<T>(subject: object, fact: string, compute: () => T): T {
    const answers = memo(this.#answers, subject, () => new Map<unknown, WithAssumptions<unknown>>());
    const { value, assumptions } = memo(answers, fact, () => this.collect(compute));
    for (const [assumption, topic] of assumptions) this.assume(topic, assumption);
    return value as T;
  }
}
