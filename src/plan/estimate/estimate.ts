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
  /** The part of the state that stops growing. */
  readonly steadyBytes: number;
  /** The growth per day of the part that never stops growing. */
  readonly bytesPerDay: number;
}

/** Plain data, and a part of the JSON output. */
export interface Estimate extends StateSize {
  /** `at least` omits an input with no rate. `up to` assumes the worst case for an unknown value. */
  readonly bound: 'about' | 'at least' | 'up to';
  /** For example, "grows by about 40 GB per day". */
  readonly summary: string;
  /** Each is a phrase that can follow the word "assuming". */
  readonly assumptions: readonly string[];
}

const DAY_SECONDS = 86_400;
const TTL_STAMP_BYTES = 8;

/** Estimates the state of each operator in a statement whose input rate is known. */
export function estimateState(
  statement: StatementPlan,
  traffic: Traffic = new Map(),
): Map<Operator, Estimate> {
  const context = new EstimateContext(traffic);
  const estimates = new Map<Operator, Estimate>();
  const hasRate = (operator: Operator): boolean =>
    operator.kind === 'source' && rateOf(operator, context) !== undefined;
  if (statement.batch || !statement.operators.some(hasRate)) return estimates;
  for (const operator of statement.operators) {
    // Inputs come first, so caching each flow here avoids deep recursion in a long chain.
    context.collect(() => flowOf(operator, context));
    const estimate = estimateOf(operator, context);
    if (estimate) estimates.set(operator, estimate);
  }
  return estimates;
}

/** State that grows counts as larger than any state that does not. */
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
  const growth = `grows by ${bound} ${formatBytes(bytesPerDay)} per day`;
  return steadyBytes > bytesPerDay
    ? `${growth}, in addition to a constant ${formatBytes(steadyBytes)}`
    : growth;
}

/** The short form, without assumptions: "grows by about 37 GB per day". */
export function summarizeEstimate(estimate: Estimate): string {
  return describeSize(estimate, estimate.bound);
}

/** The long form: the estimate and its assumptions as one sentence, with no full stop. */
export function describeEstimate({ summary, assumptions }: Estimate): string {
  return `${summary}, assuming ${assumptions.join('; ')}`;
}

function estimateOf(operator: Operator, context: EstimateContext): Estimate | undefined {
  const parts = operator.inputStates.map((state, position) => ({
    state,
    ...context.collect(() => sizeOfState(operator, state, position, context)),
  }));
  const sizes = parts.flatMap(({ value }) => value ?? []);
  const total = totalSize(sizes);
  const size = { steadyBytes: Math.ceil(total.steadyBytes), bytesPerDay: Math.ceil(total.bytesPerDay) };
  if (sizes.length === 0 || !Number.isFinite(size.steadyBytes + size.bytesPerDay)) return undefined;
  const assumed = new Map(parts.flatMap(({ value, assumptions }) => (value ? [...assumptions] : [])));
  const missing = parts.flatMap(({ state, value }) =>
    value ? [] : `0 B for ${state.inputDescription}, because its size is unknown`,
  );
  const bound =
    missing.length > 0 ? 'at least' : [...assumed.values()].includes('worst-case') ? 'up to' : 'about';
  return {
    ...size,
    bound,
    summary: describeSize(size, bound),
    assumptions: [...inOrder(assumed), ...missing],
  };
}

/** Orders the assumptions by topic, and merges all rates into one phrase. */
function inOrder(assumed: ReadonlyMap<string, AssumptionTopic>): string[] {
  return ASSUMPTION_TOPICS.flatMap((topic) => {
    const texts = [...assumed.keys()].filter((text) => assumed.get(text) === topic);
    if (topic !== 'rate') return texts;
    return texts
      .map((text, index) => (index === 0 ? text : text.replace(/ rows? per second/, '')))
      .join(', ');
  });
}

function sizeOfState(
  operator: Operator,
  state: OperatorState,
  position: number,
  context: EstimateContext,
): StateSize | undefined {
  const { input, ttl, inputDescription } = state;
  const flow = flowOf(input, context);
  const entries = flow && stateEntriesOf(operator, { state, position, flow, context });
  if (!flow || !entries || (ttl && ttl.millis === undefined)) return undefined;
  const sizes = new Set(entries.map(({ bytes, unit }) => `${formatCount(Math.round(bytes))} B per ${unit}`));
  context.assume(
    'size',
    [...sizes].join(' and ') + (operator.inputStates.length > 1 ? ` of ${inputDescription}` : ''),
  );
  if (ttl?.millis) context.assume('count', `a TTL of ${formatDuration(ttl.millis)}`);
  return totalSize(entries.map((entry) => sizeOfEntries(entry, flow, ttl?.millis)));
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
