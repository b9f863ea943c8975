import type { Environment } from '../catalog/environment.js';
import type { ScriptPlan } from '../plan/plan.js';
import type { Span } from '../source/span.js';
import type { Script } from '../syntax/ast.js';
import type { Fix, Label, Severity } from './finding.js';
import type { SuppressionUsage } from './suppression/usage.js';

export interface Report {
  readonly at: Span;
  readonly message: string;
  readonly help: string;
  readonly label?: string | undefined;
  readonly related?: readonly Label[] | undefined;
  readonly notes?: readonly string[] | undefined;
  /** For a rule whose findings differ in level. A level that the user configured wins. */
  readonly severity?: Severity | undefined;
  /**
   * Set if no release is known, and a release that is still in wide use does not have the problem. The user sees an info,
   * but a fix that causes such a finding is still held back.
   */
  readonly needsNewerRelease?: boolean | undefined;
  /** Set on a warning that is only an info because of other statements, which the check of a fix does not parse. */
  readonly isLowered?: true | undefined;
  readonly fix?: Fix | undefined;
  /**
   * Other rules whose findings start at the same position and say the same as this one.
   * Text output then shows one headline and one help, this finding's. Every other format lists each finding.
   */
  readonly summarizes?: readonly string[] | undefined;
  /** Reports with the same key have one cause, which one edit fixes. They become one finding, at the first place. */
  readonly causeKey?: string | undefined;
}

export interface RuleContext {
  readonly script: Script;
  readonly plan: ScriptPlan;
  readonly environment: Environment;
  /** The TTL that fixes insert: the user's, or 24h. */
  readonly stateTtl: string;
  /** False where `stateTtl` is the default, which a fix may lengthen. */
  readonly isStateTtlNamed: boolean;
  /** The file's suppression comments and what they did. Empty unless the rule has `checksSuppressions`. */
  readonly suppressions: readonly SuppressionUsage[];
  /** Whether a suppression comment would suppress a finding of this rule at this place. */
  readonly isSuppressed: (rule: string, at: Span) => boolean;
  /**
   * Call it before concluding something from several jobs, or from what no job does. `plan` may hold only a part of a
   * very large script, which is then checked again as a whole.
   */
  readonly requireAllJobs: () => void;
  /** If a rule reports one place twice, as for a view that several jobs use, only the most severe report is kept. */
  readonly report: (report: Report) => void;
}

export interface Rule {
  readonly name: string;
  readonly severity: Severity;
  /** One sentence, for lists of rules. */
  readonly summary: string;
  /** Whether some of its findings have a fix. */
  readonly fixable?: boolean;
  /** Its advice is about a running job, so it is left out for a statement that Flink refuses. */
  readonly advisesOnState?: boolean;
  /** Like `advisesOnState`, but about the output of the job, so its findings have no state estimate. */
  readonly advisesOnOutput?: boolean;
  /** It reads no job's plan, so it runs once for all parts of a very large script. */
  readonly readsOnlySyntax?: boolean;
  /** Runs after all other rules, and is told which comments suppressed their findings. */
  readonly checksSuppressions?: boolean;
  check(context: RuleContext): void;
}

export function defineRule(rule: Rule): Rule {
  return rule;
}
