/** A queue of files from which several threads take batches. */
export interface FileQueue {
  readonly paths: readonly string[];
  /** A counter in shared memory: the number of paths that threads have taken so far. */
  readonly claimed: Int32Array;
}

/** Paths are sorted by folder, so with larger batches each thread reads the sibling files of fewer folders. */
export const BATCH_SIZE = 20;

export function* claimBatches({ paths, claimed }: FileQueue): Generator<readonly string[]> {
  for (let start; (start = Atomics.add(claimed, 0, BATCH_SIZE)) < paths.length;)
    yield paths.slice(start, start + BATCH_SIZE);
}
