// Interval, window, temporal and lookup joins, and queries that almost qualify as one.
import { between, joinType, plainKey } from './conditions.js';
import { clauses, type Draft, type Query } from './draft.js';
import { dulledInput, firstRows, input, named, place, timedInput } from './inputs.js';
import { selectFrom } from './regular-joins.js';
import { table, updating } from './tables.js';
import { anyWindow, type Window, windowed } from './windows.js';

const bounds = [
  "b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR",
  "a.ts BETWEEN b.ts - INTERVAL '10' MINUTE AND b.ts + INTERVAL '5' SECOND",
  "b.ts >= a.ts AND b.ts < a.ts + INTERVAL '3' DAY",
  "a.ts - INTERVAL '1' HOUR < b.ts AND a.ts > b.ts",
  'a.ts = b.ts',
  'b.ts BETWEEN a.ts AND TIMESTAMPADD(MINUTE, 30, a.ts)',
  "b.ts BETWEEN a.ts - INTERVAL '1' MONTH AND a.ts",
  "b.ts BETWEEN a.ts + INTERVAL '1' HOUR AND a.ts",
  "NOT (b.ts < a.ts OR b.ts > a.ts + INTERVAL '1' HOUR)",
  "b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR AND a.v < b.v",
];

const nearBounds = [
  'b.ts >= a.ts',
  "b.ts < a.ts + INTERVAL '1' HOUR",
  "b.ts > a.ts AND b.ts > a.ts - INTERVAL '1' HOUR",
  "(b.ts >= a.ts OR b.ts <= a.ts + INTERVAL '1' HOUR)",
  "(b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR OR b.v = 0)",
  "b.ts BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR AND b.ts < a.ts + INTERVAL '2' HOUR",
  "b.ts BETWEEN a.ts AND a.ts + a.v * INTERVAL '1' MINUTE",
  'TIMESTAMPDIFF(SECOND, CAST(a.ts AS TIMESTAMP(3)), CAST(b.ts AS TIMESTAMP(3))) BETWEEN 0 AND 60',
  "a.ts = b.ts + INTERVAL '1' HOUR",
  "b.ts NOT BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR",
  "CAST(b.ts AS TIMESTAMP(3)) BETWEEN a.ts AND a.ts + INTERVAL '1' HOUR",
  'CAST(a.ts AS DATE) = CAST(b.ts AS DATE)',
];

export function intervalJoin(draft: Draft): Query {
  const { random } = draft;
  const proctime = random.chance(18);
  const side = (): string =>
    random.weighted<() => { sql: string }>([
      [16, () => timedInput(draft, proctime ? { proctime, rowtime: random.chance(15) } : {})],
      [proctime ? 0 : 1, () => table(draft, { rowtime: false })],
      [proctime ? 0 : 2, () => dulledInput(draft)],
    ])().sql;
  const time = (left: string, right: string): string =>
    between(random.pick(random.chance(70) ? bounds : nearBounds), left, right).replaceAll(
      '.ts',
      proctime ? '.pt' : '.ts',
    );
  const [left, right] = [side(), side()];
  const key = random.chance(85) ? plainKey(draft) : 'a.v <> b.v';
  if (random.chance(18)) {
    const third = (): string =>
      `${joinType(draft)} ${side()} c ON b.k = c.k AND ${time(random.pick(['a', 'b']), 'c')}`;
    const first = `FROM ${left} a JOIN ${right} b ON ${key}${random.maybe(65, ` AND ${time('a', 'b')}`)}`;
    return selectFrom(draft, ['a', 'b', 'c'], clauses(first, third()), 10);
  }
  const from = random.weighted([
    [6, `FROM ${left} a\n${joinType(draft)} ${right} b ON ${key} AND ${time('a', 'b')}`],
    [2, `FROM ${left} a\n${joinType(draft)} ${right} b ON ${key}\nWHERE ${time('a', 'b')}`],
    [2, `FROM ${left} a, ${right} b\nWHERE ${key} AND ${time('a', 'b')}`],
  ]);
  return selectFrom(draft, ['a', 'b'], from, 10);
}

function windowedSide(draft: Draft, window: Window): string {
  const from = windowed(named(draft, timedInput(draft)).sql, window);
  const measures = 'k, MAX(id) AS id, MAX(name) AS name, SUM(v) AS v';
  const query = draft.random.weighted([
    [5, `SELECT * FROM ${from}`],
    [1, `SELECT window_start, window_end, id, k, name, v FROM ${from} WHERE v > 0`],
    [3, `SELECT window_start, window_end, ${measures} FROM ${from} GROUP BY window_start, window_end, k`],
  ]);
  // A view or subquery cannot be declared ahead of a common table expression that it reads.
  return /\bcte\d/.test(query) ? `(${query})` : place(draft, query);
}

