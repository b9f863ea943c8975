import java.io.*;
import java.util.*;
import org.apache.calcite.plan.Strong;
import org.apache.calcite.rel.type.RelDataType;
import org.apache.calcite.sql.*;
import org.apache.calcite.sql.parser.SqlParserPos;
import org.apache.calcite.sql.validate.*;
import org.apache.flink.table.api.*;
import org.apache.flink.table.api.internal.TableEnvironmentImpl;
import org.apache.flink.table.module.CoreModule;
import org.apache.flink.table.planner.calcite.*;
import org.apache.flink.table.planner.delegation.PlannerBase;
import org.apache.flink.table.planner.functions.sql.FlinkSqlOperatorTable;

/**
 * Answers one line for each line of input. The first argument is the CREATE TABLE of `t`, whose columns the calls read.
 *
 * <ul>
 *   <li>`list` describes every operator that the validator can look up.
 *   <li>`expression E` validates an expression, and gives its type. This is the fastest.
 *   <li>`query Q` validates and converts a query, and gives the type of its first column.
 *   <li>`plan Q` also optimizes it and generates its code.
 * </ul>
 */
public class FunctionProbe {
  static TableEnvironmentImpl tables;
  static PlannerBase planner;
  static FlinkPlannerImpl expressions;
  static final Map<String, RelDataType> columns = new HashMap<>();

  public static void main(String[] args) throws Exception {
    tables = (TableEnvironmentImpl) TableEnvironment.create(EnvironmentSettings.inStreamingMode());
    planner = (PlannerBase) tables.getPlanner();
    tables.executeSql(args[0]);
    for (var column : tables.from("t").getResolvedSchema().getColumns()) {
      var type = column.getDataType().getLogicalType();
      columns.put(column.getName(), planner.getTypeFactory().createFieldTypeFromLogicalType(type));
    }
    var in = new BufferedReader(new InputStreamReader(System.in));
    var out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));
    int count = 0;
    for (String line; (line = in.readLine()) != null; ) {
      // A validator remembers every node that it has seen.
      if (count++ % 200 == 0) expressions = planner.createFlinkPlanner();
      out.println(answer(line).replace('\n', ' '));
      if (!in.ready()) out.flush();
    }
    out.flush();
  }

  static String answer(String line) {
    String sql = line.substring(line.indexOf(' ') + 1);
    try {
      if (line.equals("list")) return list();
      if (line.startsWith("expression")) {
        var validator = expressions.getOrCreateSqlValidator();
        SqlNode node = validator.validateParameterizedExpression(expressions.parser().parseExpression(sql), columns);
        return FlinkTypeFactory.toLogicalType(validator.getValidatedNodeType(node)).asSummaryString();
      }
      Table table = tables.sqlQuery(sql);
      if (line.startsWith("plan")) table.explain();
      return table.getResolvedSchema().getColumnDataTypes().get(0).getLogicalType().asSummaryString();
    } catch (Throwable error) {
      while (error.getCause() != null && error.getCause() != error) error = error.getCause();
      String message = String.valueOf(error.getMessage());
      return "!" + message.substring(0, Math.min(120, message.length()));
    }
  }

  static String list() {
    var names = new TreeSet<String>();
    for (var name : CoreModule.INSTANCE.listFunctions()) names.add(name.toUpperCase(Locale.ROOT));
    for (var operator : FlinkSqlOperatorTable.instance(false).getOperatorList()) names.add(operator.getName());
    var table = expressions.getOrCreateSqlValidator().getOperatorTable();
    var rows = new ArrayList<String>();
    for (String name : names) {
      var found = new ArrayList<SqlOperator>();
      for (var syntax : List.of(SqlSyntax.FUNCTION, SqlSyntax.BINARY, SqlSyntax.PREFIX, SqlSyntax.POSTFIX)) {
        var id = new SqlIdentifier(name, SqlParserPos.ZERO);
        table.lookupOperatorOverloads(id, null, syntax, found, SqlNameMatchers.withCaseSensitive(false));
      }
      for (var operator : FlinkSqlOperatorTable.instance(false).getOperatorList()) {
        if (operator.getName().equals(name)) found.add(operator);
      }
      for (var operator : new LinkedHashSet<>(found)) rows.add(describe(name, operator));
    }
    return String.join("\u001e", rows);
  }

  static String describe(String name, SqlOperator operator) {
    String kind =
        operator instanceof SqlTableFunction ? "table"
            : operator.requiresOver() ? "over"
            : operator.isAggregator() ? "aggregate"
            : operator instanceof SqlFunction ? "scalar" : "operator";
    var counts = new StringBuilder();
    for (int count = 0; count <= 9; count++) if (takes(operator, count)) counts.append(count);
    return String.join(
        "\t",
        name,
        kind,
        operator.getSyntax().name(),
        counts,
        String.valueOf(operator.isDeterministic() && !operator.isDynamicFunction()),
        String.valueOf(Strong.policy(operator) == Strong.Policy.ANY));
  }

  static boolean takes(SqlOperator operator, int count) {
    try {
      return operator.getOperandCountRange().isValidCount(count);
    } catch (RuntimeException | AssertionError undeclared) {
      return true;
    }
  }
}
