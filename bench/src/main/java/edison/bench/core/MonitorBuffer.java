package edison.bench.core;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;

/** The same work as buffer.edison, with two threads and a monitor. */
public final class MonitorBuffer {
  private static final int ITEMS = 10_000;

  private int slot;
  private boolean isFull;

  private MonitorBuffer() {}

  private synchronized void put(int item) throws InterruptedException {
    while (isFull) {
      wait();
    }
    slot = item;
    isFull = true;
    notifyAll();
  }

  private synchronized int take() throws InterruptedException {
    while (!isFull) {
      wait();
    }
    isFull = false;
    notifyAll();
    return slot;
  }

  private void produce() {
    try {
      for (int item = 1; item <= ITEMS; item++) {
        put(item);
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
    }
  }

  private int round() throws InterruptedException {
    Thread producer = new Thread(this::produce);
    producer.start();
    int total = 0;
    for (int taken = 0; taken < ITEMS; taken++) {
      total = (total + take()) % 9973;
    }
    producer.join();
    return total;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int sum = 0;
    for (int rounds = Integer.parseInt(new String(System.in.readAllBytes(), US_ASCII).strip());
        rounds > 0;
        rounds--) {
      sum = (sum + new MonitorBuffer().round()) % 10_007;
    }
    System.out.println(sum);
  }
}
