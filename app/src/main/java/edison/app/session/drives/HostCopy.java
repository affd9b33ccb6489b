package edison.app.session.drives;

/** A file of a disk as the host is to have it. */
public interface HostCopy {
  /** A name that stays inside any folder. */
  String hostName();

  byte[] bytes();
}
