import { Context, type ParseTree } from '../generated/parse-tree.js';
import { EXPECTED, TOKEN_SETS } from '../generated/prediction-table.js';
import * as T from '../generated/token-types.js';
import type { Token } from '../lexer/token.js';
import { AdaptivePredictor } from './adaptive-predictor.js';
import { NO_ALTERNATIVE, predictFromTable, UNDECIDED } from './table-predictor.js';
import { StatementTokenStream } from './token-stream.js';

/**
 * Thrown at the first unexpected token. It does not extend Error, because error recovery throws often and stack traces are
 * slow.
 */
export class InputMismatch {
  constructor(
    /** Undefined for the end of the statement. */
    readonly token: Token | undefined,
    /** The token types that would have been valid. Empty if they are not known. */
    readonly expected: readonly number[] = [],
  ) {}
}

/**
 * The runtime of the generated parser. It replaces ANTLR's Parser class, because loading antlr4ng takes longer than
 * parsing a typical file.
 */
export abstract class BaseParser {
  /** The current state in ANTLR's ATN (augmented transition network). */
  protected state = -1;
  private readonly stream = new StatementTokenStream();
  private context: ParseTree | null = null;
  private onExit: ((rule: ParseTree) => void) | undefined;
  private adaptive: AdaptivePredictor | undefined;

  protected abstract serializedAtn(): string;

  /** `onExit` is called with each rule that has been parsed. */
  load(tokens: readonly Token[], onExit?: (rule: ParseTree) => void): void {
    this.onExit = onExit;
    this.stream.load(tokens);
    this.context = null;
    this.state = -1;
  }

  protected enter(rule: number): void {
    const { context, stream } = this;
    const node = new Context(
      rule,
      context,
      this.state,
      stream.tokens[stream.index] as Token,
    ) as unknown as ParseTree;
    context?.add(node);
    this.context = node;
  }

  protected exit<Node>(): Node {
    const { stream } = this;
    const node = this.context as ParseTree;
    node.last = stream.tokens[stream.index - 1] as Token;
    this.context = node.parent;
    this.onExit?.(node);
    return node as Node;
  }

  protected peek(): number {
    return this.stream.next;
  }

  protected match(type: number): void {
    if (this.stream.next !== type) this.fail([type]);
    if (type !== T.EOF) this.consume();
  }

  protected consume(): void {
    const { stream } = this;
    (this.context as ParseTree).add(stream.tokens[stream.index] as Token);
    stream.consume();
  }

  protected predict(decision: number): number {
    let alternative = predictFromTable(decision, this.stream);
    if (alternative === UNDECIDED) {
      this.adaptive ??= new AdaptivePredictor(this.serializedAtn());
      alternative = this.adaptive.predict(decision, this.stream, this.context as ParseTree);
    }
    return alternative === NO_ALTERNATIVE ? this.fail() : alternative;
  }

  protected fail(expected = TOKEN_SETS[EXPECTED[this.state] ?? -1]): never {
    const { tokens, index, farthest } = this.stream;
    throw farthest > index ? new InputMismatch(tokens[farthest]) : new InputMismatch(tokens[index], expected);
  }
}
