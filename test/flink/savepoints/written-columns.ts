// Written pairs for the columns that Flink keeps in the state of upsert tables, sorts and ranks.
import type { Meaning } from './choices.js';
import { BLACKHOLE, KAFKA, type Written } from './written-parts.js';

const UPSERT =
  "'connector' = 'upsert-kafka', 'topic' = 'stock', 'properties.bootstrap.servers' = 'localhost:9092', 'key.format' = 'json', 'value.format' = 'json'";
const COLUMNS = 'id BIGINT, shop BIGINT, amount INT, price INT, ts TIMESTAMP(3)';
const TIMES = ', pt AS PROCTIME(), WATERMARK FOR ts AS ts';
const NOTE = ', {|note STRING, }city STRING';

const upsert = (more = '') =>
  `CREATE TABLE stock (${COLUMNS}${more}, PRIMARY KEY (id) NOT ENFORCED) WITH (${UPSERT});`;
const append = (more = '') =>
  `CREATE TABLE stock (${COLUMNS}${more}) WITH ('connector' = 'kafka', 'topic' = 'stock', ${KAFKA});`;

const pair = (edit: string, meaning: Meaning, columns: string, query: string, tables = ''): Written => [
  edit,
  meaning,
  columns,
  query,
  BLACKHOLE,
  tables,
];

const TWO = 'a BIGINT, b INT';
const SWAPPED = '{a BIGINT, b INT|b INT, a BIGINT}';
const TOP = 'SELECT id, amount FROM stock ORDER BY price LIMIT 3';

const ranked = (select: string, order: string, from = 'orders') =>
  `(SELECT ${select}, ROW_NUMBER() OVER (PARTITION BY buyer ORDER BY ${order} DESC) AS rn FROM ${from})`;
const topOf = (rows: string) =>
  `SELECT id, total FROM (SELECT *, ROW_NUMBER() OVER (ORDER BY total DESC) AS place FROM (${rows})) WHERE place <= 10`;

export const KEPT_COLUMNS: readonly Written[] = [
  pair('unused column of a sorted upsert table', 'same', TWO, TOP, upsert(NOTE)),
  pair('unused column of a sorted upsert table with times', 'same', TWO, TOP, upsert(NOTE + TIMES)),
  pair(
    'unused column of a limited upsert table',
    'same',
    TWO,
    'SELECT id, amount FROM stock LIMIT 3',
    upsert(NOTE),
  ),
  pair('processing time of a sorted upsert table', 'same', TWO, TOP, upsert('{|, pt AS PROCTIME()}')),
  pair(
    'another column of a sorted upsert table',
    'same',
    TWO,
    TOP.replace('amount', '{amount|price}'),
    upsert(),
  ),
  pair(
    'first WHERE on a sorted upsert table',
    'same',
    TWO,
    TOP.replace('ORDER', '{|WHERE amount > 0} ORDER'),
    upsert(),
  ),
  pair(
    'order of sorted columns with times',
    'same',
    SWAPPED,
    TOP.replace('id, amount', '{id, amount|amount, id}'),
    append(TIMES),
  ),
  pair(
    'computed column of an upsert table',
    'same',
    TWO,
    'SELECT shop, SUM({worth|amount * price}) FROM stock GROUP BY shop',
    upsert(', worth AS amount * price'),
  ),
  pair(
    'filter on the key of an upsert table',
    'same',
    'a INT, b BIGINT',
    'SELECT amount, MAX(id) FROM stock WHERE {id|amount} > 0 GROUP BY amount',
    upsert(),
  ),
  pair(
    'order of the columns of an upsert table',
    'same',
    SWAPPED,
    'SELECT {id, amount|amount, id} FROM stock',
    upsert(),
  ),
  pair(
    'Top-N over a Top-1 or a Top-3',
    'changed',
    TWO,
    topOf(`SELECT id, total FROM ${ranked('*', 'shop')} WHERE rn {= 1|<= 3}`),
  ),
  pair(
    'number of a Top-1 below a Top-N',
    'same',
    TWO,
    topOf(`SELECT {id, total|*} FROM ${ranked('*', 'shop')} WHERE rn = 1`),
  ),
  pair(
    'number of a deduplication below a Top-N',
    'same',
    TWO,
    topOf(`SELECT {id, total|*} FROM ${ranked('*', 'ts')} WHERE rn = 1`),
  ),
  pair(
    'unused column of a Top-3 below a Top-N',
    'same',
    TWO,
    topOf(`SELECT id, total FROM ${ranked('id, total{|, city}', 'shop')} WHERE rn <= 3`),
  ),
  pair(
    'unused expression of a Top-3 below a Top-N',
    'same',
    TWO,
    topOf(`SELECT id, total FROM ${ranked('*{|, total + 1 AS more}', 'shop')} WHERE rn <= 3`),
  ),
  pair(
    'order of the sorted columns of a Top-3',
    'same',
    SWAPPED,
    `SELECT {id, total|total, id} FROM ${ranked('*', 'shop')} WHERE rn <= 3 ORDER BY total LIMIT 3`,
  ),
  pair(
    'filter that fixes a column of a deduplication',
    'same',
    'a BIGINT, b INT',
    `SELECT shop, total FROM ${ranked('*', 'ts', 'orders WHERE shop {>|=} 1')} WHERE rn = 1`,
  ),
  pair(
    'value of a fixed column of a deduplication',
    'same',
    'a BIGINT, b INT',
    `SELECT shop, total FROM ${ranked('*', 'ts', 'orders WHERE shop = {1|2}')} WHERE rn = 1`,
  ),
  pair(
    'constant expression beside an OVER window',
    'output',
    'a BIGINT, b INT{|, c STRING}',
    "SELECT id, SUM(total) OVER (PARTITION BY buyer ORDER BY ts ROWS 2 PRECEDING){|, UPPER('eu')} FROM orders",
  ),
];
