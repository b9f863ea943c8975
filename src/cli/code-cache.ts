import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { Script } from 'node:vm';

/**
 * V8 compiles a function when it first runs, so a later run may add code to a cache entry. Writing an entry takes time,
 * so the interval between writes doubles each time, from two seconds up to about 36 hours.
 */
const MAX_DOUBLINGS = 17;
const BUILDS_KEPT = 8;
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
 * of the source file. Comparing two copies is faster than loading a checksum module. The data comes first because V8
 * copies data that is not aligned.
 */
export class CodeCache {
  readonly #toWrite: CacheEntry[] = [];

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
      this.#toWrite.push({ file, stamp, runs: Math.min((accepted?.runs ?? 0) + 1, MAX_DOUBLINGS), script });
    return script;
  }

  save(): void {
    if (this.#toWrite.length === 0) return;
    try {
      if (mkdirSync(this.folder, { recursive: true, mode: 0o700 }) !== undefined)
        removeOldBuilds(dirname(this.folder));
      this.#toWrite.forEach(writeCacheEntry);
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
    const bytes = readFileSync(file);
    const end = bytes.length - Buffer.byteLength(stamp) - 1;
    const data = bytes.subarray(0, end / 2);
    const isIntact = bytes.toString('utf8', end + 1) === stamp && data.equals(bytes.subarray(end / 2, end));
    return isIntact && end > 0 ? { runs: bytes[end] ?? 0, written: stats.mtimeMs, data } : undefined;
  } catch {
    return undefined;
  }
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

function removeOldBuilds(root: string): void {
  const builds = readdirSync(root)
    .filter((name) => BUILD_FOLDER.test(name))
    .map((name) => ({ folder: join(root, name), written: statSync(join(root, name)).mtimeMs }))
    .sort((first, second) => second.written - first.written);
  for (const { folder } of builds.slice(BUILDS_KEPT)) rmSync(folder, { recursive: true, force: true });
}
