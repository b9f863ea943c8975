import { groupBy } from '../../util/memo.js';
import type { Severity } from '../../lint/finding.js';
import type { Rule } from '../../lint/rule.js';
import { identifier } from './finding-id.js';
import { oneLine, safeJson } from '../printable.js';
import type { CheckReport, FindingRecord, FixRecord, Location, Problem } from '../record.js';
import { noteLines } from '../notes.js';

export interface ToolOptions {
  readonly version: string;
  readonly rules: readonly Pick<Rule, 'name' | 'severity' | 'summary'>[];
}

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

export function formatSarif(report: CheckReport, { version, rules }: ToolOptions): string {
  const identify = identifier();
  const results = report.findings.map((finding) => ({
    ruleId: finding.rule,
    ruleIndex: rules.findIndex(({ name }) => name === finding.rule),
    ...resultOf(finding),
    partialFingerprints: { 'flint/v1': identify(finding) },
  }));
  const invocation = {
    executionSuccessful: report.problems.length === 0,
    toolExecutionNotifications: report.problems.map(notificationOf),
  };
  return safeJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'flint', version, rules: rules.map(descriptorOf) } },
        invocations: [invocation],
        columnKind: 'unicodeCodePoints',
        results,
      },
    ],
  });
}

function descriptorOf({ name, severity, summary }: ToolOptions['rules'][number]): object {
  return {
    id: name,
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: { text: `${summary} \`flint rules ${name}\` explains it.` },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function resultOf(finding: FindingRecord): object {
  const { severity, message, related, fix } = finding;
  return {
    level: LEVELS[severity],
    message: messageOf(message, ...noteLines(finding)),
    locations: [locationOf(finding)],
    relatedLocations: related.map((other, id) => ({
      id,
      ...locationOf(other),
      message: messageOf(other.label ?? ''),
    })),
    fixes: fix && [fixOf(fix)],
  };
}

function fixOf({ description, edits, safety }: FixRecord): object {
  const inOrder = edits.toSorted((first, second) => first.line - second.line || first.column - second.column);
  return {
    description: messageOf(description),
    artifactChanges: Array.from(
      groupBy(inOrder, ({ file }) => file),
      ([file, inFile]) => ({
        artifactLocation: { uri: uriOf(file) },
        replacements: inFile.map((edit) => ({
          deletedRegion: regionOf(edit),
          insertedContent: { text: edit.text },
        })),
      }),
    ),
    properties: { safety },
  };
}

function notificationOf(problem: Problem): object {
  return {
    level: 'error',
    message: messageOf(problem.message),
    locations: [locationOf({ ...problem, endLine: problem.line, endColumn: problem.column })],
  };
}

/** In a SARIF message `[text](target)` is a link, which a quoted name must not become. */
function messageOf(...paragraphs: string[]): object {
  const plain = (text: string): string => (text.includes('](') ? text.replace(/[\\[\]]/g, '\\$&') : text);
  return { text: paragraphs.map(oneLine).map(plain).join('\n') };
}

function locationOf(place: Location): object {
  return { physicalLocation: { artifactLocation: { uri: uriOf(place.file) }, region: regionOf(place) } };
}

function regionOf({ line, column, endLine, endColumn }: Location): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function uriOf(file: string): string {
  const path = file
    .replace(/\p{Cs}/gu, '\uFFFD')
    .split(/[/\\]/)
    .map(encodeURIComponent)
    .join('/');
  if (path.startsWith('/')) return `file://${path}`;
  return path.replace(/^([A-Za-z])%3A\//, 'file:///$1:/');
}
