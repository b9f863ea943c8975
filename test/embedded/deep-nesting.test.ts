import { expect, it } from 'vitest';
import { PROGRAM_SHAPES, PROGRAMS } from '../../bench/host-shapes.js';
import { Workspace } from '../cli/workspace.js';

it.each([
  [100, { unreadCalls: [], summary: { jobs: 2 } }],
  [100_000, { unreadCalls: [{ file: 'Job.scala' }], summary: { jobs: 1 } }],
])('reads the rest of a Scala file that has a call inside %i parentheses', async (depth, expected) => {
  const space = new Workspace({ 'Job.scala': PROGRAM_SHAPES.parentheses(PROGRAMS.Scala, depth) });
  const { stdout } = await space.flint(['check', '--format', 'json', 'Job.scala']);
  expect(JSON.parse(stdout)).toMatchObject(expected);
});
