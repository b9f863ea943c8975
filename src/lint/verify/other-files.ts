// A fix is checked against the jobs that flint sees. These are the ways in which jobs that it does not see can matter.
import { textOf } from '../../source/span.js';
import type { Statement, Text } from '../../syntax/ast.js';
import type { Candidate, FixableReport } from './candidates.js';
import { objections, type Objection } from './objections.js';
import type { Original } from './trial.js';

/** Whether a statement is there for scripts besides the one that is checked. */
export function isShared({ source }: Statement, { plan, settings }: Original): boolean {
  return (
    source.path !== plan.script.source.path ||
    settings.environment.schemas.some((schema) => schema.source.path === source.path)
  );
}

/** For edits that change a plan or an option. */
export function objectionsFromOtherJobs({ edited, affected }: Candidate, original: Original): Objection[] {
  const { plan, dependencies } = original;
  const isDeclaration = ({ kind }: Statement): boolean => ['create-view', 'set', 'reset'].includes(kind);
  const isForeignJob = (statement: Statement): boolean =>
    dependencies.jobsIn(statement).some(({ script }) => script !== plan.script);
  const isUsedElsewhere =
    [...edited].some((statement) => isDeclaration(statement) && isShared(statement, original)) ||
    [...affected].some(isForeignJob);
  return isUsedElsewhere ? [objections.usedElsewhere] : [];
}

/** For a fix that replaces the key of a table option, which a hint, LIKE or ALTER in another file may override. */
export function objectionsFromOverrides({ fix }: FixableReport, original: Original): Objection[] {
  const { settings, dependencies } = original;
  return fix.edits.flatMap((edit) => {
    const table = dependencies.statementAt(edit);
    if (table?.kind !== 'create-table' && table?.kind !== 'alter-table') return [];
    const key = optionKeysOf(table).find(({ start, end }) => start < edit.end && edit.start < end);
    if (!key) return [];
    const users =
      settings.environment.folder?.dependents(table.name.parts.at(-1)?.text ?? '', table.source) ?? [];
    const overrider = users.find(({ source }) => source.text.includes(textOf(key)));
    if (overrider) return [objections.overriddenElsewhere(key.value, overrider.source.path)];
    const isUsedHere = dependencies.affectedBy([table]).size > 1;
    return users.length > 0 || !isUsedHere || isShared(table, original) ? [objections.mayBeOverridden] : [];
  });
}

function optionKeysOf(table: Extract<Statement, { kind: 'create-table' | 'alter-table' }>): Text[] {
  if (table.kind === 'create-table') return table.options?.options.map(({ key }) => key) ?? [];
  return table.change.kind === 'set' ? table.change.options.map(({ key }) => key) : [];
}
