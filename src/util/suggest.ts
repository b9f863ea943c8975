/** The candidate that `word` is most likely a misspelling of, ignoring case; undefined if none is close. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestDistance = maxDistance(wanted.length) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= bestDistance) continue;
    const distance = editDistance(wanted, candidate.toLowerCase(), bestDistance);
    if (distance < bestDistance) {
      best = candidate;
      bestDistance = distance;
    }
  }
  return best;
}

function maxDistance(length: number): number {
  if (length < 3) return 0;
  if (length < 7) return 1;
  return length < 14 ? 2 : 3;
}

/** The number of insertions, deletions, substitutions and adjacent swaps between two words, capped at `limit`. */
function editDistance(from: string, to: string, limit: number): number {
  let skip = 0;
  while (skip < from.length && from[skip] === to[skip]) skip++;
  if (skip === from.length || skip === to.length) return Math.min(limit, Math.abs(from.length - to.length));
  if (limit <= 1) return limit;
  const rest = (inFrom: number, inTo: number): number =>
    editDistance(from.slice(skip + inFrom), to.slice(skip + inTo), limit - 1);
  const isSwap = from[skip] === to[skip + 1] && from[skip + 1] === to[skip];
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), isSwap ? rest(2, 2) : limit - 1);
}
