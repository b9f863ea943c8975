import { defineRule } from '../../src/lint/rule-api.js';
import { checkConnectorOptions } from './connector-options.js';
import { checkJobOptions } from './job-options.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'deprecated-option',
  severity: 'info',
  summary: messages.summary,
  fixable: true,
  check(context) {
    checkJobOptions(context);
    checkConnectorOptions(context);
  },
});
