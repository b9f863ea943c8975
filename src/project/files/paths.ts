import { statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function relativePath(from: string, to: string): string {
  return withSlashes(relative(from, to));
}

export function isWithin(folder: string, path: string): boolean {
  const way = relativePath(folder, path);
  return way !== '..' && !way.startsWith('../') && !isAbsolute(way);
}

export function hasSqlExtension(path: string): boolean {
  return /\.sql$/i.test(path);
}

/** Undefined where there is nothing that can be reached. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function bytesIn(files: readonly string[]): number {
  return files.reduce((total, path) => total + (statOf(path)?.size ?? 0), 0);
}
