package edison.app.mark;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.Cli;
import edison.app.session.mark.Assignment;
import edison.app.session.mark.Marker;
import edison.app.session.mark.Result;
import edison.app.session.mark.Rules;
import edison.app.session.mark.Submission;
import edison.app.session.mark.Submissions;
import edison.app.session.mark.TestResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A folder with tests and a class, which is marked without the command line. */
record Classroom(Path top) {
  static final Path ASSIGNMENTS = Cli.ROOT.resolve("sample-disks/examples/assignments");

  /** An Edison program with these declarations and statements. */
  static String program(String rest) {
    return "proc main(proc read(var c: char); proc write(c: char))\n" + rest;
  }

  static byte[] zip(Charset names, Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  Path write(String name, String content) throws IOException {
    return write(name, content.getBytes(UTF_8));
  }

  Path write(String name, byte[] content) throws IOException {
    Files.createDirectories(top.resolve(name).getParent());
    return Files.write(top.resolve(name), content);
  }

  String path(String name) {
    return top.resolve(name).toString();
  }

  List<Result> mark(Rules rules, List<Submission> submissions) {
    return new Marker(Assignment.read(top.resolve("tests")), rules, () -> true)
        .mark(submissions, judgement -> {});
  }

  /** How a text does in the first test. */
  TestResult mark(Rules rules, String name, String text) {
    return mark(rules, List.of(Submission.of(name, text.getBytes(UTF_8)))).get(0).tests().get(0);
  }

  TestResult mark(String name, String text) {
    return mark(Rules.USUAL, name, text);
  }

  /** A line for each submission and each file passed over, with names from the top on. */
  List<String> survey(String path) {
    try (Submissions found =
        Submissions.find(List.of(top.resolve(path)), List.of(top.resolve("tests")))) {
      return Stream.concat(
              mark(Rules.USUAL, found.all()).stream()
                  .map(result -> result.file() + " " + result.grade().word()),
              found.passedOver().stream().map(unused -> unused.file() + " passed over"))
          .map(line -> line.substring(top.toString().length() + 1))
          .toList();
    }
  }
}
