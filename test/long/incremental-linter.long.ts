import { describe, expect, it, vi } from 'vitest';
import { IncrementalLinter } from '../../src/lint/incremental-linter.js';
import { Trial } from '../../src/lint/verify/trial.js';
import { SourceFile } from '../../src/source/source-file.js';
import { textOf } from '../../src/source/span.js';
import { editFixtures } from '../support/edit-fixtures.js';
import { listFixtures } from '../support/fixtures.js';
import { placesOf, settingsFor } from '../support/lint.js';

const table = (name) =>
  `CREATE TABLE ${name} (id INT) WITH ('connector' = 'kafka', 'topic' = '\${TOPIC}');\n`;
const SCRIPT = `${['a', 'b', 'c'].map(table).join('')}CREATE VIEW v AS SELECT id FROM a;
SELECT v.id FROM v JOIN b ON v.id = b.id;
SELECT id FROM c;
SELECT nope FROM b;
`;

/** The queries that are planned again after the edit, by their first table. */
function replanned(edit, options = {}, later = options) {
  const relinter = new IncrementalLinter();
  const lint = (text, settings) => relinter.lint(new SourceFile('job.sql', text), settingsFor(settings));
  const roots = lint(SCRIPT, options).plan.statements.map(({ root }) => root);
  const { plan } = lint(edit(SCRIPT), later);
  return plan.statements
    .filter(({ root }) => !roots.includes(root))
    .map(({ node }) => /FROM (\w+)/.exec(textOf(node))[1]);
}

describe('after an edit', () => {
  it.each([
    ['a comment', [], (text) => `-- note\n${text}`],
    ['a query', ['c'], (text) => text.replace('id FROM c', 'id + 1 FROM c')],
    ['a table', ['v', 'b'], (text) => text.replace('b (id INT', 'b (id BIGINT')],
    ['the table under a view', ['v'], (text) => text.replace('a (id INT', 'a (id BIGINT')],
    ['a setting', ['c', 'b'], (text) => text.replace('SELECT id FROM c', "SET 'k' = 'v'; $&")],
    ['a DROP', ['b'], (text) => text.replace('SELECT nope', 'DROP TABLE b; $&')],
  ])('of %s, the queries of %j are planned again', (_, expected, edit) => {
    expect(replanned(edit)).toEqual(expected);
  });

  it.each([
    [['v', 'c', 'b'], { flinkVersion: '1.20' }],
    [['v', 'c', 'b'], { vars: { TOPIC: 'orders' } }],
    [['v', 'c', 'b'], { options: { 'table.exec.state.ttl': '1 h' } }],
    [['c'], { boundedTables: ['c'] }],
  ])('of the configuration, the queries of %j are planned again for %j', (expected, later) => {
    expect(replanned((text) => text, {}, later)).toEqual(expected);
  });

  it.each([
    ['another query', 0, (text) => text.replace('id FROM c', 'id + 1 FROM c')],
    ['a table that its job reads', 1, (text) => text.replace('b (id INT', 'b (id BIGINT')],
    ['the settings of its job', 1, (text) => `SET 'k' = 'v';\n${text}`],
  ])('of %s, a fix is checked again in %i trials', (_, trials, edit) => {
    const relinter = new IncrementalLinter();
    const lint = (text) => relinter.lint(new SourceFile('job.sql', text), settingsFor());
    lint(SCRIPT);
    const trial = vi.spyOn(Trial, 'of');
    expect(lint(edit(SCRIPT)).findings[0].fix.addsTtl).toBe(true);
    expect(trial).toHaveBeenCalledTimes(trials);
    trial.mockRestore();
  });

  it('of an ALTER, a query gets the new columns of its table', () => {
    const relinter = new IncrementalLinter();
    const places = (name) => {
      const text = `${table('a')}ALTER TABLE a ADD ${name} INT;\nSELECT size FROM a;\n`;
      return placesOf(relinter.lint(new SourceFile('job.sql', text), settingsFor()));
    };
    expect([places('size'), places('weight')]).toEqual([[], ['3: unknown-column']]);
  });

  it('the findings of untouched statements move with them', () => {
    const relinter = new IncrementalLinter();
    const places = (text) => placesOf(relinter.lint(new SourceFile('job.sql', text), settingsFor()));
    expect(places(SCRIPT)).toEqual(['5: unbounded-join', '7: unknown-column']);
    expect(places(`\n\n${SCRIPT}`)).toEqual(['7: unbounded-join', '9: unknown-column']);
  });
});

// `npm run test:long` edits every fixture.
it('gives what a run from scratch gives, through random edits of every tenth fixture', () => {
  expect(editFixtures(listFixtures().filter((_, index) => index % 10 === 0))).toBeGreaterThan(100);
});
