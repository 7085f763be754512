package smltocoq.translate.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a declaration has no Gallina. Code decides by the kind of cause, never by its wording, which
 * is all in this file.
 */
public sealed interface Cause {
  /** Completes a sentence about the declaration, as in "uses `use`". */
  String wording();

  /** A fault of smltocoq's, as opposed to something in the program that Coq cannot express. */
  sealed interface Bug extends Cause {}

  /** The translator threw an exception at {@code site}, a place in its Java source. */
  record Crashed(String site) implements Bug {
    @Override
    public String wording() {
      return ourFault("tripped the translator (" + site + ")");
    }
  }

  /** Coq did not accept the translation. */
  record RejectedByCoq() implements Bug {
    @Override
    public String wording() {
      return ourFault("was rejected by Coq");
    }
  }

  /** Coq did not accept the translation for want of an instance that has been left out. */
  record NeedsMissingInstance(String instance) implements Bug {
    @Override
    public String wording() {
      return "needs `" + instance + "`, which is left out through a bug in smltocoq";
    }
  }

  /** A value or type of the Basis has no counterpart in coq-lib. */
  record MissingFromLibrary(String name, Gap gap) implements Cause {
    /** Why coq-lib cannot have it. */
    public enum Gap {
      /** Needs no explanation, like {@code IO.Io}. */
      EVIDENT(""),
      INEXACT(" (Coq's floats have no exact counterpart of it)"),
      INPUT(" (input and files)"),
      SYSTEM_DEPENDENT(" (its value differs between SML systems)"),
      ROUNDING(" (Coq's floats always round to nearest)"),
      CLOCK(" (clocks)"),
      /** Is reached through a primitive of the library, whose name means nothing to the user. */
      TIME_ZONE(""),
      OPERATING_SYSTEM(" (the operating system)");

      private final String remark;

      Gap(String remark) {
        this.remark = remark;
      }
    }

    @Override
    public String wording() {
      return gap == Gap.TIME_ZONE ? "uses the local time zone" : "uses `" + name + "`" + gap.remark;
    }
  }

  /** A name has no translation, and no cause is recorded for it. */
  record UsesUntranslated(String name) implements Cause {
    @Override
    public String wording() {
      return "uses `" + name + "`, which is not translated";
    }
  }

  /** Why a write that has no Gallina cannot be made in Coq by value. */
  enum UnwrittenCell implements Cause {
    HIDDEN("writes to a cell, or stores one, that no name leads to"),
    TOO_LARGE("leaves more in cells than can be written out"),
    NO_LITERAL("leaves a value in a cell that cannot be written out");

    private final String wording;

    UnwrittenCell(String wording) {
      this.wording = wording;
    }

    @Override
    public String wording() {
      return wording;
    }
  }

  /** A local datatype cannot be lifted out of its function. */
  record DatatypeOverOuterVariable() implements Cause {
    @Override
    public String wording() {
      return "declares a datatype over a type variable of the function around it";
    }
  }

  /** Coq's positivity check would reject a constructor of the datatypes named {@code types}. */
  record NotPositive(String constructor, List<String> types, Occurrence occurrence)
      implements Cause {
    /** The kinds of place where a datatype may not occur in its own constructors. */
    public enum Place {
      LEFT_OF_ARROW,
      IN_ITSELF,
      IN_ABSTRACT_TYPE,
      IN_MUTUAL_TYPE,
      IN_NON_CONTAINER
    }

    /** A forbidden place, in an argument of the type constructor {@code within}. */
    public record Occurrence(Place place, String within) {
      public static final Occurrence LEFT_OF_ARROW = new Occurrence(Place.LEFT_OF_ARROW, "->");

      private String wording() {
        String argument = "in an argument of `" + within + "`";
        return switch (place) {
          case LEFT_OF_ARROW -> "to the left of `" + within + "`";
          case IN_ITSELF -> argument;
          case IN_ABSTRACT_TYPE -> argument + ", an abstract type";
          case IN_MUTUAL_TYPE -> argument + ", one of several types declared together";
          case IN_NON_CONTAINER -> argument + ", which does not just hold values of it";
        };
      }
    }

    @Override
    public String wording() {
      return "has a constructor `%s` in which `%s` occurs %s (Coq's positivity check forbids that)"
          .formatted(constructor, String.join("` or `", types), occurrence.wording());
    }
  }

