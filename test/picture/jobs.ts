import { readFileSync } from 'node:fs';
import { quoteName } from '../../src/syntax/names.js';
import { Workspace } from '../cli/workspace.js';

export const EXAMPLE = Object.fromEntries(
  ['order_pipeline.sql', 'flint.yaml'].map((name) => [
    name,
    readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8'),
  ]),
);

/** Names that mean something to HTML, Markdown or Mermaid. */
export const NAMES_WITH_MARKUP = [
  '<img src onerror="f()">',
  '</script></pre><b>bold</b><br> &amp; &#60;',
  '"]; a --> b %% #35; end',
  '**strong** _em_ [link](x) `code` www.example.com',
  '$$x^2$$ fa:fa-bug direction LR \\n',
  '1. 订单 🦊',
];

export const JOB_WITH_MARKUP = {
  'job.sql': NAMES_WITH_MARKUP.map(
    (name) => `SELECT * FROM ${quoteName(name)} a JOIN t ON a.id = t.id;`,
  ).join('\n'),
};

export async function explained(files, format) {
  const { stdout, stderr } = await new Workspace(files).flint(['explain', '--format', format]);
  if (stderr !== '') throw new Error(stderr);
  return stdout;
}
