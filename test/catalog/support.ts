import type { Environment } from '../../src/catalog/environment.js';
import { Folder } from '../../src/catalog/siblings/folder.js';
import type { Namespace, Table } from '../../src/catalog/relation.js';
import { Session } from '../../src/catalog/session/session.js';
import { Target } from '../../src/catalog/version.js';
import { SourceFile } from '../../src/source/source-file.js';
import type { Name } from '../../src/syntax/ast.js';
import { parseScript } from '../../src/syntax/parse.js';

export function parse(sql: string, path = 'job.sql') {
  return parseScript(new SourceFile(path, sql));
}

export function folderOf(files: Record<string, string>, vars?: Record<string, string>) {
  const sources = Object.entries(files).map(([path, text]) => new SourceFile(path, text));
  return new Folder(() => sources, new Map(Object.entries(vars ?? {})));
}

export function nameOf(text: string): Name {
  return parse(`SELECT * FROM ${text}`).statements[0]['query'].from.name;
}

/** A session that has run the whole script. */
export function run(sql: string, environment: Partial<Environment> = {}, path = 'job.sql') {
  const script = parse(sql, path);
  const defaults = {
    target: Target.unnamed,
    options: new Map(),
    schemas: [],
    folder: undefined,
    boundedTables: [],
  };
  const session = new Session(script, { ...defaults, ...environment });
  for (const statement of script.statements) session.apply(statement);
  const find = (name: string, scope?: Namespace) => session.resolve(nameOf(name), scope);
  return {
    session,
    find,
    table: (name: string) => find(name) as Table,
    columns: (name: string, scope?: Namespace) =>
      (find(name, scope) as Table | undefined)?.columns.all.map((column) => column.name.text).join(' '),
  };
}

export function valuesOf(options: Table['options']) {
  return Object.fromEntries([...options].map(([key, { value }]) => [key, value]));
}
