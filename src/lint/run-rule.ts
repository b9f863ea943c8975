import type { ScriptPlan } from '../plan/plan.js';
import { spanKey } from '../source/span.js';
import { weakenReleaseErrors } from './detected-release.js';
import { isAtLeast, type Severity } from './finding.js';
import { mergeRepeats } from './repeats.js';
import type { Report, Rule, RuleContext } from './rule.js';
import { DEFAULT_STATE_TTL, type LintSettings } from './settings.js';

/** A report at the rule's own level, before configuration and suppression comments apply. */
export interface RuleReport extends Report {
  readonly rule: string;
  readonly severity: Severity;
}

export type Comments = Pick<RuleContext, 'suppressions' | 'isSuppressed'>;

export const NO_COMMENTS: Comments = { suppressions: [], isSuppressed: () => false };

export function runRule(
  rule: Rule,
  plan: ScriptPlan,
  settings: LintSettings,
  comments: Comments,
  requireAllJobs: () => void = () => undefined,
): RuleReport[] {
  const run = (onPlan: ScriptPlan, withSettings: LintSettings): RuleReport[] =>
    collectReports(rule, onPlan, withSettings, comments, requireAllJobs);
  return weakenReleaseErrors(run(plan, settings), plan, settings, run);
}

/** A place is reported once, at the highest level that the rule gave it. */
function collectReports(
  rule: Rule,
  plan: ScriptPlan,
  settings: LintSettings,
  comments: Comments,
  requireAllJobs: () => void,
): RuleReport[] {
  const reports = new Map<string, RuleReport>();
  rule.check({
    script: plan.script,
    plan,
    environment: settings.environment,
    stateTtl: settings.stateTtl ?? DEFAULT_STATE_TTL,
    isStateTtlNamed: settings.stateTtl !== undefined,
    ...comments,
    requireAllJobs,
    report(report) {
      const place = spanKey(report.at);
      const severity = report.severity ?? rule.severity;
      const earlier = reports.get(place);
      if (!earlier || !isAtLeast(earlier.severity, severity))
        reports.set(place, { ...report, rule: rule.name, severity });
    },
  });
  return mergeRepeats([...reports.values()], comments.isSuppressed);
}
