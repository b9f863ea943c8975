import { describe, expect, it } from 'vitest';
import { FIX_ALL, Workspace } from '../cli/workspace.js';

const PROJECT = `name: zoo
sources:
  zoo:
    +default_connector_properties: { connector: kafka, topic: t, properties.bootstrap.servers: b, properties.group.id: g }
models:
  zoo:
    +materialized: table
    staging: { +materialized: view }
`;
const SOURCES = `sources:
  - name: gates
    config: { connector_properties: { format: json } }
    tables:
      - name: entries
        config: { watermark: { column: t, strategy: "t - INTERVAL '5' SECOND" } }
        columns: &columns
          - { name: guest, data_type: BIGINT }
          - { name: t, data_type: TIMESTAMP(3), column_type: metadata, expression: timestamp }
          - { name: twice, column_type: computed, expression: guest * 2 }
      - name: exits
        columns: *columns
`;
const count = (from) => `select guest, count(*) as n from ${from} group by guest`;
const COUNT = count("{{ source('gates', 'entries') }}");
const joinWith = (table) => `select a.twice from {{ source('gates', 'entries') }} a join ${table} b
  on a.guest = b.guest and b.t between a.t and a.t + interval '1' hour`;

const project = (files) =>
  new Workspace({ 'dbt_project.yml': PROJECT, 'models/sources.yml': SOURCES, ...files });

describe('sources', () => {
  it('have columns and watermarks', async () => {
    const space = project({
      'models/a/good.sql': joinWith("{{ source('gates', 'entries') }}"),
      'models/a/late.sql': joinWith("{{ source('gates', 'exits') }}"),
      'models/a/typo.sql': "select gust from {{ source('gates', 'exits') }}",
    });
    const { findings, summary } = await space.report(['--ignore', 'unbounded-join']);
    expect(summary.unknownTables).toEqual([]);
    expect(findings).toMatchObject([
      { file: 'models/a/late.sql', rule: 'missed-interval-join' },
      { file: 'models/a/typo.sql', rule: 'unknown-column' },
    ]);
  });

  it('are reported at their line, and never edited', async () => {
    const sources = SOURCES.replace(
      '- name: exits',
      '$&\n        config: { connector_properties: { format: json, topik: t } }',
    );
    const space = project({
      'models/sources.yml': sources,
      'models/a.sql': joinWith("{{ source('gates', 'exits') }}"),
    });
    const { findings } = await space.report([...FIX_ALL, 'models/a.sql']);
    expect(findings).toMatchObject([
      { rule: 'missed-interval-join', fix: null, related: [{}, { file: 'models/sources.yml', line: 11 }] },
      { rule: 'invalid-connector-option', fix: null, related: [{ file: 'models/sources.yml', line: 12 }] },
    ]);
    expect(space.text('models/sources.yml')).toBe(sources);
  });

  it.each([
    'sources: [',
    'sources: 1',
    'sources: [{ name: gates, tables: [{ name: entries, columns: { a: 1 } }] }]',
  ])('stay unknown with %s', async (yaml) => {
    const { summary } = await project({ 'models/sources.yml': yaml, 'models/a.sql': COUNT }).report();
    expect(summary.unknownTables).toHaveLength(1);
  });
});

const TTL = '{ table.exec.state.ttl: 1d }';
const properties = (config) => ({ 'models/a.yml': `models: [{ name: a, config: ${config} }]` });

it.each([
  ['nothing', {}, '', true],
  [
    'a TTL in dbt_project.yml',
    { 'dbt_project.yml': `${PROJECT}    marts: { +execution_config: ${TTL} }` },
    '',
    false,
  ],
  [
    'a TTL for another folder',
    { 'dbt_project.yml': `${PROJECT}    other: { +execution_config: ${TTL} }` },
    '',
    true,
  ],
  ['a TTL in a properties file', properties(`{ execution_config: ${TTL} }`), '', false],
  [
    'a dictionary that replaces it',
    properties(`{ execution_config: ${TTL} }`),
    "{{ config(execution_config={'a': 'b'}) }}",
    true,
  ],
  [
    'defaults',
    properties(`{ default_execution_config: ${TTL} }`),
    "{{ config(execution_config={'a': 'b'}) }}",
    false,
  ],
  ['a TTL from a variable', {}, "{{ config(execution_config={'table.exec.state.ttl': var('ttl')}) }}", false],
  ['a TTL in a hint', {}, "/** execution_config('a=b;table.exec.state.ttl=1d') */", false],
  ['batch in a properties file', properties('{ type: batch }'), '', false],
  [
    'a TTL in a hook',
    properties(`{ pre_hook: ["SET 'table.exec.state.ttl' = '{{ var('t') }}'"] }`),
    '',
    false,
  ],
  ['a batch hint', {}, "/** mode('batch') */", false],
  ['a hint that overrides batch', properties('{ type: batch }'), "/** mode('streaming') */", true],
])('a model with %s', async (_, files, header, isReported) => {
  const space = project({ ...files, 'models/marts/a.sql': `${header}\n${COUNT}` });
  expect(await space.findings(['--select', 'unbounded-state'])).toHaveLength(isReported ? 1 : 0);
});

