/** The sample diskettes, the examples and the standard prefix. */
@SuppressWarnings("module") // The modules that are named here are compiled after this one.
module edison.disks {
  requires transitive edison.compiler;

  exports edison.disks to
      edison.app,
      edison.installer;
  exports edison.disks.prefix to
      edison.app;
}
