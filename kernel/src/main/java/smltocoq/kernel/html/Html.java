package smltocoq.kernel.html;

import static java.util.stream.Collectors.joining;

import java.util.List;
import smltocoq.source.Printable;

/**
 * A piece of markup; text becomes one only by being escaped. Styles are inline, because Jupyter
 * strips style sheets from a notebook that the user has not run or trusted.
 */
record Html(String markup) {
  static final Html EMPTY = new Html("");

  /**
   * Undoes what each front end's own style sheet does to a {@code pre}, and sizes it like
   * JupyterLab's editor. The number is for an untrusted notebook, which drops the variable.
   */
  private static final String PRE =
      "margin:0;padding:0;border:0;background:transparent;color:inherit;line-height:1.35;"
          + "white-space:pre-wrap;word-break:normal;"
          + "font-size:13px;font-size:var(--jp-code-font-size)";

  static Html text(String text) {
    return new Html(
        Printable.escape(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
  }

  static Html of(Html... parts) {
    return of(List.of(parts));
  }

  static Html of(List<Html> parts) {
    return new Html(parts.stream().map(Html::markup).collect(joining()));
  }

  Html in(String tag) {
    return new Html("<" + tag + ">" + markup + "</" + tag + ">");
  }

  Html in(String tag, String style) {
    return new Html("<" + tag + " style=\"" + style + "\">" + markup + "</" + tag + ">");
  }

  /** The attributes are markup, so they must hold no text of the user's. */
  Html with(String tag, String attributes) {
    return new Html("<" + tag + " " + attributes + ">" + markup + "</" + tag + ">");
  }

  Html inClass(String tag, String classes) {
    return new Html("<" + tag + " class=\"" + classes + "\">" + markup + "</" + tag + ">");
  }

  /** Some sanitisers empty every style attribute, and all of them keep this tag. */
  Html coloured(Colour colour) {
    String themed =
        colour.variable.isEmpty()
            ? ""
            : " style=\"color:var(" + colour.variable + "," + colour.hex + ")\"";
    return with("font", "color=\"" + colour.hex + "\"" + themed);
  }

  Html strong(Colour colour) {
    return in("b").coloured(colour);
  }

  /** Not {@code small}, which Notebook 6 takes for the source of a quotation. */
  Html caption() {
    return in("span", "font-size:85%").coloured(Colour.GREY);
  }

  Html preformatted() {
    return in("pre", PRE);
  }

  /** Preformatted, with lines that touch and are never broken, as box characters need. */
  Html unbroken() {
    return in("pre", PRE + ";white-space:pre;line-height:1.2");
  }

  /** A line of code that goes on further in if it is too long. */
  Html hanging() {
    return in("pre", PRE + ";line-height:1.6;padding-left:2.4em;text-indent:-2.4em");
  }

  /** Tinted, over a rule that keeps clear of a plus. Where styles are stripped it is underlined. */
  Html marked() {
    return in(
        "u",
        "text-decoration:none;background-color:rgba(230,160,0,0.13);border-bottom:1px solid "
            + Colour.AMBER.hex);
  }

  /** A paragraph of an output. */
  Html block() {
    return in("div", "margin:0 0 4px");
  }

  /**
   * A block with a coloured edge, on a ground that is a shade off the page's. As a quotation it is
   * still set off where its style is stripped.
   */
  Html panel(Colour edge) {
    return in(
        "blockquote",
        "margin:4px 0;padding:6px 10px;color:inherit;font-size:inherit;"
            + "background-color:rgba(128,128,128,0.07);border-left:3px solid "
            + edge.hex);
  }

  /** A block that is closed until the reader opens it. */
  Html folded(String summary) {
    return of(text(summary).caption().in("summary", "display:list-item;cursor:pointer"), this)
        .in("details");
  }
}
