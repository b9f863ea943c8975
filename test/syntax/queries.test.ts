import { describe, expect, test } from 'vitest';
import { textOf } from '../../src/source/span.js';
import { walk } from '../../src/syntax/walk.js';
import { expression, outline, statement } from './helpers.js';

const query = (sql) => statement(sql).query;
const from = (sql) => query(`SELECT * FROM ${sql}`).from;
const texts = (nodes) => nodes.map(textOf);

describe('expressions', () => {
  test.each([
    ['a OR b AND c AND d OR NOT e = f', '[OR a [AND b c d] [NOT [= e f]]]'],
    ['(a OR b) OR c', '[OR [parenthesized [OR a b]] c]'],
    ['a - b - c * -d || e', '[- [- a b] [|| [* c [- d]] e]]'],
    ['a NOT BETWEEN b - 1 AND c + 1 AND d', '[AND [not BETWEEN a [- b 1] [+ c 1]] d]'],
    ['a BETWEEN SYMMETRIC 2 AND 1', '[BETWEEN SYMMETRIC a 2 1]'],
    ['NOT a = b IS NOT NULL', '[NOT [not IS NULL [= a b]]]'],
    ['a IS NOT DISTINCT FROM b + 1', '[not IS DISTINCT FROM a [+ b 1]]'],
    ["a NOT LIKE b || '%' ESCAPE '!' OR c", "[OR [not LIKE a [|| b '%'] '!'] c]"],
    ['a != b', '[<> a b]'],
    ['x = a + 1 NOT IN (1, 2)', '[= x [not in-list [+ a 1] 1 2]]'],
    ['(a, b) IN ((SELECT 1, 2))', '[in-subquery [ROW a b] [parenthesized-query SELECT 1, 2]]'],
    ['a IN ((SELECT 1), 2)', '[in-list a [scalar-subquery SELECT 1] 2]'],
    ['NOT EXISTS (SELECT 1)', '[NOT [exists SELECT 1]]'],
    ['t.a[1].b', '[field [ITEM t.a 1] b]'],
    ["MAP['a', ARRAY[1]]", "[MAP 'a' [ARRAY 1]]"],
    ['CASE a WHEN 1, 2 THEN b ELSE c END', '[case a [case-branch 1 2 b] c]'],
    ['TIMESTAMPDIFF(DAY, a, b)', '[TIMESTAMPDIFF :DAY a b]'],
    ['timestampadd(sql_tsi_week, 1, a)', '[TIMESTAMPADD :WEEK 1 a]'],
    ["FLOOR(a + INTERVAL '8' HOUR TO DAY)", "[FLOOR [+ a INTERVAL '8' HOUR] :DAY]"],
    ['FLOOR(a TO hour)', '[FLOOR a :HOUR]'],
    ["TRIM(BOTH 'x' FROM a)", "[TRIM :BOTH 'x' a]"],
    ["JSON_OBJECT(KEY 'a' VALUE b)", "[JSON_OBJECT 'a' b]"],
    ['COUNT(*)', '[COUNT]'],
    ['ARRAY_AGG(a ORDER BY b, c DESC)', '[ARRAY_AGG a]'],
    ['current_timestamp', '[CURRENT_TIMESTAMP]'],
    ['INTERVAL n DAY', '[* n DAY]'],
  ])('%s', (sql, expected) => {
    expect(outline(expression(sql))).toBe(expected);
  });

  test.each([
    ["'it''s'\n' so'", { type: 'string', value: "it's so" }],
    ["E'a\\tb\\'\\x41'", { type: 'string', value: "a\tb'A" }],
    ['1.5e3', { type: 'number', value: '1.5e3' }],
    ['true', { type: 'boolean', value: 'TRUE' }],
    ['unknown', { type: 'null' }],
    ["DATE '2024-01-01'", { type: 'date', value: '2024-01-01' }],
    ["INTERVAL -'5' minutes", { kind: 'interval', value: '-5', unit: 'MINUTE' }],
    ["INTERVAL '1 2' DAY(3) TO HOUR", { value: '1 2', unit: 'DAY', toUnit: 'HOUR' }],
    ['`a``b`.c', { parts: [{ text: 'a`b', quoted: true }, { text: 'c' }] }],
    ['a >= ANY (SELECT 1)', { kind: 'quantified', operator: '>=', quantifier: 'SOME' }],
    ['TRY_CAST(a AS INTEGER)', { kind: 'cast', lenient: true, type: { name: 'INT' } }],
    ['?', { kind: 'placeholder' }],
  ])('%s', (sql, expected) => {
    expect(expression(sql)).toMatchObject(expected);
  });

  test('a call records its clauses', () => {
    const call = expression(
      'db.f(DISTINCT a) FILTER (WHERE b) OVER (w PARTITION BY c ORDER BY d DESC ROWS 2 PRECEDING)',
    );
    expect(call).toMatchObject({ function: 'F', distinct: true, filter: { kind: 'column' } });
    expect(call.over).toMatchObject({
      base: { text: 'w' },
      orderBy: [{ descending: true }],
      frame: { unit: 'ROWS', preceding: { value: '2' } },
    });
    expect(expression('SUM(a) OVER (RANGE UNBOUNDED PRECEDING)').over.frame.preceding).toBe('unbounded');
  });

  test('NOT IN records the span of its keywords', () => {
    const node = expression('a not in (SELECT 1)');
    expect(texts([node, node.keywords, node.query])).toEqual(['a not in (SELECT 1)', 'not in', 'SELECT 1']);
  });
});

