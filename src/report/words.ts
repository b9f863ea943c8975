export function pluralize(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

export function joinLines(rows: readonly string[]): string {
  return rows.map((row) => `${row}\n`).join('');
}

/** A word, which takes in whole any code, hint or string that it holds. */
const WORD = /(?:`[^`]*`|\/\*\+.*?\*\/|(?<!\w)'[^']*'|\S)+\s*/g;

/** Breaks prose between words. An indented line is code, and stays whole. */
export function wrap(text: string, width: number): string[] {
  if (text.length <= width || text.startsWith(' ')) return [text];
  const rows = [''];
  for (const word of text.match(WORD) ?? []) {
    const row = rows.pop() ?? '';
    if (row === '' || row.length + word.trimEnd().length <= width) rows.push(row + word);
    else rows.push(row.trimEnd(), word);
  }
  return rows;
}
