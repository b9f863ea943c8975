// Finds quadratic work by counting calls, because call counts, unlike timings, are the same on every run.
import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { series, SHAPES } from '../../bench/shapes.js';
import { listFixtures } from '../support/fixtures.js';
import { builtPackage } from '../cli/package.js';
import { Workspace } from '../cli/workspace.js';

const { shell } = builtPackage();
const FRESH_START = '\n;RESET; USE CATALOG default_catalog;\n';
/** Functions with fewer calls than this are too cheap to matter. */
const MANY_CALLS = 5000;

const ofRules = listFixtures().filter(({ topic }) => !['plan', 'syntax', 'syntax-error'].includes(topic));
const everyFeature = ofRules.map(({ text }) => text.replaceAll('flint-ignore-file', '')).join(FRESH_START);

function callsFor(sql) {
  const space = new Workspace({ 'a.sql': sql });
  const env = { NODE_V8_COVERAGE: space.path('counts'), FLINT_NO_CACHE: '1', FLINT_DEBUG: '1' };
  expect(shell('flint check > /dev/null', space.root, env).status).toBe(1);
  const { result } = JSON.parse(space.text(`counts/${readdirSync(space.path('counts'))[0]}`));
  const { functions } = result.find(({ url }) => url.endsWith('main.cjs'));
  return new Map<string, number>(
    functions.map(({ functionName, ranges }) => [
      `${functionName} at ${ranges[0].startOffset}`,
      Math.max(...ranges.map(({ count }) => count)),
    ]),
  );
}

it.each([
  ['every feature', (size) => series(size, () => everyFeature, FRESH_START), 100],
  ['many ALTERs of one table', (size) => SHAPES.alters(size * 300), 30],
])('does about twice the work on a script with %s that is twice as long', (_, sqlOf, hotFunctions) => {
  const [once, twice] = [callsFor(sqlOf(1)), callsFor(sqlOf(2))];
  const hot = [...twice].filter(([, calls]) => calls > MANY_CALLS);
  expect(hot.length).toBeGreaterThan(hotFunctions);
  expect(hot.filter(([name, calls]) => calls > 3 * once.get(name))).toEqual([]);
});
