// SET keys that belong to the other platform.
import {
  counterpartOf,
  PLATFORM_NAMES,
  platformChoiceOf,
  quoteString,
  textOf,
  type ast,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { messages } from './messages.js';

export function otherPlatformOption(option: ast.Option, { script, environment }: RuleContext): Report {
  const { platform, basis } = platformChoiceOf(script, environment);
  const other = platform === 'apache' ? 'confluent' : 'apache';
  const key = option.key.value.trim();
  const counterpart = counterpartOf(key);
  const value = option.value.quoted ? textOf(option.value) : quoteString(textOf(option.value));
  return {
    at: option,
    ...messages.otherPlatform(key, PLATFORM_NAMES[platform], PLATFORM_NAMES[other]),
    notes: messages.platformNotes(basis, PLATFORM_NAMES[platform], other),
    help: counterpart ? messages.useCounterpart(counterpart, value) : messages.remove,
  };
}
