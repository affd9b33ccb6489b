/** The command line and the workbench. */
// The installer is compiled after this module, and the editor's and the server's libraries declare
// no modules.
@SuppressWarnings({"module", "requires-automatic"})
module edison.app {
  requires autocomplete;
  requires com.formdev.flatlaf;
  requires com.formdev.flatlaf.fonts.inter;
  requires com.formdev.flatlaf.fonts.jetbrains_mono;
  requires com.google.gson;
  requires com.miglayout.swing;
  requires edison.disks;
  requires edison.panel;
  requires info.picocli;
  requires java.logging;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
  requires org.fife.RSyntaxTextArea;
  requires org.jline.terminal;

  exports edison.app.cli to
      edison.installer;
  exports edison.app.session.report to
      edison.installer;
  exports edison.app.workbench.look to
      edison.installer;

  opens edison.app.cli to
      info.picocli;
  opens edison.app.cli.disk to
      info.picocli;
  opens edison.app.io to
      info.picocli;
  opens edison.app.lsp to
      org.eclipse.lsp4j.jsonrpc;
}
