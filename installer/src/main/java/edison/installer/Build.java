package edison.installer;

import java.nio.file.Path;

/** What is being packaged, and where its ingredients and results lie. */
record Build(Path checkout, String version) {
  static final String COMMAND = "edison";
  static final String TITLE = "Edison Workbench";
  static final String SUMMARY = "Write, run and watch concurrent programs in Edison";

  Path jar() {
    return checkout.resolve("app/target/edison.jar");
  }

  Path jvmOptions() {
    return checkout.resolve("app/src/main/launcher/jvm.options");
  }

  /** A file or folder among the installer's own sources. */
  Path source(String name) {
    return checkout.resolve("installer/src/main").resolve(name);
  }

  Path work() {
    return checkout.resolve("installer/target/work");
  }

  Path runtime() {
    return work().resolve("runtime");
  }

  /** The files that are installed for the user to read and copy. */
  Path payload() {
    return work().resolve("payload");
  }

  Path dist() {
    return checkout.resolve("installer/target/dist");
  }

  String fileStem() {
    return COMMAND + "-" + version;
  }
}
