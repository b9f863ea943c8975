import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../cli/package.js';

export const readPage = (page: string) => readFileSync(join(ROOT, page), 'utf8');

/** Finds the code block after `<!-- sample: name -->`, or else the first block in the language `name`. */
function findSample(page: string, name: string) {
  const text = readPage(page);
  const marker = text.indexOf(`<!-- sample: ${name} -->`);
  const block = new RegExp(`^\`{3}${marker < 0 ? name : '\\w+'}(?: .*)?\\n([^]*?)^\`{3}`, 'dgm');
  block.lastIndex = Math.max(0, marker);
  const range = block.exec(text)?.indices?.[1];
  if (!range) throw new Error(`${page} has no sample named ${name}`);
  return { before: text.slice(0, range[0]), sample: text.slice(...range), after: text.slice(range[1]) };
}

export const readSample = (page: string, name: string) => findSample(page, name).sample;

/** Checks that a sample in the docs is the real output. With UPDATE_DOCS=1, rewrites the sample first. */
export function expectSample(page: string, name: string, output: string) {
  if (process.env.UPDATE_DOCS === '1') {
    const { before, after } = findSample(page, name);
    writeFileSync(join(ROOT, page), before + output + after);
  }
  expect(readSample(page, name), `${page} is out of date: run \`npm run docs:samples\``).toBe(output);
}
