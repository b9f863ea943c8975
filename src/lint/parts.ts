// Checks a very large script one part at a time, so that only the plans of one part are in memory.
import { splitScript, type ScriptPart, type Split } from '../plan/script-parts.js';
import { planPart } from '../plan/script.js';
import type { Span } from '../source/span.js';
import type { Script } from '../syntax/ast.js';
import { memo } from '../util/memo.js';
import { reportingFailingStatement } from './failing-statement.js';
import { runRules, type LintResult } from './lint.js';
import type { Rule } from './rule.js';
import { runRule, type RuleReport } from './run-rule.js';
import { scriptLookup, statementFrom, statementHolding } from './scripts.js';
import type { LintSettings } from './settings.js';
import { Suppressions } from './suppression/suppressions.js';

const MIN_PART_LENGTH = 150_000;
/** Some work is repeated for each part, so their number is limited. */
const MAX_PARTS = 64;

/** A script is divided if it is this many times as long as a part, and so are the readers of a view. */
const MIN_PARTS = 4;

const partLengthFor = ({ source }: Script): number =>
  Math.max(MIN_PART_LENGTH, source.text.length / MAX_PARTS);

export const isLongEnoughForParts = ({ source }: Script): boolean =>
  source.text.length >= MIN_PARTS * MIN_PART_LENGTH;

/**
 * Returns what `keep` makes of each part's result. Undefined if the script must be checked whole, because a finding in
 * one part depends on the jobs of another.
 */
export function lintInParts<T>(
  whole: Script,
  settings: LintSettings,
  keep: (result: LintResult) => T,
  length = partLengthFor(whole),
): T[] | undefined {
  return reportingFailingStatement(whole, (script) => {
    const splitWith = (viewReach: number): Split =>
      splitScript(script, settings.environment, { length, viewReach });
    const lint = (split: Split): T[] | undefined =>
      split.parts.length < 2 ? undefined : new PartLinter(script, settings, split).lintAll(keep);
    const finest = splitWith(MIN_PARTS * length);
    return lint(finest) ?? (finest.sharesViews ? lint(splitWith(Infinity)) : undefined);
  });
}

class PartLinter {
  readonly #comments: Suppressions;
  readonly #syntaxReports = new Map<Rule, readonly RuleReport[]>();
  readonly #readViews = new Set<Span>();
  #needsAllJobs = false;

  constructor(
    private readonly script: Script,
    private readonly settings: LintSettings,
    private readonly split: Split,
  ) {
    this.#comments = new Suppressions(scriptLookup(script, settings));
  }

  lintAll<T>(keep: (result: LintResult) => T): T[] | undefined {
    const { parts } = this.split;
    const kept: T[] = [];
    for (const part of parts) {
      const result = this.#lint(part);
      if (!result) return undefined;
      kept.push(keep(result));
    }
    // No part plans a shared view on its own, as a view that nothing reads needs.
    const views = [...(parts[0]?.shared ?? [])].filter(({ kind }) => kind === 'create-view');
    return views.every((view) => this.#readViews.has(view)) ? kept : undefined;
  }

  #lint(part: ScriptPart): LintResult | undefined {
    const { script, settings } = this;
    const plan = planPart(script, settings.environment, part);
    for (const { relation } of plan.references)
      if (relation.kind === 'view') this.#readViews.add(relation.node);
    const result = runRules(plan, settings, this.#comments, (rule, comments) => {
      const run = (): RuleReport[] =>
        runRule(rule, plan, settings, comments, () => (this.#needsAllJobs = true));
      const reports = rule.readsOnlySyntax ? memo(this.#syntaxReports, rule, run) : run();
      const own = reports.filter(({ at }) => this.#isIn(part, at));
      // What is true of a view depends on all its readers.
      this.#needsAllJobs ||= own.some(({ at, fix }) =>
        [at, ...(fix?.edits ?? [])].some((span) => this.#mayBeInSharedView(part, span)),
      );
      return own;
    });
    const isShared = (span: Span): boolean => this.#isShared(part, span);
    return this.#needsAllJobs || reachesOtherParts(result, isShared) ? undefined : result;
  }

  /** A comment belongs to the statement after it, or else to the last one. */
  #isIn({ statements }: ScriptPart, { source, start }: Span): boolean {
    const { script } = this;
    const statement =
      statementHolding(script, start) ?? statementFrom(script, start) ?? script.statements.at(-1);
    return source !== script.source || !statement || statements.has(statement);
  }

  #mayBeInSharedView(part: ScriptPart, span: Span): boolean {
    if (!this.split.sharesViews || !this.#isShared(part, span)) return false;
    return (
      span.source !== this.script.source || statementHolding(this.script, span.start)?.kind === 'create-view'
    );
  }

  #isShared({ shared }: ScriptPart, { source, start }: Span): boolean {
    const statement = statementHolding(this.script, start);
    return source !== this.script.source || (statement !== undefined && shared.has(statement));
  }
}

/** An error or a fix in shared SQL also concerns the other parts' jobs, and so may a suppression comment. */
function reachesOtherParts(
  { findings, refused, settings }: LintResult,
  isShared: (span: Span) => boolean,
): boolean {
  const aboutComments = settings.rules.filter((rule) => rule.checksSuppressions).map(({ name }) => name);
  return (
    refused.causes.some(({ at }) => isShared(at)) ||
    findings.some(
      ({ rule, at, fix }) =>
        aboutComments.includes(rule) || (fix !== undefined && [at, ...fix.edits].some(isShared)),
    )
  );
}
