import { realPathOf } from '../../project/files/discover.js';
import { attempt, UserError } from '../../project/errors.js';
import { hasSqlExtension } from '../../project/files/paths.js';
import { writeResult } from '../../project/files/write.js';
import type { Arguments } from '../arguments.js';
import { usesColor, type Host, type Output } from '../host.js';
import type { Inputs } from './inputs.js';

/** Where a command's result goes. */
export interface Destination {
  readonly isFile: boolean;
  readonly isTerminal: boolean;
  readonly color: boolean;
  write(content: string | Uint8Array): void;
}

/** The file that --output-file names, or else `stream`. */
export function destinationOf(args: Arguments, inputs: Inputs, host: Host, stream: Output): Destination {
  const name = args.last('output-file', String);
  if (name === undefined || name === '-') {
    const write: Destination['write'] = (content) => void stream.write(content);
    return { isFile: false, isTerminal: stream.isTTY === true, color: usesColor(host, stream), write };
  }
  const path = resultPath('output-file', name, inputs);
  const write: Destination['write'] = (content) =>
    attempt(`cannot write ${name}`, () => writeResult(path, content));
  return { isFile: true, isTerminal: false, color: false, write };
}

/** A flag that lost its value takes the first script for it, which must not be written over. */
export function resultPath(flag: string, name: string, { project, paths }: Inputs): string {
  const path = project.pathOf(name);
  if (hasSqlExtension(path) || hasSqlExtension(realPathOf(path)) || paths.includes(path)) {
    throw new UserError(`--${flag} would write over the script ${name}; name another file`);
  }
  return path;
}
