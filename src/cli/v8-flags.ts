import { BEFORE_REQUIRE } from './launcher-event.js';

/**
 * V8's defaults suit long-running servers. On a folder of scripts, its optimizing compiler took more time than the
 * checks themselves. These flags make optimization cheaper, and for a command-line run also less frequent.
 */
const WORKLOAD_FLAGS = {
  // Most code and most patterns run only a few times, so compiling them to machine code does not pay.
  short:
    '--no-sparkplug --regexp-tier-up-ticks=200 --no-regexp-peephole-optimization --no-regexp-optimization --no-opt --no-parallel-scavenge',
  run: '--no-turbo-inlining --interrupt-budget=1000000',
  // V8 lets the heap grow to four times what is in use, and further while it marks incrementally.
  manyFiles: '--heap-growing-percent=50',
  large: '--heap-growing-percent=10 --no-incremental-marking',
  editor: '--no-turbo-inlining',
};
const DEFAULT_FLAGS =
  '--sparkplug --regexp-tier-up-ticks=1 --regexp-peephole-optimization --regexp-optimization --opt --parallel-scavenge --turbo-inlining --interrupt-budget=67584 --heap-growing-percent=0 --incremental-marking';

export type Workload = keyof typeof WORKLOAD_FLAGS;

export function tuneV8(workload: Workload): void {
  // Other V8 versions have different flags, and print an error for flags that they do not know.
  if (!process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = v8Binding();
  setFlagsFromString(WORKLOAD_FLAGS[workload]);
  // V8 saves and accepts cached code only with the flags that it started with.
  const restore = (): void => setFlagsFromString(DEFAULT_FLAGS);
  process.prependOnceListener('exit', restore);
  if (workload === 'short') process.once(BEFORE_REQUIRE, restore);
}

type V8Binding = Pick<typeof import('node:v8'), 'setFlagsFromString'>;

/** `node:v8` loads Node's streams, which takes as long as the flags save. Every Node 20 also has this older API. */
function v8Binding(): V8Binding {
  const { noDeprecation } = process;
  try {
    Reflect.set(process, 'noDeprecation', true);
    return (process as unknown as { binding(name: 'v8'): V8Binding }).binding('v8');
  } catch {
    // Node's permission model forbids it.
    return { setFlagsFromString: () => undefined };
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
}
