import {
  isValidOptionValue,
  JobOption,
  memoized,
  parseDuration,
  type ast,
  type EffectiveSettings,
  type OptionType,
  type Report,
  type Target,
} from '../../src/lint/rule-api.js';
import { invalidValueHelp } from '../shared/invalid-value.js';

/** The type of the option in a release that cannot read its value. */
function violatedType(known: JobOption, text: string, target: Target): OptionType | undefined {
  const declared = known.typeIn(target);
  // The enum also has AUTOMATIC, which only the DataStream API takes.
  const type = known.key === 'execution.runtime-mode' ? 'enum:STREAMING|BATCH' : declared;
  return type && !isValidOptionValue(type, text, target) ? type : undefined;
}

const ttlsInUse = memoized((inForce: readonly EffectiveSettings[]) => {
  const operators = inForce.flatMap(({ job }) => job?.operators ?? []);
  return new Set(operators.flatMap(({ inputStates: stores }) => stores.map(({ ttl }) => ttl?.node)));
});

/** Only an operator with state, and with no hint of its own, reads the TTL. Undefined where the script does not show. */
export function isTtlInUse(option: ast.Option, inForce: readonly EffectiveSettings[]): boolean | undefined {
  if (option.key.value !== 'table.exec.state.ttl' || !inForce.some(({ job }) => job)) return undefined;
  return ttlsInUse(inForce).has(option);
}

/** `isReadByJob` is given where the script's own jobs show whether Flink reads the option. */
export function unreadableValue(
  { key, value }: ast.Option,
  target: Target,
  isReadByJob: boolean | undefined,
): Report | undefined {
  const known = value.templated ? undefined : JobOption.named(key.value.trim());
  const type = known && violatedType(known, value.value, target);
  if (!known || !type) return undefined;
  const isRefusedByAll = target.possibleReleases.every((release) =>
    violatedType(known, value.value, release),
  );
  const isChecked = isReadByJob ?? known.isCheckedOnSubmission;
  return {
    at: value,
    severity: isRefusedByAll && isChecked ? 'error' : 'warning',
    message: `Flink cannot read '${value.value}' as a value of \`${known.key}\``,
    notes: [
      ...(isRefusedByAll ? [] : [`this holds for Flink ${target.release}, but not for every older release`]),
      ...(isChecked ? [] : ['SET takes any text; whatever reads the option later fails']),
    ],
    ...invalidValueHelp(type, value, target),
  };
}

const CHECKPOINT_TIME = /^execution\.checkpointing\.(interval|timeout)$/;
const LEAST_CHECKPOINT_MILLIS = 10;

export function tooShortForCheckpoint({ key, value }: ast.Option, target: Target): Report | undefined {
  const millis = CHECKPOINT_TIME.test(key.value) ? parseDuration(value.value, target) : undefined;
  if (millis === undefined || millis >= LEAST_CHECKPOINT_MILLIS) return undefined;
  return {
    at: value,
    message: `\`${key.value}\` comes to ${millis} ms, and Flink refuses less than ${LEAST_CHECKPOINT_MILLIS} ms`,
    help:
      millis === 0
        ? 'leave the option unset, or give it a duration'
        : 'add a unit: a bare number is milliseconds',
  };
}
