import {
  defineRule,
  inputOf,
  isUnbounded,
  isUpdating,
  sourcesUnder,
  type Label,
  type Operator,
  type Planned,
  type Report,
  type RuleContext,
  type Sink,
} from '../../src/lint/rule-api.js';

import { code, listOf, relativeLocation } from '../shared/messages.js';
import { operatorName } from '../shared/operator-names.js';
import { reportRefusal } from '../shared/refusal.js';
import { addClause } from './fix.js';
import { whereKeyIsLost } from './lost-key.js';

export default defineRule({
  name: 'sink-key-mismatch',
  severity: 'warning',
  summary:
    'A sink whose primary key is no upsert key of the query, which costs state or takes `ON CONFLICT`.',
  fixable: true,
  check(context) {
    for (const { operator, statement } of context.plan.operators) {
      if (operator.kind === 'sink') checkSink({ operator, statement }, context);
    }
  },
});

function checkSink(planned: Planned<Sink>, context: RuleContext): void {
  const sink = planned.operator;
  const isConfluent = planned.statement.platform === 'confluent' || sink.facts?.connector === 'confluent';
  const conflict = isConfluent ? undefined : sink.conflict;
  const clause = sink.syntax.kind === 'insert' ? sink.syntax.onConflict : undefined;
  const needsClause = conflict === 'clause-missing';
  const isCostly =
    inputOf(sink).kind === 'sink-materializer' && isUpdating(queryOf(sink)) && isUnbounded(sink.boundedness);
  if (clause) {
    if (conflict) reportRefusal({ at: clause, ...wrongClause(sink) }, planned, context);
  } else if (needsClause && context.environment.target.certainlySince('2.3')) {
    reportRefusal(missingClause(sink), planned, context);
  } else if (isCostly && sink.keyMatch === 'differs') {
    context.report(materializer(sink, needsClause, isConfluent));
  } else if (needsClause) {
    // With no release named, a job that keeps no state for it has only an upgrade to fear.
    context.report({ ...missingClause(sink), severity: 'info', fix: undefined });
  }
}

function queryOf(sink: Sink): Operator {
  const input = inputOf(sink);
  return input.kind === 'sink-materializer' ? inputOf(input) : input;
}

const keyText = (columns: Iterable<{ readonly name: string }>): string =>
  code(Array.from(columns, ({ name }) => name).join(', '));

/** How the two keys differ, where that comes from, and how to make them agree. */
function mismatch(sink: Sink): { what: string; related: Label[]; remedy: string } {
  const query = queryOf(sink);
  const [upsertKey] = query.upsertKeys.keys;
  const sinkKey = keyText(sink.keyColumns ?? []);
  const related = sink.table?.primaryKey ? [{ at: sink.table.primaryKey, text: 'the key of the sink' }] : [];
  const what = `the primary key ${sinkKey} of ${code(sink.name)} is no upsert key of the query`;
  if (upsertKey)
    return {
      what,
      related,
      remedy: `make the primary key ${keyText(upsertKey)}, by which the query's rows change`,
    };
  const lost = whereKeyIsLost(query);
  if (!lost) return { what, related, remedy: `group or deduplicate the query by ${sinkKey}` };
  const [{ at, key }, place] = [lost, relativeLocation(sink.node, lost.at.node)];
  const remedy =
    at.kind === 'calc'
      ? `the query's rows change by ${keyText(key)}: write that, unchanged and whole, into the primary key`
      : `keep the key ${keyText(key)}, which the ${operatorName(at)} (${place}) loses${at.kind === 'regular-join' ? ' and a lookup join would not' : ''}`;
  return {
    what,
    related:
      at.kind === 'calc'
        ? related
        : [...related, { at: at.node, text: `the upsert key ${keyText(key)} is lost here` }],
    remedy,
  };
}

function materializer(sink: Sink, needsClause: boolean, isConfluent: boolean): Report {
  const { what, related, remedy } = mismatch(sink);
  const accept = isConfluent
    ? ''
    : "; or, if the changes of a key cannot overtake each other, SET 'table.exec.sink.upsert-materialize' = 'NONE'";
  return {
    at: sink.node,
    message: `${what}, so Flink keeps every live row in a materializer before the sink`,
    related,
    notes: [
      'the changes of one key may reach the sink out of order, and the materializer puts them right',
      ...(needsClause ? ['Flink 2.3 refuses this statement unless it has an ON CONFLICT clause'] : []),
    ],
    help: remedy + accept,
  };
}

function missingClause(sink: Sink): Report {
  const { what, related, remedy } = mismatch(sink);
  const updates = isUpdating(queryOf(sink));
  const allow =
    sink.syntax.kind === 'insert'
      ? 'add `ON CONFLICT DO DEDUPLICATE`'
      : "SET 'table.exec.sink.require-on-conflict' = 'false'";
  return {
    at: sink.node,
    message: `Flink 2.3 refuses this statement without ON CONFLICT: ${what}`,
    related,
    help: updates
      ? `${remedy}; or on 2.3 ${allow}, which keeps every live row in state`
      : `on 2.3, ${allow}: the last row of each key wins, as in earlier releases`,
    fix: addClause(sink, updates),
  };
}

function wrongClause(sink: Sink): Pick<Report, 'message' | 'help'> {
  if (sink.conflict === 'not-upsert') {
    return {
      message: `Flink refuses ON CONFLICT here: ${code(sink.name)} is written as ${sink.mode === 'append' ? 'an append-only' : 'a retract'} sink, not by upserts`,
      help: 'remove the clause',
    };
  }

  const lacking = sourcesUnder(sink).filter(
    ({ table, role }) => role !== 'lookup' && table && !table.watermark,
  );
  return {
    message: `Flink refuses this ON CONFLICT action unless every source has a watermark`,
    help: `declare a WATERMARK for ${listOf(lacking.map(({ name }) => code(name)))}, or use DO DEDUPLICATE`,
  };
}
