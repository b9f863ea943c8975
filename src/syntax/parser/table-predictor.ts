import { DECISIONS, NODES, TOKEN_SETS } from '../generated/prediction-table.js';
import { TOKEN_NAMES } from '../generated/token-names.js';
import type { StatementTokenStream } from './token-stream.js';

export const NO_ALTERNATIVE = 0;
export const UNDECIDED = -1;

const rows = new Array<Int16Array | undefined>(NODES.length).fill(undefined);

/**
 * Looks a decision up in the SLL automata that scripts/parser/prediction-table.js has precomputed. Returns the number
 * of an alternative, NO_ALTERNATIVE, or UNDECIDED if the table does not look far enough ahead.
 */
export function predictFromTable(decision: number, stream: StatementTokenStream): number {
  let outcome = DECISIONS[decision] ?? UNDECIDED;
  let distance = 0;
  while (outcome < UNDECIDED) {
    const node = -2 - outcome;
    outcome = (rows[node] ??= rowOf(node))[stream.LA(++distance) + 1] as number;
  }
  stream.farthest = Math.max(stream.farthest, stream.index + distance - 1);
  return outcome;
}

/**
 * Expands a node into one outcome per token type. A node lists its default outcome, then pairs of a token set and an
 * outcome. The row is indexed by type + 1, because EOF is -1.
 */
function rowOf(node: number): Int16Array {
  const entries = NODES[node] ?? [];
  const row = new Int16Array(TOKEN_NAMES.length + 1).fill(entries[0] ?? UNDECIDED);
  for (let index = 1; index < entries.length; index += 2) {
    for (const type of TOKEN_SETS[entries[index] as number] ?? [])
      row[type + 1] = entries[index + 1] as number;
  }
  return row;
}
