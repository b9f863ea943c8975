import { describe, expect, it } from 'vitest';
import { applyEdits } from '../../src/lint/fix/apply-edits.js';
import {
  insertStatementAfter,
  insertStatementBefore,
  replaceKeepingComments,
  setOption,
} from '../../src/lint/fix/edits.js';
import { indentationAt, keywordCase, lineEndOf } from '../../src/lint/fix/code-style.js';
import { SourceFile } from '../../src/source/source-file.js';
import { parseScript } from '../../src/syntax/parse.js';

const parse = (sql) => parseScript(new SourceFile('job.sql', sql));
const whole = (text, start = 0) => ({ source: new SourceFile('job.sql', text), start, end: text.length });

describe('setOption', () => {
  it.each([
    ["('a' = '1')", "('a' = '1', 'k' = 'it''s')"],
    ["('a'='1','b'='2')", "('a'='1','b'='2','k'='it''s')"],
    ["('k' = 'old', 'b' = '2')", "('k' = 'it''s', 'b' = '2')"],
    ["(\n\t'a' = '1'\n)", "(\n\t'a' = '1',\n\t'k' = 'it''s'\n)"],
    ["(\n  'a' = '1' -- about a\n)", "(\n  'a' = '1', -- about a\n  'k' = 'it''s'\n)"],
    ["(\n  'a' = '1'\n  , 'b' = '2'\n)", "(\n  'a' = '1'\n  , 'b' = '2'\n  , 'k' = 'it''s'\n)"],
    ['()', "('k' = 'it''s')"],
  ])('follows the layout of %j', (list, expected) => {
    const head = 'CREATE TABLE t (x INT) WITH ';
    const [table] = parse(head + list).statements;
    expect(applyEdits(head + list, setOption(table.options, 'k', "it's"))).toBe(head + expected);
  });
});

describe('inserting a statement', () => {
  const around = (sql) => {
    const script = parse(sql);
    const query = script.statements.find(({ kind }) => kind === 'query');
    return applyEdits(sql, [
      insertStatementBefore(script, query, 'A;'),
      ...insertStatementAfter(script, query, 'B;'),
    ]);
  };

  it.each([
    ['  SELECT 1; -- one\n', '  A;\n  SELECT 1; -- one\n  B;\n'],
    ['SELECT 1 -- no semicolon', 'A;\nSELECT 1 -- no semicolon\n;\nB;'],
    ['USE a; SELECT 1; USE b;', 'USE a; \nA;\nSELECT 1;\nB;\n USE b;'],
    ['USE a; -- of USE\n-- of SELECT\nSELECT 1;', 'USE a; -- of USE\nA;\n-- of SELECT\nSELECT 1;\nB;'],
    ['USE a;\n-- a section\n\nSELECT 1;', 'USE a;\n-- a section\n\nA;\nSELECT 1;\nB;'],
    ['-- a header\nSELECT 1;', '-- a header\nA;\nSELECT 1;\nB;'],
    ['-- a header\n-- flint-ignore x\n\nSELECT 1;', '-- a header\nA;\n-- flint-ignore x\n\nSELECT 1;\nB;'],
  ])('keeps the comments of %j with their code', (sql, expected) => {
    expect(around(sql)).toBe(expected);
  });
});

describe('style', () => {
  it('keeps the comments of replaced code', () => {
    const span = whole("  a /* one */ '--' -- two\n/*+ HINT */ b", 2);
    expect(replaceKeepingComments(span, 'c').text).toBe('c /* one */ -- two\n  ');
  });

  it.each([
    ['select 1', 'not exists'],
    ['/* select */ `in` NOT IN', 'NOT EXISTS'],
    ['Select 1', 'Not Exists'],
  ])('writes keywords as %j does', (sql, expected) => {
    expect(keywordCase(whole(sql))('NOT EXISTS')).toBe(expected);
  });

  it('reads line ends and indentation', () => {
    const span = whole('a\r\n\t b c', 7);
    expect([lineEndOf(span.source), indentationAt(span)]).toEqual(['\r\n', '\t ']);
  });
});
