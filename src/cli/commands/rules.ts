import { readFileSync } from 'node:fs';
import { rules } from '../../../rules/index.js';
import { attempt, UserError } from '../../project/errors.js';
import { readRuleName } from '../../project/config/values.js';
import type { Arguments } from '../arguments.js';
import { EXIT, packageFile, type ExitCode, type Host } from '../host.js';

export function execute({ operands: [name, surplus] }: Arguments, host: Host): ExitCode {
  if (surplus !== undefined) throw new UserError('flint rules takes the name of one rule');
  host.stdout.write(name === undefined ? listOfRules() : pageOf(readRuleName(name)));
  return EXIT.clean;
}

function listOfRules(): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const lines = rules.map(({ name, severity, fixable, summary }) =>
    [name.padEnd(width), severity.padEnd(7), fixable ? 'fix' : '   ', summary].join('  '),
  );
  return `${lines.join('\n')}\n\nflint rules <name> prints the page of a rule.\n`;
}

function pageOf(name: string): string {
  const path = packageFile('rules', name, 'README.md');
  const page = attempt(`cannot read ${path}`, () => readFileSync(path, 'utf8'));
  // The words after a fence's language tell the tests how to run the example.
  return page.replace(/^```sql .*$/gm, '```sql');
}
