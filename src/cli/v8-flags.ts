/**
 * V8's defaults suit long-running servers. On a folder of scripts, its optimizing compiler took more time than the
 * checks themselves. These flags make optimization cheaper, and for a command-line run also less frequent.
 */
const WORKLOAD_FLAGS = {
  run: '--no-turbo-inlining --interrupt-budget=1000000',
  // V8 lets the heap grow to four times what is in use, and further while it marks incrementally.
  manyFiles: '--heap-growing-percent=50',
  large: '--heap-growing-percent=20 --no-incremental-marking',
  editor: '--no-turbo-inlining',
};
const DEFAULT_FLAGS =
  '--turbo-inlining --interrupt-budget=67584 --heap-growing-percent=0 --incremental-marking';

export type Workload = keyof typeof WORKLOAD_FLAGS;

export async function tuneV8(workload: Workload): Promise<void> {
  // Other V8 versions have different flags, and print an error for flags that they do not know.
  if (!process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString(WORKLOAD_FLAGS[workload]);
  // Restore the defaults before the code cache is saved at exit. V8 rejects a cache that was saved with other flags.
  process.prependOnceListener('exit', () => setFlagsFromString(DEFAULT_FLAGS));
}
