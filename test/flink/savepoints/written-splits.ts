// Written pairs for aggregates with a split DISTINCT call.
import type { Meaning } from './choices.js';
import { BLACKHOLE, KAFKA, MINI_BATCH, type Written } from './written-parts.js';

const option = (key: string, value: string) => `SET 'table.optimizer.${key}' = '${value}';`;
const SPLIT = option('distinct-agg.split.enabled', 'true');
const INCREMENTAL = SPLIT + MINI_BATCH;
const CHANGES = `CREATE TABLE changes (id BIGINT NOT NULL, buyer BIGINT, total INT, city STRING)
WITH ('connector' = 'kafka', 'topic' = 'changes', ${KAFKA.replace("'json'", "'debezium-json'")});`;

const visits = (type: string) =>
  `CREATE TABLE visits (buyer BIGINT, city ${type}) WITH ('connector' = 'kafka', 'topic' = 'visits', ${KAFKA});`;

const CITIES = 'COUNT(DISTINCT city)';
const byBuyer = (calls: string, from = 'orders') => `SELECT buyer, ${calls} FROM ${from} GROUP BY buyer`;
const byWindow = (calls: string, window: string) =>
  `SELECT buyer, ${calls} FROM TABLE(${window}) GROUP BY buyer, window_start, window_end`;
const TUMBLE = "TUMBLE(TABLE orders, DESCRIPTOR(ts), INTERVAL '10' SECOND)";
const HOP = "HOP(TABLE orders, DESCRIPTOR(ts), INTERVAL '5' SECOND, INTERVAL '{10|20}' SECOND)";

const ONE = 'a BIGINT, b BIGINT';
const TWO = `${ONE}, c BIGINT`;

const pair = (edit: string, meaning: Meaning, columns: string, query: string, settings = SPLIT): Written => [
  `split: ${edit}`,
  meaning,
  columns,
  query,
  BLACKHOLE,
  settings,
];

/** The same edit with two aggregates, and with an incremental aggregate. */
const both = (edit: string, meaning: Meaning, columns: string, query: string, more = ''): Written[] => [
  pair(edit, meaning, columns, query, SPLIT + more),
  pair(`${edit}, incremental`, meaning, columns, query, INCREMENTAL + more),
];

export const SPLIT_AGGREGATES: readonly Written[] = [
  pair('off, longer string', 'same', ONE, byBuyer(CITIES, 'visits'), visits('VARCHAR({20|40})')),
  pair('off, NOT NULL', 'same', ONE, byBuyer(CITIES, 'visits'), visits('STRING{| NOT NULL}')),
  pair('off, wider decimal', 'same', ONE, byBuyer(CITIES, 'visits'), visits('DECIMAL({10|12}, 2)')),
  pair('turned on', 'same', ONE, byBuyer(CITIES), `{|${SPLIT}}`),
  pair('turned on without DISTINCT', 'same', ONE, byBuyer('MAX(id)'), `{|${SPLIT}}`),
  pair('mini-batch turned on', 'same', ONE, byBuyer(CITIES), `${SPLIT}{|${MINI_BATCH}}`),
  pair(
    'not incremental',
    'same',
    ONE,
    byBuyer(CITIES),
    `${INCREMENTAL}{|${option('incremental-agg-enabled', 'false')}}`,
  ),
  pair(
    'one phase',
    'same',
    ONE,
    byBuyer(CITIES),
    `${INCREMENTAL}{|${option('agg-phase-strategy', 'ONE_PHASE')}}`,
  ),
  ...both('first WHERE', 'same', ONE, byBuyer(CITIES, 'orders {|WHERE total > 0}')),
  ...both('TTL on', 'same', ONE, byBuyer(CITIES), "{|SET 'table.exec.state.ttl' = '1h';}"),
  ...both('another column', 'changed', ONE, byBuyer('COUNT(DISTINCT {id|shop})')),
  ...both('another type', 'changed', ONE, byBuyer('COUNT(DISTINCT {id|total})')),
  ...both('longer string', 'same', ONE, byBuyer(CITIES, 'visits'), visits('VARCHAR({20|40})')),
  ...both('NOT NULL', 'same', ONE, byBuyer(CITIES, 'visits'), visits('STRING{| NOT NULL}')),
  ...both('second DISTINCT', 'changed', TWO, byBuyer(`${CITIES}, COUNT({|DISTINCT} id)`)),
  ...both('SUM to MAX', 'changed', TWO, byBuyer(`${CITIES}, {SUM|MAX}(id)`)),
  ...both('MIN to MAX', 'changed', TWO, byBuyer(`${CITIES}, {MIN|MAX}(id)`)),
  ...both('SUM to COUNT', 'changed', TWO, byBuyer(`${CITIES}, {SUM|COUNT}(id)`)),
  ...both('AVG of another column', 'changed', TWO, byBuyer(`${CITIES}, AVG({id|shop})`)),
  ...both('FILTER', 'changed', ONE, byBuyer(`${CITIES} {|FILTER (WHERE total > 1)}`)),
  ...both('COUNT(*) of updates', 'changed', TWO, byBuyer(`${CITIES}, COUNT({*|total})`, 'changes'), CHANGES),
  ...both(
    'COUNT(*) of updates beside two DISTINCT',
    'changed',
    `${TWO}, d BIGINT`,
    byBuyer(`${CITIES}, COUNT(DISTINCT id), COUNT({*|total})`, 'changes'),
    CHANGES,
  ),
  ...both(
    'number of buckets',
    'changed',
    ONE,
    byBuyer(CITIES),
    `{|${option('distinct-agg.split.bucket-num', '64')}}`,
  ),
  pair(
    'MAX of a NOT NULL column',
    'same',
    TWO,
    byBuyer(`${CITIES}, MAX(id)`, 'changes {|WHERE total > 0}'),
    SPLIT + CHANGES,
  ),
  pair('DISTINCT of the key', 'changed', ONE, byBuyer('COUNT(DISTINCT {buyer|id})')),
  pair(
    'LAST_VALUE with mini-batch',
    'changed',
    TWO,
    byBuyer(`${CITIES}, {LAST|FIRST}_VALUE(id)`),
    INCREMENTAL,
  ),
  pair(
    'ROLLUP',
    'same',
    ONE,
    `SELECT buyer, ${CITIES} FROM orders {|WHERE total > 0} GROUP BY ROLLUP (buyer)`,
  ),
  pair(
    'union',
    'same',
    'a BIGINT, b BIGINT',
    'SELECT k, COUNT(DISTINCT v) FROM (SELECT k, v FROM clicks UNION ALL SELECT k, v FROM numbers {|WHERE v > 0}) GROUP BY k',
  ),
  pair('turned on for a window', 'same', ONE, byWindow(CITIES, TUMBLE), `{|${SPLIT}}`),
  pair('second DISTINCT in a window', 'changed', TWO, byWindow(`${CITIES}, COUNT({|DISTINCT} id)`, TUMBLE)),
  pair('SUM to COUNT in a window', 'changed', TWO, byWindow(`${CITIES}, {SUM|COUNT}(id)`, TUMBLE)),
  pair('size of a hopping window', 'changed', TWO, byWindow(`${CITIES}, AVG(id)`, HOP)),
  pair(
    'COUNT(*) in a hopping window',
    'changed',
    TWO,
    byWindow(`${CITIES}, COUNT({*|id})`, HOP.replace('{10|20}', '10')),
  ),
];
