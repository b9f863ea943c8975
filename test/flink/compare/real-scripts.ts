import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sqlFilesIn } from '../../support/fixtures.js';
import type { FlinkStatement } from '../client/answers.js';
import type { Flink } from '../client/flink.js';

export interface RealScript {
  /** The path inside the folder. */
  readonly name: string;
  readonly text: string;
  /** The statements that Flink's parser accepts. */
  readonly accepted: readonly { readonly line: number; readonly sql: string }[];
  readonly rejected: number;
}

export type Vars = ReadonlyMap<string, string>;

const gap = String.raw`(?:\s|--.*\n)+`;
const declaration = new RegExp(
  String.raw`^CREATE${gap}(?:TEMPORARY${gap})?(?:TABLE|VIEW)${gap}(?:IF\s+NOT\s+EXISTS${gap})?\`?([\w-]+)\`?(?![\w.\`-])`,
  'i',
);

export async function readRealScripts(
  folder: string,
  flink: Flink,
  vars: Vars = new Map(),
): Promise<RealScript[]> {
  const names = sqlFilesIn(folder);
  if (names.length === 0) throw new Error(`There is no .sql file in ${folder}.`);
  const scripts: RealScript[] = [];
  for (const name of names) {
    const text = fillPlaceholders(readFileSync(join(folder, name), 'utf8').replace(/^\uFEFF/, ''), vars);
    const statements = await flink.parse(text);
    const accepted = joinStatementSets(text, statements)
      .filter(({ status }) => status === 'ok')
      .map(({ line, start, end }) => ({ line, sql: text.slice(start, end) }));
    scripts.push({
      name,
      text,
      accepted,
      rejected: statements.filter(({ status }) => status !== 'ok').length,
    });
  }
  return scripts;
}

/** Flink parses BEGIN STATEMENT SET and END on their own, but they mean something only as a pair. */
function joinStatementSets(text: string, statements: readonly FlinkStatement[]): FlinkStatement[] {
  const joined: FlinkStatement[] = [];
  let open: FlinkStatement[] | undefined;
  for (const statement of statements) {
    const sql = text.slice(statement.start, statement.end);
    if (!open && /^BEGIN\b/i.test(sql)) open = [];
    (open ?? joined).push(statement);
    if (!open || !/^END\b/i.test(sql)) continue;
    const whole = open.every(({ status }) => status === 'ok');
    joined.push(...(whole ? [{ ...open[0]!, end: statement.end }] : open.slice(1, -1)));
    open = undefined;
  }
  return [...joined, ...(open?.slice(1) ?? [])];
}

/** Replaces each placeholder with its value or with a name, and removes dbt's `config(…)`. */
function fillPlaceholders(text: string, vars: Vars): string {
  return text
    .replaceAll(/\{\{-?\s*config\([^]*?\)\s*-?\}\}/g, (call) => call.replaceAll(/[^\n]/g, ''))
    .replaceAll(/\{\{\s*(?:ref|source)\(.*?['"](\w+)['"]\s*\)\s*\}\}/g, '$1')
    .replaceAll(/\$\{[^}\n]*\}|\{\{[^}\n]*\}\}/g, (placeholder) => {
      const name = placeholder.match(/\w+/)?.[0] ?? '';
      return vars.get(name) ?? `p_${name}`;
    });
}

function declarationsIn({ accepted }: RealScript): [name: string, sql: string][] {
  return accepted.flatMap(({ sql }) => {
    const name = declaration.exec(sql)?.[1];
    return name ? [[name, sql]] : [];
  });
}

/** The script, preceded by the declarations that it needs from its sibling files. */
export function withSiblingDdl(script: RealScript, all: readonly RealScript[]): string {
  const siblings = all.filter(({ name }) => dirname(name) === dirname(script.name));
  const available = new Map(siblings.flatMap(declarationsIn));
  for (const [name] of declarationsIn(script)) available.delete(name);
  const needed: string[] = [];
  const supply = (sql: string): void => {
    for (const [, name] of sql.matchAll(/(?:\b(?:FROM|JOIN|INTO|OVERWRITE|TABLE|LIKE)\s|,)\s*`?([\w-]+)/gi)) {
      const found = available.get(name!);
      if (found === undefined) continue;
      available.delete(name!);
      supply(found);
      needed.push(`${found}\n;\n`);
    }
  };
  supply(script.text);
  return needed.join('') + script.text;
}
