import { realPathOf } from '../../project/files/discover.js';
import { withErrorContext, UserError } from '../../project/errors.js';
import { hasSqlExtension } from '../../project/files/paths.js';
import { writeOutputFile } from '../../project/files/write.js';
import type { Arguments } from '../arguments.js';
import { usesColor, type Host, type Output } from '../host.js';
import type { CommandInputs } from './inputs.js';

/** Where a command's result goes. */
export interface Destination {
  readonly isFile: boolean;
  readonly isTerminal: boolean;
  readonly color: boolean;
  write(content: string | Uint8Array): void;
  /** Like `write`. A stream gets each chunk before the next one is made. */
  writeChunks(chunks: Iterable<string>): void;
}

/** Returns the file given by --output-file, or `stream` if there is none. */
export function openDestination(
  args: Arguments,
  inputs: CommandInputs,
  host: Host,
  stream: Output,
): Destination {
  const name = args.last('output-file', String);
  if (name === undefined || name === '-') {
    const write: Destination['write'] = (content) => void stream.write(content);
    const writeChunks: Destination['writeChunks'] = (chunks) => {
      for (const chunk of chunks) write(chunk);
    };
    return {
      isFile: false,
      isTerminal: stream.isTTY === true,
      color: usesColor(host, stream),
      write,
      writeChunks,
    };
  }
  const path = resolveOutputPath('output-file', name, inputs);
  const write: Destination['write'] = (content) =>
    withErrorContext(`cannot write ${name}`, () => writeOutputFile(path, content));
  const writeChunks: Destination['writeChunks'] = (chunks) =>
    write(Buffer.concat(Array.from(chunks, (chunk) => Buffer.from(chunk))));
  return { isFile: true, isTerminal: false, color: false, write, writeChunks };
}

/**
 * Resolves the path of an output file, and throws if it is a SQL script. If the user forgets the flag's value, the
 * first script is parsed as the value, and it must not be overwritten.
 */
export function resolveOutputPath(flag: string, name: string, { project, paths }: CommandInputs): string {
  const path = project.pathOf(name);
  if (hasSqlExtension(path) || hasSqlExtension(realPathOf(path)) || paths.includes(path)) {
    throw new UserError(`--${flag} would overwrite the SQL file ${name}; choose another file name`);
  }
  return path;
}
