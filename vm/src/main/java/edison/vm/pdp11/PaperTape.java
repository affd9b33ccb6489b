package edison.vm.pdp11;

import edison.vm.device.IoPage;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program for a bare machine: a tape in the format of DEC's absolute loader, or an image of the
 * store from address 0.
 *
 * <p>A tape is a series of blocks with blank tape between them. A block has the words 1, its length
 * and an address; then the bytes for that address, and one that makes the block's sum zero. The
 * first block without bytes ends the tape, and its address is the start, unless it is odd.
 */
public final class PaperTape {
  /** Where DEC's diagnostics start, whose tapes leave that to the operator. */
  private static final int USUAL_START = 0200;

  private static final int HEADER_BYTES = 6;

  /** How far into a tape a label that is punched for the eye may reach. */
  private static final int LONGEST_LABEL = 4096;

  /** Where some bytes of the file belong in the store. */
  private record Block(int address, int from, int to) {
    int length() {
      return to - from;
    }
  }

  private final byte[] file;
  private final List<Block> blocks;
  private final int start;

  private PaperTape(byte[] file, List<Block> blocks, int start) {
    this.file = file.clone();
    this.blocks = blocks;
    this.start = start;
  }

  /**
   * Reads a tape, and takes any other bytes for an image.
   *
   * @throws ParseException with a message for the user, if the program cannot be loaded
   */
  public static PaperTape read(byte[] file) throws ParseException {
    int leader = 0;
    while (leader < file.length && file[leader] == 0) {
      leader++;
    }
    if (leader == file.length) {
      throw new ParseException("it is blank", 0);
    } else if (startsBlock(file, leader)) {
      return readBlocks(file, leader);
    }
    for (int at = leader; at < Math.min(file.length, LONGEST_LABEL); at++) {
      if (isSoundBlock(file, at) && word(file, at + 2) > HEADER_BYTES) {
        try {
          return readBlocks(file, at);
        } catch (ParseException byChance) {
          break;
        }
      }
    }
    if (file.length > IoPage.START) {
      throw new ParseException(
          "it is no absolute-loader tape, and an image has at most " + IoPage.START + " bytes", 0);
    }
    return new PaperTape(file, List.of(new Block(0, 0, file.length)), 0);
  }

  /** The address of the first instruction. */
  public int start() {
    return start;
  }

  public void loadInto(Pdp11 machine) {
    for (Block block : blocks) {
      boolean fits =
          machine.load(block.address(), Arrays.copyOfRange(file, block.from(), block.to()));
      assert fits : "a block lies beyond the store";
    }
  }

  private static PaperTape readBlocks(byte[] tape, int first) throws ParseException {
    List<Block> blocks = new ArrayList<>();
    int gap = first;
    for (int at = first; at < tape.length; at++) {
      if (startsBlock(tape, at)) {
        checkGap(tape, gap, at);
        Block block = readBlock(tape, at);
        if (block.length() == 0) {
          return new PaperTape(
              tape, blocks, block.address() % 2 == 0 ? block.address() : USUAL_START);
        }
        blocks.add(block);
        at = block.to();
        gap = at + 1;
      }
    }
    throw new ParseException("the tape ends before its last block", tape.length);
  }

  /** Stray holes between blocks do no harm, but a block that lacks its mark must not be missed. */
  private static void checkGap(byte[] tape, int from, int to) throws ParseException {
    for (int at = from; at + HEADER_BYTES < to; at++) {
      int end = at + word(tape, at + 2);
      if (end > at + HEADER_BYTES && end < to && (byte) (1 + sum(tape, at + 2, end)) == 0) {
        throw new ParseException("the tape is damaged at byte " + at, at);
      }
    }
  }

  private static Block readBlock(byte[] tape, int at) throws ParseException {
    if (at + HEADER_BYTES >= tape.length || at + word(tape, at + 2) >= tape.length) {
      throw new ParseException("the tape ends within the block at byte " + at, at);
    } else if (!isSoundBlock(tape, at)) {
      throw new ParseException("the tape's block at byte " + at + " has a wrong check sum", at);
    }
    int address = word(tape, at + 4);
    Block block = new Block(address, at + HEADER_BYTES, at + word(tape, at + 2));
    if (block.length() > 0 && address + block.length() > IoPage.START) {
      throw new ParseException(
          "the tape's block for address %06o reaches beyond the store".formatted(address), at);
    }
    return block;
  }

  private static boolean startsBlock(byte[] tape, int at) {
    return at + 1 < tape.length && word(tape, at) == 1;
  }

  private static boolean isSoundBlock(byte[] tape, int at) {
    if (!startsBlock(tape, at) || at + HEADER_BYTES >= tape.length) {
      return false;
    }
    int end = at + word(tape, at + 2);
    return end >= at + HEADER_BYTES && end < tape.length && (byte) sum(tape, at, end) == 0;
  }

  private static int sum(byte[] tape, int first, int last) {
    return IntStream.rangeClosed(first, last).map(at -> tape[at]).sum();
  }

  private static int word(byte[] tape, int at) {
    return (tape[at] & 0xFF) | (tape[at + 1] & 0xFF) << 8;
  }
}
