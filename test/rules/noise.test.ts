import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { check } from '../../src/index.js';

it('reports a key that grows only with time as an info with no fix', () => {
  const sql = readFileSync('fixtures/unbounded-state/time-keys.sql', 'utf8');
  const { findings } = check(sql, {
    rules: { 'missing-connector-option': 'off', 'statement-terminator': 'off' },
  });
  expect(findings.map(({ severity, fix }) => [severity, fix !== null])).toEqual([
    ...Array(8).fill(['info', false]),
    ...Array(6).fill(['warning', true]),
  ]);
});

it.each([
  ['orderDate', 'info'],
  ['CAST(t AS DATE)', 'info'],
  ['birthday_card', 'warning'],
])('GROUP BY %s on a table with no DDL is at the level %s', (key, severity) => {
  expect(check(`SELECT COUNT(*) FROM sales GROUP BY ${key};`).findings).toMatchObject([{ severity }]);
});

it.each([
  ['TO_TIMESTAMP(FROM_UNIXTIME(@.epoch))', ['unbounded-join']],
  ['TO_TIMESTAMP_LTZ(@.epoch, 3)', ['unbounded-join']],
  ['TO_TIMESTAMP(@.written)', ['unbounded-join']],
  ['CAST(@.t AS TIMESTAMP(3))', []],
])('a join of tables with no DDL and bounds on %s gets %j', (time, rules) => {
  const [a, b] = ['a', 'b'].map((table) => time.replace('@', table));
  const sql = `SELECT a.id FROM a JOIN b ON a.id = b.id AND ${b} BETWEEN ${a} AND ${a} + INTERVAL '1' DAY;`;
  expect(check(sql).findings.map(({ rule }) => rule)).toEqual(rules);
});

it.each([
  ["ACC#{Number.numberBetween ''1'',''9''}-x", 0],
  ["#{Name.name}#{Number.numberBetween ''1'',''9''}", 1],
])('counts the values of the faker expression %s', (expression, findings) => {
  const ddl = `CREATE TABLE t (k STRING) WITH ('connector' = 'faker', 'fields.k.expression' = '${expression}');`;
  expect(check(`${ddl}\nSELECT k, COUNT(*) FROM t GROUP BY k;`).findings).toHaveLength(findings);
});

it.each([
  ['CALL com.example.function.Setup;', []],
  ['CALL lake.sys.compact;', ['syntax-error']],
])('%s gets %j', (sql, rules) => {
  expect(check(sql).findings.map(({ rule }) => rule)).toEqual(rules);
});

const VISITS = `CREATE TABLE visits (guest BIGINT, gate INT, paid BOOLEAN, t TIMESTAMP(3), WATERMARK FOR t AS t)
  WITH ('connector' = 'datagen');
CREATE TABLE out_ (guest BIGINT) WITH ('connector' = 'blackhole');
`;
const levelsOf = (sql, rule = 'unbounded-state') =>
  check(sql)
    .findings.filter((finding) => finding.rule === rule)
    .map(({ severity }) => severity);

it.each([
  ['MAX(paid)', []],
  ['LAG(MOD(gate, 4))', []],
  ["MAX(DATE_FORMAT(t, 'HH:mm'))", ['info']],
  ['LAG(MOD(gate, 4), 1, gate)', ['warning']],
  ['MAX(gate)', ['warning']],
  ['SUM(MOD(gate, 4))', ['warning']],
])('GROUP BY the result of %s gets %j', (call, levels) => {
  const sql = `SELECT k, COUNT(*) FROM (SELECT ${call} OVER (ORDER BY t) AS k FROM visits) GROUP BY k;`;
  expect(levelsOf(VISITS + sql)).toEqual(levels);
});

describe('state that only follows that of the operator before it', () => {
  const ranked = (order) =>
    `(SELECT * FROM (SELECT *, ROW_NUMBER() OVER (PARTITION BY guest ORDER BY t ${order}) AS n FROM visits) WHERE n = 1)`;
  const running = '(SELECT guest, gate, SUM(gate) OVER (PARTITION BY guest ORDER BY t) AS n FROM visits)';

  it.each([
    [ranked('DESC'), 'gate', 'info'],
    [ranked('ASC'), 'gate', 'warning'],
    [running, 'guest', 'info'],
    [running, 'gate', 'warning'],
  ])('%s, grouped by %s: %s', (input, key, level) => {
    expect(levelsOf(`${VISITS}SELECT ${key}, SUM(n) FROM ${input} GROUP BY ${key};`)).toEqual([
      'warning',
      level,
    ]);
  });

  it('is a warning if the first finding is suppressed', () => {
    const sql = `SELECT gate, COUNT(*) FROM\n${ranked('DESC')} -- flint-ignore unbounded-state\nGROUP BY gate;`;
    expect(levelsOf(VISITS + sql)).toEqual(['warning']);
  });
});

