import { expect } from 'vitest';
import type { FixResult } from '../../src/lint/fix/fix-source.js';
import type { LintResult } from '../../src/lint/lint.js';
import { textOf } from '../../src/source/span.js';
import { expectedFindings } from './fixtures.js';
import { codeOf, withCommentsInGaps } from './gaps.js';
import { fix, lint, placesOf, type TestOptions } from './lint.js';

/**
 * Holds a fixture to its marks and to its fixed text: as it is, with CRLF, and with a comment in every gap.
 * `syntax-error` always runs, so a fixture with no such mark is also shown to parse.
 */
export function checkFixture(text: string, fixedText: string | undefined, options: TestOptions): void {
  const plain = checkVariant('as written', text, options);
  expect(placesOf(plain.before), 'findings').toEqual(expectedFindings(text));
  expect(plain.fixed.text, 'the fixed text (UPDATE_FIXTURES=1 writes it)').toBe(fixedText ?? text);
  expect(fixedText, 'a .fixed.sql that fixes nothing').not.toBe(text);

  const crlf = checkVariant('with CRLF', withCrlf(text), options);
  expect(placesOf(crlf.before), 'findings with CRLF').toEqual(expectedFindings(text));
  expect(crlf.fixed.text, 'the fixed text with CRLF').toBe(withCrlf(plain.fixed.text));

  if (plain.before.script.errors.length > 0) return;
  // Line comments move code to other lines, and so away from a suppression comment.
  for (const style of text.includes('flint-') ? (['block'] as const) : (['block', 'line'] as const)) {
    const variant = `with a ${style} comment in every gap`;
    const commented = withCommentsInGaps(text, style);
    const { before, fixed } = checkVariant(variant, commented, options);
    expect(rulesOf(before), `findings ${variant}`).toEqual(rulesOf(plain.before));
    expect(codeOf(fixed.text), `the fixed code ${variant}`).toEqual(codeOf(plain.fixed.text));
  }
}

function checkVariant(variant: string, text: string, options: TestOptions) {
  const before = lint(text, options);
  const fixed = fix(text, options);
  expect(
    fixed.rolledBack.map(({ finding, reason }) => `${finding.rule}: ${reason}`),
    `fixes rolled back ${variant}`,
  ).toEqual([]);
  if (before.findings.some((finding) => finding.fix)) checkFixes(variant, before, fixed, options);
  return { before, fixed };
}

function checkFixes(variant: string, before: LintResult, fixed: FixResult, options: TestOptions): void {
  const after = lint(fixed.text, options);
  expect(syntaxErrorsOf(after), `syntax errors after fixing ${variant}`).toEqual(syntaxErrorsOf(before));

  for (const { rule, message } of before.findings.filter((finding) => finding.fix)) {
    const alike = (finding) => finding.rule === rule && finding.message === message;
    const unfixable = before.findings.filter((finding) => alike(finding) && !finding.fix);
    expect(after.findings.filter(alike).length, `"${message}" after fixing ${variant}`).toBeLessThanOrEqual(
      unfixable.length,
    );
  }
  const kept = new Set(after.script.comments.map(textOf));
  const lost = before.script.comments
    .map(textOf)
    .filter((text) => !kept.has(text) && !text.includes('flint-'));
  expect(lost, `comments lost ${variant}`).toEqual([]);
  expect(fix(fixed.text, options).text, `a second run ${variant}`).toBe(fixed.text);
}

function withCrlf(text: string): string {
  return text.replace(/\r?\n/g, '\r\n');
}

function rulesOf({ findings }: LintResult): string[] {
  return findings.map(({ rule }) => rule).sort();
}

function syntaxErrorsOf({ script }: LintResult): string[] {
  return script.errors.map(({ message }) => message.replace(/\d+/g, 'N'));
}
