package smltocoq.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import smltocoq.translate.Samples;
import smltocoq.translate.state.Finding;

/** A campaign's counts of features are the generator's own word, so they are held to its text. */
class FeatureTest {
  private static final List<Program> PROGRAMS =
      Stream.concat(
              LongStream.range(0, 600).mapToObj(Generator::mixed),
              LongStream.range(0, 100).mapToObj(Generator::withState))
          .toList();

  private static final String POLYMORPHIC = "datatype ('a|\\('a, 'b\\)) ";

  private static List<String> textsWith(Feature feature) {
    return PROGRAMS.stream()
        .filter(program -> program.features().contains(feature))
        .map(Program::text)
        .toList();
  }

  @ParameterizedTest
  @EnumSource
  void everyFeatureIsCommonAndShowsInTheText(Feature feature) {
    Pattern trace = Pattern.compile(trace(feature), Pattern.DOTALL);
    assertThat(textsWith(feature))
        .hasSizeGreaterThanOrEqualTo(3)
        .allSatisfy(text -> assertThat(text).containsPattern(trace));
  }

  @ParameterizedTest
  @EnumSource(
      names = {
        "POLYMORPHIC_MUTUAL_RECURSION",
        "OPEN_TYPE_VARIABLE",
        "CALL_UNDER_FN_OVER_ABSTRACT_TYPE",
        "LONG_STRING_UNDER_MEASURE"
      })
  void groupsAreDefinedByAMeasure(Feature feature) {
    assertThat(
            textsWith(feature).stream()
                .limit(5)
                .flatMap(text -> Samples.findings(text, Finding.Rung.class).stream()))
        .anyMatch(rung -> rung.kind() == Finding.Rung.Kind.MEASURE);
  }

  private static String trace(Feature feature) {
    return switch (feature) {
      case POLYMORPHIC_DATATYPE -> POLYMORPHIC;
      case MUTUAL_DATATYPES -> "datatype [^\\n]*\\n *and ";
      case NON_REGULAR_DATATYPE -> POLYMORPHIC + "(\\w+) = [^\\n]*'[ab]( list|\\))\\)? \\2\\b";
      case LAZY_DATATYPE -> "datatype [^;]*unit -> ";
      case NESTED_IN_DATATYPE, NESTED_IN_STREAM ->
          POLYMORPHIC + "(\\w+) = .*datatype [^;]*\\b\\2\\b";
      case NESTED_IN_PARAMETER -> "functor .*datatype [^;]* X\\.";
      case NESTED_BEYOND_POSITIVITY -> "type ('a|\\('a, 'b\\)) .*datatype ";
      case PAYLOAD_DATATYPE -> "datatype .*exception \\w+ of .*\\(raise ";
      case PAYLOAD_OF_TWO_PARAMETERS -> "datatype \\('a, 'b\\) .*exception \\w+ of [^\\n]*, ";
      case SIGNATURE -> "\\bsig\\n|functor ";
      case DATATYPE_SPECIFICATION -> "(sig\\n|functor )[^;]*datatype ";
      case EXCEPTION_SPECIFICATION -> "(sig\\n|functor )[^;]*exception ";
      case STRUCTURE_SPECIFICATION -> "sig\\n *structure \\w+ : ";
      case ABSTRACT_CONTAINER -> "type 'a \\w+\\n";
      case FUNCTOR -> "functor (\\w+) .*structure \\w+ = \\1 \\(";
      case TRANSPARENT_RESULT -> "functor .*\\) : (sig|[A-Z])";
      case OPAQUE_RESULT -> "functor .*\\) :> ";
      case RESULT_OVER_PARAMETER ->
          "(?=.*(datatype|exception) )\\A.*functor .*\\) :>? [^;]*\\bX\\b";
      case INCLUDE -> "signature (\\w+) = .*include \\1\\n";
      case FUNCTOR_OF_OWN_RESULT ->
          "structure (\\w+) = (Make\\w+) \\(.*= \\2 \\((structure X = )?\\1\\b";
      case DATATYPE_REPLICATION -> "= datatype \\w+\\.";
      case SHARING -> "sharing (type )?X";
      case POLYMORPHIC_MUTUAL_RECURSION, OPEN_TYPE_VARIABLE -> "fun .*\\n *and ";
      case CALL_UNDER_FN_OVER_ABSTRACT_TYPE -> "type ('a )?\\w+\\n.*fun .*\\(fn ";
      case CALL_UNDER_ABSTRACT_MAP -> "(mapAll|each|lift)\\d* \\(fn ";
      case CALL_IN_LOCAL_FUNCTION -> "let fun (\\S+) .* in \\1 2 end";
      case LONG_LITERAL -> "\"[^\\n]{200}|\\[([^,\\n]*, ){39}|\\d{15}";
      case LONG_STRING_UNDER_MEASURE -> "let val \\S+ = \"[^\\n]{200}";
      case WIDE_CLAUSES -> "fun (\\S+) [^\\n]*(\\n *\\| \\1 [^;]*?){4}";
      case WIDE_CASE -> "=\\n *case [^\\n]*(\\n *\\| [^;]*?){4}";
      case GUARDED_LOOP -> "fun (spin|slow|burn|churn|search)\\d* n = .* 90\\)";
      case GUARDED_COST -> "(fun (spin|slow|burn|churn)|l @ l).* 90\\)";
      case GUARD_BY_TEST -> "(<|>=) 4\\b";
      case GUARD_BY_TRAVERSAL -> "\\.(exists|all|allEq|find|findi|collate) \\(fn ";
      case LOCAL_STATE, LOCAL_ALIASES -> "fun [^;]*let val \\S+ = (ref|Array\\.)";
      case WHILE_LOOP -> "while .* do\\n";
      case WRITING_TRAVERSAL -> "(List|Array|Vector|Option|ListPair)\\.\\w+ \\(fn ";
      case WRITING_LOCAL_FUNCTION -> "let fun ";
      case WRITING_CLOSURE -> "fn \\(item : int\\) => ";
      case ALGORITHM -> "let val (low|one|row|grid|letters) = ";
      case EXIT_FROM_LOOP -> "handle (Done|Holding|Domain) ";
      case WRITE_BEFORE_RAISE -> ";\\s*\\(if .* then \\(raise .*handle ";
      case EQUALITY_OF_CELLS -> " (=|<>) ";
      case REF_PATTERN -> "\\(ref \\S+\\) =";
      case TOP_LEVEL_CELL -> "(?m)^val \\S+ : [^=]*(ref|array)";
      case HIDDEN_CELL -> "local\\s+val \\S+ : [^=]*(ref|array)";
      case MEMO_TABLE -> "Array.update \\(memo";
      case CONSTANT_ARRAY -> "(?m)^val \\S+ : [^=]*array";
      case CELL_AS_ARGUMENT -> "fun [^=]* : [^=]*(ref|array)";
      case CELL_AS_RESULT -> "fun [^=]*\\) : [^=]*(ref|array)";
      case POLYMORPHIC_CELLS -> "fun (swap|exchange|box|applyTo|rotate)";
      case CELL_IN_DATATYPE -> "datatype [^\\n]* ref";
      case CYCLE -> "fun tie";
      case SHARED_BY_CLOSURES -> "fun (account|counter)";
      case STATE_IN_STRUCTURE -> "struct\\s+val \\S+ : [^=]*(ref|array)";
      case STATE_BEHIND_SIGNATURE -> "structure \\w+ :>? \\w+ =";
      case STATE_IN_FUNCTOR -> "functor Counting";
    };
  }
}
