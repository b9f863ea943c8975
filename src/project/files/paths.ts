import { statSync, type Stats } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';

export function withSlashes(path: string): string {
  return sep === '/' ? path : path.replaceAll(sep, '/');
}

export function relativePath(from: string, to: string): string {
  return withSlashes(relative(from, to));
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
