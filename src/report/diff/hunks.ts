import type { ArrayChange } from 'diff';

export interface Hunk {
  /** Counted from 0. */
  readonly oldStart: number;
  readonly newStart: number;
  /** Each row starts with `+`, `-` or a space, and keeps its line feed if it has one. */
  readonly rows: readonly string[];
}

const CONTEXT_LINES = 3;
/** A minimal diff takes quadratic time in the changed lines. Above this many, the texts are compared in chunks. */
const MAX_EXACT_CHANGES = 2000;
const CHUNK_LINES = 400;

export async function hunksOf(before: string, after: string): Promise<Hunk[]> {
  const rows = await diffRows(linesOf(before), linesOf(after));
  const isChanged = (row: string): boolean => !row.startsWith(' ');
  const hunks: Hunk[] = [];
  let open: string[] | undefined;
  let [oldStart, newStart] = [0, 0];
  rows.forEach((row, index) => {
    const isShown = rows.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some(isChanged);
    if (!isShown) open = undefined;
    else if (open) open.push(row);
    else hunks.push({ oldStart, newStart, rows: (open = [row]) });
    if (!row.startsWith('+')) oldStart++;
    if (!row.startsWith('-')) newStart++;
  });
  return hunks;
}

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

function prefixLines({ added, removed, value }: ArrayChange<string>): string[] {
  return value.map((line) => (added ? '+' : removed ? '-' : ' ') + line);
}

async function diffRows(before: string[], after: string[]): Promise<string[]> {
  const { diffArrays } = await import('diff');
  const exact = diffArrays(before, after, { maxEditLength: MAX_EXACT_CHANGES });
  if (exact) return exact.flatMap(prefixLines);
  const rows: string[] = [];
  for (let [left, right] = [0, 0]; left < before.length || right < after.length;) {
    const chunk = diffArrays(
      before.slice(left, left + CHUNK_LINES),
      after.slice(right, right + CHUNK_LINES),
    ).flatMap(prefixLines);
    // Lines near the end may have their match in the next chunk, so they are compared again with that chunk.
    const lastMatch = chunk.findLastIndex((row) => row.startsWith(' '));
    for (const row of lastMatch < 0 ? chunk : chunk.slice(0, Math.ceil((lastMatch + 1) * 0.75))) {
      rows.push(row);
      if (!row.startsWith('+')) left++;
      if (!row.startsWith('-')) right++;
    }
  }
  return rows;
}
