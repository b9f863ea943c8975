// Finds SET values that Flink cannot parse or does not allow.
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
import { messages } from './messages.js';

/** The option's type in this release, if the value is not valid for that type. */
function violatedType(known: JobOption, text: string, target: Target): OptionType | undefined {
  const declared = known.typeIn(target);
  // The enum also has AUTOMATIC, which only the DataStream API accepts.
  const type = known.key === 'execution.runtime-mode' ? 'enum:STREAMING|BATCH' : declared;
  return type && !isValidOptionValue(type, text, target) ? type : undefined;
}

const ttlsInUse = memoized((effective: readonly EffectiveSettings[]) => {
  const operators = effective.flatMap(({ job }) => job?.operators ?? []);
  return new Set(operators.flatMap(({ inputStates }) => inputStates.map(({ ttl }) => ttl?.node)));
});

/** Only a stateful operator without a STATE_TTL hint reads the TTL. Undefined for other options, or if there is no job. */
export function isTtlInUse(option: ast.Option, effective: readonly EffectiveSettings[]): boolean | undefined {
  if (option.key.value !== 'table.exec.state.ttl' || !effective.some(({ job }) => job)) return undefined;
  return ttlsInUse(effective).has(option);
}

/** `isReadByJob` says whether a job of this script reads the option, and is undefined if that is not known. */
export function invalidValue(
  { key, value }: ast.Option,
  target: Target,
  isReadByJob: boolean | undefined,
): Report | undefined {
  const known = value.templated ? undefined : JobOption.named(key.value.trim());
  const type = known && violatedType(known, value.value, target);
  if (!known || !type) return undefined;
  const isRejectedByAll = target.possibleReleases.every((release) =>
    violatedType(known, value.value, release),
  );
  const isChecked = isReadByJob ?? known.isCheckedOnSubmission;
  return {
    at: value,
    severity: isRejectedByAll && isChecked ? 'error' : 'warning',
    ...messages.invalidValue(known.key, value.value),
    notes: [
      ...(isRejectedByAll ? [] : [messages.dependsOnReleaseNote(target.release)]),
      ...(isChecked ? [] : [messages.failsLaterNote]),
    ],
    ...invalidValueHelp(type, value, target),
  };
}

const CHECKPOINT_TIME = /^execution\.checkpointing\.(interval|timeout)$/;
const MIN_CHECKPOINT_MILLIS = 10;

export function tooShortForCheckpoint({ key, value }: ast.Option, target: Target): Report | undefined {
  const millis = CHECKPOINT_TIME.test(key.value) ? parseDuration(value.value, target) : undefined;
  if (millis === undefined || millis >= MIN_CHECKPOINT_MILLIS) return undefined;
  return {
    at: value,
    ...messages.checkpointTimeTooShort(key.value, millis, MIN_CHECKPOINT_MILLIS),
    help: millis === 0 ? messages.removeZeroDuration : messages.addUnit,
  };
}
