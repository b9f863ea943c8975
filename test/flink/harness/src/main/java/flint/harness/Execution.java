package flint.harness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.dag.Pipeline;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.table.api.Schema;
import org.apache.flink.table.api.TableDescriptor;
import org.apache.flink.table.catalog.ContextResolvedTable;
import org.apache.flink.table.catalog.ResolvedCatalogTable;
import org.apache.flink.table.catalog.ResolvedSchema;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.operations.SinkModifyOperation;
import org.apache.flink.types.Row;
import org.apache.flink.types.RowKind;
import org.apache.flink.util.StringUtils;

/** Runs a query over inline tables on the embedded cluster, and folds its changes into the final rows. */
final class Execution {
  static Map<String, Object> run(Session session, List<Operation> operations) {
    if (operations.size() > 1) throw new CannotAsk("a statement set cannot be executed; send its inserts one by one");
    Operation operation = operations.get(0);
    QueryOperation query = operation instanceof SinkModifyOperation insert ? insert.getChild() : (QueryOperation) operation;
    var transformations = session.planner().translate(List.of(new SinkModifyOperation(sinkFor(query), query)));
    Pipeline pipeline = session.executor().createPipeline(transformations, session.environment().getConfig().getConfiguration(), "query");
    StandInSink.CHANGES.clear();
    try {
      EmbeddedCluster.get().executeJobBlocking(((StreamGraph) pipeline).getJobGraph());
    } catch (Exception error) {
      throw new IllegalStateException("The job failed", error);
    }
    return Map.of("columns", query.getResolvedSchema().getColumnNames(), "rows", materialize(StandInSink.CHANGES));
  }

  private static ContextResolvedTable sinkFor(QueryOperation query) {
    ResolvedSchema columns = query.getResolvedSchema();
    ResolvedSchema physical = ResolvedSchema.physical(columns.getColumnNames(), columns.getColumnDataTypes());
    Schema schema = Schema.newBuilder().fromResolvedSchema(physical).build();
    var table = TableDescriptor.forConnector("inline").schema(schema).build().toCatalogTable();
    return ContextResolvedTable.anonymous(new ResolvedCatalogTable(table, physical));
  }

  /** Sorted, so that equal bags of rows are equal lists. */
  private static List<List<Object>> materialize(List<Row> changes) {
    List<List<Object>> rows = new ArrayList<>();
    for (Row change : changes) {
      List<Object> values = new ArrayList<>();
      for (int column = 0; column < change.getArity(); column++) values.add(jsonValue(change.getField(column)));
      boolean adds = change.getKind() == RowKind.INSERT || change.getKind() == RowKind.UPDATE_AFTER;
      if (adds) rows.add(values);
      else if (!rows.remove(values)) throw new IllegalStateException("A row was retracted that was never sent: " + values);
    }
    rows.sort(Comparator.comparing(row -> Main.JSON.valueToTree(row).toString()));
    return rows;
  }

  static Object jsonValue(Object value) {
    boolean plain = value == null || value instanceof Number || value instanceof Boolean;
    return plain ? value : StringUtils.arrayAwareToString(value);
  }
}
