// Validates the arguments of the public API, whose callers may not use TypeScript. This module does not access files.
import type { LintSettings } from '../lint/settings.js';
import type { TableTraffic } from '../plan/estimate/context.js';
import type { SkippedFile } from '../report/record.js';
import { SourceFile } from '../source/source-file.js';
import { parseScript } from '../syntax/parse.js';
import { TABLE_KEYS, type ConfigLayer } from './config/config.js';
import { otherEngineIn, servesAsSchema } from './engines/text-engine.js';
import { unknownNameMessage, UserError } from './errors.js';
import { lintSettings } from './config/lint-settings.js';
import { ignoringBadTtls } from './config/options.js';
import {
  readChoice,
  readEngine,
  readFlinkVersion,
  readLevel,
  readPlatform,
  readRuleName,
  readRunner,
  readSeparator,
  readStateTtl,
} from './config/values.js';

export const LIBRARY_OPTIONS = [
  'filename',
  'flinkVersion',
  'engine',
  'platform',
  'runner',
  'separator',
  'schema',
  'rules',
  'stateTtl',
  'options',
  'flinkConfig',
  'vars',
  'boundedTables',
  'lowCardinalityColumns',
  'functions',
  'tables',
  'unsafeFixes',
];

export interface LibraryInput {
  readonly source: SourceFile;
  readonly settings: LintSettings;
  /** The byte-order mark of the input, or an empty string. */
  readonly bom: string;
  /** Set if the SQL is for another engine. */
  readonly skipped: SkippedFile | undefined;
}

export function readLibraryInput(sql: unknown, options: unknown): LibraryInput {
  // The library also runs in browsers, so it looks for a method that came with Node 20, and not for a version.
  if (!('toReversed' in Array.prototype))
    throw new Error('flint needs Node 20 or later, or another runtime that supports ES2023');
  try {
    return parseInput(requireString(sql, 'the SQL'), requireObject(options, 'the options'));
  } catch (error) {
    throw error instanceof UserError ? new TypeError(error.message) : error;
  }
}

function parseInput(sql: string, options: Record<string, unknown>): LibraryInput {
  const unknown = Object.keys(options).find((key) => !LIBRARY_OPTIONS.includes(key));
  if (unknown !== undefined) throw new UserError(unknownNameMessage('option', unknown, LIBRARY_OPTIONS));
  const { filename = '<text>', flinkVersion, engine, platform, runner, separator, stateTtl } = options;
  const vars = requireStringMap(options.vars, 'vars');
  const layer: ConfigLayer = {
    target:
      flinkVersion === undefined ? undefined : readFlinkVersion(requireString(flinkVersion, 'flinkVersion')),
    engine: engine === undefined ? undefined : readEngine(requireString(engine, 'engine')),
    platform: platform === undefined ? undefined : readPlatform(requireString(platform, 'platform')),
    runner: runner === undefined ? undefined : readRunner(requireString(runner, 'runner')),
    separator: separator === undefined ? undefined : readSeparator(requireString(separator, 'separator')),
    stateTtl: stateTtl === undefined ? undefined : readStateTtl(requireString(stateTtl, 'stateTtl')),
    levels: new Map(
      [...requireStringMap(options.rules, 'rules')].map(([rule, level]) => [
        readRuleName(rule),
        readLevel(level),
      ]),
    ),
    options: ignoringBadTtls(
      new Map([
        ...requireStringMap(options.flinkConfig, 'flinkConfig'),
        ...requireStringMap(options.options, 'options'),
      ]),
    ),
    hasClusterConfig: options.flinkConfig !== undefined,
    tables: options.tables === undefined ? undefined : readTables(options.tables),
    boundedTables: requireArray(options.boundedTables, 'boundedTables').map((name) =>
      requireString(name, 'each entry of boundedTables'),
    ),
    lowCardinalityColumns: requireArray(options.lowCardinalityColumns, 'lowCardinalityColumns').map((name) =>
      requireString(name, 'each entry of lowCardinalityColumns'),
    ),
    functions: requireArray(options.functions, 'functions').map((name) =>
      requireString(name, 'each entry of functions'),
    ),
    vars,
  };
  const schemas = requireArray(options.schema, 'schema').flatMap((entry) => {
    const fields = requireObject(entry, 'each schema');
    const source = sourceWithoutBom(
      requireString(fields.filename, "a schema's filename"),
      requireString(fields.text, "a schema's text"),
      layer,
    );
    const setting = layer.engine === 'flink' ? 'flink' : 'auto';
    return servesAsSchema(otherEngineIn(source.text, setting)) ? parseScript(source, { vars }) : [];
  });
  const source = sourceWithoutBom(requireString(filename, 'filename'), sql, layer);
  const other = otherEngineIn(source.text, layer.engine);
  return {
    skipped: other && { file: source.path, engine: other.engine, reason: other.reason() },
    source,
    settings: lintSettings(layer, schemas, undefined),
    bom: source.text === sql ? '' : '\uFEFF',
  };
}

function readTables(tables: unknown): Map<string, TableTraffic> {
  const entries = Object.entries(requireObject(tables, 'tables'));
  return new Map(entries.map(([name, table]) => [name, readTraffic(table, `tables.${name}`)]));
}

function readTraffic(table: unknown, what: string): TableTraffic {
  const fields = requireObject(table, what);
  for (const key of Object.keys(fields)) readChoice('key', key, TABLE_KEYS);
  const { rowsPerSecond, rowBytes, keys } = fields;
  return {
    rowsPerSecond: requirePositive(rowsPerSecond, `${what}.rowsPerSecond`),
    rowBytes: rowBytes === undefined ? undefined : requirePositive(rowBytes, `${what}.rowBytes`),
    keys: keys === undefined ? undefined : requirePositive(keys, `${what}.keys`),
  };
}

function sourceWithoutBom(filename: string, text: string, { separator }: ConfigLayer): SourceFile {
  return new SourceFile(filename, text.replace(/^\uFEFF/, ''), separator);
}

function requireString(value: unknown, what: string): string {
  if (typeof value !== 'string') throw new UserError(`${what} must be a string`);
  return value;
}

function requirePositive(value: unknown, what: string): number {
  if (typeof value === 'number' && value > 0 && Number.isFinite(value)) return value;
  throw new UserError(`${what} must be a number greater than 0`);
}

function requireArray(value: unknown = [], what: string): readonly unknown[] {
  if (!Array.isArray(value)) throw new UserError(`${what} must be an array`);
  return value;
}

function requireObject(value: unknown, what: string): Record<string, unknown> {
  if (Object.prototype.toString.call(value) !== '[object Object]')
    throw new UserError(`${what} must be a plain object`);
  return value as Record<string, unknown>;
}

function requireStringMap(value: unknown = {}, what: string): Map<string, string> {
  const entries = Object.entries(requireObject(value, what));
  return new Map(entries.map(([key, entry]) => [key, requireString(entry, `${what}.${key}`)]));
}
