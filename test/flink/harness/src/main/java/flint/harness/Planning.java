package flint.harness;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.calcite.rel.RelNode;
import org.apache.flink.table.api.ExplainDetail;
import org.apache.flink.table.operations.CollectModifyOperation;
import org.apache.flink.table.operations.ModifyOperation;
import org.apache.flink.table.operations.Operation;
import org.apache.flink.table.operations.QueryOperation;
import org.apache.flink.table.planner.delegation.PlannerBase;
import org.apache.flink.table.planner.utils.JavaScalaConversionUtil;
import scala.collection.Seq;

/** Takes a job through the steps of PlannerBase.translate, and keeps the optimized plan on the way. */
final class Planning {
  static Map<String, Object> plan(Session session, List<Operation> operations, boolean explain) {
    PlannerBase planner = session.planner();
    Map<String, Object> answer = new LinkedHashMap<>();
    if (session.isBatch()) answer.put("batch", true);
    planner.beforeTranslation();
    try {
      List<RelNode> logical = operations.stream().map(Planning::withSink).map(planner::translateToRel).toList();
      Seq<RelNode> optimized = planner.optimize(JavaScalaConversionUtil.toScala(logical));
      answer.put("nodes", OperatorGraph.of(JavaScalaConversionUtil.toJava(optimized)));
      // Many refusals come only now, when the operators are built. Nothing is submitted.
      planner.translateToPlan(planner.translateToExecNodeGraph(optimized, false));
    } finally {
      planner.afterTranslation();
    }
    if (operations.get(0) instanceof QueryOperation query) answer.put("types", typesOf(query));
    if (explain) answer.put("explain", session.environment().explainInternal(operations, ExplainDetail.CHANGELOG_MODE));
    return answer;
  }

  public record OutputType(String name, String declared) {}

  /** Each type as it would be written in DDL, with no mark for a time attribute. */
  private static List<OutputType> typesOf(QueryOperation query) {
    return query.getResolvedSchema().getColumns().stream()
        .map(
            column -> {
              String type = column.getDataType().getLogicalType().asSummaryString();
              return new OutputType(column.getName(), type.replaceAll(" \\*(ROW|PROC)TIME\\*", ""));
            })
        .toList();
  }

  /** The SQL client sends a bare query to a sink that takes every kind of change. */
  private static ModifyOperation withSink(Operation operation) {
    return operation instanceof QueryOperation query ? new CollectModifyOperation(query) : (ModifyOperation) operation;
  }
}
