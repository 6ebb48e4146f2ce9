package io.github.tribolife.io.internal.lives;

import io.github.tribolife.io.internal.table.TableOptions;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the user has stated; null leaves it to the columns' names. Changed only while a copy is being made. */
public final class LifeOptions {
    public TableOptions table = new TableOptions();

    /** With {@code lower}, the upper end of the interval. */
    public @Nullable String time;

    public @Nullable String lower;
    public @Nullable String status;
    public @Nullable String count;
    public @Nullable String group;
    public @Nullable StatusCodes codes;

    public LifeOptions with(Consumer<LifeOptions> change) {
        LifeOptions copy = new LifeOptions();
        copy.table = table;
        copy.time = time;
        copy.lower = lower;
        copy.status = status;
        copy.count = count;
        copy.group = group;
        copy.codes = codes;
        change.accept(copy);
        return copy;
    }
}
