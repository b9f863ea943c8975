// The way a script was saved (encoding, line endings) must not change its findings, their positions or its fixes.
import { describe, expect, it } from 'vitest';
import { DDL, FIX_ALL, JOIN, Workspace } from './workspace.js';

const SCRIPT = `${DDL}${JOIN.replace(' JOIN', '\n  JOIN')}SELECT total, COUNT(*) FROM orders GROUP BY total;\n`;
const lowerKeywords = (sql) =>
  sql.replace(/\b(SELECT|FROM|JOIN|ON|SET|RESET|GROUP BY)\b/g, (word) => word.toLowerCase());

const FORMS = {
  'a byte-order mark': (sql) => `\uFEFF${sql}`,
  'UTF-16 and CRLF': (sql) => Buffer.from(`\uFEFF${sql.replaceAll('\n', '\r\n')}`, 'utf16le'),
  CR: (sql) => sql.replaceAll('\n', '\r'),
  tabs: (sql) => sql.replace('\n  ', '\n\t\t'),
  'lower-case keywords': lowerKeywords,
  'no last semicolon': (sql) => sql.replace(/;\n$/, ''),
};

async function places(space: Workspace) {
  const { findings } = await space.report();
  return findings.map(({ rule, line, column, endLine, endColumn }) => [
    rule,
    line,
    column,
    endLine,
    endColumn,
  ]);
}

describe.each(Object.entries(FORMS))('a script with %s', (_, saved) => {
  const name = '订 单/Late Orders.SQL';

  it('has the same findings and fixes', async () => {
    const [clean, space] = [new Workspace({ [name]: SCRIPT }), new Workspace({ [name]: saved(SCRIPT) })];
    expect(await places(clean)).toHaveLength(2);
    expect(await places(space)).toEqual(await places(clean));
    for (const each of [clean, space]) await each.flint(['check', ...FIX_ALL]);
    expect(clean.text(name)).toContain('STATE_TTL');
    expect(space.bytes(name)).toEqual(Buffer.from(saved(clean.text(name))));
  });
});

it('counts a wide character or an emoji as one column, and puts the caret under the code', async () => {
  const space = new Workspace({ 'a.sql': DDL + JOIN.replace('o.total', "'订单🚚'") });
  expect((await places(space))[0].slice(1, 3)).toEqual([3, 28]);
  const [code, carets] = /^3 \| .*\n.*/m.exec((await space.flint(['check'])).stdout)![0].split('\n');
  // Six cells for four code units.
  expect(carets.indexOf('^')).toBe(code.indexOf('JOIN') + 2);
});

it.each([
  ['SELECT\u00A0id FROM t;', /non-breaking space/],
  ['SELECT id\uFF0Ctotal FROM t;', /full-width comma/],
  ['SELECT \u2018x\u2019 FROM t;', /curly/],
  ["SELECT 'x FROM t;", /string/],
  ['SELECT 1; /* to do', /comment/],
])('names what is wrong in %j, and checks the other files', async (sql, message) => {
  const { findings } = await new Workspace({ 'a.sql': sql, 'b.sql': DDL + JOIN, 'empty.sql': '' }).report();
  expect(findings).toMatchObject([
    { file: 'a.sql', rule: 'syntax-error', message: expect.stringMatching(message) },
    { file: 'b.sql', rule: 'unbounded-join' },
  ]);
});
