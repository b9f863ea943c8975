import {
  belowCalcs,
  sinkQueryOf,
  defineRule,
  inputOf,
  isUnbounded,
  isUpdating,
  sourcesUnder,
  whereUpsertKeyIsLost,
  type Label,
  type Planned,
  type Report,
  type RuleContext,
  type Sink,
} from '../../src/lint/rule-api.js';
import { relativeLocation } from '../shared/messages.js';
import { operatorName } from '../shared/operator-names.js';
import { reportRefusal } from '../shared/refusal.js';
import { scopedSet } from '../shared/scoped-set.js';
import { addClause } from './fix.js';
import { MATERIALIZE, messages } from './messages.js';

export default defineRule({
  name: 'sink-key-mismatch',
  severity: 'warning',
  summary:
    'A sink whose primary key is not an upsert key of the query, so Flink needs extra state or `ON CONFLICT`.',
  fixable: true,
  check(context) {
    for (const { operator, statement } of context.plan.operators) {
      if (operator.kind === 'sink') checkSinkKey({ operator, statement }, context);
    }
  },
});

function checkSinkKey(planned: Planned<Sink>, context: RuleContext): void {
  const sink = planned.operator;
  const isConfluent = planned.statement.platform === 'confluent' || sink.facts?.connector === 'confluent';
  const conflict = isConfluent ? undefined : sink.conflict;
  const clause = sink.syntax.kind === 'insert' ? sink.syntax.onConflict : undefined;
  const needsClause = conflict === 'clause-missing';
  const hasGrowingState =
    inputOf(sink).kind === 'sink-materializer' &&
    isUpdating(sinkQueryOf(sink)) &&
    isUnbounded(sink.boundedness);
  if (clause && conflict) {
    reportRefusal({ at: clause, ...wrongClause(sink) }, planned, context);
  } else if (!isConfluent && sink.facts?.refusesMaterializer && inputOf(sink).kind === 'sink-materializer') {
    reportRefusal(refusedMaterializer(planned, context), planned, context);
  } else if (clause) {
    return;
  } else if (needsClause && context.environment.target.certainlySince('2.3')) {
    reportRefusal(missingClause(sink), planned, context);
  } else if (hasGrowingState && sink.keyMatch === 'differs') {
    context.report(materializer(sink, needsClause, isConfluent));
  } else if (needsClause) {
    // No release is named and there is no growing state, so this matters only for an upgrade to 2.3.
    context.report({ ...missingClause(sink), severity: 'info', fix: undefined });
  }
}

const columnNames = (columns: Iterable<{ readonly name: string }>): string[] =>
  Array.from(columns, ({ name }) => name);

/** The labels that show the two keys, and the advice that makes them the same. */
function compareKeys(sink: Sink): { related: Label[]; advice: string } {
  const { alignKeys } = messages;
  const query = sinkQueryOf(sink);
  const related = sink.table?.primaryKey ? [{ at: sink.table.primaryKey, text: messages.sinkKeyLabel }] : [];
  const [upsertKey] = query.upsertKeys.keys;
  // An empty upsert key means that the query has one row, and cannot be declared as a primary key.
  if (upsertKey?.size) return { related, advice: alignKeys.changePrimaryKey(columnNames(upsertKey)) };
  const lost = upsertKey ? undefined : whereUpsertKeyIsLost(query);
  if (!lost) return { related, advice: alignKeys.groupBySinkKey(columnNames(sink.keyColumns ?? [])) };

  const key = columnNames(lost.key);
  if (lost.at.kind === 'calc') return { related, advice: alignKeys.selectKeyUnchanged(key) };
  const location = relativeLocation(sink.node, lost.at.node);
  return {
    related: [...related, { at: lost.at.node, text: messages.lostKeyLabel(key) }],
    advice:
      lost.at.kind === 'regular-join'
        ? alignKeys.useLookupJoin(key, location)
        : alignKeys.keepKey(key, operatorName(lost.at), location),
  };
}

function materializer(sink: Sink, needsClause: boolean, isConfluent: boolean): Report {
  const { related, advice } = compareKeys(sink);
  // unbounded-state warns about such a GROUP BY. With its fix the query is append-only.
  const query = belowCalcs(sinkQueryOf(sink));
  const isRepeat =
    query.kind === 'group-aggregate' &&
    query.lacks.length === 1 &&
    query.state === 'unbounded' &&
    query.origin === 'group-by';
  return {
    at: sink.node,
    severity: isRepeat ? 'info' : undefined,
    ...messages.materializer(sink.name, isConfluent ? advice : messages.orDisableMaterializer(advice)),
    related,
    notes: [...(isRepeat ? [messages.missedWindowNote] : []), ...(needsClause ? [messages.upgradeNote] : [])],
  };
}

function refusedMaterializer({ operator: sink, statement }: Planned<Sink>, context: RuleContext): Report {
  const differs = sink.keyMatch === 'differs';
  const hasClause = sink.syntax.kind === 'insert' && sink.syntax.onConflict !== undefined;
  const edits = hasClause ? undefined : scopedSet(statement, MATERIALIZE, 'NONE', context);
  return {
    at: sink.node,
    ...messages.refusedMaterializer(sink.name, differs, hasClause),
    related: differs ? compareKeys(sink).related : [],
    fix: edits && { safety: 'unsafe', description: messages.disableMaterializerFix, edits },
  };
}

function missingClause(sink: Sink): Report {
  const { related, advice } = compareKeys(sink);
  const updates = isUpdating(sinkQueryOf(sink));
  const allow = sink.syntax.kind === 'insert' ? messages.addClause : messages.disableClauseCheck;
  return {
    at: sink.node,
    ...messages.missingClause(sink.name),
    related,
    help: updates ? messages.updatingQueryHelp(advice, allow) : messages.appendOnlyQueryHelp(allow),
    fix: addClause(sink, updates),
  };
}

function wrongClause(sink: Sink): Pick<Report, 'message' | 'label' | 'help'> {
  if (sink.conflict === 'not-upsert')
    return messages.notUpsertSink(sink.name, sink.mode === 'append' ? 'append' : 'retract');
  const withoutWatermark = sourcesUnder(sink).filter(
    ({ table, role }) => role !== 'lookup' && table && !table.watermark,
  );
  return messages.missingWatermark(withoutWatermark.map(({ name }) => name));
}
