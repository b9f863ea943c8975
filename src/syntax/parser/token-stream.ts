import * as T from '../generated/token-types.js';
import type { Token } from '../lexer/token.js';

/** The tokens of one statement. It implements only the methods of ANTLR's TokenStream that prediction calls. */
export class StatementTokenStream {
  tokens: readonly Token[] = [];
  index = 0;
  /** The type of the token at `index`. */
  next = T.EOF;
  /** The index of the farthest token that a prediction looked at. A parse error is reported there. */
  farthest = 0;

  load(tokens: readonly Token[]): void {
    this.tokens = tokens;
    this.seek(0);
    this.farthest = 0;
  }

  LA(distance: number): number {
    const index = this.index + distance - 1;
    return index < this.tokens.length ? (this.tokens[index] as Token).type : T.EOF;
  }

  LT(distance: number): Token | undefined {
    return this.get(this.index + distance - 1);
  }

  get(index: number): Token | undefined {
    return this.tokens[index];
  }

  consume(): void {
    const index = ++this.index;
    this.next = index < this.tokens.length ? (this.tokens[index] as Token).type : T.EOF;
  }

  seek(index: number): void {
    this.farthest = Math.max(this.farthest, this.index);
    this.index = index;
    this.next = this.LA(1);
  }

  // Every token is kept, so there is nothing to mark or to release.
  mark(): number {
    return 0;
  }

  release(): undefined {
    return undefined;
  }
}
