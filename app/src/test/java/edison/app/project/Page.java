package edison.app.project;

import edison.app.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A Markdown page of the project. */
record Page(Path file, Node document) {
  static Page read(Path file) {
    try {
      return new Page(file, Parser.builder().build().parse(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Page readme() {
    return read(Cli.ROOT.resolve("README.md"));
  }

  static List<Page> manual() throws IOException {
    try (Stream<Path> files = Files.walk(Cli.ROOT.resolve("docs"))) {
      return files
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  List<FencedCodeBlock> blocks(String language) {
    return all(FencedCodeBlock.class).filter(block -> block.getInfo().equals(language)).toList();
  }

  /** Where its links and pictures point, apart from those that leave the project. */
  List<String> links() {
    return Stream.concat(
            all(Link.class).map(Link::getDestination), all(Image.class).map(Image::getDestination))
        .filter(destination -> !destination.contains("://"))
        .toList();
  }

  /** The names by which a link can point to its headings. */
  List<String> anchors() {
    return all(Heading.class)
        .map(TextContentRenderer.builder().build()::render)
        .map(title -> title.strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  private <T extends Node> Stream<T> all(Class<T> kind) {
    return within(document).filter(kind::isInstance).map(kind::cast);
  }

  private static Stream<Node> within(Node node) {
    Stream<Node> children = Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
    return Stream.concat(Stream.of(node), children.flatMap(Page::within));
  }

  @Override
  public String toString() {
    return Cli.ROOT.relativize(file).toString().replace('\\', '/');
  }
}
