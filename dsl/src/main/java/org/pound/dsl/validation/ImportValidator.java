package org.pound.dsl.validation;

import java.util.List;
import org.eclipse.xtext.validation.Check;
import org.pound.dsl.model.Import;
import org.pound.dsl.model.ModelPackage;
import org.pound.dsl.source.Imports;
import org.pound.dsl.source.IssueCodes;
import org.pound.dsl.source.Problem;
import org.pound.dsl.source.Source;

/** Every imported file can be read and is sound. Its problems show at the statement that imports it. */
public class ImportValidator extends TopicValidator {
    @Check
    public void checkImport(Import statement) {
        Imports imports = Source.of(statement).imports();
        imports.refusal(statement).ifPresent(reason -> refuse(statement, ModelPackage.Literals.IMPORT__PATH,
                IssueCodes.BAD_IMPORT, "cannot import " + statement.getPath() + ": " + reason));
        imports.file(statement).ifPresent(file -> {
            List<Problem> shown = file.hasErrors() ? file.problems().stream().filter(Problem::isError).limit(1).toList()
                    : file.problems();
            for (Problem problem : shown) {
                String message = "in " + statement.getPath() + ", line " + problem.line() + ": " + problem.message();
                if (problem.isError()) {
                    refuse(statement, ModelPackage.Literals.IMPORT__PATH, IssueCodes.BAD_IMPORT, message);
                } else {
                    warn(statement, ModelPackage.Literals.IMPORT__PATH, problem.code(), message);
                }
            }
        });
    }
}
