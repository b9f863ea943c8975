// A TTL runs from a row's last write. Reading the row does not renew it, so a table that seldom changes loses its rows.
import {
  isUnbounded,
  replaceText,
  ttlHintTarget,
  type Fix,
  type Join,
  type OperatorState,
  type Report,
  type ScriptPlan,
  type Ttl,
} from '../../src/lint/rule-api.js';
import { belowCalcs } from '../shared/operator-names.js';
import { hintEdits, hintText } from '../shared/ttl/hint-edits.js';
import { statesUnderSameHint, statesWithTtlFrom } from '../shared/ttl/affected-state.js';
import { lengthOf, placeOf } from './place.js';

const NOTES = ['only a write renews a row in state, however often it is read'];

export function expiringDimensions(join: Join, plan: ScriptPlan): Report[] {
  if (join.assumed) return [];
  return join.inputStates.flatMap((store): Report[] => {
    const { ttl, role, input, inputDescription: of } = store;
    if (!ttl || !join.inputs.some((other) => other !== input && isUnbounded(other.boundedness))) return [];
    const common = { ...placeOf(store, join), notes: NOTES };
    const unchanged = `a row of ${of} that does not change for ${lengthOf(ttl)} expires, and later rows no longer find it`;
    if (join.kind === 'temporal-join') {
      if (input !== join.inputs[1]) return [];
      const help = 'remove the job-wide TTL, and give other joins and aggregates theirs by STATE_TTL hints';
      const notes = [
        'a temporal join frees its own state, and no hint excludes its versioned table from a TTL',
      ];
      return [{ ...common, message: unchanged, notes, help }];
    }
    if (input.boundedness !== 'finite' && role !== 'dimension' && role !== 'versioned') return [];
    const { advice, fix } = keepRows(store, join, plan);
    if (input.boundedness === 'finite') {
      const message = `the rows of ${of} are read once and expire after ${lengthOf(ttl)}, and then this join finds no more matches`;
      return [{ ...common, message, help: `${advice}, or use a lookup join`, fix }];
    }
    const severity = mayBeIntended(store, ttl, join) ? 'info' : undefined;
    const help = `use a temporal or lookup join (FOR SYSTEM_TIME AS OF), or ${advice}`;
    return [{ ...common, severity, message: unchanged, help, fix: severity ? undefined : fix }];
  });
}

/** The user gave this side a longer TTL than the others, or it is a query's result and may hold events. */
function mayBeIntended(
  store: OperatorState,
  { origin, millis }: Ttl,
  { inputStates: stores }: Join,
): boolean {
  const isLongest = stores.every(
    (other) => other === store || (other.ttl?.millis ?? Infinity) < (millis ?? Infinity),
  );
  const isTable = ['source', 'changelog-normalize'].includes(belowCalcs(store.input).kind);
  return (origin === 'hint' && isLongest) || !isTable;
}

function keepRows(
  store: OperatorState,
  join: Join,
  plan: ScriptPlan,
): { advice: string; fix: Fix | undefined } {
  const fixWith = (edits: Fix['edits'], changesTtlOf: readonly OperatorState[]): Fix | undefined =>
    // The same hint may also be the TTL of event state, which has to keep it.
    changesTtlOf.every(({ role }) => role === store.role)
      ? {
          safety: 'unsafe',
          description: `turn expiry off for ${store.inputDescription}; later rows then find their match`,
          edits,
          changesTtlOf,
        }
      : undefined;
  const hint = store.syntax?.ttlHint;
  if (hint && join.origin.kind !== 'from')
    return { advice: 'write the subquery as a join, since Flink copies this hint to it', fix: undefined };
  if (hint) {
    const fix = fixWith([replaceText(hint.value, '0')], statesWithTtlFrom(hint, plan));
    return { advice: "set its TTL to '0'", fix };
  }
  const reach = ttlHintTarget(join, store);
  // A hint for one input of a multi-way join would take the job's TTL from the others.
  if (!reach || join.kind === 'multi-join')
    return { advice: 'give only the other side a TTL, by a STATE_TTL hint', fix: undefined };
  const entries = [{ ...reach, ttl: '0' }];
  const changed = statesUnderSameHint(join, store, plan).flatMap((use) => (use.store.ttl ? [use.store] : []));
  return { advice: `keep its rows with ${hintText(entries)}`, fix: fixWith(hintEdits(entries), changed) };
}
