import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { check, fix } from '../../src/index.js';
import { Workspace as Editor } from '../../src/lsp/workspace.js';
import { pathToUri } from '../../src/lsp/positions.js';
import { DdlFiles } from '../../src/project/ddl-files.js';
import { versionsIn } from '../../src/project/release/build-files.js';
import { brokenFiles, BROKEN, CLEAN, DDL, FIX_ALL, JOIN, KAFKA, Workspace } from '../cli/workspace.js';

const GIT = { '.git/HEAD': '' };
const MYSQL = 'CREATE TABLE orders (id INT(11) AUTO_INCREMENT, PRIMARY KEY (id)) ENGINE=InnoDB;\n';
const table = (name, columns) => `CREATE TABLE ${name} (${columns}) WITH (${KAFKA});\n`;
const skippedIn = async (space, words = []) =>
  (await space.report(words)).skippedFiles.map(({ file }) => file);
const unknownIn = async (space, path, options = {}) =>
  (await space.report([path], options)).summary.unknownTables;

describe("other engines' SQL", () => {
  it('is not checked or fixed, even if it is named, and lends no DDL', async () => {
    const spark = `CREATE TABLE t (id INT) USING parquet;\n${JOIN}`;
    const space = new Workspace({
      'a/spark.sql': spark,
      'a/init.sql': MYSQL,
      'b/job.sql': `SET 'pipeline.name' = 'x';\n${JOIN}`,
    });
    const { code, stdout, stderr } = await space.flint(['check', '--verbose', ...FIX_ALL, 'a/spark.sql']);
    expect([code, space.text('a/spark.sql')]).toEqual([0, spark]);
    expect(stdout).toContain('Skipped 1 file that is not Flink SQL (--verbose says why): 1 for Spark.');
    expect(stderr).toContain('skipped a/spark.sql, which is SQL for Spark: it has `USING parquet` on line 1');
    expect(await unknownIn(space, 'b/job.sql')).toEqual(['orders', 'shipments']);
  });

  it('is recognized from the folder if the file shows nothing', async () => {
    const space = new Workspace({
      'db/1.sql': MYSQL.replace('orders', 'people'),
      'db/2.sql': 'SELECT * FROM people;',
      'db/pipeline.sql': 'INSERT INTO x SELECT CAST(id AS STRING) FROM y;',
      'flink/ddl.sql': DDL,
      'trino/queries/report.sql': JOIN,
      'sinks/clickhouse/job.sql':
        'INSERT INTO shipments SELECT id FROM orders WHERE id IN (SELECT 1 FROM z);',
      'jobs/mysql_to_kafka.sql': 'INSERT INTO x SELECT * FROM y;',
      'dbt/dbt_project.yml': 'name: x',
      'dbt/profiles.yml': 'x:\n  outputs:\n    dev:\n      type: duckdb\n',
      'dbt/models/m.sql': CLEAN,
    });
    const skipped = ['db/1.sql', 'db/2.sql', 'dbt/models/m.sql', 'trino/queries/report.sql'];
    expect(await skippedIn(space)).toEqual(skipped);
    expect(await skippedIn(space, ['db/2.sql'])).toEqual(['db/2.sql']);
  });

  it('is told from Flink SQL in the same folder by the tables that it uses', async () => {
    const space = new Workspace({
      'flink.sql': DDL,
      'init.sql': MYSQL + MYSQL.replace('orders', 'people'),
      'job.sql': JOIN,
      'habits.sql': "INSERT INTO shipments SELECT id::INT FROM orders WHERE note ILIKE 'a';",
      'report.sql': 'SELECT * FROM people;',
      'seed.sql': 'INSERT INTO orders VALUES (1);',
    });
    expect(await skippedIn(space)).toEqual(['init.sql', 'report.sql', 'seed.sql']);
  });

  it('keeps its folder although one file has a form that Flink also has', async () => {
    const ddl = (name) => `CREATE TABLE ${name} (id bigint) WITH (format = 'ORC');`;
    const space = new Workspace({
      ...Object.fromEntries(['a', 'b', 'c'].map((name) => [`${name}.sql`, ddl(name)])),
      'function.sql': 'SELECT * FROM TABLE(sequence(1, 3));',
      'plain.sql': JOIN,
    });
    expect(await skippedIn(space)).toContain('plain.sql');
  });

  it("is recognized by a tool's comment or folder, even if Flink has tables of the same names", async () => {
    const job = `INSERT INTO totals ${JOIN}`;
    const others = {
      'a/goose.sql': `-- +goose Up\n${job}`,
      'b/liquibase.sql': `--liquibase formatted sql\n${job}`,
      'c/notebook.sql': `-- Databricks notebook source\n${job}`,
      'd/sqlc.sql': `-- name: ListOrders :many\n${JOIN}`,
      'db/migration/V7__fill.sql': job,
      'docker-entrypoint-initdb.d/seed.sql': 'CREATE TABLE users (id INT, PRIMARY KEY (id));',
      'prisma/migrations/20240101_note/migration.sql': 'ALTER TABLE orders ADD COLUMN note TEXT;',
      'spark/daily.sql': job,
    };
    const space = new Workspace({
      ...others,
      'ddl/tables.sql': `-- migrate:up\n${DDL}`,
      'flink/migrations/V2__job.sql': job,
      'flink-jobs/mysql/sync.sql': 'INSERT INTO x SELECT * FROM y;',
      'jobs/migration/backfill.sql': job,
      'lake/migrations/002_note.sql': 'ALTER TABLE lake_orders ADD note STRING;',
    });
    expect(await skippedIn(space)).toEqual(Object.keys(others));
    await space.flint(['check', ...FIX_ALL]);
    for (const [name, text] of Object.entries(others)) expect(space.text(name)).toBe(text);
  });

  it.each([
    ['CREATE TABLE t AS SELECT a, COUNT(*) FROM s WINDOW TUMBLING (SIZE 1 HOUR) GROUP BY a;', 'ksqldb'],
    ['SELECT id, count() FROM orders FINAL GROUP BY id SETTINGS max_threads = 2;', 'clickhouse'],
    ['SELECT SAFE_CAST(a AS INT64) FROM `project.data.orders`;', 'other'],
    ['BEGIN; UPDATE orders SET total = 1 WHERE id != 2; COMMIT;', 'other'],
  ])('is recognized beside Flink scripts: %s', async (sql, engine) => {
    const space = new Workspace({ 'ddl.sql': DDL, 'query.sql': sql });
    expect((await space.report()).skippedFiles).toMatchObject([{ file: 'query.sql', engine }]);
  });

  it('is recognized by one statement that Flink does not have, unless it stands among Flink scripts', async () => {
    const merge =
      'MERGE INTO orders o USING (SELECT * FROM shipments) s ON o.id = s.order_id WHEN MATCHED THEN DELETE;';
    const space = new Workspace({
      'flink/ddl.sql': DDL,
      'flink/mistake.sql': merge,
      'jobs/habit.sql': 'INSERT IGNORE INTO shipments SELECT id FROM orders;',
      'jobs/load.sql': 'INSERT INTO shipments SELECT id FROM orders; COMMIT;',
      'lake/compact.sql': 'OPTIMIZE orders;',
      'nightly/upsert.sql': merge,
    });
    expect(await skippedIn(space)).toEqual(['lake/compact.sql', 'nightly/upsert.sql']);
  });

  it("is recognized by the file's name if it creates tables with no options", async () => {
    const plain = 'CREATE TABLE pets (id INT, name VARCHAR(20));';
    const space = new Workspace({
      'ddl.sql': DDL,
      'MySQLSample.sql': plain,
      'PostgreSQLInit.sql': plain,
      'mysql.sql': plain.replace('VARCHAR(20)', 'STRING'),
      'mysql_to_lake.sql': plain,
    });
    expect(await skippedIn(space)).toEqual(['MySQLSample.sql', 'PostgreSQLInit.sql']);
  });

  it('is recognized by a comment that says where a plain query runs', async () => {
    const space = new Workspace({
      'a/report.sql': `-- Run this in Trino.\n${JOIN}`,
      'a/second.sql': JOIN,
      'b/job.sql': `-- Totals for Trino.\nINSERT INTO totals ${JOIN}`,
      'c/query.sql': `-- Faster on Flink than on Spark.\n${JOIN}`,
    });
    expect(await skippedIn(space)).toEqual(['a/report.sql', 'a/second.sql']);
  });

  it('can be overruled either way', async () => {
    const config = 'overrides:\n  - {files: a, engine: flink}\n  - {files: b, engine: other}\n';
    const space = new Workspace({ 'flint.yaml': config, 'a/x.sql': MYSQL, 'b/x.sql': DDL + JOIN });
    expect(await space.findings()).toEqual(['a/x.sql:1 syntax-error']);
    expect(await skippedIn(space)).toEqual(['b/x.sql']);
  });

  it('is skipped if it is a dump that is too large to check', async () => {
    const space = new Workspace({ 'dump.sql': MYSQL + ' '.repeat(17 * 1024 * 1024) });
    expect((await space.flint(['check'])).code).toBe(0);
  });

  it('is skipped by the library, on standard input and in an editor', async () => {
    expect(check(MYSQL)).toMatchObject({ findings: [], skippedFiles: [{ engine: 'mysql' }] });
    expect(check(MYSQL, { engine: 'flink' }).findings).not.toEqual([]);
    expect(fix(MYSQL + JOIN, { unsafeFixes: true }).text).toBe(MYSQL + JOIN);
    const space = new Workspace();
    expect((await space.flint(['check', ...FIX_ALL, '-'], { stdin: MYSQL + JOIN })).stdout).toBe(
      MYSQL + JOIN,
    );
    const [editor, uri] = [new Editor(space.root), pathToUri(space.path('a.sql'))];
    editor.update(uri, 1, MYSQL);
    expect((await editor.check(uri)).findings).toEqual([]);
    editor.update(uri, 2, BROKEN);
    expect((await editor.check(uri)).findings).toHaveLength(1);
  });
});