it.each([
  ['INSERT INTO out_ SELECT guest FROM visits;', 'info'],
  ['INSERT INTO out_ SELECT guest FROM totals;', 'warning'],
  ['INSERT INTO out_ SELECT guest FROM visits;\nSELECT guest, FROM totals;', 'warning'],
  ['', 'warning'],
])('the state of a view, followed by %j: %s', (rest, level) => {
  const view = 'CREATE VIEW totals AS SELECT guest, COUNT(*) AS n FROM visits GROUP BY guest;\n';
  expect(levelsOf(VISITS + view + rest)).toEqual([level]);
});

describe('a table that the script creates', () => {
  const create = "CREATE TABLE pets (id INT) WITH ('changelog.mode' = 'append');\n";
  const values = 'INSERT INTO pets VALUES (1), (2);\n';
  const selfJoin = 'SELECT a.id FROM pets a JOIN pets b ON a.id = b.id;';

  it.each([
    [create + values + selfJoin, 'info'],
    [create + selfJoin, 'warning'],
    [`${create + values}INSERT INTO pets SELECT id FROM shop;\n${selfJoin}`, 'warning'],
    [create + values + selfJoin.replace('pets b', 'shop b'), 'warning'],
    [create.replace('pets', 'IF NOT EXISTS pets') + values + selfJoin, 'warning'],
    [`CREATE TABLE pets (id INT) WITH ('connector' = 'kafka');\n${values}${selfJoin}`, 'warning'],
  ])('%s: %s', (sql, level) => {
    expect(levelsOf(sql, 'unbounded-join')).toEqual([level]);
  });
});

it('says why a GROUP BY over a SESSION window keeps its state', () => {
  const sql = `SELECT guest, COUNT(*) FROM TABLE(SESSION(TABLE visits, DESCRIPTOR(t), INTERVAL '1' HOUR))
    GROUP BY window_start, window_end, guest;`;
  const finding = check(VISITS + sql).findings.find(({ rule }) => rule === 'unbounded-state');
  expect(finding.help).toContain('the columns in PARTITION BY');
  expect(levelsOf(VISITS + sql, 'single-parallelism')).toEqual(['info']);
  expect(levelsOf(VISITS + sql.replace(/guest, |, guest/g, ''), 'single-parallelism')).toEqual(['warning']);
});

it.each([
  ['window_start', 'info'],
  ['gate', 'warning'],
])('the sink key of a query that groups a window by %s: %s', (key, level) => {
  const sql = `CREATE TABLE last_ (guest BIGINT PRIMARY KEY NOT ENFORCED, n BIGINT) WITH ('connector' = 'jdbc', 'url' = 'jdbc:mysql://db/a', 'table-name' = 'a');
    INSERT INTO last_ SELECT guest, COUNT(*) FROM TABLE(TUMBLE(TABLE visits, DESCRIPTOR(t), INTERVAL '1' HOUR)) GROUP BY guest, ${key};`;
  expect(levelsOf(VISITS + sql, 'sink-key-mismatch')).toEqual([level]);
});

it.each([
  ['has no DDL', '', []],
  ['has a watermark', 'CREATE TABLE o (id INT, t TIMESTAMP(3), WATERMARK FOR t AS t);', ['error']],
])('updates in a join with time bounds, where the other table %s', (_, ddl, levels) => {
  const sql = `${ddl}
    CREATE TABLE s (id INT PRIMARY KEY NOT ENFORCED, t TIMESTAMP(3), WATERMARK FOR t AS t) WITH ('connector' = 'upsert-kafka');
    SELECT o.id FROM o JOIN s ON o.id = s.id AND s.t BETWEEN o.t AND o.t + INTERVAL '2' DAY;`;
  expect(levelsOf(sql, 'changelog-mismatch')).toEqual(levels);
});
