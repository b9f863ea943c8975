// Turns the command line into a project and a list of files, for both `check` and `explain`.
import { isAbsolute } from 'node:path';
import { configWarnings } from '../../project/config/unmatched.js';
import { affectedScripts, deletedFiles, isConfigFile, isSupportFile } from '../../project/changed-files.js';
import { mayBeHostOfSql } from '../../project/embedded/hosts.js';
import { discoverFiles } from '../../project/files/discover.js';
import { withErrorContext, errorReason, UserError } from '../../project/errors.js';
import type { FileResult } from '../../project/file-result.js';
import { totalFileSize, tryStat } from '../../project/files/paths.js';
import { Project, STDIN_NAME, type ProjectOptions } from '../../project/project.js';
import { MAX_SCRIPT_BYTES, requireWithinLimit } from '../../project/files/read.js';
import {
  readEncoding,
  readFlinkVersion,
  readPlatform,
  readRuleName,
  readRunner,
  readStateTtl,
} from '../../project/config/values.js';
import type { SkippedFile } from '../../report/record.js';
import { describeSkippedFile } from '../../report/text/discovery.js';
import { decode, type Decoded } from '../../source/encoding.js';
import type { Arguments } from '../arguments.js';
import { printMessage, printTrace, type Host } from '../host.js';

export interface CommandInputs {
  readonly project: Project;
  readonly paths: readonly string[];
  /** The content of standard input, if the SQL is read from there. */
  readonly stdin: Decoded | undefined;
  /** Error messages for paths that could not be found or listed. */
  readonly errors: readonly string[];
  /** The files that are left out of `paths`, because they are SQL for another engine. */
  readonly skippedFiles: readonly SkippedFile[];
  /** The scripts that `--changed` adds to `paths`. They are checked, but never fixed. */
  readonly affected: ReadonlySet<string>;
}

const LONG_RUN_BYTES = 15_000;
const MANY_FILES = 2000;

/** `absent` are operands that are known not to exist, and need no error. */
export async function readInputs(
  args: Arguments,
  host: Host,
  absent: readonly string[] = [],
): Promise<CommandInputs> {
  const { operands } = args;
  const stdinName = args.last('stdin-filename', String);
  const readsStdin = operands.includes('-') || stdinName !== undefined;
  if (readsStdin && operands.some((operand) => operand !== '-')) {
    throw new UserError('standard input (- or --stdin-filename) cannot be read together with other paths');
  }
  if (operands.includes('')) throw new UserError('one of the paths is an empty string');
  const project = new Project(projectOptions(args, host, stdinName === undefined ? operands : [stdinName]));
  // Load the configuration now, so that a mistake in it is reported even if there are no files to check.
  if (operands.length === 0 || project.options.config !== undefined)
    await project.configFor(project.pathOf(STDIN_NAME));
  if (readsStdin) return readStdin(project, stdinName, host);
  const { scripts, changed } = await readChanges(args, project);
  const { paths, skipped, otherHosts, errors } = await discoverFiles(
    project,
    scripts.filter((script) => !absent.includes(script)),
  );
  for (const path of changed.filter(isConfigFile)) await project.configFor(path);
  const affected = new Set(
    await affectedScripts(project, [...new Set([...changed, ...(changed.length > 0 ? paths : [])])]),
  );
  // If nothing is left to check, a glob in the configuration may be the reason.
  const found = [...paths, ...skipped, ...affected];
  const configured = found.length > 0 || errors.length > 0 ? found : [project.pathOf(STDIN_NAME)];
  for (const warning of await configWarnings(project, configured, operands))
    printMessage(host, 'warning', warning);
  if (skipped.length > 0) noteSkippedFiles(project, skipped, host);
  else if (found.length + errors.length + changed.length + absent.length === 0 && scripts.length > 0)
    printMessage(host, 'note', 'no SQL files were found');
  const unchecked = paths.length === 0 ? otherHosts.find(mayBeHostOfSql) : undefined;
  if (unchecked !== undefined)
    printMessage(
      host,
      'note',
      `${project.nameOf(unchecked)} may hold Flink SQL; use --embedded to check such files`,
    );
  host.prepareFor?.(totalFileSize([...paths, ...affected]) > LONG_RUN_BYTES ? 'run' : 'short');
  if (paths.length > MANY_FILES) host.prepareFor?.('manyFiles');
  const { flink, skippedFiles } = separateEngines(project, paths);
  return { project, paths: [...flink, ...affected], stdin: undefined, errors, skippedFiles, affected };
}

/** The operands to check, and the paths whose dependents `--changed` and `--deleted` add. */
async function readChanges(
  args: Arguments,
  project: Project,
): Promise<{ scripts: readonly string[]; changed: readonly string[] }> {
  const { operands } = args;
  const named = args.isSet('changed') ? operands.map((operand) => project.pathOf(operand)) : [];
  const addsDeleted = args.isSet('deleted');
  const deleted = addsDeleted || named.some((path) => !tryStat(path)) ? await deletedFiles(project) : [];
  const scripts = operands.filter((_, index) => {
    const path = named[index];
    return path === undefined || !(deleted.includes(path) || isSupportFile(project, path));
  });
  return {
    scripts: operands.length > 0 || addsDeleted ? scripts : ['.'],
    changed: addsDeleted ? [...named, ...deleted] : named,
  };
}

