package flint.harness;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.formats.common.TimestampFormat;
import org.apache.flink.formats.json.JsonToRowDataConverters;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.BoundedOneInput;
import org.apache.flink.streaming.api.operators.ChainingStrategy;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.transformations.PhysicalTransformation;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.ProviderContext;
import org.apache.flink.table.connector.source.DataStreamScanProvider;
import org.apache.flink.table.connector.source.DynamicTableSource;
import org.apache.flink.table.connector.source.LookupTableSource;
import org.apache.flink.table.connector.source.ScanTableSource;
import org.apache.flink.table.connector.source.abilities.SupportsWatermarkPushDown;
import org.apache.flink.table.connector.source.lookup.LookupFunctionProvider;
import org.apache.flink.table.data.GenericRowData;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.functions.LookupFunction;
import org.apache.flink.table.runtime.typeutils.InternalTypeInfo;
import org.apache.flink.table.types.logical.RowType;
import org.apache.flink.types.RowKind;

/** Emits a table's changes step by step, from its first subtask, like a topic with one partition or a binlog. */
class ReplaySource implements ScanTableSource, SupportsWatermarkPushDown {
  private static final Map<String, RowKind> KINDS =
      Map.of("+I", RowKind.INSERT, "-U", RowKind.UPDATE_BEFORE, "+U", RowKind.UPDATE_AFTER, "-D", RowKind.DELETE);
  /** Lets the clock move on, so that NOW() has another value in each step. */
  private static final long LEAST_PAUSE_MILLIS = 2;

  final Table table;
  private final ChangelogMode mode;

  ReplaySource(int replay, String name, RowType type, ChangelogMode mode) {
    this.table = new Table(replay, name, type, List.copyOf(mode.getContainedKinds()));
    this.mode = mode;
  }

  @Override
  public ChangelogMode getChangelogMode() {
    return mode;
  }

  /** Takes the declared watermark and drops it: the replay sends its own. */
  @Override
  public void applyWatermark(WatermarkStrategy<RowData> strategy) {}

  @Override
  public ScanRuntimeProvider getScanRuntimeProvider(ScanContext context) {
    return new DataStreamScanProvider() {
      @Override
      public DataStream<RowData> produceDataStream(ProviderContext provider, StreamExecutionEnvironment streams) {
        var rows = streams.fromSequence(0, 0).transform(table.name(), InternalTypeInfo.of(table.type()), new Emitter(table));
        ((PhysicalTransformation<?>) rows.getTransformation()).setChainingStrategy(ChainingStrategy.ALWAYS);
        return rows;
      }

      @Override
      public boolean isBounded() {
        return false;
      }
    };
  }

  @Override
  public DynamicTableSource copy() {
    return this;
  }

  @Override
  public String asSummaryString() {
    return "replay";
  }

  record Table(int replay, String name, RowType type, List<RowKind> kinds) implements Serializable {
    List<GenericRowData> rows(int step) {
      return Replay.of(replay).changes(step, name).stream().map(this::row).toList();
    }

    private GenericRowData row(JsonNode change) {
      RowKind kind = KINDS.get(change.path(0).asText());
      if (kind == null || !kinds.contains(kind)) throw new CannotAsk("the connector of " + name + " does not emit " + change);
      if (change.size() != type.getFieldCount() + 1) throw new CannotAsk(change + " does not fit the columns of " + name);
      var converters = new JsonToRowDataConverters(false, false, TimestampFormat.SQL);
      GenericRowData row = new GenericRowData(kind, type.getFieldCount());
      for (int column = 0; column < row.getArity(); column++) {
        row.setField(column, converters.createConverter(type.getTypeAt(column)).convert(change.get(column + 1)));
      }
      return row;
    }
  }

  /** Its input only starts it. It does all its work when that input ends. */
  private static final class Emitter extends AbstractStreamOperator<RowData> implements OneInputStreamOperator<Long, RowData>, BoundedOneInput {
    private final Table table;

    Emitter(Table table) {
      this.table = table;
    }

    @Override
    public void processElement(StreamRecord<Long> ignored) {}

    @Override
    public void processWatermark(Watermark ignored) {}

    @Override
    public void endInput() throws InterruptedException {
      Replay replay = Replay.of(table.replay());
      boolean hasRows = getRuntimeContext().getTaskInfo().getIndexOfThisSubtask() == 0;
      for (int step = 0; step < replay.steps.size(); step++) {
        List<GenericRowData> rows = hasRows ? table.rows(step) : List.of();
        if (!rows.isEmpty()) {
          replay.awaitStep(step);
          Thread.sleep(replay.steps.get(step).path("pauseMillis").asLong(LEAST_PAUSE_MILLIS));
        }
        for (RowData row : rows) output.collect(new StreamRecord<>(row));
        output.emitWatermark(new Watermark(Replay.watermarkAfter(step)));
      }
      output.emitWatermark(Watermark.MAX_WATERMARK);
    }
  }

  /** A lookup sees the rows of all steps from the start, and has no cache. */
  static final class WithLookup extends ReplaySource implements LookupTableSource {
    WithLookup(int replay, String name, RowType type, ChangelogMode mode) {
      super(replay, name, type, mode);
    }

    @Override
    public LookupRuntimeProvider getLookupRuntimeProvider(LookupContext context) {
      return LookupFunctionProvider.of(new Lookup(table, context.getKeys()));
    }
  }

  public static final class Lookup extends LookupFunction {
    private final Table table;
    private final int[][] keys;

    Lookup(Table table, int[][] keys) {
      this.table = table;
      this.keys = keys;
    }

    @Override
    public Collection<RowData> lookup(RowData key) {
      List<RowData> found = new ArrayList<>();
      for (int step = 0; step < Replay.of(table.replay()).steps.size(); step++) {
        for (GenericRowData row : table.rows(step)) {
          if (IntStream.range(0, keys.length).allMatch(part -> matches(row, key, part))) found.add(row);
        }
      }
      return found;
    }

    private boolean matches(GenericRowData row, RowData key, int part) {
      int column = keys[part][0];
      Object wanted = RowData.createFieldGetter(table.type().getTypeAt(column).copy(true), part).getFieldOrNull(key);
      return wanted != null && Objects.equals(wanted, row.getField(column));
    }
  }
}
