// The parser writes the message for each syntax error, in src/syntax. These are the texts that the rule adds.
export const messages = {
  summary: 'A statement that Flink cannot parse.',
  defaultHelp: 'correct the syntax here; flint cannot fully check this statement until it parses',

  bangEqual: {
    message: 'Apache Flink does not support the `!=` operator',
    help: 'replace `!=` with `<>`',
  },
  bangEqualVendorNote: "some vendors' platforms accept `!=`; set --flink-version to report it as an error",
  bangEqualFix: 'write `<>`',
};