  /** A failure needs a value of its type, and {@code type} has none. */
  record FailsAtEmptyType(String type) implements Cause {
    @Override
    public String wording() {
      return "may fail or loop where it should give a `"
          + type
          + "` (that type has no values, and a Coq function must return one)";
    }
  }

  /** A use of {@code function} gives a local exception an argument that is not plain data. */
  record PutsOpaquePayload(String function) implements Cause {
    @Override
    public String wording() {
      return "makes `"
          + function
          + "` put a function or a value of an abstract type in an exception (in Coq an"
          + " exception carries only data)";
    }
  }

  /** A pattern reads an exception's argument that is not plain data. */
  record ReadsOpaquePayload(String exception) implements Cause {
    @Override
    public String wording() {
      return "looks at the argument of the exception `"
          + exception
          + "` (in Coq an exception cannot carry a function or a value of an abstract type)";
    }
  }

  /** An exception is given a function in code that a handler reaches. */
  record FunctionInException(String exception) implements Cause {
    @Override
    public String wording() {
      return "gives the exception `" + exception + "` a function that a handler can reach";
    }
  }

  /** A handler reaches a Basis member that may raise and has no twin in coq-lib. */
  record HandlesBasisWithoutTwin(String member) implements Cause {
    @Override
    public String wording() {
      return handlesOutOf("`" + member + "` (its Coq version does not say what it raises)");
    }
  }

  /** A handler would catch the overflow of {@code operation}, which Coq's integers never have. */
  record HandlesOverflow(String operation, boolean named) implements Cause {
    @Override
    public String wording() {
      return named
          ? "handles the `Overflow` of `"
              + operation
              + "` (in Coq an `int` is a `Z`, which never overflows)"
          : "has a handler for any exception, which would catch the `Overflow` of `"
              + operation
              + "` (in Coq an `int` never overflows; name the exceptions that you mean)";
    }
  }

  /** A handler in a functor's body reaches a function of the parameter. */
  record HandlesFunctorParameter(String function) implements Cause {
    @Override
    public String wording() {
      return handlesOutOf(
          "`"
              + function
              + "` (a signature does not say what it raises, so each application has its own)");
    }
  }

  /** A handler reaches functions that are stored in a value of {@code type}. */
  record HandlesStoredFunctions(String type) implements Cause {
    @Override
    public String wording() {
      return handlesOutOf("the functions in a `" + type + "`");
    }
  }

  /** A handler reaches through a parameter of higher order. */
  record HandlesThroughHigherOrder() implements Cause {
    @Override
    public String wording() {
      return "handles exceptions that may pass through a function parameter which itself takes a"
          + " function";
    }
  }

  /** A handler stands where the passes do not remove it. */
  record HandlerLeftOver() implements Cause {
    @Override
    public String wording() {
      return "uses `handle` where it cannot be translated";
    }
  }

  /** Two calls' copies of a local exception could be mistaken for each other in Coq. */
  record GenerativeException(String exception) implements Cause {
    @Override
    public String wording() {
      return "declares an exception `"
          + exception
          + "` that is new at each call, where one call's may meet another's handler";
    }
  }

  /** Coq's application of a functor would treat an exception differently from SML's. */
  record ExceptionsDependOnApplication() implements Cause {
    @Override
    public String wording() {
      return "applies a functor whose exceptions depend on the application";
    }
  }

  /** Expanding the declaration takes more than {@code limit} functor applications. */
  record TooManyApplications(int limit) implements Cause {
    @Override
    public String wording() {
      return "takes more than " + limit + " functor applications to expand";
    }
  }

  /** Each alternative is a rule of its own in Coq, and one rule has more than {@code limit}. */
  record TooManyAlternatives(int limit) implements Cause {
    @Override
    public String wording() {
      return "has or-patterns that combine in more than " + limit + " ways";
    }
  }

