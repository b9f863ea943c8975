// Loaded late, with the YAML parser: a run without a flint.yaml needs neither.
import { dirname, resolve } from 'node:path';
import { parseDuration } from '../../catalog/options/duration.js';
import { Target } from '../../catalog/version.js';
import type { TableTraffic } from '../../plan/estimate/context.js';
import { mergeLayers, NO_CONFIG, type Config, type Layer, type Override } from './config.js';
import { UserError } from '../errors.js';
import { readFlinkConfig } from './flink-config.js';
import { Patterns } from '../files/globs.js';
import { readText } from '../files/read.js';
import { schemaFiles } from './schema-files.js';
import {
  readEncoding,
  readFlinkVersion,
  readLevel,
  readPlatform,
  readRuleName,
  readRunner,
  readStateTtl,
} from './values.js';
import { YamlValue } from './yaml-value.js';

const LAYER_KEYS = [
  'flinkVersion',
  'platform',
  'runner',
  'schema',
  'rules',
  'stateTtl',
  'options',
  'flinkConfig',
  'vars',
  'boundedTables',
  'tables',
  'encoding',
] as const;
export const CONFIG_KEYS = [...LAYER_KEYS, 'include', 'exclude', 'overrides', 'baseline', '$schema'] as const;
export const OVERRIDE_KEYS = ['files', ...LAYER_KEYS] as const;
export const TABLE_KEYS = ['rowsPerSecond', 'rowBytes', 'keys'] as const;

interface Context {
  readonly folder: string;
  readonly nameOf: (path: string) => string;
}

/** `nameOf` gives a path as the user should see it. */
export function readConfig(path: string, nameOf: Context['nameOf'], encoding?: string): Config {
  const { text } = readText(path, nameOf(path), encoding);
  const [document, another] = YamlValue.parse(text, nameOf(path), { uniqueKeys: true });
  another?.fail('a second YAML document; the configuration must be one');
  if (document === undefined) return { ...NO_CONFIG, path };
  const context = { folder: dirname(path), nameOf };
  const fields = document.fields(CONFIG_KEYS);
  return {
    path,
    include: fields.include && readPatterns(fields.include, context),
    exclude: fields.exclude && readPatterns(fields.exclude, context),
    baseline: fields.baseline && resolve(context.folder, readWord(fields.baseline)),
    layer: readLayer(fields, context),
    overrides: fields.overrides?.items().map((item) => readOverride(item, context)) ?? [],
  };
}

function readOverride(value: YamlValue, context: Context): Override {
  const fields = value.fields(OVERRIDE_KEYS);
  const files = fields.files ?? value.fail('an override needs "files", the globs that it applies to');
  return { files: readPatterns(files, context), layer: readLayer(fields, context) };
}

function readLayer(fields: Partial<Record<(typeof LAYER_KEYS)[number], YamlValue>>, context: Context): Layer {
  const cluster = fields.flinkConfig?.read((written) => {
    const path = resolve(context.folder, written);
    return { ...readFlinkConfig(path, context.nameOf(path)), hasClusterConfig: true };
  });
  const own: Layer = {
    target: fields.flinkVersion?.read(readFlinkVersion),
    platform: fields.platform?.read(readPlatform),
    runner: fields.runner?.read(readRunner),
    schema: fields.schema?.items().flatMap((item) => readSchema(item, context)),
    levels: readMap(fields.rules, readRuleName, (level) => level.read(readLevel)),
    stateTtl: fields.stateTtl?.read(readStateTtl),
    options: fields.options && readOptions(fields.options),
    vars: readMap(fields.vars, String, (value) => value.text()),
    boundedTables: fields.boundedTables?.items().map(readWord),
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

function readWord(value: YamlValue): string {
  return value.text().trim() || value.fail('this entry is empty');
}

function readSchema(value: YamlValue, context: Context): readonly string[] {
  const written = readWord(value);
  return value.read(() => schemaFiles(context.folder, written));
}

function readPatterns(value: YamlValue, context: Context): Patterns {
  return new Patterns(context.folder, value.items().map(readWord));
}

function readOptions(value: YamlValue): Map<string, string> {
  const options = value.flattened();
  // A TTL that cannot be read still counts as one, so a slip here would silence every finding about state.
  const key = 'table.exec.state.ttl';
  const ttl = options.get(key);
  if (ttl !== undefined && parseDuration(ttl, Target.unnamed) === undefined && !/\$\{|\{\{/.test(ttl)) {
    (value.get(key) ?? value).fail(`"${ttl}" is no duration that Flink reads; write ${key} as in 36h or 7d`);
  }
  return options;
}

function readTraffic(value: YamlValue): TableTraffic {
  const { rowsPerSecond, rowBytes, keys } = value.fields(TABLE_KEYS);
  return {
    rowsPerSecond: rowsPerSecond?.read(readAmount) ?? value.fail('a table needs "rowsPerSecond"'),
    rowBytes: rowBytes?.read(readAmount),
    keys: keys?.read(readAmount),
  };
}

function readAmount(text: string): number {
  const amount = /^[\d_]*\.?\d+(e[+-]?\d+)?$/i.test(text) ? Number(text.replaceAll('_', '')) : NaN;
  if (amount > 0 && Number.isFinite(amount)) return amount;
  throw new UserError(`"${text}" is no number above 0; write it as in 2500 or 0.5`);
}
