import { describe, expect, it } from 'vitest';
import { RELEASES } from '../../src/catalog/version.js';
import { CONFIG_KEYS, OVERRIDE_KEYS } from '../../src/project/config/config-file.js';
import { TABLE_KEYS } from '../../src/project/config/config.js';
import { Project } from '../../src/project/project.js';
import { RULE_LEVELS } from '../../src/project/config/values.js';
import { BROKEN, CLEAN, Workspace } from '../cli/workspace.js';
import { fitsSchema, schema } from './config-schema.js';

async function layerOf(files, flags = {}, name = 'a.sql') {
  const space = new Workspace({ [name]: CLEAN, ...files });
  return (await new Project({ cwd: space.root, ...flags }).open(space.path(name))).layer;
}

async function configError(config) {
  const { code, stdout, stderr } = await new Workspace({ 'a.sql': CLEAN, 'flint.yaml': config }).flint([
    'check',
  ]);
  expect([code, stdout, stderr]).toEqual([
    2,
    '',
    expect.stringMatching(/^error: flint\.yaml:\d+:\d+: .*\n$/),
  ]);
  return stderr;
}

describe('bad configuration', () => {
  it.each([
    ['\nflinkVerson: 2.2', ':2:1: unknown key "flinkVerson"; did you mean "flinkVersion"?'],
    ['state-ttl: 1d', 'did you mean "stateTtl"?'],
    ['rules:\n  syntax-error: warn', ':2:17: unknown level "warn"; did you mean "warning"?'],
    ['rules: [syntax-error]', '"rules" must be a mapping'],
    ["flinkVersion: '1.21'", 'unsupported Flink version'],
    ['stateTtl: 36', 'is not a valid TTL'],
    ['exclude: { a: b }', '"exclude" must be a list'],
    ['overrides:\n  - rules: {}', ':2:5: an override needs "files"'],
    ['overrides:\n  - files: a\n    exclude: b', ':3:5: unknown key "exclude"'],
    ['tables:\n  t: { rowBytes: 3 }', 'needs "rowsPerSecond"'],
    ['tables:\n  t: { rowsPerSecond: -1 }', 'is not a number greater than 0'],
    ['- a', 'the file must be a mapping'],
  ])('%j is invalid for flint and for the JSON schema', async (config, message) => {
    expect(await configError(config)).toContain(message);
    expect(fitsSchema(config)).toBe(false);
  });

  it.each([
    ['rules:\n  syntax-eror: off', ':2:3: unknown rule "syntax-eror"; did you mean "syntax-error"?'],
    ['schema:\n  - a.sql\n  - gone', ':3:5: cannot read the schema gone'],
    ['flinkConfig: gone.yaml', 'cannot read gone.yaml'],
    ['options:\n  table.exec.state.ttl: 3 weeks', ':2:25: "3 weeks" is not a valid duration'],
    ['exclude:\n  - *.gen.sql', 'put it in quotes'],
    ['exclude:\n  - !a.sql', 'put it in quotes'],
    ['stateTtl: 1d\nstateTtl: 2d', ':2:1: invalid YAML: this key appears twice'],
    ['rules:\n\tsyntax-error: off', 'indent with spaces'],
    ['options: &o\n  a: *o', 'nested too deeply'],
    ['stateTtl: 1d\n---\nstateTtl: 2d', 'must be a single YAML document'],
  ])('%j is invalid', async (config, message) => {
    expect(await configError(config)).toContain(message);
  });
});

