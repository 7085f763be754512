package smltocoq.translate.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import smltocoq.eval.Interpreter;
import smltocoq.session.LiveCoq;
import smltocoq.translate.Samples;
import smltocoq.translate.ir.Builtins;
import smltocoq.translate.ir.Ty;
import smltocoq.types.Type;

/** Holds what each entry says of its member to the evaluator and to coq-lib. */
class BasisTableTest {
  /** A function of the evaluator's Basis, with its entry. */
  private record Member(String name, Type type, BasisEntry entry) {}

  private final List<Member> functions = functions();

  /** Each function is run on all combinations of sample arguments. */
  @Test
  void aMemberIsSaidToRaiseIfAndOnlyIfTheEvaluatorsDoes() {
    Map<String, Boolean> said = new TreeMap<>();
    Map<String, Boolean> seen = new TreeMap<>();
    Interpreter evaluator = new Interpreter().run(SampleArguments.PRELUDE);
    for (Member member : functions) {
      said.put(member.name(), member.entry().raising().raises());
      seen.put(member.name(), raises(evaluator, member, parameters(member.type()).size()));
    }
    assertThat(said).hasSizeGreaterThan(400).containsAllEntriesOf(seen);
  }

  @Test
  void aCurriedMemberRaisesAtItsFirstArgumentOnlyIfItIsSaidTo() {
    Interpreter evaluator = new Interpreter().run(SampleArguments.PRELUDE);
    assertThat(functions)
        .filteredOn(member -> parameters(member.type()).size() > 1)
        .filteredOn(member -> member.entry().raising().raises())
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(raises(evaluator, member, 1))
                    .as(member.name())
                    .isEqualTo(member.entry().raising() == Raising.RAISES_EARLY));
  }

  @Test
  void coqLibHasEachTwin() {
    String checks =
        functions.stream()
            .filter(member -> member.entry().raising().hasTwin())
            .map(member -> "Check @" + member.entry().twinName() + ".\n")
            .distinct()
            .collect(Collectors.joining());
    assertThat(checks).contains("@hd_exn", "@Word_div_exn", "@Option_map_exn");
    LiveCoq.assertAccepts(Samples.gallina("") + checks);
  }

  @Test
  void coqLibHasEachStoreForm() {
    String checks =
        functions.stream()
            .map(Member::entry)
            .filter(entry -> entry.access() != Access.NONE || entry.raising() == Raising.PASSES_ON)
            .map(entry -> "Check @" + Library.qualified(entry.storeName()) + ".\n")
            .distinct()
            .collect(Collectors.joining());
    assertThat(checks).contains("Store.Array.sub", "Store.List.map", "Store.compose");
    LiveCoq.assertAccepts(Samples.gallina("") + checks);
  }

  @Test
  void eachOperationNamesTheMemberThatHasIt() {
    Ty onInts = new Ty.Arrow(Builtins.INT, Builtins.INT);
    assertThat(Operation.values())
        .filteredOn(operation -> operation != Operation.NONE)
        .allSatisfy(
            operation ->
                assertThat(Library.value(operation.smlName(), onInts).operation())
                    .isEqualTo(operation));
  }

  @Test
  void aMemberCannotBeInTwoRows() {
    StructureTable table = new StructureTable("List").add("hd tl", Raising.RAISES);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> table.add("tl", Raising.NEVER))
        .withMessageContaining("List.tl");
  }

  /** Whether some call with this many curried arguments raises an exception. */
  private static boolean raises(Interpreter evaluator, Member member, int arguments) {
    List<Type> parameters = parameters(member.type());
    StringBuilder loops = new StringBuilder();
    StringBuilder call = new StringBuilder("(op " + member.name() + " )");
    for (int i = 0; i < arguments; i++) {
      // Other members would build something as long as a large int.
      boolean narrows = member.name().matches("Int\\d+\\.from(Int|Large)");
      String samples = narrows ? "[IntInf.pow (2, 64)]" : SampleArguments.of(parameters.get(i));
      loops.append("each %s (fn a%d => ".formatted(samples, i));
      call.append(" a").append(i);
    }
    String outcomes =
        loops + "[(ignore (" + call + "); false) handle _ => true]" + ")".repeat(arguments);
    return Boolean.parseBoolean(evaluator.value("List.exists (fn b => b) (" + outcomes + ");"));
  }

  private static List<Type> parameters(Type type) {
    List<Type> parameters = new ArrayList<>();
    for (Type rest = type.head(); rest instanceof Type.Arrow arrow; rest = arrow.to().head()) {
      parameters.add(arrow.from());
    }
    return parameters;
  }

  /** An overloaded identifier is left out, since it has the entry of some structure's member. */
  private static List<Member> functions() {
    List<Member> functions = new ArrayList<>();
    for (BasisMembers.Value value : BasisMembers.all()) {
      String name = value.qualifiedName();
      if (value.isInCoq()
          && !BasisTable.OVERLOADED.containsKey(name)
          && value.type().head() instanceof Type.Arrow) {
        functions.add(new Member(name, value.type(), Library.value(name, Builtins.UNIT)));
      }
    }
    return functions;
  }
}
