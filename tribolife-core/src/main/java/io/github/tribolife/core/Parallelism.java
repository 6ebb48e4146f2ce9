package io.github.tribolife.core;

import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/**
 * Where parallel work runs. The choice never changes a result: every estimator gives the same bits for any thread
 * count. The calling thread always takes part, so a busy executor slows the work but cannot block it.
 */
public final class Parallelism {
    private final Executor executor;
    private final int threadCount;

    private Parallelism(Executor executor, int threadCount) {
        this.executor = executor;
        this.threadCount = threadCount;
    }

    /** {@return one thread per processor, from the JVM's common pool} This is every estimator's default. */
    public static Parallelism commonPool() {
        return new Parallelism(ForkJoinPool.commonPool(), Runtime.getRuntime().availableProcessors());
    }

    /** {@return the calling thread alone} */
    public static Parallelism sequential() {
        return new Parallelism(Runnable::run, 1);
    }

    /**
     * {@return threads of the caller's executor, which the library never shuts down}
     *
     * @param executor runs the helpers
     * @param threadCount the most threads that work at once, the calling thread included
     */
    public static Parallelism of(Executor executor, int threadCount) {
        return new Parallelism(Checks.present("executor", executor), Checks.atLeast("threadCount", threadCount, 1));
    }

    /** {@return the executor that runs the helpers} */
    public Executor executor() {
        return executor;
    }

    /** {@return the most threads that work at once, the calling thread included} */
    public int threadCount() {
        return threadCount;
    }

    @Override
    public String toString() {
        return Text.count(threadCount, "thread");
    }
}
