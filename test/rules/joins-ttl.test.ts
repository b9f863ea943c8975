import { describe, expect, it } from 'vitest';
import { fix, lint } from '../support/lint.js';

const rules = ['unbounded-join'];
const DDL = `CREATE TABLE a (id INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'kafka');
CREATE TABLE b (id INT, ts TIMESTAMP(3)) WITH ('connector' = 'kafka');
CREATE TABLE file (id INT) WITH ('connector' = 'filesystem');
`;
const JOIN = 'SELECT a.id FROM a JOIN b ON a.id = b.id';
const SEMI = 'SELECT id FROM a WHERE id IN (SELECT id FROM b)';

const findingOf = (sql, options = {}) => lint(sql, { rules, schemas: [DDL], ...options }).findings[0]!;
const fixed = (sql, options = {}) => fix(sql, { rules, schemas: [DDL], ...options }).text;
/** A file of one statement gets no SET. */
const fixedInScript = (sql, options = {}) => fixed(`${sql}\nSHOW TABLES;`, options);

describe('the finding', () => {
  it('names the side that lacks a TTL', () => {
    const { message, label, help } = findingOf(JOIN.replace('SELECT', "SELECT /*+ STATE_TTL('a' = '1d') */"));
    expect(message).toBe('join keeps every row of `b` forever');
    expect(label).toBe('the state TTL applies only to `a`');
    expect(help).toContain("STATE_TTL('b' = '24h')");
  });

  it('says why it is not an interval join, and points into the other file', () => {
    const { notes, help, related } = findingOf(`${JOIN} AND b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' DAY`);
    expect(notes).toEqual(['not an interval join: `b.ts` has no watermark']);
    expect(help).toContain('in `b` (schema.sql:2), such as WATERMARK FOR ts AS ts - INTERVAL');
    expect(related.map(({ at }) => at.source.path)).toEqual(['job.sql', 'schema.sql']);
  });

  it('says what it assumes', () => {
    expect(findingOf(JOIN).notes).toEqual([]);
    expect(findingOf('SELECT 1 FROM a JOIN x ON a.id = x.id').notes).toContain(
      '`x` has no DDL and is assumed to be a stream',
    );
    const odd = "CREATE TABLE x (id INT) WITH ('connector' = 'ours'); SELECT 1 FROM a JOIN x ON a.id = x.id";
    expect(findingOf(odd).notes[0]).toContain('no known connector');
  });
});

