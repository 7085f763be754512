package smltocoq.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;

/** Packs subtrees as closely as their outlines allow, with each node midway over its children. */
final class TreeLayout {
  private final List<Picture.Node> nodes;
  private final ToIntFunction<Integer> width;
  private final int gap;

  /** How far each node lies to the right of its parent. */
  private final int[] offsets;

  /** What a subtree takes up of one level, measured from its root. */
  private record Extent(int start, int end) {
    Extent shifted(int by) {
      return new Extent(start + by, end + by);
    }
  }

  private TreeLayout(List<Picture.Node> nodes, ToIntFunction<Integer> width, int gap) {
    this.nodes = nodes;
    this.width = width;
    this.gap = gap;
    this.offsets = new int[nodes.size()];
  }

  static List<Integer> centres(List<Picture.Node> nodes, ToIntFunction<Integer> width, int gap) {
    TreeLayout layout = new TreeLayout(nodes, width, gap);
    int root = -layout.outline(0).stream().mapToInt(Extent::start).min().orElse(0);
    List<Integer> centres = new ArrayList<>(Collections.nCopies(nodes.size(), root));
    for (int place = 0; place < nodes.size(); place++) {
      for (int child : nodes.get(place).children()) {
        centres.set(child, centres.get(place) + layout.offsets[child]);
      }
    }
    return centres;
  }

  /** Places all that is beneath a node, and gives the extent of each level from its own down. */
  private List<Extent> outline(int place) {
    List<Integer> children = nodes.get(place).children();
    List<Extent> levels = new ArrayList<>();
    int last = 0;
    for (int child : children) {
      List<Extent> own = outline(child);
      for (int level = 0; level < Math.min(levels.size(), own.size()); level++) {
        last = Math.max(last, levels.get(level).end + gap - own.get(level).start);
      }
      offsets[child] = last;
      for (int level = 0; level < own.size(); level++) {
        Extent extent = own.get(level).shifted(last);
        if (level < levels.size()) {
          levels.set(level, new Extent(levels.get(level).start, extent.end));
        } else {
          levels.add(extent);
        }
      }
    }
    int middle = middle(children, last / 2);
    children.forEach(child -> offsets[child] -= middle);
    levels.replaceAll(extent -> extent.shifted(-middle));
    int size = width.applyAsInt(place);
    levels.add(0, new Extent(-(size / 2), size - size / 2));
    return levels;
  }

  /** A child that is all but under its parent is put right under it. */
  private int middle(List<Integer> children, int halfway) {
    for (int i = 1; i < children.size() - 1; i++) {
      if (Math.abs(offsets[children.get(i)] - halfway) <= gap) {
        return offsets[children.get(i)];
      }
    }
    return halfway;
  }
}
