package org.spillover.core.engine.plain;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A model made to tempt an engine into sharing what it must not. Its inputs reach everybody, one payer, one region, the
 * later cycles or only the values, and now and then a price moves people too.
 */
final class RandomModel {
    static final int CYCLES = 7;
    static final int PAYERS = 2;
    static final List<String> STATES = List.of("well", "ill", "cured", "dead");
    static final List<String> MEASURES = List.of("drugs", "care", "qalys", "overhead");

    /** Each leads an engine to lay people out in another way. */
    enum Shape {
        MANY_AGES(20, 2, "[payer, region, age]"),
        MANY_REGIONS(2, 18, "[payer, region, age]"),
        MANY_OF_BOTH(16, 6, "[region, payer, age]"),
        SMALL(3, 2, "[payer, region, age]");

        final int ages;
        final int regions;
        private final String strata;

        Shape(int ages, int regions, String strata) {
            this.ages = ages;
            this.regions = regions;
            this.strata = strata;
        }
    }

    record Route(String from, String text, UnaryOperator<Cell> destination) {}

    record Flow(Route route, Formula where, Formula amount, Formula drugs) {}

    /** @param key what its amounts are; the Java side of a {@code number} gives the share that it moves */
    record Step(Formula when, String key, List<Flow> flows) {}

    final Shape shape;
    final List<Step> steps = new ArrayList<>();
    final Formula start;
    final Formula entrants;
    final Formula care;
    final Formula qalys;
    final String counting;
    final boolean byRegion;
    /** Whether the first payer is billed for everybody's care. */
    final boolean billed;

    final Formula overhead;
    private final Random random;
    /** Whether most of its inputs wait for the cycle in which a policy starts. */
    private final boolean startsLate;

    RandomModel(long seed, Shape shape) {
        this.random = new Random(seed);
        this.shape = shape;
        this.startsLate = random.nextInt(3) == 0;
        Formula here = pick(Formula.ONE, condition("region == place", (c, now) -> c.region() == now.input("place")));
        start = here.times(new Formula("100 + age * region", (c, now) -> 100 + c.age() * c.region()))
                .times(pick(Formula.ONE, condition("age < 3", (c, now) -> c.age() < 3), Formula.input("size")));
        entrants = here.times(condition("age == 1", (c, now) -> c.age() == 1))
                .times(pick(Formula.number(0), Formula.number(5), Formula.input("size"), later()));
        for (int step = 0; step < 4; step++) {
            steps.add(new Step(
                    pick(
                            Formula.ONE,
                            Formula.ONE,
                            later(),
                            condition("mod(cycle, 2) == 0", (c, now) -> now.cycle() % 2 == 0)),
                    pick("probability", "probability", "rate"),
                    IntStream.rangeClosed(0, random.nextInt(4))
                            .mapToObj(i -> flow())
                            .toList()));
        }
        steps.add(
                random.nextInt(steps.size() + 1),
                alone(new Route("alive", "to: dead", c -> c.to("dead")), byAge().times(Formula.number(0.1))));
        if (random.nextInt(4) > 0) {
            String older = "set: {age: 'min(age + 1, " + shape.ages + ")'}";
            steps.add(alone(new Route("alive", older, c -> c.withAge(Math.min(c.age() + 1, shape.ages))), Formula.ONE));
        }
        if (random.nextInt(5) == 0) {
            steps.add(fixedSupply());
        }
        care = value();
        billed = random.nextInt(4) == 0;
        overhead = condition("payer == b", (c, now) -> c.payer() == 1)
                .times(pick(
                        Formula.input("price"),
                        Formula.number(0),
                        new Formula(
                                "utility * count(ill)",
                                (c, now) -> now.input("utility") * now.count(o -> o.in("ill")))));
        qalys = Formula.input("utility").times(pick(Formula.ONE, byAge()));
        counting = pick("start", "end", "trapezoid");
        byRegion = random.nextBoolean();
    }

