import {
  contains,
  defineRule,
  type BlockInput,
  type QueryBlock,
  type Report,
  type RuleContext,
  type UnresolvedName,
} from '../../src/lint/rule-api.js';
import { blocksTouching, statementAround } from '../shared/lookups.js';
import { siblingDdlNote, errorUnlessUncertain, contradictsSiblingDdl } from '../shared/refusal.js';
import { checkDeclarations, checkTargetColumns } from './declarations.js';
import { checkMissingFrom, selectWithoutFrom, type ReadWithoutFrom } from './missing-from.js';
import { unknownStarQualifiers } from './qualified.js';
import { suggestion } from './suggestion.js';
import { unresolvedReport } from './unresolved.js';
import { messages } from './messages.js';

export default defineRule({
  name: 'unknown-column',
  severity: 'error',
  summary: messages.summary,
  fixable: true,
  check(context) {
    const { script, plan, environment } = context;
    // Names are case-insensitive in the Hive dialect.
    if (plan.usesHiveDialect) return;
    const sources = [script, ...environment.schemas].map(({ source }) => source);
    // Names in a sibling file are reported when that file is checked.
    const own = plan.unresolved.filter(({ name }) => sources.some(({ path }) => path === name.source.path));
    const withoutFrom: ReadWithoutFrom[] = [];
    for (const unresolved of [...own, ...unknownStarQualifiers(context)]) {
      if (unresolved.problem === 'no-field') {
        context.report(unknownField(unresolved, context));
        continue;
      }
      const blocks = blocksTouching(unresolved.name, plan);
      if (mayBeLegal(unresolved, blocks)) continue;
      const select = selectWithoutFrom(unresolved, context);
      if (select) withoutFrom.push({ select, at: unresolved.name });
      else if (isComputedColumn(unresolved, context))
        context.report({ at: unresolved.name, ...messages.readsComputedColumn(unresolved.name.text) });
      else reportName(unresolved, blocks, context);
    }
    checkMissingFrom(withoutFrom, context);
    checkTargetColumns(context);
    checkDeclarations(context);
  },
});

function unknownField({ name, fields = [], usesSiblingDdl }: UnresolvedName, context: RuleContext): Report {
  const report = { at: name, ...messages.unknownField(name.text), ...suggestion(name, fields, 'field') };
  return errorUnlessUncertain(report, usesSiblingDdl ? siblingDdlNote(context) : undefined);
}

function reportName(unresolved: UnresolvedName, blocks: readonly QueryBlock[], context: RuleContext): void {
  const { script, plan, report } = context;
  const { name, inputs, usesSiblingDdl } = unresolved;
  const isUncertain = usesSiblingDdl && !inputs.every(listsItsColumns);
  const statement = isUncertain ? statementAround(name, script) : undefined;
  if (statement && contradictsSiblingDdl(statement, plan)) return;
  report(
    errorUnlessUncertain(
      unresolvedReport(unresolved, blocks),
      isUncertain ? siblingDdlNote(context) : undefined,
    ),
  );
}

/** Whether the name is in a computed column, and names another computed column of the same CREATE TABLE. */
function isComputedColumn({ name }: UnresolvedName, { script }: RuleContext): boolean {
  const statement = statementAround(name, script);
  if (statement?.kind !== 'create-table') return false;
  const computed = statement.elements.flatMap((element) =>
    element.kind === 'column-definition' && element.computed ? [element] : [],
  );
  return (
    computed.some((column) => contains(column, name)) &&
    computed.some((column) => column.name.text === name.text && !contains(column, name))
  );
}

function mayBeLegal({ name, inputs }: UnresolvedName, blocks: readonly QueryBlock[]): boolean {
  // The system columns of vendor catalogs start with `$`.
  if (name.text.startsWith('$')) return true;
  // The alias of VALUES with one column also names that column.
  const isValues = ({ item }: BlockInput): boolean =>
    item.kind === 'derived-table' && item.query.kind === 'values';
  if (inputs.some((input) => isValues(input) && input.columns.length === 1 && input.name[0] === name.text))
    return true;
  // Some vendor table functions accept a table name without the TABLE keyword.
  const calls = ({ item }: BlockInput): boolean => item.kind === 'table-function' && contains(item, name);
  return inputs.length === 0 && blocks.some((block) => block.inputs.some(calls));
}

/** The columns of a subquery without `*` do not depend on the DDL. */
function listsItsColumns({ item }: BlockInput): boolean {
  return (
    item.kind === 'derived-table' &&
    item.query.kind === 'select' &&
    item.query.items.every(({ kind }) => kind !== 'star')
  );
}
