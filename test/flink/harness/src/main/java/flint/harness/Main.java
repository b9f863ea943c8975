package flint.harness;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.JsonNode;
import org.apache.flink.shaded.jackson2.com.fasterxml.jackson.databind.ObjectMapper;

/** Answers each line of JSON with a line of JSON, on standard streams or on the Unix socket given. */
public final class Main {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final long IDLE_MINUTES = 15;
  private static final long REQUEST_MINUTES = 10;
  private static final long STACK_BYTES = 16 << 20;
  private static final ExecutorService WORKER =
      Executors.newSingleThreadExecutor(task -> new Thread(null, task, "planner", STACK_BYTES));
  private static volatile long lastUse = System.nanoTime();

  public static void main(String[] arguments) throws Exception {
    NetworkGuard.install();
    PrintStream answers = System.out;
    System.setOut(System.err);
    if (arguments.length == 0) converse(System.in, answers);
    else serve(Path.of(arguments[0]));
    System.exit(0);
  }

  private static void serve(Path socket) throws Exception {
    ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX);
    server.bind(UnixDomainSocketAddress.of(socket));
    socket.toFile().deleteOnExit();
    new Thread(() -> accept(server)).start();
    while (System.nanoTime() - lastUse < TimeUnit.MINUTES.toNanos(IDLE_MINUTES) && socket.toFile().exists()) {
      Thread.sleep(2000);
    }
  }

  private static void accept(ServerSocketChannel server) {
    try {
      while (true) {
        SocketChannel client = server.accept();
        new Thread(() -> converse(Channels.newInputStream(client), Channels.newOutputStream(client))).start();
      }
    } catch (IOException error) {
      error.printStackTrace();
      System.exit(1);
    }
  }

  private static void converse(InputStream input, OutputStream output) {
    try (BufferedReader lines = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8))) {
      for (String line; (line = lines.readLine()) != null; ) {
        lastUse = System.nanoTime();
        output.write(JSON.writeValueAsBytes(answerInTime(JSON.readTree(line))));
        output.write('\n');
        output.flush();
      }
    } catch (IOException clientLeft) {
      // Nobody is left to tell.
    }
  }

  private static Object answerInTime(JsonNode request) {
    try {
      return WORKER.submit(() -> answer(request)).get(REQUEST_MINUTES, TimeUnit.MINUTES);
    } catch (ExecutionException error) {
      error.printStackTrace();
      return Map.of("failure", String.valueOf(error.getCause()));
    } catch (TimeoutException | InterruptedException error) {
      // A planner that loops cannot be stopped any other way.
      System.exit(1);
      throw new IllegalStateException(error);
    }
  }

  private static Object answer(JsonNode request) {
    String mode = request.path("mode").asText();
    String script = request.path("script").asText();
    return switch (mode) {
      case "parse" -> Map.of("statements", ScriptRunner.parse(script));
      case "plan" -> Map.of("statements", ScriptRunner.plan(script, false));
      case "explain" -> Map.of("statements", ScriptRunner.plan(script, true));
      case "execute" -> Map.of("statements", ScriptRunner.execute(script, request.path("data")));
      case "run-jobs" -> Map.of("jobs", Jobs.run(request.path("jobs")));
      case "probe-guard" -> Map.of("refused", NetworkGuard.probe(request.path("port").asInt()));
      default -> throw new IllegalArgumentException("Unknown mode '" + mode + "'");
    };
  }
}
