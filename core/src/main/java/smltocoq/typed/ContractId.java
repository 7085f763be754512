package smltocoq.typed;

import smltocoq.source.Span;

/**
 * Which contract or law is meant.
 *
 * @param place where it is written; for a signature's law, where a structure is held to it
 * @param law empty for a contract; otherwise what tells the laws of one place apart
 */
public record ContractId(Span place, String law) {
  public static ContractId ofContract(Span place) {
    return new ContractId(place, "");
  }

  public boolean isLaw() {
    return !law.isEmpty();
  }
}