it('leaves out the output of build tools, unless it is named', async () => {
  const space = new Workspace({
    'dbt/dbt_project.yml': 'name: x',
    'moved/dbt_project.yml': 'name: x\ntarget-path: "out" # compiled',
    'gradle/build.gradle.kts': '',
    'maven/pom.xml': '',
    'env/pyvenv.cfg': '',
    ...brokenFiles('dbt/target/run/m.sql', 'dbt/dbt_packages/p/m.sql', 'moved/out/m.sql', 'env/lib/m.sql'),
    ...brokenFiles('gradle/build/resources/a.sql', 'maven/target/classes/a.sql'),
    ...brokenFiles('maven/build/a.sql', 'tables/target/a.sql'),
  });
  expect(await space.checked()).toEqual(['maven/build/a.sql', 'tables/target/a.sql']);
  expect(await space.checked(['dbt/target'])).toEqual(['dbt/target/run/m.sql']);
});

describe('DDL in other folders', () => {
  it('is found nearest first, also in templates, and gives warnings only', async () => {
    const space = new Workspace({
      ...GIT,
      'a/ddl/deep/orders.sql.template': table('orders', 'a INT'),
      'a/jobs/job.sql': 'SELECT a FROM orders;',
      'b/ddl/orders.sql': table('orders', 'b INT'),
      'b/ddl/orders.sql.j2': table('orders', '{{ columns }}'),
      'b/jobs/job.sql': 'SELECT a FROM orders;',
      'c/job.sql': 'SELECT a FROM orders;',
      'd/ddl/orders.sql': table('orders', 'd INT'),
    });
    const { findings } = await space.report();
    expect(findings).toMatchObject([{ file: 'b/jobs/job.sql', rule: 'unknown-column', severity: 'warning' }]);
    expect(await unknownIn(space, 'job.sql', { cwd: 'a/jobs' })).toEqual([]);
    expect(await unknownIn(space, 'c/job.sql'), 'the nearest files disagree').toEqual(['orders']);
  });

  it('is not used if the nearest files disagree, and the summary says where', async () => {
    const space = new Workspace({
      '.git/HEAD': '',
      'ddl/a.sql': 'CREATE TABLE orders (id INT);',
      'ddl/b.sql': '\nCREATE TABLE orders (id INT, total INT);',
      'jobs/job.sql': JOIN,
    });
    const { stdout } = await space.flint(['check']);
    expect(stdout).toContain('No DDL was found for 1 table (add it with --schema): shipments.');
    expect(stdout).toContain('(choose a file with --schema):\n  orders: ddl/a.sql:1, ddl/b.sql:2\n');
    expect(stdout).toContain('conflicting DDL');
    expect(await space.report()).toMatchObject({
      conflictingTables: [{ name: 'orders', declarations: [{ line: 1 }, { file: 'ddl/b.sql', line: 2 }] }],
      summary: { unknownTables: ['orders', 'shipments'] },
    });
    expect((await space.report(['--schema', 'ddl/b.sql'])).conflictingTables).toEqual([]);
  });

  it('gets one finding for a missing option, however often a script uses the table', async () => {
    const space = new Workspace({
      'ddl.sql': DDL.replaceAll("'properties.bootstrap.servers' = 'b:1', ", ''),
      'job.sql': 'SELECT id FROM orders;\nSELECT total FROM orders;\nSELECT * FROM shipments;',
    });
    expect(await space.findings()).toEqual([
      'job.sql:1 missing-connector-option',
      'job.sql:3 missing-connector-option',
    ]);
  });

  it('is not taken from ignored or excluded files, or from outside the project', async () => {
    const space = new Workspace({
      ...GIT,
      'outside.sql': table('a', 'id INT'),
      'app/flint.yaml': 'exclude: old\n',
      'app/.gitignore': 'local.sql\nout\n',
      'app/old/x.sql': table('b', 'id INT'),
      'app/ddl/local.sql': table('c', 'id INT'),
      'app/out/x.sql': table('d', 'id INT'),
      'app/jobs/job.sql': 'TABLE a; TABLE b; TABLE c; TABLE d;',
    });
    expect(await unknownIn(space, 'app/jobs/job.sql')).toEqual(['a', 'b', 'c', 'd']);
  });

  it('is not searched for above the working directory if there is no project', async () => {
    const space = new Workspace({ 'ddl/x.sql': DDL, 'jobs/job.sql': JOIN });
    expect(await unknownIn(space, 'jobs/job.sql')).toEqual([]);
    expect(await unknownIn(space, 'job.sql', { cwd: 'jobs' })).toEqual(['orders', 'shipments']);
    expect(await unknownIn(space, space.path('jobs/job.sql'), { cwd: '..' })).toEqual([
      'orders',
      'shipments',
    ]);
  });

  it("brings neither its file's SET nor its platform", async () => {
    const space = new Workspace({
      'ddl/x.sql': `SET 'table.exec.state.ttl' = '1h';\n${DDL}`,
      'cloud/x.sql': "CREATE TABLE meters (id INT) WITH ('changelog.mode' = 'append');",
      'jobs/join.sql': JOIN,
      'jobs/own.sql': "SET 'table.exec.state.ttl' = '1h';\nSELECT id, COUNT(*) FROM meters GROUP BY id;",
    });
    expect(await space.findings()).toEqual(['jobs/join.sql:1 unbounded-join']);
    expect(await unknownIn(space, 'jobs/own.sql')).toEqual(['meters']);
  });

  it('has the columns that another folder adds, and the type of a catalog in a third', async () => {
    const space = new Workspace({
      'ddl/x.sql': DDL,
      'changes/x.sql': 'ALTER TABLE orders ADD note STRING;',
      'init/x.sql': "CREATE CATALOG lake WITH ('type' = 'paimon');",
      'jobs/job.sql': 'SELECT note FROM orders;\nCREATE TABLE lake.db.t (id INT);\nSELECT id FROM lake.db.t;',
    });
    expect(await space.findings(['jobs'])).toEqual([]);
    const lines = async () => (await space.report(['jobs'])).unvalidatedJobs.map(({ line }) => line);
    expect(await lines()).toEqual([1]);
    rmSync(space.path('init/x.sql'));
    expect(await lines()).toEqual([1, 3]);
  });

  it('gives a shared view the same findings whichever files are named', async () => {
    const space = new Workspace({
      'ddl/x.sql': `${DDL}CREATE VIEW v AS ${JOIN}`,
      'jobs/job.sql': "SET 'table.exec.state.ttl' = '1h';\nTABLE v;",
    });
    expect([await space.findings(), await space.findings(['ddl'])]).toEqual([[], []]);
    space.write({ 'jobs/job.sql': 'TABLE v;' });
    for (const words of [[], ['ddl'], ['jobs']])
      expect(await space.findings(words)).toEqual(['ddl/x.sql:3 unbounded-join']);
  });

  it('is not searched for if the script or its folder has all tables', async () => {
    const walk = vi.spyOn(DdlFiles.prototype, 'pathsIn');
    const own = `DROP TABLE IF EXISTS orders;\n${DDL}CREATE VIEW v AS ${JOIN}`;
    const space = new Workspace({
      ...GIT,
      'a/own.sql': `${own}INSERT INTO shipments WITH c AS (TABLE v) SELECT * FROM c;`,
      'b/query.sql': `${own}SELECT * FROM v;`,
      'c/ddl.sql': DDL,
      'c/job.sql': JOIN,
      'd/job.sql': JOIN,
    });
    await space.report(['a', 'b', 'c']);
    expect(walk).not.toHaveBeenCalled();
    await space.report(['d']);
    expect(walk).toHaveBeenCalledOnce();
    walk.mockRestore();
  });

  it('follows edits in an editor, and changes on disk', async () => {
    const space = new Workspace({ 'ddl/x.sql': DDL, 'jobs/job.sql': '' });
    const editor = new Editor(space.root);
    const [job, ddl] = ['jobs/job.sql', 'ddl/x.sql'].map((name) => pathToUri(space.path(name)));
    const count = async () => (await editor.check(job)).findings.length;
    editor.update(job, 1, 'SELECT total FROM orders;');
    await editor.refreshFromDisk();
    expect(await count()).toBe(0);
    space.write({ 'ddl/x.sql': DDL.replace('total', 'sum_total') });
    await editor.refreshFromDisk();
    expect(await count()).toBe(1);
    editor.update(ddl, 1, DDL);
    expect(await count()).toBe(0);
    editor.update(ddl, 2, DDL.replace('total', 'amount'));
    expect(await count()).toBe(1);
  });
});

