package edison.disks.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import edison.vm.code.ObjectCode;
import edison.vm.diskette.Diskette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The resources that {@code SampleDisks} reads. None is written until all have been made. */
final class Products {
  private final Map<String, byte[]> files = new TreeMap<>();
  private final StringBuilder disketteNames = new StringBuilder();

  void addDiskette(String name, Diskette diskette) {
    files.put(name + ".dsk", diskette.toRawImage());
    add("diskettes.txt", disketteNames.append(name).append('\n').toString());
  }

  void addWholeText(String name, String text) {
    add("texts/" + name, text);
  }

  void addCode(String name, ObjectCode code) {
    files.put("code/" + name + ".code", code.toBytes());
  }

  void addKernel(byte[] image) {
    files.put("kernel.bin", image);
  }

  void add(String resource, String text) {
    files.put(resource, text.getBytes(UTF_8));
  }

  void writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.write(path, file.getValue());
    }
  }
}
