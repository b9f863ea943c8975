import type { Parser, ParserATNSimulator, ParserRuleContext, TokenStream } from 'antlr4ng';
import type { ParseTree } from '../generated/parse-tree.js';
import { loadAntlr } from './load-antlr.cjs';
import { NO_ALTERNATIVE } from './table-predictor.js';
import type { StatementTokenStream } from './token-stream.js';

/** ANTLR's own prediction (SLL, then full LL), for the few decisions that the prediction table cannot make. */
export class AdaptivePredictor {
  readonly #antlr = loadAntlr();
  readonly #simulator: ParserATNSimulator;

  constructor(serializedAtn: string) {
    const antlr = this.#antlr;
    const atn = new antlr.ATNDeserializer().deserialize(JSON.parse(serializedAtn) as number[]);
    const automata = atn.decisionToState.map((state, decision) => new antlr.DFA(state, decision));
    // The simulator needs no more of a parser than this, because the grammar has no predicates and no left recursion.
    const parser = { errorListenerDispatch: new antlr.BaseErrorListener(), getCurrentToken: () => null };
    this.#simulator = new antlr.ParserATNSimulator(
      parser as unknown as Parser,
      atn,
      automata,
      new antlr.PredictionContextCache(),
    );
  }

  predict(decision: number, stream: StatementTokenStream, context: ParseTree): number {
    try {
      return this.#simulator.adaptivePredict(
        stream as unknown as TokenStream,
        decision,
        context as unknown as ParserRuleContext,
      );
    } catch (error) {
      if (error instanceof this.#antlr.RecognitionException) return NO_ALTERNATIVE;
      throw error;
    }
  }
}
