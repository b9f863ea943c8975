import type { PlanMemory } from '../plan/bind/recall.js';
import type { ScriptPlan } from '../plan/plan.js';
import { planScript } from '../plan/script.js';
import { InternalError } from '../source/internal-error.js';
import { compareText } from '../source/order.js';
import type { SourceFile } from '../source/source-file.js';
import { spanKey } from '../source/span.js';
import type { Script } from '../syntax/ast.js';
import { parseScript } from '../syntax/parse.js';
import { blamingStatement } from './blame.js';
import { Estimates } from './estimates.js';
import { isAtLeast, type Finding, type Severity } from './finding.js';
import { guardedFix } from './fix-guard.js';
import type { Report, Rule } from './rule.js';
import { scriptsAround, type ScriptOf } from './scripts.js';
import { DEFAULT_STATE_TTL, type LintSettings } from './settings.js';
import { Silencer } from './silencer.js';
import { SpanIndex } from './span-index.js';
import { reviewSuppressions, type SuppressionReview } from './suppression-review.js';

export interface LintCounts {
  readonly statements: number;
  /** Statements that no rule saw, because of a syntax error. */
  readonly unparsed: number;
  /** A vendor's own statements. */
  readonly skipped: number;
  /** Template parts that hide SQL. */
  readonly unanalysed: number;
  readonly suppressed: number;
  readonly unknownTables: readonly string[];
}

export interface LintResult {
  /** Sorted by file, place and rule. Some may lie in a schema file or a neighbour. */
  readonly findings: readonly Finding[];
  readonly script: Script;
  /** Its `refused` statements were not checked, which the user has to be told. */
  readonly plan: ScriptPlan;
  readonly estimates: Estimates;
  readonly counts: LintCounts;
  readonly settings: LintSettings;
  readonly scriptOf: ScriptOf;
}

/** Throws an InternalError, and nothing else, if flint itself fails. */
export function lintSource(source: SourceFile, settings: LintSettings): LintResult {
  return lintScript(parseSource(source, settings), settings);
}

export function parseSource(source: SourceFile, { vars }: LintSettings, parse = parseScript): Script {
  try {
    return parse(source, { vars });
  } catch (error) {
    throw error instanceof InternalError ? error : new InternalError({ source, start: 0, end: 0 }, error);
  }
}

/** For a caller that has parsed the file already, with the same `vars`. */
export function lintScript(script: Script, settings: LintSettings, memory?: PlanMemory): LintResult {
  return blamingStatement(script, (part) =>
    runRules(planScript(part, settings.environment, memory), settings),
  );
}

function runRules(plan: ScriptPlan, settings: LintSettings): LintResult {
  const { script } = plan;
  const scriptOf = scriptsAround(script, settings);
  const silencer = new Silencer(scriptOf);
  const estimates = new Estimates(plan, settings.traffic);
  const enabled = settings.rules.filter((rule) => settings.levels.get(rule.name) !== 'off');
  const run = (rules: readonly Rule[], reviews: readonly SuppressionReview[]): Finding[] =>
    silencer.filter(rules.flatMap((rule) => runRule(rule, plan, settings, reviews, estimates, silencer)));

  const ofCode = run(
    enabled.filter((rule) => !rule.reviewsSuppressions),
    [],
  );
  const ofComments = run(
    enabled.filter((rule) => rule.reviewsSuppressions),
    reviewSuppressions(plan, settings, silencer),
  );
  const findings = [...ofCode, ...ofComments]
    .map((finding) => ({ ...finding, fix: guardedFix(finding, scriptOf) }))
    .sort(compareFindings);
  return { findings, script, plan, estimates, counts: countsOf(plan, silencer.count), settings, scriptOf };
}

function runRule(
  rule: Rule,
  plan: ScriptPlan,
  settings: LintSettings,
  suppressions: readonly SuppressionReview[],
  estimates: Estimates,
  silencer: Silencer,
): Finding[] {
  const reports = new Map<string, Report>();
  const severityOf = (report: Report): Severity => report.severity ?? rule.severity;
  rule.check({
    script: plan.script,
    plan,
    environment: settings.environment,
    stateTtl: settings.stateTtl ?? DEFAULT_STATE_TTL,
    isStateTtlNamed: settings.stateTtl !== undefined,
    suppressions,
    isSuppressed: (name, at) => silencer.covers(name, at),
    report(report) {
      const place = spanKey(report.at);
      const earlier = reports.get(place);
      if (!earlier || !isAtLeast(severityOf(earlier), severityOf(report))) reports.set(place, report);
    },
  });
  const level = settings.levels.get(rule.name);
  return Array.from(reports.values(), (report) => ({
    rule: rule.name,
    severity: level === undefined || level === 'off' ? severityOf(report) : level,
    at: { source: report.at.source, start: report.at.start, end: report.at.end },
    message: report.message,
    label: report.label,
    related: report.related ?? [],
    notes: report.notes ?? [],
    help: report.help,
    fix: report.fix,
    // What Flink refuses keeps no state.
    estimate: severityOf(report) === 'error' ? undefined : estimates.at(report.at),
  }));
}

function compareFindings(first: Finding, second: Finding): number {
  return (
    compareText(first.at.source.path, second.at.source.path) ||
    first.at.start - second.at.start ||
    first.at.end - second.at.end ||
    compareText(first.rule, second.rule)
  );
}

function countsOf({ script, unknownTables }: ScriptPlan, suppressed: number): LintCounts {
  const skipped = script.statements.filter((statement) => statement.kind === 'skipped');
  const broken = script.statements.filter((statement) => statement.kind === 'broken');
  const templates = skipped.filter(({ reason }) => reason === 'template');
  const unanalysed = new SpanIndex(script.unanalysed);
  const unlisted = templates.filter((template) => unanalysed.overlapping(template).length === 0);
  return {
    statements: script.statements.length,
    unparsed: broken.length - script.errors.filter(({ pastLimit }) => pastLimit).length,
    skipped: skipped.length - templates.length,
    unanalysed: script.unanalysed.length + unlisted.length,
    suppressed,
    unknownTables,
  };
}