it('follows ref() into other folders, and plans a view as a part of its reader', async () => {
  const select = "select * from {{ source('gates', 'exits') }}";
  const space = project({
    'models/staging/as_view.sql': select,
    'models/core/as_table.sql': select,
    'models/marts/a.sql': joinWith("{{ ref('as_view') }}"),
    'models/marts/b.sql': joinWith("{{ ref('as_table') }}"),
    'models/marts/loop.sql': "{{ config(materialized='view') }} select * from {{ ref('loop') }}",
    'tests/few.sql': COUNT,
  });
  expect(await space.findings(['--ignore', 'unbounded-join'])).toEqual([
    'models/marts/a.sql:1 missed-interval-join',
  ]);
});

it('runs a table that names no mode and reads no stream in batch mode', async () => {
  const space = project({
    'models/once.sql': count("{{ source('lake', 'visits') }}"),
    'models/always.sql': `{{ config(type='streaming') }} ${count("{{ source('lake', 'visits') }}")}`,
  });
  expect(await space.findings()).toEqual(['models/always.sql:1 unbounded-state']);
});

describe('dbt-confluent', () => {
  const files = {
    'dbt_project.yml': 'name: zoo\nprofile: p\nmodels: { zoo: { +materialized: streaming_table } }',
    'profiles.yml': 'p: { outputs: { dev: { type: confluent } } }',
    'seeds/cages.csv': 'id',
    'models/in/visits.sql': `{{ config(materialized='streaming_source', connector='faker',
      with={'fields.gate.expression': "#{Options.option ''north'',''south''}"}) }}
      guest BIGINT, gate STRING`,
  };

  it.each([
    [count("{{ ref('visits') }}"), ['unbounded-state']],
    [`{{ config(materialized='table') }} ${count("{{ ref('visits') }}")}`, []],
    [count("{{ ref('cages') }}"), []],
    ["select gate, count(*) as n from {{ ref('visits') }} group by gate", []],
    ["select gait from {{ ref('visits') }}", ['unknown-column']],
  ])('%s', async (model, rules) => {
    const { findings } = await new Workspace({ ...files, 'models/out/a.sql': model }).report();
    expect(findings.map(({ rule }) => rule)).toEqual(rules);
  });

  const table = (columns, config = '') =>
    `{{ config(materialized='table'${config}) }} select ${columns} from {{ ref('visits') }}`;

  it.each([
    [table('guest'), 'gate', ['unknown-column']],
    [table('*'), 'gait', ['unknown-column']],
    ['select guest from elsewhere', 'gate', ['unknown-column']],
    [table('guest'), 'guest, `$rowtime`', []],
    ['select * from elsewhere', 'gate', []],
    [table('guest, {{ more_columns() }}'), 'gate', []],
    [table('guest', ", post_hook='alter table t add gate string metadata'"), 'gate', []],
  ])('knows the columns of the model %s: %s', async (model, columns, rules) => {
    const reader = `select ${columns} from {{ ref('kept') }}`;
    const space = new Workspace({ ...files, 'models/kept.sql': model, 'models/out/a.sql': reader });
    const { findings } = await space.report();
    expect(findings).toMatchObject(rules.map((rule) => ({ rule, severity: 'warning' })));
  });

  it("takes a model's $rowtime for a time attribute", async () => {
    const reader = `select window_start, count(*) as n
      from table(tumble(table {{ ref('kept') }}, descriptor($rowtime), interval '1' hour))
      group by window_start, window_end, guest`;
    const space = new Workspace({
      ...files,
      'models/kept.sql': 'select guest from elsewhere',
      'models/a.sql': reader,
    });
    expect(await space.findings()).toEqual([]);
  });
});

it.each([
  [{}, 0],
  [{ 'models/sources.yml': SOURCES }, 1],
])('skips a project with snapshots unless it shows an adapter for Flink', async (files, findings) => {
  const space = new Workspace({
    'dbt_project.yml': 'name: zoo',
    'snapshots/s.yml': '',
    'models/a.sql': COUNT,
    ...files,
  });
  expect(await space.findings(['--select', 'unbounded-state'])).toHaveLength(findings);
});
