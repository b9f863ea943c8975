import { describe, expect, test, vi } from 'vitest';
import { TOKEN_NAMES } from '../../src/syntax/generated/token-names.js';
import { KEYWORDS } from '../../src/syntax/lexer/keywords.js';
import {
  RESERVED_FUNCTIONS,
  RESERVED_WORDS,
  SOMETIMES_RESERVED,
} from '../../src/syntax/lexer/reserved-words.js';
import { isReserved, quoteName, quoteString } from '../../src/syntax/names.js';
import { AdaptivePredictor } from '../../src/syntax/parser/adaptive-predictor.js';
import { expression, forms, kinds, parse, statement, statements } from './helpers.js';

test.each([...forms('accepted'), ...forms('platforms')])('accepts %s', (sql) => {
  expect(statement(sql).kind).not.toMatch(/broken|skipped/);
});

test.each(forms('refused'))('refuses %s', (sql) => {
  const { errors } = parse(sql);
  expect(errors.length).toBeGreaterThan(0);
  expect(errors[0].message.length).toBeLessThan(100);
});

test('only rare forms need more than the prediction table', () => {
  const predict = vi.spyOn(AdaptivePredictor.prototype, 'predict');
  const adaptive = forms('accepted').filter((sql) => {
    predict.mockClear();
    parse(sql);
    return predict.mock.calls.length > 0;
  });
  predict.mockRestore();
  expect(adaptive.filter((sql) => !/QUALIFY \(|DAY TO HOUR|IS JSON|UNPIVOT|CONVERT\(/i.test(sql))).toEqual(
    [],
  );
  expect(adaptive).not.toEqual([]);
});

describe('names', () => {
  const free = [...new Set([...KEYWORDS.keys(), ...SOMETIMES_RESERVED])].filter((word) => !isReserved(word));

  test.each(free)('%s is accepted as a name in every position', (word) => {
    const sql = `CREATE TABLE ${word} (${word} INT); SELECT ${word}, t.${word} AS ${word}, f(${word}) ${word} FROM ${word} ${word} WHERE ${word} > 1`;
    expect(kinds(parse(sql))).toEqual(['create-table', 'query']);
  });

  test('a reserved word is a name only in backticks', () => {
    for (const word of [...RESERVED_WORDS, ...RESERVED_FUNCTIONS]) {
      expect(kinds(parse(`SELECT 1 AS ${word}`)), word).toEqual(['broken']);
      expect(kinds(parse(`SELECT 1 AS ${quoteName(word)}`)), word).toEqual(['query']);
    }
  });

  test('the name of a token type is not a keyword', () => {
    for (const word of TOKEN_NAMES.slice(KEYWORDS.size + 1).filter((name) => !isReserved(name))) {
      expect(expression(word).kind).toBe('column');
    }
  });

  test('a word that only looks like a keyword in upper case is a name', () => {
    expect(statements('SELECT ın, claß FROM t')).toHaveLength(1);
  });

  test('quoteName quotes every name that some release would refuse', () => {
    expect(['id', 'value', 'model', 'a b', 'a`b', '1a'].map(quoteName)).toEqual([
      'id',
      '`value`',
      '`model`',
      '`a b`',
      '`a``b`',
      '`1a`',
    ]);
    expect(expression(quoteString("it's")).value).toBe("it's");
  });
});
