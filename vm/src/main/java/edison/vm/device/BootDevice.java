package edison.vm.device;

/** What a PDP-11 can be booted from. */
public enum BootDevice {
  /** A single-density diskette whose driver moves a sector byte by byte. */
  RX01,

  /** A diskette of either density, whose controller reaches the store by itself. */
  RX02,

  RK05
}
