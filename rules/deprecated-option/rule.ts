import { defineRule } from '../../src/lint/rule-api.js';
import { checkConnectorOptions } from './connector-options.js';
import { checkJobOptions } from './job-options.js';

export default defineRule({
  name: 'deprecated-option',
  severity: 'info',
  summary: 'A job or connector option that the target release has renamed or removed.',
  fixable: true,
  check(context) {
    checkJobOptions(context);
    checkConnectorOptions(context);
  },
});
