// The token sequences that show which engine a script is written for.
import type { Engine } from './engine.js';

/**
 * A line has a weight, the engines that have these signs, and the signs. The weights are:
 *
 * - 3: nobody writes this for another engine.
 * - 2: typical of these engines, but also a possible mistake in a Flink script.
 * - 1: a habit that people often bring to Flink. For Flink itself: a form that few other engines have.
 * - 0: these engines do not have this form, so the sign rules them out.
 *
 * A sign is a sequence of tokens in upper case. `^` is the start of a statement, `%` is the position of a column's type,
 * `_` is any token, `0` is any number, `'0…` is a string such as `'5 days'`, and `…` is the rest of a token.
 */
const SIGNS = `
3 flink: 'CONNECTOR' =|'CONNECTOR' :|'CONNECTOR.TYPE' =|'CHANGELOG.MODE'|STATEMENT SET|DESCRIPTOR (|$ROWTIME|\`$ROWTIME\`|METADATA FROM '…|METADATA VIRTUAL
3 flink: CATALOG _ WITH ( '…|/*+ OPTIONS|/*+ STATE_TTL|/*+ LOOKUP|^ LOAD MODULE|^ USE MODULES|^ EXECUTE CDCSOURCE|CONNECTOR_PROPERTIES|'SINK.PARTITION-COMMIT.POLICY.KIND'|'STREAMING-SOURCE.ENABLE'
3 flink: ^ SET 'TABLE.…|^ SET 'EXECUTION.…|^ SET 'PIPELINE.…|^ SET 'PARALLELISM.…|^ SET 'SQL-CLIENT.…|^ SET 'STATE.…|^ SET 'SQL.…|^ SET 'RESTART-STRATEGY…|^ SET 'CLIENT.…
3 flink: ^ SET TABLE .|^ SET EXECUTION .|^ SET PIPELINE .|^ SET PARALLELISM .|^ SET SQL - CLIENT|^ SET STATE .
1 flink: WATERMARK FOR|PROCTIME (|NOT ENFORCED|SYSTEM_TIME AS OF|TUMBLE (|HOP (|CUMULATE (|LATERAL TABLE|FROM TABLE (|WITH ( '…|"CONNECTOR" =|TO_TIMESTAMP_LTZ (|% TIMESTAMP_LTZ|^ USE CATALOG|MATERIALIZED TABLE|SYSTEM FUNCTION|LANGUAGE JAVA|% ROW <|AS ROW <
0 postgresql trino sqlserver oracle snowflake duckdb risingwave: \`…
0 mysql postgresql trino sqlserver oracle sqlite: % STRING|AS STRING )|ADD _ STRING|COLUMN _ STRING
3 mysql: ENGINE = INNODB|ENGINE = MYISAM|ENGINE INNODB|/*!|DEFAULT CHARSET|DEFAULT CHARACTER SET|^ DELIMITER|^ LOCK TABLES|^ FLUSH PRIVILEGES|^ SET NAMES|^ SET FOREIGN_KEY_CHECKS|^ SET GLOBAL|^ SET @|@ '%'|@ 'LOCALHOST'|AUTO_INCREMENT =|^ SHOW VARIABLES|^ SHOW MASTER
2 mysql starrocks: AUTO_INCREMENT|ON DUPLICATE KEY|ON UPDATE CURRENT_TIMESTAMP|^ INSERT IGNORE|^ REPLACE INTO|UNIQUE KEY|KEY \`… (|KEY IDX… (|INDEX _ (|UTF8MB4
1 mysql starrocks: % INT ( 0|% BIGINT ( 0|% TINYINT ( 0|UNSIGNED|% LONGTEXT|% MEDIUMTEXT|% MEDIUMINT|% ENUM (|GROUP_CONCAT (|CURDATE (|STR_TO_DATE (|INTERVAL 0|LIMIT 0 ,|JSON_EXTRACT (
1 mysql starrocks clickhouse sqlserver sqlite: % DATETIME
3 postgresql: ^ CREATE EXTENSION|PLPGSQL|^ CREATE PUBLICATION|^ ALTER PUBLICATION|REPLICA IDENTITY|^ SET SEARCH_PATH|^ ALTER SYSTEM SET WAL_LEVEL|OWNER TO|FROM STDIN|PG_CATALOG .|^ DO $$|^ \\ _|PG_CREATE_LOGICAL_REPLICATION_SLOT|CREATE_HYPERTABLE (|WITH REPLICATION|^ ALTER DEFAULT PRIVILEGES
2 postgresql: % SERIAL|% BIGSERIAL|% SMALLSERIAL|% JSONB|% TIMESTAMPTZ|% BYTEA|CHARACTER VARYING|DO UPDATE SET|GENERATE_SERIES (|GEN_RANDOM_UUID (|NEXTVAL (|AS $$|PG_REPLICATION_SLOTS|PG_STAT_ACTIVITY
1 postgresql duckdb snowflake: ::|ILIKE|DISTINCT ON|STRING_AGG (|TO_CHAR (|EPOCH FROM|->>|% UUID|ON CONFLICT (|PUBLIC .
1 postgresql trino spark starrocks duckdb snowflake: DATE_TRUNC (
1 postgresql spark duckdb snowflake: INTERVAL '0…
3 mysql postgresql sqlserver oracle sqlite: ^ CREATE INDEX|^ CREATE UNIQUE INDEX|^ CREATE USER|^ CREATE ROLE|^ ALTER USER|^ ALTER ROLE|^ CREATE TRIGGER|^ CREATE SEQUENCE|^ CREATE PROCEDURE|^ CREATE OR REPLACE PROCEDURE
2 mysql postgresql sqlserver oracle sqlite: FOREIGN KEY|REFERENCES _ (|^ GRANT|^ COMMIT|^ ROLLBACK|^ BEGIN ;|^ BEGIN TRANSACTION|^ START TRANSACTION|AS IDENTITY
1 mysql postgresql sqlserver oracle sqlite: PRIMARY KEY|% TEXT|% JSON|% BLOB|DEFAULT NULL|DEFAULT 0|DEFAULT '…|DEFAULT CURRENT_TIMESTAMP|DEFAULT NOW|DEFAULT FALSE|DEFAULT TRUE|UNIQUE ,|NULL UNIQUE|CHECK (
2 spark trino hive postgresql sqlserver oracle snowflake: ^ MERGE INTO
2 spark trino hive postgresql starrocks snowflake: ^ REFRESH MATERIALIZED VIEW|^ REVOKE|^ COMMENT ON
1 postgresql trino spark sqlserver snowflake duckdb: ^ CREATE SCHEMA
3 spark: USING PARQUET|USING DELTA|USING ICEBERG|USING HUDI|USING PAIMON|USING CSV|USING JSON|USING ORC|USING AVRO|USING JDBC|USING ORG . APACHE|^ SET SPARK .|^ SET HOODIE .|^ CACHE TABLE|ZORDER BY|GLOBAL TEMPORARY VIEW|^ CREATE NAMESPACE|LIVE TABLE|STREAMING TABLE
2 spark: TEMP VIEW|LEFT ANTI JOIN|VERSION AS OF|TIMESTAMP AS OF|^ REFRESH TABLE|^ VACUUM|^ OPTIMIZE
3 hive: ^ SET HIVE .|^ SET MAPREDUCE .|^ SET MAPRED .|^ SET HIVEVAR|^ MSCK|ROW FORMAT DELIMITED|ROW FORMAT SERDE|STORED BY|STORED AS|DATA INPATH|DATA LOCAL INPATH|CLUSTERED BY (|\${HIVECONF:…|\${HIVEVAR:…|^ CREATE EXTERNAL TABLE
2 hive spark: TBLPROPERTIES|LATERAL VIEW|DISTRIBUTE BY|CLUSTER BY|LEFT SEMI JOIN
1 hive spark: INSERT OVERWRITE TABLE|% STRUCT <|COLLECT_LIST (|COLLECT_SET (|GET_JSON_OBJECT (|NAMED_STRUCT (|EXPLODE (|NVL (|RLIKE|SORT BY|DATE_ADD (|DATE_SUB (|DATEDIFF (
1 spark trino: FILE_FORMAT =|INCREMENTAL_STRATEGY =
3 ksqldb: ^ CREATE STREAM|^ CREATE OR REPLACE STREAM|^ CREATE SOURCE CONNECTOR|^ CREATE SINK CONNECTOR|^ DROP STREAM|KAFKA_TOPIC = '…|^ SET 'AUTO.OFFSET.RESET'|^ SET 'KSQL.…|^ SHOW STREAMS|^ SHOW TOPICS|EMIT CHANGES|EMIT FINAL|TUMBLING ( SIZE|HOPPING ( SIZE|WINDOW SESSION ( 0
2 ksqldb: WINDOW TUMBLING|WINDOW HOPPING|LATEST_BY_OFFSET (|WITHIN 0|VALUE_FORMAT =
3 trino: WITH ( FORMAT = '…|EXTERNAL_LOCATION =|PARTITIONED_BY = ARRAY|PARTITIONING = ARRAY|WITH ( LOCATION =|^ SET SESSION _ . _ =|EXECUTE OPTIMIZE|^ SHOW SCHEMAS
2 trino: APPROX_DISTINCT (|JSON_EXTRACT_SCALAR (|FROM_ISO8601_TIMESTAMP (|FORMAT_DATETIME (|DATE_PARSE (
1 trino: APPROX_PERCENTILE (|DATE_DIFF ( '…|DATE_ADD ( '…|COUNT_IF (|ARBITRARY (|MAX_BY (
3 starrocks: ENGINE = OLAP|BUCKETS 0|BUCKETS AUTO|DUPLICATE KEY (|AGGREGATE KEY (|PROPERTIES ( "…|"REPLICATION_NUM"|'REPLICATION_NUM'|'REPLICATION_ALLOCATION'|ROUTINE LOAD|^ CREATE EXTERNAL CATALOG|CATALOG _ PROPERTIES|^ LOAD LABEL|ADD BACKEND|REFRESH ASYNC|^ SET CATALOG|^ SWITCH _ ;
2 starrocks: % LARGEINT|% DATEV2|% DATETIMEV2|BITMAP_UNION (|TO_BITMAP (|HLL_UNION_AGG (
3 clickhouse: MERGETREE|REPLACINGMERGETREE|SUMMINGMERGETREE|AGGREGATINGMERGETREE|COLLAPSINGMERGETREE|REPLICATEDMERGETREE|REPLICATEDREPLACINGMERGETREE|ENGINE = KAFKA|ENGINE = DISTRIBUTED|ENGINE = MEMORY|LOWCARDINALITY (|NULLABLE (|ON CLUSTER _ (|ON CLUSTER '…|% DATETIME64|PREWHERE
2 clickhouse: % UINT8|% UINT16|% UINT32|% UINT64|% INT32|% INT64|% FLOAT64|TOYYYYMM (|TODATE (|TODATETIME (|TOSTARTOFHOUR (|TOSTARTOFMINUTE (|TOSTARTOFDAY (|UNIQEXACT (|UNIQ (|COUNTIF (|SUMIF (|ARGMAX (|ARRAY JOIN|FINAL WHERE|FINAL GROUP|FINAL ;|SETTINGS _ = 0
1 clickhouse: COUNT ( )|TODAY (
3 sqlserver: ^ GO|^ EXEC SYS .|^ CREATE LOGIN|SP_CDC_ENABLE_DB|SP_CDC_ENABLE_TABLE|IDENTITY ( 0 ,|^ DECLARE @|[ DBO ]
2 sqlserver: % NVARCHAR|% DATETIME2|% UNIQUEIDENTIFIER|GETDATE (
1 sqlserver: SELECT TOP 0|DBO .
3 oracle: SUPPLEMENTAL LOG|^ ALTER SESSION|^ CREATE TABLESPACE|ARCHIVELOG|AS SYSDBA|RDSADMIN .
2 oracle: % VARCHAR2|% NUMBER|% CLOB|FROM DUAL|CONNECT BY
3 sqlite: AUTOINCREMENT|^ PRAGMA
3 snowflake: ^ USE WAREHOUSE|^ USE ROLE|^ CREATE WAREHOUSE|^ CREATE STAGE|^ COPY INTO|LATERAL FLATTEN
3 duckdb: READ_PARQUET (|READ_CSV_AUTO (|ICEBERG_SCAN (|DELTA_SCAN (|^ INSTALL _ ;|^ ATTACH '…|^ CREATE SECRET
3 risingwave: ^ CREATE SOURCE|^ CREATE SINK|FORMAT PLAIN ENCODE|FORMAT UPSERT ENCODE|FORMAT DEBEZIUM ENCODE
3 other: _PARTITIONTIME|_PARTITIONDATE|_TABLE_SUFFIX|DISTKEY (|SORTKEY (|DISTSTYLE
2 other: SAFE_CAST (|SAFE_DIVIDE (|AS INT64 )|AS FLOAT64 )|GENERATE_DATE_ARRAY (
1 postgresql risingwave clickhouse starrocks: ^ CREATE MATERIALIZED VIEW`;

export interface Sign {
  readonly weight: number;
  readonly engines: readonly Engine[];
  /** The tokens, separated by spaces. */
  readonly pattern: string;
}

let byFirstToken: Map<string, Sign[]> | undefined;

/** The signs by their first token. `^` and `%` are left out of the key, and of a quoted `…` only the quote is kept. */
export function signsByFirstToken(): ReadonlyMap<string, readonly Sign[]> {
  if (byFirstToken) return byFirstToken;
  byFirstToken = new Map();
  for (const line of SIGNS.slice(1).split('\n')) {
    const colon = line.indexOf(': ');
    const [weight, engines] = [Number(line[0]), line.slice(2, colon).split(' ') as Engine[]];
    for (const pattern of line.slice(colon + 2).split('|')) {
      const start = pattern[0] === '^' || pattern[0] === '%' ? 2 : 0;
      const end = pattern.indexOf(' ', start);
      const first = end < 0 ? pattern.slice(start) : pattern.slice(start, end);
      const key = first.endsWith('…') ? first.charAt(0) : first;
      const signs = byFirstToken.get(key);
      if (signs) signs.push({ weight, engines, pattern });
      else byFirstToken.set(key, [{ weight, engines, pattern }]);
    }
  }
  return byFirstToken;
}
