package org.spillover.core.expression;

import java.util.List;
import java.util.Map;
import org.spillover.core.input.Node;
import org.spillover.core.input.Problems;

/** An expression as written, before its names mean anything. */
public sealed interface Expression {

    static Expression parse(Node node, Problems warnings) {
        Tokens tokens = new Tokens(node.text(), node.place());
        tokens.warnOfSplitNumbers(warnings);
        return new Parser(tokens).whole();
    }

    /** Keeps its text, because {@code 2} may turn out to name a level. */
    record Literal(double value, String text) implements Expression {}

    /** A quoted name can only be a level. */
    record Name(String text, boolean quoted) implements Expression {}

    record Apply(Operation operation, List<Expression> operands) implements Expression {}

    record Call(String function, List<Expression> arguments, Map<String, Expression> options) implements Expression {}

    /** {@code base[key: value]} */
    record At(Expression base, Map<String, Expression> keys) implements Expression {}

    /** {@code value in choices} */
    record In(Expression value, Expression choices) implements Expression {}

    record Listed(List<Expression> items) implements Expression {}

    /** The items of a list. Anything else counts as a list of one. */
    default List<Expression> items() {
        return List.of(this);
    }
}
