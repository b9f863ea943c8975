import {
  isValidOptionValue,
  replaceText,
  suggest,
  type ast,
  type OptionType,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { invalidValueHelp } from '../shared/invalid-value.js';
import { code, listOf } from '../shared/messages.js';
import { runsOnVendorPlatform } from '../shared/refusal.js';

const OPTIONS = new Map<string, OptionType>([
  ['table', 'string'],
  ['async', 'boolean'],
  ['output-mode', 'enum:ORDERED|ALLOW_UNORDERED'],
  ['capacity', 'integer'],
  ['timeout', 'duration'],
  ['retry-predicate', 'enum:lookup_miss'],
  ['retry-strategy', 'enum:FIXED_DELAY'],
  ['fixed-delay', 'duration'],
  ['max-attempts', 'integer'],
  ['shuffle', 'boolean'],
]);
const RETRY = ['retry-predicate', 'retry-strategy', 'fixed-delay', 'max-attempts'];
const REFUSES = 'Flink refuses this hint';

export function lookupProblems(hint: ast.Hint, context: RuleContext): Report[] {
  const reports = hint.options.flatMap((option) => optionProblem(option, hint, context) ?? []);
  if (hint.options.some(({ key }) => key.templated)) return reports;
  const lacks = (name: string): boolean => !hint.options.some(({ key }) => key.value === name);
  const missing = RETRY.filter(lacks);
  if (lacks('table')) {
    reports.push({
      at: hint,
      message: `${REFUSES}: LOOKUP needs 'table'`,
      help: "name the table that is looked up, or its alias: 'table' = 't'",
    });
  } else if (missing.length > 0 && missing.length < RETRY.length) {
    const help = `add ${listOf(missing.map((name) => `'${name}'`))}`;
    reports.push({ at: hint, message: `${REFUSES}: a retry takes all of ${listOf(RETRY.map(code))}`, help });
  }
  return reports;
}

function optionProblem({ key, value }: ast.Option, hint: ast.Hint, context: RuleContext): Report | undefined {
  if (key.templated) return undefined;
  const { target } = context.environment;
  const type = OPTIONS.get(key.value);
  if (!type) {
    const meant = suggest(
      key.value,
      [...OPTIONS.keys()].filter((name) => hint.options.every((other) => other.key.value !== name)),
    );
    if (!meant && runsOnVendorPlatform(context)) return undefined;
    return {
      at: key,
      severity: 'warning',
      message: `LOOKUP has no option '${key.value}', and Flink ignores it`,
      help: meant ? `did you mean '${meant}'?` : `its options are ${listOf([...OPTIONS.keys()].map(code))}`,
      fix: meant
        ? {
            safety: 'unsafe',
            description: `write '${meant}', which then takes effect`,
            edits: [replaceText(key, meant)],
          }
        : undefined,
    };
  }
  if (value.templated) return undefined;
  if (!isValidOptionValue(type, value.value, target)) {
    return {
      at: value,
      message: `${REFUSES}: '${value.value}' is no value of '${key.value}'`,
      ...invalidValueHelp(type, value, target),
    };
  }
  const isAsync = hint.options.some(
    (other) => other.key.value === 'async' && /^true$/i.test(other.value.value),
  );
  const mustBePositive = key.value === 'max-attempts' || (key.value === 'capacity' && isAsync);
  return mustBePositive && Number(value.value) <= 0
    ? { at: value, message: `${REFUSES}: '${key.value}' must be above zero`, help: 'write a positive number' }
    : undefined;
}
