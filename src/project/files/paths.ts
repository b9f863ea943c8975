import { statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

const NEEDS_NORMALIZING = /\/\.{0,2}(?:\/|$)|^[^/]|^$/;

export function relativePath(from: string, to: string): string {
  if (sep !== '/' || NEEDS_NORMALIZING.test(from) || NEEDS_NORMALIZING.test(to))
    return withSlashes(relative(from, to));
  // Node's `relative` normalizes both paths letter by letter, which is slow for the files of a whole folder.
  const [source, target] = [from.split('/'), to.split('/')];
  let common = 0;
  while (common < source.length && source[common] === target[common]) common++;
  return [...source.slice(common).fill('..'), ...target.slice(common)].join('/');
}

/** Like `join`, for a normalized folder and a name from its listing, but much faster. */
export function childPath(folder: string, name: string): string {
  return folder.endsWith(sep) ? folder + name : folder + sep + name;
}

export function isWithin(folder: string, path: string): boolean {
  const relativeToFolder = relativePath(folder, path);
  return relativeToFolder !== '..' && !relativeToFolder.startsWith('../') && !isAbsolute(relativeToFolder);
}

export function hasSqlExtension(path: string): boolean {
  return /\.sql$/i.test(path);
}

/** Returns undefined if the path does not exist or cannot be accessed. */
export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function totalFileSize(files: readonly string[]): number {
  return files.reduce((total, path) => total + (tryStat(path)?.size ?? 0), 0);
}

const TEMPLATE_SUFFIX =
  'template|te?mpl|tpl|tftpl|j2|jinja2?|mustache|hbs|ftl|erb|envsubst|in|example|sample|dist';
let ddlFileName: RegExp | undefined;

/** Whether to look for DDL in the file. Only `.sql` files are checked by default. */
export function mayHoldDdl(path: string): boolean {
  if (path.endsWith('.sql')) return true;
  ddlFileName ??= new RegExp(String.raw`\.(sql([._-](${TEMPLATE_SUFFIX}))?|ddl|fsql|flinksql)$`, 'i');
  return ddlFileName.test(path);
}

/** For a template such as `orders.sql.template`, the path of `orders.sql`. */
export function renderedPathOf(path: string): string | undefined {
  return hasSqlExtension(path) ? undefined : /^.*\.sql(?=[._-]\w+$)/i.exec(path)?.[0];
}
