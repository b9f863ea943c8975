import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';
import { readBytes, sharedBuffer } from './shared-buffer.js';

/**
 * V8 compiles a function when it first runs, so a later run may add code to a cache entry. Writing an entry takes time,
 * so the interval between writes doubles each time, from two seconds up to about 36 hours.
 */
const MAX_DOUBLINGS = 17;
const BUILDS_KEPT = 8;
const PIECE_BYTES = 65_536;
const BUILD_FOLDER = /^code-[0-9a-f]{16}-/;

interface CacheEntry {
  readonly file: string;
  readonly stamp: string;
  readonly runs: number;
  readonly script: Script;
}

/**
 * Stores V8's compiled code for each bundle between runs. V8 does not check that the source is unchanged or that the
 * data is intact, and it crashes on damaged data. So an entry holds the data twice, then a count of writes and a stamp
 * of the source file. Comparing two copies is faster than loading a checksum module.
 */
export class CodeCache {
  private readonly toWrite: CacheEntry[] = [];

  private constructor(
    private readonly folder: string,
    private readonly command: string,
  ) {}

  /** Each command has its own entries, so that it does not load the code of other commands. */
  static open(buildId: string, command: string, env: NodeJS.ProcessEnv): CodeCache | undefined {
    const root = env.FLINT_NO_CACHE ? undefined : cacheRoot(env);
    return root
      ? new CodeCache(join(root, `code-${buildId}-${process.version}-${process.arch}`), command)
      : undefined;
  }

  compile(path: string, source: string): Script {
    const { size, mtimeMs } = statSync(path);
    const stamp = `${size} ${mtimeMs} ${path}\n`;
    const file = join(this.folder, `${this.command}-${basename(path, '.cjs')}`);
    const found = readCacheEntry(file, stamp);
    const script = new Script(source, { filename: path, cachedData: found?.data });
    const accepted = script.cachedDataRejected ? undefined : found;
    if (!accepted || Date.now() - accepted.written > 1000 * 2 ** accepted.runs)
      this.toWrite.push({ file, stamp, runs: Math.min((accepted?.runs ?? 0) + 1, MAX_DOUBLINGS), script });
    return script;
  }

  save(): void {
    if (this.toWrite.length === 0) return;
    try {
      if (!existsSync(this.folder)) {
        createFolder(this.folder);
        removeOldBuilds(dirname(this.folder));
      }
      this.toWrite.forEach(writeCacheEntry);
    } catch {
      // The cache is optional: without it, the next run is only slower.
    }
  }
}

/** Never use the shared temp folder, because anyone who can write to the cache can run code as this user. */
function cacheRoot(env: NodeJS.ProcessEnv): string | undefined {
  const caches = [env.XDG_CACHE_HOME, env.LOCALAPPDATA, env.HOME && join(env.HOME, '.cache')];
  const folder = caches.find((path) => path && isAbsolute(path));
  return folder && join(folder, 'flint-sql');
}

function readCacheEntry(
  file: string,
  stamp: string,
): { runs: number; written: number; data: Buffer } | undefined {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile() || stats.uid !== (process.getuid?.() ?? stats.uid)) return undefined;
    const length = (stats.size - Buffer.byteLength(stamp) - 1) / 2;
    if (length <= 0 || !Number.isInteger(length)) return undefined;
    const descriptor = openSync(file, 'r');
    try {
      const data = readBytes(descriptor, sharedBuffer(length));
      if (!continuesWith(descriptor, data)) return undefined;
      const rest = readBytes(descriptor, Buffer.allocUnsafe(stats.size - 2 * length));
      return rest.toString('utf8', 1) === stamp
        ? { runs: rest[0] ?? 0, written: stats.mtimeMs, data }
        : undefined;
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return undefined;
  }
}

/** Reads in pieces, because new memory for the whole second copy would cost milliseconds. */
function continuesWith(descriptor: number, data: Buffer): boolean {
  const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
  for (let start = 0; start < data.length; start += PIECE_BYTES) {
    const expected = data.subarray(start, start + PIECE_BYTES);
    if (!readBytes(descriptor, piece.subarray(0, expected.length)).equals(expected)) return false;
  }
  return true;
}

function writeCacheEntry({ file, stamp, runs, script }: CacheEntry): void {
  const data = script.createCachedData();
  const tempFile = `${file}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(tempFile, Buffer.concat([data, data, Buffer.of(runs), Buffer.from(stamp)]), {
      mode: 0o600,
      flag: 'wx',
    });
    renameSync(tempFile, file);
  } finally {
    rmSync(tempFile, { force: true });
  }
}

/** Node's recursive `mkdirSync` never returns on a file system that refuses every new name, such as /proc. */
function createFolder(folder: string): void {
  const parent = dirname(folder);
  if (parent !== folder && !existsSync(parent)) createFolder(parent);
  mkdirSync(folder, { mode: 0o700 });
}

function removeOldBuilds(root: string): void {
  const builds = readdirSync(root)
    .filter((name) => BUILD_FOLDER.test(name))
    .map((name) => ({ folder: join(root, name), written: statSync(join(root, name)).mtimeMs }))
    .sort((first, second) => second.written - first.written);
  for (const { folder } of builds.slice(BUILDS_KEPT)) rmSync(folder, { recursive: true, force: true });
}
