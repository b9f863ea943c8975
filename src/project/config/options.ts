// Reads the Flink options of flint.yaml, and warns about those that do not do what they seem to.
import { formatDuration, isMistakenTtl, parseDuration } from '../../catalog/options/duration.js';
import { JobOption } from '../../catalog/options/job-options.js';
import { enumValuesOf, isValidOptionValue } from '../../catalog/options/option-types.js';
import { intendedJobOption } from '../../catalog/options/similar-key.js';
import { Target } from '../../catalog/version.js';
import type { YamlValue } from './yaml-value.js';

type Warn = (message: string) => void;

const APACHE_TTL_KEY = 'table.exec.state.ttl';
const TTL_KEYS = [APACHE_TTL_KEY, 'sql.state-ttl'];
const NO_TTL = '0';

const hasPlaceholder = (text: string): boolean => /\$\{|\{\{/.test(text);

/** The number of milliseconds, if the option is a TTL that has no unit. Otherwise 0. */
function bareTtlMillis(key: string, text: string): number {
  return TTL_KEYS.includes(key) && /^\s*\d+\s*$/.test(text) ? Number(text) : 0;
}

function isUnreadableTtl(key: string, text: string): boolean {
  return key === APACHE_TTL_KEY && parseDuration(text, Target.unnamed) === undefined && !hasPlaceholder(text);
}

export function readFlinkOptions(mapping: YamlValue, warn: Warn): Map<string, string> {
  const options = mapping.flattened();
  for (const [key, text] of options) {
    const at = mapping.get(key) ?? mapping;
    // An unreadable TTL still counts as a TTL, so a typo here would hide every finding about unbounded state.
    if (isUnreadableTtl(key, text))
      at.fail(`"${text}" is not a valid duration for ${key}; expected a value such as 36h or 7d`);
    const millis = bareTtlMillis(key, text);
    if (isMistakenTtl(millis)) options.set(key, NO_TTL);
    const problem = millis > 0 ? missingUnit(key, millis) : optionProblem(key, text);
    if (problem) warn(`${at.position}: ${problem}`);
  }
  return options;
}

/** A cluster's configuration often gives its TTL in milliseconds on purpose, so only a likely mistake is reported. */
export function withoutMistakenTtl(options: ReadonlyMap<string, string>, warn: Warn): Map<string, string> {
  const millis = bareTtlMillis(APACHE_TTL_KEY, options.get(APACHE_TTL_KEY) ?? '');
  if (!isWholeMinutes(millis)) warn(missingUnit(APACHE_TTL_KEY, millis));
  return isMistakenTtl(millis) ? new Map(options).set(APACHE_TTL_KEY, NO_TTL) : new Map(options);
}

/** For the library, which cannot warn. A TTL that is a mistake must not hide the findings about unbounded state. */
export function ignoringBadTtls(options: ReadonlyMap<string, string>): Map<string, string> {
  return new Map(
    Array.from(options, ([key, text]) => [
      key,
      isUnreadableTtl(key, text) || isMistakenTtl(bareTtlMillis(key, text)) ? NO_TTL : text,
    ]),
  );
}

const isWholeMinutes = (millis: number): boolean => millis % 60_000 === 0;

function missingUnit(key: string, millis: number): string {
  const asWritten = formatDuration(millis);
  const intended = isWholeMinutes(millis) ? asWritten : formatDuration(millis * 1000);
  const advice = isMistakenTtl(millis) ? 'flint ignores this TTL until it has a unit' : 'add a unit';
  return `${key} has no unit, so Flink reads ${millis} as ${asWritten}; ${advice}, such as "${intended}"`;
}

function optionProblem(key: string, text: string): string | undefined {
  const target = Target.unnamed;
  const option = JobOption.named(key);
  if (!option) {
    const intended = intendedJobOption(key, target);
    return intended && `unknown Flink option "${key}"; did you mean "${intended}"?`;
  }
  const type = option.typeIn(target);
  if (!type || hasPlaceholder(text) || isValidOptionValue(type, text, target)) return undefined;
  const choices = enumValuesOf(type);
  const expected = choices.length > 0 ? choices.join(', ') : `a value of the type ${type}`;
  return `"${text}" is not a valid value for ${key}; expected ${expected}`;
}
