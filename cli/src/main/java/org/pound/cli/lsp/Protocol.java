package org.pound.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.util.ITextRegion;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.ide.OutlineEntry;
import org.pound.dsl.ide.Proposal;
import org.pound.dsl.source.Edit;
import org.pound.dsl.source.Lines;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Source;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;

/** Translates the editor services' answers into the protocol's types. */
final class Protocol {
    /** In the order of {@link Token.Kind}, as far as those are coloured. */
    static final SemanticTokensLegend LEGEND = new SemanticTokensLegend(
            List.of("keyword", "variable", "number", "type", "string", "comment"), List.of());

    private Protocol() {
    }

    static Range range(Source file, int offset, int length) {
        Lines lines = file.lines();
        return new Range(new Position(lines.line(offset), lines.column(offset)),
                new Position(lines.line(offset + length), lines.column(offset + length)));
    }

    static Range range(Source file, ITextRegion region) {
        return range(file, region.getOffset(), region.getLength());
    }

    static int offset(ModelFile file, Position position) {
        return file.lines().offset(position.getLine(), position.getCharacter());
    }

    static List<TextEdit> edits(ModelFile file, List<Edit> edits) {
        return edits.stream().map(edit -> new TextEdit(range(file, edit.offset(), edit.length()), edit.text()))
                .toList();
    }

    static Diagnostic diagnostic(ModelFile file, Problem problem) {
        return new Diagnostic(range(file, problem.offset(), problem.length()), problem.message(),
                problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning, "pound", problem.code());
    }

    static CompletionItem item(ModelFile file, Proposal proposal, int rank, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(switch (proposal.kind()) {
            case UNIT -> CompletionItemKind.Unit;
            case REFERENCE -> CompletionItemKind.Reference;
            case FILE -> CompletionItemKind.File;
            case FOLDER -> CompletionItemKind.Folder;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
        });
        item.setDocumentation(proposal.detail());
        item.setSortText(String.format(Locale.ROOT, "%04d", rank));
        String text = proposal.plainText();
        if (snippets && !proposal.fields().isEmpty()) {
            List<Edit> stops = new ArrayList<>();
            for (Edit field : proposal.fields()) {
                stops.add(new Edit(field.offset(), field.length(), "${" + (stops.size() + 1) + ":" + field.text()
                        + "}"));
            }
            text = Edit.apply(text, stops);
            item.setInsertTextFormat(InsertTextFormat.Snippet);
        }
        item.setTextEdit(Either.forLeft(new TextEdit(range(file, proposal.edit().offset(), proposal.edit().length()),
                text)));
        return item;
    }

    static DocumentSymbol symbol(ModelFile file, OutlineEntry entry) {
        return new DocumentSymbol(entry.name(), SymbolKind.Struct, range(file, entry.whole()),
                range(file, entry.head()), entry.kind(),
                entry.children().stream().map(child -> symbol(file, child)).toList());
    }

    /** Five numbers for each token on each line, placed relative to the one before. */
    static SemanticTokens tokens(ModelFile file) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Token token : Tokens.of(file.text())) {
            Matcher line = Pattern.compile("[^\r\n]+").matcher(token.text());
            while (token.kind().ordinal() < LEGEND.getTokenTypes().size() && line.find()) {
                Position start = range(file, token.offset() + line.start(), 0).getStart();
                int down = start.getLine() - last.getLine();
                data.addAll(List.of(down, start.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                        line.group().length(), token.kind().ordinal(), 0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }
}
