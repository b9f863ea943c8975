// What can be tested without a browser. page.browser.ts has the rest.
import { describe, expect, it } from 'vitest';
import { DDL, JOIN, Workspace } from '../cli/workspace.js';
import { EXAMPLE, explained, JOB_WITH_MARKUP } from './jobs.js';

describe('mermaid', () => {
  it('draws sources, operators and edges, and marks hazards with words and a shape', async () => {
    const job = `${DDL}SELECT COUNT(*) FROM orders o JOIN shipments s ON o.id = s.order_id`;
    expect((await explained({ 'a.sql': job }, 'mermaid')).replace(/s0_\d+/g, 'n')).toBe(`\
flowchart TB
  subgraph s0 ["a.sql line 3"]
    direction TB
    n[("<b>orders</b><br>source")]
    n[("<b>shipments</b><br>source")]
    n{{"<b>regular join</b><br>by id = order_id<br>∞ unbounded state"}}
    n{{"<b>group aggregate</b><br>① parallelism 1<br>bounded state"}}
    n --> n
    n --> n
    n --> n
    class n unbounded
    class n single
  end
  classDef unbounded stroke:#d9480f,stroke-width:4px
  classDef single stroke-dasharray:8 4,stroke-width:4px
`);
  });

  it('escapes names, so that they stay inside their labels', async () => {
    const labels = [
      ...(await explained(JOB_WITH_MARKUP, 'mermaid')).matchAll(/\[\("<b>(.*)<\/b><br>source"\)\]$/gm),
    ];
    expect(labels).toHaveLength(12);
    expect(labels.map(([, label]) => label.replace(/#\d+;/g, '')).join('')).not.toMatch(/["<>&#;`*[\]%$\\:]/);
  });
});

describe('html', () => {
  it('is the same on each run, and names no other file', async () => {
    const page = await explained(EXAMPLE, 'html');
    expect(page).toBe(await explained(EXAMPLE, 'html'));
    expect(page).not.toMatch(/https?:|\b(src|href)=|@import/);
  });

  it('shows no DDL, and hides secrets in the statements that it shows', async () => {
    const job = `CREATE TABLE t (id INT) WITH ('connector' = 'jdbc', 'password' = 'first-secret');
      CREATE TABLE copy WITH ('connector' = 'jdbc', 'url' = 'second-secret') AS
      SELECT * FROM t /*+ OPTIONS('password' = 'third-secret', 'username' = 'reader') */`;
    const page = await explained({ 'a.sql': job }, 'html');
    expect([page.includes('-secret'), page.includes('reader')]).toEqual([false, true]);
  });

  it('lists a finding that is about no operator, and fails for a syntax error', async () => {
    const space = new Workspace({ 'a.sql': `${JOIN}SELEC 1;` });
    const { code, stdout } = await space.flint(['explain', '--format', 'html']);
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/Other findings[^]*syntax-error[^]*<aside[^]*unbounded-join/),
    ]);
  });

  it('says that the size of unbounded state depends on the number of keys', async () => {
    const page = await explained(EXAMPLE, 'html');
    expect(page).toMatch(/grows with each new key<\/span><span class="size">900 MB for the assumed keys/);
    expect(page).toContain('900 MB for the assumed number of keys, and grows with each new key');
    expect(page).not.toContain('≤');
  });

  it('draws a chain of 100 joins', async () => {
    const joins = Array.from({ length: 100 }, (_, n) => `JOIN orders o${n} ON o${n}.id = s.order_id`);
    const page = await explained(
      { 'a.sql': `${DDL}SELECT s.order_id FROM shipments s\n${joins.join('\n')}` },
      'html',
    );
    expect(page.match(/class="node unbounded"/g)).toHaveLength(100);
  });
});

it.each(['html', 'mermaid'])('says in %s that there is no query', async (format) => {
  expect(await explained({ 'a.sql': DDL }, format)).toContain('There is no query to explain');
});
