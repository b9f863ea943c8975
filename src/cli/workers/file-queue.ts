/** A queue of files from which several threads take batches. */
export interface FileQueue {
  readonly paths: readonly string[];
  /** A counter in shared memory: the number of paths that threads have taken so far. */
  readonly claimed: Int32Array;
}

/** Paths are sorted by folder, so with larger batches each thread reads the sibling files of fewer folders. */
export const BATCH_SIZE = 20;

/** The last batches are smaller, so that the threads finish at the same time. */
export function* claimBatches({ paths, claimed }: FileQueue): Generator<readonly string[]> {
  for (;;) {
    const remaining = paths.length - Atomics.load(claimed, 0);
    const size = Math.max(1, Math.min(BATCH_SIZE, remaining >> 3));
    const start = Atomics.add(claimed, 0, size);
    if (start >= paths.length) return;
    yield paths.slice(start, start + size);
  }
}
