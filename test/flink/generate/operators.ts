// Generates all stateful operators other than joins.
import { clauses, type Draft, type Query } from './draft.js';
import { input, named, timedInput } from './inputs.js';
import { finish, setOptions, ttlHint } from './job.js';
import { table } from './tables.js';
import { anyWindow, windowed } from './windows.js';

function measure({ random }: Draft): string {
  return random.pick([
    'COUNT(*)',
    'SUM(v)',
    'MAX(v)',
    'MIN(v)',
    'AVG(v)',
    'COUNT(DISTINCT id)',
    'COUNT(*) FILTER (WHERE v > 0)',
  ]);
}

function anyInput(draft: Draft): string {
  return input(draft, {}, 30).sql;
}

/** An append-only input, and its time attribute. */
function timed(draft: Draft): { from: string; time: string } {
  const proctime = draft.random.chance(25);
  const relation = timedInput(draft, proctime ? { proctime, rowtime: false } : {});
  return { from: named(draft, relation).sql, time: proctime ? 'pt' : 'ts' };
}

export function groupAggregate(draft: Draft): Query {
  const { random } = draft;
  const from = `FROM ${anyInput(draft)} a${random.maybe(25, ` WHERE ${random.pick(['v > 0', 'v > 0', 'k = 1'])}`)}`;
  const select = `SELECT ${ttlHint(draft, ['a'])}`;
  const value = measure(draft);
  const grouping = random.pick([
    'k',
    'k',
    'k',
    'k, name',
    'k, id',
    'k, CAST(ts AS DATE)',
    'ROLLUP (k, name)',
    'GROUPING SETS ((k), (k, name))',
  ]);
  return random.weighted([
    [
      8,
      {
        sql: clauses(
          `${select}k, ${value} AS n`,
          from,
          `GROUP BY ${grouping}`,
          random.maybe(20, 'HAVING COUNT(*) > 1'),
        ),
        types: ['INT', 'BIGINT'],
      },
    ],
    [1, { sql: `${select}id, ${value} AS n\n${from}\nGROUP BY id`, types: ['BIGINT', 'BIGINT'] }],
    [2, { sql: `${select}${value} AS n\n${from}`, types: ['BIGINT'] }],
    [2, { sql: `SELECT DISTINCT k, name\n${from}`, types: ['INT', 'STRING'] }],
    [1, { sql: `${select}k, name\n${from}\nGROUP BY k, name`, types: ['INT', 'STRING'] }],
    [
      1,
      {
        sql: `SELECT n, COUNT(*) AS m\nFROM (${select}k, ${value} AS n ${from} GROUP BY k)\nGROUP BY n`,
        types: ['BIGINT', 'BIGINT'],
      },
    ],
  ]);
}

export function windowAggregate(draft: Draft): Query {
  const { random } = draft;
  const { from, time } = timed(draft);
  const keyed = random.chance(70);
  const session = { name: 'SESSION', sizes: "INTERVAL '5' MINUTE" };
  const window = random.chance(12)
    ? windowed(`${from}${keyed ? ' PARTITION BY k' : ''}`, session, time)
    : windowed(from, anyWindow(draft), time);
  const bounds = random.weighted([
    [8, 'window_start, window_end'],
    [2, 'window_start, window_end, window_time'],
    [1, 'window_start'],
    [1, 'window_end'],
  ]);
  const sql = clauses(
    `SELECT ${keyed ? 'k' : '0 AS k'}, ${bounds.split(', ')[0]}, ${measure(draft)} AS n`,
    `FROM ${window}`,
    random.maybe(15, 'WHERE v > 0'),
    `GROUP BY ${bounds}${keyed ? ', k' : ''}`,
  );
  return { sql, types: ['INT', 'TIMESTAMP(3)', 'BIGINT'] };
}

