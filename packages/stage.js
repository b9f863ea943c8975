// What the builds of the wheel and the VS Code extension share.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildCommand, writeNotices } from '../scripts/build.js';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The only place that has the version is the package.json of the npm package. */
export const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Builds the command into `folder`, with the files that it reads when it runs. */
export async function stageFlint(folder) {
  const dist = join(folder, 'dist');
  writeNotices(dist, await buildCommand(dist));
  const rulePages = readdirSync(join(ROOT, 'rules'), { recursive: true })
    .filter((name) => name.endsWith('README.md'))
    .map((name) => join('rules', name));
  for (const name of ['package.json', 'flint.schema.json', ...rulePages])
    cpSync(join(ROOT, name), join(folder, name));
}

/** Calls `build` with a temporary folder that holds the licence, and with the folder for the result. */
export async function buildPackage(build) {
  const [, , chosen] = process.argv;
  const output = chosen ? resolve(process.env.INIT_CWD ?? '.', chosen) : join(ROOT, 'packages', 'dist');
  const stage = mkdtempSync(join(tmpdir(), 'flint-stage-'));
  try {
    mkdirSync(output, { recursive: true });
    cpSync(join(ROOT, 'LICENSE'), join(stage, 'LICENSE'));
    console.log(await build(stage, output));
  } catch (error) {
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  } finally {
    rmSync(stage, { recursive: true, force: true });
  }
}

/** Runs a build tool. Its output goes to stderr, so that stdout has only the path of the result. */
export function runTool(cwd, program, ...args) {
  // On Windows, npm is a batch file.
  const shell = program === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(program, args, { cwd, shell, stdio: ['ignore', 2, 2] });
  if (error) throw new Error(`cannot run ${program}: ${error.message}`);
  if (status !== 0) throw new Error(`\`${[program, ...args].join(' ')}\` failed`);
}
