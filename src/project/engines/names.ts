// What the names of files and folders say about the engine.
import type { Engine, OtherEngine } from '../../syntax/engines/engine.js';

const ENGINE_BY_WORD: Readonly<Record<string, OtherEngine>> = {
  mysql: 'mysql',
  mariadb: 'mysql',
  postgres: 'postgresql',
  postgresql: 'postgresql',
  pg: 'postgresql',
  timescaledb: 'postgresql',
  spark: 'spark',
  sparksql: 'spark',
  databricks: 'spark',
  hive: 'hive',
  ksql: 'ksqldb',
  ksqldb: 'ksqldb',
  trino: 'trino',
  presto: 'trino',
  athena: 'trino',
  starrocks: 'starrocks',
  doris: 'starrocks',
  clickhouse: 'clickhouse',
  sqlserver: 'sqlserver',
  mssql: 'sqlserver',
  oracle: 'oracle',
  sqlite: 'sqlite',
  duckdb: 'duckdb',
  risingwave: 'risingwave',
};

/** Words that say what a file or folder holds, and nothing about where its data flows. */
const PLAIN_WORD =
  /^(\d*|init|initdb|sqls?|scripts?|quer(y|ies)|db|ddl|schemas?|setup|seed|data|migrations?|tables?|create)$/;

export function engineNamed(word: string): OtherEngine | undefined {
  return Object.hasOwn(ENGINE_BY_WORD, word) ? ENGINE_BY_WORD[word] : undefined;
}

export interface NameHint {
  readonly engine: Engine;
  /** The name of the file or folder. */
  readonly name: string;
}

const ENGINES_WITHOUT_CONNECTOR: readonly Engine[] = ['spark', 'trino', 'ksqldb', 'duckdb', 'other'];

/** Whether a folder with this name could hold Flink jobs that read from the engine or write to it. */
export function mayNameConnector({ engine }: NameHint): boolean {
  return !ENGINES_WITHOUT_CONNECTOR.includes(engine);
}

/** Whether the name says only that the folder holds Flink's scripts, unlike `flink-demo`, which may hold anything. */
export function isFlinkJobsFolder(name: string): boolean {
  return /^flink([_-]?(sqls?|jobs?|pipelines?))*$/i.test(name);
}

/**
 * The folder of a database's migrations or start-up scripts. A Flink job may also migrate data, so a migration must
 * have a version in its name, as `V2__users.sql` and `20240101_users/migration.sql` have.
 */
export function databaseFolderHint(fileName: string, folders: readonly string[]): NameHint | undefined {
  const hasVersion = [fileName, folders[0] ?? ''].some((name) => /^([VU]?\d|R__)/.test(name));
  const name = folders.find(
    (folder) =>
      /(^|-)initdb(\.d)?$/i.test(folder) ||
      (hasVersion && /^(migrations?|migrate|flyway|liquibase)$/i.test(folder)),
  );
  return name === undefined ? undefined : { engine: 'other', name };
}

/**
 * The first of the names that mentions Flink, or is only an engine's name, as `postgres-init` is. A name such as
 * `mysql_to_kafka` does not count, because Flink jobs are named after what they read and write.
 */
export function hintInNames(names: readonly string[]): NameHint | undefined {
  for (const name of names) {
    const lower = name.toLowerCase();
    if (lower.includes('flink')) return { engine: 'flink', name };
    const words = wordsOf(name);
    const engine = words.map(engineNamed).find(Boolean);
    if (engine && words.every((word) => engineNamed(word) === engine || PLAIN_WORD.test(word)))
      return { engine, name };
  }
  return undefined;
}

/** `MySQLExample.sql` has the words `mysql` and `sql`. A folder such as `mysql-example` may hold a whole Flink project. */
function wordsOf(name: string): string[] {
  const significant = /\.sql$/i.test(name) ? name.replace(/example|sample|demo/gi, ' ') : name;
  return significant
    .replace(/(?<=SQL|DB)(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .split(/[^a-z\d]+/);
}
