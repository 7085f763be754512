package smltocoq.basis;

import java.util.Set;

/**
 * The parts of the Basis Library that are not provided, and the structures of other SML systems.
 */
final class Unsupported {
  private static final Set<String> STRUCTURES =
      words(
          "Array2 ArraySlice BinIO BinPrimIO Byte CharArray CharArray2 CharArraySlice"
              + " CharVectorSlice CommandLine Date FixedInt GenericSock INetSock NetHostDB"
              + " NetProtDB NetServDB MLton OS PolyML Position Posix SMLofNJ Socket SysWord Text TextPrimIO Time Timer"
              + " Unix UnixSock VectorSlice WideChar WideString WideSubstring WideText WideTextIO"
              + " WideTextPrimIO Windows");

  private static final Set<String> STREAM_IO =
      words(
          "reader writer pos mkInstream getReader filePosIn mkOutstream getWriter filePosOut"
              + " getBufferMode setBufferMode");

  /** The families of optional structures, such as Int32, RealArray and PackWord16Big. */
  private static final String FAMILIES =
      "(Int|Word|Real)\\d+"
          + "|(Bool|WideChar|(Large)?(Int|Word|Real)\\d*)(Array2|(Array|Vector)(Slice)?)"
          + "|Pack(Word|Real)\\d*(Big|Little)";

  private static final String STREAM_IO_PREFIX = "TextIO.StreamIO.";

  private Unsupported() {}

  /** Whether the name is that of a missing structure or member. Ask only about unbound names. */
  static boolean includes(String qualifiedName) {
    if (qualifiedName.startsWith(STREAM_IO_PREFIX)) {
      return STREAM_IO.contains(qualifiedName.substring(STREAM_IO_PREFIX.length()));
    }
    String structure = qualifiedName.split("\\.", -1)[0];
    return STRUCTURES.contains(structure) || structure.matches(FAMILIES);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
