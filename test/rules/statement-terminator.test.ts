import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { LAYOUTS } from '../flink/sql-client/layouts.js';
import { ROOT } from '../support/fixtures.js';
import { codeOf } from '../support/gaps.js';
import { fix, lint, type TestOptions } from '../support/lint.js';
import { pages } from '../support/pages.js';

const CLIENT: TestOptions = { rules: ['statement-terminator'], runner: 'sql-client', unsafe: false };
const recorded = JSON.parse(readFileSync(join(ROOT, 'test/flink/sql-client/layouts.json'), 'utf8'));

describe('agrees with the real SQL client', () => {
  it.each(Object.entries(LAYOUTS))('%s', (name, sql) => {
    const [first] = lint(sql, CLIENT).findings;
    const verdict = first ? (first.notes[0].includes('exits with 0') ? 'skips' : 'fails') : 'takes';
    expect(verdict).toBe(recorded[name]);
    const { text } = fix(sql, CLIENT);
    expect(lint(text, CLIENT).findings).toEqual([]);
    const statements = (script) =>
      codeOf(script)
        .replaceAll("'", '')
        .replace(/( ;)*$/, '')
        .replace(/( ;)+/g, ' ;');
    expect(statements(text)).toBe(statements(sql));
  });
});

it.each([
  ['sql-client', ['warning']],
  [undefined, ['info']],
  ['single-statement', []],
  ['other', []],
] as const)('has the right level for the runner %s', (runner, levels) => {
  const { findings } = lint('SELECT 1; -- note\nSELECT 2;\n', { ...CLIENT, runner });
  expect(findings.map(({ severity }) => severity)).toEqual(levels);
});

it.each([
  'SELECT 1; {# note #}\nSELECT 2;\n',
  '{% if a %}SELECT 1; {% endif %}\nSELECT 2;\n',
  'SELECT 1; ${MORE}\nSELECT 2;\n',
])('concludes nothing from the template in %j', (sql) => {
  expect(lint(sql, CLIENT).findings).toEqual([]);
});

describe('a suppression comment silences the same findings after the fix', () => {
  const options: TestOptions = {
    ...CLIENT,
    rules: ['statement-terminator', 'unbounded-join', 'unused-suppression'],
  };
  const IGNORE = '-- flint-ignore unbounded-join';
  const FIRST = 'SELECT 1 FROM a JOIN b ON a.k = b.k';
  const SECOND = 'JOIN c ON a.j = c.j';
  const others = (sql) =>
    lint(sql, options)
      .findings.filter(({ rule }) => rule !== 'statement-terminator')
      .map(({ rule, at }) => `${rule}: ${at.source.text.slice(at.start, at.start + 6)}`);

  it.each([
    [`${FIRST}; ${IGNORE}\n`, 0],
    [`${FIRST}\n${SECOND}; ${IGNORE}\n`, 1],
    [`${FIRST}\r\n${SECOND}; /* flint-ignore unbounded-join */ -- note\r\nSELECT 2;\r\n`, 1],
    [`${FIRST} AND a.s = 'x\ny' ${SECOND}; ${IGNORE}\n`, 1],
    [`${FIRST}\n/* a\nnote */ ${SECOND}; ${IGNORE}\n`, 1],
    [`${FIRST}\n${SECOND}; /* flint-ignore unbounded-join:\nlong reason */\n${FIRST};\n`, 2],
    [`SELECT 2;\n${FIRST}\n${SECOND} ${IGNORE}\n`, 1],
    [`BEGIN STATEMENT SET;\nINSERT INTO z ${FIRST}; ${IGNORE}\nINSERT INTO y ${FIRST};\nEND;\n`, 1],
    [`EXECUTE STATEMENT SET BEGIN\nINSERT INTO z ${FIRST}; INSERT INTO y ${FIRST}; END; ${IGNORE}\n`, 0],
  ])('in %j', (sql, reported) => {
    const { text } = fix(sql, options);
    expect(lint(sql, CLIENT).findings).toHaveLength(1);
    expect(lint(text, CLIENT).findings).toEqual([]);
    expect(others(sql)).toHaveLength(reported);
    expect(others(text)).toEqual(others(sql));
  });

  it('or there is no fix', () => {
    const { findings } = lint(`${FIRST}; ${FIRST}; ${IGNORE}\n`, options);
    expect(findings.map(({ rule, fix }) => [rule, fix])).toEqual([['statement-terminator', undefined]]);
  });
});

it('finds nothing in the SQL of the docs', () => {
  const blocks = pages()
    .filter((page) => page !== 'rules/statement-terminator/README.md')
    .flatMap((page) =>
      [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```sql\b.*\n([^]*?)^```/gm)].map(
        ([, sql]) => sql,
      ),
    );
  expect(blocks.length).toBeGreaterThan(50);
  expect(blocks.filter((sql) => lint(sql, CLIENT).findings.length > 0)).toEqual([]);
});
