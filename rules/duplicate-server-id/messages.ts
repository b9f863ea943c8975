import { code } from '../shared/messages.js';

const DISCONNECTS = 'MySQL disconnects a reader when another one connects with the same ID';

export const messages = {
  summary: 'MySQL CDC sources that share a `server-id`, or that have fewer server IDs than subtasks.',

  readTwice: (table: string, freeRange: string) => ({
    message: `${code(table)} is read twice with the same server-id`,
    label: DISCONNECTS,
    help: `give this read IDs that no other source has, such as ${code(`${table} /*+ OPTIONS('server-id' = '${freeRange}') */`)}`,
  }),
  overlap: (table: string, otherTable: string, freeRange: string) => ({
    message:
      table === otherTable
        ? `two reads of ${code(table)} have overlapping server IDs`
        : `${code(table)} and ${code(otherTable)} have overlapping server IDs`,
    label: DISCONNECTS,
    help: `use IDs that no other source has, such as ${code(`'server-id' = '${freeRange}'`)}`,
  }),
  otherReaderLabel: (range: string) => `this read also uses server-id ${range}`,
  tooFewIds: (table: string, ids: number, subtasks: number, neededRange: string) => ({
    message: `${code(table)} has ${ids} server ${ids === 1 ? 'ID' : 'IDs'} for ${subtasks} subtasks`,
    label: 'the job fails at startup, because each subtask needs its own ID',
    help: `use a larger range, at least ${code(`'server-id' = '${neededRange}'`)}`,
  }),
  parallelismLabel: 'the parallelism is set here',
};
