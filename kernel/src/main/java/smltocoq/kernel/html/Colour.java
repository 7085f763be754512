package smltocoq.kernel.html;

/**
 * The colours of text. An output cannot know the page's theme, so each is a middle tone that stands
 * out from white as much as from near-black.
 */
enum Colour {
  GREEN("#1a8a42"),
  RED("#dc3c3c"),
  AMBER("#a96d00"),
  BLUE("#2b78dc"),
  PURPLE("#9a58dc"),
  TEAL("#0c8590"),
  GREY("#727983");

  final String hex;

  Colour(String hex) {
    this.hex = hex;
  }
}
