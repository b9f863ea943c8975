import {
  CodeActionKind,
  type CodeAction,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Edit, VerifiedFix } from '../lint/finding.js';
import { dryRun } from '../lint/fix/dry-run.js';
import { fixSource } from '../lint/fix/fix-source.js';
import { touches } from '../source/span-search.js';
import { oneLine } from '../report/printable.js';
import { diagnosticOf, type Shown } from './diagnostics.js';
import { suppressFinding, suppressInFile } from './suppression-edits.js';
import { rangeOf, spanOf } from './positions.js';
import type { Checked } from './workspace.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.flint`;

/** Each action is tried on a copy of the file, so a selection of all of it gets those of its first findings only. */
const MOST_FINDINGS = 20;

/** For the findings in a range of their file: the fixes, and then the ways to ignore them. */
export function quickFixes(findings: readonly Shown[], range: Range): CodeAction[] {
  const inRange = findings
    .filter(({ finding: { at } }) => touches(at, spanOf(at.source, range)))
    .slice(0, MOST_FINDINGS);
  const actions = [...inRange.flatMap(fixesFor), ...inRange.flatMap(waysToIgnore)];
  return [
    ...new Map(actions.map((action) => [JSON.stringify([action.title, action.edit]), action])).values(),
  ];
}

/** What `flint check --fix` does within this file. */
export function fixAll(checked: Checked): CodeAction[] {
  const [result] = checked.results;
  if (!result?.findings.some(({ fix }) => fix)) return [];
  const { source } = result.script;
  const { text } = fixSource(source, result.settings, { unsafe: false });
  if (text === source.text) return [];
  const edit = workspaceEdit([{ source, start: 0, end: source.text.length, text }], checked);
  return [{ title: 'Apply all safe flint fixes', kind: FIX_ALL, edit }];
}

function fixesFor(shown: Shown): CodeAction[] {
  const { fix } = shown.finding;
  if (!fix || !dryRun([{ ...shown.finding, fix }], shown.result).sound) return [];
  return [{ ...actionOf(titleOf(fix), fix.edits, shown), isPreferred: fix.safety === 'safe' }];
}

function titleOf({ safety, description, savepointFiles }: VerifiedFix): string {
  const title = oneLine(description) + (savepointFiles.length > 0 ? ' (old savepoints may not restore)' : '');
  return `${safety === 'safe' ? 'Fix' : 'Unsafe fix'}: ${title}`;
}

function waysToIgnore(shown: Shown): CodeAction[] {
  const { finding, result } = shown;
  // A finding about a comment is mended in that comment.
  if (result.settings.rules.some((rule) => rule.name === finding.rule && rule.checksSuppressions)) return [];
  const here = suppressFinding(finding, result);
  return [
    ...(here ? [actionOf(`Ignore this ${finding.rule}`, [here], shown)] : []),
    actionOf(`Ignore ${finding.rule} in this file`, [suppressInFile(finding, result)], shown),
  ];
}

function actionOf(title: string, edits: readonly Edit[], { finding, checked }: Shown): CodeAction {
  return {
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(finding, checked)],
    edit: workspaceEdit(edits, checked),
  };
}

function workspaceEdit(edits: readonly Edit[], checked: Checked): WorkspaceEdit {
  const changes: Record<string, TextEdit[]> = {};
  for (const edit of edits.toSorted((one, other) => one.start - other.start || one.end - other.end))
    (changes[checked.uriOf(edit.source)] ??= []).push({ range: rangeOf(edit), newText: edit.text });
  return { changes };
}
