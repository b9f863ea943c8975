// After an edit, the language server reuses the plans of unchanged statements. The same fix then has the same verdict.
import type { Operator } from '../../plan/operator.js';
import type { StatementPlan } from '../../plan/plan.js';
import { memo } from '../../util/memo.js';
import type { Candidate } from './candidates.js';
import { isShared } from './other-files.js';
import type { Verdict } from './plan-changes.js';
import type { Original } from './trial.js';

/** What a verdict depends on: the plans of the affected jobs, and the fix. */
interface Subject {
  readonly jobs: readonly [StatementPlan, ...StatementPlan[]];
  readonly key: string;
}

/** Each list has one entry for each job. */
interface KnownVerdict {
  readonly roots: readonly Operator[];
  readonly isRewrite: readonly boolean[];
  readonly breaksSavepoint: readonly boolean[];
}

const byFirstRoot = new WeakMap<Operator, Map<string, KnownVerdict>>();

export function knownVerdictOn(candidate: Candidate, original: Original): Verdict | undefined {
  const subject = subjectOf(candidate, original);
  const known = subject && byFirstRoot.get(subject.jobs[0].root)?.get(subject.key);
  if (!subject || !known) return undefined;
  const { jobs } = subject;
  if (jobs.length !== known.roots.length || jobs.some(({ root }, index) => root !== known.roots[index]))
    return undefined;
  return {
    objections: [],
    rewrites: jobs.filter((_, index) => known.isRewrite[index]),
    breaksSavepointOf: jobs.filter((_, index) => known.breaksSavepoint[index]),
  };
}

/** A verdict with an objection is not kept, because its text may name a line or another file. */
export function keepVerdict(candidate: Candidate, verdict: Verdict, original: Original): void {
  const subject = verdict.objections.length === 0 ? subjectOf(candidate, original) : undefined;
  if (!subject) return;
  const { jobs, key } = subject;
  const [rewrites, broken] = [new Set(verdict.rewrites), new Set(verdict.breaksSavepointOf)];
  memo(byFirstRoot, jobs[0].root, () => new Map<string, KnownVerdict>()).set(key, {
    roots: jobs.map(({ root }) => root),
    isRewrite: jobs.map((job) => rewrites.has(job)),
    breaksSavepoint: jobs.map((job) => broken.has(job)),
  });
}

/** Undefined unless all edits are inside one query or view of the script. An added SET can reach any later job. */
function subjectOf({ edited, affected, reports }: Candidate, original: Original): Subject | undefined {
  const [statement] = edited;
  if (!statement || edited.size > 1 || isShared(statement, original)) return undefined;
  if (!['insert', 'query', 'create-view'].includes(statement.kind)) return undefined;
  const edits = reports.flatMap(({ fix }) => fix.edits);
  if (!edits.every(({ start, end }) => statement.start < start && end < statement.end)) return undefined;
  const [first, ...others] = [...affected].flatMap((each) => original.dependencies.jobsIn(each));
  if (!first) return undefined;
  const key = JSON.stringify([
    first.runner,
    statement.source.text.slice(statement.start, statement.end),
    reports.map(({ rule, severity, fix }) => [rule, severity, fix.safety]),
    edits.map(({ start, end, text }) => [start - statement.start, end - statement.start, text]),
  ]);
  return { jobs: [first, ...others], key };
}