describe('the release', () => {
  const pom = (version) =>
    `<project><properties><flink.version>${version}</flink.version></properties></project>`;
  const manifest = (version, job) => `spec:\n  flinkVersion: ${version}\n  job: {args: [/opt/${job}]}\n`;

  it.each([
    ['pom.xml', `<!-- ${pom('1.14.0')} -->${pom('1.18.1')}<profiles>${pom('1.17.0')}</profiles>`, '1.18.1'],
    ['pom.xml', '<v>1.19.2</v><artifactId>flink-clients</artifactId>\n<version>${v}</version>', '1.19.2'],
    ['pom.xml', '<artifactId>flink-connector-kafka</artifactId><version>3.2.0-1.19</version>', undefined],
    ['build.gradle', "ext { flinkVersion = '1.20.1' }", '1.20.1'],
    ['build.gradle.kts', 'implementation("org.apache.flink:flink-table-api-java:2.1.0")', '2.1.0'],
    ['build.sbt', '"org.apache.flink" %% "flink-streaming-scala" % "1.14.6"', '1.14.6'],
    ['libs.versions.toml', '[versions]\nflink = "1.19.0"', '1.19.0'],
    ['requirements.txt', 'apache-flink==1.17.2', '1.17.2'],
    ['requirements.txt', 'apache-flink>=1.15', undefined],
    ['Dockerfile', '# FROM flink:1.15\nFROM apache/flink:1.20.0-java17', '1.20.0'],
    ['Dockerfile', 'ARG FLINK_VERSION=2.0.0\nFROM flink:${FLINK_VERSION}', '2.0.0'],
    ['compose.yml', 'image: flink:${FLINK_VERSION:-1.18}', '1.18'],
    [
      'compose.yml',
      'image: acme/orders-flink:2.1\nICEBERG_FLINK_VERSION: 1.18\nurl: http://flink:8081',
      undefined,
    ],
    ['compose.yml', 'image: flink:${TAG:-1.17.1}-java11', '1.17.1'],
    ['compose.yml', 'image: flink:${TAG}', undefined],
    ['Dockerfile', 'ARG V=1.18.1\nFROM apache/flink:${V}-scala_2.12', '1.18.1'],
    ['build.gradle', 'def v = "1.19.1"\napi "org.apache.flink:flink-clients:$v"', '1.19.1'],
    ['job.yaml', 'flinkVersion: v1_20', '1.20'],
  ])('is read from %s: %s', (name, text, version) => {
    expect(versionsIn(name, text)).toEqual(version ? [version] : []);
  });

  it('comes from the nearest file, or from the manifest of the script, unless it is named', async () => {
    const space = new Workspace({
      ...GIT,
      'pom.xml': pom('1.18.1'),
      'src/a.sql': CLEAN,
      'k/deploy/b.yaml': manifest('v1_20', 'b.sql'),
      'k/deploy/c.yaml': manifest('v2_1', 'c.sql'),
      'k/b.sql': CLEAN,
      'k/neither.sql': CLEAN,
      'cloud/a.sql': 'SELECT `$rowtime` FROM t;',
    });
    const releases = async (...words) => (await space.report(words)).releases;
    expect((await space.flint(['check', 'src'])).stdout).toContain(
      'Checked against Flink 1.18, from pom.xml.',
    );
    expect(await releases('k/b.sql')).toEqual([{ version: '1.20', file: 'k/deploy/b.yaml' }]);
    expect(await releases('k/neither.sql', 'cloud')).toEqual([]);
    expect(await releases('src', '--flink-version', '2.2')).toEqual([]);
  });

  it('gives only a warning in a script that may be for Confluent Cloud', async () => {
    const query = 'SELECT id FROM t QUALIFY ROW_NUMBER() OVER (PARTITION BY id ORDER BY ts) = 1;\n';
    const space = new Workspace({
      'pom.xml': pom('1.18.1'),
      'apache.sql': `SET 'pipeline.name' = 'x';\n${query}`,
      'either.sql': `${query}SELECT nope FROM (SELECT 1 AS id);`,
    });
    const refusals = async (...words) =>
      (await space.report(['--select', 'unsupported-operation,unknown-column', ...words])).findings;
    const levels = async (...words) => (await refusals(...words)).map(({ severity }) => severity);
    expect(await levels('either.sql')).toEqual(['warning', 'error']);
    expect((await refusals('either.sql'))[0].notes.join()).toMatch(/from pom.xml.*Confluent Cloud/);
    expect(await levels('apache.sql')).toEqual(['error']);
    expect(await levels('either.sql', '--platform', 'apache')).toEqual(['error', 'error']);
    expect(await levels('either.sql', '--flink-version', '1.18')).toEqual(['error', 'error']);
  });

  it('decides the level of what only newer releases refuse, and may be newer than flint', async () => {
    const sql = `${table('t', 's STRING')}SELECT CAST(INTERVAL '1' DAY AS BIGINT) FROM t;`;
    const space = new Workspace({ 'a.sql': sql });
    const levels = async () => (await space.report()).findings.map(({ severity }) => severity);
    expect(await levels()).toEqual(['info']);
    space.write({ 'pom.xml': pom('1.20.0') });
    expect(await levels()).toEqual([]);
    space.write({ 'pom.xml': pom('3.4.0') });
    expect(await levels()).toEqual(['error']);
    expect((await space.flint(['check'])).stderr).toMatch(/does not know Flink 3.4 \(from pom.xml\)/);
  });
});

