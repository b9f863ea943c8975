import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { printable } from '../report/printable.js';
import type { LongWork } from './v8-flags.js';

export interface Output {
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  write(data: string | Uint8Array): unknown;
}

/** All that a command has of its process. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Called before work that will take a while. */
  prepareFor?(work: LongWork): Promise<void>;
  /** What a worker thread runs. Only the built command has threads. */
  workerScript?(): string | undefined;
}

export const EXIT = { clean: 0, findings: 1, trouble: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

export function usesColor({ env }: Host, output: Output): boolean {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return output.isTTY === true && env.TERM !== 'dumb';
}

/** One line on stderr. */
export function tell(host: Host, kind: 'error' | 'note', message: string): void {
  host.stderr.write(`${kind}: ${printable(message)}\n`);
}

export function tellTrace(host: Host, trace: string | undefined): void {
  if (host.env.FLINT_DEBUG && trace) host.stderr.write(`${trace.split('\n').map(printable).join('\n')}\n`);
}

/** A file of flint's own package. This module lies two folders deep in it, as source and when bundled. */
export function packageFile(...parts: string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), '..', '..', ...parts);
}