    private static Step alone(Route route, Formula probability) {
        return new Step(
                Formula.ONE, "probability", List.of(new Flow(route, Formula.ONE, probability, Formula.number(0))));
    }

    private Step fixedSupply() {
        Formula supply = new Formula(
                "min(price, 0.5 * count(ill))",
                (c, now) -> Math.min(now.input("price") / now.count(o -> o.in("ill")), 0.5));
        Route route = new Route("ill", "to: cured", c -> c.to("cured"));
        return new Step(Formula.ONE, "number", List.of(new Flow(route, Formula.ONE, supply, value())));
    }

    private static double illIn(int region, Formula.Now now) {
        return new Formula.Now(now.inputs(), now.cycle(), now.atStart(), now.atStart())
                .count(cell -> cell.in("ill") && cell.region() == region);
    }

    private Flow flow() {
        Route route = route();
        Formula where = pick(
                Formula.ONE,
                later(),
                condition("age > 1", (c, now) -> c.age() > 1),
                condition("payer == b", (c, now) -> c.payer() == 1),
                condition("region == place", (c, now) -> c.region() == now.input("place")),
                switch (route.from()) {
                    case "ill" -> condition("stage >= 3 * risk", (c, now) -> c.stage() >= 3 * now.input("risk"));
                    case "cured" -> condition("cycles_in_state >= 2", (c, now) -> c.waited() >= 2);
                    default -> Formula.ONE;
                });
        return new Flow(
                route, where, Formula.number(0.25).times(share()).times(share()), pick(Formula.number(0), value()));
    }

    private Route route() {
        return pick(
                new Route("well", "to: ill, set: {stage: 1}", c -> c.to("ill")),
                new Route("well", "to: ill, set: {stage: 2}", c -> c.to("ill").withStage(2)),
                new Route("ill", "set: {stage: 'min(stage + 1, 3)'}", c -> c.withStage(Math.min(c.stage() + 1, 3))),
                new Route("ill", "to: cured", c -> c.to("cured")),
                new Route("ill", "to: dead", c -> c.to("dead")),
                new Route("cured", "to: well", c -> c.to("well")),
                new Route("cured", "to: ill, set: {stage: 3}", c -> c.to("ill").withStage(3)),
                new Route("alive", "set: {payer: b}", c -> c.withPayer(1)),
                pick(
                        new Route("ill", "set: {payer: a}", c -> c.withPayer(0)),
                        new Route("well", "set: {age: 1}", c -> c.withAge(1)),
                        new Route(
                                "alive",
                                "set: {region: 'max(1, region - 1)'}",
                                c -> c.withRegion(Math.max(1, c.region() - 1)))));
    }

    /** From 0 to 1. */
    private Formula share() {
        Formula rare = pick(
                new Formula("min(1, 50 / price)", (c, now) -> Math.min(1, 50 / now.input("price"))),
                new Formula(
                        "count(ill) / (1 + count(alive))",
                        (c, now) -> now.count(o -> o.in("ill")) / (1 + now.count(Cell::alive))),
                new Formula(
                        "ill_here / (500 + ill_here)",
                        (c, now) -> illIn(c.region(), now) / (500 + illIn(c.region(), now))),
                new Formula("min(1, ill_here[region: 1] / 900)", (c, now) -> Math.min(1, illIn(1, now) / 900)),
                new Formula("local[region: 1]", (c, now) -> now.input("local.1")));
        Formula share = pick(
                Formula.ONE,
                byAge(),
                Formula.input("risk"),
                new Formula("uptake", (c, now) -> now.input(c.payer() == 0 ? "uptake.a" : "uptake.b")),
                new Formula(
                        "if(cycle >= first_cycle, risk, 0.2)",
                        (c, now) -> now.cycle() >= now.input("first_cycle") ? now.input("risk") : 0.2),
                new Formula("if(region == 2, risk, 0.4)", (c, now) -> c.region() == 2 ? now.input("risk") : 0.4),
                new Formula("local", (c, now) -> c.region() == 1 ? now.input("local.1") : 0.7),
                new Formula("1 / cycle", (c, now) -> 1.0 / now.cycle()),
                rare);
        return startsLate && share.text().matches(".*(risk|uptake|local|price).*") ? share.times(later()) : share;
    }

