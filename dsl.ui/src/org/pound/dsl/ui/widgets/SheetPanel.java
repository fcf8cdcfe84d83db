package org.pound.dsl.ui.widgets;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.pound.dsl.ui.session.Ui;
import org.pound.results.sheet.Axis;
import org.pound.results.sheet.Block;
import org.pound.results.sheet.Cell;
import org.pound.results.sheet.Chart;
import org.pound.results.sheet.Sheet;
import org.pound.results.sheet.Table;

/** Shows any sheet: its verdict, then its text, tables and charts, scrolling where they do not fit. */
public final class SheetPanel extends ScrolledComposite {
    private static final int MOST_ROWS = 16;

    private final Composite page;
    private final Label waiting;
    private final boolean ofResult;
    private final Job making = Ui.job("Preparing a view", monitor -> make());
    private volatile Supplier<Sheet> wanted;

    /** Takes whether the sheets belong to the shown result, whose time cursor their charts then follow. */
    public SheetPanel(Composite parent, boolean ofResult) {
        super(parent, SWT.V_SCROLL);
        this.ofResult = ofResult;
        page = new Composite(this, SWT.NONE);
        page.setBackground(getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        page.setBackgroundMode(SWT.INHERIT_DEFAULT);
        GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 6).applyTo(page);
        waiting = new Label(this, SWT.NONE);
        waiting.setText("Preparing...");
        waiting.setLocation(6, 6);
        waiting.pack();
        waiting.setVisible(false);
        setContent(page);
        setExpandHorizontal(true);
        setExpandVertical(true);
        getVerticalBar().setIncrement(30);
        addListener(SWT.Resize, event -> fit());
    }

    /** A sheet with no verdict. */
    public static Sheet sheetOf(List<? extends Block> blocks) {
        return new Sheet("", Sheet.Tone.NEUTRAL, "", List.copyOf(blocks));
    }

    public void say(String text) {
        show(() -> sheetOf(List.of(new Block.Paragraph(text))));
    }

    /**
     * Makes a sheet off the UI thread and shows it, unless another has been asked for by then. The one before is hidden
     * at once, so that its figures never stand under another's name. Call it on the UI thread.
     */
    public void show(Supplier<Sheet> sheet) {
        setWaiting(true);
        wanted = sheet;
        making.schedule();
    }

    private void setWaiting(boolean waits) {
        page.setVisible(!waits);
        waiting.setVisible(waits);
    }

    private void make() {
        Supplier<Sheet> asked = wanted;
        Sheet sheet = asked.get();
        Ui.later(() -> {
            if (!isDisposed() && asked == wanted) {
                fill(sheet);
            }
        });
    }

    private void fill(Sheet sheet) {
        Stream.of(page.getChildren()).forEach(Control::dispose);
        Banner verdict = new Banner(page);
        verdict.embolden();
        verdict.show(Banner.Kind.valueOf(sheet.tone().name()), sheet.verdict());
        Block previous = null;
        Composite grid = null;
        for (Block block : sheet.shown()) {
            if (block instanceof Chart chart) {
                if (grid == null || !(previous instanceof Chart before) || isTimed(before) != isTimed(chart)) {
                    grid = new Composite(page, SWT.NONE);
                    grid.setLayout(new ChartGrid(isTimed(chart)));
                    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
                }
                new ChartCanvas(grid, chart, ofResult);
            } else if (block instanceof Table table) {
                add(table);
            } else if (block instanceof Block.Heading heading) {
                label(page, heading.text()).setFont(JFaceResources.getBannerFont());
            } else if (block instanceof Block.Paragraph paragraph) {
                label(page, paragraph.text());
            } else if (block instanceof Block.Picture picture) {
                GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT)
                        .applyTo(new PictureCanvas(page, picture));
                label(page, picture.caption());
            } else if (block instanceof Block.Warning warning) {
                new Banner(page).show(Banner.Kind.WARNING, "Warning: " + warning.text());
            }
            previous = block;
        }
        setWaiting(false);
        fit();
        page.layout(true, true);
    }

    private static boolean isTimed(Chart chart) {
        return chart.x().equals(Axis.TIME);
    }

    private void add(Table table) {
        if (!table.caption().isEmpty()) {
            label(page, table.caption()).setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        }
        if (table.hasHeadings()) {
            TablePanel panel = new TablePanel(page, table);
            GridDataFactory.fillDefaults().grab(true, false).hint(100, panel.heightFor(MOST_ROWS)).applyTo(panel);
            return;
        }
        Composite facts = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(facts);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 2).applyTo(facts);
        for (List<Cell> row : table.rows()) {
            GridDataFactory.fillDefaults().applyTo(label(facts, row.get(0).text()));
            label(facts, row.get(1).text());
        }
    }

    private static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text.replace("&", "&&"));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return label;
    }

    private void fit() {
        if (getClientArea().width > 0) {
            setMinHeight(page.computeSize(getClientArea().width, SWT.DEFAULT).y);
        }
    }
}
