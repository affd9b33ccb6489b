package edison.app.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Streams streams =
      new Streams(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8));

  @Test
  void aLongMessageKeepsItsLettersAndLayoutButNoOtherControls() {
    String letters = "é€😀".repeat(9_000);
    streams.err().print(letters + "\t\u009b\177\r\r\n");

    assertThat(err.toString(UTF_8)).isEqualTo(letters + "\t???\r\n");
  }

  @Test
  void aProgramsOwnBytesAreLeftAlone() {
    streams.write(new byte[] {27, 7, -1});

    assertThat(out.toByteArray()).containsExactly(27, 7, -1);
  }

  @ParameterizedTest
  @CsvSource({
    "sun.stdout.encoding=cp437 native.encoding=Cp1252, IBM437",
    "sun.stderr.encoding=cp437 native.encoding=Cp1252, UTF-8",
    "stdout.encoding=cp850 native.encoding=Cp1252, IBM850",
    "stdout.encoding=Cp1252 native.encoding=Cp1252, UTF-8",
    "sun.stdout.encoding=ANSI_X3.4-1968, UTF-8",
    "sun.stdout.encoding=cp65001, UTF-8"
  })
  void onlyATerminalGetsItsOwnEncoding(String properties, String expected) throws IOException {
    Properties host = new Properties();
    host.load(new StringReader(properties.replace(' ', '\n')));

    assertThat(Streams.charsetOf("stdout", host).name()).isEqualTo(expected);
  }
}
