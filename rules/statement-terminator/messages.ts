const NOT_AT_LINE_END = "Flink's SQL client needs `;` to be at the end of the line";

export const messages = {
  summary: "A comment or a second statement after `;`, where Flink's SQL client does not split the script.",

  commentFollows: {
    message: NOT_AT_LINE_END,
    label: 'a comment follows',
    help: 'move the comment above this line',
  },
  statementFollows: {
    message: NOT_AT_LINE_END,
    label: 'another statement follows',
    help: 'start each statement on a new line',
  },
  missingSemicolon: {
    message: "Flink's SQL client skips the last statement",
    label: 'a comment follows, and there is no `;`',
    help: 'add `;`, and make it the last character on its line',
  },

  outcomeNotes: {
    fails:
      'if you use the SQL client, it reads two statements as one, and fails with "only single statement supported"',
    skips: 'if you use the SQL client, it never runs this statement, and exits with 0',
  },
  unknownRunnerNote:
    'if another tool runs this script, set `runner: other` in flint.yaml or use --runner other',
  suppressedLineNote: 'no automatic fix: a `flint-ignore` comment applies to all statements on this line',

  splitLineFix: 'start each statement on a new line',
  endLineFix: 'put the semicolon at the end of the line',
};
