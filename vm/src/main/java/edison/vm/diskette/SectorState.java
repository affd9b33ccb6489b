package edison.vm.diskette;

/** What an image knows of a sector, beside its bytes. */
enum SectorState {
  SOUND,

  /** Read without error, from behind a deleted-data mark. */
  DELETED,

  /** Read with a wrong checksum, so that any of its bytes may be wrong. */
  MISREAD,

  MISREAD_DELETED,

  /** Not found when the image was made. Zeros stand in for it. */
  UNAVAILABLE,

  /** Not wholly within a raw image. Zeros stand in for what is missing. */
  CUT_OFF;

  boolean isSound() {
    return this == SOUND || this == DELETED;
  }

  /** Whether a drive would report an error. */
  boolean isUnreadable() {
    return !isSound() && this != CUT_OFF;
  }
}
