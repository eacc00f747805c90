package io.tailback.cli.report;

import io.tailback.cli.answer.Column;
import io.tailback.cli.answer.Table;
import java.util.List;

/** Builds markup. Text goes in only through the methods that escape it. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Adds markup of our own. */
    Html raw(String markup) {
        page.append(markup);
        return this;
    }

    Html text(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> page.append("&amp;");
                case '<' -> page.append("&lt;");
                case '>' -> page.append("&gt;");
                case '"' -> page.append("&quot;");
                default -> page.append(Character.isISOControl(c) ? ' ' : c);
            }
        }
        return this;
    }

    /** Adds an element that holds text. The tag may have attributes. */
    Html element(String tag, String text) {
        return raw("<" + tag + ">").text(text).raw("</" + tag.split(" ", 2)[0] + ">\n");
    }

    Html list(List<String> items) {
        raw("<ul>\n");
        items.forEach(item -> element("li", item));
        return raw("</ul>\n");
    }

    Html table(Table table) {
        List<Column> columns = table.columns();
        raw("<div class=\"scroll\"><table>").element("caption", table.caption()).raw("<thead><tr>");
        columns.forEach(column -> element(column.numeric() ? "th class=\"n\"" : "th", column.heading()));
        raw("</tr></thead><tbody>\n");
        for (Table.Row row : table.rows()) {
            raw(row.marked() ? "<tr class=\"marked\">" : "<tr>");
            for (int c = 0; c < columns.size(); c++) {
                element(
                        columns.get(c).numeric() ? "td class=\"n\"" : "td",
                        columns.get(c).show(row.cells().get(c)));
            }
            raw("</tr>");
        }
        return raw("</tbody></table></div>\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