    /** Not every one is linear in the price. */
    private Formula value() {
        Formula price = pick(
                Formula.input("price"),
                new Formula("price / (1 + ill_here)", (c, now) -> now.input("price") / (1 + illIn(c.region(), now))),
                new Formula("sqrt(price) + age", (c, now) -> Math.sqrt(now.input("price")) + c.age()),
                new Formula("min(price, 40 * region)", (c, now) -> Math.min(now.input("price"), 40 * c.region())),
                new Formula(
                        "price * (age < 4 * utility)",
                        (c, now) -> c.age() < 4 * now.input("utility") ? now.input("price") : 0),
                new Formula("if(payer == a, price, 7)", (c, now) -> c.payer() == 0 ? now.input("price") : 7));
        return price.times(pick(Formula.ONE, Formula.ONE, byAge(), later(), Formula.input("risk")));
    }

    private Formula byAge() {
        return new Formula("age / " + shape.ages, (c, now) -> (double) c.age() / shape.ages);
    }

    private static Formula later() {
        return condition("cycle >= first_cycle", (c, now) -> now.cycle() >= now.input("first_cycle"));
    }

    private static Formula condition(String text, BiPredicate<Cell, Formula.Now> test) {
        return new Formula(text, (cell, now) -> test.test(cell, now) ? 1 : 0);
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    String yaml() {
        String everyCell = "(payer == payer) * (region > 0) * (age > 0) * ";
        return """
                cycle: 1 year
                duration: %d years
                counting: %s
                report: {by: %s}
                dimensions: {payer: [a, b], region: {from: 1, to: %d}, age: {from: 1, to: %d}, stage: {from: 1, to: 3}}
                strata: %s
                states: {well: {}, ill: {by: [stage]}, cured: {tunnel: %d}, dead: {absorbing: true}}
                parameters:
                  risk: 0.5
                  uptake: {by: payer, value: {a: 0.3, b: 0.6}}
                  local: {by: region, value: {1: 0.1, 2+: 0.7}}
                  first_cycle: 3
                  place: 1
                  size: 2
                  price: 100
                  utility: 0.7
                formulas: {ill_here: "count(ill, by: [region], at: cycle_start)"}
                start:
                  - {to: well, number: '%s'}
                  - {to: ill, set: {stage: 1}, number: '0.5 * %8$s'}
                steps:
                %s  entry: [{to: well, number: '%s'}]
                measures:
                  drugs: {kind: cost}
                  care: {kind: cost, per_year: {ill: %s, cured: 3}%s}
                  qalys: {kind: health, per_year: %s}
                  overhead: {kind: cost, amount: %s}
                """.formatted(
                        CYCLES,
                        counting,
                        byRegion ? "[region]" : "[]",
                        shape.regions,
                        shape.ages,
                        shape.strata,
                        Cell.TUNNEL,
                        everyCell + start.text(),
                        IntStream.range(0, steps.size()).mapToObj(this::yaml).collect(joining()),
                        everyCell + entrants.text(),
                        care,
                        billed ? ", paid_by: a" : "",
                        qalys,
                        overhead);
    }

    private String yaml(int number) {
        Step step = steps.get(number);
        return "  step" + number + ":\n    when: " + step.when() + "\n    flows:\n"
                + step.flows().stream()
                        .map(flow -> "      - {from: %s, %s, where: %s, %s: %s%s}\n"
                                .formatted(
                                        flow.route().from(),
                                        flow.route().text(),
                                        flow.where(),
                                        step.key(),
                                        flow.amount(),
                                        flow.drugs().text().equals("0.0")
                                                ? ""
                                                : ", earns: {drugs: " + flow.drugs() + "}"))
                        .collect(joining());
    }
}
