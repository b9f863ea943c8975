import { describe, expect, it } from 'vitest';
import { formatBytes, formatCount } from '../../src/plan/estimate/format.js';
import { describeEstimate, estimateState, summarizeEstimate } from '../../src/plan/estimate/estimate.js';
import { DDL, JOIN, Workspace } from '../cli/workspace.js';
import { listFixtures } from '../support/fixtures.js';
import { lint } from '../support/lint.js';

const DAY = 86_400;
const table = (name, columns, options = "'connector' = 'kafka'") =>
  `CREATE TABLE ${name} (${columns}) WITH (${options});`;
const TIMED = 'id BIGINT, n INT, note STRING, ts TIMESTAMP(3), WATERMARK FOR ts AS ts';
const TABLES = table('a', TIMED) + table('b', TIMED);
const RATES = { a: { rowsPerSecond: 100 }, b: { rowsPerSecond: 10 } };
const A_JOIN_B = 'SELECT a.n FROM a JOIN b ON a.id = b.id';
const BY_ID = 'SELECT id, COUNT(*) FROM a GROUP BY id';

/** The estimate of the last operator that has one. */
function estimate(query, traffic: object = RATES, ddl = TABLES) {
  const [statement] = lint(ddl + query, { rules: [] }).plan.statements;
  return [...estimateState(statement, new Map(Object.entries(traffic))).values()].at(-1);
}

// Computed from the binary row format: 12 B for the length and the header, and 8 B per field.
const KEY = 1 + 12 + 8;
const JOIN_ROW = (fields) => KEY + 4 + (12 + 8 * fields) + 5;
const COUNTER = KEY + 12 + 8;

describe('a join', () => {
  it('grows by the rate of each side times the columns that it keeps', () => {
    expect(estimate(A_JOIN_B)).toMatchObject({
      steadyBytes: 0,
      bytesPerDay: DAY * (100 * JOIN_ROW(2) + 10 * JOIN_ROW(1)),
      bound: 'about',
    });
    expect(
      estimate(A_JOIN_B.replace('a.n', 'a.n, a.note')).bytesPerDay - estimate(A_JOIN_B).bytesPerDay,
    ).toBe(DAY * 100 * (8 + 32));
  });

  it('levels off under a TTL, for each side separately', () => {
    expect(estimate(A_JOIN_B.replace('SELECT', "SELECT /*+ STATE_TTL('a' = '1h') */"))).toMatchObject({
      steadyBytes: 3600 * 100 * (JOIN_ROW(2) + 2 * 8),
      bytesPerDay: DAY * 10 * JOIN_ROW(1),
    });
  });

  it('keeps each side of an interval for as long as it can still match', () => {
    const within = (from, to, traffic) =>
      estimate(
        `${A_JOIN_B} AND b.ts BETWEEN a.ts - INTERVAL '${from}' MINUTE AND a.ts + INTERVAL '${to}' MINUTE`,
        traffic,
      ).steadyBytes;
    expect(within(1, 20, { a: RATES.a })).toBe(2 * within(5, 10, { a: RATES.a }));
    expect(within(10, 1, { b: RATES.b })).toBe(2 * within(5, 10, { b: RATES.b }));
  });

  it('gives a lower bound if one side has no rate', () => {
    expect(estimate(A_JOIN_B, { a: RATES.a })).toMatchObject({
      summary: 'grows by at least 500 MB per day',
      assumptions: expect.arrayContaining(['0 B for `b`, because its size is unknown']),
    });
  });

  it('keeps one row for each key of an aggregate below it', () => {
    const traffic = { a: { rowsPerSecond: 100, keys: 1000 } };
    expect(
      estimate(`SELECT c FROM (SELECT id, COUNT(*) c FROM a GROUP BY id) x JOIN b ON x.id = b.id`, traffic),
    ).toMatchObject({
      steadyBytes: 1000 * (KEY + 12 + 16),
      bytesPerDay: 0,
    });
  });
});

