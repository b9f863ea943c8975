// The label, help and fix for an option value that Flink cannot parse, in a SET or in a hint.
import {
  enumValuesOf,
  formatDuration,
  parseDuration,
  replaceText,
  suggest,
  type ast,
  type OptionType,
  type Report,
  type Target,
} from '../../src/lint/rule-api.js';

const EXPECTED: Partial<Record<OptionType, string>> = {
  boolean: '`true` or `false`',
  integer: 'a 32-bit integer without a unit',
  long: 'an integer without a unit',
  float: 'a number',
  double: 'a number',
  duration: 'an integer and a unit: `ms`, `s`, `min`, `h` or `d`',
  memorysize: 'an integer and a unit: `b`, `kb`, `mb`, `gb` or `tb`',
};

const messages = {
  oneOf: (choices: readonly string[]): string =>
    `one of ${choices.map((choice) => `\`${choice}\``).join(', ')}`,
  noSuggestion: (expected: string) => ({ help: `write ${expected}` }),
  suggestion: (expected: string, value: string) => ({
    label: `expected ${expected}`,
    help: `did you mean '${value}'?`,
  }),
  fix: (value: string): string => `replace it with '${value}'; check that this is what you meant`,
};

export function invalidValueHelp(
  type: OptionType,
  value: ast.Text,
  target: Target,
): Pick<Report, 'label' | 'help' | 'fix'> {
  const suggested = likelyValue(type, value.value.trim(), target);
  const expected = EXPECTED[type] ?? messages.oneOf(enumValuesOf(type));
  if (suggested === undefined) return messages.noSuggestion(expected);
  return {
    ...messages.suggestion(expected, suggested),
    fix: { safety: 'unsafe', description: messages.fix(suggested), edits: [replaceText(value, suggested)] },
  };
}

function likelyValue(type: OptionType, text: string, target: Target): string | undefined {
  if (type === 'duration') return likelyDuration(text, target);
  if (type !== 'boolean') return suggest(text, enumValuesOf(type));
  if (/^(yes|on|1|enabled?)$/i.test(text)) return 'true';
  return /^(no|off|0|disabled?)$/i.test(text) ? 'false' : suggest(text, ['true', 'false']);
}

const COMMON_UNITS = new Map(
  Object.entries({ m: '1 min', mins: '1 min', hr: '1 h', hrs: '1 h', w: '7 d', week: '7 d', weeks: '7 d' }),
);

/** Parses what people write but Flink does not accept: fractions, sums such as `1h30min`, and units such as `week`. */
function likelyDuration(text: string, target: Target): string | undefined {
  const term = /(\d+(?:\.\d+)?)\s*([a-z]+)\s*/gi;
  if (text.length > 40 || text.replace(term, '') !== '') return undefined;
  let millis = 0;
  for (const [, count, unit = ''] of text.matchAll(term)) {
    millis +=
      Number(count) * (parseDuration(COMMON_UNITS.get(unit.toLowerCase()) ?? `1 ${unit}`, target) ?? NaN);
  }
  if (!(millis >= 1)) return undefined;
  const written = formatDuration(Math.round(millis));
  return written.includes('.') ? `${Math.round(millis)} ms` : written;
}
