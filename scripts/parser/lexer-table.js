// ANTLR builds its lexer's DFA lazily, in every process. This builds the whole DFA once, and writes it as a table. It
// calls private members of antlr4ng.
import { ATNSimulator, CharStream, DFA, LexerATNSimulator, PredictionContextCache } from 'antlr4ng';

const CODE_UNITS = 0x10000;

/** Splits the characters into ranges that every lexer rule treats alike, and returns the start of each range. */
function rangeStarts(atn) {
  const starts = new Set([0]);
  for (const transition of atn.states.flatMap((state) => state?.transitions ?? [])) {
    for (const { start, stop } of transition.label ?? []) starts.add(start).add(stop + 1);
  }
  return [...starts].filter((start) => start < CODE_UNITS).sort((a, b) => a - b);
}

/** Visits every DFA state. State 0 is the error state, and state 1 is the start state. */
function explore(atn, characters) {
  const dfas = atn.decisionToState.map((state, index) => new DFA(state, index));
  const simulator = new LexerATNSimulator(null, atn, dfas, new PredictionContextCache());
  simulator.options = { minDFAEdge: 0, maxDFAEdge: -1, minCodePoint: 0, maxCodePoint: 0x10ffff };
  const input = CharStream.fromString('');
  const start = simulator.addDFAState(simulator.computeStartState(input, atn.modeToStartState[0]));
  const states = [ATNSimulator.ERROR, start];
  const rows = [characters.map(() => 0)];
  for (let index = 1; index < states.length; index++) {
    const targets = characters.map((character) =>
      simulator.computeTargetState(input, states[index], character),
    );
    for (const target of targets) if (!states.includes(target)) states.push(target);
    rows.push(targets.map((target) => states.indexOf(target)));
  }
  return { rows, accepts: states.map((state) => (state.isAcceptState ? state.prediction : 0)) };
}

export function lexerTable(atn) {
  const starts = rangeStarts(atn);
  const { rows, accepts } = explore(atn, starts);
  const columns = starts.map((_, range) => rows.map((row) => row[range]).join());
  const classes = [...new Set(columns)];
  const edges = rows.flatMap((row) => classes.map((column) => row[columns.indexOf(column)]));
  const list = (name, numbers) => `export const ${name}: readonly number[] = [${numbers.join()}];\n`;
  return [
    `export const CLASS_COUNT = ${classes.length};\n`,
    list('RANGE_STARTS', starts),
    list(
      'RANGE_CLASSES',
      columns.map((column) => classes.indexOf(column)),
    ),
    list('EDGES', edges),
    list('ACCEPTS', accepts),
  ].join('');
}
