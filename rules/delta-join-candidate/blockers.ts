// Chooses the message and the place for each blocker of a delta join.
import {
  columnOriginOf,
  DELTA_STRATEGY,
  inputOf,
  type DeltaBlocker,
  type Join,
  type Key,
  type Operator,
  type Sink,
  type Source,
  type Span,
  type Target,
} from '../../src/lint/rule-api.js';
import { quotedSql, relativeLocation } from '../shared/messages.js';
import { operatorName } from '../shared/operator-names.js';
import { messages, type BlockerMessage } from './messages.js';

const { blockers } = messages;

export interface ExplainedBlocker extends BlockerMessage {
  /** Undefined if the cause is the join itself, or is not written in any file. */
  readonly at?: Span | undefined;
}

export function explainBlockers(join: Join, target: Target): ExplainedBlocker[] {
  return (join.delta?.blockers ?? []).flatMap((blocker) => {
    const explained = explainBlocker(blocker, join, target);
    if (!explained) return [];
    const { supportedSince } = blocker;
    return [
      supportedSince ? { ...explained, help: messages.upgrade(supportedSince, explained.help) } : explained,
    ];
  });
}

function explainBlocker(blocker: DeltaBlocker, join: Join, target: Target): ExplainedBlocker | undefined {
  if ('source' in blocker) return explainTable(blocker, target);
  if ('sink' in blocker) return explainSink(blocker, join);
  switch (blocker.kind) {
    case 'version':
      return blockers.version;
    case 'join-type':
      return join.joinType === 'semi' || join.joinType === 'anti'
        ? blockers.semiJoin
        : blockers.outerJoin(join.joinType.toUpperCase());
    case 'no-equality':
      return blockers.noEquality;
    case 'setting': {
      const { key, option } = blocker;
      return {
        ...blockers.setting(key, option.value, key === DELTA_STRATEGY ? 'AUTO' : 'false'),
        at: option.node,
      };
    }
    case 'multi-join-hint':
      return { ...blockers.multiJoinHint, at: blocker.hint };
    case 'non-deterministic':
      return { ...blockers.nonDeterministic(quotedSql(blocker.call.node)), at: blocker.call.node };
    case 'upstream':
      return { ...explainUpstream(blocker.operator, join), at: blocker.operator.node };
    case 'downstream':
      return { ...blockers.downstream(operatorName(blocker.operator)), at: blocker.operator.node };
    case 'filter':
      return { ...blockers.filter(quotedSql(blocker.condition.node)), at: blocker.condition.node };
    case 'key-outside-primary-key':
      return blockers.keyOutsidePrimaryKey(
        blocker.join.sides[blocker.side]?.description,
        blocker.join === join ? undefined : relativeLocation(join.node, blocker.join.node),
      );
    case 'no-sink':
      return blockers.noSink;
  }
}

function explainUpstream(operator: Operator, join: Join): BlockerMessage {
  const location = relativeLocation(join.node, operator.node);
  return operator.kind === 'regular-join' && operator.delta
    ? blockers.upstreamRegularJoin(location)
    : blockers.upstream(operatorName(operator), location);
}

function explainTable(
  blocker: Extract<DeltaBlocker, { source: Source }>,
  { release }: Target,
): ExplainedBlocker | undefined {
  const { name, table, options } = blocker.source;
  const optionSpan = (key: string): Span | undefined => options.get(key)?.node ?? table?.node.name;
  switch (blocker.kind) {
    case 'index':
      return { ...explainIndex(blocker), at: blocker.indexFix && optionSpan('bucket.key') };
    case 'computed-key':
      return { ...blockers.computedKey(name, quotedSql(blocker.value.node)), at: blocker.value.node };
    case 'deletes':
      return { ...blockers.deletes(name), at: optionSpan('table.delete.behavior') };
    case 'updates':
      return { ...blockers.updates(name, release), at: table?.node.name };
    case 'upserts':
      return { ...blockers.upserts(name), at: optionSpan('table.changelog.image') };
    case 'watermark':
      return { ...blockers.watermark(name), at: table?.watermark };
    case 'sync-lookup':
      return { ...blockers.syncLookup(name), at: optionSpan('lookup.async') };
    case 'metadata':
      return { ...blockers.metadata(name, blocker.column.name), at: blocker.column.node };
    case 'column-order':
      return { ...blockers.columnOrder(name, blocker.column.name), at: blocker.column.node };
    case 'projection':
      return { ...blockers.projection(name, release), at: blocker.condition?.node };
    case 'unseen':
      return undefined;
  }
}

function explainIndex({
  source: { name },
  indexFix,
}: Extract<DeltaBlocker, { kind: 'index' }>): BlockerMessage {
  switch (indexFix?.kind) {
    case undefined:
      return blockers.everyIndex(name);
    case 'add-primary-key':
      return blockers.logTable(name);
    case 'join-on-key':
      return blockers.joinOnKey(name, indexFix.missing);
    case 'set-bucket-key':
      return blockers.setBucketKey(name, indexFix.bucketKey);
    case 'reorder-primary-key':
      return blockers.reorderPrimaryKey(name, indexFix.primaryKey, indexFix.bucketKey);
  }
}

function explainSink({ kind, sink }: Extract<DeltaBlocker, { sink: Sink }>, join: Join): ExplainedBlocker {
  const { name, table } = sink;
  const at = table?.primaryKey ?? table?.node.name;
  switch (kind) {
    case 'sink-without-key':
      return { ...blockers.sinkWithoutKey(name, sinkKeyHelp(sink, join)), at };
    case 'sink-key':
      return { ...blockers.sinkKey(name, sinkKeyHelp(sink, join)), at };
    case 'sink-mode':
      return { ...blockers.sinkMode(name), at: table?.node.name };
    case 'sink-materializer':
      return blockers.sinkMaterializer(name);
  }
}

function sinkKeyHelp(sink: Sink, join: Join): string {
  const shortestKey = ({ upsertKeys }: Operator): Key | undefined =>
    upsertKeys.keys.toSorted((a, b) => a.size - b.size)[0];
  const written = shortestKey(inputOf(sink));
  if (written)
    return messages.sinkKeyHelp.declare(
      sink.name,
      Array.from(written, ({ name }) => name),
    );
  const columns = [...(shortestKey(join) ?? [])]
    .flatMap((column) => columnOriginOf(join, column) ?? [])
    .map(({ source, column }) => `${source.name}.${column.name}`);
  return columns.length > 0
    ? messages.sinkKeyHelp.fillFrom(sink.name, columns)
    : messages.sinkKeyHelp.unknown(sink.name);
}
