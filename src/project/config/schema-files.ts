import { errorReason, UserError } from '../errors.js';
import { hasSqlExtension } from '../files/paths.js';
import { expandPath } from '../files/walk.js';

/** Expands one `schema` entry or `--schema` flag to a list of files. */
export function schemaFiles(base: string, written: string): readonly string[] {
  const fail = (error: unknown): never => {
    throw new UserError(`cannot read the schema ${written}: ${errorReason(error)}`);
  };
  const found = expandPath(base, written, (_, error) => fail(error));
  if (found.kind === 'missing') return fail(found.error);
  const paths = found.kind === 'folder' ? found.paths.filter(hasSqlExtension) : found.paths;
  return paths.length > 0 ? paths : fail('it contains no SQL files');
}
