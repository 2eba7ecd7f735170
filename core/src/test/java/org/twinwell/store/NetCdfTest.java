package org.twinwell.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The expected bytes follow Unidata's grammar of the classic format with 64-bit offsets. */
class NetCdfTest {
  private static byte[] bytes(NetCdf file) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    file.write(out);
    return out.toByteArray();
  }

  @Test
  void anEmptyFileIsItsHeader() throws IOException {
    assertThat(HexFormat.of().formatHex(bytes(new NetCdf())))
        .isEqualTo("43444602" + "00".repeat(28));
  }

  @Test
  void namesAndValuesArePaddedAndOffsetsPointAtTheData() throws IOException {
    NetCdf file = new NetCdf();
    file.dimension("dim", 3);
    file.attributes().text("é", "ab").text("é", "ignored");
    file.variable("vx", NetCdf.Type.SHORT, List.of("dim"), 3, -1, 4)
        .numbers("m", NetCdf.Type.BYTE, -1);
    file.variable("d", NetCdf.Type.DOUBLE, List.of(), 1);
    String expected =
        """
        43444602 00000000
        0000000a 00000001 00000003 64696d00 00000003
        0000000c 00000001 00000002 c3a90000 00000002 00000002 61620000
        0000000b 00000002
        00000002 76780000 00000001 00000000
        0000000c 00000001 00000001 6d000000 00000001 00000001 ff000000
        00000003 00000008 00000000000000c0
        00000001 64000000 00000000
        0000000c 00000001 0000000a 5f46696c 6c56616c 75650000 00000006 00000001 7ff80000 00000000
        00000006 00000008 00000000000000c8
        0003ffff 00040000
        3ff00000 00000000
        """;
    assertThat(HexFormat.of().formatHex(bytes(file))).isEqualTo(expected.replaceAll("\\s", ""));
  }

  @Test
  void aVariableOfOverFourGigabytesComesLast() throws IOException {
    NetCdf file = new NetCdf();
    file.dimension("n", 1 << 30);
    file.variable("large", NetCdf.Type.DOUBLE, List.of("n"), out -> out.write(7));
    file.variable("small", NetCdf.Type.INT, List.of(), 5);
    assertThat(HexFormat.of().formatHex(bytes(file)))
        .contains("00000006ffffffff")
        .endsWith("0000000507");
  }

  @Test
  void aDimensionKeepsOneLengthAboveZero() {
    NetCdf file = new NetCdf();
    file.dimension("n", 2);
    assertThatThrownBy(() -> file.dimension("n", 3)).hasMessageContaining("length 3");
    assertThatThrownBy(() -> file.dimension("m", 0)).hasMessageContaining("length 0");
  }
}