function commitAll(space) {
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: '/dev/null' };
  const commit = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'tables'];
  for (const words of [['init'], ['add', '.'], commit])
    execFileSync('git', words, { cwd: space.root, env, stdio: 'pipe' });
}

describe('--deleted', () => {
  it('checks only the scripts that depended on a deleted file', async () => {
    const space = new Workspace({
      'ddl/tables.sql': DDL.replaceAll(KAFKA, "'connector' = 'datagen', 'number-of-rows' = '1'"),
      'jobs/job.sql': JOIN,
      'old/flint.yaml': 'exclude: a.sql',
      'old/a.sql': BROKEN,
    });
    commitAll(space);
    expect(await space.flint(['check', '--deleted'])).toMatchObject({ code: 0, stderr: '' });
    rmSync(space.path('ddl'), { recursive: true });
    for (const words of [['--deleted'], ['--changed', 'ddl/tables.sql']])
      expect(await space.findings(words)).toEqual(['jobs/job.sql:1 unbounded-join']);
    expect((await space.flint(['check', '--changed', 'ddl/tables.sql'])).code).toBe(1);
    expect((await space.flint(['check', '--changed', 'ddl/typo.sql'])).code).toBe(2);
    rmSync(space.path('old/flint.yaml'));
    expect(await space.findings(['--deleted'])).toContain('old/a.sql:1 syntax-error');
  });
});

