package io.github.tribolife.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs the programs in benchmarks/peers, from the repository's root. */
final class Peers {
    private static final String NEEDS = "; the peers need Python with SciPy, a C compiler, FFTW, and R with survival,"
            + " mcmc, rjags and posterior (see docs/performance.md)";

    /** A shared machine has slow spells, and one that met the peers alone would flatter the library. */
    private static final int RUNS = 3;

    private Peers() {}

    /** Returns the seconds that each piece of work took in its fastest run, by the name that its program gives it. */
    static Map<String, Double> measure(Path burstFile) {
        Map<String, Double> seconds = new HashMap<>();
        run(
                "cc",
                "-O3",
                "-march=native",
                "-o",
                "benchmarks/target/fftw_peer",
                "benchmarks/peers/fftw_peer.c",
                "-lfftw3",
                "-lm");
        for (int round = 0; round < RUNS; round++) {
            String output = run("benchmarks/target/fftw_peer")
                    + run("python3", "benchmarks/peers/scipy_peer.py", burstFile.toString())
                    + run("Rscript", "benchmarks/peers/r_peer.R");
            output.lines()
                    .map(line -> line.strip().split(" ", 2))
                    .forEach(pair -> seconds.merge(pair[0], Double.valueOf(pair[1]), Math::min));
        }
        return seconds;
    }

    private static String run(String... command) {
        String name = String.join(" ", command);
        System.err.println("running " + name);
        try {
            Process process =
                    new ProcessBuilder(command).redirectError(Redirect.INHERIT).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(name + " failed" + NEEDS);
            }
            return output;
        } catch (IOException e) {
            throw new IllegalStateException("cannot run " + name + NEEDS, e);
        }
    }
}
