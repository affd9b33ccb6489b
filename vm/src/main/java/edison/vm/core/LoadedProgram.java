package edison.vm.core;

import edison.vm.CodePosition;
import edison.vm.code.VerifiedCode;
import edison.vm.loader.Placement;
import edison.vm.loader.Translator;
import edison.vm.register.Instruction;
import edison.vm.register.RegisterCode;
import edison.vm.register.RegisterListing;
import edison.vm.register.Style;

/** A program at its place in the store, with its translations. */
final class LoadedProgram {
  final String name;
  final VerifiedCode verified;
  final Placement placement;
  final RegisterCode code;

  private RegisterCode watchedCode;
  private RegisterListing listing;
  private RegisterListing watchedListing;

  LoadedProgram(String name, VerifiedCode verified, Placement placement, Style style) {
    this.name = name;
    this.verified = verified;
    this.placement = placement;
    this.code = Translator.translate(verified, placement, style);
  }

  /** The translation that guards call. Most programs never need it. */
  RegisterCode watchedCode() {
    if (watchedCode == null) {
      watchedCode = Translator.translate(verified, placement, Style.WATCHED);
    }
    return watchedCode;
  }

  RegisterListing listing(boolean watched) {
    if (watched && watchedListing == null) {
      watchedListing = new RegisterListing(watchedCode());
    } else if (listing == null) {
      listing = new RegisterListing(code);
    }
    return watched ? watchedListing : listing;
  }

  String shortName() {
    return name.replace(" ", "");
  }

  int address() {
    return placement.codeAddress();
  }

  boolean holds(int address) {
    return address >= address() && address < address() + verified.code().length();
  }

  CodePosition positionOf(Instruction instruction) {
    int offset = instruction.origin - address();
    return new CodePosition(shortName(), offset, verified.lineAt(offset));
  }

  boolean isInProcessStatement(Instruction instruction) {
    return verified.stepAt(instruction.origin - address()).body().isProcess();
  }
}