describe('a dbt project', () => {
  const files = {
    'dbt_project.yml': 'name: shop',
    'models/sources.yml': `sources:
  - name: shop
    tables:
      - name: clicks
        config: {connector_properties: {connector: datagen}}
        columns: [{name: id, data_type: INT}]`,
    'models/a/base.sql': "SELECT id FROM {{ source('shop', 'clicks') }}",
    'models/b/middle.sql': "SELECT id FROM {{ ref('base') }}",
    'models/c/daily.sql':
      "{{ config(materialized='table', type='batch') }} SELECT id FROM {{ ref('middle') }}",
  };

  it('has the same findings in a view whichever models are named', async () => {
    const space = new Workspace(files);
    for (const words of [[], ['models/a']])
      expect(await space.findings(words)).toEqual(['models/a/base.sql:1 unsupported-operation']);
  });

  it('is checked when only its sources change, with no advice to pass them as a schema', async () => {
    const space = new Workspace({
      ...files,
      'models/sources.yml': files['models/sources.yml'].replace('name: id', 'name: click_id'),
    });
    const { findings } = await space.report([
      '--changed',
      'models/sources.yml',
      '--select',
      'unknown-column',
    ]);
    expect(findings).toMatchObject([
      { file: 'models/a/base.sql', notes: [expect.stringContaining('another file of the dbt project')] },
    ]);
  });
});

