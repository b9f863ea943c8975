import { formatDuration } from '../../catalog/options/duration.js';
import type { Operator, OperatorState } from '../operator.js';
import type { StatementPlan } from '../plan.js';
import { formatBytes, formatCount } from './format.js';
import { EstimateContext, ASSUMPTION_TOPICS, type AssumptionTopic, type Traffic } from './context.js';
import { flowOf, rateOf } from './flow.js';
import { stateEntriesOf, type StateEntry } from './state-entries.js';
import { countWithin, type Flow } from './row-count.js';

/** The size of state in an uncompressed checkpoint. */
export interface StateSize {
  /** What levels off. */
  readonly steadyBytes: number;
  /** What is added to that each day, without end. */
  readonly bytesPerDay: number;
}

/** Plain data, and a part of the JSON output. */
export interface Estimate extends StateSize {
  /** `at least` leaves out an input with no rate; `up to` takes the worst case for something unknown. */
  readonly bound: 'about' | 'at least' | 'up to';
  /** "grows by about 40 GB a day". */
  readonly summary: string;
  /** Each completes "assuming …". */
  readonly assumptions: readonly string[];
}

const DAY_SECONDS = 86_400;
const TTL_STAMP_BYTES = 8;

/** The stateful operators of a statement that a rate reaches. */
export function estimateState(
  statement: StatementPlan,
  traffic: Traffic = new Map(),
): Map<Operator, Estimate> {
  const basis = new EstimateContext(traffic);
  const estimates = new Map<Operator, Estimate>();
  const hasRate = (operator: Operator): boolean =>
    operator.kind === 'source' && rateOf(operator, basis) !== undefined;
  if (statement.batch || !statement.operators.some(hasRate)) return estimates;
  for (const operator of statement.operators) {
    // Inputs come first, so that a long chain is worked out step by step and not by deep recursion.
    basis.collect(() => flowOf(operator, basis));
    const estimate = estimateOf(operator, basis);
    if (estimate) estimates.set(operator, estimate);
  }
  return estimates;
}

/** One that grows is larger than any that does not. */
export function compareSizes(one: StateSize, other: StateSize): number {
  return one.bytesPerDay - other.bytesPerDay || one.steadyBytes - other.steadyBytes;
}

export function totalSize(sizes: readonly StateSize[]): StateSize {
  return {
    steadyBytes: sizes.reduce((sum, size) => sum + size.steadyBytes, 0),
    bytesPerDay: sizes.reduce((sum, size) => sum + size.bytesPerDay, 0),
  };
}

export function describeSize({ steadyBytes, bytesPerDay }: StateSize, bound: Estimate['bound']): string {
  if (bytesPerDay === 0)
    return `${bound === 'about' ? 'levels off at' : 'holds'} ${bound} ${formatBytes(steadyBytes)}`;
  const growth = `grows by ${bound} ${formatBytes(bytesPerDay)} a day`;
  return steadyBytes > bytesPerDay ? `${growth}, on top of ${formatBytes(steadyBytes)}` : growth;
}

/** The short form, without assumptions: "grows by about 37 GB per day". */
export function summarizeEstimate(estimate: Estimate): string {
  return describeSize(estimate, estimate.bound);
}

/** The estimate and its assumptions as one sentence, with no full stop. */
export function describeEstimate({ summary, assumptions }: Estimate): string {
  return `${summary}, assuming ${assumptions.join('; ')}`;
}

function estimateOf(operator: Operator, basis: EstimateContext): Estimate | undefined {
  const parts = operator.inputStates.map((store, position) => ({
    store,
    ...basis.collect(() => sizeOfState(operator, store, position, basis)),
  }));
  const sizes = parts.flatMap(({ value }) => value ?? []);
  const total = totalSize(sizes);
  const size = { steadyBytes: Math.ceil(total.steadyBytes), bytesPerDay: Math.ceil(total.bytesPerDay) };
  if (sizes.length === 0 || !Number.isFinite(size.steadyBytes + size.bytesPerDay)) return undefined;
  const made = new Map(parts.flatMap(({ value, assumptions }) => (value ? [...assumptions] : [])));
  const missing = parts.flatMap(({ store, value }) =>
    value ? [] : `nothing for ${store.inputDescription}, whose size is not known`,
  );
  const bound =
    missing.length > 0 ? 'at least' : [...made.values()].includes('worst-case') ? 'up to' : 'about';
  return { ...size, bound, summary: describeSize(size, bound), assumptions: [...inOrder(made), ...missing] };
}

/** The rates are told in one breath. */
function inOrder(made: ReadonlyMap<string, AssumptionTopic>): string[] {
  return ASSUMPTION_TOPICS.flatMap((topic) => {
    const texts = [...made.keys()].filter((text) => made.get(text) === topic);
    if (topic !== 'rate') return texts;
    return texts.map((text, index) => (index === 0 ? text : text.replace(/ rows? a second/, ''))).join(', ');
  });
}

function sizeOfState(
  operator: Operator,
  store: OperatorState,
  position: number,
  basis: EstimateContext,
): StateSize | undefined {
  const { input, ttl, inputDescription: of } = store;
  const flow = flowOf(input, basis);
  const holdings = flow && stateEntriesOf(operator, { store, position, flow, basis });
  if (!flow || !holdings || (ttl && ttl.millis === undefined)) return undefined;
  const sizes = new Set(holdings.map(({ bytes, unit }) => `${formatCount(Math.round(bytes))} B a ${unit}`));
  basis.assume('size', [...sizes].join(' and ') + (operator.inputStates.length > 1 ? ` of ${of}` : ''));
  if (ttl?.millis) basis.assume('count', `a TTL of ${formatDuration(ttl.millis)}`);
  return totalSize(holdings.map((holding) => sizeOfEntries(holding, flow, ttl?.millis)));
}

function sizeOfEntries(
  { count: entries, bytes, seconds = Infinity }: StateEntry,
  flow: Flow,
  ttlMillis = Infinity,
): StateSize {
  const lifetime = Math.min(seconds, ttlMillis / 1000);
  const each = ttlMillis < Infinity ? bytes + TTL_STAMP_BYTES : bytes;
  if (lifetime < Infinity)
    return { steadyBytes: countWithin(lifetime, entries, flow) * each, bytesPerDay: 0 };
  if (entries.perSecond === 0) return { steadyBytes: entries.fixed * each, bytesPerDay: 0 };
  return { steadyBytes: 0, bytesPerDay: entries.perSecond * DAY_SECONDS * each };
}
