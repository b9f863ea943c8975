import { setFlagsFromString } from 'node:v8';

/**
 * V8 is set up for servers, which have minutes to win back the time that it spends on optimizing. On a folder of
 * scripts that was more than the checking itself took. These make it optimize more cheaply, and in a run less code.
 */
const FLAGS = {
  run: '--no-turbo-inlining --interrupt-budget=1000000',
  editor: '--no-turbo-inlining',
};
const USUAL = '--turbo-inlining --interrupt-budget=67584';

export type LongWork = keyof typeof FLAGS;

export function tuneEngine(work: LongWork): void {
  // Other releases of V8 have other flags, and complain of those they lack.
  if (!process.versions.v8.startsWith('11.')) return;
  setFlagsFromString(FLAGS[work]);
  // The code cache is saved at exit, and V8 takes it only under the flags that it was saved with.
  process.prependOnceListener('exit', () => setFlagsFromString(USUAL));
}
