// A long report is written in chunks, so that its whole text is never in memory.
const FINDINGS_PER_CHUNK = 200;

export function* chunksOf<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += FINDINGS_PER_CHUNK)
    yield items.slice(start, start + FINDINGS_PER_CHUNK);
}
