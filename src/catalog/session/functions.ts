// Which functions a job has besides the built-in ones. Names are in upper case, as Flink ignores their case.
import type { Script } from '../../syntax/ast.js';
import { memoized } from '../../util/memo.js';
import type { Environment } from '../environment.js';
import { scanDeclarations } from '../siblings/name-scan.js';

/** `named`: by CREATE FUNCTION or `functions`. `module`: a loaded module may have a function of any name. */
export type FunctionDeclaration = 'named' | 'module' | undefined;

/** Scans the text, so that a declaration in a vendor's syntax counts too. */
const declaredIn = memoized(({ source: { text } }: Script) => {
  const found = /function|module/i.test(text) ? scanDeclarations(text) : [];
  return {
    names: new Set(found.filter(({ role }) => role === 'function').map(({ name }) => name)),
    loadsModule: found.some(({ role }) => role === 'module'),
  };
});

const configured = memoized(
  (names: readonly string[]) => new Set(names.map((name) => name.replace(/^.*\./, '').toUpperCase())),
);

/** How the script, its schemas or the configuration declare a function of this name. */
export function functionDeclaration(
  name: string,
  script: Script,
  { schemas, functions }: Environment,
): FunctionDeclaration {
  if (functions && configured(functions).has(name)) return 'named';
  const declared = [script, ...schemas].map(declaredIn);
  if (declared.some(({ names }) => names.has(name))) return 'named';
  return declared.some(({ loadsModule }) => loadsModule) ? 'module' : undefined;
}

/** Also looks at the sibling files, which reads the folder. So ask only before a finding is reported. */
export function mayHaveFunction(name: string, script: Script, environment: Environment): boolean {
  return (
    functionDeclaration(name, script, environment) !== undefined ||
    environment.folder?.mayDeclareFunction(name) === true
  );
}
