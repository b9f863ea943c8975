// Each reason for which Flink refuses a temporal or lookup join, in words.
import {
  columnsOf,
  contains,
  flussIndexes,
  inputOf,
  operandsOf,
  quoteName,
  replace,
  scalarName,
  sourcesUnder,
  type ast,
  type Fix,
  type Join,
  type JoinKey,
  type Label,
  type Report,
  type Source,
  type Span,
  type TemporalJoinAnalysis,
  type TemporalProblem,
} from '../../src/lint/rule-api.js';
import { code, listOf, relativeLocation, quotedSql } from '../shared/messages.js';

const ADD_PROCTIME = '`proc_time AS PROCTIME()`';

/** The join, and the parts of it that messages name. */
interface Subject extends TemporalJoinAnalysis {
  readonly join: Join;
  /** The right side, in words. */
  readonly right: string;
  /** What follows AS OF. */
  readonly written: ast.Expression | undefined;
  readonly timeAt: Span;
  /** Whether the right side is a table, as opposed to a view of one. */
  readonly isTable: boolean;
}

export function explain(problem: TemporalProblem, join: Join, facts: TemporalJoinAnalysis): Report {
  const item = join.origin.kind === 'from' ? join.origin.syntax.right : undefined;
  const written = item && 'snapshot' in item ? item.snapshot?.time : undefined;
  const isTable = item?.kind === 'table' && facts.table?.node.start === item.name.start;
  const right = join.sides[1]?.description ?? 'the right side';
  return explainFor(problem, { ...facts, join, right, written, timeAt: written ?? join.node, isTable });
}

function explainFor(problem: TemporalProblem, subject: Subject): Report {
  const { join, right, time, timeAt } = subject;
  switch (problem.kind) {
    case 'not-time-attribute':
      return plainColumn(problem.origin?.source, subject);
    case 'not-a-column':
      return {
        at: timeAt,
        message: `Flink refuses AS OF ${quotedSql(timeAt)}: it takes only a time attribute column of the left side`,
        help:
          columnsOf(time).size === 0
            ? `add ${ADD_PROCTIME} to the left table, and join AS OF that column`
            : "name the column itself; for a shifted time, compute it in the table's DDL and declare the WATERMARK for it",
      };
    case 'time-of-right':
      return {
        at: timeAt,
        message: `Flink refuses AS OF ${quotedSql(timeAt)}: it is a column of ${right}, and the time must come from the left side`,
        help: 'name the time attribute of the stream on the left',
      };
    case 'join-type':
      return {
        at: join.node,
        message: `Flink refuses a RIGHT or FULL join with FOR SYSTEM_TIME AS OF`,
        help: 'use JOIN or LEFT JOIN: only the rows of the left side drive such a join',
      };
    case 'no-lookup':
      return noLookup(problem.because, subject);
    case 'no-rowtime':
      return noRowtime(subject);
    case 'no-primary-key':
      return {
        at: join.node,
        message: `Flink refuses this temporal join: ${right} has no primary key to tell its versions by`,
        related: declaration(subject, 'declared with no PRIMARY KEY'),
        help: keyAdvice(subject),
      };
    case 'mixed-types':
      return {
        at: timeAt,
        message: `Flink refuses this temporal join: ${quotedSql(timeAt)} is ${time.type.name}, and the event time of ${right} is ${problem.rowtime.type.name}`,
        related: [{ at: problem.rowtime.node, text: problem.rowtime.type.name }],
        help: 'declare both event times with the same type; a CAST in the query would end the time attribute',
      };
    case 'key-not-joined': {
      const missing = listOf(problem.missing.map(({ name }) => code(name)));
      return {
        at: join.node,
        message: `Flink refuses this temporal join: ON does not match ${missing} of the primary key of ${right}`,
        related: primaryKeyLabel(subject),
        help: `in ON, compare ${missing} with a value of the left side by \`=\`; a constant, a function of the key or a condition in WHERE does not count`,
      };
    }
    case 'constant-key':
    case 'no-equality':
      return {
        at: join.node,
        message: `Flink refuses this join: ON has no equality between its sides to find the rows of ${right} by`,
        help: `in ON, compare a column of ${right} with a value of the left side by \`=\`, outside any OR`,
      };
    case 'computed-key':
      return computedKey(problem.key, subject);
    case 'null-safe-equality':
      return {
        at: problem.key.condition.node,
        message: 'Flink refuses a lookup join on an equality that also matches NULL',
        help: 'compare with `=`',
      };
    case 'no-index':
      return noIndex(subject);
  }
}

