package flint.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.java.functions.KeySelector;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.jobgraph.JobGraph;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.streaming.api.graph.StreamGraph;
import org.apache.flink.streaming.api.graph.StreamNode;
import org.apache.flink.table.api.config.ExecutionConfigOptions;
import org.apache.flink.table.operations.ModifyOperation;
import org.apache.flink.table.operations.Operation;

/** Runs scripts with one INSERT or statement set each, and answers with what ends up in their sinks. */
final class Jobs {
  private static final ExecutorService RUNNERS = Executors.newFixedThreadPool(6);

  private record Planned(JobGraph graph, int sinkSubtasks, int parallelism) {}

  /** Plans one job after the other, while those before it run. */
  static List<Map<String, Object>> run(JsonNode requests) {
    List<CompletableFuture<Map<String, Object>>> answers = new ArrayList<>();
    for (JsonNode request : requests) {
      Replay replay = new Replay(request.path("steps"));
      answers.add(start(request, replay).whenComplete((answer, error) -> replay.close()));
    }
    return answers.stream().map(CompletableFuture::join).toList();
  }

  private static CompletableFuture<Map<String, Object>> start(JsonNode request, Replay replay) {
    List<Planned> jobs = new ArrayList<>();
    List<Map<String, Object>> statements =
        ScriptRunner.run(
            request.path("script").asText(),
            new Session(new ReplayTables(replay), false),
            (session, operations) -> {
              jobs.add(plan(session, operations, replay));
              return Map.of();
            });
    for (Map<String, Object> statement : statements) {
      if (!statement.get("status").equals("ok")) return CompletableFuture.completedFuture(statement);
    }
    if (jobs.size() != 1) {
      return CompletableFuture.completedFuture(Failures.of(new CannotAsk("the script has " + jobs.size() + " jobs, not one")));
    }
    return CompletableFuture.supplyAsync(() -> execute(jobs.get(0), replay, request.path("runs").asInt(1)), RUNNERS);
  }

  private static Planned plan(Session session, List<Operation> operations, Replay replay) {
    if (!operations.stream().allMatch(ModifyOperation.class::isInstance)) throw new CannotAsk("a query without INSERT has no sink");
    Configuration options = session.environment().getConfig().getConfiguration();
    if (session.isBatch() || options.get(ExecutionConfigOptions.TABLE_EXEC_MINIBATCH_ENABLED)) {
      throw new CannotAsk("batch mode and mini-batch do not pass on the watermarks that end a step");
    }
    var transformations = session.planner().translate(operations.stream().map(ModifyOperation.class::cast).toList());
    StreamGraph graph = (StreamGraph) session.executor().createPipeline(transformations, options, "job");
    int sinkSubtasks = 0;
    int parallelism = 1;
    for (StreamNode node : graph.getStreamNodes()) {
      node.getOutEdges().forEach(edge -> edge.setBufferTimeout(0));
      KeySelector<?, ?>[] selectors = node.getStatePartitioners();
      for (int input = 0; input < selectors.length; input++) selectors[input] = new DelayingKeySelector<>(selectors[input], replay.id);
      if (node.getOperatorName().equals(ReplaySink.OPERATOR_NAME)) sinkSubtasks += node.getParallelism();
      parallelism = Math.max(parallelism, node.getParallelism());
    }
    return new Planned(graph.getJobGraph(), sinkSubtasks, parallelism);
  }

  private static Map<String, Object> execute(Planned job, Replay replay, int times) {
    List<Map<String, Object>> runs = new ArrayList<>();
    try {
      while (runs.size() < times) {
        replay.restart(job.sinkSubtasks());
        job.graph().setJobID(new JobID());
        EmbeddedCluster.get().executeJobBlocking(job.graph());
        runs.add(replay.contents());
      }
    } catch (Exception error) {
      Map<String, Object> failure = Failures.of(error);
      failure.replace("status", "refused", "failed");
      return failure;
    }
    return Map.of("status", "ok", "parallelism", job.parallelism(), "runs", runs);
  }
}
