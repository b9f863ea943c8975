import { code, listOf } from '../shared/messages.js';

const USE_CDC = "read the table's changes with a CDC connector";

export const messages = {
  summary: 'A regular join reads a database table only once, and never sees later changes to it.',

  readOnce: (tables: readonly string[]) => ({
    message: `join reads ${listOf(tables.map(code))} only once, and never sees later changes`,
    label: 'runs as a regular join, not as a lookup join',
  }),
  boundedScan: 'this connector scans the table once, when the job starts',

  help: {
    /** `time` is the stream's processing-time column, if it has one. */
    lookupJoin: (table: string, time: string | undefined) =>
      time
        ? `use a lookup join: JOIN ${table} FOR SYSTEM_TIME AS OF ${time}; or ${USE_CDC}`
        : `use a lookup join: JOIN ${table} FOR SYSTEM_TIME AS OF proc_time, where \`proc_time AS PROCTIME()\` is a column of the stream; or ${USE_CDC}`,
    cdcOnly: USE_CDC,
  },

  removeTtlHint:
    'no automatic fix: a STATE_TTL hint must not name the inputs of a lookup join, so remove them from the hint',
  lookupRequirements:
    'no automatic fix: a lookup join needs a PROCTIME() column on the left side, the table itself on the right side of an inner or left join, and an equality between columns of the same type',

  fix: 'use a lookup join; each row is then joined with the table as it is when that row is processed',
};
