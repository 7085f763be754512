package smltocoq.kernel.html;

/**
 * The colours of text. An output cannot know the page's theme, so each is a middle tone that stands
 * out from white as much as from near-black. The two that are faint on black give way to
 * JupyterLab's own where it keeps styles.
 */
enum Colour {
  GREEN("#1a8a42"),
  RED("#dc3c3c"),
  AMBER("#a96d00"),
  BLUE("#2b78dc"),
  PURPLE("#9a58dc"),
  TEAL("#0c8590", "--jp-mirror-editor-number-color"),
  GREY("#727983", "--jp-content-font-color2");

  final String hex;

  /** The theme's CSS variable for it, or empty. */
  final String variable;

  Colour(String hex) {
    this(hex, "");
  }

  Colour(String hex, String variable) {
    this.hex = hex;
    this.variable = variable;
  }
}
