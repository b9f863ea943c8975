import { code, listOf } from '../shared/messages.js';

type Columns = readonly string[];

const key = (columns: Columns): string => code(columns.join(', '));
export const MATERIALIZE = 'table.exec.sink.upsert-materialize';
const DISABLE = `\`SET '${MATERIALIZE}' = 'NONE';\``;
const ADD_CLAUSE = 'add `ON CONFLICT DO DEDUPLICATE`';

export const messages = {
  materializer: (sink: string, alignKeys: string) => ({
    message: `primary key of ${code(sink)} is not the query's upsert key`,
    label: 'Flink adds a SinkUpsertMaterializer, which keeps every current row in state',
    help: alignKeys,
  }),
  orDisableMaterializer: (alignKeys: string) =>
    `${alignKeys}; or, if the changes for one key always arrive in order, ${DISABLE}`,
  refusedMaterializer: (sink: string, keysDiffer: boolean, hasClause: boolean) => ({
    message: `Paimon refuses the sink materializer that Flink adds before ${code(sink)}`,
    label: keysDiffer
      ? "the sink's primary key is not an upsert key of the query"
      : `'${MATERIALIZE}' is FORCE`,
    help: `${hasClause ? 'remove ON CONFLICT, and ' : ''}add ${DISABLE}`,
    notes: [
      'the job fails when it starts; if your cluster sets this option, add it to `options` in flint.yaml',
    ],
  }),
  missedWindowNote:
    'the query emits updates only because its GROUP BY lacks a window column (see unbounded-state)',
  upgradeNote: 'Flink 2.3 rejects this statement unless it has an ON CONFLICT clause',

  missingClause: (sink: string) => ({
    message: `Flink 2.3 requires ON CONFLICT for the sink ${code(sink)}`,
    label: "the sink's primary key is not an upsert key of the query",
  }),
  addClause: ADD_CLAUSE,
  disableClauseCheck: "add `SET 'table.exec.sink.require-on-conflict' = 'false';`",
  updatingQueryHelp: (alignKeys: string, allow: string) =>
    `${alignKeys}; or, on Flink 2.3, ${allow}, which keeps every current row in state`,
  appendOnlyQueryHelp: (allow: string) =>
    `on Flink 2.3, ${allow}; the last row for each key is kept, as in earlier releases`,

  notUpsertSink: (sink: string, mode: 'append' | 'retract') => ({
    message: `Flink rejects ON CONFLICT because ${code(sink)} is not an upsert sink`,
    label: `the sink is written in ${mode} mode`,
    help: 'remove the ON CONFLICT clause',
  }),
  missingWatermark: (tables: readonly string[]) => ({
    message: 'Flink rejects this ON CONFLICT action because a source has no watermark',
    label: 'needs a watermark on every source',
    help: `declare a WATERMARK on ${listOf(tables.map(code))}, or use \`ON CONFLICT DO DEDUPLICATE\``,
  }),

  sinkKeyLabel: 'the primary key of the sink',
  lostKeyLabel: (columns: Columns) => `the upsert key ${key(columns)} is lost here`,

  /** Ways to make the primary key and the upsert key the same. */
  alignKeys: {
    changePrimaryKey: (upsertKey: Columns) =>
      `use the upsert key of the query as the sink's key: \`PRIMARY KEY (${upsertKey.join(', ')}) NOT ENFORCED\``,
    groupBySinkKey: (sinkKey: Columns) => `group or deduplicate the query by ${key(sinkKey)}`,
    selectKeyUnchanged: (upsertKey: Columns) =>
      `make ${key(upsertKey)} the primary key of the sink, and select ${upsertKey.length > 1 ? 'these columns' : 'this column'} unchanged; or group the query by the sink's key`,
    useLookupJoin: (upsertKey: Columns, location: string) =>
      `keep the upsert key ${key(upsertKey)}: the regular join (${location}) loses it, but a lookup join would keep it`,
    keepKey: (upsertKey: Columns, operator: string, location: string) =>
      `change the ${operator} (${location}) so that it keeps the upsert key ${key(upsertKey)}`,
  },

  disableMaterializerFix:
    "turn the materializer off; if changes for one key can arrive out of order, also set 'sequence.field' on the table",
  safeFix: 'add ON CONFLICT DO DEDUPLICATE',
  unsafeFix:
    'add ON CONFLICT DO DEDUPLICATE; rows with the same key replace each other, and all of them are kept in state',
};
