import { between } from '../../source/span.js';
import type { Hint, HintBlock, Identifier, Name, Option, OptionList, Text } from '../ast.js';
import type * as P from '../generated/parse-tree.js';
import * as T from '../generated/token-types.js';
import type { Token } from '../lexer/token.js';
import { directTokens, copySpan, required, spanOf, type ParseTree } from './parse-tree.js';

export function identifier(rule: P.IdentifierContext): Identifier {
  return identifierOf(rule.first);
}

export function identifierOf({ source, start, end, type, text, template }: Token): Identifier {
  const quoted = type === T.QUOTED_IDENTIFIER;
  const bare = quoted ? text.slice(1, -1).replaceAll('``', '`') : text;
  return { kind: 'identifier', source, start, end, text: bare, quoted, templated: template !== undefined };
}

export function identifiers(rule: P.IdentifierListContext | null): Identifier[] {
  return rule?.identifier().map(identifier) ?? [];
}

export function name(rule: P.NameContext): Name {
  return nameOf(rule.identifier().map(({ first }) => first));
}

/** Builds a name from its parts, without the dots. */
export function nameOf(tokens: readonly Token[]): Name {
  const first = required(tokens[0]);
  const { source, start, end } = between(first, required(tokens.at(-1)));
  if (tokens.length > 1 || first.type !== T.PLACEHOLDER || typeof first.template !== 'object') {
    return { kind: 'name', source, start, end, parts: tokens.map(identifierOf) };
  }
  const parts = first.template.parts.map((text) => ({ ...identifierOf(first), text, templated: false }));
  return { kind: 'name', source, start, end, parts, dbt: first.template.dbt };
}

/** The column that a path such as `row.field` starts with. */
export function firstPart(rule: P.NameContext): Identifier {
  return identifierOf(rule.first);
}

/** A string literal, which may be split into adjacent literals, or a placeholder in its position. */
export function text(rule: ParseTree): Text {
  const { source, start, end } = spanOf(rule);
  const tokens = directTokens(rule);
  const quoted = rule.first.type === T.STRING_LITERAL;
  const templated = tokens.some((token) => token.template !== undefined);
  return { kind: 'text', source, start, end, value: tokens.map(unquote).join(''), quoted, templated };
}

export function bareText(token: Token): Text {
  return {
    kind: 'text',
    ...copySpan(token),
    value: token.text,
    quoted: false,
    templated: token.template !== undefined,
  };
}

const ESCAPES: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

export function unquote({ type, text: written }: Token): string {
  if (type !== T.STRING_LITERAL && type !== T.BINARY_LITERAL) return written;
  const inside = written.slice(written.indexOf("'") + 1, -1);
  if (written[0] !== 'e' && written[0] !== 'E') return inside.replaceAll("''", "'");
  return inside.replace(/''|\\(u[\da-f]{4}|x[\da-f]{1,2}|[0-7]{1,3}|[^])/gi, (_, escape?: string) =>
    unescape(escape ?? "'"),
  );
}

function unescape(escape: string): string {
  if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
  return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape);
}

export function optionOf(key: Text, value: Text): Option {
  return { kind: 'option', source: key.source, start: key.start, end: value.end, key, value };
}

export function options(rule: P.OptionListContext): Option[] {
  return rule
    .option()
    .map((option) => optionOf(text(required(option.string_(0))), text(required(option.string_(1)))));
}

export function withOptions(rule: P.WithOptionsContext): OptionList {
  return { kind: 'option-list', ...spanOf(rule), options: options(rule.optionList()) };
}

export function hintBlock(rule: P.HintsContext): HintBlock {
  return { kind: 'hint-block', ...spanOf(rule), hints: rule.hint().map(hint) };
}

function hint(rule: P.HintContext): Hint {
  const pairs: Option[] = [];
  const list: Text[] = [];
  for (const item of rule.hintOption()) {
    const key = optionText(item.optionText());
    const value = item.string();
    if (value) pairs.push(optionOf(key, text(value)));
    else list.push(key);
  }
  return {
    kind: 'hint',
    ...spanOf(rule),
    name: identifier(rule.identifier()).text.toUpperCase(),
    options: pairs,
    list,
  };
}

function optionText(rule: P.OptionTextContext): Text {
  const parts = rule.name()?.identifier().map(identifier);
  if (!parts) return text(rule);
  const value = parts.map((part) => part.text).join('.');
  return {
    kind: 'text',
    ...spanOf(rule),
    value,
    quoted: false,
    templated: parts.some((part) => part.templated),
  };
}
