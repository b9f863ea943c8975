import {
  defineRule,
  formatDuration,
  replaceText,
  setOptionsOf,
  type ast,
  type Report,
  type ScriptPlan,
} from '../../src/lint/rule-api.js';
import { statesWithTtlFrom } from '../shared/ttl/affected-state.js';
import { expiringDimensions } from './dimension.js';
import { expiringBeforeBounds } from './time-bounds.js';

const TTL_OPTION = /(^|\.)(table\.exec\.state\.ttl|sql\.state-ttl)$/;
const MINUTE = 60_000;

export default defineRule({
  name: 'suspicious-ttl',
  severity: 'warning',
  summary:
    'A state TTL that lacks its unit, expires a dimension table, or is shorter than the time bounds of its join.',
  fixable: true,
  check(context) {
    const { script, plan, report } = context;
    const settings = [...setOptionsOf(script), ...script.dbtConfig].filter(({ key }) =>
      TTL_OPTION.test(key.value.trim()),
    );
    const hints = plan.blocks
      .flatMap(({ select }) => select.hints?.hints ?? [])
      .filter(({ name }) => name === 'STATE_TTL');
    for (const option of [...settings, ...hints.flatMap(({ options }) => options)]) {
      const finding = lacksUnit(option, !script.dbtConfig.includes(option), plan);
      if (finding) report(finding);
    }
    for (const { operator } of plan.joins)
      [...expiringDimensions(operator, plan), ...expiringBeforeBounds(operator)].forEach(report);
  },
});

function lacksUnit(option: ast.Option, isSql: boolean, plan: ScriptPlan): Report | undefined {
  const { value } = option;
  const millis = /^\d+$/.test(value.value.trim()) ? Number(value.value) : 0;
  if (value.templated || millis === 0 || millis >= MINUTE) return undefined;
  const seconds = formatDuration(millis * 1000);
  return {
    at: value,
    message: `a TTL with no unit is in milliseconds, so this one is ${formatDuration(millis)}`,
    notes: ['state that expires this soon makes joins miss their matches and aggregates start again'],
    help: `write the unit: '${seconds}' if seconds were meant, or '${millis} ms'`,
    fix: isSql
      ? {
          safety: 'unsafe',
          description: `write '${seconds}', taking the number for seconds`,
          edits: [replaceText(value, seconds)],
          changesTtlOf: statesWithTtlFrom(option, plan),
        }
      : undefined,
  };
}
