// Each blocker of a delta join in words, with its remedy.
import {
  columnOriginOf,
  DELTA_STRATEGY,
  inputOf,
  type DeltaBlocker,
  type Join,
  type Key,
  type Label,
  type Operator,
  type Sink,
  type Source,
  type Span,
  type Target,
} from '../../src/lint/rule-api.js';
import { code, listOf, relativeLocation, quotedSql } from '../shared/messages.js';

export interface Obstacle {
  readonly reason: string;
  readonly remedy: string;
  readonly label: Label | undefined;
}

function obstacle(reason: string, remedy: string, at?: Span, text = reason): Obstacle {
  return { reason, remedy, label: at && { at, text } };
}

export function obstaclesOf(join: Join, target: Target): Obstacle[] {
  return (join.delta?.blockers ?? []).flatMap((blocker) => {
    const plain = explain(blocker, join, target);
    if (!plain) return [];
    const upgrade = blocker.liftedIn && `use Flink ${blocker.liftedIn} or later`;
    return [{ ...plain, remedy: [upgrade, plain.remedy].filter(Boolean).join(', or ') }];
  });
}

function explain(blocker: DeltaBlocker, join: Join, target: Target): Obstacle | undefined {
  switch (blocker.kind) {
    case 'version':
      return obstacle('this version has no delta joins', '');
    case 'join-type':
      return obstacle(
        `its join type is ${joinTypeOf(join)}`,
        'make it an INNER JOIN, the only type that converts',
      );
    case 'no-equality':
      return obstacle('it has no equality between the tables', 'join on the columns of an index, with =');
    case 'setting':
      return obstacle(
        `${code(blocker.key)} is ${blocker.option.value}`,
        `set ${code(blocker.key)} to ${blocker.key === DELTA_STRATEGY ? 'AUTO' : 'false'} for this statement`,
        blocker.option.node,
        'rules out a delta join',
      );
    case 'multi-join-hint':
      return obstacle('a MULTI_JOIN hint makes it a multi-way join', 'remove the hint', blocker.hint);
    case 'non-deterministic':
      return obstacle(
        `${quotedSql(blocker.call.node)} is not deterministic`,
        `move ${quotedSql(blocker.call.node)} to a later job`,
        blocker.call.node,
        'not deterministic',
      );
    case 'upstream':
    case 'downstream':
      return explainOperator(blocker, join);
    case 'filter': {
      const { node } = blocker.condition;
      return obstacle(
        `the filter ${quotedSql(node)} on updating rows reads columns outside their primary key`,
        'filter on key columns only, or where the result is read',
        node,
        'not on the key',
      );
    }
    case 'key-outside-primary-key': {
      const side = blocker.join.sides[blocker.side]?.description ?? 'an input';
      const where = blocker.join === join ? '' : ` at ${relativeLocation(join.node, blocker.join.node)}`;
      return obstacle(
        `${side} updates and is joined${where} on columns outside its primary key`,
        `join ${side} on columns of its primary key alone`,
      );
    }
    case 'no-sink':
      return obstacle('a bare SELECT has no sink', 'INSERT the result into a sink with a primary key');
    default:
      return 'sink' in blocker
        ? explainSink(blocker.kind, blocker.sink, join)
        : explainTable(blocker, target);
  }
}

function joinTypeOf({ joinType }: Join): string {
  return joinType === 'semi' || joinType === 'anti' ? `a ${joinType} join` : `${joinType.toUpperCase()} JOIN`;
}

function explainOperator(
  { kind, operator }: Extract<DeltaBlocker, { operator: Operator }>,
  join: Join,
): Obstacle {
  const name = `the ${operator.kind.replaceAll('-', ' ')} at ${relativeLocation(join.node, operator.node)}`;
  if (kind === 'downstream') {
    return obstacle(
      `${name} follows it, and cannot take repeated rows`,
      'write the join to a table, and do the rest in another job',
      operator.node,
      'follows the join',
    );
  }
  const remedy = operator.kind === 'regular-join' && operator.delta ? `make ${name} a delta join, or ` : '';
  return obstacle(
    `it reads ${name}, not a table`,
    `${remedy}write that result to a Fluss table and join the table`,
    operator.node,
    'stands before the join',
  );
}

