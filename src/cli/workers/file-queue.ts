/** Files that threads share out among themselves. */
export interface Share {
  readonly paths: readonly string[];
  /** In shared memory: how many of the paths have been claimed. */
  readonly claimed: Int32Array;
}

/** The files of a folder come in a row, so a thread that takes many at once reads few folders. */
export const BATCH_SIZE = 20;

export function* claimBatches({ paths, claimed }: Share): Generator<readonly string[]> {
  for (let start; (start = Atomics.add(claimed, 0, BATCH_SIZE)) < paths.length;)
    yield paths.slice(start, start + BATCH_SIZE);
}
