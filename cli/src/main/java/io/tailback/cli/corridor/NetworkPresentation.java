package io.tailback.cli.corridor;

import io.tailback.cli.answer.Chart;
import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Numbers;
import io.tailback.cli.answer.Presentation;
import io.tailback.cli.answer.Table;
import io.tailback.corridor.LinkEstimate;
import io.tailback.corridor.Network;
import io.tailback.corridor.NetworkEstimate;
import io.tailback.corridor.NetworkResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A network as people read it. */
final class NetworkPresentation {
    private static final String HOLDING =
            "Whoever cannot enter the next link stays in theirs, so losses happen only at the entrances.";

    /** One link, solved or simulated. */
    private record Line(double throughput, double lost, double blocking, double mean, double meanTime, double load) {}

    private final Network network;
    private final List<Line> lines;
    private final String bottleneck;
    private final Words words;

    private NetworkPresentation(Network network, List<Line> lines, String bottleneck) {
        this.network = network;
        this.lines = lines;
        this.bottleneck = bottleneck;
        words = Words.of(network.links().stream().map(Network.Member::link).toList());
    }

    static Presentation of(Network network, NetworkResult result, boolean published) {
        List<Line> lines = result.links().stream()
                .map(link -> new Line(
                        link.throughput(), link.lost(), link.blocking(), link.mean(), link.meanTime(), link.load()))
                .toList();
        return new NetworkPresentation(network, lines, result.bottleneck())
                .build(result.throughput(), result.lost())
                .note("The method is an approximation. It converged in " + result.iterations()
                        + (result.iterations() == 1 ? " iteration" : " iterations") + ", to a residual of "
                        + Numbers.significant(result.residual(), 2) + ".")
                .assumption(
                        published ? "Most of those who find the next link full are lost, wherever they are." : HOLDING);
    }

    static Presentation of(Network network, NetworkEstimate estimate) {
        List<Line> lines = estimate.links().stream()
                .map(link -> new Line(
                        link.throughput().value(),
                        link.lost().value(),
                        link.blocking().value(),
                        link.mean().value(),
                        link.meanTime().value(),
                        link.load().value()))
                .toList();
        NetworkPresentation presentation = new NetworkPresentation(network, lines, estimate.bottleneck());
        return presentation
                .build(estimate.throughput().value(), estimate.lost().value())
                .table(presentation.halfWidths(estimate))
                .assumption(HOLDING);
    }

    private Presentation build(double throughput, double lost) {
        boolean losing = lost > 1e-4 * throughput;
        String headline = "The network carries " + words.rate(throughput)
                + (losing
                        ? ", and turns away " + Numbers.percent(lost / (lost + throughput)) + ". The bottleneck is "
                        : ", and turns away next to none. The nearest to a bottleneck is ")
                + bottleneck + ".";
        return new Presentation(headline)
                .table(table())
                .chart(this::diagram)
                .note(
                        "Blocking is the share of the time that a link is full. Load is its throughput over the most that it"
                                + " could carry at its best occupancy; a jammed link carries less.")
                .assumption(words.speedAssumption());
    }

    private Table table() {
        Table table = new Table(
                "The links",
                Column.text("link"),
                Column.fixed("capacity", 0),
                Column.significant(words.rateHeading("throughput"), 4),
                Column.fixed(words.rateHeading("lost"), 3),
                Column.fixed("blocking", 4),
                Column.fixed("occupancy", 1),
                Column.significant(words.timeHeading("time"), 4),
                Column.fixed("load", 2));
        for (int i = 0; i < lines.size(); i++) {
            Network.Member member = network.links().get(i);
            Line line = lines.get(i);
            table.row(
                            member.id(),
                            member.link().capacity(),
                            line.throughput,
                            line.lost,
                            line.blocking,
                            line.mean,
                            line.meanTime,
                            line.load)
                    .markIf(member.id().equals(bottleneck));
        }
        return table;
    }

    private Table halfWidths(NetworkEstimate estimate) {
        Table table = new Table(
                "Their 95% half-widths",
                Column.text("link"),
                Column.significant(words.rateHeading("throughput"), 2),
                Column.significant("blocking", 2),
                Column.significant("occupancy", 2),
                Column.significant(words.timeHeading("time"), 2));
        for (LinkEstimate link : estimate.links()) {
            table.row(
                    link.id(),
                    link.throughput().halfWidth(),
                    link.blocking().halfWidth(),
                    link.mean().halfWidth(),
                    link.meanTime().halfWidth());
        }
        return table;
    }

    private Chart diagram() {
        Map<String, Integer> positions = new HashMap<>();
        List<Chart.Box> boxes = new ArrayList<>();
        for (Network.Member member : network.links()) {
            Line line = lines.get(boxes.size());
            positions.put(member.id(), boxes.size());
            String detail = Numbers.significant(line.throughput, 3) + (words.metric() ? "/s, " : ", ")
                    + Numbers.fixed(100 * line.mean / member.link().capacity(), 0) + "% full";
            boxes.add(new Chart.Box(member.id(), detail, member.id().equals(bottleneck)));
        }
        List<Chart.Arrow> arrows = network.routes().stream()
                .map(route -> new Chart.Arrow(
                        positions.getOrDefault(route.from(), 0),
                        positions.getOrDefault(route.to(), 0),
                        route.share() < 1 ? Numbers.percent(route.share()) : ""))
                .toList();
        return new Chart.Diagram("The network, with its bottleneck marked", boxes, arrows);
    }
}
