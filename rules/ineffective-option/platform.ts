// SET keys that belong to the other platform.
import {
  counterpartOf,
  PLATFORM_NAMES,
  platformChoiceOf,
  quoteString,
  textOf,
  type ast,
  type PlatformChoice,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';

const REASONS: Readonly<Record<PlatformChoice['basis'], string | undefined>> = {
  configuration: undefined,
  names: 'it uses `$rowtime` or `examples.marketplace`',
  tables: 'of the connectors and options of its tables',
  options: 'of its other job options',
  release: 'a Flink release is named',
  default: undefined,
};

export function foreignOption(option: ast.Option, { script, environment }: RuleContext): Report {
  const { platform, basis } = platformChoiceOf(script, environment);
  const other = platform === 'apache' ? 'confluent' : 'apache';
  const key = option.key.value.trim();
  const counterpart = counterpartOf(key);
  const reason = REASONS[basis];
  const value = option.value.quoted ? textOf(option.value) : quoteString(textOf(option.value));
  return {
    at: option,
    message: `\`${key}\` has no effect on ${PLATFORM_NAMES[platform]}`,
    label: `an option of ${PLATFORM_NAMES[other]}`,
    notes: reason
      ? [
          `flint checks this script for ${PLATFORM_NAMES[platform]} because ${reason}; if that is wrong, use --platform ${other}`,
        ]
      : [],
    help: counterpart ? `write SET '${counterpart}' = ${value};` : 'remove it',
  };
}
