package edison.installer;

import edison.app.session.report.ExitStatus;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes edison(1) from the commands' own descriptions, so that it cannot fall behind them. */
final class ManualPage {
  private final StringBuilder roff = new StringBuilder();

  private ManualPage() {}

  static String of(CommandLine top, String version) {
    ManualPage page = new ManualPage();
    page.request("TH EDISON 1 \"\" \"" + Build.TITLE + " " + version + "\"");
    page.request("SH NAME");
    page.text(
        Build.COMMAND
            + " - "
            + Build.SUMMARY.substring(0, 1).toLowerCase(Locale.ROOT)
            + Build.SUMMARY.substring(1));
    page.request("SH COMMANDS");
    page.text("Every command also takes --help.");
    page.describe(top);
    page.request("SH EXIT STATUS");
    for (ExitStatus status : ExitStatus.values()) {
      page.item(String.valueOf(status.code()), status.meaning());
    }
    page.request("SH FILES");
    page.item("~/.local/share/edison", "Your diskettes. XDG_DATA_HOME moves them.");
    page.item("~/.config/edison", "Your settings. XDG_CONFIG_HOME moves them.");
    page.item("/usr/share/edison", "The manual, the examples and the sample diskettes.");
    page.request("SH ENVIRONMENT");
    page.item("EDISON_HOME", "One folder for both your diskettes and your settings.");
    return page.roff.toString();
  }

  private void describe(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (spec.usageMessage().hidden()) {
      return;
    }
    request("SS " + spec.qualifiedName());
    text(command.getHelp().synopsis(0).replace(" [-hV]", "").replaceAll("\\s+", " "));
    request("PP");
    text(String.join(" ", spec.usageMessage().description()));
    for (ArgSpec parameter : spec.positionalParameters()) {
      item(parameter.paramLabel(), String.join(" ", parameter.description()));
    }
    for (OptionSpec option : spec.options()) {
      if (!option.hidden() && !option.usageHelp() && !option.versionHelp()) {
        String value = option.arity().max() > 0 ? " " + option.paramLabel() : "";
        item(String.join(", ", option.names()) + value, String.join(" ", option.description()));
      }
    }
    command.getSubcommands().values().forEach(this::describe);
  }

  private void item(String tag, String meaning) {
    request("TP");
    request("B \"" + escape(tag) + "\"");
    text(meaning);
  }

  private void request(String line) {
    roff.append('.').append(line).append('\n');
  }

  /** The empty character in front keeps a leading full stop from making a request. */
  private void text(String line) {
    roff.append("\\&").append(escape(line.strip())).append('\n');
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-").replace("'", "\\(aq");
  }
}