  /** An or-pattern stands in what becomes the statement of a theorem. */
  record OrPatternInStatement() implements Cause {
    @Override
    public String wording() {
      return "has an or-pattern where a theorem takes its variables (use a variable, and `case`)";
    }
  }

  /** Something that code with the store cannot do, and plain code might. */
  sealed interface OfStore extends Cause {}

  /** A ref or an array is to hold a function, which {@code function} puts there or takes out. */
  record FunctionInCell(@Nullable String function) implements OfStore {
    @Override
    public String wording() {
      return keepsInCell(function, "a function") + " (in Coq a cell holds only data)";
    }
  }

  /** The same for a value of {@code type}, which is abstract or has no encoding. */
  record OpaqueValueInCell(@Nullable String function, String type) implements OfStore {
    @Override
    public String wording() {
      return keepsInCell(
              function,
              ("aeio".indexOf(Character.toLowerCase(type.charAt(0))) < 0 ? "a `" : "an `")
                  + type
                  + "`")
          + " (in Coq a cell holds only plain data)";
    }
  }

  /** Code with the store uses {@code name}, which has no form that takes the store. */
  record NoFormForStore(String name, Kind kind) implements OfStore {
    /** What the name means. */
    public enum Kind {
      BASIS_MEMBER("Coq has no version of it that can run beside them"),
      FUNCTOR_PARAMETER("a signature does not say what it raises or writes"),
      EXCEPTION("in Coq that exception cannot carry an array or a function"),
      EARLIER_VALUE("it was computed from an array that has been written since");

      private final String remark;

      Kind(String remark) {
        this.remark = remark;
      }
    }

    @Override
    public String wording() {
      return "uses `" + name + "` together with refs or arrays (" + kind.remark + ")";
    }
  }

  /** The declaration runs on the store, in a functor's body, which runs only when it is applied. */
  record RunsInFunctor() implements OfStore {
    @Override
    public String wording() {
      return "runs on refs or arrays when its functor is applied";
    }
  }

  /** A law of a module type needs the store. */
  record StoreInSignature() implements OfStore {
    @Override
    public String wording() {
      return "depends on what refs or arrays hold, which a module type cannot speak of";
    }
  }

  /** A {@code ref} pattern stands in what becomes the statement of a theorem. */
  record RefPatternInStatement() implements OfStore {
    @Override
    public String wording() {
      return "has a `ref` pattern where a theorem takes its variables (use a variable, and `!`)";
    }
  }

  /** The sides of a law that needs the store hold functions. */
  record FunctionsComparedOverStore() implements OfStore {
    @Override
    public String wording() {
      return "compares functions that use refs or arrays (apply both sides to an argument)";
    }
  }

  /** A contract is about a function that a {@code val} computes with refs or arrays. */
  record ContractOfClosure() implements OfStore {
    @Override
    public String wording() {
      return "is about a function that has refs or arrays of its own (state a law about its calls)";
    }
  }

  /** The untranslated {@code loser} may have written to a cell that the declaration reaches. */
  record LostWrites(String loser) implements Cause {
    @Override
    public String wording() {
      return "uses a ref or an array that "
          + loser
          + " may have changed, and Coq has not seen that change";
    }
  }

  /** The translation is to be tried again, when a constant array has been put in the store. */
  record NeedsStoredArray(Global constant) implements Cause {
    @Override
    public String wording() {
      return "needs the array in `" + constant.name() + "` to be in the store";
    }
  }

  /** A trial translation is undone in favour of another. It is never reported. */
  record TrialAbandoned() implements Cause {
    @Override
    public String wording() {
      return "is tried in another way";
    }
  }

  private static String ourFault(String fault) {
    return fault + ", which is a bug in smltocoq";
  }

  private static String handlesOutOf(String source) {
    return "handles exceptions that may come out of " + source;
  }

  private static String keepsInCell(@Nullable String function, String what) {
    return (function == null ? "keeps " : "makes `" + function + "` keep ")
        + what
        + " in a ref or an array";
  }
}
