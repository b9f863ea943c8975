import { rules } from '../../../rules/index.js';
import { isAtLeast, SEVERITIES, type Severity } from '../../lint/finding.js';
import { Baselines, writeBaseline } from '../../project/baselines.js';
import { checkFiles } from '../../project/check.js';
import { UserError } from '../../project/errors.js';
import type { FileResult } from '../../project/file-result.js';
import type { Project } from '../../project/project.js';
import { readChoice } from '../../project/config/values.js';
import { mergeReports, reportOfSkipped } from '../../report/check-report.js';
import { FORMATS, reportChunks, type Format } from '../../report/format.js';
import { formatProblem } from '../../report/problem.js';
import type { CheckReport } from '../../report/record.js';
import { formatStatistics } from '../../report/statistics.js';
import { formatSummary } from '../../report/text/summary.js';
import type { Arguments } from '../arguments.js';
import { createChecker } from '../workers/checker.js';
import { fixAsDiff, fixFiles, fixStdin } from './check-fix.js';
import { repositoryPath, textForFingerprints, writeJobSummary } from './check-github.js';
import { openDestination, resolveOutputPath, type Destination } from './destination.js';
import { EXIT, printMessage, usesColor, type ExitCode, type Host } from '../host.js';
import {
  distinctErrors,
  readInputs,
  printErrorsAndNotes,
  printSkippedFiles,
  type CommandInputs,
} from './inputs.js';
import { createProgress } from '../progress.js';
import { packageVersion } from '../version.js';

interface CheckRequest {
  readonly mode: 'check' | 'fix' | 'diff';
  readonly unsafe: boolean;
  readonly format: Format;
  readonly statistics: boolean;
  readonly failOn: Severity | 'never';
  readonly baseline: string | undefined;
  readonly newBaseline: string | undefined;
  readonly jobSummary: string | undefined;
}

interface CheckRun {
  readonly results: readonly FileResult<CheckReport>[];
  readonly hasDiff?: boolean;
}

export async function execute(args: Arguments, host: Host): Promise<ExitCode> {
  const request = readRequest(args);
  const inputs = await readInputs(args, host);
  const { project } = inputs;
  // With --fix on standard input, stdout carries the fixed SQL, so the report goes to stderr.
  const stream = request.mode === 'fix' && inputs.stdin ? host.stderr : host.stdout;
  const destination = openDestination(args, inputs, host, stream);
  const newBaseline = request.newBaseline && resolveOutputPath('write-baseline', request.newBaseline, inputs);
  const jobSummary = request.jobSummary && resolveOutputPath('job-summary', request.jobSummary, inputs);
  const baselines = new Baselines(
    project,
    newBaseline ?? (request.baseline && project.pathOf(request.baseline)),
  );
  if (!newBaseline) await baselines.load(inputs.paths);

  const { results, hasDiff } = await checkOrFix(request, inputs, destination, host);
  const merged = mergeReports([
    reportOfSkipped(inputs.skippedFiles),
    ...results.flatMap(({ value }) => value ?? []),
  ]);
  if (args.isSet('verbose')) printSkippedFiles(inputs, host);
  const failed = printErrorsAndNotes(inputs, results, host);
  for (const problem of merged.problems) printMessage(host, 'error', formatProblem(problem));
  const summarize = (shown: CheckReport): void => {
    if (jobSummary) writeJobSummary(jobSummary, shown, distinctErrors(inputs, results), project, host);
  };
  if (failed && merged.files.length === 0) {
    summarize(merged);
    return EXIT.error;
  }
  if (newBaseline) await writeBaseline(project, newBaseline, merged);
  const report = await baselines.apply(merged);
  printReport(report, request, destination, project, host);
  summarize(report);
  if (newBaseline) printMessage(host, 'note', `wrote ${project.nameOf(newBaseline)}`);

  if (failed || merged.problems.length > 0) return EXIT.error;
  return (hasDiff ?? fails(report, request)) ? EXIT.findings : EXIT.clean;
}

function readRequest(args: Arguments): CheckRequest {
  const request: CheckRequest = {
    mode: (['diff', 'fix'] as const).find((flag) => args.isSet(flag)) ?? 'check',
    unsafe: args.isSet('unsafe-fixes'),
    format: args.last('format', (text) => readChoice('format', text, FORMATS)) ?? 'text',
    statistics: args.isSet('statistics'),
    failOn:
      args.last('fail-on', (text) => readChoice('level', text, [...SEVERITIES, 'never'] as const)) ??
      'warning',
    baseline: args.last('baseline', String),
    newBaseline: args.last('write-baseline', String),
    jobSummary: args.last('job-summary', String),
  };
  if (request.unsafe && request.mode === 'check') throw new UserError('--unsafe-fixes needs --fix or --diff');
  if (request.mode === 'diff' && request.format !== 'text')
    throw new UserError('--diff cannot be used with --format, because it always prints a diff');
  if (request.mode === 'diff' && request.newBaseline)
    throw new UserError('--diff cannot be used with --write-baseline, because it changes no files');
  return request;
}

async function checkOrFix(
  { mode, unsafe }: CheckRequest,
  inputs: CommandInputs,
  destination: Destination,
  host: Host,
): Promise<CheckRun> {
  const { project, paths, stdin } = inputs;
  const progress = createProgress(host);
  if (mode === 'check') return { results: await checkFiles(project, paths, progress, createChecker(host)) };
  const request = { paths, readOnly: inputs.affected, stdin, unsafe, progress };
  if (mode === 'diff') return fixAsDiff(project, request, destination, host);
  return {
    results: await (stdin
      ? fixStdin(project, { ...request, stdin }, host)
      : fixFiles(project, request, host)),
  };
}

/** Writes the report. The statistics and the summary go to stderr if the format has no place for them. */
function printReport(
  report: CheckReport,
  { mode, format, statistics }: CheckRequest,
  destination: Destination,
  project: Project,
  host: Host,
): void {
  const { quiet } = host;
  const color = usesColor(host, host.stderr);
  if (mode !== 'diff') {
    const version = format === 'sarif' ? packageVersion() : '';
    const textOf = (file: string): string | undefined => textForFingerprints(project, file);
    const repositoryPathOf = (file: string): string | undefined =>
      repositoryPath(project.pathOf(file), host.env);
    const options = { color: destination.color, version, rules, textOf, repositoryPathOf, quiet, statistics };
    destination.writeChunks(reportChunks(format, report, options));
  }
  const reportHasStatistics = mode !== 'diff' && ['text', 'concise', 'json'].includes(format);
  if (statistics && !reportHasStatistics) host.stderr.write(formatStatistics(report, color));
  const reportHasSummary = format === 'json' || (format === 'text' && mode !== 'diff');
  if (!quiet && (destination.isFile || !reportHasSummary))
    host.stderr.write(formatSummary(report, { color, dryRun: mode === 'diff' }));
}

function fails(
  { findings, unvalidatedJobs, unreadCalls = [] }: CheckReport,
  { failOn }: CheckRequest,
): boolean {
  if (failOn === 'never') return false;
  return (
    findings.some(({ severity }) => isAtLeast(severity, failOn)) ||
    [...unvalidatedJobs, ...unreadCalls].some(({ failsRun }) => failsRun)
  );
}
