// The functions that a release declares, with the facts that its classes give directly.
import type { Probe } from './probe.js';
import { OPERATORS, plainForm, SYNTAX } from './samples.js';

export interface Declared {
  readonly name: string;
  readonly kind: string;
  readonly deterministic: boolean;
  readonly strong: boolean;
  /** One for each number of arguments. */
  readonly forms: string[];
  /** Whether the last form can have more arguments. */
  readonly variadic: boolean;
}

/** The parser turns these names into the operators on the right. */
const PARSER_NAMES: Record<string, string> = {
  CEILING: 'CEIL',
  JSON_OBJECTAGG: 'JSON_OBJECTAGG_NULL_ON_NULL',
  JSON_ARRAYAGG: 'JSON_ARRAYAGG_NULL_ON_NULL',
  TRANSLATE: 'TRANSLATE3',
};

/** The planner's own functions, and casts, which are not calls. */
const INTERNAL =
  /\$|_ON_NULL$|AGG_DECIMAL|^(AUXILIARY_GROUP|PROCTIME_MATERIALIZE|STREAMRECORD_TIMESTAMP|TRANSLATE3|(TRY_)?CAST)$/;

export async function declaredIn(probe: Probe): Promise<Declared[]> {
  const rows = (await probe.ask('list')).split('\x1e').map((row) => row.split('\t'));
  const functions = rows.filter(([name, kind]) => kind !== 'operator' && !INTERNAL.test(name!));
  const names = [
    ...functions.map(([name]) => name!),
    ...Object.keys(PARSER_NAMES),
    ...Object.keys(OPERATORS),
  ];
  return [...new Set(names)].flatMap((name) => {
    const [flinkName = PARSER_NAMES[name] ?? name, ...operatorForms] = OPERATORS[name] ?? [];
    const own = rows.filter((row) => row[0] === name);
    const overloads = own.length > 0 ? own : rows.filter((row) => row[0] === flinkName);
    const [, kind, , , deterministic, strong] = overloads[0] ?? [];
    if (!kind) return [];
    const counts = [...new Set(overloads.flatMap((row) => Array.from(row[3]!, Number)))].sort();
    const written = operatorForms.length > 0 ? operatorForms : SYNTAX[name];
    const variadic = !written && counts.includes(9);
    const probed = variadic ? counts.filter((count) => count <= Math.max(2, counts[0]!)) : counts;
    const forms = written ?? probed.map((count) => plainForm(name, count));
    return {
      name,
      kind,
      deterministic: deterministic === 'true',
      strong: strong === 'true',
      forms,
      variadic,
    };
  });
}
