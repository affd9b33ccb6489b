package edison.disks.build;

import edison.vm.code.ObjectCode;
import edison.vm.diskette.Diskette;
import edison.vm.diskette.DisketteException;
import edison.vm.diskette.FileContent;
import edison.vm.diskette.FileName;

/** A file that goes onto a sample diskette. */
record DiskFile(FileName name, FileContent content) {
  private static final String TEXT_ENDING = "text";

  /**
   * The text of a program, named in the manner of 1982: that of {@code edit} is {@code edittext}.
   */
  static DiskFile textOf(String program, String text) throws DisketteException {
    int kept = Math.min(program.length(), FileName.LENGTH - TEXT_ENDING.length());
    return named(program.substring(0, kept) + TEXT_ENDING, text);
  }

  static DiskFile named(String name, String text) throws DisketteException {
    try {
      return new DiskFile(FileName.of(name), FileContent.ofText(text));
    } catch (DisketteException problem) {
      throw problem.about(name);
    }
  }

  static DiskFile ofCode(String name, ObjectCode code) throws DisketteException {
    return new DiskFile(FileName.of(name), FileContent.ofBytes(code.toBytes()));
  }

  void addTo(Diskette diskette) throws DisketteException {
    diskette.add(name, content);
  }
}
