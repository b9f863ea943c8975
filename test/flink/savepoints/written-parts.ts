// What the written pairs share.
import type { Meaning } from './choices.js';

export const KAFKA =
  "'properties.bootstrap.servers' = 'localhost:9092', 'properties.group.id' = 'g', 'format' = 'json'";
export const TABLES = `CREATE TABLE orders (id BIGINT, buyer BIGINT, shop BIGINT, total INT, city VARCHAR(20), ts TIMESTAMP(3), WATERMARK FOR ts AS ts)
WITH ('connector' = 'kafka', 'topic' = 'orders', ${KAFKA});
CREATE TABLE users (uid BIGINT NOT NULL, name STRING, country STRING) WITH ('connector' = 'kafka', 'topic' = 'users', ${KAFKA});
CREATE TABLE clicks (k BIGINT, v INT, doubled AS v * 2, seen TIMESTAMP_LTZ(3) METADATA FROM 'timestamp')
WITH ('connector' = 'kafka', 'topic' = 'clicks', ${KAFKA});
CREATE TABLE numbers (k BIGINT, v INT) WITH ('connector' = 'datagen', 'rows-per-second' = '4');
CREATE TABLE ticks (k BIGINT, v INT, w INT, ts TIMESTAMP(3), WATERMARK FOR ts AS ts) WITH ('connector' = 'datagen', 'rows-per-second' = '4');
`;

export const BLACKHOLE = "'connector' = 'blackhole'";
export const TOPIC = `'connector' = 'kafka', 'topic' = 'out', ${KAFKA.replace("'json'", "'debezium-json'")}`;
export const MINI_BATCH =
  "SET 'table.exec.mini-batch.enabled' = 'true'; SET 'table.exec.mini-batch.allow-latency' = '1s'; SET 'table.exec.mini-batch.size' = '9';";

/** `{old|new}` marks the edit. */
export type Written = readonly [
  edit: string,
  meaning: Meaning,
  columns: string,
  query: string,
  sink?: string,
  settings?: string,
];
