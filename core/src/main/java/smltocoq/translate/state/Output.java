package smltocoq.translate.state;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pcollections.ConsPStack;
import org.pcollections.PStack;
import smltocoq.gallina.Sentence;
import smltocoq.source.Span;
import smltocoq.translate.ir.ModuleDef;
import smltocoq.translate.ir.Origin;
import smltocoq.translate.ir.Refusal;

/** The translation of one top-level declaration while it is being built. */
public final class Output {
  private record Frame(@Nullable ModuleDef module, List<Sentence> sentences) {}

  private final Frame top = new Frame(null, new ArrayList<>());
  private final List<Finding> findings = new ArrayList<>();
  private PStack<Frame> frames = ConsPStack.singleton(top);
  private final Context initial;
  private final Concessions concessions;
  private final boolean library;
  private Context context;

  public Output(Context context) {
    this(context, null, List.of());
  }

  /** For a declaration that is to do without what Coq did not take. */
  public Output(Context context, @Nullable Span declaration, List<Concession> conceded) {
    this.concessions = new Concessions(this, declaration, conceded);
    this.library = declaration != null && declaration.source().isLibrary();
    this.initial = context;
    this.context = context;
  }

  /** The context before this declaration. */
  public Context initial() {
    return initial;
  }

  /** Whether the declaration is a unit of the library, which takes no name from the program. */
  public boolean isLibrary() {
    return library;
  }

  public Context context() {
    return context;
  }

  public Concessions concessions() {
    return concessions;
  }

  void update(Context next) {
    context = next;
  }

  /** The top-level sentences so far. */
  public List<Sentence> sentences() {
    return List.copyOf(top.sentences());
  }

  public List<Finding> findings() {
    return List.copyOf(new LinkedHashSet<>(findings));
  }

  /** Appends to the innermost open module, or else to the top level. */
  public void emit(Sentence sentence) {
    frames.get(0).sentences().add(concessions.amend(sentence));
  }

  /** Emits the origin's comments, then the sentence marked with its span. */
  public void emit(Sentence sentence, Origin origin) {
    origin.comments().forEach(text -> emit(new Sentence.Comment(text)));
    Span span = origin.span();
    emit(span == null ? sentence : sentence.from(span));
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Runs {@code body}, and returns what it found instead of reporting it. */
  public List<Finding> withheld(Runnable body) {
    int before = findings.size();
    body.run();
    List<Finding> found = List.copyOf(findings.subList(before, findings.size()));
    truncate(findings, before);
    return found;
  }

  /** Records for {@code :explain} that a rule fired. */
  public void note(String rule, @Nullable Span span, String text) {
    report(new Finding.Note(rule, span, text));
  }

  /** Gives a rule's notes at a place another text, where a later pass has outdated them. */
  public void reword(String rule, Span span, String text) {
    findings.replaceAll(
        finding ->
            (finding instanceof Finding.Note note
                    && note.rule().equals(rule)
                    && span.equals(note.span()))
                ? new Finding.Note(rule, span, text)
                : finding);
  }

  /** The modules that are open, innermost first. */
  public List<ModuleDef> openModules() {
    List<ModuleDef> open = new ArrayList<>();
    for (Frame frame : frames) {
      if (frame.module() != null) {
        open.add(frame.module());
      }
    }
    return open;
  }

  /** The innermost open module; null at top level. */
  public @Nullable ModuleDef currentModule() {
    for (Frame frame : frames) {
      if (frame.module() != null) {
        return frame.module();
      }
    }
    return null;
  }

  /** Runs {@code body} with {@code module} open, and returns what it emitted there. */
  public List<Sentence> inside(ModuleDef module, Runnable body) {
    Frame frame = new Frame(module, new ArrayList<>());
    within(frames.plus(frame), body);
    return List.copyOf(frame.sentences());
  }

  /** Runs {@code body} where we are, and returns what it emitted instead of keeping it. */
  public List<Sentence> collect(Runnable body) {
    Frame frame = new Frame(null, new ArrayList<>());
    within(frames.plus(frame), body);
    return List.copyOf(frame.sentences());
  }

  /** Runs {@code body}, and marks all that it emits here as derived. */
  public void derived(Runnable body) {
    collect(() -> concessions.deriving(body)).forEach(sentence -> emit(sentence.derived()));
  }

  /** Runs {@code body} at top level, just before the outermost open module. */
  public void atTopLevel(Runnable body) {
    within(ConsPStack.singleton(top), body);
  }

  /** Runs {@code body} where a module is declared: just before it, if it is open. */
  public void beside(ModuleDef module, Runnable body) {
    int depth = openModules().contains(module) ? 1 : 0;
    while (depth > 0 && !module.equals(frames.get(depth - 1).module())) {
      depth++;
    }
    within(frames.subList(depth), body);
  }

  private void within(PStack<Frame> inner, Runnable body) {
    PStack<Frame> outer = frames;
    frames = inner;
    try {
      body.run();
    } finally {
      frames = outer;
    }
  }

  /** Runs {@code body}; if it is refused, undoes all that it did and returns the refusal. */
  public Optional<Refusal> attempt(Runnable body) {
    Context before = context;
    int found = findings.size();
    List<Integer> sizes = frames.stream().map(frame -> frame.sentences().size()).toList();
    try {
      body.run();
      return Optional.empty();
    } catch (Refusal refusal) {
      context = before;
      truncate(findings, found);
      for (int i = 0; i < sizes.size(); i++) {
        truncate(frames.get(i).sentences(), sizes.get(i));
      }
      return Optional.of(refusal);
    }
  }

  private static void truncate(List<?> list, int size) {
    list.subList(size, list.size()).clear();
  }
}
