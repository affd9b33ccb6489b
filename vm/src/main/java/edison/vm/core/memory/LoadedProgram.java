package edison.vm.core.memory;

import edison.vm.CodePosition;
import edison.vm.code.VerifiedCode;
import edison.vm.core.loader.Placement;
import edison.vm.core.loader.Translator;
import edison.vm.core.register.Instruction;
import edison.vm.core.register.RegisterCode;
import edison.vm.core.register.RegisterListing;
import edison.vm.core.register.Style;
import java.util.BitSet;

/** A program at its place in the store, with its translations. */
public final class LoadedProgram {
  public final String name;
  public final VerifiedCode verified;
  final Placement placement;
  public final RegisterCode code;

  private RegisterCode watchedCode;
  private RegisterListing listing;
  private RegisterListing watchedListing;

  LoadedProgram(
      String name, VerifiedCode verified, Placement placement, Style style, BitSet advances) {
    this.name = name;
    this.verified = verified;
    this.placement = placement;
    this.code = Translator.translate(verified, placement, style, advances);
  }

  /** The translation that guards call. Most programs never need it. */
  public RegisterCode watchedCode() {
    if (watchedCode == null) {
      watchedCode = Translator.translate(verified, placement, Style.WATCHED);
    }
    return watchedCode;
  }

  /** The listing of the translation that an instruction belongs to. */
  public RegisterListing listingWith(Instruction instruction) {
    if (listing == null) {
      listing = new RegisterListing(code);
    }
    if (listing.holds(instruction) || watchedCode == null) {
      return listing;
    }
    if (watchedListing == null) {
      watchedListing = new RegisterListing(watchedCode);
    }
    return watchedListing;
  }

  public String shortName() {
    return name.replace(" ", "");
  }

  public int address() {
    return placement.codeAddress();
  }

  public boolean holds(int address) {
    return address >= address() && address < address() + verified.code().length();
  }

  public CodePosition positionOf(Instruction instruction) {
    int offset = instruction.origin - address();
    return new CodePosition(shortName(), offset, verified.lineAt(offset));
  }

  public boolean isInProcessStatement(Instruction instruction) {
    return verified.stepAt(instruction.origin - address()).body().isProcess();
  }

  /** The last word below the program and its name. */
  public int limitBelow() {
    return address() / 2 - Programs.NAME_WORDS - 1;
  }
}
