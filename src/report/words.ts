export function pluralize(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount} ${amount === 1 ? singular : plural}`;
}

export function joinLines(rows: readonly string[]): string {
  return rows.map((row) => `${row}\n`).join('');
}

/** A word. Quoted code, a hint or a string literal counts as part of one word, so it is never split. */
const WORD = /(?:`[^`]*`|\/\*\+.*?\*\/|(?<!\w)'[^']*'|\S)+\s*/g;

/** Wraps text between words. An indented line is code, and is not wrapped. */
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
