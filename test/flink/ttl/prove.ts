// Checks one TTL fix against Flink's plans before and after it.
import { parseDuration } from '../../../src/catalog/options/duration.js';
import { Target } from '../../../src/catalog/version.js';
import { applyEdits } from '../../../src/lint/fix/apply-edits.js';
import type { Fix } from '../../../src/lint/finding.js';
import { sourcesUnder } from '../../../src/plan/operator.js';
import type { ScriptPlan } from '../../../src/plan/plan.js';
import type { Flink } from '../client/flink.js';
import { mustNotExpire, type TtlJob } from './generate.js';
import { flinkStates, stateName, type FlinkState } from './states.js';

export interface Outcome {
  /** `rebuilt`: Flink rearranges an INSERT of which the fix names all state, and all of its state gets the TTL. */
  readonly verdict: 'exact' | 'rebuilt' | 'wrong' | 'not-planned';
  readonly detail?: string;
  /** Whether a TTL that Flink's plan does not show was taken from the job's option. */
  readonly derived?: boolean;
  readonly fixed: string;
}

/** The states of the script's one job, or Flink's reason for having no plan. */
async function statesOf(flink: Flink, sql: string): Promise<FlinkState[] | string> {
  const statements = await flink.plan(sql);
  const failed = statements.find(({ status }) => status !== 'ok');
  const job = statements.find(({ nodes }) => nodes);
  if (failed || !job?.nodes) return failed?.error ?? 'no plan';
  const option = [...sql.slice(0, job.start).matchAll(/^SET 'table\.exec\.state\.ttl' = '(.*)';$/gm)].at(-1);
  return flinkStates(job.nodes, parseDuration(option?.[1] ?? '0', Target.unnamed)!);
}

const sorted = (names: readonly string[]): string => names.toSorted().join(', ');

export async function proveFix(flink: Flink, job: TtlJob, plan: ScriptPlan, fix: Fix): Promise<Outcome> {
  const fixed = applyEdits(job.sql, fix.edits)!;
  const wrong = (detail: string): Outcome => ({ verdict: 'wrong', detail, fixed });
  const after = await statesOf(flink, fixed);
  // A job that names no TTL has none, so Flink need not be asked.
  const needsBefore = typeof after === 'string' || job.sql.includes('STATE_TTL');
  const before = needsBefore ? await statesOf(flink, job.sql) : after.map((state) => ({ ...state, ttl: 0 }));
  if (typeof before === 'string') return { verdict: 'not-planned', detail: before, fixed };
  if (typeof after === 'string') return wrong(`Flink refuses the fixed job: ${after}`);
  if (before.map(({ name }) => name).join() !== after.map(({ name }) => name).join())
    return wrong('the fix changes the operators');

  const changed = after.filter(({ ttl }, i) => ttl !== before[i]!.ttl);
  const harmed = changed.find(
    ({ kind, tables, ttl }) =>
      ttl === 0 ||
      kind === 'changelog-normalize' ||
      kind === 'temporal-join' ||
      tables.every(mustNotExpire) ||
      (kind === 'join' && tables.length === 1 && ttl < (job.waits.get(tables[0]!) ?? 0)),
  );
  if (harmed) return wrong(`${harmed.name} must not get a TTL of ${harmed.ttl} ms`);
  const promised = parseDuration(/expires (\w+) after/.exec(fix.description)?.[1] ?? '', Target.unnamed);
  const other = changed.find(({ ttl }) => ttl !== promised);
  if (other) return wrong(`${other.name} gets ${other.ttl} ms, but the fix says ${promised}`);

  const comparisons = plan.statements.map(({ root, operators }) => {
    const tables = sourcesUnder(root).map(({ name }) => name);
    const isOwn = (state: FlinkState): boolean => tables.includes(state.tables[0]!);
    const inputStates = operators.flatMap((operator) =>
      operator.inputStates.map((inputState) => ({ operator, inputState })),
    );
    const named = inputStates.filter(({ inputState }) => fix.changesTtlOf?.includes(inputState));
    const got = changed.filter(isOwn);
    return {
      named: sorted(named.map(({ operator, inputState }) => stateName(operator, inputState))),
      got: sorted(got.map(({ name }) => name)),
      isWhole:
        named.length === inputStates.length && named.length > 0 && got.length === after.filter(isOwn).length,
    };
  });
  const differing = comparisons.filter(({ named, got }) => named !== got);
  const miss = differing.find(({ isWhole }) => !isWhole);
  if (miss) return wrong(`the fix names ${miss.named || 'nothing'}; Flink changes ${miss.got || 'nothing'}`);
  if (changed.length === 0) return wrong('no TTL changes');
  const derived = after.some((state) => state.derived);
  return { verdict: differing.length === 0 ? 'exact' : 'rebuilt', derived, fixed };
}
