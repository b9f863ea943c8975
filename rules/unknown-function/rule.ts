import {
  builtInFunction,
  builtInFunctionNames,
  defineRule,
  mayHaveFunction,
  replace,
  suggest,
  textOf,
  walk,
  type ast,
  type Fix,
  type Node,
  type Report,
  type RuleContext,
} from '../../src/lint/rule-api.js';
import { runsOnVendorPlatform } from '../shared/refusal.js';
import { messages } from './messages.js';
import { spellingOf, type Spelling } from './other-engines.js';

type Target = RuleContext['environment']['target'];

const MAX_QUOTED_ARGUMENT = 30;
const HOLDS_NO_CALL = new Set<Node['kind']>(['name', 'alias', 'data-type', 'option-list']);

export default defineRule({
  name: 'unknown-function',
  severity: 'warning',
  summary: messages.summary,
  fixable: true,
  readsOnlySyntax: true,
  check(context) {
    const { script, environment } = context;
    for (const statement of script.statements) {
      walk(statement, (node) => {
        if (node.kind !== 'call') return !HOLDS_NO_CALL.has(node.kind);
        const report = unknownFunctionReport(node, environment.target);
        if (report && !hasOtherFunctions(context) && !mayHaveFunction(node.function, script, environment))
          context.report({ ...report, at: node.name });
        return true;
      });
    }
  },
});

/** Vendors' platforms and the Hive dialect have many functions of their own. */
function hasOtherFunctions(context: RuleContext): boolean {
  const { plan } = context;
  return plan.platform !== 'apache' || runsOnVendorPlatform(context) || plan.usesHiveDialect;
}

function unknownFunctionReport(call: ast.Call, target: Target): Omit<Report, 'at'> | undefined {
  const [name, ...others] = call.name.parts;
  if (!name || name.templated || others.length > 0) return undefined;
  const builtIn = builtInFunction(call.function);
  if (builtIn)
    return target.since(builtIn.since)
      ? undefined
      : messages.tooNew(name.text, target.release, builtIn.since);
  const spelling = spellingOf(call.function, call.arguments.length);
  if (spelling) return otherEngine(call, name.text, spelling, target);
  const meant = similarFunctionName(call.function, target);
  if (meant === undefined) return undefined;
  const fix: Fix = {
    safety: 'unsafe',
    description: messages.replaceWith(meant),
    edits: [replace(name, meant)],
  };
  return { ...messages.misspelled(name.text, meant), fix };
}

function similarFunctionName(name: string, target: Target): string | undefined {
  // Short names, and names such as `split2` or `mysubstr`, are usually chosen on purpose.
  if (name.length < 4 || /\d$/.test(name)) return undefined;
  const meant = suggest(name, builtInFunctionNames());
  const builtIn = meant === undefined ? undefined : builtInFunction(meant);
  if (!builtIn || !target.since(builtIn.since)) return undefined;
  const isExtended = name.length > builtIn.name.length + 1 && name.includes(builtIn.name);
  return isExtended ? undefined : builtIn.name;
}

function otherEngine(call: ast.Call, name: string, spelling: Spelling, target: Target): Omit<Report, 'at'> {
  const { template, count = call.arguments.length } = spelling;
  // An operator in an argument could bind more weakly than what the template puts next to it.
  const written = call.arguments.map(({ value }, index) =>
    (value.kind === 'logical' || value.kind === 'operation') &&
    new RegExp(`-\\$${String(index + 1)}|\\$${String(index + 1)}( IS|\\[)`).test(template)
      ? `(${textOf(value)})`
      : textOf(value),
  );
  const fits = count === written.length;
  const isShort = fits && written.every((text) => text.length <= MAX_QUOTED_ARGUMENT && !text.includes('\n'));
  const shown = filled(template, isShort ? written : ['a', 'b', 'c'].slice(0, count));
  const replacement = builtInFunction(/^\w*/.exec(template)?.[0] ?? '');
  const isTooNew = replacement !== undefined && !target.since(replacement.since);
  const advice = isTooNew
    ? messages.needsRelease(messages.spelling(shown), replacement.since)
    : messages.spelling(shown);
  const report = messages.otherEngine(name, advice, spelling.isExact);
  const renamed = /^(\w+)\((\$[*1])?\)$/.exec(template)?.[1];
  if (!spelling.isExact || !fits || isTooNew || renamed === undefined) return report;
  const edits = [replace(call.name, renamed)];
  return { ...report, fix: { safety: 'safe', description: messages.replaceWith(renamed), edits } };
}

function filled(template: string, values: readonly string[]): string {
  return template.replace(/\$([\d*])/g, (_, slot: string) =>
    slot === '*' ? values.join(', ') : (values[Number(slot) - 1] ?? ''),
  );
}
