import type { Value } from '../../client/answers.js';

export type Change = readonly [kind: '+I' | '-U' | '+U' | '-D', ...values: Value[]];

/** Changes to one table. A step starts when the job has processed the one before it. */
export interface Step {
  readonly table: string;
  readonly changes: readonly Change[];
  /** Waited before the step, so that state can expire. */
  readonly pauseMillis?: number;
}

export interface Job {
  /** What flint sees, as the files of one folder. Flink runs them in this order, as one script. */
  readonly files: readonly string[];
  /** DDL that Flink has and flint does not see, as if it were in a catalog. */
  readonly catalog?: string;
  /** Where Flink refuses the files as they are written: the script that was meant. */
  readonly intended?: string;
  readonly steps: readonly Step[];
  /** Names the hazards that the job was given, for the counts by kind. */
  readonly traits: readonly string[];
}

/** The sink column that holds a non-deterministic value. Its values are not compared. */
export const MASKED_COLUMN = 'stamp';

/** The sink of the INSERT that has the finding. */
export const MAIN_SINK = 'result_rows';