describe('values', () => {
  it('are read as they are written', async () => {
    const config =
      'flinkVersion: 1.20\nvars: { A: 010, B: no }\ntables:\n  t: { rowsPerSecond: 0.5, keys: 1e6 }\nexclude:\n';
    const layer = await layerOf({ 'flint.yaml': config });
    expect(layer.target.release).toBe('1.20');
    expect(Object.fromEntries(layer.vars)).toEqual({ A: '010', B: 'no' });
    expect(layer.tables.get('t')).toEqual({ rowsPerSecond: 0.5, keys: 1_000_000 });
    expect(fitsSchema(config)).toBe(true);
  });

  const CONFIG = '# 配置\nvars:\n  A: b\n';
  it.each([
    ['a mark and CRLF', `\uFEFF${CONFIG.replaceAll('\n', '\r\n')}`],
    ['CR', CONFIG.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\uFEFF${CONFIG}`, 'utf16le')],
    ['GBK', Buffer.from(CONFIG.replace('配置', '\xC5\xE4\xD6\xC3'), 'latin1')],
    ['non-breaking spaces', CONFIG.replace('  A: ', '\u00A0\u00A0A:\u00A0')],
  ])('are read from a file with %s', async (_, stored) => {
    expect([...(await layerOf({ 'flint.yaml': stored })).vars]).toEqual([['A', 'b']]);
  });

  it('come from the top, then each override that matches, then the flags', async () => {
    const config = `
stateTtl: 1d
vars: { A: top, B: top, C: top }
boundedTables: a
overrides:
  - { files: jobs, stateTtl: 2d, vars: { B: first, C: first }, boundedTables: [b] }
  - { files: other, stateTtl: 3d }`;
    const layer = await layerOf({ 'flint.yaml': config }, { vars: new Map([['C', 'flag']]) }, 'jobs/a.sql');
    expect(layer).toMatchObject({ stateTtl: '2d', boundedTables: ['a', 'b'] });
    expect([...layer.vars.values()]).toEqual(['top', 'first', 'flag']);
  });

  it('come from the nearest file alone, or the one that is named', async () => {
    const space = new Workspace({
      'flint.yaml': 'rules: { syntax-error: off }',
      'a/deep/x.sql': BROKEN,
      'b/x.sql': BROKEN,
      'b/flint.yml': '',
    });
    expect(await space.checked()).toEqual(['b/x.sql']);
    expect(await space.checked([], { cwd: 'a/deep' })).toEqual([]);
    expect(await space.checked(['--config', 'flint.yaml'])).toEqual([]);
    expect(await space.checked(['--select', 'syntax-error'])).toEqual(['a/deep/x.sql', 'b/x.sql']);
  });
});

describe('flinkConfig', () => {
  it.each([
    ['config.yaml', 'table:\n  exec:\n    state.ttl: 1 d\npipeline.jars: [a, b]', undefined],
    [
      'flink-conf.yaml',
      'table.exec.state.ttl: 2 d\ntable.exec.state.ttl: 1 d # a day\nenv.java.opts: "-Da" -Db: c',
      undefined,
    ],
    [
      'job.yaml',
      'kind: Service\n---\nkind: FlinkDeployment\nspec:\n  flinkVersion: v1_20\n  flinkConfiguration:\n    table.exec.state.ttl: "1 d"',
      '1.20',
    ],
  ])('is read from %s', async (name, text, release) => {
    const layer = await layerOf({ 'flint.yaml': `flinkConfig: ${name}`, [name]: text });
    expect([layer.options.get('table.exec.state.ttl'), layer.target?.release]).toEqual(['1 d', release]);
  });

  it('is overridden by options', async () => {
    const layer = await layerOf({
      'flint.yaml': 'options: { a: own }\nflinkConfig: c.yaml',
      'c.yaml': 'a: theirs\nb: theirs',
    });
    expect(layer.hasClusterConfig).toBe(true);
    expect(Object.fromEntries(layer.options)).toEqual({ a: 'own', b: 'theirs' });
  });

  it.each([
    ['c.yaml', 'add the name of one to the path, as in c.yaml#orders'],
    ['c.yaml#order', 'unknown job "order"; did you mean "orders"?'],
  ])('reports %s for a manifest with two jobs', async (written, message) => {
    const jobs = ['orders', 'refunds'].map((name) => `kind: FlinkDeployment\nmetadata: { name: ${name} }`);
    const files = { 'flint.yaml': `flinkConfig: ${written}`, 'c.yaml': jobs.join('\n---\n') };
    await expect(layerOf(files)).rejects.toThrow(message);
  });

  it('reports a manifest with no job', async () => {
    await expect(layerOf({ 'flint.yaml': 'flinkConfig: c.yaml', 'c.yaml': 'kind: Service' })).rejects.toThrow(
      'no FlinkDeployment',
    );
  });
});

describe('the JSON schema', () => {
  it('has the keys, levels and releases that the code has', () => {
    const keysOf = ({ properties }) => Object.keys(properties).sort();
    expect(keysOf(schema)).toEqual(CONFIG_KEYS.toSorted());
    expect(keysOf(schema.definitions.override)).toEqual(OVERRIDE_KEYS.toSorted());
    expect(keysOf(schema.definitions.table)).toEqual(TABLE_KEYS.toSorted());
    expect(schema.definitions.rules.anyOf[0].additionalProperties.enum).toEqual(RULE_LEVELS);
    const versions = [1, 2, 3].flatMap((major) =>
      Array.from({ length: 30 }, (_, minor) => `${major}.${minor}`),
    );
    const newer = versions.slice(versions.indexOf(RELEASES.at(-1)) + 1);
    expect(versions.filter((version) => fitsSchema(`flinkVersion: '${version}'`))).toEqual([
      ...RELEASES,
      ...newer,
    ]);
  });
});
