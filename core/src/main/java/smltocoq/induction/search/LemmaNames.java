package smltocoq.induction.search;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import smltocoq.induction.logic.Terms;
import smltocoq.induction.terms.Proposition;
import smltocoq.induction.terms.Symbol;
import smltocoq.induction.terms.Term;
import smltocoq.induction.terms.Term.Call;
import smltocoq.induction.terms.Term.Int;
import smltocoq.induction.terms.Term.Var;

/** Names a lemma after what it says, as Coq's library would. */
final class LemmaNames {
  private static final int MOST_WORDS = 3;

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("++", "app"),
          Map.entry("::", "cons"),
          Map.entry("[]", "nil"),
          Map.entry("&&", "and"),
          Map.entry("||", "or"),
          Map.entry("+", "add"),
          Map.entry("-", "sub"),
          Map.entry("*", "mul"),
          Map.entry("/", "div"),
          Map.entry("=?", "eq"),
          Map.entry("<>?", "neq"),
          Map.entry("negb", "not"));

  private LemmaNames() {}

  /** A name that {@code free} accepts. */
  static String of(Proposition lemma, Predicate<String> free) {
    String stem = stem(lemma);
    String name = stem;
    for (int i = 2; !free.test(name); i++) {
      name = stem + "_" + i;
    }
    return name;
  }

  private static String stem(Proposition lemma) {
    Term left = lemma.conclusion().left();
    Term right = lemma.conclusion().right();
    if (Terms.isComparison(left)) {
      List<Term> bound = left.children();
      return bound.get(0) instanceof Int least
          ? words(bound.get(1)) + (least.value().signum() > 0 ? "_pos" : "_nonneg")
          : words(left) + "_bound";
    } else if (left instanceof Var && !lemma.premises().isEmpty()) {
      return words(lemma.premises().get(0).left()) + "_eq";
    }
    List<Term> operands = Terms.operands(left);
    String head = word(left);
    if (operands.size() == 1 && word(operands.get(0)).equals(head) && right instanceof Var) {
      return head + "_involutive";
    } else if (operands.size() == 2) {
      String law = law(lemma, operands.get(0), operands.get(1));
      if (law != null) {
        return head + "_" + law;
      }
    }
    String words = words(left);
    String other = lemma.premises().isEmpty() ? word(right) : word(lemma.premises().get(0).left());
    return words.contains("_") && !words.equals(head)
        ? words
        : words + "_" + (other.isEmpty() || other.equals(words) ? "spec" : other);
  }

  /** The customary name of a law about a function of two operands. */
  private static @Nullable String law(Proposition lemma, Term first, Term second) {
    Term left = lemma.conclusion().left();
    Term right = lemma.conclusion().right();
    boolean same = word(left).equals(word(right));
    List<Term> swapped = List.of(second, first);
    if (first instanceof Var && second instanceof Var) {
      if (first.equals(second)) {
        return Terms.isTruth(right) ? (right.is(Symbol.TRUE) ? "refl" : "irrefl") : "diag";
      } else if (same && Terms.operands(right).equals(swapped)) {
        return "comm";
      } else if (lemma.premises().size() == 1
          && Terms.operands(lemma.premises().get(0).left()).equals(swapped)) {
        return lemma.premises().get(0).right().equals(right) ? "sym" : "total";
      }
      return lemma.premises().size() == 2
              && lemma.premises().stream().allMatch(each -> word(each.left()).equals(word(left)))
          ? "trans"
          : null;
    }
    Term inner = first instanceof Var ? second : first;
    if (!(first instanceof Var || second instanceof Var)
        || !Terms.operands(inner).stream().allMatch(Var.class::isInstance)) {
      return null;
    } else if (same && word(inner).equals(word(left)) && left.size() == right.size()) {
      return List.copyOf(left.variables()).equals(List.copyOf(right.variables()))
          ? "assoc"
          : "swap";
    }
    return Terms.isConstructed(inner) ? word(inner) + (first instanceof Var ? "_r" : "_l") : null;
  }

  /** The functions of a term, outermost first, or else its constructors too. */
  private static String words(Term term) {
    List<Term> all = Terms.subterms(term);
    List<Term> calls = all.stream().filter(Terms::isProperCall).toList();
    String words =
        (calls.size() > 1 ? calls : all)
            .stream()
                .map(LemmaNames::word)
                .filter(each -> !each.isEmpty())
                .limit(MOST_WORDS)
                .collect(Collectors.joining("_"));
    return words.matches("[A-Za-z].*") ? words : "fact" + (words.isEmpty() ? "" : "_" + words);
  }

  private static String word(Term term) {
    if (term instanceof Call call) {
      String name = WORDS.getOrDefault(call.symbol().name(), call.symbol().name());
      return name.replaceFirst(".*\\.", "").replaceAll("[^\\w]|_+$|^_+", "");
    }
    return term instanceof Int number ? number.value().abs().toString() : "";
  }
}
