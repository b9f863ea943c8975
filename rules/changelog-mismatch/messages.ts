import { code, listOf } from '../shared/messages.js';
import { WINDOW_OBSTACLES } from '../shared/time/window-obstacles.js';

/** The operator where updates begin, why it emits them, and how to avoid them. */
export interface UpdateCause {
  readonly subject: string;
  readonly reason: string;
  readonly help: string;
}

function primaryKey(columns: readonly string[]): string {
  return code(`PRIMARY KEY (${columns.join(', ') || '…'}) NOT ENFORCED`);
}

function aggregateCause(name: string, help: string): UpdateCause {
  return { subject: `the ${name}`, reason: 'without a window, each new row can update the result', help };
}

export const messages = {
  failsOnDelete: (sink: string) => ({
    message: `${code(sink)} cannot apply deletes, but the query emits them`,
    label: "Paimon's `partial-update` merge engine fails on the first delete",
    help: "add `'ignore-delete' = 'true'` to the table to keep such rows, or `'partial-update.remove-record-on-delete' = 'true'` to remove them",
  }),
  appendOnlySink: (sink: string, producer: string, location: string) => ({
    message: `${code(sink)} is append-only, but ${producer} (${location}) emits updates`,
    label: 'Flink rejects updates here',
  }),
  sinkWithoutKey: (sink: string, producer: string, location: string) => ({
    message: `${code(sink)} has no primary key, but ${producer} (${location}) emits updates`,
    label: 'Flink rejects updates without a primary key',
  }),
  appendOnlyOperator: (operator: string, producer: string, location: string) => ({
    message: `${operator} needs append-only input, but ${producer} (${location}) emits updates`,
    label: 'Flink rejects updates here',
  }),
  alternatives: (helps: readonly string[]) => helps.join('; or '),

  sinkHelp: {
    upsertKafka: (key: readonly string[]) => `write to an \`upsert-kafka\` table with ${primaryKey(key)}`,
    confluent: (sink: string, key: readonly string[]) =>
      `declare ${primaryKey(key)} and \`'changelog.mode' = 'upsert'\` on ${code(sink)}`,
    declareKey: (sink: string, key: readonly string[]) => `declare ${primaryKey(key)} on ${code(sink)}`,
    otherConnector:
      'write to a table that accepts updates, such as `upsert-kafka`, or `jdbc` with a primary key',
  },
  batchHelp: "run the job in batch mode: `SET 'execution.runtime-mode' = 'batch';`",

  joinSubjects: {
    outer: (type: string) => `the ${type} JOIN`,
    subquery: 'the subquery',
    except: 'the EXCEPT',
  },
  causes: {
    join: (subject: string): UpdateCause => ({
      subject,
      reason: 'emits a row that has no match yet, and retracts it when a match arrives',
      help: 'use an interval, window, temporal or lookup join, whose result is append-only',
    }),
    missedIntervalJoin: (subject: string, reason: string, help: string): UpdateCause => ({
      subject,
      reason: `not an interval join: ${reason}`,
      help,
    }),
    source: (table: string): UpdateCause => ({
      subject: code(table),
      reason: 'this table is a changelog with updates and deletes',
      help: 'read the changes as plain events from an append-only table',
    }),
    aggregate: (name: string) =>
      aggregateCause(name, 'aggregate by a window such as TUMBLE, which emits each result once'),
    missingWindowColumns: (name: string, columns: readonly string[]) =>
      aggregateCause(
        name,
        `add ${listOf(columns.map(code))} to the GROUP BY to make it a window aggregation`,
      ),
    windowObstacle: (name: string, obstacle: keyof typeof WINDOW_OBSTACLES): UpdateCause => ({
      subject: `the ${name}`,
      ...WINDOW_OBSTACLES[obstacle],
    }),
    distinct: (name: string) =>
      aggregateCause(
        name,
        'remove duplicates with `ROW_NUMBER() OVER (PARTITION BY … ORDER BY proc_time) = 1`',
      ),
    earlyFiring: (name: string): UpdateCause => ({
      subject: `the ${name}`,
      reason: 'early or late firing updates the result of a window',
      help: 'remove the `table.exec.emit.*` options',
    }),
    overWithoutTime: (name: string): UpdateCause => ({
      subject: `the ${name}`,
      reason: 'not ordered by a time attribute, so a new row can change earlier results',
      help: 'order the OVER window by a time attribute',
    }),
    ranking: (name: string): UpdateCause => ({
      subject: `the ${name}`,
      reason: 'a later row can replace a row that was already emitted',
      help: 'keep the first row by a time attribute, or rank within a window',
    }),
  },

  continuousRefreshNote:
    'this applies if the materialized table is refreshed continuously, which a short FRESHNESS causes',
  olderReleaseNote: (release: string) =>
    `Flink ${release} has no updates here; name your release with --flink-version`,
};
