// Colours %%coq cells as Coq in Jupyter Notebook 6, which loads this file from the kernelspec.
// Nothing else depends on it.
define([
  "base/js/namespace",
  "notebook/js/codecell",
  "codemirror/lib/codemirror",
], function (Jupyter, codecell, CodeMirror) {
  "use strict";

  const GALLINA = /^(as|else|end|exists|fix|forall|fun|if|in|let|match|then|with)$/;

  function comment(stream, state) {
    while (state.comments > 0 && !stream.eol()) {
      if (stream.match("(*")) state.comments++;
      else if (stream.match("*)")) state.comments--;
      else stream.next();
    }
    return "comment";
  }

  // The first word of a sentence is a command if it has a capital, and otherwise a tactic.
  function word(text, state) {
    const first = state.atStart;
    state.atStart = false;
    if (first) state.inTactic = !/^[A-Z]/.test(text);
    if (first) return state.inTactic ? "def" : "keyword";
    return GALLINA.test(text) ? "keyword" : null;
  }

  function token(stream, state) {
    if (state.comments === 0 && stream.match("(*")) state.comments = 1;
    if (state.comments > 0) return comment(stream, state);
    if (stream.match("%%coq")) return "meta";
    if (stream.match(/^"[^"]*"?/)) return "string";
    if (stream.match(/^\d+/)) return "number";
    if (stream.match(/^[A-Za-z_][\w']*/)) return word(stream.current(), state);
    if (stream.match(/^\.(?=\s|$)/) || (state.inTactic && stream.match(/^;(?![^[]*\])/))) {
      state.atStart = true;
    } else {
      stream.next();
    }
    return null;
  }

  function onload() {
    CodeMirror.defineMode("coq", () => ({
      startState: () => ({ comments: 0, atStart: true, inTactic: false }),
      token,
    }));
    const modes = { coq: { reg: ["^\\s*%%coq"] } };
    Object.assign(codecell.CodeCell.options_default.highlight_modes, modes);
    for (const cell of Jupyter.notebook.get_cells()) cell.auto_highlight();
  }

  return { onload };
});
