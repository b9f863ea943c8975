import { expect, it } from 'vitest';
import { series, stream } from '../../bench/shapes.js';
import { lint } from '../support/lint.js';
import { pick, seeded } from '../support/mutate.js';

const NAMES = ['amount', 'ts', 'p', 'q', 'r', 's'];

function randomAlter(random) {
  const name = () => pick(NAMES, random);
  const column = () =>
    `${name()} ${pick(['INT', 'INT', 'BOOLEAN', `AS ${name()} + 1`], random)}${pick(['', '', ' FIRST', ` AFTER ${name()}`], random)}`;
  const changes = [
    `ADD ${column()}`,
    `ADD (${column()}, ${column()})`,
    `MODIFY ${column()}`,
    `RENAME ${name()} TO ${name()}`,
    `DROP ${name()}`,
    `DROP (${name()}, ${name()})`,
  ];
  return `ALTER TABLE a ${pick(changes, random)};`;
}

/** The findings' places, and the columns of `SELECT *`. The padding is on one line, so it moves no finding. */
function outcomeOf(alters: string, padding: number) {
  const columns = `${series(padding, (index) => `padding_${index} INT, `, '')}\namount INT`;
  const sql = `${stream('a', columns)}${alters}\nSELECT * FROM a;`;
  const { findings, plan } = lint(sql, { rules: ['invalid-ddl', 'unknown-column', 'type-mismatch'] });
  return {
    findings: findings.map(({ at, message }) => `${at.source.lineAt(at.start)}: ${message}`),
    columns: plan.references[0].relation.columns.all
      .map(({ name, type }) => `${name.text} ${type?.name}`)
      .filter((column) => !column.startsWith('padding')),
  };
}

it('alters a wide table as it alters a narrow one', () => {
  const random = seeded(1);
  const messages = new Set();
  for (let round = 0; round < 16; round++) {
    const alters = series(10, () => randomAlter(random));
    const narrow = outcomeOf(alters, 0);
    // With 60 more columns, the table becomes wide on the way.
    expect(outcomeOf(alters, round % 2 === 0 ? 60 : 70), alters).toEqual(narrow);
    for (const finding of narrow.findings) messages.add(finding.replace(/^\d+|`\w+`/g, ''));
  }
  expect(messages.size).toBeGreaterThan(4);
});

it.each([0, 70])('keeps the order of the columns, beside %i others', (padding) => {
  const alters = [
    'ADD p INT FIRST',
    'ADD q INT AFTER id',
    'MODIFY p BIGINT AFTER ts',
    'RENAME q TO r',
    'DROP amount',
  ];
  expect(outcomeOf(alters.map((change) => `ALTER TABLE a ${change};`).join('\n'), padding)).toEqual({
    findings: [],
    columns: ['id BIGINT', 'r INT', 'ts TIMESTAMP', 'p BIGINT'],
  });
});
