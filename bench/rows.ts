import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Bench } from './bench.js';
import { editor } from './editor.js';
import { embedded } from './embedded.js';
import { duration, median, SHORT_RUN_FACTOR, sideBySide, type Job, type Measurement } from './measure.js';
import { PEERS } from './peers.js';
import { dependentJob, job, SHAPES, stream } from './shapes.js';
import { sqlClient } from './sql-client.js';

export interface Subject {
  readonly folder: string;
  readonly files: readonly string[];
  /** The file that stands for a typical one. */
  readonly file: string;
  readonly repeats: number;
}

type Row = (bench: Bench, subject: Subject) => void | Promise<void>;

function ratio(slow: Measurement, fast: Measurement): string {
  return `${(slow.millis / fast.millis).toFixed(1)}x`;
}

function againstNode(flint: Measurement, node: Measurement): string {
  return `${duration(flint.millis)}, ${ratio(flint, node)} node -e 0 (${duration(node.millis)})`;
}

const oneFile: Row = (bench, { file, repeats }) => {
  const measure = (flint: Job): Measurement[] =>
    sideBySide([flint, { ...bench.node, env: flint.env }], repeats * SHORT_RUN_FACTOR);
  const usual = bench.check(file);
  const [flint, node] = measure(usual);
  bench.print('One file', againstNode(flint, node), {
    text: 'at most 3x',
    isMet: flint.millis <= 3 * node.millis,
  });

  const { NODE_EXTRA_CA_CERTS } = process.env;
  if (NODE_EXTRA_CA_CERTS) {
    const [slowed, slowNode] = measure({ ...usual, env: { ...bench.env, NODE_EXTRA_CA_CERTS } });
    bench.print('  with NODE_EXTRA_CA_CERTS, as it is set', againstNode(slowed, slowNode));
  }
  const cache = join(bench.scratch, 'empty-cache');
  const prepare = (): void => rmSync(cache, { recursive: true, force: true });
  const [first, beside] = measure({ ...usual, env: { ...bench.env, XDG_CACHE_HOME: cache }, prepare });
  bench.print('  first run, with no code cache yet', againstNode(first, beside));
};

/** The worst case for finding DDL: the job's table is in a distant folder, among 1,000 SQL files and 10,000 others. */
const oneFileInProject: Row = (bench, { repeats }) => {
  bench.write('project/.git/HEAD', '');
  bench.write('project/.gitignore', Array.from({ length: 50 }, (_, index) => `*.out${index}\n`).join(''));
  for (let index = 0; index < 1000; index++) {
    const table = `events_${Math.floor(index / 10)}`;
    const [folder, text] = index % 10 === 0 ? ['ddl', stream(table)] : ['jobs', dependentJob(index, table)];
    bench.write(`project/${folder}/${index % 49}/file-${index}.sql`, text);
  }
  for (let index = 0; index < 10_000; index++)
    bench.write(`project/src/${index % 20}/${index % 500}/File${index}.java`, '');
  const flint = bench.check(join(bench.scratch, 'project/jobs/1/file-1.sql'));
  sideBySide([flint], 1);
  const [time, node] = sideBySide([flint, bench.node], repeats * SHORT_RUN_FACTOR);
  bench.print('One file in a project of 1000', againstNode(time, node), {
    text: 'at most 5x',
    isMet: time.millis <= 5 * node.millis,
  });
};

const wholeFolder: Row = (bench, { folder, repeats }) => {
  const [flint, node] = sideBySide([bench.checkWithMemory(folder), bench.node], repeats);
  bench.print('The folder', `${againstNode(flint, node)}, ${flint.megabytes.toFixed(0)} MB`);
};

/** A peer takes minutes over a large folder, so it runs once, with flint's runs before and after it. */
const peers: Row = (bench, { folder, files, file, repeats }) => {
  for (const peer of PEERS) {
    const onFile = { ...peer.job(file, [file]), env: bench.env };
    sideBySide([onFile], 1);
    const [theirs, ours] = sideBySide([onFile, bench.check(file)], repeats);
    bench.print(
      `${peer.name}, one file`,
      `${duration(theirs.millis)}, ${ratio(theirs, ours)} flint (${duration(ours.millis)})`,
    );

    const around = Array.from({ length: repeats }, () => bench.check(folder));
    const runs = sideBySide([...around, { ...peer.job(folder, files), env: bench.env }, ...around], 1);
    const [other] = runs.splice(repeats, 1);
    const flint = { ...runs[0], millis: median(runs.map(({ millis }) => millis)) };
    bench.print(
      `${peer.name}, the folder`,
      `${duration(other.millis)}, ${ratio(other, flint)} flint (${duration(flint.millis)})`,
      {
        text: `at least ${peer.target}x`,
        isMet: other.millis >= peer.target * flint.millis,
      },
    );
  }
};

function tenfold(bench: Bench, work: string, paths: readonly string[], repeats: number): void {
  const [small, large] = sideBySide(
    paths.map((path) => bench.checkWithMemory(path)),
    repeats,
  );
  const times = `${duration(small.millis)} to ${duration(large.millis)}`;
  bench.print(work, `${times}, ${ratio(large, small)}, ${large.megabytes.toFixed(0)} MB`, {
    text: 'at most 12x, under 500 MB',
    isMet: large.millis <= 12 * small.millis && large.megabytes < 500,
  });
}

const tenFolders: Row = (bench, { folder, repeats }) => {
  const copies = join(bench.scratch, 'copies');
  for (let copy = 0; copy < 10; copy++) cpSync(folder, join(copies, String(copy)), { recursive: true });
  tenfold(bench, 'Ten times the folder', [join(copies, '0'), copies], repeats);
};

function growing(shape: keyof typeof SHAPES, count: number, what: string): Row {
  return (bench, { repeats }) => {
    const paths = [count, count * 10].map((size) =>
      bench.write(`${shape}-${size}/job.sql`, SHAPES[shape](size)),
    );
    tenfold(bench, `${count} to ${count * 10} ${what}`, paths, repeats);
  };
}

/** Of every ten files, one declares a table, one stands alone and eight use that table. */
function manyFiles(filesInFolder: number, where: string): Row {
  const textOf = (index: number): string => {
    const table = `events_${Math.floor(index / 10)}`;
    return [stream(table), job(index)][index % 10] ?? dependentJob(index, table);
  };
  return (bench, { repeats }) => {
    const paths = [1000, 10_000].map((count) => {
      const root = `files-${filesInFolder}-${count}`;
      for (let index = 0; index < count; index++)
        bench.write(`${root}/${Math.floor(index / filesInFolder)}/job-${index}.sql`, textOf(index));
      return join(bench.scratch, root);
    });
    tenfold(bench, `1000 to 10000 files ${where}`, paths, repeats);
  };
}

export const ROWS: Readonly<Record<string, Row>> = {
  file: oneFile,
  project: oneFileInProject,
  folder: wholeFolder,
  editor,
  embedded,
  peers,
  'sql-client': sqlClient,
  'ten-folders': tenFolders,
  length: growing('jobs', 100, 'KB in one file'),
  columns: growing('columns', 500, 'columns'),
  joins: growing('joins', 50, 'joins'),
  views: growing('views', 100, 'views in a chain'),
  unions: growing('unions', 200, 'UNION branches'),
  sets: growing('sets', 500, 'SETs, each with a job'),
  alters: growing('alters', 200, 'times ten ALTERs of one table'),
  'unknown-columns': growing('unknownColumns', 500, 'unknown columns of a wide table'),
  files: manyFiles(50, 'in folders of 50'),
  'flat-files': manyFiles(Infinity, 'in one folder'),
};
