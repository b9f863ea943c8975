// A STATE_TTL hint in a view applies to every job that reads the view, and wins over that job's own TTL.
import { memo, memoized } from '../../util/memo.js';
import type { Operator } from '../../plan/operator.js';
import { planOwnStatements } from '../../plan/script.js';
import type { SourceFile } from '../../source/source-file.js';
import { contains, spanKey } from '../../source/span.js';
import type { Script, Statement } from '../../syntax/ast.js';
import type { Candidate } from './candidates.js';
import { objections, type Objection } from './objections.js';
import type { Original } from './trial.js';

/** For a TTL fix. A hint suits the other files' jobs if they plan the view's state just as the checked script does. */
export function objectionsFromViewReaders(
  { edited, affected, reports }: Candidate,
  original: Original,
): Objection[] {
  const edits = reports.flatMap(({ fix }) => fix.edits);
  const views = [...edited].filter(
    (each) => each.kind === 'create-view' && edits.some((edit) => contains(each, edit)),
  );
  const operators =
    views.length === 0
      ? []
      : [...affected].flatMap((each) => original.dependencies.jobsIn(each)).flatMap((job) => job.operators);
  const named = new Set(reports.flatMap(({ fix }) => fix.changesTtlOf ?? []));
  return views.flatMap((view) => {
    const readers = readersOf(view, original);
    if (!readers) return [objections.ttlInSharedView];
    const hinted = operators.filter(
      ({ node, inputStates }) => contains(view, node) && inputStates.some((state) => named.has(state)),
    );
    const other = readers.find((reader) =>
      hinted.some((operator) =>
        statesIn(reader, view.source, original)
          .get(spanKey(operator.node))
          ?.some((state) => state !== stateOf(operator)),
      ),
    );
    return other ? [objections.viewHasOtherReader(other.source.path)] : [];
  });
}

/** The scripts that may read the view, besides those that the trial has planned. Undefined where they are not known. */
function readersOf({ source }: Statement, { plan, settings, scriptOf }: Original): Script[] | undefined {
  const { schemas, folder, project } = settings.environment;
  const isSchema = schemas.some((schema) => schema.source.path === source.path);
  if (!isSchema && source.path === plan.script.source.path) return [];
  if (isSchema && !project) return undefined;
  const owners = isSchema ? schemas : [scriptOf(source)];
  // A job may reach the view through any other view of these files.
  const names = owners
    .flatMap(({ statements }) => statements)
    .flatMap((each) => (each.kind === 'create-view' ? (each.name.parts.at(-1)?.text ?? []) : []));
  const users = names.flatMap((name) =>
    [folder, isSchema ? project : undefined].flatMap((files) => files?.dependents(name, source) ?? []),
  );
  return [...new Set([...owners, ...users])].filter(
    (script) => script.source.path !== plan.script.source.path,
  );
}

const statesByReader = memoized<SourceFile, WeakMap<Script, ReadonlyMap<string, readonly string[]>>>(
  () => new WeakMap(),
);

/** How a script's jobs plan each stateful operator in a file of views, by the operator's place. */
function statesIn(
  reader: Script,
  views: SourceFile,
  { settings }: Original,
): ReadonlyMap<string, readonly string[]> {
  return memo(statesByReader(views), reader, () => {
    const states = new Map<string, string[]>();
    for (const { operator, statement } of planOwnStatements(reader, settings.environment).operators) {
      if (statement.job && operator.inputStates.length > 0 && operator.node.source.path === views.path)
        memo(states, spanKey(operator.node), (): string[] => []).push(stateOf(operator));
    }
    return states;
  });
}

function stateOf({ kind, inputStates: stores }: Operator): string {
  const inputs = stores.map(({ ttl, role, hintOutcome: hintFate, timeBounds }) => [
    ttl?.text,
    role,
    hintFate,
    timeBounds.map(({ millis }) => millis),
  ]);
  return JSON.stringify([kind, inputs]);
}
