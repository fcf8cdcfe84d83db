package org.pound.cli.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.formatting.PoundFormatter;
import org.pound.dsl.ide.Completions;
import org.pound.dsl.ide.Fold;
import org.pound.dsl.ide.Hovers;
import org.pound.dsl.ide.Names;
import org.pound.dsl.ide.OutlineEntry;
import org.pound.dsl.ide.Proposal;
import org.pound.dsl.ide.Rename;
import org.pound.dsl.model.Declaration;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.Places;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Source;
import org.pound.dsl.syntax.Expected;

/** The open documents. Requests are answered in order on one thread, and diagnostics are found on another. */
final class Documents implements TextDocumentService {
    private static final Path UNTITLED = Path.of("untitled.pound");

    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Map<String, ModelFile> checked = new ConcurrentHashMap<>();
    private final ExecutorService checker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "Pound diagnostics");
        thread.setDaemon(true);
        return thread;
    });
    private LanguageClient client;
    private boolean snippets;
    private Folders folders = new Folders(List.of());

    void connect(LanguageClient editor) {
        client = editor;
        // Loads the parser for completion now, so that the first one is as quick as the rest.
        checker.execute(() -> Expected.at("", 0));
    }

    void useFolders(List<String> uris) {
        folders = new Folders(uris.stream().map(Documents::path).toList());
    }

    void useSnippets(boolean supported) {
        snippets = supported;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        change(params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        params.getContentChanges().forEach(whole -> change(params.getTextDocument().getUri(), whole.getText()));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        checkAll();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        texts.remove(uri);
        checker.execute(() -> {
            checked.remove(uri);
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
    }

    /** Checks again, since a file that a model names may have changed. */
    void checkAll() {
        texts.forEach(this::change);
    }

    private void change(String uri, String text) {
        texts.put(uri, text);
        checker.execute(() -> {
            if (text.equals(texts.get(uri))) {
                ModelFile file = ModelFile.parse(path(uri), text);
                List<Problem> problems = file.problems();
                checked.put(uri, file);
                client.publishDiagnostics(new PublishDiagnosticsParams(uri,
                        problems.stream().map(problem -> Protocol.diagnostic(file, problem)).toList()));
            }
        });
    }

    private static Path path(String uri) {
        try {
            return Path.of(URI.create(uri));
        } catch (IllegalArgumentException | FileSystemNotFoundException unsaved) {
            return UNTITLED;
        }
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<ModelFile, T> service) {
        String text = texts.getOrDefault(document.getUri(), "");
        ModelFile known = checked.get(document.getUri());
        return CompletableFuture.completedFuture(service.apply(known != null && known.text().equals(text) ? known
                : ModelFile.parse(path(document.getUri()), text)));
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), file -> {
            List<CompletionItem> items = new ArrayList<>();
            for (Proposal proposal : Completions.at(file, Protocol.offset(file, params.getPosition()))) {
                items.add(Protocol.item(file, proposal, items.size(), snippets));
            }
            return Either.forLeft(items);
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(params.getTextDocument(), file -> Hovers.at(file, Protocol.offset(file, params.getPosition()))
                .map(hint -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, hint.text()),
                        Protocol.range(file, hint.offset(), hint.length()))).orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(params.getTextDocument(), file -> Either.forLeft(declaration(file, params).map(found -> {
            Source home = Source.of(found);
            return new Location(home == file ? params.getTextDocument().getUri() : home.path().toUri().toString(),
                    Protocol.range(home, Places.of(found, null)));
        }).stream().toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params.getTextDocument(), file -> declaration(file, params).stream()
                .flatMap(found -> Names.uses(file, found).stream())
                .map(use -> new Location(params.getTextDocument().getUri(), Protocol.range(file, use))).toList());
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        Map<Path, String> open = new HashMap<>();
        Map<Path, String> uris = new HashMap<>();
        String asked = params.getTextDocument().getUri();
        texts.forEach((uri, text) -> {
            // Documents that have no file share one path.
            if (uri.equals(asked) || !path(uri).equals(UNTITLED)) {
                open.put(path(uri), text);
                uris.put(path(uri), uri);
            }
        });
        ModelFile file = ModelFile.parse(path(asked), texts.getOrDefault(asked, ""), open);
        Declaration found = declaration(file, params).orElseThrow(() -> refusal("There is no name here."));
        Rename rename;
        try {
            rename = new Rename(file, found, folders.models(), open);
        } catch (IOException failure) {
            throw refusal("The models that import this one could not be sought: " + failure.getMessage());
        }
        rename.objection(params.getNewName()).ifPresent(reason -> {
            throw refusal(reason);
        });
        Map<String, List<TextEdit>> edits = new HashMap<>();
        for (Rename.Change change : rename.changes(params.getNewName())) {
            edits.put(uris.getOrDefault(change.path(), change.path().normalize().toUri().toString()),
                    Protocol.edits(ModelFile.parse(change.path(), change.text()), change.edits()));
        }
        return CompletableFuture.completedFuture(new WorkspaceEdit(edits));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), file -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (Problem problem : file.problems()) {
                if (problem.offset() > Protocol.offset(file, params.getRange().getEnd())
                        || problem.offset() + problem.length() < Protocol.offset(file, params.getRange().getStart())) {
                    continue;
                }
                for (Fix fix : problem.fixes()) {
                    CodeAction action = new CodeAction(fix.label());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(Protocol.diagnostic(file, problem)));
                    action.setEdit(workspaceEdit(params.getTextDocument(), file, List.of(fix.edit())));
                    actions.add(Either.forRight(action));
                }
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), file -> Protocol.edits(file, PoundFormatter.edits(file)));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), file -> OutlineEntry.of(file).stream()
                .map(entry -> Either.<SymbolInformation, DocumentSymbol>forRight(Protocol.symbol(file, entry)))
                .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), file -> Fold.of(file.text()).stream()
                .map(fold -> new FoldingRange(fold.firstLine(), fold.lastLine())).toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), Protocol::tokens);
    }

    private static Optional<Declaration> declaration(ModelFile file, TextDocumentPositionParams params) {
        return Names.declarationAt(file, Protocol.offset(file, params.getPosition()));
    }

    private static WorkspaceEdit workspaceEdit(TextDocumentIdentifier document, ModelFile file, List<Edit> edits) {
        return new WorkspaceEdit(Map.of(document.getUri(), Protocol.edits(file, edits)));
    }

    private static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }
}
