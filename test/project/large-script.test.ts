import { expect, it } from 'vitest';
import { job, series, SHAPES } from '../../bench/shapes.js';
import { splitScript } from '../../src/plan/script-parts.js';
import { parseScript } from '../../src/syntax/parse.js';
import { SourceFile } from '../../src/source/source-file.js';
import { Workspace } from '../cli/workspace.js';
import { settingsFor } from '../support/lint.js';

/** A comment on one line makes a script large, and takes little time to check. */
const paddedJobs = (padding: number) => series(4, (index) => `${job(index)}-- ${'x'.repeat(padding)}`);

it('reports the same about a script that is checked in parts, with its findings compressed', async () => {
  const [short, long] = await Promise.all(
    [1, 260_000].map((padding) =>
      new Workspace({ 'a.sql': paddedJobs(padding) }).flint(['check', '--format', 'json']),
    ),
  );
  expect(JSON.parse(short.stdout).findings.length).toBeGreaterThanOrEqual(4);
  expect(long).toEqual(short);
});

it('builds the same tree for a large script, whose values are shared', () => {
  const treeOf = (padding: number) =>
    JSON.stringify(
      parseScript(new SourceFile('a.sql', job(0) + job(1) + ' '.repeat(padding))).statements,
      (key, value) => (key === 'source' ? undefined : value),
    );
  expect(treeOf(1_000_000)).toBe(treeOf(0));
});

it('does not divide a script whose parts would each need all its ALTERs', () => {
  const partsOf = (padding: number) => {
    const sql = SHAPES.alters(4).replaceAll("'x'", `'${'x'.repeat(padding)}'`);
    const options = { length: sql.length / 4, viewReach: Infinity };
    return splitScript(parseScript(new SourceFile('a.sql', sql)), settingsFor({}).environment, options).parts;
  };
  expect(partsOf(1).length).toBeGreaterThan(1);
  expect(partsOf(50_000)).toEqual([]);
});
