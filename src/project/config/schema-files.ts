import { reasonOf, UserError } from '../errors.js';
import { hasSqlExtension } from '../files/paths.js';
import { expand } from '../files/walk.js';

/** The files that one `schema` entry or `--schema` flag stands for. */
export function schemaFiles(base: string, written: string): readonly string[] {
  const refuse = (error: unknown): never => {
    throw new UserError(`cannot read the schema ${written}: ${reasonOf(error)}`);
  };
  const found = expand(base, written, (_, error) => refuse(error));
  if (found.kind === 'missing') return refuse(found.error);
  const paths = found.kind === 'folder' ? found.paths.filter(hasSqlExtension) : found.paths;
  return paths.length > 0 ? paths : refuse('it holds no SQL files');
}
