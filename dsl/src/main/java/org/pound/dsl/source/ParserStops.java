package org.pound.dsl.source;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** Notes where the parser stopped, and why. The wording needs the whole text, and is done after the parse. */
public class ParserStops implements ISyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException cause = context.getRecognitionException();
        String[] place = {};
        if (cause != null && cause.token instanceof CommonToken token) {
            int offset = token.getType() == CommonToken.EOF ? Integer.MAX_VALUE : token.getStartIndex();
            place = new String[] {String.valueOf(offset)};
        }
        return new SyntaxErrorMessage(context.getDefaultMessage(), IssueCodes.SYNTAX, place);
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IValueConverterErrorContext context) {
        return new SyntaxErrorMessage(context.getDefaultMessage(), IssueCodes.BAD_NUMBER);
    }
}
