package smltocoq.kernel.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import smltocoq.session.Event;
import smltocoq.session.Picture;
import smltocoq.session.Picture.Kind;
import smltocoq.session.Picture.Node;
import smltocoq.session.PlainText;

/**
 * A picture as SVG, in the page's own colour of text and on no ground, so that it suits any theme.
 *
 * <p>From a notebook that is not trusted, Jupyter strips the SVG's tags and would leave its labels
 * in a heap. It strips style sheets too, so the SVG is hidden, and box characters stand in for it,
 * unless the style sheet just before them is there to swap the two.
 */
final class PictureSvg {
  private static final String SWAP =
      "style.smltocoq-picture+div{display:block!important}"
          + "style.smltocoq-picture+div+div{display:none}";
  private static final String HIDDEN = "hidden=\"hidden\" style=\"display:none;overflow-x:auto\"";
  private static final int TEXT_COLUMNS = 100;

  // These are in pixels. A monospaced letter is 0.6 of the font's size wide.
  private static final int FONT = 13;
  private static final int FIELD_FONT = 11;
  private static final double ASPECT = 0.61;
  private static final int BOX = 22;
  private static final int PADDING = 7;
  private static final int GAP = 8;
  private static final int MARGIN = 4;
  private static final int DOT = 3;
  private static final int HEAD = 4;
  private static final int BEND = 36;

  private final List<Node> nodes;
  private final List<Integer> xs;
  private final int[] ys;
  private int left;
  private int right;
  private int bottom;

  private record Point(int x, int y) {
    Point moved(int across, int down) {
      return new Point(x + across, y + down);
    }

    @Override
    public String toString() {
      return x + " " + y;
    }
  }

  private PictureSvg(Picture picture) {
    nodes = picture.nodes();
    xs = picture.centres(place -> room(nodes.get(place)), GAP);
    ys = new int[nodes.size()];
    boolean labelled = nodes.stream().anyMatch(node -> !node.field().isEmpty());
    ys[0] = BOX / 2;
    for (int place = 0; place < nodes.size(); place++) {
      for (int child : nodes.get(place).children()) {
        ys[child] = ys[place] + 2 * BOX + (labelled ? FONT : 0);
      }
      right = Math.max(right, xs.get(place) + room(nodes.get(place)) / 2);
      bottom = Math.max(bottom, ys[place] + BOX / 2);
    }
  }

  static Html of(Picture picture) {
    Html boxes = Html.text(PlainText.of(new Event.Drawing(picture), TEXT_COLUMNS));
    return Html.of(
            new Html(SWAP).inClass("style", "smltocoq-picture"),
            new PictureSvg(picture).svg().with("div", HIDDEN),
            boxes.unbroken().in("div", "overflow-x:auto"))
        .block();
  }

  /** A wide picture shrinks as far as it stays legible, and then scrolls. */
  private Html svg() {
    List<Html> parts = new ArrayList<>();
    parts.add(Html.text("The value as a tree").in("title"));
    StringBuilder edges = new StringBuilder();
    for (int place = 0; place < nodes.size(); place++) {
      for (int child : nodes.get(place).children()) {
        edges.append(
            format("M%d %dL%d %d", xs.get(place), ys[place] + BOX / 2, xs.get(child), top(child)));
      }
      parts.add(node(place));
    }
    parts.add(1, shape("path", "d=\"%s\" fill=\"none\" stroke=\"%s\"", edges, Colour.GREY.hex));
    int width = right - left + 2 * MARGIN;
    int height = bottom + 2 * MARGIN;
    return Html.of(parts)
        .with(
            "svg",
            format(
                "xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%d\" height=\"%d\""
                    + " viewBox=\"%d %d %1$d %2$d\" font-family=\"monospace\" font-size=\"%d\""
                    + " text-anchor=\"middle\" fill=\"currentColor\""
                    + " style=\"max-width:100%%;min-width:%dpx;height:auto;white-space:pre\"",
                width, height, left - MARGIN, -MARGIN, FONT, width * 3 / 4));
  }

  /** Where the edge from a node's parent ends. */
  private int top(int place) {
    Node node = nodes.get(place);
    int above = node.kind() == Kind.ARROW ? 0 : BOX / 2;
    Node like = node.kind() == Kind.CUT && !node.values().isEmpty() ? nodes.get(place - 1) : node;
    return ys[place] - (like.field().isEmpty() ? above : BOX / 2 + FONT);
  }

