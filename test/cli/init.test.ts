import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { DDL, Workspace } from './workspace.js';

async function initialised(files) {
  const space = new Workspace(files);
  expect(await space.flint(['init'])).toMatchObject({ code: 0, stderr: '' });
  expect((await space.flint(['check'])).code).not.toBe(2);
  return { space, config: parse(space.text('flint.yaml')) };
}

it('finds the release, shared DDL and the configuration of the cluster', async () => {
  const { space, config } = await initialised({
    'pom.xml': '<flink.version>1.20.1</flink.version>',
    'conf/flink-conf.yaml': 'table.exec.state.ttl: 1d',
    'ddl/my tables.sql': DDL,
    'jobs/a.sql': "SELECT * FROM orders WHERE '${ENV}' = 'prod'; SELECT * FROM refunds;",
  });
  expect(config).toEqual({
    flinkVersion: '1.20',
    schema: ['ddl/my tables.sql'],
    flinkConfig: 'conf/flink-conf.yaml',
  });
  expect(space.text('flint.yaml')).toMatch(/No DDL was found for: refunds\.[^]*# {3}ENV: value/);
});

it('sets nothing that is ambiguous', async () => {
  const { config } = await initialised({
    'a/Dockerfile': 'FROM flink:1.18',
    'b/Dockerfile': 'FROM flink:2.1.0',
    'chart/job.yaml': 'kind: FlinkDeployment\nspec:\n  {{- include "x" . }}\n  a: b: c',
    'a/ddl.sql': DDL,
    'b/ddl.sql': DDL,
    'jobs/a.sql': 'SELECT * FROM orders;',
  });
  expect(config).toBeNull();
});

it('never overwrites a configuration', async () => {
  const space = new Workspace({ 'flint.yml': 'stateTtl: 1d' });
  expect(await space.flint(['init'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('flint.yml already exists'),
  });
});
