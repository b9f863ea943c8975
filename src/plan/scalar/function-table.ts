// Looks up Flink's built-in functions and operators. A row is parsed when it is first needed.
import { RELEASES, type Release, type Target } from '../../catalog/version.js';
import { FUNCTION_DATA } from './function-data.js';
import { parseSignature, type Signature } from './signatures.js';

export interface BuiltIn {
  readonly name: string;
  /** An `over` function needs an OVER clause, and an `aggregate` may have one. */
  readonly kind: 'scalar' | 'aggregate' | 'over' | 'table' | 'operator';
  readonly deterministic: boolean;
  /** Calcite's term for an operator that the planner knows to return NULL if any operand is NULL. */
  readonly strong: boolean;
  /** Whether an aggregate is nullable if there may be no rows, whatever its arguments are. */
  readonly nullIfEmpty: boolean;
  /** The first release that has it. */
  readonly since: Release;
  /** Those of all probed releases, the newest first. */
  readonly signatures: readonly Signature[];
}

const MAX_CACHED_NAMES = 2000;
const byName = new Map<string, BuiltIn | undefined>();

/** `name` is in upper case. */
export function builtIn(name: string): BuiltIn | undefined {
  const known = byName.get(name);
  if (known || byName.has(name)) return known;
  const start = name.includes(' ') ? 0 : FUNCTION_DATA.indexOf(`\n${name} `) + 1;
  const row =
    start > 0 ? parseRow(FUNCTION_DATA.slice(start, FUNCTION_DATA.indexOf('\n', start))) : undefined;
  if (row || byName.size < MAX_CACHED_NAMES) byName.set(name, row);
  return row;
}

/** The built-in that can be written as `name(...)`. */
export function builtInFunction(name: string): BuiltIn | undefined {
  const row = builtIn(name);
  return row?.kind === 'operator' ? undefined : row;
}

let functionNames: readonly string[] | undefined;

export function builtInFunctionNames(): readonly string[] {
  return (functionNames ??= FUNCTION_DATA.match(/^\w+(?= (?!operator))/gm) ?? []);
}

function parseRow(row: string): BuiltIn {
  const [name = '', traits = '', since = ''] = row.split(' ', 3);
  let signatures: readonly Signature[] | undefined;
  return {
    name,
    kind: traits.split(',')[0] as BuiltIn['kind'],
    deterministic: !traits.includes('non-deterministic'),
    strong: traits.includes('strong'),
    nullIfEmpty: traits.includes('null-if-empty'),
    since: RELEASES.find((release) => since.replace('~', '') === release) ?? RELEASES[0],
    get signatures(): readonly Signature[] {
      return (signatures ??= row.slice(row.indexOf('(')).split('; ').map(parseSignature));
    },
  };
}

/** A release that was not probed gets the signatures of the probed releases next to it. */
export function signaturesIn({ signatures }: BuiltIn, target: Target): readonly Signature[] {
  if (signatures.every(({ releases }) => !releases)) return signatures;
  const probed = target.since('2.1') ? [target.release] : target.since('2.0') ? ['2.1', '1.20'] : ['1.20'];
  return signatures.filter(
    ({ releases }) => !releases || releases.some((release) => probed.includes(release)),
  );
}
