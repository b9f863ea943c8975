import {
  defineRule,
  effectiveSettings,
  isOtherPlatformOption,
  platformChoiceOf,
  setOptionsOf,
  settingsBySet,
} from '../../src/lint/rule-api.js';
import { ignoredKey } from './keys.js';
import { incompleteMiniBatch, isLatencyInUse } from './mini-batch.js';
import { isTtlInUse, tooShortForCheckpoint, unreadableValue } from './values.js';

export default defineRule({
  name: 'invalid-option',
  severity: 'error',
  summary: 'A job option that Flink refuses, or ignores because its key is misspelt.',
  fixable: true,
  check(context) {
    const { target } = context.environment;
    const inForce = effectiveSettings(context);
    const under = settingsBySet(inForce);
    const choice = platformChoiceOf(context.script, context.environment);
    // The other platform's keys are reported by `ineffective-option`.
    const options = setOptionsOf(context.script).filter(
      ({ key }) => !isOtherPlatformOption(key.value.trim(), choice.platform),
    );
    const reports = [
      ...options.map(
        (option) =>
          ignoredKey(option, target, choice) ??
          unreadableValue(option, target, isLatencyInUse(option, under) || isTtlInUse(option, inForce)) ??
          tooShortForCheckpoint(option, target),
      ),
      ...inForce.map((settings) => incompleteMiniBatch(settings, target)),
    ];
    for (const report of reports) if (report) context.report(report);
  },
});