function declaration({ table, isTable }: Subject, text: string): Label[] {
  return isTable && table?.table ? [{ at: table.table.node.name, text }] : [];
}

function primaryKeyLabel({ table, isTable }: Subject): Label[] {
  const key = isTable ? table?.table?.primaryKey : undefined;
  return key ? [{ at: key, text: 'the primary key' }] : [];
}

function plainColumn(source: Source | undefined, subject: Subject): Report {
  const { join, time, timeAt } = subject;
  const wanted = join.kind === 'lookup-join' ? 'proctime' : 'rowtime';
  const remedy =
    wanted === 'proctime'
      ? `add ${ADD_PROCTIME} to the left table, and join AS OF that column`
      : source?.table
        ? `declare a WATERMARK for ${code(scalarName(time))} (${relativeLocation(timeAt, source.table.node.name)})`
        : 'pass on a column that has a WATERMARK, with no cast; after a window, use `window_time`';
  const fix = useAttribute(wanted, subject);
  return {
    at: timeAt,
    message: `Flink refuses AS OF ${quotedSql(timeAt)}: it is not a time attribute`,
    related:
      time.kind === 'column' ? [{ at: time.column.node, text: 'a plain column, with no WATERMARK' }] : [],
    help: fix ? `join AS OF ${code(fix.name)}, which is one` : remedy,
    fix: fix?.fix,
  };
}

/** Puts in place of the time a time attribute of the same left input, where it has just one of this kind. */
function useAttribute(
  wanted: 'rowtime' | 'proctime',
  subject: Subject,
): { name: string; fix: Fix } | undefined {
  const { join, time, written } = subject;
  if (time.kind !== 'column' || written?.kind !== 'column') return undefined;
  const scan = tableOfColumn(join, written);
  const attributes = [...(scan?.timeAttributes ?? [])].filter(([, kind]) => kind === wanted);
  const [name, last] = [attributes[0]?.[0].name, written.parts.at(-1)];
  if (attributes.length !== 1 || name === undefined || !last) return undefined;
  const when = wanted === 'proctime' ? 'the table as it is when they arrive' : 'the version at that time';
  const description = `join AS OF ${code(name)}; rows then meet ${when}`;
  return { name, fix: { safety: 'unsafe', description, edits: [replace(last, quoteName(name))] } };
}

/** The table in this FROM clause that a qualified column belongs to. */
function tableOfColumn(
  join: Join,
  { parts }: Extract<ast.Expression, { kind: 'column' }>,
): Source['scan'] | undefined {
  const item = join.block?.inputs.find(({ name }) => name.at(-1) === parts.at(-2)?.text)?.item;
  if (item?.kind !== 'table') return undefined;
  return sourcesUnder(inputOf(join)).find(({ node }) => contains(item, node))?.scan;
}

