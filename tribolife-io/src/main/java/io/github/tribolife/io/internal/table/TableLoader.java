package io.github.tribolife.io.internal.table;

import io.github.tribolife.core.Advisory;
import io.github.tribolife.core.internal.Text;
import io.github.tribolife.io.DataFileException;
import io.github.tribolife.io.internal.text.DelimiterSniffer;
import io.github.tribolife.io.internal.text.Dialect;
import io.github.tribolife.io.internal.text.Excerpts;
import io.github.tribolife.io.internal.text.Marks;
import io.github.tribolife.io.internal.text.Sheet;
import io.github.tribolife.io.internal.text.Source;
import io.github.tribolife.io.internal.text.Spelling;
import io.github.tribolife.io.internal.text.Stretch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Reads a file into blocks, and gives them one by one or as a single table. */
public final class TableLoader {
    /** A family of blocks with so many times the cells of all the others is the table, and they are its settings. */
    private static final int DOMINANCE = 5;

    private final Sheet sheet;
    private final TableOptions options;
    private final List<Block> blocks;
    private final List<Stretch> skipped;

    private TableLoader(Sheet sheet, TableOptions options, List<Block> blocks) {
        if (blocks.isEmpty()) {
            Optional<Stretch> first =
                    sheet.stretches().stream().filter(line -> !line.isBlank()).findFirst();
            throw first.map(line -> sheet.error(line, 0, "no rows of data follow"))
                    .orElseGet(() -> new DataFileException(sheet.file(), "it is empty"));
        }
        this.sheet = sheet;
        this.options = options;
        this.blocks = blocks;
        this.skipped = SkippedLines.outside(sheet, blocks);
    }

    public static TableLoader open(Path file, TableOptions stated) {
        Source source = Source.open(file, stated.charset, stated.sheet);
        if (!stated.statesLayout() && stated.delimiter == 0 && OwnCsv.describes(source)) {
            Sheet sheet = Sheet.scan(source, OwnCsv.DIALECT);
            return new TableLoader(sheet, stated.with(options -> options.decimalMark = '.'), OwnCsv.find(sheet));
        }
        boolean labview = LabviewLayout.describes(source);
        TableOptions options = labview ? LabviewLayout.declared(source, stated) : stated;
        Dialect dialect = new Dialect(delimiter(source, options), options.missingValues, false);
        if (options.statesLayout()) {
            Sheet sheet = Sheet.scan(source, dialect, StatedLayout.breaks(options));
            return new TableLoader(sheet, options, StatedLayout.find(sheet, options));
        }
        Sheet sheet = Sheet.scan(source, dialect);
        return new TableLoader(sheet, options, labview ? LabviewLayout.find(sheet) : BlockFinder.find(sheet));
    }

    /** Each block, with the lines skipped since the block before it. */
    public List<FileTable> blocks() {
        return separately(blocks);
    }

    private List<FileTable> separately(List<Block> wanted) {
        NavigableMap<Integer, List<Stretch>> skippedByEnd = new TreeMap<>();
        blocks.forEach(block -> skippedByEnd.put(lastLine(block), new ArrayList<>()));
        for (Stretch line : skipped) {
            Objects.requireNonNullElse(skippedByEnd.ceilingEntry(line.line()), skippedByEnd.lastEntry())
                    .getValue()
                    .add(line);
        }
        // A step that shows no decimal mark of its own borrows that of the others.
        List<Stretch> all =
                blocks.stream().flatMap(block -> block.rows().stream()).toList();
        int marks = DecimalMarks.shownBy(all);
        return wanted.stream()
                .map(block ->
                        table(List.of(block), skippedByEnd.getOrDefault(lastLine(block), List.of()), marks, List.of()))
                .toList();
    }

