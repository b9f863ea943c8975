import flint.harness.NetworkGuard;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.*;
import org.apache.flink.configuration.*;
import org.apache.flink.table.api.EnvironmentSettings;
import org.apache.flink.table.api.TableEnvironment;
import org.apache.flink.table.api.internal.TableEnvironmentImpl;
import org.apache.flink.table.catalog.*;
import org.apache.flink.table.connector.format.DecodingFormat;
import org.apache.flink.table.connector.sink.DynamicTableSink;
import org.apache.flink.table.connector.sink.abilities.*;
import org.apache.flink.table.connector.source.*;
import org.apache.flink.table.connector.source.abilities.SupportsReadingMetadata;
import org.apache.flink.table.factories.*;
import org.apache.flink.table.planner.connectors.*;
import org.apache.flink.table.runtime.connector.sink.SinkRuntimeProviderContext;
import org.apache.flink.table.runtime.connector.source.ScanRuntimeProviderContext;
import org.apache.flink.table.types.DataType;
import org.apache.flink.types.RowKind;

/**
 * Calls the real table factories with exactly the options that a table has. Each line of the input is a request and its
 * argument, separated by a tab: "source", "sink" or "connector" with the DDL of a table t, or "format" with a name.
 * Each answer is one line, with tabs between its rows.
 */
public final class Factories {
  private static final ClassLoader LOADER = Factories.class.getClassLoader();
  private static final ObjectIdentifier NAME = ObjectIdentifier.of("default_catalog", "default_database", "t");
  private static final List<String> PREFIXES = List.of("properties.", "debezium.", "jdbc.properties.");
  private static TableEnvironmentImpl environment;

