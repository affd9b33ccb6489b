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
import java.util.EnumMap;
import java.util.Map;

/** A program at its place in the store, with its translations. */
public final class LoadedProgram {
  public final String name;
  public final VerifiedCode verified;
  final Placement placement;
  public final RegisterCode code;

  private final Map<Style, RegisterCode> translations = new EnumMap<>(Style.class);
  private final Map<Style, RegisterListing> listings = new EnumMap<>(Style.class);

  LoadedProgram(
      String name, VerifiedCode verified, Placement placement, Style style, BitSet advances) {
    this.name = name;
    this.verified = verified;
    this.placement = placement;
    this.code = Translator.translate(verified, placement, style, advances);
    translations.put(style, code);
  }

  /** Another translation, such as the one that guards call. Most programs never need any. */
  public RegisterCode translation(Style style) {
    if (!translations.containsKey(style)) {
      translations.put(style, Translator.translate(verified, placement, style));
    }
    return translations.get(style);
  }

  /** The listing of the translation that an instruction belongs to, or else of any. */
  public RegisterListing listingWith(Instruction instruction) {
    RegisterListing listing = null;
    for (Style style : translations.keySet()) {
      listing = listings.computeIfAbsent(style, of -> new RegisterListing(translations.get(of)));
      if (listing.holds(instruction)) {
        break;
      }
    }
    return listing;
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
