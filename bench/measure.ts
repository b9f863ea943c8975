import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

/** Short runs vary more and cost less, so they are repeated this many times as often. */
export const SHORT_RUN_FACTOR = 7;

export interface Job {
  readonly command: readonly string[];
  readonly env?: NodeJS.ProcessEnv;
  /** The text for standard input. */
  readonly input?: string;
  /** Any other exit code stops the benchmark, since a run that fails may well be quick. */
  readonly exits?: readonly number[];
  /** The expected end of the output. The exit code is not enough, because a crash and findings both give 1. */
  readonly summary?: RegExp;
  /** Runs before each measurement, and is not timed. */
  readonly prepare?: () => void;
}

export interface Measurement {
  readonly millis: number;
  /** NaN unless the command is `withPeakMemory`. */
  readonly megabytes: number;
}

/** Arguments for `node`, with a preloaded script that reports the peak resident memory. */
export function withPeakMemory(args: readonly string[]): string[] {
  return [process.execPath, '--require', PEAK_MEMORY, ...args];
}

/** One whole process, from its start to its end, with its output read through pipes. */
export function runOnce({ command: [program, ...args], env, input, prepare }: Job, timeout?: number) {
  prepare?.();
  const start = performance.now();
  const { status, error, output } = spawnSync(program, args, {
    env,
    input,
    timeout,
    killSignal: 'SIGKILL',
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 2 ** 30,
  });
  const millis = performance.now() - start;
  const stderr = error?.message ?? String(output[2]);
  // Each thread reports the peak so far when it ends.
  const usage = String(output?.[3]).trim().split('\n').at(-1) ?? '';
  const [kilobytes, micros] = usage.split(' ').map((number) => parseInt(number));
  return {
    millis,
    cpuMillis: micros / 1000,
    megabytes: kilobytes / 1024,
    status,
    stderr,
    ending: String(output?.[1]).slice(-100_000),
  };
}

/** Returns medians. The jobs run in turns, so that load on the machine affects them equally. */
export function sideBySide(jobs: readonly Job[], repeats: number): Measurement[] {
  const rounds = Array.from({ length: repeats }, () => jobs.map(runChecked));
  return jobs.map((_, index) => ({
    millis: median(rounds.map((round) => round[index].millis)),
    megabytes: median(rounds.map((round) => round[index].megabytes)),
  }));
}

function runChecked(job: Job): Measurement {
  const run = runOnce(job);
  const isWhole = job.summary?.test(run.ending) ?? true;
  if (isWhole && run.status !== null && (job.exits ?? [0]).includes(run.status)) return run;
  throw new Error(`${job.command.join(' ')} ended with ${run.status}\n${run.stderr.slice(0, 2000)}`);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((first, second) => first - second);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function duration(millis: number): string {
  return millis < 1000 ? `${millis.toFixed(0)} ms` : `${(millis / 1000).toFixed(2)} s`;
}
