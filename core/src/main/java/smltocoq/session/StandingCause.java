package smltocoq.session;

import java.util.List;
import smltocoq.source.Diagnostic;

/** Why something has its {@link Standing}. Decide by this, never by an item's wording. */
public sealed interface StandingCause {
  Standing standing();

  /** The words beside the standing in {@code :status}; there may be none. */
  default String detail() {
    return "";
  }

  /**
   * Coq has accepted a proof.
   *
   * @param automatic whether a search or the termination tactic found it
   * @param restsOn the admitted statements and axioms that it uses
   */
  record Proof(boolean automatic, List<String> restsOn) implements StandingCause {
    @Override
    public Standing standing() {
      return restsOn.isEmpty() ? Standing.PROVED : Standing.CONDITIONAL;
    }

    @Override
    public String detail() {
      if (restsOn.isEmpty()) {
        return automatic ? "automatically" : "";
      }
      return "rests on " + String.join(", ", restsOn);
    }
  }

  /**
   * Coq has accepted a proof in a functor, of the user's or with laws for its parameter.
   *
   * @param given what it uses of the functor's parameters, beyond what its statement mentions
   */
  record ProofInFunctor(List<String> given) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.PROVED;
    }

    @Override
    public String detail() {
      return "given " + String.join(", ", given);
    }
  }

  /** The function's contract is neither proved nor refuted. */
  record OpenContract(String function) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.ADMITTED;
    }

    @Override
    public String detail() {
      return ":prove " + function;
    }
  }

  /**
   * The contract is proved of every call that returns, but not that every call does.
   *
   * @param stated whether there is a theorem that says so, for {@code :prove} to open
   */
  record HoldsIfReturns(String function, boolean stated) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.ADMITTED;
    }

    @Override
    public String detail() {
      return "open: holds whenever it returns; " + (stated ? ":prove " : ":explain ") + function;
    }
  }

  /** The proof is about the first contents of a top-level array, which may have changed since. */
  record ChangedArray(String array) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.ADMITTED;
    }

    @Override
    public String detail() {
      return "open: holds until " + array + " changes";
    }
  }

  /** The function's {@code DECREASES} clause leaves something to prove. */
  record OpenTermination(String function) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.ADMITTED;
    }

    @Override
    public String detail() {
      return ":prove " + function;
    }
  }

  /** The user has admitted or assumed the statement. */
  record Assumed() implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.ADMITTED;
    }
  }

  /** The proof, section or module is still open. */
  record Unfinished() implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.IN_PROGRESS;
    }
  }

  /** Testing has found an input, given as SML, that breaks the contract. */
  record Counterexample(String sml) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.REFUTED;
    }

    @Override
    public String detail() {
      return "by " + sml;
    }
  }

  /** The declaration has no Gallina; the detail says why in words. */
  record Untranslated(Diagnostic.Cause cause, String detail) implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.REFUSED;
    }
  }

  /** No measure was found or given for the function's recursion. */
  record NoMeasure() implements StandingCause {
    @Override
    public Standing standing() {
      return Standing.GENERAL;
    }

    @Override
    public String detail() {
      return "DECREASES would give it induction";
    }
  }

  /** The cause of an item that was made without one. */
  record Unspecified(Standing standing, String detail) implements StandingCause {}
}
