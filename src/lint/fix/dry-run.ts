import { textOf, type Span } from '../../source/span.js';
import type { Script } from '../../syntax/ast.js';
import { applyFixes, type FixableFinding } from './apply-edits.js';
import { parseSource, type LintResult } from '../lint.js';
import { SpanIndex } from '../../source/span-index.js';

export type DryRun =
  | { readonly sound: true; readonly files: readonly { readonly before: Script; readonly after: Script }[] }
  | { readonly sound: false; readonly reason: string };

/** Applies compatible fixes to copies of their files, and checks that nothing was broken or lost. */
export function dryRun(findings: readonly FixableFinding[], result: LintResult): DryRun {
  const fixes = findings.map(({ fix }) => fix);
  const rewrites = applyFixes(fixes);
  if (!rewrites) return { sound: false, reason: 'its edits overlap' };
  const commentEdits = new SpanIndex(fixes.flatMap((fix) => (fix.editsComments ? fix.edits : [])));
  const files = rewrites.map((rewrite) => ({
    before: result.scriptOf(rewrite.before),
    after: parseSource(rewrite.after, result.settings),
  }));
  for (const { before, after } of files) {
    if (unparsedCount(after) > unparsedCount(before)) return { sound: false, reason: 'it breaks the syntax' };
    const toKeep = before.comments.filter((comment) => commentEdits.overlapping(comment).length === 0);
    if (!allSurvive(toKeep, after.comments)) return { sound: false, reason: 'it would lose a comment' };
  }
  return { sound: true, files };
}

export function unparsedCount(script: Script): number {
  return script.errors.length + script.statements.filter(({ kind }) => kind === 'skipped').length;
}

function allSurvive(before: readonly Span[], after: readonly Span[]): boolean {
  // A fix may indent a comment that it moves.
  const wording = (comment: Span): string => textOf(comment).replace(/\s+/g, ' ').trim();
  const left = new Map<string, number>();
  for (const text of after.map(wording)) left.set(text, (left.get(text) ?? 0) + 1);
  return before.map(wording).every((text) => {
    const count = left.get(text) ?? 0;
    left.set(text, count - 1);
    return count > 0;
  });
}
