// What to say of an option's value that Flink cannot read, in a SET or in a hint.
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
  integer: 'a whole number of 32 bits, with no unit',
  long: 'a whole number, with no unit',
  float: 'a number',
  double: 'a number',
  duration: 'a whole number and one of the units `ms`, `s`, `min`, `h` and `d`',
  memorysize: 'a whole number and one of the units `b`, `kb`, `mb`, `gb` and `tb`',
};

export function invalidValueHelp(
  type: OptionType,
  value: ast.Text,
  target: Target,
): Pick<Report, 'help' | 'fix'> {
  const meant = likelyValue(type, value.value.trim(), target);
  const choices = enumValuesOf(type).map((choice) => `\`${choice}\``);
  const expected = EXPECTED[type] ?? `one of ${choices.join(', ')}`;
  if (meant === undefined) return { help: `write ${expected}` };
  const description = `write '${meant}', a guess at what was meant`;
  return {
    help: `did you mean '${meant}'? It takes ${expected}`,
    fix: { safety: 'unsafe', description, edits: [replaceText(value, meant)] },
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

/** Reads fractions, sums such as `1h30min`, and the units that people expect. */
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