describe('an aggregate', () => {
  const keyed = { a: { rowsPerSecond: 100, keys: 1000 } };

  it('takes the worst case without `keys`, and says so', () => {
    expect(estimate(BY_ID)).toMatchObject({
      bytesPerDay: DAY * 100 * COUNTER,
      bound: 'up to',
      assumptions: expect.arrayContaining(['a new key in every row']),
    });
  });

  it('levels off at its keys, or at those of one TTL', () => {
    expect(estimate(BY_ID, keyed)).toMatchObject({
      steadyBytes: 1000 * COUNTER,
      bytesPerDay: 0,
      summary: 'levels off at about 41 kB',
    });
    expect(estimate(`SET 'table.exec.state.ttl' = '2s'; ${BY_ID}`, keyed).steadyBytes).toBe(
      200 * (COUNTER + 8),
    );
  });

  it.each([
    ['CAST(ts AS DATE)', 1],
    ['FLOOR(ts TO HOUR)', 24],
    ["DATE_FORMAT(ts, 'yyyy-MM-dd HH:mm')", 1440],
  ])('has new keys for each %s', (time, periods) => {
    const { bytesPerDay, assumptions } = estimate(`SELECT COUNT(*) FROM a GROUP BY id, ${time}`, keyed);
    expect(bytesPerDay / parseInt(assumptions.at(-1))).toBeCloseTo(1000 * periods, 0);
  });

  it('grows with the values of COUNT DISTINCT, whatever the keys', () => {
    expect(estimate('SELECT id, COUNT(DISTINCT n) FROM a GROUP BY id', keyed).bytesPerDay).toBe(
      DAY * 100 * 17,
    );
  });

  it('names the call that keeps values as it is written', () => {
    expect(
      estimate('SELECT id, COUNT(*), COUNT(DISTINCT n) FROM a GROUP BY id', keyed).assumptions,
    ).toContain('a new value for `COUNT(DISTINCT n)` in every row');
  });

  it('has a short form without assumptions, and a long form with them', () => {
    expect(summarizeEstimate(estimate(BY_ID))).toBe('grows by up to 350 MB per day');
    expect(describeEstimate(estimate(BY_ID))).toBe(
      'grows by up to 350 MB per day, assuming 100 rows per second from `a`; a new key in every row; 41 B per key',
    );
  });

  it('holds one tumbling window, or each slice of a hopping one', () => {
    const over = (call) =>
      estimate(`SELECT COUNT(*) FROM TABLE(${call}) GROUP BY id, window_start, window_end`, keyed);
    const tumbling = over("TUMBLE(TABLE a, DESCRIPTOR(ts), INTERVAL '1' HOUR)");
    expect(tumbling).toMatchObject({ bytesPerDay: 0, steadyBytes: 1000 * (COUNTER + KEY + 24) });
    expect(over("HOP(TABLE a, DESCRIPTOR(ts), INTERVAL '10' MINUTE, INTERVAL '1' HOUR)").steadyBytes).toBe(
      6 * tumbling.steadyBytes,
    );
  });

  it('gets the sum of a union', () => {
    expect(
      estimate('SELECT id, COUNT(*) FROM (SELECT id FROM a UNION ALL SELECT id FROM b) GROUP BY id')
        .bytesPerDay,
    ).toBe(DAY * 110 * COUNTER);
  });
});

describe('rates', () => {
  const generated = (options, columns = 'id BIGINT', query = BY_ID, traffic = {}) =>
    estimate(query, traffic, table('a', columns, options));
  const DATAGEN = "'connector' = 'datagen', 'rows-per-second' = '50'";

  it.each([
    DATAGEN,
    "'connector' = 'faker', 'rows-per-second' = '50'",
    "'connector' = 'nexmark', 'first-event.rate' = '40', 'next-event.rate' = '60'",
  ])('come from %s', (options) => {
    expect(generated(options).bytesPerDay).toBe(DAY * 50 * COUNTER);
  });

  it.each([
    "'connector' = 'datagen'",
    "'connector' = 'datagen', 'rows-per-second' = '${RATE}'",
    "'connector' = 'faker', 'rows-per-second' = '-1'",
    "'connector' = 'kafka', 'rows-per-second' = '5'",
  ])('do not come from %s', (options) => expect(generated(options)).toBeUndefined());

  it('in flint.yaml win, under a qualified name too', () => {
    expect(generated(DATAGEN, 'id BIGINT', BY_ID, { 'shop.a': RATES.a }).bytesPerDay).toBe(
      DAY * 100 * COUNTER,
    );
    expect(
      estimate(BY_ID.replace('FROM a', 'FROM shop.a'), { 'other.a': RATES.a }, table('shop.a', 'id BIGINT')),
    ).toBeUndefined();
  });

  it("stop at a generator's range or end", () => {
    expect(generated(`${DATAGEN}, 'fields.id.min' = '1', 'fields.id.max' = '20'`).steadyBytes).toBe(
      20 * COUNTER,
    );
    expect(generated(`${DATAGEN}, 'number-of-rows' = '300'`)).toMatchObject({
      steadyBytes: 300 * COUNTER,
      bytesPerDay: 0,
    });
  });

  it("are split among Nexmark's events", () => {
    const query = 'SELECT auction.id, COUNT(*) FROM a WHERE event_type = 1 GROUP BY auction.id';
    const { bytesPerDay, assumptions } = generated(
      "'connector' = 'nexmark', 'first-event.rate' = '1000'",
      'event_type INT, auction ROW<id BIGINT>',
      query,
    );
    expect([bytesPerDay, assumptions]).toEqual([
      DAY * 60 * COUNTER,
      expect.arrayContaining(['that 6% of the events are auction events']),
    ]);
  });

  it('give no number in batch mode, or under a TTL that is a placeholder', () => {
    expect(estimate(`SET 'execution.runtime-mode' = 'batch'; ${BY_ID}`)).toBeUndefined();
    expect(estimate(`SET 'table.exec.state.ttl' = '\${TTL}'; ${BY_ID}`)).toBeUndefined();
  });
});

