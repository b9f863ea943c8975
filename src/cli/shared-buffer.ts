// The launcher reads megabytes that it needs only for a moment. Each new page of memory costs a page fault, which adds
// up to milliseconds, so all of these reads share one buffer.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** Pages that are never written cost nothing. */
const MIN_BYTES = 4_000_000;

let shared = Buffer.alloc(0);

/** The result is valid until the next call. */
export function sharedBuffer(length: number): Buffer {
  if (shared.length < length) shared = Buffer.allocUnsafeSlow(Math.max(length, MIN_BYTES));
  return shared.subarray(0, length);
}

/** Fills `into` with the next bytes of the file. */
export function readBytes(descriptor: number, into: Buffer): Buffer {
  for (let filled = 0; filled < into.length;) {
    const count = readSync(descriptor, into, filled, into.length - filled, null);
    if (count === 0) throw new Error('unexpected end of file');
    filled += count;
  }
  return into;
}

export function readLatin1(path: string): string {
  const descriptor = openSync(path, 'r');
  try {
    return readBytes(descriptor, sharedBuffer(fstatSync(descriptor).size)).toString('latin1');
  } finally {
    closeSync(descriptor);
  }
}
