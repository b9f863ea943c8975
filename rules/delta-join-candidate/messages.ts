import { DELTA_STRATEGY } from '../../src/lint/rule-api.js';
import { code, listOf } from '../shared/messages.js';

/** Why a join is not a delta join, and how to change that. */
export interface BlockerMessage {
  readonly reason: string;
  /** Undefined if only an upgrade helps. */
  readonly help?: string;
}

const FORCE = `\`SET '${DELTA_STRATEGY}' = 'FORCE';\``;

const setOn = (table: string, key: string, value: string): string =>
  `set \`'${key}' = '${value}'\` on ${code(table)}`;
const noIndex = (table: string): string => `${code(table)} has no index on the join key`;
const WRITE_TO_TABLE = 'write its result to a Fluss table and join that table';

export const messages = {
  qualifies: (release: string) => ({
    message: `join qualifies as a delta join on Flink ${release}, but this is not enforced`,
    label: 'a later change could silently make this a regular join',
    help: `add ${FORCE} so that Flink rejects the statement if it stops being a delta join`,
  }),
  mayQualify: (release: string) => ({
    message: `join may run as a delta join on Flink ${release}`,
    label: 'no blocker found, but flint cannot see the full DDL of its tables or its sink',
    help: `check that the sink's primary key is the upsert key of the join; with ${FORCE} Flink rejects a job that has no delta join`,
  }),
  blocked: (release: string) => ({
    message: `join of Fluss tables cannot run as a delta join on Flink ${release}`,
    label: 'runs as a regular join, which keeps both inputs in state',
  }),
  rejectedByForce: (release: string) => ({
    message: `Flink ${release} rejects this regular join because the delta join strategy is FORCE`,
    label: 'cannot run as a delta join',
  }),
  forceFix:
    'set the delta join strategy to FORCE; Flink then rejects the statement if it no longer qualifies',

  upgrade: (release: string, otherwise: string | undefined) =>
    `use Flink ${release} or later${otherwise === undefined ? '' : `, or ${otherwise}`}`,

  blockers: {
    version: { reason: 'this Flink release does not support delta joins' },
    outerJoin: (type: string) => ({
      reason: `a ${type} JOIN cannot be a delta join`,
      help: 'use an INNER JOIN',
    }),
    semiJoin: { reason: 'a semi or anti join cannot be a delta join', help: 'use an INNER JOIN' },
    noEquality: {
      reason: 'the join has no equality between the tables',
      help: 'join on the columns of an index with `=`',
    },
    setting: (key: string, value: string, wanted: string) => ({
      reason: `${code(key)} is ${code(value)}, which disables delta joins`,
      help: `add \`SET '${key}' = '${wanted}';\` before this statement`,
    }),
    multiJoinHint: {
      reason: 'the MULTI_JOIN hint makes this a multi-way join',
      help: 'remove the MULTI_JOIN hint',
    },
    nonDeterministic: (call: string) => ({
      reason: `${call} is non-deterministic`,
      help: `move ${call} to a later job`,
    }),
    filter: (condition: string) => ({
      reason: `${condition} filters updating rows on columns outside their primary key`,
      help: 'filter only on primary key columns, or filter in the job that reads the result',
    }),
    keyOutsidePrimaryKey: (input = 'an input', location?: string) => ({
      reason: `${input} emits updates and is joined${location === undefined ? '' : ` (${location})`} on columns outside its primary key`,
      help: `join ${input} only on columns of its primary key`,
    }),
    noSink: {
      reason: 'a SELECT without INSERT has no sink',
      help: 'INSERT the result into a table with a primary key',
    },

    downstream: (operator: string) => ({
      reason: `this ${operator} cannot handle the duplicate rows that a delta join may emit`,
      help: 'write the join result to a table, and do the rest in another job',
    }),
    upstream: (operator: string, location: string) => ({
      reason: `the join reads this ${operator} instead of a table`,
      help: `move the ${operator} (${location}) to another job: ${WRITE_TO_TABLE}`,
    }),
    upstreamRegularJoin: (location: string) => ({
      reason: 'the join reads this regular join instead of a table',
      help: `make the earlier join (${location}) a delta join, or ${WRITE_TO_TABLE}`,
    }),

    computedKey: (table: string, value: string) => ({
      reason: `${code(table)} is joined on an expression or a cast of ${value}, which is not indexed`,
      help: 'join on the key columns themselves, with the same type on both sides',
    }),
    deletes: (table: string) => ({
      reason: `${code(table)} emits deletes`,
      help: setOn(table, 'table.delete.behavior', 'ignore'),
    }),
    updates: (table: string, release: string) => ({
      reason: `${code(table)} emits updates, but Flink ${release} needs append-only tables`,
      help: "set `'table.merge-engine' = 'first_row'` on both tables",
    }),
    upserts: (table: string) => ({
      reason: `${code(table)} needs changelog normalization`,
      help: setOn(table, 'table.changelog.image', 'full'),
    }),
    watermark: (table: string) => ({
      reason: `${code(table)} has a WATERMARK`,
      help: `remove the WATERMARK from ${code(table)}`,
    }),
    syncLookup: (table: string) => ({
      reason: `${code(table)} does not use asynchronous lookup`,
      help: setOn(table, 'lookup.async', 'true'),
    }),
    metadata: (table: string, column: string) => ({
      reason: `the query reads the metadata column ${code(column)} of ${code(table)}`,
      help: `remove ${code(column)} from the query`,
    }),
    columnOrder: (table: string, column: string) => ({
      reason: `the computed column ${code(column)} is declared before the key, so Flink does not find the index`,
      help: `declare the computed columns of ${code(table)} last`,
    }),
    projection: (table: string, release: string) => ({
      reason: `Flink ${release} does not allow a projection or a filter on ${code(table)}`,
      help: 'select all columns of both tables in their declared order, with no filter',
    }),

    everyIndex: (table: string) => ({
      reason: `Flink 2.1.0 and 2.1.1 need the join key to cover every index of ${code(table)}`,
      help: 'use Flink 2.1.2',
    }),
    logTable: (table: string) => ({
      reason: `${code(table)} is a log table, so it has no primary key and no index`,
      help: `give ${code(table)} a primary key that starts with the join key, and set \`bucket.key\` to the join key`,
    }),
    joinOnKey: (table: string, missing: readonly string[]) => ({
      reason: noIndex(table),
      help: `join ${code(table)} on ${listOf(missing.map(code))}, or give it a primary key and a \`bucket.key\` that start with the join key`,
    }),
    setBucketKey: (table: string, bucketKey: readonly string[]) => ({
      reason: noIndex(table),
      help: setOn(table, 'bucket.key', bucketKey.join()),
    }),
    reorderPrimaryKey: (table: string, primaryKey: readonly string[], bucketKey: readonly string[]) => ({
      reason: noIndex(table),
      help: `declare ${code(table)} with \`PRIMARY KEY (${primaryKey.join(', ')}) NOT ENFORCED\` and \`'bucket.key' = '${bucketKey.join()}'\``,
    }),

    sinkWithoutKey: (sink: string, help: string) => ({
      reason: `the sink ${code(sink)} has no primary key`,
      help,
    }),
    sinkKey: (sink: string, help: string) => ({
      reason: `the primary key of the sink ${code(sink)} is not the upsert key of the join`,
      help,
    }),
    sinkMode: (sink: string) => ({
      reason: `the sink ${code(sink)} does not accept upserts`,
      help: 'write to an upsert sink, such as a Fluss table with a primary key, `upsert-kafka` or `jdbc`',
    }),
    sinkMaterializer: (sink: string) => ({
      reason: `the sink ${code(sink)} has a SinkUpsertMaterializer`,
      help: "add `SET 'table.exec.sink.upsert-materialize' = 'AUTO';` before this statement",
    }),
  },

  sinkKeyHelp: {
    declare: (sink: string, columns: readonly string[]) =>
      `declare \`PRIMARY KEY (${columns.join(', ')}) NOT ENFORCED\` on ${code(sink)}`,
    fillFrom: (sink: string, columns: readonly string[]) =>
      `write exactly ${listOf(columns.map(code))} to the primary key of ${code(sink)}`,
    unknown: (sink: string) => `use the upsert key of the join as the primary key of ${code(sink)}`,
  },
};
