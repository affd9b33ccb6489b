package edison.installer;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.app.cli.EdisonCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;

/** The {@code .deb} and the portable archive, which hold the same tree. */
final class LinuxPackages {
  private static final List<Integer> ICON_SIZES = List.of(16, 32, 48, 64, 128, 256);

  /** Java opens fontconfig only when it draws, so jpackage cannot see that it is needed. */
  private static final String HIDDEN_DEPENDENCIES = "libfontconfig1, fonts-dejavu-core";

  private LinuxPackages() {}

  static void write(Build build) throws IOException {
    writeDesktopFiles(build, build.payload().resolve("share"));
    Path tree = applicationTree(build);
    writeDeb(build, tree);
    writeArchive(build, tree);
  }

  /** The package's scripts link each of these files into the same place under /usr/share. */
  private static void writeDesktopFiles(Build build, Path share) throws IOException {
    Folders.copy(build.source("linux/share"), share);
    for (int size : ICON_SIZES) {
      Path icons = share.resolve("icons/hicolor/" + size + "x" + size);
      Folders.write(icons.resolve("apps/edison.png"), IconFiles.png(size));
    }
    CommandLine commands = EdisonCommand.commandLine();
    Folders.write(
        share.resolve("man/man1/edison.1"),
        ManualPage.of(commands, build.version()).getBytes(UTF_8));
    Folders.write(
        share.resolve("bash-completion/completions/edison"),
        AutoComplete.bash(Build.COMMAND, commands).getBytes(UTF_8));
    Folders.write(
        share.resolve("zsh/vendor-completions/_edison"),
        ShellCompletion.zsh(commands.getCommandSpec()).getBytes(UTF_8));
    Folders.write(
        share.resolve("fish/vendor_completions.d/edison.fish"),
        ShellCompletion.fish(commands.getCommandSpec()).getBytes(UTF_8));
  }

  private static Path applicationTree(Build build) throws IOException {
    Path icon = Files.write(build.work().resolve("edison.png"), IconFiles.png(256));
    Jpackage.ofApplication(Build.COMMAND, "app-image", build)
        .with("--icon", icon)
        .with("--dest", build.work())
        .run();
    Path tree = build.work().resolve(Build.COMMAND);
    // jpackage's own launcher searches the package database at every start, which takes longer
    // than running a small program.
    Path launcher = tree.resolve("bin/edison");
    Files.copy(build.source("linux/edison"), launcher, StandardCopyOption.REPLACE_EXISTING);
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwxr-xr-x"));
    Files.deleteIfExists(tree.resolve("lib/libapplauncher.so"));
    return tree;
  }

  private static void writeDeb(Build build, Path tree) throws IOException {
    Jpackage.named(Build.COMMAND, "deb", build)
        .with("--app-image", tree)
        .with("--resource-dir", build.source("linux/deb"))
        .with("--license-file", copyrightFile(build))
        .with("--linux-package-deps", HIDDEN_DEPENDENCIES)
        .with("--linux-app-category", "education")
        .with("--dest", build.dist())
        .run();
  }

  /** Debian keeps the terms of everything in a package in one file. */
  private static Path copyrightFile(Build build) throws IOException {
    String licence = Files.readString(build.payload().resolve(Payload.LICENCE));
    String notices = Files.readString(build.payload().resolve(Payload.NOTICES));
    return Files.writeString(build.work().resolve("copyright"), licence + "\n\n" + notices);
  }

  private static void writeArchive(Build build, Path tree) throws IOException {
    Path top = Files.move(tree, tree.resolveSibling(build.fileStem()));
    Files.createSymbolicLink(top.resolve(Payload.EXAMPLES), Path.of("lib/app", Payload.EXAMPLES));
    String name = build.fileStem() + "-linux-" + System.getProperty("os.arch") + ".tar.gz";
    new Tool("tar")
        .with("--create", "--gzip", "--owner=0", "--group=0", "--sort=name")
        .with("--file", build.dist().resolve(name))
        .with("--directory", build.work())
        .with(build.fileStem())
        .run();
  }
}
