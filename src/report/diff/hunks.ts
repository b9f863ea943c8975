import type { ArrayChange } from 'diff';

export interface Hunk {
  /** Counted from 0. */
  readonly oldStart: number;
  readonly newStart: number;
  /** Each with its mark in front, and its line feed if it has one. */
  readonly rows: readonly string[];
}

const CONTEXT_LINES = 3;
/** The shortest diff takes time by the square of its changed lines. Past this many, it is sought a stretch at a time. */
const MOST_EXACT_CHANGES = 2000;
const STRETCH_LINES = 400;

export async function hunksOf(before: string, after: string): Promise<Hunk[]> {
  const rows = await markedRows(linesOf(before), linesOf(after));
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

function marked({ added, removed, value }: ArrayChange<string>): string[] {
  return value.map((line) => (added ? '+' : removed ? '-' : ' ') + line);
}

async function markedRows(before: string[], after: string[]): Promise<string[]> {
  const { diffArrays } = await import('diff');
  const exact = diffArrays(before, after, { maxEditLength: MOST_EXACT_CHANGES });
  if (exact) return exact.flatMap(marked);
  const rows: string[] = [];
  for (let [left, right] = [0, 0]; left < before.length || right < after.length;) {
    const stretch = diffArrays(
      before.slice(left, left + STRETCH_LINES),
      after.slice(right, right + STRETCH_LINES),
    ).flatMap(marked);
    // What follows the last match may only seem changed, because its partner lies in the next stretch.
    const lastMatch = stretch.findLastIndex((row) => row.startsWith(' '));
    for (const row of lastMatch < 0 ? stretch : stretch.slice(0, Math.ceil((lastMatch + 1) * 0.75))) {
      rows.push(row);
      if (!row.startsWith('+')) left++;
      if (!row.startsWith('-')) right++;
    }
  }
  return rows;
}
