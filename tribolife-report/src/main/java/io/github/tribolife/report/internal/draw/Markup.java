package io.github.tribolife.report.internal.draw;

/** Makes any text safe as the content or a quoted attribute of an HTML or XML element. */
public final class Markup {
    private Markup() {}

    public static String escape(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(isLegalInXml(letter) ? letter : 0xfffd);
            }
        });
        return safe.toString();
    }

    private static boolean isLegalInXml(int letter) {
        if (letter < ' ') {
            return letter == '\t' || letter == '\n' || letter == '\r';
        }
        return Character.getType(letter) != Character.SURROGATE && letter != 0xfffe && letter != 0xffff;
    }
}
