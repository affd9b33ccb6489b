package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.name;
import static edison.vm.diskette.Fixtures.refusal;
import static edison.vm.diskette.Fixtures.setWord;
import static edison.vm.diskette.Fixtures.threeFiles;
import static edison.vm.diskette.Fixtures.used;
import static edison.vm.diskette.Fixtures.words;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Raw images in both orders, which end early or late. Offsets are worked out here afresh. */
class RawImageTest {
  private static final int FULL = 256_256;
  private static final int TRACK = 26 * 128;

  @Property(tries = 60, seed = "1982")
  void orderAndFooterSurviveAChange(@ForAll long seed, @ForAll boolean logical) throws IOException {
    Random random = new Random(seed);
    Diskette diskette = used(random);
    byte[] footer = new byte[List.of(0, 1, 512, 5888, FULL).get(random.nextInt(5))];
    random.nextBytes(footer);

    Diskette read = Diskette.fromImage(image(diskette, logical, footer));
    assertThat(read.format()).isEqualTo(logical ? ImageFormat.LOGICAL : ImageFormat.RAW);
    assertThat(read.check()).isEmpty();

    read.add(name("extra"), words(700, 9));
    diskette.add(name("extra"), words(700, 9));
    assertThat(Arrays.mismatch(read.toImage(), image(diskette, logical, footer))).isEqualTo(-1);
  }

  @Property(tries = 100, seed = "1982")
  void damageDoesNotHideTheOrder(@ForAll long seed, @ForAll boolean logical) throws IOException {
    Random random = new Random(seed);
    Diskette diskette = used(random);
    for (int blows = 1 + random.nextInt(6); blows > 0; blows--) {
      Area area = random.nextBoolean() ? Area.MAP : Area.CATALOG;
      setWord(diskette, area, random.nextInt(40), random.nextInt(300));
    }

    assertThat(Diskette.fromImage(image(diskette, logical, new byte[0])).format())
        .isEqualTo(logical ? ImageFormat.LOGICAL : ImageFormat.RAW);
  }

  @Property(tries = 60, seed = "1982")
  void exactlyTheFilesPastTheEndAreNamed(@ForAll long seed, @ForAll boolean logical)
      throws IOException {
    Random random = new Random(seed);
    Diskette whole = used(random);
    int length = TRACK + random.nextInt(FULL / 2);
    Diskette cut = Diskette.fromImage(Arrays.copyOf(image(whole, logical, new byte[0]), length));

    List<FileName> expected =
        whole.entries().stream()
            .filter(entry -> endOf(whole, entry, logical) > length)
            .map(CatalogEntry::name)
            .toList();
    assertThat(cut.check()).flatMap(Finding::files).isEqualTo(expected);
    assertThat(cut.toImage().length).isEqualTo(expected.isEmpty() ? FULL : length);

    Diskette mended = cut.repair().diskette();
    assertThat(mended.check()).isEmpty();
    for (CatalogEntry entry : whole.entries()) {
      short[] left = mended.read(entry.name()).words();
      assertThat(left).isEqualTo(Arrays.copyOf(whole.read(entry.name()).words(), left.length));
      assertThat(left.length < entry.length()).isEqualTo(expected.contains(entry.name()));
    }
  }

  @Test
  void anImageMayEndWithItsLastSectorInUseButNoEarlier() throws IOException {
    Diskette whole = threeFiles();
    int end = whole.entries().stream().mapToInt(it -> endOf(whole, it, false)).max().orElseThrow();

    assertThat(cutAt(whole, end).check()).isEmpty();
    assertThat(cutAt(whole, end - 1).check()).map(Finding::kind).contains(Finding.Kind.CUT_OFF);
  }

  @Test
  void aCutInTheCatalogOrTheSystemIsFound() throws IOException {
    assertThat(cutAt(threeFiles(), 2000).check())
        .map(Finding::description)
        .contains("the map or catalog runs past the end of the image");
    assertThat(cutAt(withSystem(), 5 * TRACK).check())
        .map(Finding::description)
        .containsExactly("the system runs past the end of the image");
  }

  @Test
  void aMissingTrack0IsNamed() throws IOException {
    byte[] system = withSystem().toRawImage();
    for (byte[] image :
        List.of(
            Arrays.copyOfRange(threeFiles().toRawImage(), TRACK, FULL),
            Arrays.copyOfRange(system, TRACK, FULL / 2),
            Arrays.copyOfRange(image(withSystem(), true, new byte[TRACK]), TRACK, FULL + TRACK))) {
      assertThat(refusal(() -> Diskette.fromImage(image))).hasMessageStartingWith("track 0");
    }
    Arrays.fill(system, 0, TRACK, (byte) 0);
    assertThat(Diskette.fromImage(system).check().get(0).description()).contains("track 0");
  }

  private static Diskette withSystem() throws IOException {
    short[] code = new short[8000];
    code[0] = 16_000;
    Diskette diskette = Diskette.empty();
    diskette.writeSystem(name("system"), FileContent.ofWords(code));
    return diskette;
  }

  private static Diskette cutAt(Diskette diskette, int length) throws IOException {
    return Diskette.fromImage(Arrays.copyOf(diskette.toRawImage(), length));
  }

  /** The length of the shortest image that holds every sector with a word of the file. */
  private static int endOf(Diskette diskette, CatalogEntry entry, boolean logical) {
    List<Integer> pages = diskette.pagesOf(entry);
    int end = 0;
    for (int word = 0; word < entry.length(); word += 64) {
      int sector = 8 * pages.get(word / 512) + 2 + word % 512 / 64;
      end = Math.max(end, offset(sector, logical) + 128);
    }
    return end;
  }

  private static byte[] image(Diskette diskette, boolean logical, byte[] footer) {
    byte[] physical = diskette.toRawImage();
    byte[] image = new byte[FULL + footer.length];
    for (int sector = 0; sector < 2002; sector++) {
      System.arraycopy(physical, offset(sector, false), image, offset(sector, logical), 128);
    }
    System.arraycopy(footer, 0, image, FULL, footer.length);
    return image;
  }

  private static int offset(int sector, boolean logical) {
    return 128 * (logical ? sector : sector / 26 * 26 + 3 * sector % 26);
  }
}
