import { memo } from '../../util/memo.js';
import type { Severity } from '../../lint/finding.js';
import { formatLocation } from '../location.js';
import { oneLine, escapeControls } from '../printable.js';
import type { CheckReport, FindingRecord, Problem } from '../record.js';
import { noteLines } from '../notes.js';
import { joinLines } from '../words.js';

const COMMANDS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'notice' };

export interface GithubOptions {
  /** The path of a file from the root of the repository, if that is known. GitHub places annotations by it. */
  readonly repositoryPathOf?: (file: string) => string | undefined;
}

/** Workflow commands, which GitHub Actions shows as annotations. */
export function formatGithub(
  { findings, problems }: CheckReport,
  { repositoryPathOf }: GithubOptions,
): string {
  const paths = new Map<string, string>();
  const pathOf = (file: string): string => memo(paths, file, () => repositoryPathOf?.(file) ?? file);
  return joinLines([
    ...findings.map((finding) => findingCommand(finding, pathOf(finding.file))),
    ...problems.map((problem) => problemCommand(problem, pathOf(problem.file))),
  ]);
}

function findingCommand(finding: FindingRecord, file: string): string {
  const { line, column, endLine, endColumn, rule, severity, message } = finding;
  // GitHub accepts columns only for an annotation on one line.
  const columns: Record<string, number> = line === endLine ? { col: column, endColumn } : {};
  // The job log shows only the message, so the message repeats the location.
  return command(COMMANDS[severity], { file, line, endLine, ...columns, title: `flint (${rule})` }, [
    `${formatLocation(finding)}: ${message}`,
    ...noteLines(finding),
  ]);
}

function problemCommand(problem: Problem, file: string): string {
  const { line, message } = problem;
  return command('error', { file, line, title: 'flint' }, [`${formatLocation(problem)}: ${message}`]);
}

function command(
  name: string,
  properties: Record<string, string | number>,
  paragraphs: readonly string[],
): string {
  const listed = Object.entries(properties).map(
    ([key, value]) => `${key}=${escapeControls(String(value).replace(/[%\r\n:,]/g, encodeURIComponent))}`,
  );
  const body = paragraphs.map((paragraph) => oneLine(paragraph).replaceAll('%', '%25')).join('%0A');
  return `::${name} ${listed.join(',')}::${body}`;
}
