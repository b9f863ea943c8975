import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { reportOfLint } from '../../src/report/check-report.js';
import { explainRecords } from '../../src/report/explain/record.js';
import { explainAsText } from '../../src/report/explain/text.js';
import { formatReport, FORMATS } from '../../src/report/format.js';
import { explainAsMermaid } from '../../src/report/picture/mermaid.js';
import { lint } from '../support/lint.js';

const read = (name) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), 'utf8');
const sample = (page, name) =>
  new RegExp(`<!-- sample: ${name} -->[^\`]*\`{3}\\w+\\n([^]*?)^\`{3}`, 'm').exec(page)[1];

describe('docs/output-formats.md', () => {
  const page = read('output-formats');

  it.each(['text', 'concise', 'json'])('shows real %s output', (format) => {
    const report = reportOfLint(lint(sample(page, 'input')));
    expect(sample(page, format)).toBe(formatReport(format, report, { color: false, version: '', rules: [] }));
  });

  it('names every format', () => {
    expect(FORMATS.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('docs/explain.md', () => {
  const page = read('explain');

  it.each([
    ['text', explainAsText],
    ['mermaid', explainAsMermaid],
  ])('shows real %s output', (format, render) => {
    expect(sample(page, format)).toBe(
      render(explainRecords(lint(sample(page, 'input')).plan), { color: false }),
    );
  });

  it('names every field of an explained statement', () => {
    const [statement] = explainRecords(lint('SELECT * FROM a JOIN b ON a.id = b.id').plan);
    const join = statement.operators.find(({ kind }) => kind === 'regular-join');
    const names = [statement, join, join.stores[0]].flatMap(Object.keys);
    expect(names.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});
