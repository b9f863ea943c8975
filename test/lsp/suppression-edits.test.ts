import { expect, it } from 'vitest';
import { applyEdits } from '../../src/lint/fix/apply-edits.js';
import { suppressFinding } from '../../src/lsp/suppression-edits.js';
import { lint } from '../support/lint.js';

const FROM = 'SELECT * FROM a JOIN b ON a.id = b.id';
const OPTIONS = { rules: ['unbounded-join', 'syntax-error'] };

it.each([
  [`${FROM};`, `-- flint-ignore unbounded-join\n${FROM};`],
  [`${FROM}; -- why`, `-- flint-ignore unbounded-join\n${FROM}; -- why`],
  [`${FROM}; -- flint-ignore join-chain: why`, `${FROM}; -- flint-ignore join-chain, unbounded-join: why`],
  [`${FROM} WHERE a.x = 'one\r\ntwo'`, `${FROM} WHERE a.x = /* flint-ignore unbounded-join */ 'one\r\ntwo'`],
])('ignores the finding in %j', (before, after) => {
  const result = lint(before, OPTIONS);
  expect(applyEdits(before, [suppressFinding(result.findings[0], result)])).toBe(after);
  expect(lint(after, OPTIONS).findings).toEqual([]);
});

const JOIN = 'JOIN b ON a.k = b.k';
const IGNORE = 'flint-ignore unbounded-join';

it.each([
  [`SELECT 1 FROM a\n${JOIN}\nWHERE a.x;`, `SELECT 1 FROM a\n${JOIN} -- ${IGNORE}\nWHERE a.x;`],
  [`SELECT 1 FROM a\n  ${JOIN};`, `SELECT 1 FROM a\n  -- ${IGNORE}\n  ${JOIN};`],
  [`SELECT 1 FROM a ${JOIN};\r\n`, `-- ${IGNORE}\r\nSELECT 1 FROM a ${JOIN};\r\n`],
  [`SELECT 'x\ny' FROM a ${JOIN};`, `SELECT 'x\ny' FROM a ${JOIN} /* ${IGNORE} */;`],
  [`SELECT 1;\nSELECT 1 FROM a ${JOIN}`, `SELECT 1;\n-- ${IGNORE}\nSELECT 1 FROM a ${JOIN}`],
])('suppresses the finding in %j so that the SQL client still runs it', (sql, expected) => {
  const options = { rules: ['unbounded-join', 'statement-terminator'], runner: 'sql-client' } as const;
  const result = lint(sql, options);
  expect(applyEdits(sql, [suppressFinding(result.findings[0], result)!])).toBe(expected);
  expect(lint(expected, options).findings).toEqual([]);
});
