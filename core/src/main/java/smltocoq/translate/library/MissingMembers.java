package smltocoq.translate.library;

import smltocoq.translate.ir.Cause;
import smltocoq.translate.ir.Cause.MissingFromLibrary.Gap;
import smltocoq.translate.ir.Refusal;

/** What there is to know of the Basis members and types that coq-lib lacks, which have no entry. */
public final class MissingMembers {
  private MissingMembers() {}

  /** Whether the member only turns a value into text, which Coq can do without in a print. */
  public static boolean writesText(String smlName) {
    return switch (smlName) {
      case "PolyML.makestring", "exnMessage", "General.exnMessage" -> true;
      default -> false;
    };
  }

  static Refusal refusal(String smlName) {
    return new Refusal(null, new Cause.MissingFromLibrary(smlName, gap(smlName)));
  }

  /** An effect speaks for itself; anything else gets its reason. */
  private static Gap gap(String smlName) {
    String member = smlName.substring(smlName.lastIndexOf('.') + 1);
    if (smlName.contains("Math.")) {
      return Gap.INEXACT;
    }
    if (smlName.startsWith("TextIO.") || smlName.startsWith("CM.") || member.equals("use")) {
      return Gap.INPUT;
    }
    return switch (member) {
      case "maxSize", "maxLen", "exnMessage" -> Gap.SYSTEM_DEPENDENT;
      case "setRoundingMode" -> Gap.ROUNDING;
      default -> smlName.startsWith("Array.") ? Gap.ARRAYS : Gap.EVIDENT;
    };
  }
}
