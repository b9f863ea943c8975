import { resolve } from 'node:path';
import { hostLanguageOf } from '../../embedded/languages.js';
import { withBaseVersion } from '../../project/base-version.js';
import type { Comparison, ProjectVersion } from '../../project/compat.js';
import { readChoice } from '../../project/config/values.js';
import { UserError } from '../../project/errors.js';
import { discoverFiles } from '../../project/files/discover.js';
import { findRevision, isInRevision, type Revision } from '../../project/files/git-revision.js';
import { tryStat } from '../../project/files/paths.js';
import { formatCompat, formatCompatSummary, isBreak } from '../../report/compat/format.js';
import { FORMATS } from '../../report/format.js';
import type { Arguments } from '../arguments.js';
import { EXIT, type ExitCode, type Host } from '../host.js';
import { packageVersion } from '../version.js';
import { compareWithWorkerFallback } from '../workers/comparer.js';
import { repositoryPath } from './check-github.js';
import { openDestination } from './destination.js';
import { printErrorsAndNotes, readInputs, type CommandInputs } from './inputs.js';

/** For the worker, which may load only a command on demand. */
export { compareVersions } from '../../project/compat.js';

export async function execute(args: Arguments, host: Host): Promise<ExitCode> {
  const format = args.last('format', (text) => readChoice('format', text, FORMATS)) ?? 'text';
  const base = args.last('base', String);
  if (args.operands.includes('-')) throw new UserError('flint compat cannot read standard input');
  if (base === undefined && args.operands.length !== 2)
    throw new UserError('expected the old and the new file or folder, or --base with a git revision');
  const embedded = args.operands.find((operand) => hostLanguageOf(operand));
  if (embedded) throw new UserError(`flint compat reads only SQL files, and not the SQL inside ${embedded}`);
  const revision = base === undefined ? undefined : { name: base, ...findRevision(host.cwd, base) };
  const deleted = args.operands.filter(
    (path) => revision && !tryStat(resolve(host.cwd, path)) && isInRevision(revision, host.cwd, path),
  );
  const inputs = await readInputs(args, host, deleted);
  const destination = openDestination(args, inputs, host, host.stdout);
  if (inputs.errors.length > 0 && printErrorsAndNotes(inputs, [], host)) return EXIT.error;

  const { report, before, after } = await (revision
    ? compareWithRevision(revision, args, inputs, host)
    : compareOperands(args, inputs, host));
  const failed = printErrorsAndNotes(inputs, [...before, ...after], host);
  if (failed && report.jobs.length === 0) return EXIT.error;
  const summary = formatCompatSummary(report);
  const findings = formatCompat(format, report, {
    color: destination.color,
    version: packageVersion(),
    repositoryPathOf: (file) => repositoryPath(inputs.project.pathOf(file), host.env),
  });
  destination.write(format === 'text' ? findings + summary : findings);
  if (destination.isFile || (format !== 'text' && format !== 'json')) host.stderr.write(summary);
  if (failed) return EXIT.error;
  return report.jobs.some(isBreak) ? EXIT.findings : EXIT.clean;
}

async function compareOperands(
  { operands }: Arguments,
  { project }: CommandInputs,
  host: Host,
): Promise<Comparison> {
  const [old = '', edited = ''] = operands.map((operand) => project.pathOf(operand));
  if (tryStat(old)?.isDirectory() !== tryStat(edited)?.isDirectory() || !tryStat(old))
    throw new UserError('the old and the new version must be two files or two folders');
  const versionOf = async (root: string): Promise<ProjectVersion> => ({
    project,
    root,
    paths: (await discoverFiles(project, [root])).paths,
  });
  return compareWithWorkerFallback(await versionOf(old), await versionOf(edited), host);
}

async function compareWithRevision(
  revision: Revision & { name: string },
  { operands }: Arguments,
  { project, paths }: CommandInputs,
  host: Host,
): Promise<Comparison> {
  const current = { project, root: project.options.cwd, paths };
  const inBase = (message: string): string => `in ${revision.name}: ${message}`;
  try {
    const comparison = await withBaseVersion(
      revision,
      current,
      operands.length > 0 ? operands : ['.'],
      (base) => compareWithWorkerFallback(base, current, host),
    );
    const before = comparison.before.map((result) => ({
      ...result,
      error: result.error && inBase(result.error),
      notes: [],
    }));
    return { ...comparison, before };
  } catch (error) {
    // The configuration of the work tree has been read by now, so this is about the revision.
    throw error instanceof UserError ? new UserError(inBase(error.message)) : error;
  }
}
