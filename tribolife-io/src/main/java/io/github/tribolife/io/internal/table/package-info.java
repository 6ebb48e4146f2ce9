/** From typed cells to tables: blocks, headers and columns. Start at {@code TableLoader}. Not API. */
@NullMarked
package io.github.tribolife.io.internal.table;

import org.jspecify.annotations.NullMarked;
