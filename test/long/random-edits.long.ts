import { expect, it } from 'vitest';
import { editFixtures } from '../support/edit-fixtures.js';
import { listFixtures } from '../support/fixtures.js';

it('the incremental linter gives what a run from scratch gives, through random edits of every fixture', () => {
  expect(editFixtures(listFixtures())).toBeGreaterThan(1000);
});
