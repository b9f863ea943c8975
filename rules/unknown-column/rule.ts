import {
  contains,
  defineRule,
  type BlockInput,
  type QueryBlock,
  type RuleContext,
  type UnresolvedName,
} from '../../src/lint/rule-api.js';
import { blocksTouching, statementAround } from '../shared/lookups.js';
import { SIBLING_DDL_NOTE, errorUnlessUncertain, contradictsSiblingDdl } from '../shared/refusal.js';
import { checkDeclarations, checkTargetColumns } from './declarations.js';
import { checkFields, checkStars } from './qualified.js';
import { explain } from './unresolved.js';

/** Hive's dialect ignores the case of names. */
const HIVE_DIALECT = /table\.sql-dialect'?\s*=\s*'?hive/i;

export default defineRule({
  name: 'unknown-column',
  severity: 'error',
  summary: 'A column or table name that does not resolve, or is ambiguous.',
  fixable: true,
  check(context) {
    const { script, plan, environment } = context;
    const sources = [script, ...environment.schemas].map(({ source }) => source);
    if (sources.some(({ text }) => HIVE_DIALECT.test(text))) return;
    // A neighbour answers for its own names.
    const own = plan.unresolved.filter(({ name }) => sources.some(({ path }) => path === name.source.path));
    for (const unresolved of own) checkName(unresolved, context);
    checkStars(context);
    checkFields(context);
    checkTargetColumns(context);
    checkDeclarations(context);
  },
});

function checkName(unresolved: UnresolvedName, { script, plan, report }: RuleContext): void {
  const { name, inputs, usesSiblingDdl: borrowed } = unresolved;
  const blocks = blocksTouching(name, plan);
  if (mayBeLegal(unresolved, blocks)) return;
  const isInDoubt = borrowed && !inputs.every(listsItsColumns);
  const statement = isInDoubt ? statementAround(name, script) : undefined;
  if (statement && contradictsSiblingDdl(statement, plan)) return;
  report(errorUnlessUncertain(explain(unresolved, blocks), isInDoubt ? SIBLING_DDL_NOTE : undefined));
}

function mayBeLegal({ name, inputs }: UnresolvedName, blocks: readonly QueryBlock[]): boolean {
  // `$` starts the system columns of vendors' catalogs.
  if (name.text.startsWith('$')) return true;
  // The alias of VALUES with one column also names that column.
  const isValues = ({ item }: BlockInput): boolean =>
    item.kind === 'derived-table' && item.query.kind === 'values';
  if (inputs.some((input) => isValues(input) && input.columns.length === 1 && input.name[0] === name.text))
    return true;
  // Vendors' table functions take a table by its bare name.
  const calls = ({ item }: BlockInput): boolean => item.kind === 'table-function' && contains(item, name);
  return inputs.length === 0 && blocks.some((block) => block.inputs.some(calls));
}

/** A subquery with no `*` has the same columns, whatever the DDL. */
function listsItsColumns({ item }: BlockInput): boolean {
  return (
    item.kind === 'derived-table' &&
    item.query.kind === 'select' &&
    item.query.items.every(({ kind }) => kind !== 'star')
  );
}
