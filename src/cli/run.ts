import { describeFailure, traceOf, unknownWord, UserError } from '../project/errors.js';
import { helpFor, parseArguments } from './arguments.js';
import { COMMANDS, type Command } from './commands/index.js';
import { EXIT, tell, tellTrace, type ExitCode, type Host } from './host.js';
import { packageVersion } from './version.js';

/** Runs a command line. Never throws: whatever goes wrong is one line on stderr. */
export async function run(words: readonly string[], host: Host): Promise<ExitCode> {
  try {
    return await dispatch(words[0] === 'help' ? [...words.slice(1), '--help'] : words, host);
  } catch (error) {
    tell(host, 'error', describeFailure(error));
    tellTrace(host, traceOf(error));
    return EXIT.trouble;
  }
}

async function dispatch(words: readonly string[], host: Host): Promise<ExitCode> {
  const command = commandIn(words);
  const args = parseArguments(command, command ? words.slice(1) : words);
  if (args.isSet('help')) {
    host.stdout.write(await helpFor(command, host.stdout.columns || undefined));
    return EXIT.clean;
  }
  if (args.isSet('version')) {
    host.stdout.write(`${packageVersion()}\n`);
    return EXIT.clean;
  }
  if (command) return (await command.load()).execute(args, host);
  host.stderr.write(await helpFor(undefined, host.stderr.columns || undefined));
  return EXIT.trouble;
}

function commandIn([first, ...rest]: readonly string[]): Command | undefined {
  const names = COMMANDS.map(({ name }) => name);
  const command = COMMANDS.find(({ name }) => name === first);
  if (command || first === undefined) return command;
  if (first.startsWith('-')) {
    const late = rest.find((word) => names.includes(word));
    if (late === undefined) return undefined;
    throw new UserError(`the command comes first, as in: flint ${late} ${first}`);
  }
  if (/[./\\]/.test(first))
    throw new UserError(`unknown command "${first}"; did you mean "flint check ${first}"?`);
  throw new UserError(unknownWord('command', first, names));
}
