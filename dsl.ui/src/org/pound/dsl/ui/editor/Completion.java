package org.pound.dsl.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.pound.dsl.ide.Proposal;
import org.pound.dsl.source.Edit;
import org.pound.dsl.ui.session.Ui;

/** One proposal in the editor's list. Tab steps through the fields of a template. */
final class Completion implements ICompletionProposal, ICompletionProposalExtension2 {
    private final Proposal proposal;
    private final int start;
    private Point selection;

    Completion(Proposal proposal) {
        this.proposal = proposal;
        start = proposal.edit().offset();
        selection = new Point(start + proposal.plainText().length(), 0);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        IDocument document = viewer.getDocument();
        try {
            document.replace(start, offset - start, proposal.plainText());
            if (proposal.fields().isEmpty()) {
                return;
            }
            LinkedModeModel fields = new LinkedModeModel();
            for (Edit field : proposal.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(document, start + field.offset(), field.length()));
                fields.addGroup(group);
            }
            fields.forceInstall();
            LinkedModeUI mode = new EditorLinkedModeUI(fields, viewer);
            mode.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
            mode.enter();
            selection = new Point(mode.getSelectedRegion().getOffset(), mode.getSelectedRegion().getLength());
        } catch (BadLocationException failure) {
            Ui.log(failure);
        }
    }

    @Override
    public void apply(IDocument document) {
        try {
            document.replace(start, proposal.edit().length(), proposal.plainText());
        } catch (BadLocationException failure) {
            Ui.log(failure);
        }
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        return offset >= start && proposal.label().regionMatches(true, 0, document.get(), start, offset - start);
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
    }

    @Override
    public void unselected(ITextViewer viewer) {
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.detail().isEmpty() ? null : proposal.detail();
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public Image getImage() {
        return switch (proposal.kind()) {
            case FILE -> PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJ_FILE);
            case FOLDER -> PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJ_FOLDER);
            case TEMPLATE -> ModelOutline.icon(proposal.label().split(" ")[0]);
            default -> null;
        };
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }
}
