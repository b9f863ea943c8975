// `npm run docs:samples` rewrites the samples that are checked here.
import { describe, expect, it } from 'vitest';
import { reportOfLint } from '../../src/report/check-report.js';
import { explainRecords } from '../../src/report/explain/record.js';
import { explainAsText } from '../../src/report/explain/text.js';
import { formatReport, FORMATS } from '../../src/report/format.js';
import { explainAsMermaid } from '../../src/report/picture/mermaid.js';
import { DDL, JOIN, Workspace } from '../cli/workspace.js';
import { lint } from '../support/lint.js';
import { expectSample, readPage, readSample } from './samples.js';

describe('docs/output-formats.md', () => {
  const page = 'docs/output-formats.md';

  it.each(['text', 'concise', 'json'])('shows real %s output', (format) => {
    const report = reportOfLint(lint(readSample(page, 'input')));
    expectSample(page, format, formatReport(format, report, { color: false, version: '', rules: [] }));
  });

  it('names every format', () => {
    expect(FORMATS.filter((name) => !readPage(page).includes(`\`${name}\``))).toEqual([]);
  });
});

describe('docs/explain.md', () => {
  const page = 'docs/explain.md';

  it.each([
    ['text', explainAsText],
    ['mermaid', explainAsMermaid],
  ])('shows real %s output', (format, render) => {
    expectSample(
      page,
      format,
      render(explainRecords(lint(readSample(page, 'input')).plan), { color: false }),
    );
  });

  it('names every field of an explained statement', () => {
    const [statement] = explainRecords(lint('SELECT * FROM a JOIN b ON a.id = b.id').plan);
    const join = statement.operators.find(({ kind }) => kind === 'regular-join');
    const names = [statement, join, join.stores[0]].flatMap(Object.keys);
    expect(names.filter((name) => !readPage(page).includes(`\`${name}\``))).toEqual([]);
  });
});

describe('docs/estimates.md', () => {
  const page = 'docs/estimates.md';

  it('shows the real estimate for a join of the tables that it configures', async () => {
    const workspace = new Workspace({ 'flint.yaml': readSample(page, 'yaml'), 'job.sql': DDL + JOIN });
    const { stdout } = await workspace.flint(['check']);
    expectSample(page, 'text', /= state: .*\n/.exec(stdout)![0]);
  });
});
