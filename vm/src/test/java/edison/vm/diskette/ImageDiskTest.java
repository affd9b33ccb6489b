package edison.vm.diskette;

import static edison.vm.diskette.Fixtures.name;
import static edison.vm.diskette.Fixtures.refusal;
import static edison.vm.diskette.Fixtures.threeFiles;
import static edison.vm.diskette.Fixtures.words;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** ImageDisk files as archives have them, put together here record by record. */
class ImageDiskTest {
  private static final int UNAVAILABLE = 0;
  private static final int GOOD = 1;
  private static final int DELETED = 3;
  private static final int MISREAD = 5;

  /** It holds file a. */
  private static final int TRACK_OF_A = 8;

  private static final int FIRST_FREE_TRACK = 11;

  private record Sector(int cylinder, int number, int type, List<Byte> data) {
    Sector as(int newType, List<Byte> newData) {
      return new Sector(cylinder, number, newType, newData);
    }
  }

  private final List<List<Sector>> tracks = new ArrayList<>();
  private byte[] raw = new byte[0];

  private void archive(Diskette diskette) {
    raw = diskette.toRawImage();
    tracks.clear();
    for (int track = 0; track < 77; track++) {
      tracks.add(new ArrayList<>());
      for (int number = 1; number <= 26; number++) {
        tracks.get(track).add(new Sector(track, number, GOOD, dataOf(raw, track, number)));
      }
    }
  }

  @Property(tries = 20, seed = "1982")
  void aChangeKeepsEveryRecordThatItDoesNotWrite(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    archive(threeFiles());
    for (int track = 0; track < 77; track++) {
      List<Integer> types =
          track < FIRST_FREE_TRACK
              ? List.of(GOOD, DELETED)
              : List.of(UNAVAILABLE, GOOD, DELETED, MISREAD, 7);
      tracks.get(track).replaceAll(it -> it.as(types.get(random.nextInt(types.size())), it.data()));
      tracks.get(track).add(new Sector(track, 27 + random.nextInt(200), GOOD, filled(track)));
      Collections.shuffle(tracks.get(track), random);
    }
    tracks.add(List.of(new Sector(77, 1, GOOD, filled(9))));
    Diskette diskette = Diskette.fromImage(file());
    assertThat(Arrays.mismatch(diskette.toImage(), file())).isEqualTo(-1);

    byte[] before = diskette.toRawImage();
    diskette.add(name("d"), words(512 * (1 + random.nextInt(30)), 4));
    byte[] after = diskette.toRawImage();
    for (List<Sector> track : tracks.subList(0, 77)) {
      track.replaceAll(
          it -> {
            if (it.number() > 26) {
              return it;
            }
            List<Byte> data = dataOf(after, it.cylinder(), it.number());
            return data.equals(dataOf(before, it.cylinder(), it.number())) ? it : it.as(GOOD, data);
          });
    }
    assertThat(Arrays.mismatch(diskette.toImage(), file())).isEqualTo(-1);
  }

  @Test
  void theCylinderMapSaysWhereASectorBelongs() throws IOException {
    archive(threeFiles());
    Collections.swap(tracks, TRACK_OF_A, 40);

    assertThat(Diskette.fromImage(file()).toRawImage()).isEqualTo(raw);
  }

  @Test
  void aGoodDuplicateBeatsABadOneBeforeOrAfterIt() throws IOException {
    archive(threeFiles());
    List<Sector> track = tracks.get(TRACK_OF_A);
    List<Sector> bad = track.stream().map(it -> it.as(MISREAD, filled(1))).toList();
    track.addAll(0, bad);
    track.addAll(bad);

    Diskette diskette = Diskette.fromImage(file());
    assertThat(diskette.check()).isEmpty();
    assertThat(diskette.toRawImage()).isEqualTo(raw);
  }

  @Test
  void whatIsWrittenIsReadBackDespiteDuplicatesAndGaps() throws IOException {
    archive(threeFiles());
    tracks.get(FIRST_FREE_TRACK).addAll(List.copyOf(tracks.get(FIRST_FREE_TRACK)));
    tracks.get(FIRST_FREE_TRACK + 1).subList(3, 9).clear();
    tracks.subList(FIRST_FREE_TRACK + 2, 77).clear();
    Diskette diskette = Diskette.fromImage(file());

    diskette.add(name("d"), words(9000, 4));

    Diskette reread = Diskette.fromImage(diskette.toImage());
    assertThat(reread.check()).isEmpty();
    assertThat(reread.read(name("d"))).isEqualTo(words(9000, 4));
    assertThat(refusal(() -> new MemoryMedium(reread).read(76, 1, new byte[128])))
        .hasMessageContaining("unreadable");
  }

  @Test
  void aMissingTrack0IsNamed() throws IOException {
    archive(threeFiles());
    tracks.get(0).clear();

    assertThat(Diskette.fromImage(file()).check())
        .map(Finding::description)
        .containsExactly("track 0, which holds the map and the catalog, is missing from the image");
  }

  @Test
  void anUnreadableSystemIsDamageButLeavesTheFilesUsable() throws IOException {
    archive(threeFiles());
    tracks.get(3).clear();
    Diskette diskette = Diskette.fromImage(file());

    diskette.delete(name("a"));

    assertThat(diskette.check()).singleElement().matches(Finding::isDamage);
  }

  @Test
  void repairSaysWhichFileKeepsMisreadWords() throws IOException {
    archive(threeFiles());
    tracks.get(TRACK_OF_A).replaceAll(it -> it.as(MISREAD, it.data()));

    assertThat(Diskette.fromImage(file()).repair().changes())
        .containsExactly("a: keeps 16 unreadable sectors, whose words may be wrong");
  }

  /** Every track has a cylinder map, and a sector of one value is stored as that byte. */
  private byte[] file() {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes("IMD 1.17: 01/02/2003 04:05:06\r\nBox 7\r\n\032".getBytes(US_ASCII));
    for (int cylinder = 0; cylinder < tracks.size(); cylinder++) {
      List<Sector> track = tracks.get(cylinder);
      List.of(0, cylinder, 0x80, track.size(), 0).forEach(file::write);
      track.forEach(sector -> file.write(sector.number()));
      track.forEach(sector -> file.write(sector.cylinder()));
      for (Sector sector : track) {
        if (sector.type() == UNAVAILABLE) {
          file.write(UNAVAILABLE);
        } else if (sector.data().equals(filled(sector.data().get(0)))) {
          file.write(sector.type() + 1);
          file.write(sector.data().get(0));
        } else {
          file.write(sector.type());
          sector.data().forEach(value -> file.write(value));
        }
      }
    }
    return file.toByteArray();
  }

  private static List<Byte> dataOf(byte[] image, int track, int number) {
    List<Byte> data = new ArrayList<>();
    for (int i = 0; i < 128; i++) {
      data.add(image[(26 * track + number - 1) * 128 + i]);
    }
    return data;
  }

  private static List<Byte> filled(int value) {
    return Collections.nCopies(128, (byte) value);
  }
}
