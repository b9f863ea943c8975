// The description of the fix in delta-fix.ts, which both `delta-join-candidate` and `unbounded-join` offer.
import { code, listOf } from '../messages.js';

const tables = (names: readonly string[]): string => listOf(names.map(code));

export const messages = {
  setOption: (key: string, table: string) => `set ${key} on ${code(table)}`,
  reorderPrimaryKey: (table: string) => `reorder the primary key of ${code(table)}`,
  disableMiniBatch: 'disable mini-batch',
  deltaJoin: (steps: readonly string[]) =>
    `${listOf(steps)} to get a delta join. Risks: it may emit duplicate rows`,
  deletesIgnored: (names: readonly string[]) => `deletes from ${tables(names)} are then ignored`,
  recreateTables: (names: readonly string[]) => `${tables(names)} must be created again if already deployed`,
};
