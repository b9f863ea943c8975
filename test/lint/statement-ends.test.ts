import { expect, it } from 'vitest';
import { fix } from '../support/lint.js';

const QUERY = '(SELECT s FROM a) INTERSECT ALL (SELECT s FROM b)';

it.each([`${QUERY} \${TAIL}`, `${QUERY} -- more\n\${TAIL}`, `\${HEAD}\n${QUERY};`])(
  'puts no semicolon between a statement and its placeholder: %j',
  (sql) => {
    const { text, rolledBack, result } = fix(sql);
    expect([text, rolledBack]).toEqual([sql, []]);
    expect(result.findings.map(({ rule }) => rule)).toEqual(['unbounded-state']);
  },
);

it('puts a SET around a statement whose semicolon follows its placeholder', () => {
  expect(fix(`${QUERY} \${TAIL};\nSELECT 1;`).text).toMatch(
    /^SET .*;\n.* \$\{TAIL\};\nRESET .*;\nSELECT 1;$/,
  );
});

it('puts a new alias before the semicolon that a last statement lacked', () => {
  // Other scripts follow a schema file, so its last statement gets a RESET.
  const sql = 'SHOW TABLES;\nSELECT l.s FROM a l JOIN b r ON l.s = r.s, (SELECT s FROM c)';
  const { text, rolledBack } = fix(sql, { path: 'schema.sql', schemas: [sql], boundedTables: ['c'] });
  expect([text, rolledBack]).toEqual([expect.stringMatching(/FROM c\) AS \w+;\nRESET /), []]);
});
