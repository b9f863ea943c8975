import type { OperatorKind } from '../../plan/operator.js';
import type { ScriptPlan } from '../../plan/plan.js';
import { textOf, type Span } from '../../source/span.js';
import { suggest } from '../../util/suggest.js';
import type { LintSettings } from '../settings.js';
import type { Suppressions } from './suppressions.js';
import { SpanIndex } from '../../source/span-index.js';
import type { Suppression } from './comments.js';

export interface RuleNameUsage {
  readonly at: Span;
  /** `undecided`: it silenced nothing in this run, but may well be needed in another. */
  readonly status: 'used' | 'stale' | 'undecided' | 'no-such-rule';
  /** For `no-such-rule`, the rule that was probably meant. */
  readonly suggestion: string | undefined;
}

export interface SuppressionUsage {
  readonly suppression: Suppression;
  readonly names: readonly RuleNameUsage[];
}

const HARMLESS: readonly OperatorKind[] = ['source', 'values', 'calc', 'union', 'sink'];

export function suppressionUsage(
  plan: ScriptPlan,
  settings: LintSettings,
  silencer: Suppressions,
): SuppressionUsage[] {
  const suppressions = silencer.suppressionsIn(plan.script.source);
  if (suppressions.length === 0) return [];
  const rules = new Map(settings.rules.map((rule) => [rule.name, rule]));
  const unjudged = new SpanIndex(unjudgedParts(plan));

  const verdictOn = (name: Span, covers: Span): RuleNameUsage['status'] => {
    const rule = rules.get(textOf(name));
    if (!rule) return 'no-such-rule';
    if (silencer.wasUsed(name)) return 'used';
    if (settings.levels.get(rule.name) === 'off' || rule.checksSuppressions) return 'undecided';
    return unjudged.overlapping(covers).length > 0 ? 'undecided' : 'stale';
  };
  return suppressions.map((suppression) => ({
    suppression,
    names: suppression.names.map((at) => {
      const verdict = verdictOn(at, suppression.covers);
      const suggestion = verdict === 'no-such-rule' ? suggest(textOf(at), rules.keys()) : undefined;
      return { at, status: verdict, suggestion };
    }),
  }));
}

/** Code that rules did not see, or that is judged by the settings of the jobs in other files that read it. */
function unjudgedParts({ script, statements, refused }: ScriptPlan): Span[] {
  return [
    ...script.errors.map((error) => error.statement),
    ...script.unanalysed,
    ...script.statements.filter((statement) => statement.kind === 'skipped'),
    ...refused.map(({ node }) => node),
    ...statements
      .filter((statement) => !statement.job)
      .flatMap((view) => view.operators.filter(({ kind }) => !HARMLESS.includes(kind)))
      .map((operator) => operator.node),
  ];
}
