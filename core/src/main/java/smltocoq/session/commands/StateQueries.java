package smltocoq.session.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import smltocoq.elaborate.context.BindingPrinter;
import smltocoq.session.Code;
import smltocoq.session.Event;
import smltocoq.session.document.Claim;
import smltocoq.session.document.CoqLink;
import smltocoq.session.document.Document;
import smltocoq.session.document.DocumentEntry;
import smltocoq.session.document.ProofListing;
import smltocoq.session.proof.Services;
import smltocoq.session.run.SmlRunner;
import smltocoq.session.run.TranslatedDeclaration;
import smltocoq.session.state.CurrentClaims;
import smltocoq.session.state.SessionState;
import smltocoq.source.Diagnostic.Cause;
import smltocoq.source.SourceError;
import smltocoq.translate.Translator;
import smltocoq.types.Binding;
import smltocoq.types.Env;

/** The commands that look at a state and change nothing. */
public final class StateQueries {
  private static final List<String> CONTEXTS =
      Arrays.stream(Translator.Part.values())
          .map(part -> part.name().toLowerCase(Locale.ROOT))
          .toList();

  private final SessionState state;
  private final SmlRunner interpreter;
  private final CoqLink coq;

  public StateQueries(SessionState state, Services services) {
    this.state = state;
    this.coq = services.coq();
    this.interpreter = services.interpreter();
  }

  List<Event> type(Request request) {
    request.required();
    return List.of(sml(interpreter.typeOf(state.environments(), request.argumentSource())));
  }

  List<Event> show(Request request) {
    Set<String> flags = request.flags("--all");
    String name = request.word();
    if (name.isEmpty()) {
      return everything(!flags.isEmpty());
    }
    List<Event> events = describe(name, !flags.isEmpty());
    if (events.isEmpty()) {
      throw undeclared(request);
    }
    return events;
  }

  /** All that is known of a name: its type, its SML, its Gallina and its proofs. */
  public List<Event> describe(String name, boolean all) {
    List<Event> events = new ArrayList<>();
    Optional<TranslatedDeclaration> found = declarationOf(name);
    Env types = state.environments().types();
    for (Binding binding :
        interpreter.elaborator().in(state.environments().dialect()).lookup(types, name)) {
      if (found.isEmpty() || binding instanceof Binding.Value) {
        events.add(sml(new BindingPrinter(types).print(binding)));
      }
    }
    if (found.isPresent()) {
      TranslatedDeclaration declaration = found.get();
      events.add(sml(declaration.dec().span().text()));
      events.add(
          all
              ? unfolded(current(declaration, true))
              : TranslatedDeclaration.folded(List.of(declaration), each -> current(each, false)));
      events.addAll(declaration.rungs());
      events.addAll(declaration.refusals());
      standings(claim -> declaration.dec().span().contains(claim.place())).ifPresent(events::add);
    }
    for (DocumentEntry entry : document().written()) {
      if (entry.passages().stream().anyMatch(passage -> passage.declared().contains(name))) {
        events.add(unfolded(entry.text()));
      }
    }
    return events;
  }

  List<Event> explain(Request request, int columns) {
    String name = request.word();
    if (!name.isEmpty()) {
      return List.of(
          ExplanationBuilder.of(
              declarationOf(name).orElseThrow(() -> undeclared(request)), document(), columns));
    } else if (state.inputs().isEmpty()) {
      return List.of(nothingYet());
    }
    List<TranslatedDeclaration> last = state.inputs().get(state.inputs().size() - 1).declarations();
    return last.stream()
        .filter(each -> !each.isLibrary())
        .<Event>map(each -> ExplanationBuilder.of(each, document(), columns))
        .toList();
  }

  List<Event> context(Request request) {
    String name = request.word();
    if (!name.isEmpty() && !CONTEXTS.contains(name)) {
      throw request.misuse("there is no context called " + name);
    }
    return (name.isEmpty() ? CONTEXTS : List.of(name)).stream().map(this::context).toList();
  }

  static List<String> contexts() {
    return CONTEXTS;
  }

  /** With {@code all}, the document as Coq has it: helpers, proofs and the user's lemmas too. */
  private List<Event> everything(boolean all) {
    Document document = document();
    if (document.entries().isEmpty()) {
      return List.of(nothingYet());
    } else if (all) {
      return List.of(unfolded(document.text()));
    }
    Event gallina =
        TranslatedDeclaration.folded(state.declarations(), each -> current(each, false));
    return Stream.concat(Stream.of(gallina), standings(claim -> true).stream()).toList();
  }

  private Event context(String name) {
    Translator.Part part = Translator.Part.valueOf(name.toUpperCase(Locale.ROOT));
    List<String> lines = Translator.describe(state.context(), part);
    return new Event.Table(name + ":", lines.stream().map(List::of).toList());
  }

  /** By its SML name, the structure that holds it, or else a name that its Gallina declares. */
  private Optional<TranslatedDeclaration> declarationOf(String name) {
    String outermost = name.split("\\.", -1)[0];
    return state
        .latest(declaration -> declaration.binds(outermost))
        .or(() -> state.latest(declaration -> isLibraryOf(declaration, name)))
        .or(() -> state.latest(declaration -> declaresInCoq(declaration, name)));
  }

  private static boolean isLibraryOf(TranslatedDeclaration declaration, String name) {
    return declaration
        .executed()
        .libraryName()
        .filter(module -> (name + ".").startsWith(module + "."))
        .isPresent();
  }

  private static boolean declaresInCoq(TranslatedDeclaration declaration, String name) {
    return declaration.translation().steps(true).stream()
        .anyMatch(step -> step.declares().contains(name));
  }

  private String current(TranslatedDeclaration declaration, boolean withHelpers) {
    return new ProofListing(declaration.translation().steps(withHelpers), document()).text();
  }

  private Document document() {
    return state.development().document();
  }

  private Optional<Event> standings(Predicate<Claim> wanted) {
    List<Event.Status.Item> items =
        List.copyOf(new CurrentClaims(state, interpreter).standings(coq, wanted).values());
    return items.isEmpty() ? Optional.empty() : Optional.of(new Event.Status(items));
  }

  private static Event unfolded(String gallina) {
    return new Event.Gallina(List.of(new Event.Gallina.Block(Code.coq(gallina), false)));
  }

  private static Event sml(String text) {
    return new Event.Binding(Code.sml(text));
  }

  private static Event nothingYet() {
    return Event.Notice.note("Nothing has been declared yet.");
  }

  private static SourceError undeclared(Request request) {
    return new SourceError(
        Cause.COMMAND, request.argument(), request.word() + " is not declared in this session");
  }
}
