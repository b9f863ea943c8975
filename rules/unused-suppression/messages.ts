import type { Report } from '../../src/lint/rule-api.js';
import { code } from '../shared/messages.js';

const NO_EFFECT = 'this does not suppress anything';
const MAY_BE_NEEDED = 'a run with other settings may still need it';

const unused = (rule: string, where: string, help = 'remove it'): Omit<Report, 'at'> => ({
  message: `unused suppression of ${code(rule)}`,
  label: `this rule reports nothing ${where}`,
  help,
});

export const messages = {
  summary: 'A `flint-ignore` comment that does not suppress anything.',

  unknownDirective: (directive: string) => ({
    message: `unknown directive ${code(directive)}`,
    label: NO_EFFECT,
    help: 'write `flint-ignore` for a line or a statement, or `flint-ignore-file` for the file',
  }),
  missingRule: (directive: string) => ({
    message: 'this suppression comment does not name a rule',
    label: NO_EFFECT,
    help: `name the rules before the colon: \`-- ${directive} unbounded-join: reason\``,
  }),
  unknownRule: (rule: string) => ({
    message: `unknown rule ${code(rule)}`,
    label: NO_EFFECT,
    help: 'run `flint rules` to list the rules; if this is a reason, put a colon before it',
  }),
  didYouMean: (name: string) => `did you mean ${code(name)}?`,

  unusedInFile: (rule: string) => unused(rule, 'in this file'),
  unusedAtEnd: (rule: string) => unused(rule, 'after this comment'),
  unusedInStatement: (rule: string, line: number) => unused(rule, `in the statement at line ${line}`),
  unusedOnLine: (rule: string, line: number) =>
    unused(rule, `on line ${line}`, 'remove it, or move it to the line where the finding starts'),

  removeCommentFix: `remove the comment; ${MAY_BE_NEEDED}`,
  removeRuleFix: `remove the rule from the comment; ${MAY_BE_NEEDED}`,
};
