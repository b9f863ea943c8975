import { expect, it } from 'vitest';
import * as library from '../../src/index.js';
import { BROKEN, CLEAN, DDL, STALE, Workspace } from './workspace.js';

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
  [CLEAN, { stateTtl: 'long' }, 'is not a valid TTL'],
])('throws on invalid input: %#', (sql, options, message) => {
  expect(() => check(sql, options)).toThrow(TypeError);
  expect(() => check(sql, options)).toThrow(message);
});
