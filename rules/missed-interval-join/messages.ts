import type { Cause } from '../shared/time/interval-causes.js';
import { listOf } from '../shared/messages.js';

export const messages = {
  summary: 'A join has time bounds, but Flink does not run it as an interval join, or no row can match them.',

  /** The headline has the first cause. The labels and the help cover all of them. */
  notIntervalJoin: (first: Cause, all: readonly Cause[]) => ({
    message: `not an interval join: ${first.reason}`,
    label: 'runs as a regular join, so the time bounds do not free any state',
    help: [...new Set(all.map(({ help }) => help))].join(', and '),
  }),
  updatingInputs: (inputs: readonly string[]) =>
    `an interval join also needs append-only inputs, but there are updates in ${listOf(inputs)}`,

  reversedBounds: {
    message: 'join never matches any rows because its time bounds are reversed',
    label: 'never matches',
    help: 'swap the bounds: in `BETWEEN x AND y`, `x` must be the earlier time',
  },
  emptyRange: (distance: string) => `the lower bound is ${distance} after the upper bound`,
};
