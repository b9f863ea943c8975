import type { Report } from '../../src/lint/rule-api.js';
import { code } from '../shared/messages.js';
import { explainMissingTime } from '../shared/time/missing-time.js';
import type { RefusalOf } from '../shared/report-refusals.js';
import { BATCH, SIMPLE, type Simple } from './simple-messages.js';

type Refusal = RefusalOf<'operation'>;
type Text = Omit<Report, 'at'>;

const CLAUSES = {
  sort: 'in streaming mode, ORDER BY without LIMIT',
  over: 'before Flink 2.0, an OVER window on a stream',
  'bounded-over': 'in streaming mode, an OVER window with a bounded frame',
  match: 'in streaming mode, MATCH_RECOGNIZE',
};

const NEW_SYNTAX = {
  qualify: ['QUALIFY', 'compute the window function in a subquery, and filter it with WHERE'],
  'on-conflict': ['ON CONFLICT', 'remove the clause'],
  'bare-table-function': ['a window table function without TABLE(…)', 'put TABLE(…) around the call'],
  'interval-unit': ['an interval in weeks or quarters', "use days or months, such as INTERVAL '7' DAY"],
  ordinality: ['WITH ORDINALITY', 'remove it, or use a table function that also returns the position'],
} as const;

export const messages = {
  setInCall: (option: readonly string[] | null): Text => ({
    message: 'a table environment cannot run SET, which only the SQL client and the SQL gateway have',
    // The host's own call takes the place of this SET.
    help: `set the option with \`SET ${option?.[1] ?? "'key'"} = ${option?.[2] ?? "'value'"}\``,
  }),
  resetInCall: {
    message: 'a table environment cannot run RESET, which only the SQL client and the SQL gateway have',
    help: "set the option to its default value with `SET 'key' = 'value'`",
  },
  beginInCall: {
    message: 'a table environment cannot run BEGIN STATEMENT SET',
    help: 'write `EXECUTE STATEMENT SET BEGIN … END`, or add each INSERT to a StatementSet',
  },
  notAnInsert: {
    message: 'a StatementSet accepts only INSERT statements',
    help: 'run this statement on the table environment instead',
  },
  secondStatement: {
    message: 'one call cannot run more than one statement',
    label: 'the second statement starts here',
    help: 'pass each statement in a call of its own',
  },
  simple: (problem: Simple, name: string): Text => {
    const [message, help] = SIMPLE[problem];
    return { message: message.replace('%', () => name), help: name ? help.replace('%', () => name) : help };
  },
  notTimeAttribute: ({ clause, missing, at }: Extract<Refusal, { problem: 'not-time-attribute' }>): Text => {
    const explanation = explainMissingTime(missing, at);
    if (clause !== 'sort')
      return { message: `${CLAUSES[clause]} must be ordered by a time attribute`, ...explanation };
    return {
      message: `${CLAUSES.sort} must start with a time attribute`,
      label: `${code(missing.name)} is not a time attribute`,
      related: missing.cause === 'not-a-timestamp' ? [] : explanation.related,
      help: `remove ORDER BY, or add a LIMIT such as \`LIMIT 100\`; if the input is bounded, add ${BATCH}`,
    };
  },
  severalWindows: ({ other }: Extract<Refusal, { problem: 'several-windows' }>): Text => ({
    message: 'in streaming mode, all OVER windows of one SELECT must be the same',
    label: 'this window differs',
    related: [{ at: other, text: 'the first window' }],
    help: 'compute one window in a subquery and the other in the outer query',
    notes: ['without a frame, ROW_NUMBER uses ROWS UNBOUNDED PRECEDING, and other functions use RANGE'],
  }),
  newSyntax: ({ syntax, since }: Extract<Refusal, { problem: 'new-syntax' }>, release: string): Text => ({
    message: `Flink ${release} does not support ${NEW_SYNTAX[syntax][0]}`,
    label: `needs at least Flink ${since}`,
    help: NEW_SYNTAX[syntax][1],
  }),
  wrapInTable: 'put TABLE(…) around the call',
};

export const connectorMessages = {
  source: (table: string, connector: string) => ({
    message: `${code(table)} cannot be read, because the ${code(connector)} connector is only a sink`,
    help: 'read the table that the rows come from, or use a connector that can also be read',
  }),
  lookupOnly: (table: string, connector: string) => ({
    message: `${code(table)} cannot be scanned, because the ${code(connector)} connector reads only by lookup`,
    help: 'join it with FOR SYSTEM_TIME AS OF a processing-time column',
  }),
  sink: (table: string, connector: string) => ({
    message: `${code(table)} cannot be written, because the ${code(connector)} connector is only a source`,
    help: `declare a second table for writing, with 'connector' = '${SINKS[connector] ?? 'blackhole'}'`,
  }),
  distributed: (table: string, connector: string) => ({
    message: `the ${code(connector)} connector cannot write to a table that is distributed into buckets`,
    help: `remove the DISTRIBUTED clause from ${code(table)}`,
  }),
  partitioned: (table: string, connector: string) => ({
    message: `the ${code(connector)} connector cannot write to a table with PARTITIONED BY`,
    help: `remove PARTITIONED BY from ${code(table)}`,
  }),
};

const SINKS: Readonly<Record<string, string>> = {
  'mysql-cdc': 'jdbc',
  'postgres-cdc': 'jdbc',
  'oracle-cdc': 'jdbc',
  'sqlserver-cdc': 'jdbc',
  'db2-cdc': 'jdbc',
  'tidb-cdc': 'jdbc',
  'oceanbase-cdc': 'jdbc',
  'vitess-cdc': 'jdbc',
  'rest-lookup': 'http-sink',
  'mongodb-cdc': 'mongodb',
};
