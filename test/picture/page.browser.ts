import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { Workspace } from '../cli/workspace.js';
import { launchChromium } from './browser.js';
import { EXAMPLE, explained, JOB_WITH_MARKUP, NAMES_WITH_MARKUP } from './jobs.js';

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser?.close());

/** Opens a page from a file, offline. `errors` lists its errors and any other request that it made. */
async function open(html, options = {}) {
  const url = pathToFileURL(new Workspace({ 'page.html': html }).path('page.html')).href;
  const page = await browser.newPage({ offline: true, viewport: { width: 1400, height: 900 }, ...options });
  onTestFinished(() => page.close());
  const errors: string[] = [];
  page.on('request', (request) => request.url() === url || errors.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => errors.push(message.text()));
  await page.goto(url);
  return { page, errors, details: page.locator('aside article:visible') };
}

describe('the page of a 15-operator job', () => {
  const openExample = async (options = {}) => open(await explained(EXAMPLE, 'html'), options);

  it('flows from the sources down to the sink, with nothing overlapping or cut off', async () => {
    const { page, errors } = await openExample();
    const boxes = await page.$$eval('.node', (nodes) =>
      nodes.map((node) => ({ id: node.id, ...node.getBoundingClientRect().toJSON() })),
    );
    const edges = await page.$$eval('path[data-from]', (paths) =>
      paths.map(({ dataset }) => [dataset.from, dataset.to]),
    );
    const box = (id) => boxes.find((each) => each.id === id);
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect([boxes.length, edges.length, errors]).toEqual([15, 14, []]);
    expect(edges.filter(([from, to]) => box(from).bottom >= box(to).top)).toEqual([]);
    expect(boxes.filter((one) => boxes.some((other) => overlap(one, other)))).toEqual([]);
    const cut = await page.$$eval('main, .node .title, .node .badge, .node .size', (all) =>
      all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent),
    );
    expect(cut).toEqual([]);
  });

  it('marks hazards with words and borders, not by colour alone', async () => {
    const { page } = await openExample({ forcedColors: 'active' });
    const nodes = await page.$$eval('.node', (all) =>
      all.map((node) => ({
        text: node.innerText,
        thick: parseFloat(getComputedStyle(node).borderWidth) >= 2,
        dashed: getComputedStyle(node).borderStyle === 'dashed',
      })),
    );
    const [unbounded, single] = ['unbounded state', 'parallelism 1'].map((words) =>
      nodes.filter(({ text }) => text.includes(words)),
    );
    expect([unbounded.length, single.length]).toEqual([5, 1]);
    expect(nodes.filter(({ thick }) => thick)).toEqual(unbounded);
    expect(nodes.filter(({ dashed }) => dashed)).toEqual(single);
  });

  it('opens on the worst operator, and shows the SQL and findings of the one that is selected', async () => {
    const { page, details } = await openExample();
    expect(await details.innerText()).toMatch(/GB per day[^]*JOIN first_scans s[^]*unbounded-join/);
    await page.getByRole('button', { name: /interval join/ }).click();
    expect((await details.locator('mark').allTextContents()).join('')).toMatch(
      /^JOIN payments p ON .* HOUR$/,
    );
    expect(await details.locator('.finding').count()).toBe(0);
    const [graph, panel] = await Promise.all([page.locator('main').boundingBox(), details.boundingBox()]);
    expect(panel.x).toBeGreaterThan(graph.x + graph.width);
  });

  it('can be used with the keyboard', async () => {
    const { page, details } = await openExample();
    const headingAfter = async (key) => {
      await page.keyboard.press(key);
      return (await details.locator('h2').innerText()).toLowerCase().replace(/\s*order_pipeline.*/, '');
    };
    await page.locator('#theme').focus();
    const seen = [];
    for (const key of ['Tab', 'ArrowRight', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp'])
      seen.push(await headingAfter(key));
    expect(seen).toEqual([
      'source orders',
      'source payments',
      'interval join',
      'temporal join',
      'regular join',
      expect.stringMatching(/^temporal join|^deduplicate/),
    ]);
  });

  it('follows the dark mode of the system, until the button is pressed', async () => {
    const { page } = await openExample({ colorScheme: 'dark' });
    const red = () =>
      page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await red()).toBeLessThan(50);
    await page.getByRole('button', { name: 'Dark' }).click();
    expect(await red()).toBeGreaterThan(200);
  });
});

describe('markup in a table name', () => {
  it('stays text on the page', async () => {
    const { page, errors, details } = await open(await explained(JOB_WITH_MARKUP, 'html'));
    const titles = await page.locator('.node.table .title').allTextContents();
    expect(titles.filter((title) => title !== 't')).toEqual(NAMES_WITH_MARKUP);
    await page.locator('.node.unbounded').first().click();
    expect(await details.locator('.message').innerText()).toContain(NAMES_WITH_MARKUP[0]);
    expect(await details.locator('.sql').innerText()).toContain(NAMES_WITH_MARKUP[0]);
    expect([await page.locator('img').count(), await page.locator('script').count(), errors]).toEqual([
      0,
      1,
      [],
    ]);
  });

  it('stays text when Mermaid draws the chart', async () => {
    const { page } = await drawnByMermaid(JOB_WITH_MARKUP);
    const titles = (await page.locator('.node b').allTextContents()).map((title) =>
      title.replaceAll('\u2060', ''),
    );
    expect(titles.filter((title) => !['t', 'regular join'].includes(title)).sort()).toEqual(
      NAMES_WITH_MARKUP.toSorted(),
    );
    expect(await page.locator('.node :is(img, a, em, strong, code, i, ol, math)').count()).toBe(0);
  });
});

it('Mermaid draws the 15-operator job', async () => {
  const { page } = await drawnByMermaid(EXAMPLE);
  const counts = ['.node', '.node.unbounded', '.node.single', '.flowchart-link'].map((selector) =>
    page.locator(selector).count(),
  );
  expect(await Promise.all(counts)).toEqual([15, 5, 1, 14]);
});

async function drawnByMermaid(files) {
  const opened = await open('<!doctype html><meta charset="utf-8"><body>');
  await opened.page.addScriptTag({
    path: createRequire(import.meta.url).resolve('@mermaid-js/tiny/dist/mermaid.tiny.js'),
  });
  await opened.page.evaluate(
    async (chart) => void (document.body.innerHTML = (await globalThis.mermaid.render('chart', chart)).svg),
    await explained(files, 'mermaid'),
  );
  return opened;
}
