package java.util;

import java.nio.charset.StandardCharsets;

/** Replaces the decoder's use of the JDK's own character sets. */
final class Base64DecoderPatch {

  private Base64DecoderPatch() {}

  static byte[] decode(Base64.Decoder decoder, String text) {
    return decoder.decode(text.getBytes(StandardCharsets.ISO_8859_1));
  }
}
