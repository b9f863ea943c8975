package flint.harness;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;

/** The one cluster of this JVM. It binds to the loopback address only. */
final class EmbeddedCluster {
  private static final int SLOTS = 32;
  private static MiniCluster cluster;

  static synchronized MiniCluster get() throws Exception {
    if (cluster != null) return cluster;
    Configuration options =
        Configuration.fromMap(
            Map.of(
                "rest.bind-port", "0",
                "rest.bind-address", "localhost",
                "jobmanager.bind-host", "localhost",
                "taskmanager.bind-host", "localhost",
                "taskmanager.memory.managed.size", "2g",
                // Small buffers, so that there are enough for several jobs at once.
                "taskmanager.memory.segment-size", "4kb",
                "heartbeat.timeout", "10 min",
                "pekko.ask.timeout", "2 min",
                "restart-strategy.type", "none"));
    var layout = new MiniClusterConfiguration.Builder().setConfiguration(options).setNumSlotsPerTaskManager(SLOTS);
    MiniCluster started = new MiniCluster(layout.setCommonBindAddress("localhost").build());
    started.start();
    shareGeneratedClasses(started);
    return cluster = started;
  }

  /** Flink caches generated classes by class loader, and gives each job its own. No option turns that off. */
  private static void shareGeneratedClasses(MiniCluster started) throws ReflectiveOperationException {
    Object taskManager = ((List<?>) field(started, "taskManagers").get(started)).get(0);
    Object libraries = field(taskManager, "libraryCacheManager").get(taskManager);
    field(libraries, "wrapsSystemClassLoader").set(libraries, true);
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
