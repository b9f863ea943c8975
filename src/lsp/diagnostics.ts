import { DiagnosticSeverity, type Diagnostic } from 'vscode-languageserver';
import { memo } from '../util/memo.js';
import { isAtLeast, type Finding } from '../lint/finding.js';
import { oneLine } from '../report/printable.js';
import { noteLines } from '../report/notes.js';
import type { Found } from './analysis.js';
import { rangeOf } from './positions.js';
import type { Checked } from './workspace.js';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
} as const;

export interface Shown extends Found {
  readonly checked: Checked;
}

/** The findings in each file. Several open documents may lead to one, in a view that they share. */
export function findingsByUri(
  outcomes: readonly Checked[],
  isCurrent: (uri: string, checked: Checked) => boolean,
): Map<string, Shown[]> {
  const byUri = new Map<string, Map<string, Shown>>();
  for (const checked of outcomes) {
    for (const found of checked.found) {
      const { at, rule, severity } = found.finding;
      const uri = checked.uriOf(at.source);
      if (!isCurrent(uri, checked)) continue;
      const shown = memo(byUri, uri, () => new Map<string, Shown>());
      const key = `${at.start}:${at.end}:${rule}`;
      const earlier = shown.get(key);
      if (!earlier || !isAtLeast(earlier.finding.severity, severity)) shown.set(key, { ...found, checked });
    }
  }
  return new Map(Array.from(byUri, ([uri, shown]) => [uri, [...shown.values()]]));
}

export function diagnosticOf(finding: Finding, checked: Checked): Diagnostic {
  return {
    range: rangeOf(finding.at),
    severity: SEVERITIES[finding.severity],
    source: 'flint',
    code: finding.rule,
    message: [finding.message, ...noteLines(finding)].map(oneLine).join('\n'),
    relatedInformation: finding.related.map(({ at, text }) => ({
      location: { uri: checked.uriOf(at.source), range: rangeOf(at) },
      message: oneLine(text),
    })),
  };
}

/** What was not checked must not look clean. */
export function troubleIn({ failure, problems }: Checked): Diagnostic[] {
  const onLine = (line: number, message: string): Diagnostic => ({
    range: { start: { line: line - 1, character: 0 }, end: { line, character: 0 } },
    severity: DiagnosticSeverity.Error,
    source: 'flint',
    message: oneLine(message),
  });
  if (failure) return [onLine(1, `this file was not checked: ${failure.message}`)];
  return problems.map(({ line, message }) => onLine(line, message));
}
