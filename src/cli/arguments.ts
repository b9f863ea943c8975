import yargsParser from 'yargs-parser';
import { unknownWord, UserError } from '../project/errors.js';
import { COMMANDS, type Command } from './commands/index.js';

/** A command line, taken apart. */
export class Arguments {
  readonly operands: readonly string[];

  constructor(private readonly parsed: Readonly<Record<string, unknown>> & { _: (string | number)[] }) {
    this.operands = parsed._.map(String);
  }

  isSet(flag: string): boolean {
    return this.parsed[flag] === true;
  }

  /** Every value of a flag. What `read` complains of gets the flag's name put before it. */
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

/** `command` is undefined for a command line that names none. */
export function parseArguments(command: Command | undefined, words: readonly string[]): Arguments {
  const parsed = parseWords(command, words);
  const known = [...Object.keys(command?.flags ?? {}), 'help', 'version'];
  const unknown = Object.keys(parsed).find((key) => ![...known, '_', 'h', 'V'].includes(key));
  if (unknown === undefined) return new Arguments(parsed);
  const written = unknown.length === 1 ? `-${unknown}` : `--${unknown}`;
  const message = unknownWord(
    'flag',
    written,
    known.map((flag) => `--${flag}`),
  );
  const help = ['flint', command?.name, '--help'].filter(Boolean).join(' ');
  throw new UserError(message.includes(';') ? message : `${message}; see ${help}`);
}

export async function helpFor(command: Command | undefined, columns = 100): Promise<string> {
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
    parser.epilogue('flint <command> --help lists the flags of a command.');
  }
  // yargs has had this since 17.7, and its typings lack it.
  (parser as unknown as { usageConfiguration(settings: object): void }).usageConfiguration({
    'hide-types': true,
  });
  const text = await parser.getHelp();
  return `${text.replace(/ +$/gm, '')}\n`;
}

function parseWords(command: Command | undefined, words: readonly string[]): yargsParser.Arguments {
  const flags = command?.flags ?? {};
  const valued = Object.keys(flags).filter((name) => flags[name]?.value);
  const { argv, error } = yargsParser.detailed([...words], {
    alias: { help: 'h', version: 'V' },
    boolean: [...Object.keys(flags).filter((name) => !valued.includes(name)), 'help', 'version'],
    string: valued,
    narg: Object.fromEntries(valued.map((name) => [name, 1])),
    // Paths and versions stay as they were typed: 1.20 is not 1.2.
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
