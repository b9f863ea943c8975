// `flint check --fix --unsafe-fixes` on a temporary copy of real scripts.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { SourceFile } from '../../../src/source/source-file.js';
import { textOf } from '../../../src/source/span.js';
import type { Script } from '../../../src/syntax/ast.js';
import { parseScript } from '../../../src/syntax/parse.js';
import { ROOT, sqlFilesIn } from '../../support/fixtures.js';
import type { FlinkStatement } from '../client/answers.js';
import type { Flink } from '../client/flink.js';
import { readRealScripts, withSiblingDdl } from '../compare/real-scripts.js';

type Texts = ReadonlyMap<string, string>;

export async function checkFolder(
  flink: Flink,
  folder: string,
): Promise<{ summary: string; faults: string[] }> {
  const before = textsIn(folder);
  if (before.size === 0) throw new Error(`There is no .sql file in ${folder}.`);
  const copy = copyOf(folder);
  try {
    const faults = fixAll(copy, flink);
    const once = textsIn(copy);
    faults.push(...fixAll(copy, flink));
    for (const [name, text] of textsIn(copy))
      if (text !== once.get(name)) faults.push(`${name}: a second run changed it`);
    const changed = [...before.keys()].filter((name) => once.get(name) !== before.get(name));
    for (const name of changed)
      faults.push(...losses(before.get(name)!, once.get(name)!).map((loss) => `${name}: ${loss}`));
    const asked = await askFlink(flink, folder, copy, changed);
    const summary = `${before.size} files, ${changed.length} fixed; in those, Flink parses ${asked.parsed} statements and plans ${asked.planned} jobs`;
    return { summary, faults: [...faults, ...asked.faults] };
  } finally {
    rmSync(copy, { recursive: true });
  }
}

async function askFlink(flink: Flink, folder: string, copy: string, changed: readonly string[]) {
  const [originals, copies] = [await readRealScripts(folder, flink), await readRealScripts(copy, flink)];
  const outcome = { parsed: 0, planned: 0, faults: [] as string[] };
  for (const name of changed) {
    const [old, now] = [originals, copies].map((scripts) => scripts.find((script) => script.name === name)!);
    if (now!.rejected > old!.rejected) outcome.faults.push(`${name}: Flink's parser rejects more of it`);
    const before = await flink.plan(withSiblingDdl(old!, originals));
    const after = await flink.plan(withSiblingDdl(now!, copies));
    outcome.parsed += now!.accepted.length;
    outcome.planned += after.filter(({ nodes }) => nodes).length;
    outcome.faults.push(...newFailures(before, after).map((error) => `${name}: Flink's planner: ${error}`));
  }
  return outcome;
}

function textsIn(folder: string): Texts {
  return new Map(
    sqlFilesIn(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8').replace(/^\uFEFF/, '')]),
  );
}

/** Plain files, so that no fix reaches an original through a link. */
function copyOf(folder: string): string {
  const copy = mkdtempSync(join(tmpdir(), 'flint-fixes-'));
  for (const name of sqlFilesIn(folder)) {
    mkdirSync(dirname(join(copy, name)), { recursive: true });
    writeFileSync(join(copy, name), readFileSync(join(folder, name)));
  }
  return copy;
}

function fixAll(folder: string, { release }: Flink): string[] {
  const flint = [
    '--import',
    'tsx',
    'src/cli/main.ts',
    'check',
    '--fix',
    '--unsafe-fixes',
    '--flink-version',
    release,
    folder,
  ];
  const { status, stderr } = spawnSync(process.execPath, flint, {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return status === 0 || status === 1 ? [] : [`flint exits with ${status}: ${stderr.trim()}`];
}

function losses(old: string, now: string): string[] {
  const [before, after] = [old, now].map((text) => parseScript(new SourceFile('job.sql', text)));
  const wording = ({ comments }: Script): string[] =>
    comments.map((comment) => textOf(comment).replace(/\s+/g, ' ').trim());
  const lost = without(wording(before!), wording(after!)).filter(
    (comment) => !comment.includes('flint-ignore'),
  );
  return [
    ...(after!.errors.length > before!.errors.length ? ['it has a new syntax error'] : []),
    ...lost.map((comment) => `it lost the comment ${comment}`),
  ];
}

/** Fixes add statements, so failures are counted rather than paired. */
function newFailures(before: readonly FlinkStatement[], after: readonly FlinkStatement[]): string[] {
  const errors = (statements: readonly FlinkStatement[]): string[] =>
    statements
      .filter(({ status }) => status !== 'ok')
      .map(({ error = '' }) => error.split('\n', 1)[0]!.replace(/\d+/g, 'N'));
  return errors(after).length > errors(before).length ? without(errors(after), errors(before)) : [];
}

function without(items: readonly string[], others: readonly string[]): string[] {
  const left = [...others];
  return items.filter((item) => !left.includes(item) || left.splice(left.indexOf(item), 1).length === 0);
}
