// Reads flint.yaml. This module is loaded on demand, so that a run without that file does not load the YAML parser.
import { dirname, resolve } from 'node:path';
import type { TableTraffic } from '../../plan/estimate/context.js';
import {
  mergeLayers,
  NO_CONFIG,
  TABLE_KEYS,
  type Config,
  type ConfigLayer,
  type ConfigOverride,
  type ConfigReference,
} from './config.js';
import { UserError } from '../errors.js';
import { readFlinkConfig, splitJobName } from './flink-config.js';
import { GlobList } from '../files/globs.js';
import { readText } from '../files/read.js';
import { readFlinkOptions, withoutMistakenTtl } from './options.js';
import { schemaFiles } from './schema-files.js';
import {
  readChoice,
  readEncoding,
  readEngine,
  readFlinkVersion,
  readLevel,
  readPlatform,
  readRuleName,
  readRunner,
  readSeparator,
  readStateTtl,
} from './values.js';
import { YamlValue } from './yaml-value.js';

const LAYER_KEYS = [
  'flinkVersion',
  'engine',
  'platform',
  'runner',
  'separator',
  'schema',
  'rules',
  'strict',
  'stateTtl',
  'options',
  'flinkConfig',
  'vars',
  'boundedTables',
  'lowCardinalityColumns',
  'functions',
  'tables',
  'encoding',
] as const;
export const CONFIG_KEYS = [
  ...LAYER_KEYS,
  'include',
  'exclude',
  'embedded',
  'overrides',
  'baseline',
  '$schema',
] as const;
export const OVERRIDE_KEYS = ['files', ...LAYER_KEYS] as const;

interface ConfigFileContext {
  readonly folder: string;
  readonly nameOf: (path: string) => string;
  readonly warnings: string[];
  readonly references: ConfigReference[];
}

/** `nameOf` formats a path for error messages. */
export function readConfig(path: string, nameOf: ConfigFileContext['nameOf'], encoding?: string): Config {
  const { text } = readText(path, nameOf(path), encoding);
  const [document, another] = YamlValue.parse(text, nameOf(path), { uniqueKeys: true });
  another?.fail('the configuration must be a single YAML document, but a second one starts here');
  if (document === undefined) return { ...NO_CONFIG, path };
  const context: ConfigFileContext = { folder: dirname(path), nameOf, warnings: [], references: [] };
  const fields = document.fields(CONFIG_KEYS);
  return {
    path,
    include: fields.include && readGlobs(fields.include, 'include', context),
    exclude: fields.exclude && readGlobs(fields.exclude, 'exclude', context),
    embedded: fields.embedded?.read(readBoolean),
    baseline: fields.baseline && resolve(context.folder, readNonEmpty(fields.baseline)),
    layer: readLayer(fields, context),
    overrides: fields.overrides?.items().map((item) => readOverride(item, context)) ?? [],
    warnings: context.warnings,
    references: context.references,
  };
}

function readOverride(value: YamlValue, context: ConfigFileContext): ConfigOverride {
  const fields = value.fields(OVERRIDE_KEYS);
  const files =
    fields.files ?? value.fail('an override needs "files", with the globs of the files that it applies to');
  return { files: readGlobs(files, 'overrides', context), layer: readLayer(fields, context) };
}

function readLayer(
  fields: Partial<Record<(typeof LAYER_KEYS)[number], YamlValue>>,
  context: ConfigFileContext,
): ConfigLayer {
  const cluster = fields.flinkConfig?.read((written) => {
    const [file, job] = splitJobName(written);
    const path = resolve(context.folder, file);
    const name = context.nameOf(path);
    const { options, ...others } = readFlinkConfig(path, name, job);
    const warn = (message: string): void => void context.warnings.push(`${name}: ${message}`);
    return { ...others, options: options && withoutMistakenTtl(options, warn), hasClusterConfig: true };
  });
  for (const { key } of fields.tables?.entries() ?? [])
    context.references.push({ kind: 'table', key: 'tables', text: key.text(), at: key.position });
  const names = (
    key: 'boundedTables' | 'lowCardinalityColumns',
    kind: 'table' | 'column',
  ): string[] | undefined => fields[key] && readReferences(fields[key].items(), kind, key, context);
  const own: ConfigLayer = {
    target: fields.flinkVersion?.read(readFlinkVersion),
    engine: fields.engine?.read(readEngine),
    platform: fields.platform?.read(readPlatform),
    runner: fields.runner?.read(readRunner),
    separator: fields.separator?.read(readSeparator),
    schema: fields.schema?.items().flatMap((item) => readSchema(item, context)),
    levels: readMap(fields.rules, readRuleName, (level) => level.read(readLevel)),
    strict: fields.strict?.read(readBoolean),
    stateTtl: fields.stateTtl?.read(readStateTtl),
    options:
      fields.options && readFlinkOptions(fields.options, (message) => void context.warnings.push(message)),
    vars: readMap(fields.vars, String, (value) => value.text()),
    functions: fields.functions?.items().map(readNonEmpty),
    boundedTables: names('boundedTables', 'table'),
    lowCardinalityColumns: names('lowCardinalityColumns', 'column'),
    tables: readMap(fields.tables, String, readTraffic),
    encoding: fields.encoding?.read(readEncoding),
  };
  return mergeLayers([cluster ?? {}, own]);
}

function readMap<T>(
  mapping: YamlValue | undefined,
  readKey: (text: string) => string,
  readValue: (value: YamlValue) => T,
): Map<string, T> | undefined {
  return mapping && new Map(mapping.entries().map(({ key, value }) => [key.read(readKey), readValue(value)]));
}

function readBoolean(text: string): boolean {
  return readChoice('value', text, ['true', 'false']) === 'true';
}

function readNonEmpty(value: YamlValue): string {
  return value.text().trim() || value.fail('this entry is empty');
}

function readSchema(value: YamlValue, context: ConfigFileContext): readonly string[] {
  const written = readNonEmpty(value);
  return value.read(() => schemaFiles(context.folder, written));
}

function readGlobs(value: YamlValue, key: string, context: ConfigFileContext): GlobList {
  return new GlobList(context.folder, readReferences(value.items(), 'glob', key, context));
}

/** Reads entries, and records them so that those that match nothing can be reported. */
function readReferences(
  values: readonly YamlValue[],
  kind: ConfigReference['kind'],
  key: string,
  context: ConfigFileContext,
): string[] {
  return values.map((value) => {
    const text = readNonEmpty(value);
    context.references.push({ kind, key, text, at: value.position });
    return text;
  });
}

function readTraffic(value: YamlValue): TableTraffic {
  const { rowsPerSecond, rowBytes, keys } = value.fields(TABLE_KEYS);
  return {
    rowsPerSecond: rowsPerSecond?.read(readPositiveNumber) ?? value.fail('a table needs "rowsPerSecond"'),
    rowBytes: rowBytes?.read(readPositiveNumber),
    keys: keys?.read(readPositiveNumber),
  };
}

function readPositiveNumber(text: string): number {
  const amount = /^[\d_]*\.?\d+(e[+-]?\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : NaN;
  if (amount > 0 && Number.isFinite(amount)) return amount;
  throw new UserError(`"${text}" is not a number greater than 0; expected a value such as 2500 or 0.5`);
}
