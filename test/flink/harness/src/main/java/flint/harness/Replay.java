package flint.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.types.Row;

/**
 * What the sources and sinks of one job share. The input is a list of steps, each some changes to one table. Every source
 * ends a step with a watermark, and the next step starts when every sink subtask has received it. So the order across
 * tables is fixed, and only the changes of one step are in flight together.
 */
final class Replay implements AutoCloseable {
  /** Far more than any operator holds a watermark back. All steps end long before the rows' times, so no row is late. */
  private static final long STEP_MILLIS = TimeUnit.DAYS.toMillis(30);

  private static final long STEP_TIMEOUT_NANOS = TimeUnit.MINUTES.toNanos(2);
  /** Operators are serialized, so they find their replay by its id. */
  private static final Map<Integer, Replay> OPEN = new ConcurrentHashMap<>();

  private static final AtomicInteger IDS = new AtomicInteger();

  final int id = IDS.incrementAndGet();
  final JsonNode steps;
  private final Map<String, SinkContents> sinks = new TreeMap<>();
  private final Map<Object, Long> watermarks = new HashMap<>();
  private int sinkSubtasks;
  private volatile int finishedSteps;

  Replay(JsonNode steps) {
    this.steps = steps;
    OPEN.put(id, this);
  }

  static Replay of(int id) {
    return OPEN.get(id);
  }

  static long watermarkAfter(int step) {
    return (step + 1) * STEP_MILLIS;
  }

  synchronized void declareSink(String table, SinkContents contents) {
    sinks.put(table, contents);
  }

  synchronized void restart(int sinkSubtasks) {
    this.sinkSubtasks = sinkSubtasks;
    finishedSteps = 0;
    watermarks.clear();
    sinks.values().forEach(SinkContents::clear);
  }

  int currentStep() {
    return finishedSteps;
  }

  synchronized void awaitStep(int step) throws InterruptedException {
    long deadline = System.nanoTime() + STEP_TIMEOUT_NANOS;
    while (finishedSteps < step) {
      if (System.nanoTime() > deadline) throw new CannotAsk("the watermark of step " + finishedSteps + " did not reach the sinks");
      wait(1000);
    }
  }

  synchronized void watermarkArrived(Object sinkSubtask, long watermark) {
    watermarks.put(sinkSubtask, watermark);
    if (watermarks.size() < sinkSubtasks) return;
    long least = watermarks.values().stream().min(Long::compare).orElseThrow();
    // Rounds up, since an interval join holds its watermarks back.
    int finished = (int) Math.min(steps.size(), Math.floorDiv(least - 1, STEP_MILLIS) + 1);
    if (finished <= finishedSteps) return;
    finishedSteps = finished;
    notifyAll();
  }

  synchronized void write(String table, Row change) {
    sinks.get(table).apply(change);
  }

  synchronized Map<String, Object> contents() {
    Map<String, Object> contents = new TreeMap<>();
    sinks.forEach((table, sink) -> contents.put(table, sink.snapshot()));
    return contents;
  }

  /** A table's changes in one step, each as its kind and then its values. */
  List<JsonNode> changes(int step, String table) {
    List<JsonNode> changes = new ArrayList<>();
    if (steps.get(step).path("table").asText().equals(table)) steps.get(step).path("changes").forEach(changes::add);
    return changes;
  }

  @Override
  public void close() {
    OPEN.remove(id);
  }
}
