import { fstatSync, statSync, writeSync } from 'node:fs';
import type { Output } from './host.js';

/**
 * Standard output or standard error. Files and pipes are written with `writeSync`, because Node takes as long to set up
 * its streams as flint takes to check a script. A stream is used only for a terminal, and for a non-blocking pipe that
 * is full.
 */
export class StandardOutput implements Output {
  #stream: NodeJS.WriteStream | undefined;

  constructor(
    private readonly descriptor: number,
    private readonly openStream: () => NodeJS.WriteStream,
    private readonly onError: (error: NodeJS.ErrnoException) => void,
  ) {
    if (needsStream(descriptor)) this.#open();
  }

  get isTTY(): boolean | undefined {
    return this.#stream?.isTTY;
  }

  get columns(): number | undefined {
    return this.#stream?.columns;
  }

  /** True if all writes were synchronous, so that no output is still buffered. */
  get isDirect(): boolean {
    return this.#stream === undefined;
  }

  write(data: string | Uint8Array): void {
    if (this.#stream) this.#stream.write(data);
    else this.#writeDirectly(typeof data === 'string' ? Buffer.from(data) : data);
  }

  #writeDirectly(bytes: Uint8Array): void {
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(this.descriptor, bytes, written);
    } catch (thrown) {
      const error = thrown as NodeJS.ErrnoException;
      if (error.code === 'EAGAIN') this.#open().write(bytes.subarray(written));
      else this.onError(error);
    }
  }

  #open(): NodeJS.WriteStream {
    return (this.#stream = this.openStream().on('error', this.onError));
  }
}

function needsStream(descriptor: number): boolean {
  if (process.platform === 'win32') return true;
  try {
    const stats = fstatSync(descriptor);
    return stats.isCharacterDevice() && stats.rdev !== statSync('/dev/null').rdev;
  } catch {
    return true;
  }
}
