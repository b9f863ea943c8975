// The time from a change in an editor to its findings, through the protocol and its pipes.
import { dirname } from 'node:path';
import { Editor } from '../test/lsp/client.js';
import type { Bench } from './bench.js';
import { duration, median, SHORT_RUN_FACTOR, sideBySide } from './measure.js';
import { job, SHAPES } from './shapes.js';

const JOBS = 14;
const SIBLING_FILES = 100;
const CHANGES = 60;
const WARM_UP = 20;

type Edit = (text: string, change: number) => string;

/** Each edit is near the start of the file and changes its length, so all later spans move. */
const TYPING: Readonly<Record<string, Edit>> = {
  'typing in a query': (text, change) => text.replace("'large'", `'large${'r'.repeat(change + 1)}'`),
  'typing in a table': (text, change) =>
    text.replace('amount INT', `amount INT, ${'c'.repeat(change + 1)} INT`),
};

const everyStatement: Edit = (text, change) => text.replaceAll(';', `${' '.repeat(change + 1)};`);

async function recheckMillis(bench: Bench, folder: string, text: string, edit: Edit): Promise<number> {
  const server = await Editor.start(bench.bin, folder, {}, bench.env);
  const times: number[] = [];
  try {
    await server.open('job.sql');
    for (let change = 0; change < CHANGES; change++) {
      const start = performance.now();
      const findings = await server.change('job.sql', edit(text, change));
      times.push(performance.now() - start);
      const joins = findings.filter(({ code }) => code === 'unbounded-join').length;
      if (joins !== JOBS) throw new Error(`expected ${JOBS} unbounded joins, not ${joins}`);
    }
  } finally {
    await server.stop();
  }
  return median(times.slice(WARM_UP));
}

export async function editor(bench: Bench, { repeats }: { readonly repeats: number }): Promise<void> {
  const text = SHAPES.jobs(JOBS);
  const folder = dirname(bench.write('editor/job.sql', text));
  for (let index = 0; index < SIBLING_FILES; index++) bench.write(`editor/${index}.sql`, job(JOBS + index));
  for (const [what, edit] of [...Object.entries(TYPING), ['all statements new', everyStatement] as const]) {
    const millis = await recheckMillis(bench, folder, text, edit);
    const [node] = sideBySide([bench.node], repeats * SHORT_RUN_FACTOR);
    bench.print(
      `Editor, ${text.split('\n').length} lines, ${what}`,
      `${duration(millis)}, ${(millis / node.millis).toFixed(2)}x node -e 0 (${duration(node.millis)})`,
      what in TYPING ? { text: 'under 0.5x', isMet: millis < node.millis / 2 } : undefined,
    );
  }
}
