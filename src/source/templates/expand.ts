import type { SourceFile } from '../source-file.js';
import { textOf, type Span } from '../span.js';
import { DelimiterFinder, type Tag } from './delimiters.js';
import { MASK, type ConfigEntry, type Expansion, type DbtRelation, type Replacement } from './expansion.js';
import { isTrueInSingleIteration, parseJinjaExpression } from './jinja.js';

type Mode = 'code' | "'" | '`' | '--' | '/*';

/** For each mode, the next text to act on: the end of the mode, or the start of a placeholder or of another mode. */
const NEXT_DELIMITER: Readonly<Record<Mode, RegExp>> = {
  code: /['`]|--|(?<!:)\/\/|\/\*(?!\+)|\$\{(?!\{)|\{[{%#]/g,
  "'": /'|\$\{(?!\{)|\{[{%]/g,
  '`': /[`\r\n]|\$\{(?!\{)|\{[{%]/g,
  '--': /[\r\n]|\{%/g,
  '/*': /\*\/|\{%/g,
};
const MODE_OPENED_BY: Readonly<Record<string, Mode>> = {
  "'": "'",
  '`': '`',
  '--': '--',
  '//': '--',
  '/*': '/*',
};

/** Blocks whose body is not rendered where it is written. */
const DEFINITION_TAGS = new Set(['macro', 'call', 'set', 'test', 'materialization', 'docs']);
/** Tags that bring in the text of another file. */
const INCLUDE_TAGS = new Set(['include', 'extends']);
const CONTROL_TAGS = new Set(['if', 'elif', 'else', 'endif', 'for', 'endfor']);

export function expandTemplates(
  source: SourceFile,
  vars: ReadonlyMap<string, string> = new Map(),
): Expansion {
  return new Expander(source, vars).expand();
}

class Expander {
  readonly #delimiters: DelimiterFinder;
  readonly #text: string[] = [];
  readonly #masked: string[] = [];
  readonly #found = {
    replacements: [] as Replacement[],
    relations: new Map<number, DbtRelation>(),
    tags: [] as number[],
    gaps: [] as number[],
    comments: [] as Span[],
    placeholders: [] as Span[],
    unanalysed: [] as Span[],
    config: [] as ConfigEntry[],
  };
  #mode: Mode = 'code';
  #copiedTo = 0;
  #length = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly vars: ReadonlyMap<string, string>,
  ) {
    this.#delimiters = new DelimiterFinder(source.text);
  }

  expand(): Expansion {
    const { text } = this.source;
    let position = /\$\{|\{[{%#]/.test(text) ? 0 : text.length;
    while (position < text.length) {
      const pattern = NEXT_DELIMITER[this.#mode];
      pattern.lastIndex = position;
      const match = pattern.exec(text);
      if (!match) break;
      position = this.#visit(match[0], match.index) ?? match.index + match[0].length;
    }
    this.#copyTo(text.length);
    return { text: this.#text.join(''), masked: this.#masked.join(''), ...this.#found };
  }

  /** Returns the offset to continue from, if more than the delimiter was consumed. */
  #visit(delimiter: string, start: number): number | undefined {
    if (delimiter === '${') return this.#variable(start);
    if (delimiter === '{{') return this.#expression(start);
    if (delimiter === '{%') return this.#tag(start);
    if (delimiter === '{#') return this.#comment(start);
    this.#mode = (this.#mode === 'code' && MODE_OPENED_BY[delimiter]) || 'code';
    return undefined;
  }

  #variable(start: number): number | undefined {
    const end = this.#delimiters.variableEnd(start);
    if (end === undefined) return undefined;
    const span = this.#placeholder(start, end);
    const name = textOf(span).slice(2, -1).trim();
    // The second form is for `${NAME:-default}`.
    this.#replace(span, this.vars.get(name) ?? this.vars.get(name.replace(/:.*/, '')));
    return end;
  }

  #expression(start: number): number | undefined {
    const end = this.#delimiters.expressionEnd(start, this.#mode !== 'code');
    if (end === undefined) return undefined;
    const span = this.#placeholder(start, end);
    const expression = parseJinjaExpression(span);
    let value: string | undefined;
    if (expression.kind === 'variable') value = this.vars.get(expression.name);
    if (expression.kind === 'text') value = expression.text;
    if (expression.kind === 'macro' && this.#mode === 'code') this.#found.unanalysed.push(span);
    if (expression.kind === 'config') {
      for (const entry of expression.entries) this.#found.config.push(entry);
      value = '';
    }
    const at = this.#replace(span, value);
    if (expression.kind === 'relation') this.#found.relations.set(at, expression.relation);
    return end;
  }

  #comment(start: number): number | undefined {
    const end = this.#delimiters.commentEnd(start);
    if (end === undefined) return undefined;
    const span = this.#span(start, end);
    this.#found.comments.push(span);
    this.#replace(span, ' ');
    return end;
  }

  #tag(start: number): number | undefined {
    const tag = this.#delimiters.tag(start);
    if (!tag || (this.#mode !== 'code' && !CONTROL_TAGS.has(tag.name))) return undefined;
    const last = this.#lastSkippedTag(tag);
    const span = this.#placeholder(start, last.end);
    const isSeparator = tag.name === 'if' && tag.rest.includes('loop.');
    const hidesSql = INCLUDE_TAGS.has(tag.name) || (last !== tag && !isSeparator);
    if (hidesSql) this.#found.unanalysed.push(span);
    if (CONTROL_TAGS.has(tag.name) || hidesSql) this.#found.tags.push(start);
    if (tag.name === 'for' || (hidesSql && !DEFINITION_TAGS.has(tag.name))) this.#found.gaps.push(start);
    const isInValue = this.#mode === "'" || this.#mode === '`';
    this.#replace(span, isInValue ? undefined : '');
    return tag.name === 'raw' ? this.#closingTag(tag, ['raw'], []).start : last.end;
  }

  /**
   * The tag that ends the text to skip after `tag`, such as a branch not taken. It is `tag` itself if nothing is
   * skipped.
   */
  #lastSkippedTag(tag: Tag): Tag {
    if (tag.name === 'if' && !isTrueInSingleIteration(tag.rest))
      return this.#closingTag(tag, ['if', 'for'], ['else', 'elif']);
    if (tag.name === 'else' || tag.name === 'elif') return this.#closingTag(tag, ['if', 'for'], []);
    return DEFINITION_TAGS.has(tag.name) && !isAssignment(tag) ? this.#closingTag(tag, [tag.name], []) : tag;
  }

  /**
   * The end tag of the block that `from` opens or is in, or the first of `branches` before that. An unclosed block
   * ends at the end of the file.
   */
  #closingTag(from: Tag, blocks: readonly string[], branches: readonly string[]): Tag {
    let depth = 0;
    for (let tag = this.#delimiters.nextTag(from.end); tag; tag = this.#delimiters.nextTag(tag.end)) {
      if (blocks.includes(tag.name) && !isAssignment(tag)) depth++;
      const closes = tag.name.startsWith('end') && blocks.includes(tag.name.slice(3));
      if (closes ? depth-- === 0 : depth === 0 && branches.includes(tag.name)) return tag;
    }
    const { length } = this.source.text;
    return { start: length, end: length, name: '', rest: '' };
  }

  /** Replaces the span with `value`, or masks it if there is no value. Returns its offset in the expanded text. */
  #replace(span: Span, value: string | undefined): number {
    this.#copyTo(span.start);
    const at = this.#length;
    const text = value ?? textOf(span);
    this.#found.replacements.push({ start: span.start, end: span.end, at, length: text.length });
    this.#append(text, value === undefined);
    this.#copiedTo = span.end;
    return at;
  }

  #copyTo(end: number): void {
    this.#append(this.source.text.slice(this.#copiedTo, end), false);
    this.#copiedTo = end;
  }

  #append(text: string, masked: boolean): void {
    this.#text.push(text);
    this.#masked.push(masked ? MASK.repeat(text.length) : text.replaceAll(MASK, '\uFFFD'));
    this.#length += text.length;
  }

  #placeholder(start: number, end: number): Span {
    const span = this.#span(start, end);
    this.#found.placeholders.push(span);
    return span;
  }

  #span(start: number, end: number): Span {
    return { source: this.source, start, end };
  }
}

/** `{% set x = 1 %}` has no end tag, unlike `{% set x %}`. */
function isAssignment(tag: Tag): boolean {
  return tag.name === 'set' && tag.rest.includes('=');
}
