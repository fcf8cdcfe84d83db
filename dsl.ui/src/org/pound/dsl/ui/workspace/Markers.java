package org.pound.dsl.ui.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.pound.dsl.file.ModelFile;
import org.pound.dsl.source.Fix;
import org.pound.dsl.source.Problem;
import org.pound.dsl.ui.session.ActiveModel;
import org.pound.dsl.ui.session.Ui;

/** Shows a model's problems, as markers where it is in the workspace, and offers their quick fixes. */
public final class Markers implements IMarkerResolutionGenerator2 {
    public static final String TYPE = "org.pound.dsl.ui.problem";
    private static final String CODE = "code";
    private static final String INDEX = "index";
    private static final QualifiedName FINDINGS = new QualifiedName(Ui.BUNDLE, "findings");

    /** Problems, and the text that their offsets refer to. */
    private record Findings(String text, List<Problem> problems) {
    }

    /** Stands for a marker in a file outside the workspace. */
    private static final class ProblemAnnotation extends Annotation {
        ProblemAnnotation(Problem problem) {
            super("org.eclipse.ui.workbench.texteditor." + (problem.isError() ? "error" : "warning"), false,
                    problem.message());
        }
    }

    static void mark(IFile file, ModelFile model) {
        try {
            file.getWorkspace().run(monitor -> {
                file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
                file.setSessionProperty(FINDINGS, new Findings(model.text(), model.problems()));
                for (int i = 0; i < model.problems().size(); i++) {
                    Problem problem = model.problems().get(i);
                    file.createMarker(TYPE, Map.of(IMarker.MESSAGE, problem.message(), IMarker.SEVERITY,
                            problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER, problem.line(), IMarker.CHAR_START, problem.offset(),
                            IMarker.CHAR_END, problem.offset() + problem.length(), CODE, problem.code(), INDEX, i));
                }
            }, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException failure) {
            if (file.exists()) {
                Ui.log(failure);
            }
        }
    }

    static void annotate(ITextFileBuffer buffer, ModelFile model) {
        if (buffer.getAnnotationModel() instanceof IAnnotationModelExtension annotations) {
            List<Annotation> old = new ArrayList<>();
            buffer.getAnnotationModel().getAnnotationIterator().forEachRemaining(old::add);
            annotations.replaceAnnotations(
                    old.stream().filter(ProblemAnnotation.class::isInstance).toArray(Annotation[]::new),
                    model.problems().stream().collect(Collectors.toMap(ProblemAnnotation::new,
                            problem -> new Position(problem.offset(), problem.length()))));
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return getResolutions(marker).length > 0;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        try {
            int index = marker.getAttribute(INDEX, Integer.MAX_VALUE);
            if (marker.exists() && marker.getResource().getSessionProperty(FINDINGS) instanceof Findings findings
                    && index < findings.problems.size()) {
                return findings.problems.get(index).fixes().stream()
                        .map(fix -> new QuickFix((IFile) marker.getResource(), findings.text, fix))
                        .toArray(IMarkerResolution[]::new);
            }
        } catch (CoreException failure) {
            Ui.log(failure);
        }
        return new IMarkerResolution[0];
    }

    private record QuickFix(IFile file, String text, Fix fix) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            Projects.edit(file);
            if (ActiveModel.get().document().filter(document -> document.get().equals(text)).isPresent()) {
                ActiveModel.get().apply(List.of(fix.edit()));
            } else {
                Ui.refuse("Quick Fix", "The text has changed since this fix was offered. Ask for it again.");
            }
        }
    }
}
