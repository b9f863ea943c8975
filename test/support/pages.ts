import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './fixtures.js';

/** The README, CONTRIBUTING.md, the docs and the rule pages, relative to the root. */
export function pages(): string[] {
  const under = (folder: string) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.md'))
      .map((file) => `${folder}/${file.replaceAll('\\', '/')}`);
  return ['README.md', 'CONTRIBUTING.md', ...under('docs'), ...under('rules')].sort();
}
