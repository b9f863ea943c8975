// What the catalog and the factory of Fluss check besides the types of the options.
import type { TableCheck } from './table-check.js';

export function checkFluss(check: TableCheck): void {
  check.namesKeyColumns('bucket.key');
  check.refusesColumnTypes(
    ({ name, parameters: [length = Infinity] }) => /^VAR(CHAR|BINARY)$/.test(name) && length < 2 ** 31 - 1,
  );
  for (const column of check.table.columns.all)
    if (column.metadata) check.add({ kind: 'not-physical', column });
  if (check.role === 'sink') return;
  check.refuses('lookup.cache', 'full', ['NONE', 'PARTIAL']);
  if (check.is('scan.startup.mode', 'timestamp')) check.needs('scan.startup.mode', 'scan.startup.timestamp');
}