describe('queries', () => {
  test('repeated set operators are one node, and INTERSECT has higher precedence', () => {
    const tree = query('SELECT 1 UNION ALL SELECT 2 UNION ALL SELECT 3 INTERSECT SELECT 4 UNION SELECT 5');
    expect(outline(tree)).toBe(
      '[UNION [UNION ALL SELECT 1 SELECT 2 [INTERSECT SELECT 3 SELECT 4]] SELECT 5]',
    );
    expect(texts(tree.operands[0].keywords)).toEqual(['UNION ALL', 'UNION ALL']);
  });

  test('ORDER BY belongs to the body of WITH', () => {
    const { tables, body } = query(
      'WITH c (x) AS (VALUES (1), (2)) SELECT * FROM c ORDER BY x LIMIT 5 OFFSET 2',
    );
    expect(tables).toMatchObject([
      { columns: [{ text: 'x' }], query: { rows: [[{ value: '1' }], [{ value: '2' }]] } },
    ]);
    expect(body).toMatchObject({ kind: 'ordered', limit: { value: '5' }, offset: { value: '2' } });
    expect(textOf(body.clauses)).toBe('ORDER BY x LIMIT 5 OFFSET 2');
  });

  test('a SELECT records its clauses', () => {
    const select = query(
      "select /*+ state_ttl('a' = '1d'), BROADCAST(b) */ DISTINCT a.*, x y FROM a WHERE p GROUP BY k, ROLLUP ((l, m), n) HAVING q QUALIFY r",
    );
    expect(select.items).toMatchObject([
      { kind: 'star', qualifier: [{ text: 'a' }] },
      { alias: { text: 'y' } },
    ]);
    expect(select.hints.hints).toMatchObject([
      { name: 'STATE_TTL', options: [{ key: { value: 'a' }, value: { value: '1d' } }] },
      { list: [{ value: 'b', quoted: false }] },
    ]);
    expect(texts([select.keyword, select.where, select.having, select.qualify])).toEqual([
      'select',
      'p',
      'q',
      'r',
    ]);
    expect(texts(select.groupBy.items[1].expressions)).toEqual(['l', 'm', 'n']);
    expect(select).toMatchObject({ distinct: true, incomplete: false });
  });

  test('walk visits nodes in source order, and can skip a subtree', () => {
    const seen = [];
    walk(statement('SELECT a, (SELECT b) FROM t WHERE c'), (node) => {
      if (node.kind === 'identifier') seen.push(node.text);
      return node.kind !== 'scalar-subquery';
    });
    expect(seen).toEqual(['a', 't', 'c']);
  });
});

describe('FROM', () => {
  test('joins and commas are left-associative', () => {
    const join = from('a, b LEFT OUTER JOIN (c CROSS JOIN d) USING (k)');
    expect(outline(join)).toBe('[left [comma a b] [parenthesized-join [cross c d]] k]');
    expect(texts([join.keywords, join.left.keywords])).toEqual(['LEFT OUTER JOIN', ',']);
  });

  test('a table has hints, a snapshot and an alias', () => {
    const table = from("d.t /*+ OPTIONS('a' = 'b') */ FOR SYSTEM_TIME AS OF o.pt AS x (c)");
    expect(texts([table.name, table.snapshot.time, table.alias])).toEqual(['d.t', 'o.pt', 'AS x (c)']);
    expect(table.hints.hints[0].name).toBe('OPTIONS');
  });

  test.each(['TABLE(%)', '%'])('a window function in %s', (wrapper) => {
    const { call } = from(
      wrapper.replace('%', "SESSION(DATA => TABLE t PARTITION BY k, DESCRIPTOR(ts), INTERVAL '1' HOUR)"),
    );
    expect(call.arguments).toMatchObject([
      {
        name: { text: 'DATA' },
        value: { kind: 'table-argument', table: { kind: 'name' }, partitionBy: [{ kind: 'column' }] },
      },
      { value: { kind: 'descriptor', columns: [{ text: 'ts' }] } },
      { value: { kind: 'interval' } },
    ]);
    expect(textOf(call.arguments[0].value)).toBe('TABLE t PARTITION BY k');
  });

  test('lateral items', () => {
    expect(from('t, LATERAL (SELECT 1) x').right).toMatchObject({ kind: 'derived-table', lateral: true });
    expect(from('t CROSS JOIN UNNEST(a) WITH ORDINALITY u').right).toMatchObject({
      kind: 'unnest',
      ordinality: true,
    });
  });

  test('MATCH_RECOGNIZE records the maximum repetitions of each variable', () => {
    const node = from(
      "t MATCH_RECOGNIZE (MEASURES FINAL LAST(a.n) AS n PATTERN (a (b{2,3} c?){2} d+ $) WITHIN INTERVAL '1' HOUR DEFINE a AS p) m",
    );
    expect(node.variables.map(({ name, most }) => `${name}${most}`)).toEqual(['a1', 'b6', 'c2', 'dInfinity']);
    expect(texts([node.input, node.within, node.alias, node.definitions[0].alias])).toEqual([
      't',
      "INTERVAL '1' HOUR",
      'm',
      'a',
    ]);
    expect(outline(node.measures[0].expression)).toBe('[LAST a.n]');
  });
});
