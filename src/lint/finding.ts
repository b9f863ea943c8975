import type { Release } from '../catalog/version.js';
import type { Estimate } from '../plan/estimate/estimate.js';
import type { OperatorState } from '../plan/operator.js';
import type { StatementPlan } from '../plan/plan.js';
import type { Span } from '../source/span.js';

export type Severity = 'error' | 'warning' | 'info';

/** Least severe first. */
export const SEVERITIES: readonly Severity[] = ['info', 'warning', 'error'];

export function isAtLeast(severity: Severity, floor: Severity): boolean {
  return SEVERITIES.indexOf(severity) >= SEVERITIES.indexOf(floor);
}

/** Replaces a span; an empty span inserts. */
export interface Edit extends Span {
  readonly text: string;
}

/** A fix as a rule proposes it. src/lint/verify may then make it unsafe, or withhold it. */
export interface Fix {
  readonly safety: 'safe' | 'unsafe';
  /** Imperative. An unsafe fix also says when results differ. */
  readonly description: string;
  /** Findings with the same fix may share this array. It is then checked and recorded only once. */
  readonly edits: readonly Edit[];
  /**
   * Adds a TTL: unsafe, but plain `--fix` applies it once the user has named the TTL.
   * It waits until no other fix is left, since those may take the state away.
   */
  readonly addsTtl?: boolean;
  /** The TTL that it adds, also where it needs `--unsafe-fixes`. A shorter one may be too short for the job. */
  readonly ttl?: string;
  /**
   * The state whose TTL the fix is meant to change, as the unfixed script plans it.
   * The fix is withheld if the fixed script changes the TTL of any other state, or leaves one of these as it was.
   */
  readonly changesTtlOf?: readonly OperatorState[];
  /** The first release that takes the fixed SQL, if some release that flint knows does not. */
  readonly needsRelease?: Release | undefined;
  /** The fix is meant to change or remove a comment. Any other fix that loses a comment is rolled back. */
  readonly editsComments?: boolean;
}

/** A fix with its final label. */
export interface VerifiedFix extends Fix {
  /** The jobs whose operators it changes. */
  readonly rewrites: readonly StatementPlan[];
  /** The paths of the scripts with a job that may no longer restore from its savepoint. */
  readonly savepointFiles: readonly string[];
}

/** A fix that is withheld because of a bug in its rule. `--fix` reports it as rolled back. */
export interface FaultyFix {
  readonly fix: Fix;
  readonly reason: string;
}

/** A second place that explains a finding, perhaps in another file. */
export interface Label {
  readonly at: Span;
  readonly text: string;
}

export interface Finding {
  readonly rule: string;
  readonly severity: Severity;
  readonly at: Span;
  /** What happens. One line, starting in lower case, with no full stop. */
  readonly message: string;
  /** A few words under the carets. */
  readonly label: string | undefined;
  readonly related: readonly Label[];
  /** Why it happens, and what was assumed. */
  readonly notes: readonly string[];
  /** What to do. */
  readonly help: string;
  readonly fix: VerifiedFix | undefined;
  /** See `Report.summarizes`. */
  readonly summarizes: readonly string[];
  readonly faultyFix?: FaultyFix | undefined;
  /** The estimated state of the flagged operator, if the rates of its tables are known. */
  readonly estimate?: Estimate | undefined;
}
