package edison.vm.diskette;

/** Words numbers of things for messages. */
final class Counts {
  private Counts() {}

  static String of(int count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }
}
