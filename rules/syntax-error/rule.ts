import { defineRule } from '../../src/lint/rule-api.js';

import { bangEquals } from './bang-equal.js';

export default defineRule({
  name: 'syntax-error',
  severity: 'error',
  summary: 'A statement that Flink cannot parse.',
  fixable: true,
  check(context) {
    const { script, report } = context;
    bangEquals(context).forEach((found) => report(found));
    // A statement that exceeds flint's own limits may be valid. It is reported as not checked, not as a finding.
    for (const error of script.errors.filter(({ pastLimit }) => !pastLimit)) {
      report({
        at: error,
        message: error.message,
        label: error.label,
        help:
          error.help ?? 'correct the syntax here; flint cannot fully check this statement until it parses',
      });
    }
  },
});
