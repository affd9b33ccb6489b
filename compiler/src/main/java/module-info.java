/** The front ends and the assembler. A language's trees and checker stay inside. */
@SuppressWarnings("module") // The modules that are named here are compiled after this one.
module edison.compiler {
  requires transitive edison.vm;

  exports edison.compiler to
      edison.app,
      edison.disks,
      edison.installer;
  exports edison.compiler.alva to
      edison.app,
      edison.disks;
  exports edison.compiler.diagnostic to
      edison.app,
      edison.disks;
  exports edison.compiler.editing to
      edison.app,
      edison.disks;
  exports edison.compiler.registry to
      edison.app,
      edison.disks,
      edison.installer;
  exports edison.compiler.scope to
      edison.app,
      edison.disks;
  exports edison.compiler.source to
      edison.app,
      edison.disks;
}