function groupWindow(draft: Draft): Query {
  const { random } = draft;
  const { from, time } = random.chance(20)
    ? { from: table(draft, { updating: true, rowtime: true }).sql, time: 'ts' }
    : timed(draft);
  const [name, sizes] = random.pick([
    ['TUMBLE', "INTERVAL '1' MINUTE"],
    ['HOP', "INTERVAL '1' MINUTE, INTERVAL '5' MINUTE"],
    ['SESSION', "INTERVAL '5' MINUTE"],
  ]);
  const keyed = random.chance(70);
  const select = `SELECT ${keyed ? 'k' : '0 AS k'}, ${name}_START(${time}, ${sizes}) AS opened, ${measure(draft)} AS n`;
  return {
    sql: `${select}\nFROM ${from}\nGROUP BY ${name}(${time}, ${sizes})${keyed ? ', k' : ''}`,
    types: ['INT', 'TIMESTAMP(3)', 'BIGINT'],
  };
}

function numbered(draft: Draft, from: string, partition: string, order: string, limit: string): Query {
  const over = `ROW_NUMBER() OVER (${partition && `PARTITION BY ${partition} `}ORDER BY ${order})`;
  const qualify = draft.random.chance(12) && draft.since('2.1');
  if (qualify)
    return {
      sql: `SELECT k, id, v\nFROM ${from}\nQUALIFY ${over} ${limit}`,
      types: ['INT', 'BIGINT', 'INT'],
    };
  const second = draft.random.chance(35) ? 'rn' : 'id';
  const filter = `rn ${limit}${draft.random.maybe(12, ' AND v > 0')}`;
  return {
    sql: `SELECT k, ${second}, v\nFROM (SELECT *, ${over} AS rn FROM ${from})\nWHERE ${filter}`,
    types: ['INT', 'BIGINT', 'INT'],
  };
}

export function deduplicate(draft: Draft): Query {
  const { random } = draft;
  const { from, time } = random.chance(75) ? timed(draft) : { from: anyInput(draft), time: 'ts' };
  const order = `${time}${random.pick(['', ' ASC', ' DESC', ' DESC'])}${random.maybe(7, ', v')}`;
  return numbered(
    draft,
    from,
    random.pick(['k', 'k', 'k, id', 'id', '']),
    order,
    random.pick(['= 1', '= 1', '= 1', '<= 1', '< 2', '<= 2']),
  );
}

export function topN(draft: Draft): Query {
  const { random } = draft;
  const counts = (): string =>
    `(SELECT k, id, CAST(COUNT(*) AS INT) AS v FROM ${anyInput(draft)} GROUP BY k, id)`;
  const from = random.chance(25) ? counts() : anyInput(draft);
  return numbered(
    draft,
    from,
    random.maybe(75, 'k'),
    random.pick(['v DESC', 'v', 'v DESC, id']),
    random.pick(['<= 3', '< 10', '= 1', '= 2', 'BETWEEN 1 AND 5']),
  );
}

function windowRank(draft: Draft): Query {
  const { random } = draft;
  const rows = windowed(named(draft, timedInput(draft)).sql, anyWindow(draft));
  const sums = `(SELECT window_start, window_end, k, id, SUM(v) AS v FROM ${rows} GROUP BY window_start, window_end, k, id)`;
  const partition = `${random.chance(85) ? 'window_start, window_end' : 'window_end'}${random.maybe(60, ', k')}`;
  if (random.chance(35))
    return numbered(draft, rows, partition, random.pick(['ts', 'ts DESC']), random.pick(['= 1', '<= 1']));
  return numbered(draft, random.pick([rows, sums]), partition, 'v DESC', random.pick(['<= 3', '= 1']));
}

