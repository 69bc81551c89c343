package org.spillover.core.expression;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.spillover.core.expression.Tokens.Kind;
import org.spillover.core.expression.Tokens.Token;
import org.spillover.core.input.Limit;
import org.spillover.core.input.Numbers;
import org.spillover.core.input.Place;

/** Parses by precedence climbing. */
final class Parser {
    private enum Binding {
        OR,
        AND,
        NOT,
        COMPARISON,
        SUM,
        PRODUCT,
        SIGN,
        POWER;

        /** A power groups to the right, and its exponent may have a sign. */
        Binding ofRightOperand() {
            return this == POWER ? SIGN : values()[ordinal() + 1];
        }
    }

    private record Infix(Operation operation, Binding binding) {}

    private static final Map<String, Infix> INFIXES = Map.ofEntries(
            entry("or", new Infix(Operation.OR, Binding.OR)),
            entry("and", new Infix(Operation.AND, Binding.AND)),
            entry("in", new Infix(Operation.EQUAL, Binding.COMPARISON)),
            entry("==", new Infix(Operation.EQUAL, Binding.COMPARISON)),
            entry("!=", new Infix(Operation.UNEQUAL, Binding.COMPARISON)),
            entry("<", new Infix(Operation.LESS, Binding.COMPARISON)),
            entry("<=", new Infix(Operation.AT_MOST, Binding.COMPARISON)),
            entry(">", new Infix(Operation.GREATER, Binding.COMPARISON)),
            entry(">=", new Infix(Operation.AT_LEAST, Binding.COMPARISON)),
            entry("+", new Infix(Operation.ADD, Binding.SUM)),
            entry("-", new Infix(Operation.SUBTRACT, Binding.SUM)),
            entry("*", new Infix(Operation.MULTIPLY, Binding.PRODUCT)),
            entry("/", new Infix(Operation.DIVIDE, Binding.PRODUCT)),
            entry("^", new Infix(Operation.POWER, Binding.POWER)));

    private final Tokens tokens;
    private final Place place;
    private final long mostDepth = Limit.EXPRESSION_DEPTH.value();

    Parser(Tokens tokens) {
        this.tokens = tokens;
        this.place = tokens.place();
    }

    Expression whole() {
        Expression expression = expression(Binding.OR, 0);
        if (tokens.peek(0).kind() != Kind.END) {
            throw tokens.expected("an operator");
        }
        return expression;
    }

    private Expression expression(Binding weakest, int depth) {
        Expression left = operand(deeper(depth));
        boolean compared = false;
        for (int level = depth; ; level = deeper(level)) {
            Infix infix = INFIXES.get(tokens.peek(0).text());
            if (infix == null || infix.binding().compareTo(weakest) < 0) {
                return left;
            }
            Token sign = tokens.take();
            if (compared && infix.binding() == Binding.COMPARISON) {
                throw tokens.error(sign.offset(), "Join two comparisons with 'and'");
            }
            compared = infix.binding() == Binding.COMPARISON;
            Expression right = expression(infix.binding().ofRightOperand(), level + 1);
            left = sign.text().equals("in")
                    ? new Expression.In(left, right)
                    : new Expression.Apply(infix.operation(), List.of(left, right));
        }
    }

    private int deeper(int depth) {
        if (depth >= mostDepth) {
            throw Limit.EXPRESSION_DEPTH.exceeded(place);
        }
        return depth + 1;
    }

    private Expression operand(int depth) {
        if (tokens.skip("not")) {
            return new Expression.Apply(Operation.NOT, List.of(expression(Binding.NOT, depth)));
        }
        if (tokens.skip("-")) {
            return new Expression.Apply(Operation.NEGATE, List.of(expression(Binding.SIGN, depth)));
        }
        if (tokens.skip("+")) {
            return expression(Binding.SIGN, depth);
        }
        Expression atom = atom(depth);
        if (!tokens.skip("[")) {
            return atom;
        }
        Expression.Call keys = arguments("", "]", depth);
        if (!keys.arguments().isEmpty() || keys.options().isEmpty()) {
            throw place.error("Name each key inside [ ], as in cost[payer: medicare].");
        }
        return new Expression.At(atom, keys.options());
    }

    private Expression atom(int depth) {
        if (tokens.skip("(")) {
            Expression inner = expression(Binding.OR, depth);
            tokens.expect(")");
            return inner;
        }
        if (tokens.skip("[")) {
            Expression.Call list = arguments("", "]", depth);
            if (!list.options().isEmpty() || list.arguments().isEmpty()) {
                throw place.error("A list holds one or more plain values, as in [F3, F4].");
            }
            return new Expression.Listed(list.arguments());
        }
        Kind kind = tokens.peek(0).kind();
        if (kind == Kind.SIGN || kind == Kind.END) {
            throw tokens.expected("a number or a name");
        }
        Token token = tokens.take();
        String text = token.text();
        if (kind == Kind.NUMBER) {
            double value = Numbers.parse(text)
                    .orElseThrow(() -> tokens.error(token.offset(), "'" + text + "' is not a usable number"));
            return new Expression.Literal(value, text);
        }
        if (kind == Kind.QUOTED) {
            return new Expression.Name(text.substring(1, text.length() - 1), true);
        }
        return tokens.skip("(") ? arguments(text, ")", depth) : new Expression.Name(text, false);
    }

    private Expression.Call arguments(String function, String closing, int depth) {
        List<Expression> arguments = new ArrayList<>();
        Map<String, Expression> options = new LinkedHashMap<>();
        if (!tokens.skip(closing)) {
            do {
                if (tokens.peek(0).kind() == Kind.NAME && tokens.peek(1).text().equals(":")) {
                    Token name = tokens.take();
                    tokens.expect(":");
                    if (options.put(name.text(), expression(Binding.OR, depth)) != null) {
                        throw tokens.error(name.offset(), "'" + name.text() + "' is repeated");
                    }
                } else {
                    arguments.add(expression(Binding.OR, depth));
                }
            } while (tokens.skip(","));
            tokens.expect(closing);
        }
        return new Expression.Call(function, arguments, options);
    }
}
