/** The build step that makes the installers. */
module edison.installer {
  requires edison.app;
  requires edison.compiler;
  requires edison.disks;
  requires info.picocli;
  requires java.desktop;
}
