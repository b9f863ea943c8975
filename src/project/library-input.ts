// The library's callers may be plain JavaScript, so nothing that they pass is taken on trust. No file is touched here.
import type { LintSettings } from '../lint/settings.js';
import { SourceFile } from '../source/source-file.js';
import { parseScript } from '../syntax/parse.js';
import type { Layer } from './config/config.js';
import { unknownWord, UserError } from './errors.js';
import { lintSettings } from './config/lint-settings.js';
import {
  readFlinkVersion,
  readLevel,
  readPlatform,
  readRuleName,
  readRunner,
  readStateTtl,
} from './config/values.js';

export const LIBRARY_OPTIONS = [
  'filename',
  'flinkVersion',
  'platform',
  'runner',
  'schema',
  'rules',
  'stateTtl',
  'options',
  'vars',
  'boundedTables',
  'unsafeFixes',
];

export interface LibraryInput {
  readonly source: SourceFile;
  readonly settings: LintSettings;
  /** The byte-order mark that the text came with, or nothing. */
  readonly mark: string;
}

export function readLibraryInput(sql: unknown, options: unknown): LibraryInput {
  try {
    return read(textOf(sql, 'the SQL'), fieldsOf(options, 'the options'));
  } catch (error) {
    throw error instanceof UserError ? new TypeError(error.message) : error;
  }
}

function read(sql: string, options: Record<string, unknown>): LibraryInput {
  const unknown = Object.keys(options).find((key) => !LIBRARY_OPTIONS.includes(key));
  if (unknown !== undefined) throw new UserError(unknownWord('option', unknown, LIBRARY_OPTIONS));
  const { filename = '<text>', flinkVersion, platform, runner, stateTtl } = options;
  const vars = mapOf(options.vars, 'vars');
  const layer: Layer = {
    target: flinkVersion === undefined ? undefined : readFlinkVersion(textOf(flinkVersion, 'flinkVersion')),
    platform: platform === undefined ? undefined : readPlatform(textOf(platform, 'platform')),
    runner: runner === undefined ? undefined : readRunner(textOf(runner, 'runner')),
    stateTtl: stateTtl === undefined ? undefined : readStateTtl(textOf(stateTtl, 'stateTtl')),
    levels: new Map(
      [...mapOf(options.rules, 'rules')].map(([rule, level]) => [readRuleName(rule), readLevel(level)]),
    ),
    options: mapOf(options.options, 'options'),
    boundedTables: listOf(options.boundedTables, 'boundedTables').map((name) =>
      textOf(name, 'each of boundedTables'),
    ),
    vars,
  };
  const schemas = listOf(options.schema, 'schema').map((entry) => {
    const fields = fieldsOf(entry, 'each schema');
    const source = sourceOf(
      textOf(fields.filename, "a schema's filename"),
      textOf(fields.text, "a schema's text"),
    );
    return parseScript(source, { vars });
  });
  const source = sourceOf(textOf(filename, 'filename'), sql);
  return {
    source,
    settings: lintSettings(layer, schemas, undefined),
    mark: source.text === sql ? '' : '\uFEFF',
  };
}

function sourceOf(filename: string, text: string): SourceFile {
  return new SourceFile(filename, text.replace(/^\uFEFF/, ''));
}

function textOf(value: unknown, what: string): string {
  if (typeof value !== 'string') throw new UserError(`${what} must be a string`);
  return value;
}

function listOf(value: unknown = [], what: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new UserError(`${what} must be an array`);
  return value;
}

function fieldsOf(value: unknown, what: string): Record<string, unknown> {
  if (Object.prototype.toString.call(value) !== '[object Object]')
    throw new UserError(`${what} must be a plain object`);
  return value as Record<string, unknown>;
}

function mapOf(value: unknown = {}, what: string): Map<string, string> {
  const entries = Object.entries(fieldsOf(value, what));
  return new Map(entries.map(([key, entry]) => [key, textOf(entry, `${what}.${key}`)]));
}
