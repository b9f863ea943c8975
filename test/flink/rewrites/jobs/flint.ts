// Runs flint's command line over the jobs, each in a folder of its own.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Finding, Report } from '../../../../src/index.js';
import { ROOT } from '../../../support/fixtures.js';
import type { FlinkRelease } from '../../client/answers.js';
import type { GeneratedJob } from './generate.js';

/** What `check` says about the fix that the job was made for. */
export type Label = 'safe' | 'unsafe' | 'withheld' | 'not reported';

export interface FixedJob {
  readonly job: GeneratedJob;
  readonly label: Label;
  /** The files after `--fix`, joined. Undefined where it changed nothing. */
  readonly fixed: string | undefined;
}

/** The arguments of `node` that start flint: from these sources, or from the build that `path` is part of. */
export function flintCommand(path: string | undefined): string[] {
  if (path === undefined) return ['--import', import.meta.resolve('tsx'), join(ROOT, 'src/cli/main.ts')];
  const cli = resolve(basename(path) === 'index.js' ? join(dirname(path), 'cli/flint.cjs') : path);
  if (!cli.endsWith('.cjs') || !existsSync(cli))
    throw new Error(`${path} is not the dist/cli/flint.cjs or dist/index.js of a build.`);
  return [cli];
}

export function fixJobs(
  jobs: readonly GeneratedJob[],
  flint: readonly string[],
  release: FlinkRelease,
): FixedJob[] {
  const named = jobs.filter(({ namesRelease }) => namesRelease);
  const unnamed = jobs.filter(({ namesRelease }) => !namesRelease);
  return [
    ...fixAll(named, [...flint, 'check', '--flink-version', release]),
    ...fixAll(unnamed, [...flint, 'check']),
  ];
}

function fixAll(jobs: readonly GeneratedJob[], check: readonly string[]): FixedJob[] {
  if (jobs.length === 0) return [];
  const root = mkdtempSync(join(tmpdir(), 'flint-proof-'));
  const pathOf = (job: number, file: number): string => join(root, String(job), `${file}.sql`);
  try {
    for (const [index, { files }] of jobs.entries()) {
      mkdirSync(join(root, String(index)));
      files.forEach((text, file) => writeFileSync(pathOf(index, file), text));
    }
    const { findings } = run(check, root);
    run([...check, '--fix'], root);
    return jobs.map((job, index) => {
      const own = findings.filter(
        ({ file, rule }) => rule === job.rule && basename(dirname(file)) === String(index),
      );
      const text = job.files.map((_, file) => readFileSync(pathOf(index, file), 'utf8')).join('');
      return { job, label: labelOf(own), fixed: text === job.files.join('') ? undefined : text };
    });
  } finally {
    rmSync(root, { recursive: true });
  }
}

function run(command: readonly string[], root: string): Report {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...command, '--format', 'json', '.'], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (status !== 0 && status !== 1) throw new Error(`flint exits with ${status}: ${stderr.trim()}`);
  return JSON.parse(stdout);
}

function labelOf(findings: readonly Finding[]): Label {
  const has = (safety: string): boolean => findings.some(({ fix }) => fix?.safety === safety);
  if (findings.length === 0) return 'not reported';
  return has('safe') ? 'safe' : has('unsafe') ? 'unsafe' : 'withheld';
}
