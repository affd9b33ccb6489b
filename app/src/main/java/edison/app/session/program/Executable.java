package edison.app.session.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import edison.app.session.report.ExitStatus;
import edison.app.session.report.Refusal;
import edison.compiler.Compilation;
import edison.compiler.Language;
import edison.disks.prefix.Binding;
import edison.disks.prefix.BindingException;
import edison.disks.prefix.Service;
import edison.vm.CodePosition;
import edison.vm.code.Architecture;
import edison.vm.code.Builtin;
import edison.vm.code.InvalidCodeException;
import edison.vm.code.ObjectCode;
import edison.vm.core.Launch;
import edison.vm.core.process.Capacity;
import edison.vm.symbols.SourceMap;
import edison.vm.symbols.Symbols;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A program whose parameters are bound.
 *
 * @param file what messages call it
 * @param text its source, or the bytes of an object file: what a saved schedule is tied to
 * @param symbols {@link Symbols#NONE} for an object file
 * @param warnings those of the compiler, as a terminal shows them; empty if there are none
 * @param capacity how far its processes and their stacks may grow
 */
public record Executable(
    String file,
    String text,
    Binding binding,
    Symbols symbols,
    String warnings,
    Capacity capacity) {
  /** The name under which it is loaded, which no program on a diskette can have. */
  public static final String LOADED_NAME = "(program)";

  /** Takes a compilation without errors. */
  public static Executable of(Compilation compilation) throws BindingException {
    Symbols symbols = compilation.program().orElseThrow().symbols();
    return new Executable(
        compilation.source().name(),
        compilation.source().text(),
        Binding.of(compilation),
        symbols,
        compilation.messages(),
        Capacity.STANDARD);
  }

  public static Executable of(String file, ObjectCode code) throws InvalidCodeException {
    return new Executable(
        file,
        new String(code.toBytes(), ISO_8859_1),
        Binding.of(code),
        Symbols.NONE,
        "",
        Capacity.STANDARD);
  }

  /** Reads an object file or compiles a text, and refuses one that cannot be run. */
  public static Executable read(Path file) {
    return read(file, Optional.empty());
  }

  /** Likewise; with a language, the file is a text in that, whatever its ending is. */
  public static Executable read(Path file, Optional<Language> language) {
    try {
      return language.isEmpty() && ProgramFiles.isObjectFile(file)
          ? of(file.toString(), ProgramFiles.readCode(file))
          : of(ProgramFiles.compileToStackCode(file, language));
    } catch (BindingException mistake) {
      throw new Refusal(ExitStatus.MISTAKES, mistake.getMessage());
    } catch (InvalidCodeException damage) {
      throw Refusal.unusable(file + ": " + damage.getMessage());
    }
  }

  /** The same program, reading and writing a terminal through the system. */
  public Executable onTerminal() {
    return new Executable(file, text, binding.onTerminal(), symbols, warnings, capacity);
  }

  /** The same program, on a smaller or a larger machine. */
  public Executable within(Capacity room) {
    return new Executable(file, text, binding, symbols, warnings, room);
  }

  /** The program on a bare machine, where it can only read, write and choose. */
  public Launch launch() {
    List<Integer> arguments = new ArrayList<>();
    for (Service service : binding.services()) {
      Builtin builtin =
          service.name().equals(Service.INPUT.name())
              ? Builtin.READ
              : service.name().equals(Service.CHOICE.name()) ? Builtin.CHOOSE : Builtin.DISPLAY;
      arguments.add(0);
      arguments.add(builtin.address());
    }
    return new Launch(
        LOADED_NAME, binding.code(), Architecture.of(binding.code()), arguments, capacity);
  }

  public SourceMap sourceMap() {
    return new SourceMap(symbols, text, LOADED_NAME, binding.needsSystem() ? binding.shift() : 0);
  }

  /** The offset in {@link #symbols} of a position; empty if that lies in another program. */
  public Optional<Integer> offsetOf(CodePosition position) {
    int offset = position.offset() - sourceMap().shift();
    boolean isOwn = position.program().equals(LOADED_NAME) && offset >= 0;
    return isOwn && offset < binding.code().length() ? Optional.of(offset) : Optional.empty();
  }

  /** The line of the statement at a position, or failing that the line which the code gives. */
  public int lineOf(CodePosition position) {
    return sourceMap().lineOf(position);
  }
}