describe('--changed', () => {
  const files = {
    'ddl/tables.sql': DDL,
    'ddl/views.sql': 'CREATE VIEW all_orders AS SELECT * FROM orders;',
    'jobs/direct.sql': 'SELECT total FROM orders;',
    'jobs/indirect.sql': 'SELECT total FROM all_orders;',
    'jobs/unrelated.sql': BROKEN,
  };

  it('adds the scripts that use a changed table, also through a view', async () => {
    const space = new Workspace({ ...files, 'ddl/tables.sql': DDL.replace('total', 'amount') });
    expect(await space.findings(['ddl/tables.sql'])).toEqual([]);
    expect(await space.findings(['--changed', 'ddl/tables.sql'])).toEqual([
      'jobs/direct.sql:1 unknown-column',
      'jobs/indirect.sql:1 unknown-column',
    ]);
  });

  it('adds the scripts that flint.yaml or a build file applies to, and ignores other files', async () => {
    const space = new Workspace({
      ...files,
      'flint.yaml': '',
      Dockerfile: 'FROM flink:1.20',
      'ci.yml': 'a: 1',
    });
    for (const name of ['flint.yaml', 'Dockerfile'])
      expect(await space.findings(['--changed', name])).toEqual(['jobs/unrelated.sql:1 syntax-error']);
    expect(await space.flint(['check', '--changed', 'ci.yml'])).toMatchObject({ code: 0, stderr: '' });
    space.write({ 'flint.yaml': 'rulez: {}' });
    expect((await space.flint(['check', '--changed', 'flint.yaml'])).code).toBe(2);
  });

  it('adds the dbt models that refer to a changed model', async () => {
    const space = new Workspace({
      'dbt_project.yml': 'name: shop',
      'models/a/base.sql': 'SELECT 1 AS id',
      'models/b/next.sql': "SELECT id FROM {{ ref('base') }}",
      'models/b/other.sql': 'SELECT 2',
    });
    expect((await space.report(['--changed', 'models/a/base.sql'])).summary.files).toBe(2);
    expect((await space.report(['--changed', 'dbt_project.yml'])).summary.files).toBe(3);
  });

  it('adds files with embedded SQL if the configuration selects them', async () => {
    const page = "```flinksql\nSET 'pipeline.name' = 'x';\nSELECT total FROM orders;\n```\n";
    const space = new Workspace({ 'ddl/tables.sql': DDL, 'docs/page.md': page, 'flint.yaml': '' });
    const count = async () => (await space.report(['--changed', 'ddl/tables.sql'])).summary.files;
    expect(await count()).toBe(1);
    space.write({ 'flint.yaml': 'embedded: true' });
    expect(await count()).toBe(2);
  });

  it('does not fix the scripts that it adds', async () => {
    const space = new Workspace({ 'ddl/tables.sql': DDL, 'jobs/job.sql': JOIN });
    expect((await space.flint(['check', '--changed', ...FIX_ALL, 'ddl/tables.sql'])).code).toBe(1);
    expect(space.text('jobs/job.sql')).toBe(JOIN);
  });

  it('adds the scripts whose table was renamed or deleted since the last commit', async () => {
    const bounded = DDL.replaceAll(KAFKA, "'connector' = 'datagen', 'number-of-rows' = '1'");
    const space = new Workspace({ 'ddl/tables.sql': bounded, 'jobs/job.sql': JOIN, 'a.sql': CLEAN });
    commitAll(space);
    space.write({ 'ddl/tables.sql': bounded.replace(/orders|shipments/g, 'new_$&') });
    expect(await space.findings(['--changed', 'ddl/tables.sql'])).toEqual(['jobs/job.sql:1 unbounded-join']);
    rmSync(space.path('ddl/tables.sql'));
    expect(await space.findings(['--changed', 'a.sql'])).toEqual(['jobs/job.sql:1 unbounded-join']);
  });
});
