import { defineRule } from '../../src/lint/rule-api.js';
import { reportRefusals } from '../shared/report-refusals.js';
import { describeCallRefusal } from './calls.js';
import { messages } from './messages.js';
import { describeTypeRefusal } from './types.js';

export default defineRule({
  name: 'type-mismatch',
  severity: 'error',
  summary: messages.summary,
  fixable: true,
  check(context) {
    reportRefusals(context, 'type', (refusal) => describeTypeRefusal(refusal, context.plan));
    reportRefusals(context, 'call', describeCallRefusal);
  },
});
