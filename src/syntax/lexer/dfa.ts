import { ACCEPTS, CLASS_COUNT, EDGES, RANGE_CLASSES, RANGE_STARTS } from '../generated/lexer-table.js';

const START_STATE = 1;
const ERROR_STATE = 0;

const classOf = new Uint8Array(0x10000);
RANGE_STARTS.forEach((start, range) =>
  classOf.fill(RANGE_CLASSES[range] ?? 0, start, RANGE_STARTS[range + 1]),
);

/** Runs the DFA that ANTLR made of grammar/FlinkSqlLexer.g4. */
export class LexerDfa {
  /** Where the last match ended. */
  end = 0;

  constructor(private readonly text: string) {}

  /**
   * Returns the type of the longest token at `start`. It always matches, since any character can be a
   * STRAY_CHARACTER.
   */
  match(start: number): number {
    const { text } = this;
    let type = 0;
    let state = START_STATE;
    for (let position = start; position < text.length;) {
      state = EDGES[state * CLASS_COUNT + (classOf[text.charCodeAt(position++)] as number)] as number;
      if (state === ERROR_STATE) break;
      const accepted = ACCEPTS[state] as number;
      if (accepted !== 0) {
        type = accepted;
        this.end = position;
      }
    }
    return type;
  }
}