  private Html node(int place) {
    Node node = nodes.get(place);
    int x = xs.get(place);
    int y = ys[place];
    Html field =
        node.field().isEmpty()
            ? Html.EMPTY
            : Html.text(node.field())
                .with(
                    "text",
                    format(
                        "x=\"%d\" y=\"%d\" font-size=\"%d\" fill=\"%s\"",
                        x, y - BOX / 2 - 3, FIELD_FONT, Colour.GREY.hex));
    return Html.of(
        field,
        switch (node.kind()) {
          case CONSTRUCTOR -> Html.of(box(place, Colour.BLUE, BOX / 2), label(place, Colour.BLUE));
          case CELL -> Html.of(box(place, Colour.AMBER, 0), label(place, Colour.AMBER));
          case GROUP -> Html.of(box(place, Colour.GREY, 4), label(place, Colour.GREY));
          case CONSTANT -> label(place, Colour.BLUE);
          case VALUE, CUT -> label(place, Colour.GREY);
          case ARROW -> arrow(place, node.target());
        });
  }

  private Html box(int place, Colour colour, int rounding) {
    int width = width(nodes.get(place));
    return shape(
        "rect",
        "x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\" stroke=\"%s\" fill=\"%6$s\""
            + " fill-opacity=\"0.08\"",
        xs.get(place) - width / 2,
        ys[place] - BOX / 2,
        width,
        BOX,
        rounding,
        colour.hex);
  }

  private Html label(int place, Colour ofName) {
    Node node = nodes.get(place);
    Html name =
        node.name().isEmpty()
            ? Html.EMPTY
            : Html.text(node.name()).with("tspan", format("fill=\"%s\"", ofName.hex));
    return Html.of(name, Html.text(node.label().substring(node.name().length())))
        .with("text", format("x=\"%d\" y=\"%d\"", xs.get(place), ys[place] + FONT / 3));
  }

  /**
   * A curve from a dot to its target, which is never on a lower level. It swings out to the side of
   * a node that is above it in the tree, and comes at any other from below.
   */
  private Html arrow(int from, int to) {
    Point dot = new Point(xs.get(from), ys[from]);
    Point target = new Point(xs.get(to), ys[to]);
    int side = dot.x < target.x ? -1 : 1;
    int half = width(nodes.get(to)) / 2;
    if (isWithin(from, to)) {
      Point tip = target.moved(side * half, 0);
      int outer = (side > 0 ? Math.max(dot.x, tip.x) : Math.min(dot.x, tip.x)) + side * BEND;
      return curve(dot, new Point(outer, dot.y), new Point(outer, tip.y), tip, new Point(side, 0));
    }
    Point tip = target.moved(side * Math.max(0, half - BOX / 2), BOX / 2);
    Point start = dot.y == target.y ? dot.moved(0, BEND) : new Point((dot.x + tip.x) / 2, dot.y);
    return curve(dot, start, tip.moved(0, BEND * 3 / 4), tip, new Point(0, 1));
  }

  /** A cubic curve with a head at its tip, from which {@code back} is one step along the shaft. */
  private Html curve(Point dot, Point first, Point second, Point tip, Point back) {
    for (Point bend : List.of(first, second)) {
      left = Math.min(left, bend.x);
      right = Math.max(right, bend.x);
      bottom = Math.max(bottom, bend.y);
    }
    Point base = tip.moved(2 * HEAD * back.x, 2 * HEAD * back.y);
    Point barb = base.moved(HEAD * back.y, HEAD * back.x);
    Point otherBarb = base.moved(-HEAD * back.y, -HEAD * back.x);
    String colour = Colour.AMBER.hex;
    String line = format("M%sC%s %s %s", dot, first, second, base);
    return Html.of(
        shape("circle", "cx=\"%d\" cy=\"%d\" r=\"%d\" fill=\"%s\"", dot.x, dot.y, DOT, colour),
        shape("path", "d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.4\"", line, colour),
        shape("path", "d=\"M%sL%s %sZ\" fill=\"%s\"", tip, barb, otherBarb, colour));
  }

  private boolean isWithin(int place, int root) {
    return place == root
        || nodes.get(root).children().stream().anyMatch(child -> isWithin(place, child));
  }

  private static int width(Node node) {
    boolean boxed = List.of(Kind.CONSTRUCTOR, Kind.CELL, Kind.GROUP).contains(node.kind());
    return (int) (node.label().length() * FONT * ASPECT) + (boxed ? 2 * PADDING : PADDING);
  }

  private static int room(Node node) {
    int own = node.kind() == Kind.ARROW ? BOX : width(node);
    return Math.max(own, (int) (node.field().length() * FIELD_FONT * ASPECT));
  }

  private static Html shape(String tag, String attributes, Object... values) {
    return Html.EMPTY.with(tag, format(attributes, values));
  }

  /** Numbers are written alike in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
