package edison.installer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Completion for zsh and fish, made of the commands' own descriptions. Picocli has that for bash.
 */
final class ShellCompletion {
  private ShellCompletion() {}

  static String zsh(CommandSpec top) {
    StringBuilder script = new StringBuilder("#compdef " + top.name() + "\n");
    everyCommand(top).forEach(command -> script.append(zshFunction(command)));
    return script.append("\n" + zshName(top) + " \"$@\"\n").toString();
  }

  private static String zshFunction(CommandSpec command) {
    List<String> words = new ArrayList<>(List.of("_arguments -s"));
    for (OptionSpec option : options(command)) {
      String value =
          option.arity().max() == 0
              ? ""
              : ":" + option.paramLabel().replace(":", "\\:") + ":" + zshValues(option);
      String summary =
          "[" + summary(option.description()).replaceAll("[\\[\\]\\\\]", "\\\\$0") + "]";
      for (String name : option.names()) {
        String joiner = value.isEmpty() ? "" : name.startsWith("--") ? "=" : "+";
        words.add(zshQuoted(name + joiner + summary + value));
      }
    }
    String head = "\n" + zshName(command) + "() {\n";
    if (command.subcommands().isEmpty()) {
      words.add("'*:file:_files'");
      return head + "  " + String.join(" \\\n    ", words) + "\n}\n";
    }
    words.add("'1: :->command' '*:: :->rest' && return");
    String commands =
        children(command)
            .map(
                child ->
                    zshQuoted(child.name() + ":" + summary(child.usageMessage().description())))
            .collect(Collectors.joining("\n    "));
    return head
        + """
          local context state state_descr line
          local -A opt_args
          local -a commands=(
            %s)
          %s
          case $state in
            command) _describe command commands || _files ;;
            rest) if (( $+functions[%3$s_$words[1]] )); then %3$s_$words[1]; else _files; fi ;;
          esac
        }
        """
            .formatted(commands, String.join(" \\\n    ", words), zshName(command));
  }

  private static String zshName(CommandSpec command) {
    return "_" + command.qualifiedName("_");
  }

  private static String zshValues(OptionSpec option) {
    List<String> choices = choices(option);
    return !choices.isEmpty()
        ? "(" + String.join(" ", choices) + ")"
        : takesFile(option) ? "_files" : " ";
  }

  private static String zshQuoted(String text) {
    return "'" + text.replace("'", "'\\''") + "'";
  }

  static String fish(CommandSpec top) {
    StringBuilder script =
        new StringBuilder(
            """
            # Whether the words before the cursor, the options apart, match a pattern.
            function __edison_after
                set -l words (string match -rv -- '^-' (commandline -opc)[2..])
                string match -qr -- "^$argv[1]\\$" "$words"
            end
            """);
    everyCommand(top).forEach(command -> addFish(command, top.name(), script));
    return script.toString();
  }

  private static void addFish(CommandSpec command, String program, StringBuilder script) {
    String path = command.qualifiedName().substring(program.length()).strip();
    String pattern = command.subcommands().isEmpty() ? path + "( .*)?" : path;
    String start = "complete -c %s -n \"__edison_after '%s'\"".formatted(program, pattern);
    children(command)
        .forEach(
            child ->
                script.append(
                    start
                        + " -a "
                        + child.name()
                        + fishSummary(child.usageMessage().description())));
    for (OptionSpec option : options(command)) {
      script.append(start);
      for (String name : option.names()) {
        script.append(
            name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
      }
      if (option.arity().max() > 0) {
        script.append(
            takesFile(option) ? " -r" : " -x -a '" + String.join(" ", choices(option)) + "'");
      }
      script.append(fishSummary(option.description()));
    }
  }

  private static String fishSummary(String[] description) {
    return " -d '" + summary(description).replaceAll("['\\\\]", "\\\\$0") + "'\n";
  }

  private static Stream<CommandSpec> everyCommand(CommandSpec top) {
    return Stream.concat(Stream.of(top), children(top).flatMap(ShellCompletion::everyCommand));
  }

  private static Stream<CommandSpec> children(CommandSpec command) {
    return command.subcommands().values().stream().map(child -> child.getCommandSpec()).distinct();
  }

  private static List<OptionSpec> options(CommandSpec command) {
    return command.options().stream().filter(option -> !option.hidden()).toList();
  }

  private static List<String> choices(OptionSpec option) {
    List<String> choices = new ArrayList<>();
    if (option.completionCandidates() != null) {
      option.completionCandidates().forEach(name -> choices.add(name.toLowerCase(Locale.ROOT)));
    }
    return choices;
  }

  private static boolean takesFile(OptionSpec option) {
    return List.of(option.auxiliaryTypes()).contains(Path.class);
  }

  /** The first sentence, without its period. */
  private static String summary(String[] description) {
    return String.join(" ", description).replaceFirst("\\.( .*)?$", "");
  }
}
