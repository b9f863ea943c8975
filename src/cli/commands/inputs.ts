// What `check` and `explain` share: from the command line to a project and its files.
import { isAbsolute } from 'node:path';
import { discover } from '../../project/files/discover.js';
import { attempt, reasonOf, UserError } from '../../project/errors.js';
import type { Outcome } from '../../project/file-result.js';
import { bytesIn } from '../../project/files/paths.js';
import { Project, UNNAMED, type ProjectOptions } from '../../project/project.js';
import { MAX_SCRIPT_BYTES, requireWithinLimit } from '../../project/files/read.js';
import {
  readEncoding,
  readFlinkVersion,
  readPlatform,
  readRuleName,
  readRunner,
  readStateTtl,
} from '../../project/config/values.js';
import { decode, type Decoded } from '../../source/encoding.js';
import type { Arguments } from '../arguments.js';
import { tell, tellTrace, type Host } from '../host.js';

export interface Inputs {
  readonly project: Project;
  readonly paths: readonly string[];
  /** Standard input, where that is what is read. */
  readonly piped: Decoded | undefined;
  /** Inputs that could not be found. */
  readonly errors: readonly string[];
}

const LONG_RUN_BYTES = 15_000;

export async function readInputs(args: Arguments, host: Host): Promise<Inputs> {
  const { operands } = args;
  const stdinName = args.last('stdin-filename', String);
  const isPiped = operands.includes('-') || stdinName !== undefined;
  if (isPiped && operands.some((operand) => operand !== '-')) {
    throw new UserError('standard input (- or --stdin-filename) cannot be read together with other paths');
  }
  if (operands.includes('')) throw new UserError('one of the paths is empty');
  const project = new Project(projectOptions(args, host, stdinName === undefined ? operands : [stdinName]));
  // Bad configuration is an error even where there turns out to be nothing to check.
  if (operands.length === 0 || project.options.config !== undefined)
    await project.scopeOf(project.pathOf(UNNAMED));
  if (isPiped) return readPiped(project, stdinName, host);
  const { paths, leftOut, errors } = await discover(project, operands.length > 0 ? operands : ['.']);
  if (leftOut.length > 0) noteLeftOut(project, leftOut, host);
  else if (paths.length === 0 && errors.length === 0) tell(host, 'note', 'found no SQL files to read');
  if (bytesIn(paths) > LONG_RUN_BYTES) await host.prepareFor?.('run');
  return { project, paths, piped: undefined, errors };
}

/** Prints each error and note once, and says whether there was an error. */
export function tellTrouble(inputs: Inputs, outcomes: readonly Outcome<unknown>[], host: Host): boolean {
  const errors = new Set([...inputs.errors, ...outcomes.flatMap(({ error }) => error ?? [])]);
  for (const note of new Set(outcomes.flatMap(({ notes }) => notes))) tell(host, 'note', note);
  for (const error of errors) tell(host, 'error', error);
  for (const { trace } of outcomes) tellTrace(host, trace);
  return errors.size > 0;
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
  if (equals < 1) throw new UserError(`expected name=value, not "${text}"`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

async function readPiped(project: Project, name: string | undefined, host: Host): Promise<Inputs> {
  const path = project.pathOf(name ?? UNNAMED);
  const scope = await project.scopeOf(path);
  const bytes = await readAll(host.stdin);
  const piped = attempt('cannot read standard input', () => decode(bytes, scope.layerFor(path).encoding));
  project.setText(path, piped.text);
  if (piped.guessed)
    tell(
      host,
      'note',
      `the input is not UTF-8 and was read as ${piped.encoding}; --encoding names the encoding`,
    );
  const isLeftOut = name !== undefined && scope.leavesOut(path);
  if (isLeftOut) noteLeftOut(project, [path], host);
  return { project, paths: isLeftOut ? [] : [path], piped, errors: [] };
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
    throw new UserError(`cannot read standard input: ${reasonOf(error)}`);
  }
  return Buffer.concat(chunks);
}

function noteLeftOut(project: Project, [first = '', ...more]: readonly string[], host: Host): void {
  const files = project.nameOf(first) + (more.length > 0 ? ` and ${more.length} more` : '');
  tell(host, 'note', `the configuration's "include" or "exclude" leaves out ${files}`);
}
