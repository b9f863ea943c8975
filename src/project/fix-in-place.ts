import type { CheckReport } from '../report/record.js';
import { checkFiles } from './check.js';
import { realPathOf } from './files/discover.js';
import { removeAbandonedDrafts } from './files/temp-files.js';
import { bytesOf, notFixed, planFixes, type Change, type FixPlan, type FixRequest } from './fix-plan.js';
import type { Outcome } from './file-result.js';
import type { Project } from './project.js';
import { replaceFile, requireUnchanged, requireWritable } from './files/write.js';

/** Fixes files on disk, and returns what is left in them. A file that cannot be written is left alone, with an error. */
export async function fixInPlace(
  project: Project,
  request: FixRequest,
  planner = planFixes,
): Promise<Outcome<CheckReport>[]> {
  const refused: Outcome<never>[] = [];
  for (;;) {
    const plan = await planner(project, { ...request, frozen: new Set(refused.map(({ path }) => path)) });
    const blocked = failuresOf(project, plan.changes, requireSavable);
    if (blocked.length === 0) return [...(await save(project, plan, request)), ...refused];
    // A fix may span files, so the others are worked out again without these.
    refused.push(...blocked);
    for (const path of request.paths) project.setText(path, undefined);
  }
}

function requireSavable(change: Change): void {
  requireWritable(change.path);
  requireUnchanged(change.path, change.before.bytes);
  bytesOf(change);
}

async function save(
  project: Project,
  plan: FixPlan,
  request: FixRequest,
): Promise<readonly Outcome<CheckReport>[]> {
  removeAbandonedDrafts(plan.changes.map(({ path }) => realPathOf(path)));
  const failed = failuresOf(project, plan.changes, (change) => {
    replaceFile(change.path, bytesOf(change), change.before.bytes);
  });
  if (failed.length === 0) return plan.outcomes;
  // The plan's reports are of texts that were not all written.
  for (const path of request.paths) project.setText(path, undefined);
  const tallies = new Map(plan.outcomes.map(({ path, value }) => [path, value?.fixed]));
  for (const { path } of failed) tallies.delete(path);
  const outcomes = (await checkFiles(project, request.paths, request.progress)).map((outcome) => ({
    ...outcome,
    value: outcome.value && { ...outcome.value, fixed: tallies.get(outcome.path) },
  }));
  return [...outcomes, ...failed];
}

function failuresOf(
  project: Project,
  changes: readonly Change[],
  action: (change: Change) => void,
): Outcome<never>[] {
  return changes.flatMap((change) => {
    try {
      action(change);
      return [];
    } catch (error) {
      return [notFixed(project, change.path, error)];
    }
  });
}
