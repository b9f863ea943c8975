package flint.harness;

import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.streaming.api.datastream.DataStream;
import org.apache.flink.streaming.api.datastream.DataStreamSink;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;
import org.apache.flink.streaming.api.operators.AbstractStreamOperator;
import org.apache.flink.streaming.api.operators.ChainingStrategy;
import org.apache.flink.streaming.api.operators.OneInputStreamOperator;
import org.apache.flink.streaming.api.transformations.PhysicalTransformation;
import org.apache.flink.streaming.api.watermark.Watermark;
import org.apache.flink.streaming.runtime.streamrecord.StreamRecord;
import org.apache.flink.table.connector.ChangelogMode;
import org.apache.flink.table.connector.ProviderContext;
import org.apache.flink.table.connector.RuntimeConverter;
import org.apache.flink.table.connector.sink.DataStreamSinkProvider;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.data.RowData;
import org.apache.flink.table.types.DataType;
import org.apache.flink.types.Row;

/** Accepts the changes that the declared connector accepts, and hands them and the watermarks to the replay. */
record ReplaySink(int replay, String table, DataType rowType, DynamicTableSink declared) implements DynamicTableSink {
  static final String OPERATOR_NAME = "replay sink";

  @Override
  public ChangelogMode getChangelogMode(ChangelogMode requested) {
    return declared.getChangelogMode(requested);
  }

  @Override
  public SinkRuntimeProvider getSinkRuntimeProvider(Context context) {
    Writer writer = new Writer(replay, table, context.createDataStructureConverter(rowType));
    return new DataStreamSinkProvider() {
      @Override
      public DataStreamSink<?> consumeDataStream(ProviderContext provider, DataStream<RowData> changes) {
        // A sink has the parallelism of its input, unless its options say otherwise.
        int parallelism = changes.getParallelism();
        var written = changes.transform(OPERATOR_NAME, Types.INT, writer).setParallelism(parallelism);
        ((PhysicalTransformation<?>) written.getTransformation()).setChainingStrategy(ChainingStrategy.ALWAYS);
        return written.sinkTo(new DiscardingSink<>()).setParallelism(parallelism);
      }
    };
  }

  @Override
  public DynamicTableSink copy() {
    return this;
  }

  @Override
  public String asSummaryString() {
    return "replay";
  }

  private static final class Writer extends AbstractStreamOperator<Integer> implements OneInputStreamOperator<RowData, Integer> {
    private final int replay;
    private final String table;
    private final DataStructureConverter converter;

    Writer(int replay, String table, DataStructureConverter converter) {
      this.replay = replay;
      this.table = table;
      this.converter = converter;
    }

    @Override
    public void open() {
      converter.open(RuntimeConverter.Context.create(Writer.class.getClassLoader()));
    }

    @Override
    public void processElement(StreamRecord<RowData> change) {
      Replay.of(replay).write(table, (Row) converter.toExternal(change.getValue()));
    }

    @Override
    public void processWatermark(Watermark watermark) {
      Replay.of(replay).watermarkArrived(this, watermark.getTimestamp());
    }
  }
}
