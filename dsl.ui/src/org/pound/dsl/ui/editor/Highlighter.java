package org.pound.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.pound.dsl.source.Limits;
import org.pound.dsl.syntax.Token;
import org.pound.dsl.syntax.Tokens;
import org.pound.dsl.ui.session.Ui;

/** Colours a model's tokens, for a light or a dark background. */
public final class Highlighter extends PresentationReconciler {
    private static final Map<Token.Kind, Integer> LIGHT = Map.of(Token.Kind.KEYWORD, 0x7F0055, Token.Kind.NUMBER,
            0x0050A0, Token.Kind.UNIT, 0x00787A, Token.Kind.STRING, 0xA04A00, Token.Kind.COMMENT, 0x3F7F5F);
    private static final Map<Token.Kind, Integer> DARK = Map.of(Token.Kind.KEYWORD, 0xE89A5B, Token.Kind.NUMBER,
            0x8FC1F0, Token.Kind.UNIT, 0x5FD0C5, Token.Kind.STRING, 0xD9C97C, Token.Kind.COMMENT, 0x8FA88F);

    private ITextViewer viewer;
    private volatile boolean ready;
    private String lexed = "";
    private List<Token> tokens = List.of();

    public Highlighter() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer textViewer) {
        viewer = textViewer;
        super.install(textViewer);
        Ui.job("Loading the Pound language", monitor -> {
            Tokens.of("");
            ready = true;
            Ui.later(() -> {
                if (viewer.getTextWidget() != null && !viewer.getTextWidget().isDisposed()) {
                    viewer.invalidateTextPresentation();
                }
            });
        }).schedule();
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer {
        private IDocument document;

        @Override
        public void setDocument(IDocument shown) {
            document = shown;
        }

        /** From its line to the end, since one character may open a comment. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
            int start = document.get().lastIndexOf('\n', event.getOffset() - 1) + 1;
            return new Region(start, document.getLength() - start);
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            String text = document.get();
            if (!ready || text.length() > Limits.FILE_BYTES) {
                return;
            }
            if (!text.equals(lexed)) {
                lexed = text;
                tokens = Tokens.of(text);
            }
            Map<Token.Kind, Integer> palette = Ui.isDark(viewer.getTextWidget()) ? DARK : LIGHT;
            int end = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            for (Token token : tokens) {
                int from = Math.max(token.offset(), damage.getOffset());
                int to = Math.min(token.end(), end);
                Integer rgb = palette.get(token.kind());
                if (from < to && rgb != null) {
                    presentation.addStyleRange(new StyleRange(from, to - from,
                            new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF), null,
                            token.kind() == Token.Kind.KEYWORD ? SWT.BOLD : SWT.NORMAL));
                }
            }
        }
    }
}
