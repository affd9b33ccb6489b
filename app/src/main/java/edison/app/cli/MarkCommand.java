package edison.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.io.Action;
import edison.app.io.OutputFile;
import edison.app.io.Streams;
import edison.app.session.mark.Assignment;
import edison.app.session.mark.Format;
import edison.app.session.mark.Grade;
import edison.app.session.mark.Marker;
import edison.app.session.mark.PassedOver;
import edison.app.session.mark.Result;
import edison.app.session.mark.Rules;
import edison.app.session.mark.SavedSchedules;
import edison.app.session.mark.Submission;
import edison.app.session.mark.Submissions;
import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code edison mark}. */
@Command(
    name = "mark",
    description = {
      "Judges programs against a folder of tests, under every schedule.",
      "The status is 0 if all are ok, 1 if any is not, and 2 if they could not be marked."
    })
final class MarkCommand implements Action {
  @Option(
      names = "--allow-races",
      description = "Goes on past races, and tries every order of the reads and writes.")
  private boolean allowsRaces;

  @Option(
      names = "--processes",
      paramLabel = "N",
      description = "Asks for N processes that are alive at once.")
  private int processes = Rules.USUAL.processes();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Allows each test N times the usual steps, states and memory.")
  private int effort = Rules.USUAL.effort();

  @Option(
      names = "--save",
      paramLabel = "FOLDER",
      description = "Keeps each counter-example there, with the program that it replays.")
  private Optional<Path> save = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, csv, junit or gradescope.")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The report's file. Default: standard output.")
  private Path output = Path.of("-");

  @Parameters(
      index = "0",
      paramLabel = "TESTS",
      description = "A folder with NAME.out for each test, and perhaps NAME.in and a harness.")
  private Path tests;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATH",
      description = "Programs, and folders and zips that hold them.")
  private List<Path> paths = List.of();

  @Override
  public ExitStatus perform(Streams streams) {
    Rules rules = rules();
    Assignment assignment = Assignment.read(tests);
    List<Path> ownFolders = Stream.concat(Stream.of(tests), save.stream()).toList();
    try (Submissions found = Submissions.find(paths, ownFolders)) {
      List<PassedOver> passedOver = new ArrayList<>(assignment.passedOver());
      passedOver.addAll(found.passedOver());
      refuseUnlessMarkable(found, passedOver);
      OutputFile.check(
          output, Stream.concat(found.files().stream(), assignment.files().stream()).toList());
      passedOver.forEach(unused -> streams.err().println("edison: " + unused.sentence()));
      List<Result> results = mark(assignment, rules, found.all(), streams);
      String report = format.render(results, passedOver);
      if (format == Format.TEXT && OutputFile.isStandardOutput(output)) {
        streams.print(report);
      } else {
        OutputFile.write(output, report.getBytes(UTF_8), List.of(), streams);
      }
      boolean areAllOk = results.stream().allMatch(result -> result.grade() == Grade.OK);
      return areAllOk ? ExitStatus.SUCCESS : ExitStatus.MISTAKES;
    }
  }

  private Rules rules() {
    if (processes < 1) {
      throw Refusal.unusable("--processes needs a number from 1 up");
    } else if (effort < 1 || effort > Rules.MOST_EFFORT) {
      throw Refusal.unusable("--effort needs a number from 1 to " + Rules.MOST_EFFORT);
    }
    return new Rules(allowsRaces, processes, effort);
  }

  private void refuseUnlessMarkable(Submissions found, List<PassedOver> passedOver) {
    StringBuilder unused = new StringBuilder();
    passedOver.forEach(file -> unused.append("\n  ").append(file.sentence()));
    int count = found.all().size();
    if (count == 0) {
      throw Refusal.unusable("there is no program to mark" + unused);
    } else if (format == Format.GRADESCOPE && count > 1) {
      throw Refusal.unusable("a report for Gradescope is on one program, and there are " + count);
    }
  }

  private List<Result> mark(
      Assignment assignment, Rules rules, List<Submission> submissions, Streams streams) {
    Optional<SavedSchedules> saved =
        save.map(folder -> new SavedSchedules(folder, assignment, submissions));
    AtomicInteger done = new AtomicInteger();
    try (StatusLine line = new StatusLine(streams)) {
      line.show("0 of " + submissions.size() + " marked");
      return new Marker(assignment, rules, () -> true)
          .mark(
              submissions,
              judgement -> {
                saved.ifPresent(schedules -> schedules.save(judgement));
                line.show(done.incrementAndGet() + " of " + submissions.size() + " marked");
              });
    }
  }
}
