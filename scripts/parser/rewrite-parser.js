// Rewrites ANTLR's generated parser to run on src/syntax/parser/base-parser.ts, and removes code that flint does not
// use. The logic of the rules is unchanged, which test/syntax/stock-parser/ checks.

/** Fails if a pattern is not found, so that a new ANTLR release cannot quietly undo a step. */
function rewrite(code, steps) {
  return steps.reduce((before, [pattern, replacement]) => {
    const after = before.replace(pattern, replacement);
    if (after === before) throw new Error(`ANTLR's output no longer has ${pattern}`);
    return after;
  }, code);
}

const HEADER = `import { BaseParser } from '../parser/base-parser.js';
import type * as P from './parse-tree.js';

export class FlinkSqlParser extends BaseParser {
`;

const BIT_TEST = String.raw`\(\(\((?:_la|\(_la - \d+\))\) & ~0x1F\) === 0 && \(\(1 << (?:_la|\(_la - \d+\))\) & \d+\) !== 0\)`;
const BIT_TESTS = new RegExp(`${BIT_TEST}(?: \\|\\| ${BIT_TEST}){3,}`, 'g');

/** Replaces bit mask tests with a string of 0s and 1s, indexed by token type + 1, because EOF is -1. */
function asLookUp(tests, typeCount) {
  const passes = new Function('_la', `return ${tests}`);
  const flags = Array.from({ length: typeCount + 2 }, (_, index) => (passes(index - 1) ? '1' : '0'));
  return `"${flags.join('')}".charCodeAt(_la + 1) === 49`;
}

export function rewriteParser(generated, tokenTypes) {
  const atn = /_serializedATN: number\[\] = (\[[^\]]*\])/.exec(generated)[1].replace(/\s/g, '');
  const rules = ruleNumbers(generated);
  return rewrite(generated, [
    // Remove the names, the constants and the context classes, and load the ATN lazily.
    [/^[^]*?(?= {4}public statement\(\))/, HEADER],
    [
      / {4}public static readonly _serializedATN[^]*/,
      `protected serializedAtn(): string { return "${atn}"; }\n}\n`,
    ],
    // Remove error recovery, since the first error ends the parse, and call our own runtime.
    [/^ *this\.errorHandler\.(sync|reportMatch)\(this\);\n/gm, ''],
    [/^ {8}try \{\n([^]*?)^ {8}\}\n {8}catch \(re\)[^]*?return localContext;/gm, '$1return this.exit();'],
    [
      /this\.errorHandler\.recoverInline\(this\)|throw new antlr\.NoViableAltException\(this\)/g,
      'this.fail()',
    ],
    [/this\.interpreter\.adaptivePredict\(this\.tokenStream, (\d+), this\.context\)/g, 'this.predict($1)'],
    [/antlr\.ATN\.INVALID_ALT_NUMBER/g, '0'],
    [/this\.tokenStream\.LA\(1\)/g, 'this.peek()'],
    // Use one class for all parse tree nodes.
    [/^ *(this\.enterOuterAlt\(localContext, \d+\)|let localContext = new .*);\n/gm, ''],
    [
      /this\.enterRule\(localContext, \d+, FlinkSqlParser\.RULE_(\w+)\)/g,
      (_, rule) => `this.enter(${rules.get(rule)})`,
    ],
    [/\(\): (\w+Context) \{/g, '(): P.$1 {'],
    // Only decisions, errors and rule calls read the ATN state, so do not set it before a plain match.
    [/^ *this\.state = \d+;\n(?= *this\.match\()/gm, ''],
    // Turn long bit mask tests into one look-up, and token constants into numbers, which V8 compiles to jump tables.
    [BIT_TESTS, (tests) => asLookUp(tests, tokenTypes.size)],
    [/FlinkSqlParser\.([A-Z_]+)\b/g, (_, name) => String(name === 'EOF' ? -1 : tokenTypes.get(name))],
    [/(?<=case -?\d+:)\s+(?=case )/g, ' '],
    [/^\s+/gm, ''],
  ]);
}

export function ruleNumbers(generated) {
  const constants = generated.matchAll(/readonly RULE_(\w+) = (\d+);/g);
  return new Map(Array.from(constants, ([, name, number]) => [name, Number(number)]));
}
