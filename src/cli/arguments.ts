import yargsParser from 'yargs-parser';
import { unknownNameMessage, UserError } from '../project/errors.js';
import { COMMANDS, type Command } from './commands/index.js';

/** A parsed command line. */
export class Arguments {
  readonly operands: readonly string[];

  constructor(private readonly parsed: Readonly<Record<string, unknown>> & { _: (string | number)[] }) {
    this.operands = parsed._.map(String);
  }

  isSet(flag: string): boolean {
    return this.parsed[flag] === true;
  }

  /** Parses every value given for a flag. If `read` throws a UserError, the flag's name is added to its message. */
  all<T>(flag: string, read: (text: string) => T): T[] {
    const texts = [this.parsed[flag] ?? []].flat().map(String);
    return texts.map((text) => {
      if (text === '') throw new UserError(`--${flag} needs a value`);
      try {
        return read(text);
      } catch (error) {
        throw error instanceof UserError ? new UserError(`--${flag}: ${error.message}`) : error;
      }
    });
  }

  last<T>(flag: string, read: (text: string) => T): T | undefined {
    return this.all(flag, read).at(-1);
  }
}

/** `command` is undefined if the command line has no command, as in `flint --help`. */
export function parseArguments(command: Command | undefined, args: readonly string[]): Arguments {
  const parsed = parseWithYargs(command, args);
  const known = [...Object.keys(command?.flags ?? {}), 'help', 'version'];
  const unknown = Object.keys(parsed).find((key) => ![...known, '_', 'h', 'V'].includes(key));
  if (unknown === undefined) return new Arguments(parsed);
  const spelling = unknown.length === 1 ? `-${unknown}` : `--${unknown}`;
  const message = unknownNameMessage(
    'flag',
    spelling,
    known.map((flag) => `--${flag}`),
  );
  const help = ['flint', command?.name, '--help'].filter(Boolean).join(' ');
  throw new UserError(message.includes(';') ? message : `${message}; run "${help}" to list the flags`);
}

export async function formatHelp(command: Command | undefined, columns = 100): Promise<string> {
  // yargs is slow to load, and is needed only to lay out the help.
  const { default: yargs } = await import('yargs/yargs');
  const parser = yargs().scriptName('flint').detectLocale(false).help(false).version(false);
  for (const [name, { value, describe }] of Object.entries(command?.flags ?? {}))
    parser.option(name, { describe: value ? `<${value}> ${describe}` : describe });
  parser
    .option('help', { alias: 'h', describe: 'Show this help' })
    .option('version', { alias: 'V', describe: 'Show the version of flint' })
    .wrap(Math.min(columns, 110));
  if (command) {
    parser.usage(`Usage: flint ${command.name} ${command.operands}\n\n${command.describe}`);
    for (const example of command.examples) parser.example(example, '');
  } else {
    parser.usage('Usage: flint <command>\n\nA linter and rewriter for Apache Flink SQL');
    for (const { name, operands, describe } of COMMANDS)
      parser.command(`${name} ${operands}`.trim(), describe);
    parser.epilogue('Run "flint <command> --help" to list the flags of a command.');
  }
  // This method exists since yargs 17.7, but is missing from its type declarations.
  (parser as unknown as { usageConfiguration(settings: object): void }).usageConfiguration({
    'hide-types': true,
  });
  const text = await parser.getHelp();
  return `${text.replace(/ +$/gm, '')}\n`;
}

function parseWithYargs(command: Command | undefined, args: readonly string[]): yargsParser.Arguments {
  const flags = command?.flags ?? {};
  const valueFlags = Object.keys(flags).filter((name) => flags[name]?.value);
  const { argv, error } = yargsParser.detailed([...args], {
    alias: { help: 'h', version: 'V' },
    boolean: [...Object.keys(flags).filter((name) => !valueFlags.includes(name)), 'help', 'version'],
    string: valueFlags,
    narg: Object.fromEntries(valueFlags.map((name) => [name, 1])),
    // Keep values as strings, so that the version 1.20 does not become the number 1.2.
    configuration: {
      'boolean-negation': false,
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
    },
  });
  if (!error) return argv;
  throw new UserError(error.message.replace(/^Not enough arguments following: (.*)/, '--$1 needs a value'));
}