function noLookup(
  because: Extract<TemporalProblem, { kind: 'no-lookup' }>['because'],
  subject: Subject,
): Report {
  const { join, right, table } = subject;
  const lead = 'Flink refuses this join AS OF processing time';
  if (because === 'watermark') {
    const watermark = table?.table?.watermark;
    return {
      at: join.node,
      message: `${lead}: ${right} has a WATERMARK, so it cannot be looked up`,
      related: watermark ? [{ at: watermark, text: 'this rules out a lookup' }] : [],
      help: `remove the WATERMARK from ${right}, or join AS OF an event time`,
    };
  }
  if (because === 'not-a-table') {
    return {
      at: join.node,
      message: `${lead}: ${right} is a query, and only a table can be looked up`,
      help: 'look up the table itself and move any filter into ON, or join AS OF an event time',
    };
  }
  const connector = table?.facts?.connector ?? '';
  const isVersioned = table?.table?.primaryKey !== undefined && table.table.watermark !== undefined;
  const fix = isVersioned ? useAttribute('rowtime', subject) : undefined;
  const needs = isVersioned ? '' : `, for which ${right} needs a primary key and a WATERMARK`;
  return {
    at: join.node,
    message: `${lead}: ${right} cannot be looked up, as ${connector === 'fluss' ? 'it has no primary key' : `the ${code(connector)} connector has no lookups`}`,
    related: declaration(subject, 'has no lookup'),
    help: `join AS OF ${fix ? code(fix.name) : 'an event time'}${needs}; or read it through a connector with lookups, such as \`jdbc\``,
    fix: fix?.fix,
  };
}

function noRowtime(subject: Subject): Report {
  const { join, right, table, isTable } = subject;
  const canLookUp = isTable && table?.facts?.lookup !== undefined && table.facts.lookup !== 'none';
  const fix = canLookUp ? useAttribute('proctime', subject) : undefined;
  const versioned = isTable
    ? `declare a WATERMARK for ${right}${table?.table?.primaryKey ? '' : ', which also needs a primary key'}`
    : `have ${right} select a column that has a WATERMARK`;
  const lookup = `to look it up, join AS OF ${fix ? code(fix.name) : `a column such as ${ADD_PROCTIME}`}`;
  return {
    at: join.node,
    message: `Flink refuses this join AS OF event time: ${right} has no event time to order its versions by`,
    related: declaration(subject, 'declared with no WATERMARK'),
    help: canLookUp ? lookup : versioned,
    fix: fix?.fix,
  };
}

function keyAdvice({ join, right, table, isTable }: Subject): string {
  const key =
    join.keyNames.length > 0 ? join.keys.map(({ rightValue }) => scalarName(rightValue)).join(', ') : 'key';
  const view = `join a view that keeps \`ROW_NUMBER() OVER (PARTITION BY ${key} ORDER BY ${table?.table?.watermark?.column.text ?? 'event_time'} DESC) = 1\``;
  if (!isTable) return `have ${right} select the whole primary key unchanged, or ${view}`;
  // Kafka takes no primary key with a format that only inserts.
  const how =
    table?.facts?.connector === 'kafka' && !table.changes.updates
      ? 'read it with `upsert-kafka` and declare'
      : 'declare';
  return `${how} \`PRIMARY KEY (${key}) NOT ENFORCED\`, or ${view}`;
}

function computedKey({ condition, leftValue, rightValue }: JoinKey, { right }: Subject): Report {
  const widened = operandsOf(rightValue, 'CAST')?.find(({ node }) => node === rightValue.node);
  return {
    at: condition.node,
    message: widened
      ? `Flink refuses this lookup: ${code(scalarName(widened))} is ${widened.type.name} and is cast to ${rightValue.type.name}, so it is no lookup key`
      : `Flink refuses this lookup: ${code(scalarName(rightValue))} is computed, and ${right} can be looked up only by a stored column`,
    help: widened
      ? `cast the other side: \`CAST(${scalarName(leftValue)} AS ${widened.type.name})\`, or declare both columns with one type`
      : `compare a plain column of ${right}, and move any cast or function to the left side`,
  };
}

function noIndex(subject: Subject): Report {
  const { join, right, table } = subject;
  const indexes = table?.table ? flussIndexes(table.table, table.options) : [];
  return {
    at: join.node,
    message: `Fluss refuses this lookup: ON covers neither the primary key of ${right} nor a bucket key that is a prefix of it`,
    related: primaryKeyLabel(subject),
    help: `join on ${indexes.map((index) => code(index.join(', '))).join(' or on ')}`,
  };
}
