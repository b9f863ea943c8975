import {
  defineRule,
  DIRECTIVES,
  remove,
  removeWithSpace,
  suggest,
  textOf,
  type Edit,
  type Fix,
  type Report,
  type RuleNameUsage,
  type Suppression,
  type SuppressionUsage,
} from '../../src/lint/rule-api.js';

export default defineRule({
  name: 'unused-suppression',
  severity: 'warning',
  summary: 'A `flint-ignore` comment that silences nothing.',
  fixable: true,
  checksSuppressions: true,
  check({ suppressions, report }) {
    for (const review of suppressions) {
      const { suppression, names } = review;
      if (suppression.scope === 'misspelt') report(misspeltDirective(suppression));
      else if (names.length === 0) report(namesNoRule(suppression));
      else {
        for (const name of names) {
          if (name.status === 'no-such-rule') report(noSuchRule(name));
          if (name.status === 'stale') report(stale(name, review));
        }
      }
    }
  },
});

function misspeltDirective({ directive }: Suppression): Report {
  const meant = suggest(textOf(directive), DIRECTIVES);
  return {
    at: directive,
    message: `\`${textOf(directive)}\` is no comment that flint knows, so it silences nothing`,
    help: meant
      ? `did you mean \`${meant}\`?`
      : 'write `flint-ignore` for a line or a statement, or `flint-ignore-file` for the file',
  };
}

function namesNoRule({ directive }: Suppression): Report {
  return {
    at: directive,
    message: 'this comment names no rule, so it silences nothing',
    help: `name the rules before the colon: \`-- ${textOf(directive)} unbounded-join: reason\``,
  };
}

function noSuchRule({ at, suggestion }: RuleNameUsage): Report {
  return {
    at,
    message: `there is no rule \`${textOf(at)}\`, so this silences nothing`,
    help: suggestion
      ? `did you mean \`${suggestion}\`?`
      : '`flint rules` lists the rules; a reason goes after a colon',
  };
}

function stale(name: RuleNameUsage, review: SuppressionUsage): Report {
  const { scope, covers, comment } = review.suppression;
  const line = covers.source.lineAt(covers.start);
  const where =
    scope === 'file' ? 'in this file' : `${scope === 'line' ? 'on' : 'in the statement at'} line ${line}`;
  const isLast = covers.start >= comment.source.text.trimEnd().length;
  return {
    at: name.at,
    message: `there is no \`${textOf(name.at)}\` finding to silence ${isLast ? 'after this comment' : where}`,
    help: scope === 'line' ? 'remove it, or move it to the line where the finding starts' : 'remove it',
    fix: removal(name, review),
  };
}

/** Unsafe, since the comment may be needed under settings that this run does not have, and its reason goes too. */
function removal(name: RuleNameUsage, { suppression, names }: SuppressionUsage): Fix {
  const whole = names.every(({ status: verdict }) => verdict === 'stale');
  return {
    safety: 'unsafe',
    description: `remove ${whole ? 'the comment' : 'the rule from the comment'}, which a run with other settings may still need`,
    edits: [whole ? removeWithSpace(suppression.comment) : removeName(name, names)],
    editsComments: true,
  };
}

function removeName(name: RuleNameUsage, names: readonly RuleNameUsage[]): Edit {
  const index = names.indexOf(name);
  const next = names[index + 1];
  return remove(
    next
      ? { ...name.at, end: next.at.start }
      : { ...name.at, start: names[index - 1]?.at.end ?? name.at.start },
  );
}
