import { defineRule, groupBy, type Report, type Span } from '../../src/lint/rule-api.js';
import { missedEndings, type MissedEnding } from './endings.js';
import { fixLine, splitsSuppressedLine } from './fix.js';

const OUTCOMES = {
  fails: 'the client reads on into the next statement, and fails with "only single statement supported"',
  skips: 'the client never runs this statement, and exits with 0',
};
const UNKNOWN_RUNNER =
  'if another tool runs this script, set `runner: other` in flint.yaml or use --runner other';
const NO_FIX = 'no automatic fix: a `flint-ignore` comment covers all statements of this line';

export default defineRule({
  name: 'statement-terminator',
  severity: 'warning',
  summary: "A comment or a second statement after `;`, where Flink's SQL client does not split the script.",
  fixable: true,
  check({ script, plan: { runner }, report }) {
    if (runner !== undefined && runner !== 'sql-client') return;
    // One statement with no semicolon is more likely meant for an API.
    const endings = missedEndings(script).filter(
      ({ semicolon }) =>
        runner !== undefined || script.statements.length > 1 || semicolon.end > semicolon.start,
    );
    for (const line of groupBy(endings, ({ semicolon }) => script.source.lineAt(semicolon.start)).values()) {
      const isFixable = !splitsSuppressedLine(line, script);
      report({
        ...explain(line[0]),
        severity: runner ? 'warning' : 'info',
        notes: [
          OUTCOMES[line[0].outcome],
          ...(isFixable ? [] : [NO_FIX]),
          ...(runner ? [] : [UNKNOWN_RUNNER]),
        ],
        fix: isFixable ? fixLine(line, script) : undefined,
      });
    }
  },
});

function explain({ semicolon, next }: MissedEnding): Pick<Report, 'at' | 'message' | 'label' | 'help'> {
  if (semicolon.start === semicolon.end) {
    const lastCharacter: Span = { ...semicolon, start: semicolon.end - 1 };
    return {
      at: lastCharacter,
      message: "Flink's SQL client skips a last statement that has no `;` and is followed by a comment",
      label: 'no `;` after this',
      help: 'end the statement with `;`, as the last thing on its line',
    };
  }
  return {
    at: semicolon,
    message: "Flink's SQL client ends a statement only where `;` is the last thing on its line",
    label: next === undefined ? 'a comment follows' : 'another statement follows',
    help: next === undefined ? 'move the comment above this line' : 'start each statement on a new line',
  };
}
