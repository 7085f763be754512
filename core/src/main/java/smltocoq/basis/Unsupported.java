package smltocoq.basis;

import java.util.Set;

/**
 * The parts of the Basis Library that are not provided, and the structures of other SML systems.
 */
final class Unsupported {
  private static final Set<String> STRUCTURES =
      words(
          "BinPrimIO CharArray2 GenericSock INetSock MLton NetHostDB NetProtDB"
              + " NetServDB PolyML Posix SMLofNJ Socket Text TextPrimIO Unix"
              + " UnixSock Unsafe WideChar WideString WideSubstring WideText WideTextIO"
              + " WideTextPrimIO Windows");

  private static final Set<String> STREAM_IO = words("pos filePosIn filePosOut getBufferMode");

  /** The families of optional structures, such as Int16, RealArray and PackRealBig. */
  private static final String FAMILIES =
      "(Int|Word|Real)\\d+"
          + "|(Bool|WideChar|(Large)?(Int|Word|Real)\\d*)(Array2|(Array|Vector)(Slice)?)"
          + "|Pack(Word|Real)\\d*(Big|Little)";

  private static final Set<String> OS =
      words("OS.IO OS.FileSys.file_id OS.FileSys.fileId OS.FileSys.hash OS.FileSys.compare");

  private Unsupported() {}

  /** Whether the name is that of a missing structure or member. Ask only about unbound names. */
  static boolean includes(String qualifiedName) {
    String[] path = qualifiedName.split("\\.", -1);
    if (path.length == 3 && path[1].equals("StreamIO")) {
      return STREAM_IO.contains(path[2]);
    }
    return STRUCTURES.contains(path[0])
        || OS.contains(qualifiedName)
        || qualifiedName.matches(FAMILIES);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
