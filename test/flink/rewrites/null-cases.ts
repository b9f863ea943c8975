// Checks the table on the page of not-in-subquery against Flink.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/fixtures.js';
import { fix } from '../../support/lint.js';
import type { Flink } from '../client/flink.js';

const SCRIPT = `CREATE TABLE a (x INT) WITH ('connector' = 'kafka');
CREATE TABLE b (y INT) WITH ('connector' = 'kafka');
SELECT x FROM a WHERE x NOT IN (SELECT y FROM b);`;

const ROW = /^\| `(\w+)` +\| ([^|]+?) +\| \**(kept|dropped)\** +\| \**(kept|dropped)\** +\|$/gm;

export async function checkNullCases(flink: Flink): Promise<{ cases: number; faults: string[] }> {
  const page = readFileSync(join(ROOT, 'rules/not-in-subquery/README.md'), 'utf8');
  const cases = [...page.matchAll(ROW)];
  const fixed = fix(SCRIPT, { rules: ['not-in-subquery'] }).text;
  const faults = cases.some(([, , , before, after]) => before !== after)
    ? []
    : ['the page shows no difference'];
  const rowsOf = (values: string) =>
    (values.match(/\d+|NULL/g) ?? []).map((value) => [value === 'NULL' ? null : Number(value)]);
  for (const [line, x, subquery, ...documented] of cases) {
    const seen: string[] = [];
    for (const script of [SCRIPT, fixed]) {
      const { rows, error } = (await flink.execute(script, { a: rowsOf(x!), b: rowsOf(subquery!) })).at(-1)!;
      seen.push(rows ? (rows.length > 0 ? 'kept' : 'dropped') : String(error));
    }
    if (seen.join() !== documented.join()) faults.push(`the page says ${line}, and Flink ${seen.join(', ')}`);
  }
  return { cases: cases.length + 1, faults: [...faults, ...(await checkEmptySubquery(flink))] };
}

/** The page says that under OR, NOT IN emits nothing while its subquery is empty. */
async function checkEmptySubquery(flink: Flink): Promise<string[]> {
  const script = SCRIPT.replace('WHERE', 'WHERE x = 7 OR');
  const counts: (number | undefined)[] = [];
  for (const text of [script, fix(script, { rules: ['not-in-subquery'] }).text]) {
    counts.push((await flink.execute(text, { a: [[1]], b: [] })).at(-1)!.rows?.length);
  }
  return counts.join() === '0,1'
    ? []
    : [`under OR, an empty subquery gives ${counts.join(' and ')} rows, not 0 and 1`];
}
