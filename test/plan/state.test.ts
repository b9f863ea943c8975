import { expect, test } from 'vitest';
import { plan, stream } from './support.js';

const tables = `${stream('a')} CREATE TABLE f (k INT) WITH ('connector' = 'jdbc');`;

function descriptions(query: string) {
  return plan(tables + query).operators.flatMap(({ operator }) =>
    operator.inputStates.map(({ description }) => description),
  );
}

test.each([
  [
    'SELECT k, COUNT(*), COUNT(DISTINCT `id`) FROM a GROUP BY k',
    ['the input values of `COUNT(DISTINCT id)`, forever'],
  ],
  [
    "SET 'table.exec.state.ttl' = '1h'; SELECT k, COUNT(*) FROM a GROUP BY k",
    ['an accumulator for each key, with a TTL of 1 h'],
  ],
  [
    'SELECT COUNT(*) FROM a GROUP BY k > 0',
    ['an accumulator for each key, bounded because there are few keys'],
  ],
  [
    'SELECT * FROM a JOIN f ON a.k = f.k',
    ['every row, forever', 'every row, bounded because the input ends'],
  ],
  ['SELECT * FROM a LIMIT 3', ['the first rows, bounded by the LIMIT']],
])('describes the state of %s', (query, expected) => expect(descriptions(query)).toEqual(expected));

test('does not claim that an input ends if a placeholder decides that', () => {
  const table = "CREATE TABLE c (k INT) WITH ('connector' = '${connector}');";
  expect(descriptions(`${table} SELECT * FROM a JOIN c ON a.k = c.k`)[1]).toBe(
    'every row, assumed to be bounded because a placeholder hides whether the input ends',
  );
});
