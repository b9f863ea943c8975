package flint.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.flink.types.Row;
import org.apache.flink.types.RowKind;

/** The rows that an external system would hold. With a key, the last write wins. Without one, they are a multiset. */
final class SinkContents {
  private final List<String> columns;
  private final int[] key;
  private final List<List<Object>> rows = new ArrayList<>();
  private final List<List<Object>> unmatchedRetractions = new ArrayList<>();

  SinkContents(List<String> columns, int[] key) {
    this.columns = columns;
    this.key = key;
  }

  void apply(Row change) {
    List<Object> values = IntStream.range(0, change.getArity()).mapToObj(change::getField).map(Execution::jsonValue).toList();
    boolean adds = change.getKind() == RowKind.INSERT || change.getKind() == RowKind.UPDATE_AFTER;
    if (key.length > 0) rows.removeIf(row -> keyOf(row).equals(keyOf(values)));
    else if (!adds && !rows.remove(values)) unmatchedRetractions.add(values);
    if (adds) rows.add(values);
  }

  private List<Object> keyOf(List<Object> row) {
    return Arrays.stream(key).mapToObj(row::get).toList();
  }

  void clear() {
    rows.clear();
    unmatchedRetractions.clear();
  }

  Map<String, Object> snapshot() {
    return Map.of("columns", columns, "rows", List.copyOf(rows), "unmatchedRetractions", List.copyOf(unmatchedRetractions));
  }
}
