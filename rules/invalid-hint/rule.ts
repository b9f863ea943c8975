import { defineRule } from '../../src/lint/rule-api.js';
import { hintBlocksOf } from './blocks.js';
import { checkForm } from './form.js';
import { checkKeys } from './keys.js';
import { checkOptionsOnViews } from './views.js';

export default defineRule({
  name: 'invalid-hint',
  severity: 'error',
  summary: 'A hint that Flink refuses, or ignores without a word.',
  fixable: true,
  check(context) {
    const blocks = hintBlocksOf(context.script);
    for (const { hints, owner } of blocks) {
      for (const hint of hints.hints) checkForm(hint, owner, context);
    }
    checkKeys(context);
    checkOptionsOnViews(blocks, context);
  },
});
