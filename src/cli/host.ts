import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printable } from '../report/printable.js';
import type { Workload } from './v8-flags.js';

export interface Output {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  write(data: string | Uint8Array): unknown;
}

/** Everything that a command needs from the process. Tests pass their own implementation. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** From --color. If it is undefined, the environment and the terminal decide. */
  readonly color?: boolean | undefined;
  /** From --quiet. */
  readonly quiet?: boolean | undefined;
  /** Called before the main work, so that V8 can be tuned for it. */
  prepareFor?(work: Workload): void;
  /** The script that a worker thread runs. Undefined when flint runs from source, where workers are not used. */
  workerScript?(): string | undefined;
}

export const EXIT = { clean: 0, findings: 1, error: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function usesColor({ env, color }: Host, output: Output): boolean {
  if (color !== undefined) return color;
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return output.isTTY === true && env.TERM !== 'dumb';
}

/** Prints one line on stderr. */
export function printMessage(host: Host, kind: 'error' | 'warning' | 'note', message: string): void {
  if (host.quiet && kind !== 'error') return;
  host.stderr.write(`${kind}: ${printable(message)}\n`);
}

export function printTrace(host: Host, trace: string | undefined): void {
  if (host.env.FLINT_DEBUG && trace) host.stderr.write(`${trace.split('\n').map(printable).join('\n')}\n`);
}

/** The path of a file in flint's package. It relies on this module being in src/cli/, or in dist/cli/ when bundled. */
export function packageFile(...parts: string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), '..', '..', ...parts);
}