  public static void main(String[] arguments) throws Exception {
    NetworkGuard.install();
    environment = (TableEnvironmentImpl) TableEnvironment.create(EnvironmentSettings.inStreamingMode());
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = input.readLine()) != null; ) {
      String[] request = line.split("\t", 2);
      System.out.println(
          switch (request[0]) {
            case "connector" -> String.join("\t", connector(table(request[1])));
            case "format" -> String.join("\t", format(request[1]));
            default -> verdict(request[0], request[1]);
          });
    }
  }

  private static ResolvedCatalogTable table(String ddl) {
    environment.getCatalogManager().dropTable(NAME, true);
    environment.executeSql(ddl);
    return environment.getCatalogManager().getTableOrError(NAME).getResolvedTable();
  }

  private static DynamicTableSource source(ResolvedCatalogTable table) {
    return FactoryUtil.createDynamicTableSource(null, NAME, table, Map.of(), new Configuration(), LOADER, false);
  }

  private static DynamicTableSink sink(ResolvedCatalogTable table) {
    return FactoryUtil.createDynamicTableSink(null, NAME, table, Map.of(), new Configuration(), LOADER, false);
  }

  /** The steps of the planner for one table: the factory, the metadata columns, and the runtime provider. */
  private static String verdict(String role, String ddl) {
    ResolvedCatalogTable table;
    try {
      table = table(ddl);
    } catch (RuntimeException error) {
      return "not-asked\t" + reason(error);
    }
    try {
      if (role.equals("source")) {
        DynamicTableSource source = source(table);
        applyMetadata(DynamicSourceUtils.class, source, table);
        // The readers of Flink CDC link only against Flink 1.
        if (!table.getOptions().get("connector").endsWith("-cdc"))
          ((ScanTableSource) source).getScanRuntimeProvider(ScanRuntimeProviderContext.INSTANCE);
      } else {
        DynamicTableSink sink = sink(table);
        applyMetadata(DynamicSinkUtils.class, sink, table);
        sink.getSinkRuntimeProvider(new SinkRuntimeProviderContext(false, null));
      }
      return "accepted";
    } catch (Exception | LinkageError error) {
      Throwable cause = rootOf(error);
      boolean isOurs = cause instanceof LinkageError || cause instanceof SecurityException || cause instanceof ReflectiveOperationException;
      return (isOurs ? "not-asked\t" : "refused\t") + reason(error);
    }
  }

  /** The method is private, and its parameters differ between sources and sinks. */
  private static void applyMetadata(Class<?> utilities, Object connector, ResolvedCatalogTable table) throws Exception {
    Method method =
        Arrays.stream(utilities.getDeclaredMethods()).filter(each -> each.getName().equals("validateAndApplyMetadata")).findFirst().get();
    List<Object> values = List.of("t", connector, table.getResolvedSchema(), new ArrayList<>());
    method.setAccessible(true);
    method.invoke(null, Arrays.stream(method.getParameterTypes()).map(type -> values.stream().filter(type::isInstance).findFirst().get()).toArray());
  }

  private static Throwable rootOf(Throwable error) {
    return error.getCause() == null ? error : rootOf(error.getCause());
  }

  private static String reason(Throwable error) {
    Throwable cause = rootOf(error);
    String text = (cause.getMessage() == null ? cause.toString() : cause.getMessage()).replaceAll("\\s+", " ");
    return text.substring(0, Math.min(text.length(), 140));
  }

  private static List<String> connector(ResolvedCatalogTable table) throws Exception {
    Factory factory = FactoryUtil.discoverFactory(LOADER, DynamicTableFactory.class, table.getOptions().get("connector"));
    List<String> rows = options(factory);
    if (factory instanceof DynamicTableSourceFactory) {
      rows.add("ability source");
      if (source(table) instanceof SupportsReadingMetadata source) addMetadata(rows, "readable", source.listReadableMetadata());
    }
    if (factory instanceof DynamicTableSinkFactory) {
      rows.add("ability sink");
      DynamicTableSink sink = sink(table);
      if (sink instanceof SupportsWritingMetadata writer) addMetadata(rows, "writable", writer.listWritableMetadata());
      if (sink instanceof SupportsOverwrite) rows.add("ability overwrite");
      if (sink instanceof SupportsPartitioning) rows.add("ability partitioning");
      if (sink instanceof SupportsRowLevelUpdate) rows.add("ability update");
      if (sink instanceof SupportsRowLevelDelete || sink instanceof SupportsDeletePushDown) rows.add("ability delete");
    }
    if (accepts(factory, table, "unknown", "1")) {
      rows.add("ability any-option");
      return rows;
    }
    for (String prefix : PREFIXES) if (accepts(factory, table, prefix + "unknown", "1")) rows.add("prefix " + prefix);
    // FactoryUtil adds these for each factory that uses its helper.
    if (accepts(factory, table, FactoryUtil.SOURCE_IDLE_TIMEOUT.key(), "1 s")) {
      addOption(rows, "option", FactoryUtil.PROPERTY_VERSION);
      for (Field field : FactoryUtil.class.getFields())
        if (field.get(null) instanceof ConfigOption<?> option && option.key().startsWith("scan.watermark.")) addOption(rows, "option", option);
    }
    return rows;
  }

  private static boolean accepts(Factory factory, ResolvedCatalogTable table, String key, String value) {
    Map<String, String> options = new HashMap<>(table.getOptions());
    options.put(key, value);
    try {
      if (factory instanceof DynamicTableSourceFactory) source(table.copy(options));
      else sink(table.copy(options));
      return true;
    } catch (RuntimeException refused) {
      return false;
    }
  }

  private static List<String> format(String name) throws Exception {
    DeserializationFormatFactory factory = FactoryUtil.discoverFactory(LOADER, DeserializationFormatFactory.class, name);
    Configuration required = new Configuration();
    for (ConfigOption<?> option : factory.requiredOptions()) required.setString(option.key(), "unused");
    DecodingFormat<?> format = factory.createDecodingFormat(null, required);
    List<String> rows = options(factory);
    if (!format.getChangelogMode().containsOnly(RowKind.INSERT)) rows.add("ability changelog");
    addMetadata(rows, "readable", format.listReadableMetadata());
    return rows;
  }

  private static void addMetadata(List<String> rows, String kind, Map<String, DataType> metadata) {
    metadata.forEach((key, type) -> rows.add(kind + " " + key + " " + type.getLogicalType().getTypeRoot()));
  }

  private static List<String> options(Factory factory) throws Exception {
    List<String> rows = new ArrayList<>();
    for (ConfigOption<?> option : factory.requiredOptions()) addOption(rows, option.hasDefaultValue() ? "option" : "required", option);
    for (ConfigOption<?> option : factory.optionalOptions()) addOption(rows, "option", option);
    return rows;
  }

  private static void addOption(List<String> rows, String kind, ConfigOption<?> option) throws Exception {
    Class<?> type = (Class<?>) call(option, "getClazz");
    String name = type.getSimpleName().toLowerCase();
    if (type.isEnum()) name = "enum:" + String.join("|", Arrays.stream(type.getEnumConstants()).map(Object::toString).toList());
    if ((Boolean) call(option, "isList") || type == Map.class) name = "string";
    rows.add(kind + " " + option.key() + " " + name);
    if (type == Map.class) rows.add("prefix " + option.key() + ".");
    for (FallbackKey key : option.fallbackKeys()) rows.add("alias " + key.getKey() + " " + option.key());
  }

  private static Object call(ConfigOption<?> option, String name) throws Exception {
    Method method = ConfigOption.class.getDeclaredMethod(name);
    method.setAccessible(true);
    return method.invoke(option);
  }
}
