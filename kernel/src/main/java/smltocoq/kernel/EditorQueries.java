package smltocoq.kernel;

import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.reply.CompleteReply;
import io.github.spencerpark.jupyter.messages.reply.InspectReply;
import io.github.spencerpark.jupyter.messages.reply.IsCompleteReply;
import io.github.spencerpark.jupyter.messages.request.CompleteRequest;
import io.github.spencerpark.jupyter.messages.request.InspectRequest;
import io.github.spencerpark.jupyter.messages.request.IsCompleteRequest;
import java.util.List;
import java.util.Map;
import smltocoq.session.Completeness;
import smltocoq.session.Completion;
import smltocoq.session.Event;
import smltocoq.session.Language;
import smltocoq.session.Session;

/** Answers an editor's questions. Jupyter counts code points where the session counts chars. */
record EditorQueries(Session session) {
  CompleteReply complete(CompleteRequest request) {
    String code = request.getCode();
    Completion completion =
        session.complete(Language.SML, code, offset(code, request.getCursorPos()));
    return new CompleteReply(
        completion.candidates(),
        code.codePointCount(0, completion.start()),
        code.codePointCount(0, completion.end()),
        Map.of());
  }

  InspectReply inspect(InspectRequest request) {
    String code = request.getCode();
    List<Event> found = session.inspect(Language.SML, code, offset(code, request.getCursorPos()));
    return found.isEmpty()
        ? new InspectReply(false, new DisplayData())
        : new InspectReply(true, RenderedEvents.of(found).bundle());
  }

  IsCompleteReply isComplete(IsCompleteRequest request) {
    if (session.isInvalid(Language.SML, request.getCode())) {
      return IsCompleteReply.INVALID_CODE;
    }
    return session.completeness(Language.SML, request.getCode()) == Completeness.INCOMPLETE
        ? IsCompleteReply.getIncompleteReplyWithIndent("  ")
        : IsCompleteReply.VALID_CODE;
  }

  private static int offset(String code, int codePoints) {
    int length = code.codePointCount(0, code.length());
    return code.offsetByCodePoints(0, Math.max(0, Math.min(codePoints, length)));
  }
}