export function overAggregate(draft: Draft): Query {
  const { random } = draft;
  const { from, time } = timed(draft);
  const partition = random.maybe(75, 'PARTITION BY k ');
  const frame = random.pick([
    '',
    ' ROWS BETWEEN 5 PRECEDING AND CURRENT ROW',
    " RANGE BETWEEN INTERVAL '1' HOUR PRECEDING AND CURRENT ROW",
    ' ROWS UNBOUNDED PRECEDING',
  ]);
  const window = `(${partition}ORDER BY ${time}${frame})`;
  const sql = random.weighted([
    [4, `SELECT k, id, SUM(v) OVER ${window} AS n\nFROM ${from}`],
    [2, `SELECT k, COUNT(*) OVER w AS m, MAX(v) OVER w AS n\nFROM ${from}\nWINDOW w AS ${window}`],
    [
      2,
      `SELECT k, id, ${random.pick(['LAG(v)', 'ROW_NUMBER()'])} OVER (${partition}ORDER BY ${time}) AS n\nFROM ${from}`,
    ],
  ]);
  return { sql, types: ['INT', 'BIGINT', 'BIGINT'] };
}

export function matchRecognize(draft: Draft, { from, time } = timed(draft)): Query {
  const { random } = draft;
  const sql = clauses(
    `SELECT first_id, last_v FROM ${from} MATCH_RECOGNIZE (`,
    `  ${random.maybe(75, 'PARTITION BY k ')}ORDER BY ${time}`,
    '  MEASURES A.id AS first_id, C.v AS last_v',
    random.maybe(50, '  ONE ROW PER MATCH AFTER MATCH SKIP PAST LAST ROW'),
    `  PATTERN (${random.pick(['A B C', 'A B+ C', 'A B*? C', 'A B{2} C'])})${random.maybe(50, " WITHIN INTERVAL '1' HOUR")}`,
    '  DEFINE B AS B.v > A.v, C AS C.v < A.v)',
  );
  return { sql, types: ['BIGINT', 'INT'] };
}

function sortOrLimit(draft: Draft): Query {
  const { random } = draft;
  const select = (from: string, ending: string): Query => ({
    sql: `SELECT k, id FROM ${from} ${ending}`,
    types: ['INT', 'BIGINT'],
  });
  if (random.chance(75))
    return select(
      anyInput(draft),
      random.pick([
        'LIMIT 10',
        'ORDER BY v DESC LIMIT 5',
        'ORDER BY id FETCH FIRST 3 ROWS ONLY',
        'ORDER BY ts LIMIT 1',
      ]),
    );
  const { from, time } = timed(draft);
  return select(from, `ORDER BY ${time}${random.maybe(40, ', v')}`);
}

/**
 * Puts few operators between an updating source and the sink, to test ChangelogNormalize and the sink materializer.
 */
export function passThrough(draft: Draft): Query {
  const { random } = draft;
  const from = (): string => table(draft, { updating: random.chance(85) }).sql;
  const [items, ...types] = random.pick([
    ['id, k, v', 'BIGINT', 'INT', 'INT'],
    ['k, id, name', 'INT', 'BIGINT', 'STRING'],
    ['id + 1 AS id, k', 'BIGINT', 'INT'],
    ['CAST(k AS BIGINT) AS k, v', 'BIGINT', 'INT'],
    ['CAST(id AS STRING) AS id, v', 'STRING', 'INT'],
  ]);
  const select = (): string =>
    `SELECT ${items} FROM ${from()}${random.maybe(35, ` WHERE ${random.pick(['v > 0', 'id > 0', 'k > 0'])}`)}`;
  return {
    sql: clauses(select(), random.chance(15) && `${random.pick(['UNION ALL', 'UNION'])} ${select()}`),
    types,
  };
}

export function operatorCase(draft: Draft): void {
  const query = draft.random.weighted<(draft: Draft) => Query>([
    [20, groupAggregate],
    [11, windowAggregate],
    [5, groupWindow],
    [13, deduplicate],
    [10, topN],
    [7, windowRank],
    [7, overAggregate],
    [4, matchRecognize],
    [6, sortOrLimit],
    [17, passThrough],
  ])(draft);
  setOptions(draft);
  if (draft.random.chance(5)) draft.set('table.exec.source.cdc-events-duplicate', 'true');
  finish(draft, query, 50);
}
