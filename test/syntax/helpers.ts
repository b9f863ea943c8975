import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { SourceFile } from '../../src/source/source-file.js';
import { textOf } from '../../src/source/span.js';
import { parseScript } from '../../src/syntax/parse.js';
import { childrenOf, walk } from '../../src/syntax/walk.js';
import { withCommentsInGaps } from '../support/gaps.js';

export function parse(sql, vars = {}) {
  return parseScript(new SourceFile('job.sql', sql), { vars: new Map(Object.entries(vars)) });
}

/** The AST without its positions. */
export function shapeOf(value) {
  const places = ['source', 'start', 'end', 'terminatorEnd'];
  const keep = (key, field) => (places.includes(key) ? undefined : field === Infinity ? 'Infinity' : field);
  return JSON.parse(JSON.stringify(value, keep));
}

/** Parses a valid script, and checks that a comment between every two tokens does not change its statements. */
export function statements(sql) {
  const script = parse(sql);
  expect(script.errors.map(({ message }) => message)).toEqual([]);
  expectValidSpans(script);
  for (const style of ['block', 'line'] as const) {
    const commented = parse(withCommentsInGaps(sql, style));
    expect(commented.errors.map(({ message }) => message)).toEqual([]);
    expect(shapeOf(commented.statements)).toEqual(shapeOf(script.statements));
  }
  return script.statements;
}

export function statement(sql) {
  const all = statements(sql);
  expect(all).toHaveLength(1);
  return all[0];
}

export function expression(sql) {
  return statement(`SELECT ${sql}`).query.items[0].expression;
}

export function kinds(script) {
  return script.statements.map(({ kind, reason }) => (reason ? `${kind}:${reason}` : kind));
}

/** Each error as `text it points at: message`. */
export function errors(sql) {
  return parse(sql).errors.map((error) => `${textOf(error)}: ${error.message}`);
}

/** An expression, query or join as nested brackets, to show its grouping at a glance. */
export function outline(node) {
  if (node.kind === 'literal' && node.type === 'symbol') return `:${node.value}`;
  if (['literal', 'column', 'table', 'select', 'interval', 'data-type', 'identifier'].includes(node.kind))
    return textOf(node);
  if (node.kind === 'argument') return outline(node.value);
  const head = `${node.negated ? 'not ' : ''}${node.operator ?? node.function ?? (node.kind === 'join' ? node.type : node.kind)}${node.all ? ' ALL' : ''}`;
  const parts = childrenOf(node).filter((child) => child.kind !== 'name');
  return `[${[head, ...parts.map(outline)].join(' ')}]`;
}

/** Checks that every span is inside the file, and every node inside its parent. */
export function expectValidSpans(script) {
  const wrong = [];
  const check = (span, outer) => {
    if (!(outer.start <= span.start && span.start <= span.end && span.end <= outer.end))
      wrong.push(span.kind ?? 'span');
  };
  const file = { start: 0, end: script.source.text.length };
  // A PRIMARY KEY on a column refers to the name of that column, which is outside its own span.
  const outerOf = (parent) => (parent === undefined || parent.kind === 'primary-key' ? file : parent);
  for (const root of script.statements) walk(root, (node, parent) => check(node, outerOf(parent)));
  for (const span of [...script.errors, ...script.comments, ...script.placeholders, ...script.unanalysed])
    check(span, file);
  expect(wrong, script.source.text).toEqual([]);
}

export function forms(name) {
  const lines = readFileSync(new URL(`forms/${name}.txt`, import.meta.url), 'utf8').split(/\r?\n/);
  return lines.filter((line) => line !== '' && !line.startsWith('--'));
}