describe('rowBytes', () => {
  const sized = { a: { rowsPerSecond: 1, rowBytes: 1024 } };

  it('goes to the columns of varying size, and counts only if they are kept', () => {
    expect(estimate(A_JOIN_B, sized).bytesPerDay).toBe(DAY * JOIN_ROW(2));
    expect(estimate(A_JOIN_B.replace('a.n', 'a.note'), sized).bytesPerDay).toBe(DAY * (JOIN_ROW(1) + 1000));
  });

  it('counts whole for a table with no DDL', () => {
    expect(estimate(A_JOIN_B, sized, '').bytesPerDay / DAY).toBeGreaterThan(1024);
    expect(estimate(A_JOIN_B, sized, '').bytesPerDay / DAY).toBeLessThan(1200);
  });
});

it('is a finite number that is not negative for every fixture', () => {
  let seen = 0;
  for (const { name, text } of listFixtures()) {
    for (const statement of lint(text, { rules: [] }).plan.statements) {
      const traffic = new Map(
        statement.operators.map(({ label }) => [
          label,
          { rowsPerSecond: 10, rowBytes: undefined, keys: undefined },
        ]),
      );
      for (const { steadyBytes, bytesPerDay, summary, assumptions } of estimateState(
        statement,
        traffic,
      ).values()) {
        expect(Math.min(steadyBytes, bytesPerDay), name).toBeGreaterThanOrEqual(0);
        expect([summary, ...assumptions].join(), name).not.toMatch(/NaN|undefined|Infinity/);
        seen++;
      }
    }
  }
  expect(seen).toBeGreaterThan(100);
});

describe('in the output', () => {
  const files = {
    'a.sql': DDL + JOIN,
    'flint.yaml': 'tables: { orders: { rowsPerSecond: 100 }, shipments: { rowsPerSecond: 100 } }',
  };

  it.each([
    'check',
    'check --format github',
    'check --format sarif',
    'check --format junit',
    'explain',
    'explain --format mermaid',
    'explain --format html',
  ])('of %s, with a rate and not without', async (command) => {
    const outputOf = async (given) => (await new Workspace(given).flint(command.split(' '))).stdout;
    expect(await outputOf(files)).toContain('grows by about 930 MB per day');
    expect(await outputOf({ 'a.sql': files['a.sql'] })).not.toContain('per day');
  });

  it('is one JSON shape for findings and operators, and null with no rate', async () => {
    const space = new Workspace(files);
    const [finding] = (await space.report()).findings;
    const { statements } = JSON.parse((await space.flint(['explain', '--format', 'json'])).stdout);
    expect(statements[0].operators.map((operator) => operator.estimate).filter(Boolean)).toEqual([
      finding.estimate,
    ]);
    expect(finding.estimate).toEqual({
      steadyBytes: 0,
      bytesPerDay: DAY * 100 * (JOIN_ROW(2) + JOIN_ROW(1)),
      bound: 'about',
      summary: 'grows by about 930 MB per day',
      assumptions: [
        '100 rows per second from `orders`, 100 from `shipments`',
        '25 B per key and 33 B per row of `orders`',
        '25 B per key and 25 B per row of `shipments`',
      ],
    });
    expect((await new Workspace({ 'a.sql': JOIN }).report()).findings[0].estimate).toBeNull();
  });

  it('rounds', () => {
    expect([0, 999, 1049, 4.16e10, 3e25].map(formatBytes)).toEqual([
      '1 B',
      '1 kB',
      '1 kB',
      '42 GB',
      '30000000 EB',
    ]);
    expect([0.5, 2500, 4e7, 1.5e9].map(formatCount)).toEqual(['0.5', '2,500', '40 million', '1.5 billion']);
  });
});
