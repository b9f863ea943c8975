package flint.harness;

import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.LookupTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.types.DataType;
import org.apache.flink.table.types.logical.RowType;
import org.apache.flink.types.RowKind;

/** The declared connector validates a table's options and gives its changelog mode. The rows come from a replay, and go to it. */
final class ReplayTables extends TableModule {
  private final Connectors connectors = new Connectors();
  private final Replay replay;

  ReplayTables(Replay replay) {
    this.replay = replay;
  }

  @Override
  public DynamicTableSource createDynamicTableSource(Context context) {
    DynamicTableSource declared = connectors.createDynamicTableSource(context);
    ChangelogMode mode = declared instanceof ScanTableSource scan ? scan.getChangelogMode() : ChangelogMode.insertOnly();
    String table = context.getObjectIdentifier().getObjectName();
    RowType type = (RowType) context.getPhysicalRowDataType().getLogicalType();
    return declared instanceof LookupTableSource
        ? new ReplaySource.WithLookup(replay.id, table, type, mode)
        : new ReplaySource(replay.id, table, type, mode);
  }

  @Override
  public DynamicTableSink createDynamicTableSink(Context context) {
    DynamicTableSink declared = connectors.createDynamicTableSink(context);
    String table = context.getObjectIdentifier().getObjectName();
    DataType type = context.getPhysicalRowDataType();
    int[] key = context.getPrimaryKeyIndexes();
    boolean upserts = key.length > 0 && !declared.getChangelogMode(ChangelogMode.all()).contains(RowKind.UPDATE_BEFORE);
    replay.declareSink(table, new SinkContents(DataType.getFieldNames(type), upserts ? key : new int[0]));
    return new ReplaySink(replay.id, table, type, declared);
  }
}
