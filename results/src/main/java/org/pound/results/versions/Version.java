package org.pound.results.versions;

import java.util.List;
import java.util.stream.Stream;
import org.pound.results.answers.DesignVerdict;
import org.pound.results.run.CaseResult;
import org.pound.results.run.ModelResults;

/** The answers of one version of a model: all its checks, and all its cases. */
public record Version(DesignVerdict design, ModelResults results) {
    /** Each says which check or case it is of. */
    List<String> warnings() {
        return Stream.concat(design.checks().stream().flatMap(check -> Stream.concat(check.check().allDoubts().stream()
                .map(doubt -> "not checked: " + doubt.inWords()), check.warnings().stream())
                .map(warning -> "check " + check.name() + ": " + warning)),
                results.cases().stream().flatMap(run -> run.result().warnings().stream()
                        .map(warning -> "case " + run.name() + ": " + warning))).distinct().toList();
    }

    List<String> colliding() {
        return results.cases().stream().filter(CaseResult::collides).map(CaseResult::name).toList();
    }

    List<String> unstable() {
        return results.cases().stream().filter(CaseResult::unstable).map(CaseResult::name).toList();
    }
}
