// Reports the subqueries that Flink cannot turn into joins.
import type { Report } from '../../src/lint/rule-api.js';
import type { RefusalOf } from '../shared/report-refusals.js';
import { subqueryMessages } from './subquery-messages.js';

export function describeSubquery({ kind, at, cause, isLateral }: RefusalOf<'subquery'>): Omit<Report, 'at'> {
  const { message, label, help } = subqueryMessages(isLateral ? 'LATERAL subquery' : 'correlated subquery')[
    kind
  ];
  const isSameSpan = cause.source === at.source && cause.start === at.start && cause.end === at.end;
  return isSameSpan ? { message, label, help } : { message, help, related: [{ at: cause, text: label }] };
}
