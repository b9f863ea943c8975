import { readFileSync } from 'node:fs';
import { rules } from '../../../rules/index.js';
import { withErrorContext, UserError } from '../../project/errors.js';
import { readRuleName } from '../../project/config/values.js';
import type { Arguments } from '../arguments.js';
import { EXIT, packageFile, type ExitCode, type Host } from '../host.js';

export function execute({ operands: [name, surplus] }: Arguments, host: Host): ExitCode {
  if (surplus !== undefined) throw new UserError('flint rules accepts only one rule name');
  host.stdout.write(name === undefined ? formatRuleList() : readRulePage(readRuleName(name)));
  return EXIT.clean;
}

function formatRuleList(): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const lines = rules.map(({ name, severity, fixable, summary }) =>
    [name.padEnd(width), severity.padEnd(7), fixable ? 'fix' : '   ', summary].join('  '),
  );
  return `${lines.join('\n')}\n\nRun "flint rules <name>" to read the documentation of a rule.\n`;
}

function readRulePage(name: string): string {
  const path = packageFile('rules', name, 'README.md');
  const page = withErrorContext(`cannot read ${path}`, () => readFileSync(path, 'utf8'));
  // Remove the tags after the language of a code block. They are only for the tests that run the examples.
  return page.replace(/^```sql .*$/gm, '```sql');
}
