package smltocoq.translate.emit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import smltocoq.translate.ir.Expr;
import smltocoq.translate.ir.Exprs;
import smltocoq.translate.ir.Fun;
import smltocoq.translate.ir.Global;
import smltocoq.translate.ir.Pat;
import smltocoq.translate.ir.Rule;
import smltocoq.translate.ir.Ty;
import smltocoq.translate.ir.TypeDef;
import smltocoq.translate.names.Names;
import smltocoq.translate.state.Output;

/**
 * Equations derives a function's induction principle from its graph, an inductive type that it puts
 * in the universe of the function's signature. The graph also quantifies over each variable that is
 * bound around a recursive call, and Coq rejects it if the type of one lies higher. This finds
 * those types, so that the signature can mention them.
 */
final class GraphUniverse {
  private final Output out;
  private final List<Global> group;
  private final List<Ty> bound = new ArrayList<>();
  private final List<Ty.App> abbreviations = new ArrayList<>();

  private GraphUniverse(Output out, List<Fun> functions) {
    this.out = out;
    this.group = functions.stream().map(Fun::global).toList();
    functions.forEach(fun -> fun.bodies().forEach(this::collectBound));
    if (!bound.isEmpty()) {
      functions.forEach(fun -> fun.bodies().forEach(this::collectAbbreviations));
    }
  }

  /** The types that the group's signatures would have to mention, but do not. */
  static List<Ty> missing(Output out, List<Fun> functions) {
    GraphUniverse graph = new GraphUniverse(out, functions);
    if (graph.bound.isEmpty()) {
      return List.of();
    }
    Set<Object> covered = new HashSet<>();
    graph.group.forEach(global -> covered.addAll(Universes.beneath(out, global.type())));
    List<Ty> candidates = new ArrayList<>();
    graph.bound.forEach(type -> graph.collectCandidates(type, candidates));
    List<Ty> missing = new ArrayList<>();
    for (Ty type : candidates) {
      if (!covered.containsAll(Universes.of(out, type))) {
        missing.add(type);
        covered.addAll(Universes.beneath(out, type));
      }
    }
    return missing;
  }

  /** Whether the expression holds a recursive call. */
  private boolean collectBound(Expr e) {
    if (e instanceof Expr.Fn fn) {
      return collectRules(fn.rules(), false);
    }
    if (e instanceof Expr.Case match) {
      boolean inScrutinee = collectBound(match.scrutinee());
      return collectRules(match.rules(), true) || inScrutinee;
    }
    if (e instanceof Expr.Let let) {
      boolean inBody = collectBound(let.body());
      if (inBody && (let.bind() || !(let.pattern() instanceof Pat.Var))) {
        bound.add(let.pattern().type());
      }
      return collectBound(let.value()) || inBody;
    }
    boolean found = e instanceof Expr.Ref ref && group.contains(ref.global());
    for (Expr child : e.children()) {
      found |= collectBound(child);
    }
    return found;
  }

  private boolean collectRules(List<Rule> rules, boolean takenApart) {
    boolean found = false;
    for (Rule rule : rules) {
      if (collectBound(rule.body())) {
        found = true;
        Pat pattern = rule.pattern();
        (takenApart && pattern instanceof Pat.Con ? pattern.parts() : List.of(pattern))
            .forEach(part -> bound.add(part.type()));
      }
    }
    return found;
  }

  /** Coq may call a variable's type by any name under which the body is given such a value. */
  private void collectAbbreviations(Expr body) {
    body.forEach(
        e -> {
          if (e instanceof Expr.Ref ref) {
            Ty generic = ref.global().type();
            collectGiven(generic.substitute(generic.match(ref.type())), true);
          }
          Exprs.patternsOf(e).forEach(this::collectFields);
        });
  }

  private void collectFields(Pat pattern) {
    if (pattern instanceof Pat.Con con && con.constructor().type() instanceof Ty.Arrow arrow) {
      collectGiven(arrow.parameter().substitute(arrow.result().match(con.type())), true);
    }
    pattern.parts().forEach(this::collectFields);
  }

  private void collectGiven(Ty type, boolean given) {
    if (type instanceof Ty.Arrow arrow) {
      collectGiven(arrow.parameter(), !given);
      collectGiven(arrow.result(), given);
      return;
    }
    if (type instanceof Ty.App app && app.def().shape() instanceof TypeDef.Alias alias) {
      if (given) {
        abbreviations.add(app);
      }
      collectGiven(app.instantiate(alias.body()), given);
    } else {
      type.parts().forEach(part -> collectGiven(part, given));
    }
  }

  /** The outermost types within this one that may have a universe of their own. */
  private void collectCandidates(Ty type, List<Ty> candidates) {
    Ty expanded = type.expanded();
    abbreviations.stream()
        .filter(name -> Names.reachable(out, name.def()) && name.expanded().equals(expanded))
        .forEach(candidates::add);
    if (type instanceof Ty.App app && app.def().shape() instanceof TypeDef.Alias alias) {
      if (Names.reachable(out, app.def())) {
        candidates.add(type);
      }
      collectCandidates(app.instantiate(alias.body()), candidates);
      return;
    }
    if (type instanceof Ty.Fields
        || (type instanceof Ty.App app && Names.reachable(out, app.def()))) {
      candidates.add(type);
    }
    type.parts().forEach(part -> collectCandidates(part, candidates));
  }
}
