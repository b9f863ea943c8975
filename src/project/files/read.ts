import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { decode, type Decoded } from '../../source/encoding.js';
import { attempt } from '../errors.js';

const MEGABYTE = 1024 * 1024;
const MAX_FILE_BYTES = 64 * MEGABYTE;
/** A script's trees and plans take some 75 times the room of its text, and Node's heap may end at 2 GB. */
export const MAX_SCRIPT_BYTES = 16 * MEGABYTE;

export function requireWithinLimit(size: number, limit: number): void {
  if (size > limit) throw new Error(`it is larger than the limit of ${limit / MEGABYTE} MB`);
}

/** Counts as it reads, since a pipe does not tell its size. */
export function readBytes(path: string, limit = MAX_FILE_BYTES): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const { size } = fstatSync(descriptor);
    requireWithinLimit(size, limit);
    let buffer = Buffer.allocUnsafe(size + 1024);
    let length = 0;
    for (let count; (count = readSync(descriptor, buffer, length, buffer.length - length, null)) > 0;) {
      length += count;
      requireWithinLimit(length, limit);
      if (length === buffer.length) buffer = Buffer.concat([buffer], length * 2);
    }
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}

/** `name` is the path as the user should see it. */
export function readText(path: string, name: string, encoding?: string, limit?: number): Decoded {
  return attempt(`cannot read ${name}`, () => decode(readBytes(path, limit), encoding));
}
