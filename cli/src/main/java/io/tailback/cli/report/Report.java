package io.tailback.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tailback.cli.answer.Presentation;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** Lays out the page: the answer first, then charts, tables, inputs, assumptions, method and accuracy. */
public final class Report {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <link rel="icon" href="data:,">
            """;

    private Report() {}

    /** Returns the page. A lone section gives it its own title; several go under the given one. */
    public static String of(String title, List<Section> sections) {
        boolean lone = sections.size() == 1;
        String heading = lone ? sections.get(0).title() : title;
        Html html = new Html().raw(HEAD).element("title", heading);
        html.raw("<style>\n" + resource(UPLOT + "dist/uPlot.min.css") + "\n" + resource("report.css")
                + "</style>\n</head>\n<body>\n<main>\n");
        html.element("h1", heading);
        for (Section section : sections) {
            html.raw("<section>\n");
            if (!lone) {
                html.element("h2 class=\"scenario\"", section.title());
            }
            section(html, section, lone ? "h2" : "h3");
            html.raw("</section>\n");
        }
        html.element("footer", "Made with Tailback.").raw("</main>\n");
        html.raw("<script>\n/*\n" + resource(UPLOT + "LICENSE") + "*/\n" + resource(UPLOT + "dist/uPlot.iife.min.js")
                + "</script>\n");
        return html.raw("<script>\n" + resource("report.js") + "</script>\n</body>\n</html>\n")
                .toString();
    }

    private static void section(Html html, Section section, String subheading) {
        Presentation presentation = section.presentation();
        html.element("p class=\"answer\"", presentation.headline());
        section.warnings().forEach(warning -> html.element("p class=\"warning\"", warning));
        presentation.charts().forEach(chart -> Figures.add(html, chart));
        presentation.tables().forEach(html::table);
        presentation.notes().forEach(note -> html.element("p class=\"note\"", note));
        if (section.scenario() != null) {
            html.element(subheading, "Inputs");
            Inputs.tables(section.scenario()).forEach(html::table);
        }
        if (!presentation.assumptions().isEmpty()) {
            html.element(subheading, "Assumptions").list(presentation.assumptions());
        }
        if (!section.method().isEmpty()) {
            html.element(subheading, "Method and accuracy").element("p", section.method());
            html.element(
                    "p class=\"note\"",
                    "For an exact method, accuracy bounds the probability that was discarded, or is the residual of the"
                            + " balance equations. It says how well the model was solved, not how well the model fits the site.");
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
