// Measures real checkpoints and checks the estimates against them. With --record, saves the sizes for `npm test`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { javaArguments, patchRelease } from '../client/build.js';
import {
  ddlOf,
  digestOf,
  estimatedBytes,
  isWithinFactorOfTwo,
  RECORD,
  RELEASE,
  RUNS,
  type Run,
} from './cases.js';

const here = fileURLToPath(new URL('.', import.meta.url));

function jobOf({ tables, query, seconds }: Run): object {
  const generated = tables.map((table) => {
    const { name, traffic, values = {}, lengths = {} } = table;
    return { name, ddl: ddlOf(table), rowsPerSecond: traffic.rowsPerSecond, values, lengths };
  });
  return { tables: generated, query, seconds };
}

/** The cluster loads a job's classes from the class path, so the tool is compiled and not run from source. */
function compiledCommand(scratch: string): string[] {
  const command = javaArguments(RELEASE, 'Checkpoints');
  const at = command.indexOf('-cp') + 1;
  const classPath = [command[at], scratch].join(delimiter);
  execFileSync('javac', [
    '-nowarn',
    '-proc:none',
    '-cp',
    classPath,
    '-d',
    scratch,
    join(here, 'Checkpoints.java'),
  ]);
  return [`-Djava.io.tmpdir=${scratch}`, ...command.with(at, classPath)];
}

function measure(jobs: readonly object[]): number[] {
  const scratch = mkdtempSync(join(tmpdir(), 'flint-checkpoints-'));
  try {
    const file = join(scratch, 'jobs.json');
    writeFileSync(file, JSON.stringify(jobs));
    const output = execFileSync('java', [...compiledCommand(scratch), file, scratch], {
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    return output.trim().split('\n').map(Number);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const { values: flags } = parseArgs({ options: { record: { type: 'boolean' } } });
const sizes = measure(RUNS.map(jobOf));
const measured = RUNS.map((run, index) => ({ name: run.name, digest: digestOf(run), bytes: sizes[index]! }));
const rows = measured.map(({ name, bytes }, index) => {
  const estimated = estimatedBytes(RUNS[index]!);
  return { name, estimated, measured: bytes, ratio: Number((estimated / bytes).toFixed(2)) };
});
console.table(rows);
if (flags.record)
  writeFileSync(RECORD, `${JSON.stringify({ flink: patchRelease(RELEASE), measured }, undefined, 2)}\n`);

const missed = rows.filter(({ estimated, measured }) => !isWithinFactorOfTwo(estimated, measured));
console.log(
  `${rows.length - missed.length} of ${rows.length} estimates are within a factor of two of the checkpoint.`,
);
process.exitCode = missed.length > 0 ? 1 : 0;
