import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { DDL, JOIN, Workspace } from './workspace.js';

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
    schema: ['ddl'],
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

it.each([
  ['one sub-project', { 'a/Dockerfile': 'FROM flink:1.18', 'a/job.sql': DDL, 'b/job.sql': DDL }],
  ['a comment', { 'requirements.txt': '# apache-flink==1.14.0', 'job.sql': DDL }],
  ['Confluent Cloud', { Dockerfile: 'FROM flink:1.18', 'job.sql': 'SELECT `$rowtime` FROM t;' }],
])('names no release that does not apply to every script: %s', async (_, files) => {
  expect((await initialised(files)).config).toBeNull();
});

it('never overwrites a configuration', async () => {
  const space = new Workspace({ 'flint.yml': 'stateTtl: 1d' });
  expect(await space.flint(['init'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('flint.yml already exists'),
  });
});

const TTL = 'flinkConfiguration: { table.exec.state.ttl: 1d }';
const manifest = (args) => `kind: FlinkDeployment\nspec: { ${TTL}, job: { args: [${args}] } }`;
const named = (name, text) => `metadata: { name: ${name} }\n${text}`;

it.each([
  ['a path in the image', { 'k8s/a.yaml': manifest('/opt/sql/one/job.sql') }, ['two/job.sql']],
  ['the nearest file of that name', { 'two/k8s/a.yaml': manifest('"--file=job.sql"') }, ['one/job.sql']],
  [
    'a blue/green deployment',
    {
      'a.yaml': `kind: FlinkBlueGreenDeployment\nspec: { template: { spec: { ${TTL}, job: { args: [one/job.sql] } } } }`,
    },
    ['two/job.sql'],
  ],
  [
    'the cluster of a sub-project',
    { 'one/conf/flink-conf.yaml': 'table.exec.state.ttl: 1d' },
    ['two/job.sql'],
  ],
  [
    'one of two jobs in a manifest',
    {
      'a.yaml': `${named('one', manifest('one/job.sql'))}\n---\n${named('two', manifest('two/job.sql')).replace(TTL, 'image: x')}`,
    },
    ['two/job.sql'],
  ],
  [
    'a job on a session cluster',
    {
      'a.yaml': [
        named('cluster', manifest('')),
        named(
          'one',
          'kind: FlinkSessionJob\nspec: { deploymentName: cluster, job: { args: [one/job.sql] } }',
        ),
        named('two', 'kind: FlinkSessionJob\nspec: { deploymentName: other, job: { args: [two/job.sql] } }'),
      ].join('\n---\n'),
    },
    ['two/job.sql'],
  ],
  [
    'two jobs with no names',
    { 'a.yaml': `${manifest('one/job.sql')}\n---\n${manifest('two/job.sql')}` },
    ['one/job.sql', 'two/job.sql'],
  ],
  ['an ambiguous name', { 'a.yaml': manifest('job.sql') }, ['one/job.sql', 'two/job.sql']],
  ['no script', { 'a.yaml': `${manifest('')} # one/job.sql` }, ['one/job.sql', 'two/job.sql']],
  [
    'two manifests for one script',
    { 'a.yaml': manifest('one/job.sql'), 'b.yaml': manifest('one/job.sql') },
    ['one/job.sql', 'two/job.sql'],
  ],
])('applies a TTL only to its own scripts: %s', async (_, files, reported) => {
  const { space } = await initialised({ ...files, 'one/job.sql': DDL + JOIN, 'two/job.sql': DDL + JOIN });
  expect(await space.checked()).toEqual(reported);
});

it('applies a schema only to the sub-project that uses it', async () => {
  const { config } = await initialised({
    'cloud/ddl/a/orders.sql': "CREATE TABLE orders (id INT) WITH ('changelog.mode' = 'append');",
    'cloud/ddl/b/shipments.sql': "CREATE TABLE shipments (id INT) WITH ('changelog.mode' = 'append');",
    'cloud/dml/read.sql': 'SELECT `$rowtime` FROM orders;',
    'own/job.sql': 'SELECT 1;',
  });
  expect(config).toEqual({ overrides: [{ files: ['./cloud'], schema: ['cloud/ddl'] }] });
});
