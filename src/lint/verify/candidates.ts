// Fixes that reach different statements cannot influence each other, so one trial checks many of them.
import { groupBy, memo } from '../../util/memo.js';
import type { Statement } from '../../syntax/ast.js';
import { compatibleFixes, editsKey } from '../fix/apply-edits.js';
import type { Fix } from '../finding.js';
import type { RuleReport } from '../run-rule.js';
import type { StatementDependencies } from '../dependencies.js';

export interface FixableReport extends RuleReport {
  readonly fix: Fix;
}

/** Edits that are checked together: usually one fix, with all the reports that offer it. */
export interface Candidate {
  readonly reports: readonly FixableReport[];
  readonly edited: ReadonlySet<Statement>;
  /** The edited statements, and all whose plan they can change. */
  readonly affected: ReadonlySet<Statement>;
  /** The fixes that it was merged from. */
  readonly parts?: readonly Candidate[];
}

/** Where one statement has more fixes than this, those of one rule are checked together. */
const MAX_SINGLE_FIXES = 12;
/** Each trial plans a statement again, so a limit keeps the work linear. */
const MAX_TRIALS = 24;

export interface Schedule {
  readonly trials: readonly (readonly Candidate[])[];
  readonly postponed: readonly Candidate[];
}

export function candidatesOf(
  reports: readonly FixableReport[],
  dependencies: StatementDependencies,
): Candidate[] {
  return Array.from(groupBy(reports, ({ fix }) => editsKey(fix.edits)).values(), (same) =>
    candidateOf(same, dependencies),
  );
}

/** A large query has many TTL fixes, which are applied together. One trial for all of them saves most of the work. */
export function mergeTtlFixes(candidates: readonly Candidate[]): Candidate[] {
  const statementOf = ({ reports, edited }: Candidate): Statement | undefined =>
    edited.size === 1 && reports.every(({ fix }) => fix.addsTtl) ? [...edited][0] : undefined;
  return [...groupBy(candidates, statementOf)].flatMap(([statement, group]) =>
    statement ? mergeCompatible(group) : group,
  );
}

export function schedule(candidates: readonly Candidate[]): Schedule {
  const trials: Candidate[][] = [];
  const postponed: Candidate[] = [];
  const taken = new Map<Statement, Set<number>>();
  for (const candidate of mergeCrowded(candidates)) {
    const sets = Array.from(candidate.affected, (each) => memo(taken, each, () => new Set<number>()));
    let trial = 0;
    while (trial < MAX_TRIALS && sets.some((set) => set.has(trial))) trial++;
    if (trial === MAX_TRIALS) {
      postponed.push(candidate);
      continue;
    }
    for (const set of sets) set.add(trial);
    (trials[trial] ??= []).push(candidate);
  }
  return { trials, postponed };
}

function candidateOf(reports: readonly FixableReport[], dependencies: StatementDependencies): Candidate {
  const places = [...reports.map(({ at }) => at), ...(reports[0]?.fix.edits ?? [])];
  const edited = new Set(places.flatMap((place) => dependencies.statementAt(place) ?? []));
  return { reports, edited, affected: dependencies.affectedBy(edited) };
}

function mergeCrowded(candidates: readonly Candidate[]): Candidate[] {
  const counts = new Map<Statement, number>();
  for (const { affected } of candidates) {
    for (const statement of affected) counts.set(statement, (counts.get(statement) ?? 0) + 1);
  }
  const crowdedIn = ({ affected }: Candidate): Statement | undefined =>
    [...affected].findLast((statement) => (counts.get(statement) ?? 0) > MAX_SINGLE_FIXES);
  const kindOf = ({ reports: [report] }: Candidate): string =>
    [report?.rule, report?.severity, report?.fix.safety, report?.fix.changesTtlOf !== undefined].join();
  return [...groupBy(candidates, crowdedIn)].flatMap(([statement, group]) =>
    statement ? [...groupBy(group, kindOf).values()].flatMap(mergeCompatible) : group,
  );
}

/** Those whose edits overlap the others' stay on their own. */
function mergeCompatible(candidates: readonly Candidate[]): Candidate[] {
  const compatible = new Set(compatibleFixes(candidates.flatMap(({ reports }) => reports)));
  const fits = ({ reports }: Candidate): boolean => reports.every((report) => compatible.has(report));
  const parts = candidates.filter(fits);
  if (parts.length < 2) return [...candidates];
  const merged = {
    parts,
    reports: parts.flatMap(({ reports }) => reports),
    edited: new Set(parts.flatMap(({ edited }) => [...edited])),
    affected: new Set(parts.flatMap(({ affected }) => [...affected])),
  };
  return [merged, ...candidates.filter((candidate) => !fits(candidate))];
}
