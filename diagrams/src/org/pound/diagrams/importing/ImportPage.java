package org.pound.diagrams.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IMessageProvider;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.pound.diagrams.plan.PlanPreview;
import org.pound.dsl.importing.Format;
import org.pound.dsl.importing.Imported;
import org.pound.dsl.importing.draft.Choice;
import org.pound.dsl.importing.draft.Setting;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;

/** The files, the settings that bear on them, and what they come to, which is worked out again after each change. */
final class ImportPage extends WizardPage {
    private static final String ABOUT = "From a map (GeoJSON, OpenStreetMap), ETABS text files, a DXF drawing or a "
            + "table "
            + "of storeys.";
    private static final int PAUSE_MILLISECONDS = 300;

    private final List<Path> selected;
    private final Map<Setting, Text> fields = new EnumMap<>(Setting.class);
    private final Map<Setting, Label> labels = new EnumMap<>(Setting.class);
    private final Job job = Ui.job("Reading what is to be imported", monitor -> work());
    private Text files;
    private Text target;
    private Table choices;
    private PlanPreview preview;
    private Text notes;
    private String suggested = "";
    private Setting picked = Setting.BUILDING;
    private Attempt attempt = Attempt.refused("");
    private volatile Request request = new Request(List.of(), Map.of());
    private boolean upToDate;

    private record Request(List<Path> files, Map<Setting, List<String>> typed) {
    }