    /** The chosen block, or else all the blocks with the same columns, end to end. */
    public FileTable joined() {
        if (options.block >= blocks.size()) {
            throw new DataFileException(
                    sheet.file(),
                    "there is no block " + options.block + ": it has " + Text.count(blocks.size(), "block")
                            + ", counted from 0");
        }
        if (options.block >= 0) {
            return separately(List.of(blocks.get(options.block))).get(0);
        }
        Map<List<Object>, List<Block>> families =
                blocks.stream().collect(Collectors.groupingBy(Block::family, LinkedHashMap::new, Collectors.toList()));
        List<Block> main = Collections.max(families.values(), Comparator.comparingLong(TableLoader::cellCount));
        List<Block> others = families.values().stream()
                .filter(family -> family != main)
                .flatMap(List::stream)
                .toList();
        if (cellCount(main) < DOMINANCE * cellCount(others)
                && others.stream()
                        .anyMatch(block -> block.rowCount() > 1 || main.get(0).rowCount() == 1)) {
            Block other = others.get(0);
            throw sheet.error(
                    other.header().isPresent()
                            ? other.header().lines().get(0)
                            : other.rows().get(0),
                    0,
                    "this block has other columns than the one from line "
                            + main.get(0).firstLine() + "; read all " + blocks.size()
                            + " with DataFiles.tables, or one with TableReader.withBlock");
        }
        List<Advisory> advisories = new ArrayList<>();
        if (main.size() > 1) {
            advisories.add(Excerpts.advisory(
                    sheet.file(),
                    Advisory.Kind.ASSUMPTION,
                    "joined " + main.size()
                            + " blocks with the same columns end to end; DataFiles.tables gives them one by one"));
        }
        if (!others.isEmpty()) {
            advisories.add(Excerpts.advisory(
                    sheet.file(),
                    Advisory.Kind.ROWS_SKIPPED,
                    "left out " + Text.count(others.size(), "small block") + " with other columns, first from line "
                            + others.get(0).firstLine() + "; DataFiles.tables gives every block"));
        }
        return table(
                main,
                skipped,
                DecimalMarks.shownBy(
                        main.stream().flatMap(block -> block.rows().stream()).toList()),
                advisories);
    }

    private FileTable table(List<Block> parts, List<Stretch> skippedLines, int marks, List<Advisory> more) {
        Block first = parts.get(0);
        Block block = new Block(
                first.header(),
                parts.stream().flatMap(part -> part.rows().stream()).toList(),
                first.intervals());
        List<Advisory> advisories = new ArrayList<>(sheet.source().advisories());
        if (!sheet.dialect().verbatim()) {
            advisories.addAll(SkippedLines.advisories(sheet, block, skippedLines));
            advisories.addAll(more);
            block = RowChecks.check(sheet, block, advisories);
            SkippedLines.blanksInColumn(sheet, first).ifPresent(advisories::add);
            numbersAsNames(first).ifPresent(advisories::add);
            unplacedUnits(first, skippedLines).ifPresent(advisories::add);
            LabviewLayout.shortfall(sheet, parts).ifPresent(advisories::add);
        }
        Preamble preamble = new Preamble(
                sheet,
                first.header(),
                skippedLines.stream()
                        .filter(line -> line.line() < first.firstLine())
                        .toList());
        return new FileTable(sheet, block, new DecimalMarks(sheet, options.decimalMark, marks), preamble, advisories);
    }

    /** Whole numbers often name specimens, but a fraction in the header may be a first row with a bad cell. */
    private Optional<Advisory> numbersAsNames(Block block) {
        boolean fractions = options.headerLine == 0
                && block.header().headings().stream()
                        .map(heading -> Spelling.of(heading.name()))
                        .anyMatch(name -> (name.marks() & ~Marks.BARE) != 0);
        return block.header().lines().stream()
                .filter(line -> fractions && line.valueCount() > 0)
                .findFirst()
                .map(line -> Excerpts.advisory(
                        sheet.file(),
                        Advisory.Kind.ASSUMPTION,
                        "took line " + line.line() + ", " + Excerpts.quote(sheet.text(line))
                                + ", for the header although it holds numbers"));
    }

    private Optional<Advisory> unplacedUnits(Block block, List<Stretch> skippedLines) {
        List<Stretch> header = block.header().lines();
        if (sheet.dialect().delimiter() != Dialect.SPACES || header.size() != 1) {
            return Optional.empty();
        }
        return skippedLines.stream()
                .filter(line -> line.line() > header.get(0).line() && line.line() < block.firstLine())
                .filter(new HeaderFinder(sheet, block.usualRow())::isUnits)
                .findFirst()
                .map(line -> Excerpts.advisory(
                        sheet.file(),
                        Advisory.Kind.MISSING_DATA,
                        "left out the units on line " + line.line() + ", " + Excerpts.quote(sheet.text(line))
                                + ", since spaces cannot show which columns have none; write - for those"));
    }

    private static char delimiter(Source source, TableOptions options) {
        if (source.origin() == Source.Origin.WORKBOOK) {
            return '\t';
        }
        return options.delimiter != 0 ? options.delimiter : DelimiterSniffer.sniff(source, options.decimalMark != 0);
    }

    private static int lastLine(Block block) {
        return block.rows().isEmpty()
                ? 1
                : block.rows().get(block.rows().size() - 1).line();
    }

    private static long cellCount(List<Block> blocks) {
        return blocks.stream().mapToLong(Block::cellCount).sum();
    }
}
