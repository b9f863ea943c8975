import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname } from 'node:path';
import { draftBeside } from './temp-files.js';
import { statOf } from './paths.js';
import { readBytes } from './read.js';

/** Throws the reason why the file at `path` may not be replaced, if there is one. */
export function requireWritable(path: string): void {
  const stats = statSync(path);
  if (!stats.isFile()) throw new Error('it is not a regular file');
  // The mode is looked at as well because root may write to anything.
  if ((stats.mode & 0o222) === 0) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
  accessSync(dirname(realpathSync(path)), constants.W_OK);
}

export function requireUnchanged(path: string, expected: Uint8Array): void {
  if (!readBytes(path).equals(expected)) throw new Error('it has changed since flint read it');
}

/**
 * Swaps a file's content in one step, so that it is wholly old or wholly new whenever flint is killed. Its mode, its
 * owner and any symbolic link to it stay. With `expected`, a file that no longer holds those bytes is left alone.
 */
export function replaceFile(path: string, content: Uint8Array | string, expected?: Uint8Array): void {
  const target = realpathSync(path);
  requireWritable(target);
  const draft = draftBeside(target);
  const descriptor = openSync(draft, 'wx', 0o600);
  try {
    fillDraft(descriptor, content, statSync(target));
    if (expected) requireUnchanged(target, expected);
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

function fillDraft(descriptor: number, content: Uint8Array | string, original: Stats): void {
  try {
    writeFileSync(descriptor, content);
    keepOwner(descriptor, original);
    fchmodSync(descriptor, original.mode & 0o7777);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function keepOwner(descriptor: number, original: Stats): void {
  const draft = fstatSync(descriptor);
  if (draft.uid === original.uid && draft.gid === original.gid) return;
  try {
    fchownSync(descriptor, original.uid, original.gid);
  } catch (cause) {
    throw new Error('it would lose its owner or group', { cause });
  }
}

/** Writes a report or a baseline, making its folder if need be. */
export function writeResult(path: string, content: Uint8Array | string): void {
  if (statOf(path)?.isFile()) {
    replaceFile(path, content);
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}
