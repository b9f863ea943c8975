// Every command and flag. Help, parsing and the reference in the docs all follow this table.
import type { Arguments } from '../arguments.js';
import type { ExitCode, Host } from '../host.js';

export interface Flag {
  /** What its value is called. A flag without one is a switch. */
  readonly value?: string;
  readonly describe: string;
}

export interface Command {
  readonly name: string;
  readonly operands: string;
  readonly describe: string;
  readonly flags: Readonly<Record<string, Flag>>;
  readonly examples: readonly string[];
  /** Late, so that no command pays for another. */
  load(): Promise<{ execute(args: Arguments, host: Host): ExitCode | Promise<ExitCode> }>;
}

const INPUT_FLAGS = {
  'flink-version': { value: 'version', describe: 'The Flink release to judge for, 1.13 to 2.3' },
  platform: { value: 'name', describe: 'apache or confluent; by default, what each script shows' },
  runner: { value: 'name', describe: 'What submits the scripts: sql-client, single-statement or other' },
  schema: { value: 'path', describe: 'SQL that runs before each script; may be repeated' },
  var: { value: 'name=value', describe: 'A value for ${name}; may be repeated' },
  config: { value: 'file', describe: 'Use this file, not the nearest flint.yaml' },
  encoding: { value: 'name', describe: 'The encoding of files that are not UTF-8' },
  'stdin-filename': { value: 'path', describe: 'The file that standard input stands for' },
  'output-file': { value: 'file', describe: 'Write the result there, not to standard output' },
} satisfies Command['flags'];

export const COMMANDS: readonly Command[] = [
  {
    name: 'check',
    operands: '[paths..]',
    describe: 'Find hazards in files, folders, globs or - (standard input)',
    flags: {
      format: { value: 'name', describe: 'text (default), concise, json, sarif, github, gitlab or junit' },
      'fail-on': {
        value: 'level',
        describe: 'Exit with 1 from this level up: info, warning (default), error or never',
      },
      select: { value: 'rules', describe: 'Run only these rules, separated by commas' },
      ignore: { value: 'rules', describe: 'Do not run these rules' },
      fix: { describe: 'Apply safe fixes in place' },
      'unsafe-fixes': { describe: 'With --fix or --diff, also those that may change results' },
      diff: { describe: 'Print the fixes as a diff, and write nothing' },
      'state-ttl': { value: 'duration', describe: 'The TTL that fixes insert; naming it lets --fix do so' },
      baseline: { value: 'file', describe: 'Leave out the findings recorded in this file' },
      'write-baseline': { value: 'file', describe: 'Record the present findings in this file' },
      ...INPUT_FLAGS,
    },
    examples: [
      'flint check',
      'flint check --schema ddl --flink-version 2.2 jobs',
      'flint check --fix --state-ttl 36h',
    ],
    load: () => import('./check.js'),
  },
  {
    name: 'explain',
    operands: '[paths..]',
    describe: 'Show the operators of each statement, and the state they keep',
    flags: { format: { value: 'name', describe: 'text (default), json, mermaid or html' }, ...INPUT_FLAGS },
    examples: [
      'flint explain jobs/orders.sql',
      'flint explain --format html --output-file orders.html jobs/orders.sql',
    ],
    load: () => import('./explain.js'),
  },
  {
    name: 'rules',
    operands: '[name]',
    describe: 'List the rules, or print the page of one',
    flags: {},
    examples: ['flint rules unbounded-join'],
    load: () => import('./rules.js'),
  },
  {
    name: 'init',
    operands: '',
    describe: 'Write a flint.yaml from what is in this folder',
    flags: {},
    examples: [],
    load: () => import('./init.js'),
  },
  {
    name: 'lsp',
    operands: '',
    describe: 'Run the language server for an editor',
    flags: { stdio: { describe: 'Speak on standard input and output, as it always does' } },
    examples: [],
    load: () => import('./lsp.js'),
  },
];
