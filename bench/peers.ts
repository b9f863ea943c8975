// The tools that flint is compared with. They are installed on first use, and are not dependencies of the project.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, type Job } from './measure.js';

const HOME = join(ROOT, '.cache', 'bench');

export interface Peer {
  readonly name: string;
  /** How many times as fast flint has to be on a folder. */
  readonly target: number;
  /** `files` are the SQL files at `path`. */
  job(path: string, files: readonly string[]): Job;
}

const PARSE_FILES = `
  import { readFileSync } from 'node:fs';
  import { FlinkSQL } from 'dt-sql-parser/dist/parser/flink';
  const parser = new FlinkSQL();
  let errors = 0;
  for (const file of JSON.parse(readFileSync(process.argv[2], 'utf8')))
    errors += parser.validate(readFileSync(file, 'utf8')).length;
  console.log(errors);
`;

export const PEERS: readonly Peer[] = [
  {
    name: 'SQLFluff 4.3',
    target: 50,
    job(path) {
      const home = join(HOME, 'sqlfluff');
      if (!existsSync(join(home, 'bin/sqlfluff'))) {
        install(HOME, 'python3', '-m', 'venv', home);
        install(HOME, join(home, 'bin/pip'), 'install', '--quiet', 'sqlfluff==4.3.*');
      }
      // By default it starts one process per core.
      const command = [join(home, 'bin/sqlfluff'), 'lint', '--dialect', 'flink', '--processes', '0', path];
      return { command, exits: [0, 1], summary: /All Finished/ };
    },
  },
  {
    name: 'dt-sql-parser 4.5',
    target: 25,
    job(_, files) {
      const home = join(HOME, 'dt-sql-parser');
      if (!existsSync(join(home, 'node_modules/dt-sql-parser')))
        install(home, 'npm', 'install', '--prefix', home, '--no-audit', '--no-fund', 'dt-sql-parser@4.5');
      // Node cannot load the package as it is published. The bundle holds its Flink parser alone.
      const [outfile, list] = [join(home, 'parse.cjs'), join(home, `files-${files.length}.json`)];
      buildSync({
        stdin: { contents: PARSE_FILES, resolveDir: home },
        bundle: true,
        platform: 'node',
        outfile,
      });
      writeFileSync(list, JSON.stringify(files));
      return { command: [process.execPath, outfile, list] };
    },
  },
];

function install(cwd: string, program: string, ...args: string[]): void {
  mkdirSync(cwd, { recursive: true });
  execFileSync(program, args, { cwd, stdio: ['ignore', 2, 2] });
}
