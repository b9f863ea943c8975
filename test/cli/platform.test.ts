import { expect, it } from 'vitest';
import { check } from '../../src/index.js';
import { Workspace } from './workspace.js';

const TTL = "SET 'table.exec.state.ttl' = '1d';\n";
const TRAILING = 'SELECT 1; -- note\n';

it('takes the platform from flint.yaml and its overrides, and the flag wins', async () => {
  const config = 'platform: confluent\noverrides:\n  - files: own\n    platform: apache\n';
  const space = new Workspace({ 'a.sql': TTL, 'own/b.sql': TTL, 'flint.yaml': config });
  expect(await space.findings()).toEqual(['a.sql:1 ineffective-option']);
  expect((await space.flint(['check', '--platform', 'apache'])).code).toBe(0);
});

it('takes the runner from flint.yaml and its overrides, and the flag wins', async () => {
  const config = 'runner: sql-client\noverrides:\n  - files: own\n    runner: other\n';
  const space = new Workspace({ 'a.sql': TRAILING, 'own/b.sql': TRAILING, 'flint.yaml': config });
  expect(await space.findings()).toEqual(['a.sql:1 statement-terminator']);
  expect((await space.flint(['check'])).code).toBe(1);
  expect((await space.flint(['check', '--runner', 'other'])).code).toBe(0);
});

it("takes both from the library's options", () => {
  expect(check(TTL, { platform: 'confluent' }).findings).toMatchObject([{ rule: 'ineffective-option' }]);
  expect(check(TRAILING, { runner: 'sql-client' }).findings).toMatchObject([{ severity: 'warning' }]);
  expect(() => check(TTL, { platform: 'confluen' as never })).toThrow('did you mean "confluent"?');
});

it.each([
  [['--platform', 'confluen'], {}, '--platform: unknown platform "confluen"; did you mean "confluent"?'],
  [
    [],
    { 'flint.yaml': 'runner: sqlclient' },
    'flint.yaml:1:9: unknown runner "sqlclient"; did you mean "sql-client"?',
  ],
])('reports an unknown name: %#', async (flags, files, message) => {
  const { code, stderr } = await new Workspace({ 'a.sql': TTL, ...files }).flint(['check', ...flags]);
  expect([code, stderr]).toEqual([2, `error: ${message}\n`]);
});
