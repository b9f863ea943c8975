import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { BROKEN, CLEAN, DDL, JOIN, STALE, Workspace } from './workspace.js';

const { check, fix } = library;

it('exports only the public API', () => {
  expect(Object.keys(library).sort()).toEqual(['check', 'fix']);
});

it('returns what the command prints', async () => {
  const sql = BROKEN + STALE;
  expect(check(sql, { filename: 'a.sql' })).toEqual(await new Workspace({ 'a.sql': sql }).report());
});

it('takes a schema, values and levels', () => {
  const sql = `SELECT * FROM \${T};\n${STALE}`;
  const report = check(sql, {
    schema: [{ filename: 'ddl.sql', text: DDL }],
    vars: { T: 'orders' },
    rules: { 'unused-suppression': 'info' },
  });
  expect(report).toMatchObject({ findings: [{ severity: 'info' }], summary: { unknownTables: [] } });
  expect(check(sql, { vars: { T: 'orders' } }).summary.unknownTables).toEqual(['orders']);
});

it.each([
  ['tables', DDL + JOIN, { tables: { orders: { rowsPerSecond: 50, rowBytes: 200, keys: 1000 } } }],
  [
    'flinkConfig',
    `SET 'execution.checkpointing.timeout' = '1min';\n${DDL}${JOIN}`,
    { flinkConfig: { 'pipeline.name': 'a' } },
  ],
])('reads %s as flint.yaml does', async (_, sql, options) => {
  const { flinkConfig, ...others } = options;
  const space = new Workspace({
    'a.sql': sql,
    'cluster.yaml': JSON.stringify(flinkConfig ?? {}),
    'flint.yaml': JSON.stringify({ ...others, flinkConfig: flinkConfig && 'cluster.yaml' }),
  });
  const report = check(sql, { filename: 'a.sql', ...options });
  expect(report).toEqual(await space.report(['a.sql']));
  expect(report).not.toEqual(check(sql, { filename: 'a.sql' }));
});

it.each(['options', 'flinkConfig'])('does not let a mistaken TTL in %s hide unbounded state', (key) => {
  const rulesWith = (ttl) =>
    check(DDL + JOIN, { [key]: { 'table.exec.state.ttl': ttl } }).findings.map(({ rule }) => rule);
  for (const ttl of ['3600', '1 dya']) expect(rulesWith(ttl), ttl).toEqual(['unbounded-join']);
  for (const ttl of ['1 d', '86400000', '${TTL}']) expect(rulesWith(ttl), ttl).toEqual([]);
});

it('makes unsafe fixes when asked, and keeps a byte-order mark', () => {
  expect(fix(STALE)).toMatchObject({ text: STALE, findings: [{ rule: 'unused-suppression' }] });
  expect(fix(`\uFEFF${STALE}`, { unsafeFixes: true })).toMatchObject({
    text: `\uFEFF${CLEAN}`,
    findings: [],
    summary: { fixed: 1 },
  });
});

it.each([
  [Buffer.from(CLEAN), {}, 'the SQL must be a string'],
  [CLEAN, null, 'must be a plain object'],
  [CLEAN, { flinkVersoin: '2.2' }, 'did you mean "flinkVersion"?'],
  [CLEAN, { flinkVersion: 1.2 }, 'flinkVersion must be a string'],
  [CLEAN, { rules: { 'syntax-eror': 'off' } }, 'did you mean "syntax-error"?'],
  [CLEAN, { vars: new Map() }, 'vars must be a plain object'],
  [CLEAN, { schema: DDL }, 'schema must be an array'],
  [CLEAN, { tables: { t: {} } }, 'tables.t.rowsPerSecond must be a number greater than 0'],
  [CLEAN, { tables: { t: { rowsPerSecond: 1, keys: NaN } } }, 'tables.t.keys must be a number'],
  [CLEAN, { tables: { t: { rowsPerSecond: 1, rowByte: 1 } } }, 'did you mean "rowBytes"?'],
  [CLEAN, { flinkConfig: 'config.yaml' }, 'flinkConfig must be a plain object'],
  [CLEAN, { stateTtl: 'long' }, 'is not a valid TTL'],
])('throws on invalid input: %#', (sql, options, message) => {
  expect(() => check(sql, options)).toThrow(TypeError);
  expect(() => check(sql, options)).toThrow(message);
});
