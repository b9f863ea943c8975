import { rules } from '../../../rules/index.js';
import { isAtLeast, SEVERITIES, type Severity } from '../../lint/finding.js';
import { Baselines, writeBaseline } from '../../project/baselines.js';
import { checkFiles } from '../../project/check.js';
import { UserError } from '../../project/errors.js';
import type { Outcome } from '../../project/file-result.js';
import { readChoice } from '../../project/config/values.js';
import { mergeReports } from '../../report/check-report.js';
import { formatReport, FORMATS, type Format } from '../../report/format.js';
import { formatProblem } from '../../report/problem.js';
import type { CheckReport } from '../../report/record.js';
import { formatSummary } from '../../report/text/summary.js';
import type { Arguments } from '../arguments.js';
import { checkerFor } from '../workers/checker.js';
import { destinationOf, resultPath, type Destination } from './destination.js';
import { EXIT, tell, usesColor, type ExitCode, type Host } from '../host.js';
import { readInputs, tellTrouble, type Inputs } from './inputs.js';
import { createProgress } from '../progress.js';
import { packageVersion } from '../version.js';

interface Request {
  readonly mode: 'check' | 'fix' | 'diff';
  readonly unsafe: boolean;
  readonly format: Format;
  readonly failOn: Severity | 'never';
  readonly baseline: string | undefined;
  readonly newBaseline: string | undefined;
}

interface Work {
  readonly outcomes: readonly Outcome<CheckReport>[];
  readonly hasDiff?: boolean;
}

export async function execute(args: Arguments, host: Host): Promise<ExitCode> {
  const request = requestOf(args);
  const inputs = await readInputs(args, host);
  const { project } = inputs;
  // Fixed text that is piped through takes stdout for itself.
  const stream = request.mode === 'fix' && inputs.piped ? host.stderr : host.stdout;
  const destination = destinationOf(args, inputs, host, stream);
  const newBaseline = request.newBaseline && resultPath('write-baseline', request.newBaseline, inputs);
  const baselines = new Baselines(
    project,
    newBaseline ?? (request.baseline && project.pathOf(request.baseline)),
  );
  if (!newBaseline) await baselines.load(inputs.paths);

  const { outcomes, hasDiff } = await work(request, inputs, destination, host);
  const found = mergeReports(outcomes.flatMap(({ value }) => value ?? []));
  const failed = tellTrouble(inputs, outcomes, host);
  for (const problem of found.problems) tell(host, 'error', formatProblem(problem));
  if (failed && found.files.length === 0) return EXIT.trouble;
  if (newBaseline) await writeBaseline(project, newBaseline, found);
  const report = await baselines.apply(found);
  show(report, request, destination, host);
  if (newBaseline) tell(host, 'note', `wrote ${project.nameOf(newBaseline)}`);

  if (failed || found.problems.length > 0) return EXIT.trouble;
  return (hasDiff ?? fails(report, request)) ? EXIT.findings : EXIT.clean;
}

function requestOf(args: Arguments): Request {
  const request: Request = {
    mode: (['diff', 'fix'] as const).find((flag) => args.isSet(flag)) ?? 'check',
    unsafe: args.isSet('unsafe-fixes'),
    format: args.last('format', (text) => readChoice('format', text, FORMATS)) ?? 'text',
    failOn:
      args.last('fail-on', (text) => readChoice('level', text, [...SEVERITIES, 'never'] as const)) ??
      'warning',
    baseline: args.last('baseline', String),
    newBaseline: args.last('write-baseline', String),
  };
  if (request.unsafe && request.mode === 'check') throw new UserError('--unsafe-fixes needs --fix or --diff');
  if (request.mode === 'diff' && request.format !== 'text')
    throw new UserError('--diff prints a diff, so it takes no --format');
  if (request.mode === 'diff' && request.newBaseline)
    throw new UserError('--diff writes nothing, so it takes no --write-baseline');
  return request;
}

async function work(
  { mode, unsafe }: Request,
  inputs: Inputs,
  destination: Destination,
  host: Host,
): Promise<Work> {
  const { project, paths, piped } = inputs;
  const progress = createProgress(host);
  if (mode === 'check') return { outcomes: await checkFiles(project, paths, progress, checkerFor(host)) };
  const { fixAsDiff, fixFiles, fixPiped } = await import('./check-fix.js');
  const request = { paths, piped, unsafe, progress };
  if (mode === 'diff') return fixAsDiff(project, request, destination, host);
  return {
    outcomes: await (piped
      ? fixPiped(project, { ...request, piped }, host)
      : fixFiles(project, request, host)),
  };
}

/** Where the summary is not in what the user sees, it goes to stderr. */
function show(report: CheckReport, { mode, format }: Request, destination: Destination, host: Host): void {
  if (mode !== 'diff') {
    const version = format === 'sarif' ? packageVersion() : '';
    destination.write(formatReport(format, report, { color: destination.color, version, rules }));
  }
  const isInSight = format === 'json' || (format === 'text' && mode !== 'diff');
  if (destination.isFile || !isInSight) {
    host.stderr.write(
      formatSummary(report, { color: usesColor(host, host.stderr), dryRun: mode === 'diff' }),
    );
  }
}

function fails({ findings }: CheckReport, { failOn }: Request): boolean {
  return failOn !== 'never' && findings.some(({ severity }) => isAtLeast(severity, failOn));
}
