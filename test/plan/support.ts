import { Folder } from '../../src/catalog/siblings/folder.js';
import { Target } from '../../src/catalog/version.js';
import { planScript } from '../../src/plan/script.js';
import { SourceFile } from '../../src/source/source-file.js';
import { parseScript } from '../../src/syntax/parse.js';
import { expect } from 'vitest';

export function stream(name: string, columns = 'id BIGINT, k INT, ts TIMESTAMP(3)') {
  return `CREATE TABLE ${name} (${columns}) WITH ('connector' = 'kafka', 'format' = 'json');\n`;
}

export function plan(sql: string, siblings: Record<string, string> = {}) {
  const source = new SourceFile('job.sql', sql);
  const files = [source, ...Object.entries(siblings).map(([path, text]) => new SourceFile(path, text))];
  const script = parseScript(source);
  expect(script.errors.map((error) => error.message)).toEqual([]);
  const folder = new Folder(() => files);
  return planScript(script, {
    target: Target.unnamed,
    options: new Map(),
    schemas: [],
    folder,
    boundedTables: [],
  });
}

/** Each join as `kind distribution state`, with a question mark where it is a guess. */
export function joinsOf(sql: string, siblings?: Record<string, string>) {
  return plan(sql, siblings).joins.map(
    ({ operator }) =>
      `${operator.kind} ${operator.distribution} ${operator.state}${operator.assumed ? '?' : ''}`,
  );
}
