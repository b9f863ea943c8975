// ANTLR generates a context class for each rule, and V8 is slow on code that handles 170 classes. This turns them
// into interfaces with the same typed accessors, which one class implements.

const ACCESSOR = /^ {4}public ([a-z]\w*)\((i: number)?\): (\w+)Context(\[\]| \| null)?(;| \{)$/gm;

function ruleOf(className) {
  return className[0].toLowerCase() + className.slice(1);
}

function contexts(generated) {
  const classes = generated.matchAll(/^export class (\w+)Context extends [^]*?^\}/gm);
  return Array.from(classes, ([body, name]) => ({
    name,
    accessors: Array.from(body.matchAll(ACCESSOR), ([line, method, , target, shape]) => ({
      signature: line.replace(/^ *public /, '').replace(/;| \{/, ';'),
      method,
      target: ruleOf(target),
      repeats: shape === '[]',
    })),
  }));
}

export function parseTreeModule(generated, rules) {
  const all = contexts(generated);
  const interfaces = all.map(({ name, accessors }) => {
    const members = [
      `readonly id: ${rules.get(ruleOf(name))};`,
      ...accessors.map(({ signature }) => signature),
    ];
    return `export interface ${name}Context extends RuleNode {\n  ${members.join('\n  ')}\n}\n`;
  });
  const methods = new Map(
    all.flatMap(({ accessors }) => accessors.map(({ method, target }) => [method, target])),
  );
  const definitions = Array.from(methods, ([method, target]) => {
    const repeating = all.filter(({ accessors }) =>
      accessors.some((one) => one.method === method && one.repeats),
    );
    const test = repeating.map(({ name }) => `this.id === ${rules.get(ruleOf(name))}`).join(' || ');
    const rule = rules.get(target);
    if (!test) return `  ${method}() { return this.child(${rule}, 0); }\n`;
    return `  ${method}(i?: number) { return i === undefined && (${test}) ? this.every(${rule}) : this.child(${rule}, i ?? 0); }\n`;
  });
  return [
    "import { RuleNode } from '../parser/rule-node.js';\n\n",
    `export class Context extends RuleNode {\n${definitions.join('')}}\n\n`,
    `export type ParseTree =\n${all.map(({ name }) => `  | ${name}Context`).join('\n')};\n\n`,
    ...interfaces,
  ].join('');
}
