import { SourceFile } from '../../src/source/source-file.js';
import { editSession } from './edit-session.js';
import type { listFixtures } from './fixtures.js';
import { optionsFrom, settingsFor } from './lint.js';
import { seeded } from './mutate.js';

/** Makes three seeded edits in each fixture, and returns how many plans the incremental linter reused. */
export function editFixtures(fixtures: ReturnType<typeof listFixtures>): number {
  const random = seeded(4);
  let reused = 0;
  for (const { text, header, topic } of fixtures) {
    const settings = settingsFor({ ...optionsFrom(header, topic), rules: undefined });
    reused += editSession(new SourceFile('job.sql', text), settings, 3, random);
  }
  return reused;
}
