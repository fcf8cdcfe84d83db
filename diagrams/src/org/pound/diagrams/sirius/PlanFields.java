package org.pound.diagrams.sirius;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.pound.dsl.plan.Fields;
import org.pound.dsl.plan.Scope;
import org.pound.results.plan.Handle;

/** The Properties view's tab for a node of the plan: its coordinates, and its floor's mass, height and stiffness. */
public final class PlanFields extends AbstractPropertySection {
    private static final int FIELD_WIDTH = 130;

    private final Runnable follow = this::refresh;
    private Composite form;
    private Optional<Projection> followed = Optional.empty();
    /** What the form was built for. While that stays, it keeps its controls and the focus. */
    private List<Object> layout = List.of();

    /** Shows the tab for the nodes that stand for something in the text. */
    public static final class Filter implements IFilter {
        @Override
        public boolean select(Object selected) {
            return Sirius.target(selected).flatMap(PlanFields::handle).isPresent();
        }
    }

    private static Optional<Handle> handle(EObject node) {
        return Projection.of(node).flatMap(projection -> projection.mark(node)).flatMap(Mark::handle);
    }

    @Override
    public void createControls(Composite parent, TabbedPropertySheetPage page) {
        super.createControls(parent, page);
        form = getWidgetFactory().createComposite(parent);
        GridLayoutFactory.swtDefaults().numColumns(4).spacing(10, 4).applyTo(form);
    }

    @Override
    public void refresh() {
        if (form.isDisposed()) {
            return;
        }
        Optional<EObject> node = Sirius.target(((IStructuredSelection) getSelection()).getFirstElement());
        followed.ifPresent(old -> old.removeListener(follow));
        followed = node.flatMap(Projection::of);
        followed.ifPresent(projection -> projection.addListener(follow));
        Optional<Handle> handle = node.flatMap(PlanFields::handle);
        List<Fields.Field> fields = handle.map(shown -> sheet().fields(shown)).orElse(List.of());
        List<Object> wanted = List.of(handle, fields.stream().map(Fields.Field::label).toList());
        if (!wanted.equals(layout)) {
            layout = wanted;
            Stream.of(form.getChildren()).forEach(Control::dispose);
            handle.ifPresent(shown -> build(shown, fields));
            form.requestLayout();
        }
        for (Control control : form.getChildren()) {
            if (control instanceof Text text) {
                fill(text, fields.get((Integer) text.getData()).value());
            } else if (control instanceof Button alone) {
                alone.setSelection(sheet().look().scope() == Scope.FLOOR);
            }
        }
    }

    private LevelSheet sheet() {
        return followed.orElseThrow().gestures().sheet();
    }

    /** Leaves what the user is typing alone, unless the value under it has changed. */
    private static void fill(Text text, String value) {
        if (!value.equals(text.getData("value"))) {
            text.setData("value", value);
            text.setText(value);
        }
    }

    private void build(Handle handle, List<Fields.Field> fields) {
        Projection.Gestures gestures = followed.orElseThrow().gestures();
        for (int i = 0; i < fields.size(); i++) {
            int index = i;
            getWidgetFactory().createLabel(form, fields.get(i).label());
            Text text = getWidgetFactory().createText(form, "", SWT.BORDER);
            GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(text);
            text.setData(index);
            text.setMessage("not stated");
            for (int type : new int[] {SWT.DefaultSelection, SWT.FocusOut}) {
                text.addListener(type, event -> {
                    String typed = text.getText();
                    if (!typed.equals(text.getData("value"))) {
                        // The text's own value comes back, so a refused one is not left standing.
                        text.setText((String) text.getData("value"));
                        gestures.edit((sheet, click) -> sheet.change(handle, index, typed));
                    }
                });
            }
        }
        if (handle.kind() != Handle.Kind.JOINT && !sheet().plan().slab(handle.body(), handle.floor()).orElseThrow()
                .isWall()) {
            Button alone = getWidgetFactory().createButton(form, "Edit floor " + handle.floor()
                    + " alone, and not all that share its values", SWT.CHECK);
            GridDataFactory.swtDefaults().span(4, 1).applyTo(alone);
            alone.addListener(SWT.Selection, event -> {
                Scope scope = alone.getSelection() ? Scope.FLOOR : Scope.RANGE;
                gestures.show(sheet -> sheet.with(sheet.look().withScope(scope)));
            });
        }
    }

    @Override
    public boolean shouldUseExtraSpace() {
        return true;
    }

    @Override
    public void dispose() {
        followed.ifPresent(old -> old.removeListener(follow));
    }
}