describe('the fix', () => {
  it('is applied by --fix only with --state-ttl', () => {
    expect(fixed(JOIN, { unsafe: false })).toBe(JOIN);
    expect(fixed(JOIN, { unsafe: false, stateTtl: '36h' })).toContain("STATE_TTL('a' = '36h', 'b' = '36h')");
  });

  it("uses Confluent's key on Confluent", () => {
    const head = "SET 'client.statement-name' = 'paid';\n";
    expect(fixed(`${head}${SEMI};`)).toBe(`${head}SET 'sql.state-ttl' = '24h';\n${SEMI};`);
  });

  it("restores a schema file's value, and keeps its placeholder", () => {
    const schemas = [`${DDL}SET 'table.exec.state.ttl' = '\${TTL}';`];
    expect(fixed(`${SEMI};\nSELECT 1;`, { schemas, vars: { TTL: '0' } })).toMatch(
      /;\nSET 'table.exec.state.ttl' = '\$\{TTL\}';\nSELECT 1;$/,
    );
  });

  it('keeps a variable in a table name', () => {
    expect(fixed('SELECT 1 FROM a JOIN ${OTHER} ON 1 = 1', { vars: { OTHER: 'b' } })).toContain(
      "'${OTHER}' = '24h'",
    );
  });

  it('hints a dbt model, but adds no statement to it', () => {
    expect(fixed("SELECT 1 FROM {{ ref('x') }} l JOIN {{ ref('y') }} r ON l.id = r.id")).toContain(
      "('l' = '24h', 'r' = '24h')",
    );
    const model = "SELECT id FROM {{ ref('x') }} WHERE id IN (SELECT id FROM {{ ref('y') }})";
    expect(findingOf(model)).toMatchObject({
      fix: undefined,
      help: expect.stringContaining('table.exec.state.ttl'),
    });
  });

  it('asks for an alias where dbt decides the name of a table', () => {
    const model =
      "select a.id from {{ ref('a') }} a join {{ this }} on 1=a.id join {{ var('t') }} v on v.id=a.id";
    const [first, second] = lint(model, { rules }).findings;
    expect(first).toMatchObject({
      fix: undefined,
      help: expect.stringContaining('add an alias to `{{ this }}`'),
    });
    expect(first.notes.at(-1)).toContain('cannot tell what dbt writes for `{{ this }}`');
    expect(second.notes.at(-1)).toContain('a dbt model is a single query');
    const single = "select a.id from {{ ref('a') }} a join {{ this }} on a.id = 1";
    expect(fixed(single)).toBe(single);
    expect(fixed(single.replace('this }}', 'this }} t'))).toContain("('a' = '24h', 't' = '24h')");
  });

  it('uses a SET for an input that Flink takes no hint for', () => {
    const sql =
      "SELECT 1 FROM TABLE(TUMBLE(TABLE a, DESCRIPTOR(ts), INTERVAL '1' HOUR)) w JOIN b ON w.id = b.id;";
    expect(fixedInScript(sql)).toMatch(/^SET /);
  });

  it('uses a SET where Flink may aggregate before it joins, and so drop the hint', () => {
    expect(fixedInScript('SELECT a.id, COUNT(*) FROM a, b GROUP BY a.id;')).toMatch(/^SET /);
    expect(fixed('SELECT a.id, COUNT(*) FROM a, b WHERE a.id = b.id GROUP BY a.id;')).toMatch(
      /^SELECT \/\*\+/,
    );
  });

  it.each([
    ['before hints exist', 'SELECT 1 FROM a JOIN file f ON a.id = f.id', { flinkVersion: '1.18' }],
    ['in a table that the user calls static', SEMI, { boundedTables: ['b'] }],
    [
      'in another INSERT of the set',
      `EXECUTE STATEMENT SET BEGIN INSERT INTO x ${SEMI}; INSERT INTO y SELECT id FROM file INTERSECT SELECT id FROM file; END;`,
      {},
    ],
  ])('is withheld where a SET would reach bounded rows %s', (_, sql, options) => {
    expect(findingOf(sql, options)).toMatchObject({
      fix: undefined,
      notes: [expect.stringMatching(/^no automatic fix: .* read only once$/)],
    });
  });

  it('excludes an aggregation of a bounded input', () => {
    const sql = `SELECT 1 FROM a JOIN b ON a.id = b.id JOIN (SELECT id FROM file GROUP BY id) f ON f.id = a.id;`;
    expect(fixedInScript(sql)).toMatch(
      /^SET .*\nSELECT \/\*\+ STATE_TTL\('f' = '0'\).*SELECT \/\*\+ STATE_TTL\('file' = '0'\)/,
    );
  });
});

describe('a SET', () => {
  it('does not go into a file of one statement', () => {
    expect(findingOf(`${SEMI};`)).toMatchObject({
      fix: undefined,
      notes: [expect.stringContaining('may be run as a single statement')],
    });
  });

  it('is undone only where a job may follow', () => {
    expect(fixedInScript(`${SEMI};`)).not.toContain('RESET');
    expect(fixed(`${SEMI};\nSELECT 1;`)).toContain('RESET');
    const init = `${DDL}${SEMI};`;
    expect(fix(init, { rules, schemas: [init], path: 'schema.sql' }).text).toContain('RESET');
  });

  it('stands on a line of its own, as its RESET does', () => {
    const lines = fixed(`SHOW TABLES; ${SEMI}; SELECT 1;`).split('\n');
    expect(lines).toContain("SET 'table.exec.state.ttl' = '24h';");
    expect(lines).toContain("RESET 'table.exec.state.ttl';");
  });

  it('does not reach another INSERT that has no need of it', () => {
    const other = 'SELECT COUNT(*) OVER (ORDER BY ts ROWS 2 PRECEDING) FROM a';
    const sql = `USE x; EXECUTE STATEMENT SET BEGIN INSERT INTO x ${SEMI}; INSERT INTO y ${other}; END;`;
    expect(findingOf(sql.replace('USE x', 'SHOW TABLES'))).toMatchObject({
      fix: undefined,
      notes: [expect.stringContaining('of another INSERT')],
    });
  });
});

