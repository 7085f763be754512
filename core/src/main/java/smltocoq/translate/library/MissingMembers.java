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
    String structure = smlName.split("\\.", -1)[0];
    if (structure.endsWith("IO") || structure.equals("CM") || member.equals("use")) {
      return structure.equals("IO") ? Gap.EVIDENT : Gap.INPUT;
    }
    if (structure.startsWith("Time")) {
      return structure.startsWith("TimeZone") ? Gap.TIME_ZONE : Gap.CLOCK;
    }
    if (structure.equals("OS") || structure.equals("CommandLine")) {
      return Gap.OPERATING_SYSTEM;
    }
    return switch (member) {
      case "exnMessage", "exnHistory", "cast", "blastWrite" -> Gap.SYSTEM_DEPENDENT;
      case "setRoundingMode" -> Gap.ROUNDING;
      default -> Gap.EVIDENT;
    };
  }
}