function separateEngines(
  project: Project,
  paths: readonly string[],
): { flink: string[]; skippedFiles: SkippedFile[] } {
  const flink: string[] = [];
  const skippedFiles: SkippedFile[] = [];
  for (const path of paths) {
    const other = project.engines.ofFile(path);
    if (other)
      skippedFiles.push({ file: project.nameOf(path), engine: other.engine, reason: other.reason() });
    else flink.push(path);
  }
  return { flink, skippedFiles };
}

export function printSkippedFiles({ skippedFiles }: CommandInputs, host: Host): void {
  for (const skipped of skippedFiles) printMessage(host, 'note', describeSkippedFile(skipped));
  if (skippedFiles.length > 0)
    printMessage(host, 'note', 'to check such a file, set `engine: flink` for it in flint.yaml');
}

/** Prints each distinct error and note. Returns true if there was an error. */
export function printErrorsAndNotes(
  inputs: CommandInputs,
  results: readonly FileResult<unknown>[],
  host: Host,
): boolean {
  const errors = distinctErrors(inputs, results);
  for (const note of new Set(results.flatMap(({ notes }) => notes))) printMessage(host, 'note', note);
  for (const error of errors) printMessage(host, 'error', error);
  for (const { trace } of results) printTrace(host, trace);
  return errors.length > 0;
}

export function distinctErrors(inputs: CommandInputs, results: readonly FileResult<unknown>[]): string[] {
  return [...new Set([...inputs.errors, ...results.flatMap(({ error }) => error ?? [])])];
}

function projectOptions(args: Arguments, host: Host, paths: readonly string[]): ProjectOptions {
  args.all('flink-version', readFlinkVersion);
  const select = args.all('select', readRuleNames);
  return {
    cwd: host.cwd,
    absoluteOutside: paths.some((path) => isAbsolute(path)),
    config: args.last('config', String),
    flinkVersion: args.last('flink-version', String),
    platform: args.last('platform', readPlatform),
    runner: args.last('runner', readRunner),
    schema: args.all('schema', String),
    exclude: args.all('exclude', String),
    embedded: args.isSet('embedded') || undefined,
    strict: args.isSet('strict') || undefined,
    stateTtl: args.last('state-ttl', readStateTtl),
    vars: new Map(args.all('var', readVariable)),
    select: select.length > 0 ? select.flat() : undefined,
    ignore: args.all('ignore', readRuleNames).flat(),
    encoding: args.last('encoding', readEncoding),
  };
}

function readRuleNames(text: string): string[] {
  const names = text.split(/[,\s]+/).filter(Boolean);
  if (names.length === 0) throw new UserError('expected the name of a rule');
  return names.map(readRuleName);
}

function readVariable(text: string): [string, string] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new UserError(`expected name=value, but got "${text}"`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

async function readStdin(project: Project, name: string | undefined, host: Host): Promise<CommandInputs> {
  const path = project.pathOf(name ?? STDIN_NAME);
  const folderConfig = await project.configFor(path);
  for (const warning of folderConfig.config.warnings) printMessage(host, 'warning', warning);
  const bytes = await readAll(host.stdin);
  const stdin = withErrorContext('cannot read standard input', () =>
    decode(bytes, folderConfig.layerFor(path).encoding),
  );
  project.setText(path, stdin.text);
  if (stdin.guessed)
    printMessage(
      host,
      'note',
      `the input is not UTF-8 and was read as ${stdin.encoding}; if that is wrong, set --encoding`,
    );
  const isSkipped = name !== undefined && folderConfig.skips(path);
  if (isSkipped) noteSkippedFiles(project, [path], host);
  const { flink, skippedFiles } = separateEngines(project, isSkipped ? [] : [path]);
  return { project, paths: flink, stdin, errors: [], skippedFiles, affected: new Set() };
}

async function readAll(stream: Host['stdin']): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      requireWithinLimit((size += chunk.length), MAX_SCRIPT_BYTES);
      chunks.push(chunk);
    }
  } catch (error) {
    throw new UserError(`cannot read standard input: ${errorReason(error)}`);
  }
  return Buffer.concat(chunks);
}

function noteSkippedFiles(project: Project, [first = '', ...more]: readonly string[], host: Host): void {
  const files = project.nameOf(first) + (more.length > 0 ? ` and ${more.length} more` : '');
  const flag = project.options.exclude?.length ? '--exclude, or ' : '';
  printMessage(
    host,
    'note',
    `skipped ${files} because of ${flag}"include" or "exclude" in the configuration`,
  );
}
