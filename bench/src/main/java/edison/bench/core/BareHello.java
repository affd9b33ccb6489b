package edison.bench.core;

/** The least that a Java program can do. */
public final class BareHello {
  private BareHello() {}

  public static void main(String[] arguments) {
    System.out.println("Hello");
  }
}
