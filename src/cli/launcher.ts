// The entry point of the installed command. It loads the bundles through V8's code cache, which Node 20 does not do by
// itself. It is built separately, as CommonJS. Keep it small, because it is compiled on every run.
import { join } from 'node:path';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache.js';
import { BEFORE_REQUIRE } from './launcher-event.js';
import { readLatin1 } from './shared-buffer.js';

/** A hash of all bundles, defined by scripts/build.js. */
declare const BUILD_ID: string;

const FEW_FILES = 5;

const command = /^(check|explain|lsp)$/.exec(process.argv[2] ?? '')?.[0] ?? 'other';
const cache = CodeCache.open(BUILD_ID, cacheEntryName(), process.env);
const loaded = new Map<string, unknown>();

function cacheEntryName(): string {
  // A worker starts with different V8 flags from the main thread, so it needs its own cache entries.
  if (process.env.FLINT_AS_WORKER) return `${command}-worker`;
  // An entry only grows, and a whole folder runs much code that a short run should not have to load.
  const files = process.argv.filter((argument) => argument.endsWith('.sql')).length;
  return files > 0 && files <= FEW_FILES ? `${command}-few` : command;
}

function load(path: string): unknown {
  const chunk = { exports: {} };
  const source = readLatin1(path);
  const script = cache?.compile(path, source) ?? new Script(source, { filename: path });
  const start = script.runInThisContext() as (...scope: unknown[]) => void;
  start(chunk.exports, requireFromChunk, chunk, path, __dirname);
  return chunk.exports;
}

/** A bundle only requires other bundles and Node's built-in modules, the same ones many times. */
function requireFromChunk(id: string): unknown {
  if (!loaded.has(id)) {
    (process as NodeJS.EventEmitter).emit(BEFORE_REQUIRE);
    loaded.set(id, id.startsWith('./') ? load(join(__dirname, id)) : module.require(id));
  }
  return loaded.get(id);
}

// Save at exit, so that the cache includes every function that this run has compiled.
process.once('exit', () => cache?.save());
// The names in check.cjs are minified, so a run that prints stack traces uses the other bundle.
load(join(__dirname, command === 'check' && !process.env.FLINT_DEBUG ? 'check.cjs' : 'main.cjs'));
