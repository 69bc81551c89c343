package org.spillover.core.input;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** The user's input is at fault: commands exit with 2, routes answer 4xx, and nobody is shown a stack trace. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public BadInputException(Problem problem) {
        this(List.of(problem));
    }

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public List<Problem> problems() {
        return problems;
    }
}
