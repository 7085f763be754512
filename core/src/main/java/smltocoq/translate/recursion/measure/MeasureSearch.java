package smltocoq.translate.recursion.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import smltocoq.translate.recursion.analysis.CallPaths;
import smltocoq.translate.recursion.analysis.TerminationAnalysis;
import smltocoq.translate.recursion.group.RecursiveGroup;

/** Looks for a measure: each component settles as many calls as it can, and raises none. */
final class MeasureSearch {
  /** Keeps the search short on large groups, whatever the machine. */
  private static final int MOST_QUESTIONS = 4000;

  private final TerminationAnalysis analysis;
  private final List<List<Quantity>> candidates;
  private final List<CallPaths.Site> sites;
  private final Map<List<Integer>, Measure.Change> changes = new HashMap<>();
  private int questions;

  /** The calls that no component has settled yet, by their index. */
  private List<Integer> open;

  private List<Integer> best = List.of();
  private List<Integer> openAfterBest = List.of();

  private MeasureSearch(
      TerminationAnalysis analysis, List<List<Quantity>> candidates, List<CallPaths.Site> sites) {
    this.analysis = analysis;
    this.candidates = candidates;
    this.sites = sites;
    this.open = IntStream.range(0, sites.size()).boxed().toList();
  }

  /** A measure made of guesses. */
  static Optional<Measure> infer(TerminationAnalysis analysis, RecursiveGroup group) {
    List<CallPaths.Site> sites = CallPaths.sites(analysis, group);
    List<List<Quantity>> candidates =
        IntStream.range(0, group.size())
            .mapToObj(i -> new MeasureCandidates(analysis, i, sites).quantities())
            .toList();
    return among(analysis, candidates, sites);
  }

  /** A measure made of these quantities, which are listed for each function. */
  static Optional<Measure> among(
      TerminationAnalysis analysis, List<List<Quantity>> candidates, List<CallPaths.Site> sites) {
    return new MeasureSearch(analysis, candidates, sites).run();
  }

  private Optional<Measure> run() {
    List<List<Quantity>> components = new ArrayList<>();
    while (components.size() < Measure.LONGEST) {
      int[] ranks = ranks(open);
      List<Integer> circling = circling(open);
      openAfterBest = open;
      if (!circling.isEmpty()) {
        extend(new ArrayList<>());
      }
      if (openAfterBest.size() < open.size()) {
        components.add(
            IntStream.range(0, best.size())
                .mapToObj(i -> candidates.get(i).get(best.get(i)))
                .toList());
        open = openAfterBest;
      } else if (circling.size() < open.size() || open.isEmpty()) {
        components.add(Arrays.stream(ranks).mapToObj(Quantity::constant).toList());
        open = circling;
      } else {
        break;
      }
      if (open.isEmpty()) {
        return Optional.of(new Measure(components));
      }
    }
    return Optional.empty();
  }

  /** Tries each quantity for the next function, after those {@code chosen} for the first ones. */
  private void extend(List<Integer> chosen) {
    int function = chosen.size();
    if (function == candidates.size()) {
      List<Integer> left =
          open.stream().filter(site -> change(site, chosen) != Measure.Change.FALLS).toList();
      if (left.size() < openAfterBest.size()) {
        best = List.copyOf(chosen);
        openAfterBest = left;
      }
      return;
    }
    int choices = candidates.get(function).size();
    for (int i = 0; i < choices && !isOver(); i++) {
      chosen.add(i);
      if (open.stream()
          .filter(site -> Math.max(sites.get(site).caller(), sites.get(site).callee()) == function)
          .noneMatch(site -> change(site, chosen) == Measure.Change.UNKNOWN)) {
        extend(chosen);
      }
      chosen.remove(function);
      questions++;
    }
  }

  /** A thorough question costs more, so that search ends once an order of functions will do. */
  private boolean isOver() {
    return analysis.thorough
        ? questions >= MOST_QUESTIONS / 4 || circling(openAfterBest).isEmpty()
        : questions >= MOST_QUESTIONS || openAfterBest.isEmpty();
  }

  /** Those of the calls that lie on a cycle of them. */
  private List<Integer> circling(List<Integer> calls) {
    int[] ranks = ranks(calls);
    return calls.stream()
        .filter(site -> ranks[sites.get(site).caller()] == ranks[sites.get(site).callee()])
        .toList();
  }

  private Measure.Change change(int index, List<Integer> chosen) {
    CallPaths.Site site = sites.get(index);
    int before = chosen.get(site.caller());
    int after = chosen.get(site.callee());
    return changes.computeIfAbsent(
        List.of(index, before, after),
        key -> {
          questions++;
          return Measure.change(
              analysis,
              site,
              candidates.get(site.caller()).get(before),
              candidates.get(site.callee()).get(after));
        });
  }

  /** For each function, how many others these calls lead to. No such call raises it. */
  private int[] ranks(List<Integer> calls) {
    int[] ranks = new int[candidates.size()];
    for (int function = 0; function < ranks.length; function++) {
      Set<Integer> reached = new HashSet<>(Set.of(function));
      for (int before = 0; before < reached.size(); ) {
        before = reached.size();
        calls.stream()
            .map(sites::get)
            .filter(site -> reached.contains(site.caller()))
            .forEach(site -> reached.add(site.callee()));
      }
      ranks[function] = reached.size() - 1;
    }
    return ranks;
  }
}
