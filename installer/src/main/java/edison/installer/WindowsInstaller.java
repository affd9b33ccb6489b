package edison.installer;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;

/** The {@code .msi} for Windows. jpackage needs the WiX Toolset 3 for it. */
final class WindowsInstaller {
  /** Windows knows a newer version as an upgrade by this number, so it must never change. */
  private static final String UPGRADE_CODE = "6f0c7a52-93d1-4b7e-8c45-1e2d82a7b9f3";

  private static final URI TEMPLATE =
      URI.create("jrt:/jdk.jpackage/jdk/jpackage/internal/resources/main.wxs");

  private static final String FEATURE_END = "</Feature>";

  private static final String PATH_COMPONENT =
      """
      <Component Id="CommandOnPath" Directory="INSTALLDIR" KeyPath="yes"
          Guid="{B3A41D6E-27C8-4F59-9A10-5C7E64D0F821}">
        <CreateFolder/>
        <Environment Id="CommandFolder" Name="PATH" Value="[INSTALLDIR]"
            Action="set" Part="last" System="yes" Permanent="no"/>
      </Component>
      """;

  private WindowsInstaller() {}

  static void write(Build build) throws IOException {
    Path resources = Folders.renew(build.work().resolve("wix"));
    Files.writeString(
        resources.resolve("main.wxs"), withCommandOnPath(Files.readString(Path.of(TEMPLATE))));
    Path icon = Files.write(build.work().resolve("edison.ico"), IconFiles.ico());
    Jpackage.named(Build.TITLE, "msi", build)
        .with("--app-image", applicationTree(icon, build))
        .with(Jpackage.associations(build))
        .with("--dest", build.dist())
        .with("--resource-dir", resources)
        .with("--win-menu", "--win-menu-group", Build.TITLE, "--win-dir-chooser")
        .with("--win-upgrade-uuid", UPGRADE_CODE)
        .run();
  }

  private static Path applicationTree(Path icon, Build build) throws IOException {
    Path folder = Folders.renew(build.work().resolve("windows"));
    Jpackage.ofDesktopApplication("app-image", icon, build).with("--dest", folder).run();
    Path tree = folder.resolve(Build.TITLE);
    Path state = tree.resolve("app/.jpackage.xml");
    Files.writeString(state, withMainLauncherOnly(Files.readString(state)));
    return tree;
  }

  /**
   * JDK 17 puts every launcher that jpackage's record of the tree lists into the Start menu,
   * whatever its {@code win-menu} says. One that is struck off the list is installed all the same.
   */
  static String withMainLauncherOnly(String state) throws IOException {
    String shorter = state.replaceAll("<add-launcher[^>]*(/>|>[^<]*</add-launcher>)", "");
    if (shorter.equals(state)) {
      throw new IOException("this JDK's .jpackage.xml does not list the console launcher");
    }
    return shorter;
  }

  /** jpackage has no option for the path, so its own template gets one more component. */
  static String withCommandOnPath(String template) throws IOException {
    int end = template.indexOf(FEATURE_END);
    if (end < 0) {
      throw new IOException("this JDK's main.wxs has no feature to add the path to");
    }
    return template.substring(0, end) + PATH_COMPONENT + template.substring(end);
  }
}
