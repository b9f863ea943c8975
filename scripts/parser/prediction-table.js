// ANTLR builds the SLL automaton of each decision lazily, which would take most of a short run. This builds their
// first levels once, through private members of antlr4ng, and writes them as a table.
// src/syntax/parser/table-predictor.ts reads it.
import {
  ATNSimulator,
  DFA,
  DFAState,
  NotSetTransition,
  ParserATNSimulator,
  ParserRuleContext,
  PredictionContextCache,
  PredictionMode,
  Token,
} from 'antlr4ng';

const LOOKAHEAD = 3;
const UNDECIDED = -1;

/** Gives equal values one index. */
class Pool {
  indexes = new Map();

  add(value) {
    const key = JSON.stringify(value);
    if (!this.indexes.has(key)) this.indexes.set(key, this.indexes.size);
    return this.indexes.get(key);
  }

  toCode() {
    return `[\n${[...this.indexes.keys()].join(',\n')}\n]`;
  }
}

/** Groups the tokens that lead from a state to the same place, so that each group is computed once. */
function tokenGroups(state) {
  const transitions = new Set([...state.configs].flatMap((config) => config.state.transitions));
  const signatures = new Map([[Token.EOF, 'end']]);
  for (const [index, transition] of [...transitions].entries()) {
    if (transition instanceof NotSetTransition) throw new Error('the table cannot hold a negated set');
    for (const type of transition.label?.toArray() ?? [])
      signatures.set(type, `${signatures.get(type)} ${index}`);
  }
  const groups = new Map();
  for (const [type, signature] of signatures) groups.set(signature, [...(groups.get(signature) ?? []), type]);
  return groups.values();
}

class TableBuilder {
  tokenSets = new Pool();
  nodes = new Pool();

  constructor(atn) {
    this.dfas = atn.decisionToState.map((state, index) => new DFA(state, index));
    this.simulator = new ParserATNSimulator(null, atn, this.dfas, new PredictionContextCache());
    this.simulator.predictionMode = PredictionMode.SLL;
  }

  decision(number) {
    const dfa = this.dfas[number];
    this.simulator.predictionState = { dfa };
    const configs = this.simulator.computeStartState(dfa.atnStartState, ParserRuleContext.empty, false);
    return this.outcome(dfa, DFAState.fromConfigs(configs), 0);
  }

  /** Returns an alternative (from 1), no alternative (0), UNDECIDED, or `-2 - index` of the node for the next token. */
  outcome(dfa, state, depth) {
    if (state.requiresFullContext) return UNDECIDED;
    if (state.isAcceptState) return state.prediction;
    if (depth === LOOKAHEAD) return UNDECIDED;
    const otherwise = this.simulator.getAltThatFinishedDecisionEntryRule(state.configs);
    const tokensByOutcome = new Map();
    for (const types of tokenGroups(state)) {
      const target = this.simulator.computeTargetState(dfa, state, types[0]);
      const outcome = target === ATNSimulator.ERROR ? otherwise : this.outcome(dfa, target, depth + 1);
      if (outcome !== otherwise)
        tokensByOutcome.set(outcome, [...(tokensByOutcome.get(outcome) ?? []), ...types]);
    }
    if (tokensByOutcome.size === 0) return otherwise;
    const edges = [...tokensByOutcome].map(([outcome, types]) => [
      this.tokenSets.add(types.sort((a, b) => a - b)),
      outcome,
    ]);
    return -2 - this.nodes.add([otherwise, ...edges.flat()]);
  }
}

/** The expected tokens in each state where the parser has to choose between alternatives and may fail. */
function expectedTokens(atn, parser, tokenSets) {
  const choices = /this\.state = (\d+);\n(?:switch|_la = this\.peek\(\);\nif\(!|alternative = )/g;
  const entries = numbersIn(parser, choices).map((state) => [
    state,
    atn.nextTokens(atn.states[state]).toArray(),
  ]);
  const required = entries.filter(([, types]) => !types.includes(Token.EPSILON));
  return Object.fromEntries(required.map(([state, types]) => [state, tokenSets.add(types)]));
}

function numbersIn(code, pattern) {
  return [...new Set(Array.from(code.matchAll(pattern), ([, number]) => Number(number)))];
}

export function predictionTable(atn, parser) {
  const builder = new TableBuilder(atn);
  const decisions = numbersIn(parser, /this\.predict\((\d+)\)/g);
  const roots = Object.fromEntries(decisions.map((number) => [number, builder.decision(number)]));
  const expected = expectedTokens(atn, parser, builder.tokenSets);
  return [
    `export const DECISIONS: Readonly<Record<number, number>> = ${JSON.stringify(roots)};\n`,
    `export const EXPECTED: Readonly<Record<number, number>> = ${JSON.stringify(expected)};\n`,
    `export const NODES: readonly (readonly number[])[] = ${builder.nodes.toCode()};\n`,
    `export const TOKEN_SETS: readonly (readonly number[])[] = ${builder.tokenSets.toCode()};\n`,
  ].join('');
}
