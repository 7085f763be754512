package smltocoq.translate.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Looks for a measure: each component settles as many calls as it can, and raises none. */
final class Search {
  /** Keeps the search short on large groups, whatever the machine. */
  private static final int MOST_QUESTIONS = 4000;

  private final Analysis analysis;
  private final List<List<Quantity>> candidates;
  private final List<Paths.Site> sites;
  private final Map<List<Integer>, Measure.Change> changes = new HashMap<>();
  private int questions;

  /** The calls that no component has settled yet, by their index. */
  private List<Integer> open;

  private List<Integer> best = List.of();
  private List<Integer> openAfterBest = List.of();

  private Search(Analysis analysis, List<List<Quantity>> candidates, List<Paths.Site> sites) {
    this.analysis = analysis;
    this.candidates = candidates;
    this.sites = sites;
    this.open = IntStream.range(0, sites.size()).boxed().toList();
  }

  /** A measure made of guesses. */
  static Optional<Measure> infer(Analysis analysis, Group group) {
    List<Paths.Site> sites = Paths.sites(analysis, group);
    List<List<Quantity>> candidates =
        IntStream.range(0, group.size())
            .mapToObj(i -> new Candidates(analysis, i, sites).quantities())
            .toList();
    return among(analysis, candidates, sites);
  }

  /** A measure made of these quantities, which are listed for each function. */
  static Optional<Measure> among(
      Analysis analysis, List<List<Quantity>> candidates, List<Paths.Site> sites) {
    return new Search(analysis, candidates, sites).run();
  }

  private Optional<Measure> run() {
    List<List<Quantity>> components = new ArrayList<>();
    while (components.size() < Measure.LONGEST) {
      Optional<List<Quantity>> ranks = ranks();
      if (ranks.isPresent()) {
        components.add(ranks.get());
        return Optional.of(new Measure(components));
      }
      openAfterBest = open;
      extend(new ArrayList<>());
      if (openAfterBest.size() == open.size()) {
        break;
      }
      components.add(
          IntStream.range(0, best.size())
              .mapToObj(i -> candidates.get(i).get(best.get(i)))
              .toList());
      open = openAfterBest;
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
    for (int i = 0; i < choices && !openAfterBest.isEmpty() && questions < MOST_QUESTIONS; i++) {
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

  private Measure.Change change(int index, List<Integer> chosen) {
    Paths.Site site = sites.get(index);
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

  /** A number for each function that the open calls lower, if they go round in no circle. */
  private Optional<List<Quantity>> ranks() {
    int[] ranks = new int[candidates.size()];
    for (int round = 0; round < ranks.length; round++) {
      boolean settled = true;
      for (int index : open) {
        Paths.Site site = sites.get(index);
        if (ranks[site.caller()] <= ranks[site.callee()]) {
          ranks[site.caller()] = ranks[site.callee()] + 1;
          settled = false;
        }
      }
      if (settled) {
        return Optional.of(Arrays.stream(ranks).mapToObj(Quantity::constant).toList());
      }
    }
    return Optional.empty();
  }
}
