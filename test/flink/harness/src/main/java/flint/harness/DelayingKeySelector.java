package flint.harness;

import java.util.concurrent.ThreadLocalRandom;
import org.apache.flink.api.java.functions.KeySelector;

/**
 * Makes a subtask of a keyed operator start late in about half of the steps. Without it, the same subtask tends to win
 * every race, and a result that depends on timing would look reproducible.
 */
final class DelayingKeySelector<T, K> implements KeySelector<T, K> {
  private static final int MOST_MILLIS = 12;

  private final KeySelector<T, K> selector;
  private final int replay;
  private int lastStep = -1;

  DelayingKeySelector(KeySelector<T, K> selector, int replay) {
    this.selector = selector;
    this.replay = replay;
  }

  @Override
  public K getKey(T row) throws Exception {
    int step = Replay.of(replay).currentStep();
    ThreadLocalRandom random = ThreadLocalRandom.current();
    if (step != lastStep && random.nextBoolean()) Thread.sleep(1 + random.nextInt(MOST_MILLIS));
    lastStep = step;
    return selector.getKey(row);
  }
}
