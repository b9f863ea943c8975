package flint.harness;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.flink.api.common.JobExecutionResult;
import org.apache.flink.api.common.JobID;
import org.apache.flink.api.common.JobStatus;
import org.apache.flink.api.common.accumulators.SerializedListAccumulator;
import org.apache.flink.api.common.typeutils.base.array.BytePrimitiveArraySerializer;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.DeploymentOptions;
import org.apache.flink.core.execution.JobClient;
import org.apache.flink.core.execution.PipelineExecutor;
import org.apache.flink.core.execution.PipelineExecutorFactory;
import org.apache.flink.runtime.operators.coordination.CoordinationRequestGateway;
import org.apache.flink.streaming.api.operators.collect.CollectSinkFunction;

/** Takes the place of a cluster. It counts each submitted job, and reports it as finished with no rows. */
public final class RecordingExecutor implements PipelineExecutorFactory {
  static final AtomicInteger JOBS = new AtomicInteger();

  @Override
  public String getName() {
    return "record";
  }

  @Override
  public boolean isCompatibleWith(Configuration configuration) {
    return getName().equals(configuration.get(DeploymentOptions.TARGET));
  }

  @Override
  public PipelineExecutor getExecutor(Configuration configuration) {
    return (pipeline, options, loader) -> {
      JOBS.incrementAndGet();
      return completedFuture(finishedJob());
    };
  }

  /** A proxy, because the methods of these interfaces differ between releases. */
  private static JobClient finishedJob() {
    JobID id = new JobID();
    return (JobClient)
        Proxy.newProxyInstance(
            RecordingExecutor.class.getClassLoader(),
            new Class<?>[] {JobClient.class, CoordinationRequestGateway.class},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "getJobID" -> id;
                  case "getJobStatus" -> completedFuture(JobStatus.FINISHED);
                  case "getJobExecutionResult" -> completedFuture(new NoRows(id));
                  case "cancel" -> completedFuture(null);
                  default -> throw new UnsupportedOperationException(method.getName());
                });
  }

  /** The client reads the last rows of a finished SELECT from an accumulator. */
  private static final class NoRows extends JobExecutionResult {
    NoRows(JobID id) {
      super(id, 0, Map.of());
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> T getAccumulatorResult(String name) {
      try {
        SerializedListAccumulator<byte[]> rows = new SerializedListAccumulator<>();
        rows.add(CollectSinkFunction.serializeAccumulatorResult(0, "", 0, List.of()), BytePrimitiveArraySerializer.INSTANCE);
        return (T) rows.getLocalValue();
      } catch (IOException error) {
        throw new UncheckedIOException(error);
      }
    }
  }
}
