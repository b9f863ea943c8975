// The one check for all fixes: plan the fixed script, and compare it with the original. See docs/fixes.md.
import type { FaultyFix, VerifiedFix } from '../finding.js';
import type { RuleReport } from '../run-rule.js';
import { candidatesOf, mergeTtlFixes, schedule, type Candidate, type FixableReport } from './candidates.js';
import { keepVerdict, knownVerdictOn } from './known-verdicts.js';
import { newFindings, reportsByStatement, type ReportsOf } from './new-findings.js';
import { BROKEN_SYNTAX, NO_FIX, objections, OVERLAPPING_EDITS, type Objection } from './objections.js';
import { objectionsFromOverrides } from './other-files.js';
import { planChanges, type Verdict } from './plan-changes.js';
import { Trial, type Original } from './trial.js';

/** A fix with its final label, or the note that says why there is none. */
export type Verification =
  { readonly fix: VerifiedFix } | { readonly note: string; readonly faulty: FaultyFix | undefined };

/** `run` gives a rule's reports on the original script. */
export function verifyFixes(
  reports: readonly FixableReport[],
  originalOf: () => Original,
  run: (rule: string) => readonly RuleReport[],
): Map<RuleReport, Verification> {
  const verifications = new Map<RuleReport, Verification>();
  if (reports.length === 0) return verifications;
  const original = originalOf();
  const before = reportsByStatement(run, original);
  const check = (candidates: readonly Candidate[]): CheckedCandidate[] => {
    const { trials, postponed } = schedule(candidates);
    return [
      ...trials.flatMap((trial) => knownOrNewVerdictsOn(trial, original, before)),
      ...postponed.map((candidate) => rejected(candidate, objections.postponed)),
    ];
  };
  const first = check(mergeTtlFixes(candidatesOf(reports, original.dependencies)));
  // An objection to merged fixes does not show which of them it is about.
  const unclear = first.flatMap(([{ parts = [] }, verdict]) => (verdict.objections.length > 0 ? parts : []));
  const verdicts = [...first, ...check(unclear)];
  for (const [candidate, verdict] of verdicts) {
    for (const report of candidate.reports)
      verifications.set(report, verificationOf(report, verdict, original));
  }
  return verifications;
}

type CheckedCandidate = readonly [Candidate, Verdict];

function rejected(candidate: Candidate, objection: Objection): CheckedCandidate {
  return [candidate, { objections: [objection], rewrites: [], breaksSavepointOf: [] }];
}

function knownOrNewVerdictsOn(
  candidates: readonly Candidate[],
  original: Original,
  before: ReportsOf,
): CheckedCandidate[] {
  const known: CheckedCandidate[] = [];
  const others: Candidate[] = [];
  for (const candidate of candidates) {
    const verdict = knownVerdictOn(candidate, original);
    if (verdict) known.push([candidate, verdict]);
    else others.push(candidate);
  }
  const checked = others.length > 0 ? verdictsOn(others, original, before) : [];
  for (const [candidate, verdict] of checked) keepVerdict(candidate, verdict, original);
  return [...known, ...checked];
}

function verdictsOn(
  candidates: readonly Candidate[],
  original: Original,
  before: ReportsOf,
): CheckedCandidate[] {
  const trial = Trial.of(candidates, original);
  const fault = trial ? faultIn(trial) : OVERLAPPING_EDITS;
  if (trial && !fault) {
    const findings = newFindings(candidates, trial, original, before);
    return candidates.map((candidate) => {
      const verdict = planChanges(candidate, trial, original);
      return [
        candidate,
        { ...verdict, objections: [...verdict.objections, ...(findings.get(candidate) ?? [])] },
      ];
    });
  }
  if (candidates.length === 1) return candidates.map((only) => rejected(only, fault ?? OVERLAPPING_EDITS));
  // A fault of the whole trial does not show which fix caused it.
  const middle = candidates.length >> 1;
  return [candidates.slice(0, middle), candidates.slice(middle)].flatMap((half) =>
    verdictsOn(half, original, before),
  );
}

function faultIn(trial: Trial): Objection | undefined {
  if (trial.breaksSyntax) return BROKEN_SYNTAX;
  if (trial.exceedsLimits) return objections.notComparable;
  return trial.jobsWithOtherSettings().length > 0 ? objections.settingReachesOtherJob : undefined;
}

function verificationOf(report: FixableReport, verdict: Verdict, original: Original): Verification {
  const { fix } = report;
  const { target } = original.settings.environment;
  const lacksRelease = fix.needsRelease !== undefined && !target.certainlySince(fix.needsRelease);
  const all = [
    ...verdict.objections,
    ...objectionsFromOverrides(report, original),
    ...(lacksRelease ? [objections.needsRelease(fix.needsRelease)] : []),
  ];
  // `--state-ttl` allows the TTL itself, but no other change to the results.
  const stop = all.find(({ effect }) => effect === 'withhold' || (effect === 'harm' && fix.addsTtl));
  if (stop) {
    const isFaulty = stop === BROKEN_SYNTAX || stop === OVERLAPPING_EDITS;
    return { note: `${NO_FIX}: ${stop.text}`, faulty: isFaulty ? { fix, reason: stop.text } : undefined };
  }
  const caveat =
    all.find(({ effect }) => effect === 'harm') ??
    (fix.safety === 'safe' || fix.addsTtl || lacksRelease ? all[0] : undefined);
  const savepointFiles = [...new Set(verdict.breaksSavepointOf.map(({ script }) => script.source.path))];
  return {
    fix: {
      ...fix,
      ...(caveat && { safety: 'unsafe', addsTtl: false, description: `${fix.description}; ${caveat.text}` }),
      rewrites: verdict.rewrites,
      savepointFiles,
    },
  };
}
