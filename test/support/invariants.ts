import assert from 'node:assert/strict';
import type { LintResult } from '../../src/lint/lint.js';
import { reportOfLint } from '../../src/report/check-report.js';
import { explainRecords } from '../../src/report/explain/record.js';
import { explainAsText } from '../../src/report/explain/text.js';
import { formatReport } from '../../src/report/format.js';
import type { Span } from '../../src/source/span.js';
import { fix, lint, type TestOptions } from './lint.js';

/** What has to hold for any text at all: no crash, every span inside its file, safe output, and fixes that settle. */
export function checkInvariants(text: string, options: TestOptions = {}): LintResult {
  const result = lint(text, options);
  for (const { source, start, end } of spansOf(result)) {
    assert.ok(0 <= start && start <= end && end <= source.text.length, 'a span lies outside its file');
  }
  const output =
    formatReport('text', reportOfLint(result), { color: false }) +
    explainAsText(explainRecords(result.plan), { color: false });
  assert.doesNotMatch(output, /[^\P{Cc}\n]|\p{Bidi_Control}/u, 'a control character reached the output');

  if (result.findings.some((finding) => finding.fix)) {
    const fixed = fix(text, options);
    const [first] = fixed.rolledBack;
    assert.ok(!first, `the fix for ${first?.finding.rule} was rolled back, as ${first?.reason}`);
    assert.ok(fix(fixed.text, options).text === fixed.text, 'a second run of the fixes changed the text');
  }
  return result;
}

function spansOf({ script, plan, findings }: LintResult): Span[] {
  return [
    ...script.statements,
    ...script.errors,
    ...script.comments,
    ...script.placeholders,
    ...script.unanalysed,
    ...plan.statements.flatMap(({ operators }) => operators.map(({ node }) => node)),
    ...findings.flatMap(({ at, related, fix }) => [
      at,
      ...related.map((label) => label.at),
      ...(fix?.edits ?? []),
    ]),
  ];
}
