import { serve } from '../../lsp/server.js';
import { UserError } from '../../project/errors.js';
import type { Arguments } from '../arguments.js';
import type { ExitCode, Host } from '../host.js';
import { packageVersion } from '../version.js';

/** The promise never settles. The server ends the process itself, with the exit code that the protocol specifies. */
export async function execute({ operands }: Arguments, host: Host): Promise<ExitCode> {
  if (operands.length > 0)
    throw new UserError('flint lsp does not accept paths; your editor starts it and sends it the files');
  host.prepareFor?.('editor');
  return new Promise(() => serve(host.cwd, packageVersion()));
}
