/**
 * The machine. A program that embeds the panel and the terminal may use the PDP-11, its devices and
 * the screen; the other packages serve this project alone, and may change.
 */
@SuppressWarnings("module") // The modules that are named here are compiled after this one.
module edison.vm {
  exports edison.vm;
  exports edison.vm.device;
  exports edison.vm.pdp11;
  exports edison.vm.vt52;
  exports edison.vm.code to
      edison.app,
      edison.compiler,
      edison.disks;
  exports edison.vm.core to
      edison.app;
  exports edison.vm.core.loader to
      edison.app;
  exports edison.vm.core.memory to
      edison.app;
  exports edison.vm.core.process to
      edison.app;
  exports edison.vm.core.process.cobegin to
      edison.app;
  exports edison.vm.core.register to
      edison.app;
  exports edison.vm.debug to
      edison.app;
  exports edison.vm.diskette to
      edison.app,
      edison.disks,
      edison.installer;
  exports edison.vm.search to
      edison.app;
  exports edison.vm.solo to
      edison.app;
  exports edison.vm.host to
      edison.app;
  exports edison.vm.inspect to
      edison.app;
  exports edison.vm.supervisor to
      edison.app;
  exports edison.vm.stepping to
      edison.app;
  exports edison.vm.symbols to
      edison.app,
      edison.compiler,
      edison.disks;
}