function explainTable(
  blocker: Extract<DeltaBlocker, { source: Source }>,
  { release }: Target,
): Obstacle | undefined {
  const { source } = blocker;
  const name = code(source.name);
  const declared = source.table?.node.name;
  const option = (key: string): Span | undefined => source.options.get(key)?.node ?? declared;
  switch (blocker.kind) {
    case 'index':
      return explainIndex(blocker, option('bucket.key'));
    case 'computed-key':
      return obstacle(
        `${name} is joined on an expression or a cast of ${quotedSql(blocker.value.node)}, which no index holds`,
        'join on the key columns themselves, with the same type on both sides',
        blocker.value.node,
        'not the bare column',
      );
    case 'deletes':
      return obstacle(
        `${name} emits deletes`,
        `set 'table.delete.behavior' = 'ignore' on ${name}`,
        option('table.delete.behavior'),
        'emits deletes',
      );
    case 'updates':
      return obstacle(
        `version ${release} takes only insert-only tables, and ${name} updates`,
        "give both tables 'table.merge-engine' = 'first_row'",
        declared,
        'updates',
      );
    case 'upserts':
      return obstacle(
        `the changelog of ${name} has to be normalized first`,
        `set 'table.changelog.image' = 'full' on ${name}`,
        option('table.changelog.image'),
        'needs normalizing',
      );
    case 'watermark':
      return obstacle(
        `${name} has a WATERMARK`,
        `remove the WATERMARK from ${name}`,
        source.table?.watermark,
        'rules out a delta join',
      );
    case 'sync-lookup':
      return obstacle(
        `${name} has no asynchronous lookup`,
        `set 'lookup.async' = 'true' on ${name}`,
        option('lookup.async'),
        'synchronous',
      );
    case 'metadata':
      return obstacle(
        `the metadata column ${code(blocker.column.name)} of ${name} is read`,
        `leave ${code(blocker.column.name)} out of the query`,
        blocker.column.node,
        'metadata',
      );
    case 'column-order':
      return obstacle(
        `the computed column ${code(blocker.column.name)} is declared before the key of ${name}, so Flink misses the index`,
        `declare the computed columns of ${name} last`,
        blocker.column.node,
        'before the key',
      );
    case 'projection':
      return obstacle(
        `version ${release} allows no projection or filter on ${name}`,
        'select every column of both tables, in their own order, and filter neither',
        blocker.condition?.node,
        'a filter before the join',
      );
    case 'unseen':
      return undefined;
  }
}

function explainIndex(
  { source, remedy }: Extract<DeltaBlocker, { kind: 'index' }>,
  at: Span | undefined,
): Obstacle {
  const name = code(source.name);
  const noIndex = (cure: string): Obstacle =>
    obstacle(`no index of ${name} lies within the join key`, cure, at, 'no index for this join');
  switch (remedy?.kind) {
    case undefined:
      return obstacle(
        `this patch release wants the join key to cover every index of ${name}`,
        'at least 2.1.2',
      );
    case 'add-primary-key':
      return obstacle(
        `${name} is a log table, with no primary key and so no index`,
        `give ${name} a primary key that starts with the join key, and that key as 'bucket.key'`,
        at,
        'no primary key',
      );
    case 'join-on-key':
      return noIndex(
        `join ${name} on ${listOf(remedy.missing.map(code))}, or give it a primary key and a 'bucket.key' that start with the join key`,
      );
    case 'set-bucket-key':
      return noIndex(`set 'bucket.key' = '${remedy.bucketKey.join()}' on ${name}`);
    case 'reorder-primary-key':
      return noIndex(
        `declare ${name} with PRIMARY KEY (${remedy.primaryKey.join(', ')}) and 'bucket.key' = '${remedy.bucketKey.join()}'`,
      );
  }
}

function explainSink(kind: Extract<DeltaBlocker, { sink: Sink }>['kind'], sink: Sink, join: Join): Obstacle {
  const name = `the sink ${code(sink.name)}`;
  const at = sink.table?.primaryKey ?? sink.table?.node.name;
  switch (kind) {
    case 'sink-without-key':
      return obstacle(`${name} has no primary key`, keyRemedy(sink, join), at, 'no primary key');
    case 'sink-key': {
      const key = sink.table?.primaryKey?.columns.map(({ text }) => text).join(', ') ?? '';
      return obstacle(
        `the primary key (${key}) of ${name} is not the upsert key of the join`,
        keyRemedy(sink, join),
        at,
        'not the key of the join',
      );
    }
    case 'sink-mode':
      return obstacle(
        `${name} takes no upserts`,
        'write to an upsert sink, such as a Fluss table with a primary key, upsert-kafka or JDBC',
        sink.table?.node.name,
        'takes no upserts',
      );
    case 'sink-materializer':
      return obstacle(`${name} has a materializer`, 'set `table.exec.sink.upsert-materialize` to AUTO');
  }
}

function keyRemedy(sink: Sink, join: Join): string {
  const name = code(sink.name);
  const shortest = ({ upsertKeys }: Operator): Key | undefined =>
    upsertKeys.keys.toSorted((a, b) => a.size - b.size)[0];
  const written = shortest(inputOf(sink));
  if (written)
    return `give ${name} the primary key (${Array.from(written, (column) => column.name).join(', ')})`;
  const owned = [...(shortest(join) ?? [])].flatMap((column) => columnOriginOf(join, column) ?? []);
  if (owned.length === 0) return `give ${name} the key of the joined rows as its primary key`;
  const columns = listOf(owned.map(({ source, column }) => code(`${source.name}.${column.name}`)));
  return `fill the primary key of ${name} with exactly ${columns}`;
}