describe('keyed tables', () => {
  const table = (name) =>
    `CREATE TABLE ${name} (id INT, other INT, PRIMARY KEY (id) NOT ENFORCED) WITH ('connector' = 'mysql-cdc');\n`;
  const options = { schemas: [DDL + table('d') + table('e')] };
  const enriched = 'SELECT d.other FROM a JOIN d ON d.id = a.id';

  it('are joined by a temporal or lookup join, or else kept', () => {
    const { help, fix } = findingOf(enriched, options);
    expect(help).toMatch(/^use a temporal or lookup join .*\('a' = '24h', 'd' = '0'\)/);
    expect(fix?.changesTtlOf?.map((each) => each.inputDescription)).toEqual(['`a`']);
  });

  it('are an info once the stream has its TTL', () => {
    const sql = enriched.replace('SELECT', "SELECT /*+ STATE_TTL('a' = '1d') */");
    expect(findingOf(sql, options)).toMatchObject({ severity: 'info', fix: undefined });
  });

  it('do not expire by --state-ttl alone', () => {
    const sql = 'SELECT d.other FROM e JOIN d ON d.id = e.other';
    expect(fixed(sql, { ...options, unsafe: false, stateTtl: '36h' })).toBe(sql);
    expect(fixed(sql, { ...options, stateTtl: '36h' })).toContain("('e' = '36h', 'd' = '0')");
  });
});

describe('time bounds', () => {
  const within = (interval) => `${JOIN} AND b.ts BETWEEN a.ts AND a.ts + INTERVAL ${interval}`;

  it('lengthen the default TTL', () => {
    expect(fixed(within("'7' DAY"))).toContain("('a' = '8d', 'b' = '8d')");
  });

  it('withhold a named TTL that is too short', () => {
    expect(findingOf(within("'7' DAY"), { stateTtl: '36h' })).toMatchObject({
      fix: undefined,
      help: expect.stringContaining("'a' = '8d'"),
      notes: [
        expect.stringContaining('not an interval join'),
        expect.stringContaining('up to 7 d apart, so it needs a TTL such as 8d, not 36h'),
      ],
    });
    expect(fixed(within("'7' DAY"), { stateTtl: '10d' })).toContain("'a' = '10d'");
  });

  it('withhold any TTL where they are not constant', () => {
    expect(findingOf(`${JOIN} AND b.ts < TIMESTAMPADD(DAY, a.id, a.ts)`).fix).toBeUndefined();
  });
});

it('ignores a hint where Flink moves the aggregation below the join', () => {
  const { related } = findingOf(
    "SELECT /*+ STATE_TTL('a' = '1d', 'b' = '1d') */ a.id, COUNT(*) FROM a, b GROUP BY a.id",
  );
  expect(related[0]?.text).toContain('moves the aggregation below the join');
});

it('writes no hint that would also name an input of a subquery', () => {
  const sql = `${JOIN} WHERE a.id > (SELECT MAX(id) FROM a)`;
  expect(fixed(sql)).toBe(sql);
});

it.each([
  'SELECT zone, COUNT(*) FROM drivers GROUP BY zone',
  'SELECT d.id FROM rides r JOIN drivers d ON d.zone = r.zone',
])('leaves the state of a keyed table to --unsafe-fixes: %s', (query) => {
  const sql = `CREATE TABLE rides (zone STRING) WITH ('connector' = 'kafka');
CREATE TABLE drivers (id INT, zone STRING, PRIMARY KEY (id) NOT ENFORCED) WITH ('connector' = 'mysql-cdc');
${query};`;
  expect(fix(sql, { stateTtl: '36h', unsafe: false }).text).toBe(sql);
  expect(fix(sql, { stateTtl: '36h' }).text).toContain('STATE_TTL');
});

it('quotes a SET that follows a comment, as the SQL client requires', () => {
  const query = 'SELECT id FROM a WHERE id IN (SELECT id FROM b);';
  expect(fix(`SET pipeline.name = a;\n-- Part two\n\n${query}`).text).toContain(
    "SET 'table.exec.state.ttl' = '24h';",
  );
  expect(fix(`SET pipeline.name = a;\n${query}`).text).toContain('SET table.exec.state.ttl = 24h;');
});
