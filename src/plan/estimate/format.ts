const BYTE_UNITS = ['B', 'kB', 'MB', 'GB', 'TB', 'PB', 'EB'];

/** Rounds to two significant digits, because an estimate is never more precise. Units are powers of 1000. */
export function formatBytes(bytes: number): string {
  const rounded = Number(Math.max(bytes, 1).toPrecision(2));
  const power = Math.min(Math.floor(Math.log10(rounded) / 3), BYTE_UNITS.length - 1);
  return `${Number((rounded / 1000 ** power).toPrecision(2))} ${BYTE_UNITS[power]}`;
}

/** Gives `2,500`, `0.5` or `40 million`. Intl is avoided because its first use takes milliseconds. */
export function formatCount(count: number): string {
  if (count >= 1e9) return `${formatCount(count / 1e9)} billion`;
  if (count >= 1e6) return `${formatCount(count / 1e6)} million`;
  if (count < 100) return String(Number(count.toPrecision(3)));
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ',');
}