    ImportPage(List<Path> selected) {
        super("import");
        this.selected = selected;
        setTitle("Buildings from a File");
        setDescription(ABOUT);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        files = pathRow(page, "F&iles:", "B&rowse...", SWT.OPEN | SWT.MULTI);
        target = pathRow(page, "&Model:", "Br&owse...", SWT.SAVE);
        Composite body = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(body);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
        Composite form = new Composite(body, SWT.NONE);
        GridDataFactory.fillDefaults().span(1, 2).hint(410, 500).applyTo(form);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(form);
        for (Setting setting : Setting.values()) {
            labels.put(setting, new Label(form, SWT.NONE));
            labels.get(setting).setText(Field.of(setting).label() + ":");
            GridDataFactory.swtDefaults().applyTo(labels.get(setting));
            Text text = new Text(form, SWT.BORDER);
            text.setMessage(Field.of(setting).hint());
            GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
            text.addListener(SWT.Modify, event -> changed());
            fields.put(setting, text);
        }
        choices = new Table(form, SWT.BORDER | SWT.MULTI | SWT.VIRTUAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 60).applyTo(choices);
        choices.addListener(SWT.SetData, event -> {
            Choice choice = attempt.choices().get(event.index);
            ((TableItem) event.item).setText(choice.name() + "   " + choice.description());
        });
        choices.addListener(SWT.Selection, event -> fields.get(picked).setText(IntStream.of(choices
                .getSelectionIndices()).sorted().mapToObj(i -> attempt.choices().get(i).name())
                .collect(Collectors.joining("; "))));
        preview = new PlanPreview(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 340).applyTo(preview);
        notes = new Text(body, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(520, 130).applyTo(notes);
        setControl(page);
        files.addListener(SWT.Modify, event -> filesChanged());
        target.addListener(SWT.Modify, event -> judge());
        page.addDisposeListener(event -> job.cancel());
        files.setText(selected.stream().map(Path::toString).collect(Collectors.joining("; ")));
        filesChanged();
    }

    private Text pathRow(Composite parent, String label, String action, int style) {
        new Label(parent, SWT.NONE).setText(label);
        Text text = new Text(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).hint(200, SWT.DEFAULT)
                .applyTo(text);
        Button browse = new Button(parent, SWT.PUSH);
        browse.setText(action);
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            if (dialog.open() != null) {
                text.setText(Stream.of(dialog.getFileNames()).map(name -> Path.of(dialog.getFilterPath()).resolve(name)
                        .toString()).collect(Collectors.joining("; ")));
            }
        });
        return text;
    }

    private static List<String> parts(Text text) {
        return Stream.of(text.getText().split(";")).map(String::strip).filter(part -> !part.isEmpty()).toList();
    }

    private static List<Path> paths(Stream<String> names) {
        try {
            return names.map(name -> Path.of(name).toAbsolutePath().normalize()).toList();
        } catch (InvalidPathException impossible) {
            return List.of();
        }
    }

    private void filesChanged() {
        List<Path> paths = paths(parts(files).stream());
        List<Setting> shown = paths.stream().filter(path -> path.toFile().isFile()).map(Format::of)
                .flatMap(format -> format.options().stream()).toList();
        for (Setting setting : Setting.values()) {
            setShown(labels.get(setting), shown.contains(setting));
            setShown(fields.get(setting), shown.contains(setting));
        }
        picked = shown.indexOf(Setting.LAYER) == 0 ? Setting.LAYER : Setting.BUILDING;
        setShown(choices, shown.contains(picked));
        choices.getParent().layout();
        if (!paths.isEmpty() && target.getText().equals(suggested)) {
            suggested = paths.get(0).toString().replaceFirst("\\.[^./\\\\]*$", "") + ".pound";
            target.setText(suggested);
        }
        changed();
    }

    private static void setShown(Control control, boolean shown) {
        control.setVisible(shown);
        ((GridData) control.getLayoutData()).exclude = !shown;
    }

    private void changed() {
        Map<Setting, List<String>> typed = new EnumMap<>(Setting.class);
        fields.forEach((setting, text) -> typed.put(setting, text.getVisible() ? parts(text) : List.of()));
        request = new Request(paths(parts(files).stream()), typed);
        upToDate = false;
        setPageComplete(false);
        job.cancel();
        job.schedule(PAUSE_MILLISECONDS);
    }

    private void work() {
        Request asked = request;
        Attempt result = asked.files().isEmpty() ? Attempt.refused("") : Attempt.of(asked.files(), asked.typed());
        Ui.later(() -> {
            if (asked == request && !notes.isDisposed()) {
                show(result);
            }
        });
    }

    private void show(Attempt result) {
        boolean otherChoices = !result.choices().equals(attempt.choices());
        attempt = result;
        upToDate = true;
        if (otherChoices) {
            choices.removeAll();
            choices.setItemCount(result.choices().size());
        }
        preview.show(result.plan());
        List<String> lines = new ArrayList<>(result.refusal().isEmpty() ? List.of() : List.of(result.refusal()));
        result.imported().ifPresent(imported -> {
            imported.facts().forEach(fact -> lines.add(Field.reworded(fact)));
            imported.warnings().forEach(warning -> lines.add("Warning: " + Field.reworded(warning) + "."));
        });
        notes.setText(String.join("\n", lines));
        judge();
    }

    private void judge() {
        boolean named = paths(Stream.of(target.getText().strip())).stream()
                .anyMatch(path -> ActiveModel.isModel(String.valueOf(path.getFileName())));
        String fault = attempt.imported().isPresent() && !named ? "The model's name must end in .pound."
                : attempt.refusal();
        setErrorMessage(fault.isEmpty() ? null : fault);
        Optional<Integer> warnings = attempt.imported().map(imported -> imported.warnings().size())
                .filter(count -> count > 0);
        setMessage(warnings.map(count -> "Read the " + (count == 1 ? "warning" : count + " warnings") + " under the "
                + "plan. The model's comments repeat them, with all that is assumed.").orElse(ABOUT),
                warnings.isPresent() ? IMessageProvider.WARNING : IMessageProvider.NONE);
        setPageComplete(upToDate && named && attempt.imported().isPresent());
    }

    Path target() {
        return paths(Stream.of(target.getText().strip())).get(0);
    }

    Imported imported() {
        return attempt.imported().orElseThrow();
    }
}
