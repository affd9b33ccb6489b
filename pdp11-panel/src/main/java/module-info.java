/**
 * The front panel, the terminal and the printer, as Swing components that any program can embed.
 */
@SuppressWarnings("module") // The modules that are named here are compiled after this one.
module edison.panel {
  requires transitive edison.vm;
  requires transitive java.desktop;

  exports edison.panel;
  exports edison.panel.machine;
  exports edison.panel.terminal;
  exports edison.panel.swing to
      edison.app;
}