export function windowJoin(draft: Draft): Query {
  const { random } = draft;
  const window = anyWindow(draft);
  const [left, right] = [
    windowedSide(draft, window),
    windowedSide(draft, random.chance(12) ? anyWindow(draft) : window),
  ];
  const windows = random.weighted([
    [12, 'a.window_start = b.window_start AND a.window_end = b.window_end'],
    [2, 'b.window_end = a.window_end AND b.window_start = a.window_start'],
    [1, 'a.window_start = b.window_start'],
    [1, 'a.window_end = b.window_end'],
    [1, 'a.window_start = b.window_end'],
    [1, 'a.window_start = b.window_start AND a.window_end >= b.window_end'],
  ]);
  const condition = `${random.maybe(80, 'a.k = b.k AND ')}${windows}${random.maybe(15, ' AND a.v > b.v')}`;
  if (random.chance(15)) {
    const exists = `${random.maybe(50, 'NOT ')}EXISTS (SELECT * FROM ${right} b WHERE ${condition})`;
    return { sql: `SELECT a.id, a.k\nFROM ${left} a\nWHERE ${exists}`, types: ['BIGINT', 'INT'] };
  }
  return selectFrom(draft, ['a', 'b'], `FROM ${left} a\n${joinType(draft)} ${right} b ON ${condition}`, 10);
}

export function versionedTable(draft: Draft, key: string): string {
  if (draft.random.chance(70))
    return table(draft, { connector: draft.random.pick(updating), key, rowtime: true }).sql;
  const name = draft.newName('view');
  const events = table(draft, { connector: 'kafka', rowtime: true, proctime: false });
  draft.statements.push(`CREATE VIEW ${name} AS ${firstRows(events, key, 'ts DESC')}`);
  return name;
}

function thenRegularJoin(draft: Draft, from: string): Query {
  if (!draft.random.chance(20))
    return selectFrom(draft, ['a', 'b'], clauses(from, draft.random.maybe(20, 'WHERE b.v > 0')), 0);
  const third = `${joinType(draft)} ${input(draft, {}, 15).sql} c ON ${between(plainKey(draft), draft.random.pick(['a', 'b']), 'c')}`;
  return selectFrom(draft, ['a', 'b', 'c'], clauses(from, third), 0);
}

export function temporalJoin(draft: Draft): Query {
  const { random } = draft;
  const left = timedInput(draft, { updating: random.chance(15) });
  const key = random.pick(['k', 'id', 'k, id']);
  const equalities = key.split(', ').map((column) => `a.${column} = b.${column}`);
  const condition = [...equalities, random.maybe(25, random.pick(['a.v < b.v', 'a.name = b.name']))]
    .filter(Boolean)
    .join(' AND ');
  const join = `${random.pick(['JOIN', 'LEFT JOIN'])} ${versionedTable(draft, key)} FOR SYSTEM_TIME AS OF a.ts AS b ON ${condition}`;
  return thenRegularJoin(draft, `FROM ${left.sql} a\n${join}`);
}

export function lookupJoin(draft: Draft): Query {
  const { random } = draft;
  const left = timedInput(draft, { proctime: true, rowtime: random.chance(30), updating: random.chance(25) });
  const aliases = random.chance(20) ? ['b', 'c'] : ['b'];
  const joins = aliases.map((alias) => {
    const right = table(draft, { connector: 'jdbc', rowtime: false, proctime: false });
    const condition = random.pick([
      'a.k = b.k',
      'a.id = b.id',
      'b.k = a.k AND b.v > 0',
      'a.k + 1 = b.k',
      "a.k = b.k AND b.name = 'x'",
      'a.k = b.k AND a.v < b.v',
    ]);
    const asOf = random.maybe(alias === aliases.at(-1) ? 82 : 100, ' FOR SYSTEM_TIME AS OF a.pt');
    return `${random.pick(['JOIN', 'LEFT JOIN'])} ${right.sql}${asOf} AS ${alias} ON ${between(condition, 'a', alias)}`;
  });
  const from = clauses(`FROM ${left.sql} a`, ...joins);
  return aliases.length > 1 ? selectFrom(draft, ['a', ...aliases], from, 0) : thenRegularJoin(draft, from);
}
