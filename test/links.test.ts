import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support/fixtures.js';
import { pages } from './support/pages.js';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const withoutCodeBlocks = (text: string) => text.replace(/^(`{3,}).*\n[^]*?^\1$/gm, '');

/** The anchors that GitHub gives to the headings of a page. */
function anchorsOf(page: string): string[] {
  return Array.from(withoutCodeBlocks(read(page)).matchAll(/^#+ (.*)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(page: string, text: string): string[] {
  return Array.from(withoutCodeBlocks(text).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g))
    .filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
    })
    .map(([link]) => `${page}: ${link}`);
}

test('every relative link leads to a file, and every anchor to a heading', () => {
  expect(pages().flatMap((page) => brokenLinks(page, read(page)))).toEqual([]);
});

test('a missing file and a missing heading are both found', () => {
  const text = '[a](missing.md) [b](../README.md#missing) [c](../README.md#limits)';
  expect(brokenLinks('docs/ci.md', text)).toHaveLength(2);
});

test('CONTRIBUTING.md lists the checks of .ci/run, in order', () => {
  const scriptsIn = (path: string, pattern: RegExp) =>
    Array.from(read(path).matchAll(pattern), ([, name]) => name);
  const steps = scriptsIn('.ci/run', /^step npm (test|run [\w:-]+)/gm);
  expect(steps).toContain('run lint');
  expect(scriptsIn('CONTRIBUTING.md', /^\| `npm (test|run [\w:-]+)/gm)).toEqual(steps);
});

test('CONTRIBUTING.md lists every page for contributors', () => {
  const index = read('CONTRIBUTING.md');
  const unlisted = pages().filter(
    (page) => page.startsWith('docs/development/') && !index.includes(`](${page})`),
  );
  expect(unlisted).toEqual([]);
});
