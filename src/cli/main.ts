import { attempt, reasonOf } from '../project/errors.js';
import { EXIT, packageFile, tell, type Host } from './host.js';
import { StandardOutput } from './output.js';
import { run } from './run.js';

const stdout = new StandardOutput(
  1,
  () => process.stdout,
  (error) => onWriteError(error, true),
);
const stderr = new StandardOutput(
  2,
  () => process.stderr,
  (error) => onWriteError(error, false),
);

const host: Host = {
  get cwd() {
    return attempt('cannot read the working directory', () => process.cwd());
  },
  env: process.env,
  // Node sets the stream up when it is first touched, which takes milliseconds that most runs can save.
  get stdin() {
    return process.stdin;
  },
  stdout,
  stderr,
  prepareFor: async (work) => (await import('./v8-flags.js')).tuneEngine(work),
  workerScript: () =>
    import.meta.url.endsWith('.cjs') ? packageFile('dist', 'cli', 'flint.cjs') : undefined,
};

function onWriteError(error: NodeJS.ErrnoException, canTell: boolean): void {
  // A reader such as `head` has seen enough.
  if (error.code === 'EPIPE') return;
  if (canTell) tell(host, 'error', `cannot write the output: ${reasonOf(error)}`);
  process.exit(EXIT.trouble);
}

async function runCommand(): Promise<void> {
  process.exitCode = await run(process.argv.slice(2), host);
  // Left to end by itself, Node would first take its heap apart.
  if (stdout.isDirect && stderr.isDirect) process.exit();
}

// Asking Node whether this is a worker thread would load its streams.
if (process.env.FLINT_AS_WORKER) void import('./workers/worker.js').then(({ work }) => work());
else void runCommand();
