package smltocoq.translate.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import smltocoq.translate.define.Pipeline;
import smltocoq.translate.define.StatedLaw;
import smltocoq.translate.emit.RefusalReports;
import smltocoq.translate.ir.Definition;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Law;
import smltocoq.translate.ir.Local;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.patterns.Layers;
import smltocoq.translate.state.Output;
import smltocoq.translate.state.Site;
import smltocoq.typed.Contract;

/** Laws as theorems. */
public final class Laws {
  private Laws() {}

  /**
   * Emits a law's theorems, or else says why it has none.
   *
   * @param field the name under which a module type asks for it; null if none does
   */
  public static Optional<StatedLaw> state(Output out, Contract law, @Nullable String field) {
    List<StatedLaw> stated = new ArrayList<>();
    out.attempt(
            () ->
                out.concessions()
                    .at(
                        site(law),
                        () -> stated.add(Pipeline.state(out, lower(out, law), law.id(), field))))
        .ifPresent(
            refusal ->
                RefusalReports.reportLaw(out, law.function().ref().name(), refusal, law.span()));
    return stated.stream().findFirst();
  }

  /**
   * Emits a law as a field of the open module type.
   *
   * @throws Refusal if it has no translation
   */
  public static StatedLaw specify(Output out, Contract law, String field) {
    List<StatedLaw> stated = new ArrayList<>();
    out.concessions()
        .at(site(law), () -> stated.add(Pipeline.specify(out, lower(out, law), law.id(), field)));
    return stated.get(0);
  }

  private static Site site(Contract law) {
    return new Site(Site.Kind.OTHER, law.span(), law.id().law());
  }

  /** Defines the local functions in its conditions, and gives what is left. */
  private static Law lower(Output out, Contract law) {
    String name = law.function().ref().name();
    LoweringState body = new LoweringState(out, new Comments(List.of()), name, law.conditions());
    List<Pat> inputs = new PatternLowering(body).all(law.inputs());
    List<Expr> parts = new ArrayList<>(List.of(ContractLowering.condition(body, law.requires())));
    law.sides().forEach(side -> parts.add(ExpressionLowering.of(body, side)));
    if (law.sides().isEmpty()) {
      parts.add(ContractLowering.condition(body, law.ensures()));
    }
    Pat input = Pat.tuple(inputs);
    Expr all = Exprs.tuple(parts);
    Global global = Global.generated(name, new Ty.Arrow(input.type(), all.type()));
    List<Definition> definitions =
        new ArrayList<>(
            body.close(
                List.of(
                    new Fun(global, List.of(Rule.of(input, all)), null, Origin.at(law.span())))));
    Fun owner =
        (Fun)
            definitions.stream().filter(each -> each.global() == global).findFirst().orElseThrow();
    definitions.remove(owner);
    Pipeline.define(out, definitions);

    Map<Local, Expr> layers = new HashMap<>();
    List<Local> spelt = Layers.spelledOut(input, layers).variables();
    List<Expr> closed =
        owner.bodies().get(0).children().stream()
            .map(part -> Exprs.substitute(part, layers))
            .toList();
    List<Local> variables =
        spelt.stream()
            .filter(
                local ->
                    !local.generated()
                        || closed.stream().anyMatch(part -> Exprs.mentions(part, local)))
            .toList();
    return new Law(owner, variables, closed.get(0), closed.subList(1, closed.size()));
  }
}
