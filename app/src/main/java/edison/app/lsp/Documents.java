package edison.app.lsp;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentOnTypeFormattingOptions;
import org.eclipse.lsp4j.DocumentOnTypeFormattingParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Keeps the open texts, and puts each question to the version that it was asked about. */
final class Documents implements TextDocumentService {
  private final Worker worker;
  private final Map<String, Document> open = new ConcurrentHashMap<>();
  private LanguageClient client;

  Documents(Worker worker) {
    this.worker = worker;
  }

  void connect(LanguageClient remote) {
    client = remote;
  }

  static ServerCapabilities capabilities() {
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    can.setCompletionProvider(new CompletionOptions());
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(new RenameOptions(true));
    can.setDocumentSymbolProvider(true);
    can.setFoldingRangeProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setDocumentRangeFormattingProvider(true);
    can.setDocumentOnTypeFormattingProvider(new DocumentOnTypeFormattingOptions("\n"));
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    return can;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams event) {
    take(Document.of(event.getTextDocument()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams event) {
    Document earlier = open.get(event.getTextDocument().getUri());
    List<TextDocumentContentChangeEvent> texts = event.getContentChanges();
    if (earlier != null && !texts.isEmpty()) {
      int version =
          Objects.requireNonNullElse(event.getTextDocument().getVersion(), earlier.version());
      take(earlier.changedTo(version, texts.get(texts.size() - 1).getText()));
    }
  }

  @Override
  public void didClose(DidCloseTextDocumentParams event) {
    String uri = event.getTextDocument().getUri();
    open.remove(uri);
    worker.run(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams event) {}

  /** Versions that typing has left behind by the time that their turn comes are passed over. */
  private void take(Document document) {
    String uri = document.uri();
    int version = document.version();
    open.put(uri, document);
    worker.run(
        () -> {
          Document latest = open.get(uri);
          if (latest != null && latest.version() == version) {
            client.publishDiagnostics(
                new PublishDiagnosticsParams(uri, Problems.of(latest), version));
          }
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams asked) {
    return about(
        asked.getTextDocument(),
        text ->
            Problems.fixes(text, asked.getRange()).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams asked) {
    return about(
        asked.getTextDocument(),
        text -> Either.forLeft(Names.completions(text, asked.getPosition())));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams asked) {
    return about(
        asked.getTextDocument(), text -> Names.hover(text, asked.getPosition()).orElse(null));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams asked) {
    return about(
        asked.getTextDocument(),
        text -> Either.forLeft(Names.declaration(text, asked.getPosition())));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams asked) {
    return about(
        asked.getTextDocument(),
        text -> Names.uses(text, asked.getPosition(), asked.getContext().isIncludeDeclaration()));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams asked) {
    return about(asked.getTextDocument(), text -> Names.highlights(text, asked.getPosition()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams asked) {
    return about(
        asked.getTextDocument(),
        text ->
            Structure.outline(text).stream()
                .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                .toList());
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams asked) {
    return about(asked.getTextDocument(), Structure::folds);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams asked) {
    return about(asked.getTextDocument(), Colours::of);
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams asked) {
    return about(
        asked.getTextDocument(),
        text -> Either3.forFirst(Changes.nameToChange(text, asked.getPosition())));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams asked) {
    return about(
        asked.getTextDocument(),
        text -> Changes.rename(text, asked.getPosition(), asked.getNewName()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams asked) {
    return about(asked.getTextDocument(), Changes::indent);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams asked) {
    return about(asked.getTextDocument(), text -> Changes.indent(text, asked.getRange()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> onTypeFormatting(
      DocumentOnTypeFormattingParams asked) {
    return about(asked.getTextDocument(), text -> Changes.indentNewLine(text, asked.getPosition()));
  }

  private <T> CompletableFuture<T> about(
      TextDocumentIdentifier name, Function<Document, T> question) {
    Document document = open.get(name.getUri());
    return document == null
        ? CompletableFuture.failedFuture(Worker.refusal(name.getUri() + " is not open."))
        : worker.answer(() -> question.apply(document));
  }
}
