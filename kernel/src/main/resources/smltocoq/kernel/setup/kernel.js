// Jupyter Notebook 6 loads this file from the kernelspec. It colours %%coq cells as Coq, and sends
// the ids of running and deleted cells as later front ends do. The kernel works without either.
define([
  "base/js/namespace",
  "notebook/js/codecell",
  "services/kernels/kernel",
  "codemirror/lib/codemirror",
  "codemirror/mode/mllike/mllike",
], function (Jupyter, { CodeCell }, { Kernel }, CodeMirror) {
  const GALLINA = /^(as|else|end|exists|fix|forall|fun|if|in|let|match|then|with)$/;

  const CONTRACT_BRACKET = /^(\(\*!!(\s*LAW\b|(?=.*==>))|!!\*\))/;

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

  function coqToken(stream, state) {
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

  function colourCoqCells() {
    const smlMode = CodeMirror.resolveMode("text/x-sml");
    CodeMirror.defineMode("sml-or-coq", (config) => {
      const sml = CodeMirror.getMode(config, smlMode);
      return {
        ...sml,
        startState: () => ({ ...sml.startState(), coq: null, comments: 0, atStart: true }),
        token(stream, state) {
          if (state.coq === null && stream.eatSpace()) return null;
          state.coq ??= Boolean(stream.match("%%coq", false));
          if (state.coq) return coqToken(stream, state);
          // These brackets are no comment to smltocoq.
          if (!state.commentLevel && stream.match(CONTRACT_BRACKET)) return "keyword";
          return sml.token(stream, state);
        },
      };
    });
    CodeMirror.defineMIME("text/x-sml", "sml-or-coq");
    for (const { code_mirror: editor } of Jupyter.notebook.get_cells()) {
      editor.setOption("mode", editor.getOption("mode"));
    }
  }

  function sendCellIds() {
    const execute = CodeCell.prototype.execute;
    const send = Kernel.prototype.send_shell_message;
    const idOf = (cell) => cell.id ?? cell.cell_id;
    const deleted = [];
    let running = {};
    Jupyter.notebook.events.on("delete.Cell", (_, { cell }) => deleted.push(idOf(cell)));
    CodeCell.prototype.execute = function (...options) {
      running = { cellId: idOf(this) };
      try {
        return execute.apply(this, options);
      } finally {
        running = {};
      }
    };
    Kernel.prototype.send_shell_message = function (type, content, callbacks, metadata, buffers) {
      const ids = running.cellId ? { ...running, deletedCells: deleted.splice(0) } : {};
      return send.call(this, type, content, callbacks, { ...ids, ...metadata }, buffers);
    };
  }

  return {
    onload() {
      colourCoqCells();
      sendCellIds();
    },
  };
});
