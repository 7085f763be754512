package smltocoq.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import smltocoq.source.Span;
import smltocoq.types.Binding;
import smltocoq.types.Env;

/**
 * A signature's law, as what one structure has to meet.
 *
 * @param path the substructures that lead to it
 * @param place where the structure is matched against the signature
 */
public record Obligation(List<String> path, SpecifiedLaw law, Span place) {
  public static List<Obligation> of(StrExp.Ascription ascription) {
    return of(
        List.of(),
        ascription.sig().signature().env(),
        ascription.body().env(),
        ascription.sig().span());
  }

  public static List<Obligation> of(StrExp.Apply application) {
    StrExp argument = application.argument();
    return of(List.of(), application.functor().parameter().env(), argument.env(), argument.span());
  }

  /** Every law of the functor's parameter, also those that the argument has already. */
  public static List<Obligation> assumedBy(StrExp.Apply application) {
    return of(
        List.of(), application.functor().parameter().env(), null, application.argument().span());
  }

  /** A structure that has matched a signature before is not held to its laws again. */
  private static List<Obligation> of(
      List<String> path, Env specified, @Nullable Env actual, Span place) {
    List<Obligation> all = new ArrayList<>();
    for (Binding.Structure inner : specified.bindings(Binding.Structure.class)) {
      Binding.Structure given = actual == null ? null : actual.structure(inner.name());
      List<String> longer = Stream.concat(path.stream(), Stream.of(inner.name())).toList();
      all.addAll(of(longer, inner.env(), given == null ? null : given.env(), place));
    }
    for (SpecifiedLaw law : SpecifiedLaw.of(specified)) {
      if (actual == null || !actual.laws().contains(law) || !law.isSelfContained()) {
        all.add(new Obligation(path, law, place));
      }
    }
    return all;
  }

  /** The law, with an identity of its own. */
  public Contract contract() {
    Contract own = law.contract();
    String name = path.isEmpty() ? law.name() : String.join(".", path) + "." + law.name();
    return new Contract(
        own.tyVars(),
        own.function(),
        own.inputs(),
        own.output(),
        own.requires(),
        own.ensures(),
        null,
        new ContractId(place, name));
  }
}
