package org.pound.dsl.ui.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.pound.dsl.answers.Answers;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.ModelText;
import org.pound.dsl.ui.widgets.SheetPanel;
import org.pound.engine.motion.record.AccelerationUnit;
import org.pound.engine.motion.record.ReadOptions;
import org.pound.engine.motion.record.RecordException;
import org.pound.engine.motion.record.RecordReader;
import org.pound.results.motion.MotionSheets;
import org.pound.results.sheet.Sheet;

/** Shows a record file: its facts, its trace, and its spectrum against the design spectra of the active model. */
public final class RecordViewer extends EditorPart {
    public static final String ID = "org.pound.dsl.ui.record";
    private static final String FROM_FILE = "as in the file";

    private Path file;
    private Combo unit;
    private Text step;
    private Text channel;
    private SheetPanel panel;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (!(input instanceof IURIEditorInput located) || !"file".equals(located.getURI().getScheme())) {
            throw new PartInitException("A record must be a file on this computer.");
        }
        file = Path.of(located.getURI());
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(6).applyTo(bar);
        new Label(bar, SWT.NONE).setText("Unit:");
        unit = new Combo(bar, SWT.READ_ONLY);
        unit.setItems(Stream.concat(Stream.of(FROM_FILE), Stream.of(AccelerationUnit.values())
                .map(AccelerationUnit::symbol)).toArray(String[]::new));
        unit.select(0);
        unit.addListener(SWT.Selection, event -> refresh());
        step = field(bar, "Step (s):");
        channel = field(bar, "Channel:");
        panel = new SheetPanel(parent, false);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(panel);
        refresh();
    }

    private Text field(Composite bar, String label) {
        new Label(bar, SWT.NONE).setText(label);
        Text text = new Text(bar, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Modify, event -> refresh());
        return text;
    }

    private void refresh() {
        Optional<AccelerationUnit> stated = AccelerationUnit.parse(unit.getText());
        String seconds = step.getText().strip();
        String number = channel.getText().strip();
        Optional<ModelText> model = ActiveModel.get().document().map(ModelText::of);
        panel.show(() -> {
            try {
                ReadOptions options = new ReadOptions(stated,
                        seconds.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(seconds)),
                        number.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(number)));
                return MotionSheets.recordWithSpectrum(file.getFileName().toString(), RecordReader.read(file, options),
                        model.map(ModelText::parse).filter(parsed -> !parsed.hasErrors()).map(Answers::designSpectra)
                                .orElse(List.of()));
            } catch (RecordException fault) {
                return refusal((fault.line() > 0 ? "Line " + fault.line() + ": " : "Not read: ") + fault.getMessage());
            } catch (NumberFormatException typed) {
                return refusal("The step is a number with a decimal point, and the channel a whole number.");
            }
        });
    }

    private static Sheet refusal(String reason) {
        return new Sheet("", Sheet.Tone.BAD, reason, List.of());
    }

    @Override
    public void setFocus() {
        panel.setFocus();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // It is never dirty.
    }

    @Override
    public void doSaveAs() {
        // It is not allowed.
    }
}
