import { isJoin, type Operator } from '../../src/lint/rule-api.js';
import { missedIntervalCauses } from '../shared/interval-causes.js';
import { code, listOf } from '../shared/messages.js';
import { operatorName } from '../shared/operator-names.js';

/** Where updates begin, why, and how to do without them. */
export interface Updates {
  readonly subject: string;
  readonly reason: string;
  readonly remedy: string;
}

export function describeUpdates(producer: Operator): Updates {
  const subject = `the ${operatorName(producer)}`;
  if (isJoin(producer)) {
    const [missed] = missedIntervalCauses(producer);
    const isOuter = producer.joinType !== 'anti' && producer.origin.kind === 'from';
    return {
      subject: isOuter
        ? `the ${producer.joinType.toUpperCase()} JOIN`
        : producer.origin.kind === 'subquery'
          ? 'the subquery'
          : 'the EXCEPT',
      reason: missed
        ? `it is no interval join: ${missed.reason}`
        : 'it emits a row that has no match at once, and takes it back when a match arrives',
      remedy: missed?.remedy ?? 'use an interval, window, temporal or lookup join, which only insert',
    };
  }
  switch (producer.kind) {
    case 'source':
      return {
        subject: code(producer.name),
        reason: `${code(producer.name)} is a changelog of rows that are updated and deleted`,
        remedy: 'read the changes as plain events, from an append-only table',
      };
    case 'group-aggregate':
      return {
        subject,
        reason: 'an aggregate with no window updates its result with each row',
        remedy:
          producer.lacks.length > 0
            ? `add ${listOf(producer.lacks.map(code))} to the GROUP BY, which makes it a window aggregate`
            : producer.calls.length === 0
              ? 'drop repeats with `ROW_NUMBER() OVER (PARTITION BY … ORDER BY proc_time) = 1`'
              : 'aggregate by a window such as TUMBLE, which emits each result once',
      };
    case 'window-aggregate':
      return {
        subject,
        reason: 'early or late firing updates the result of a window',
        remedy: 'turn off the `table.exec.emit` options',
      };
    case 'over-aggregate':
      return {
        subject,
        reason: 'its ORDER BY is no time attribute, so a new row changes earlier results',
        remedy: 'order it by a time attribute',
      };
    default:
      return {
        subject,
        reason: 'a later row can take the place of one that was emitted',
        remedy: 'keep the first row by a time attribute, or rank within a window',
      };
  }
}
