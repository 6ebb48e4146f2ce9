package io.github.tribolife.bayes;

import static io.github.tribolife.testkit.Closeness.assertClose;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
    /** From R's posterior 1.4.0, by src/test/reference/diagnostics.R. An empty cell is NA in R. */
    @ParameterizedTest
    @CsvSource({
        "independent, 1.0008767, 3966.9861, 3679.2851, 0.0046072761, 0.28679139, -0.45229331",
        "correlated, 1.004173, 465.1905, 1082.3396, 0.030026524, 0.64685883, -1.1381903",
        "slow, 1.4870815, 7.5912612, 33.557167, 2.3792261, 6.1693173, -12.375025",
        "antithetic, 1.0069138, 14408.24, 1144.4428, 0.0051029358, 0.61252747, -1.030139",
        "odd, 1.0020707, 286.66242, 651.33687, 0.023849273, 0.40581782, -0.71779723",
        "single, 1.0041833, 279.98676, 427.82199, 0.019994288, 0.33966919, -0.55565078",
        "short, 1.1366647, 40.60071, 35.721838, 0.046372962, 0.30347539, -0.41851966",
        "shortest, 0.97018077, 6, , 0.11690926, 0.28636804, -0.3585637",
        "ties, 1.0022271, 553.69658, 938.53863, 0.041347614, 0.97339787, -2",
        "heavy, 1.0003503, 3463.0062, 3908.6366, 10.120931, 641.7211, -18.446574",
        "shifted, 1.2091685, 14.31644, 32.757927, 0.10800642, 0.3972487, -0.51281121",
        "wider, 1.1550348, 1548.3034, 30.637611, 0.014875213, 0.57693288, -0.95435461",
        "stuck, 1.0824264, 77.001075, 2057.1879, 0.050621951, 0.30910312, -0.51281121"
    })
    void matchRsPosteriorPackage(
            String name, double rHat, double bulk, Double tail, double error, double deviation, double quantile) {
        MarginalPosterior draws = MarginalPosterior.ofChains(name, chainsNamed(name));

        assertClose(draws.rHat(), rHat, 1e-6);
        assertClose(draws.effectiveSampleSize(), bulk, 1e-6);
        assertClose(draws.monteCarloError(), error, 1e-6);
        assertClose(draws.standardDeviation(), deviation, 1e-6);
        assertClose(draws.quantile(0.05), quantile, 1e-6);
        if (tail == null) {
            assertThat(draws.tailEffectiveSampleSize()).isFinite();
        } else {
            assertClose(draws.tailEffectiveSampleSize(), tail, 1e-6);
        }
    }

    @Test
    void drawsThatNeverVaryAreWorthNothing() {
        MarginalPosterior stuck = MarginalPosterior.ofChains("x", map(chains(4, 100, 0), x -> 0.1));

        assertThat(stuck.mean()).isEqualTo(0.1);
        assertThat(stuck.standardDeviation()).isZero();
        assertThat(stuck.rHat()).isInfinite();
        assertThat(stuck.monteCarloError()).isInfinite();
        assertThat(stuck.effectiveSampleSize()).isZero();
        assertThat(stuck.tailEffectiveSampleSize()).isZero();
    }

    @Test
    void printsEnoughDigitsForANarrowInterval() {
        MarginalPosterior narrow = MarginalPosterior.ofChains("x", map(chains(4, 1000, 0), x -> 1 + 1e-6 * x));

        assertThat(narrow.toString()).contains("[0.9999995", "1.0000004");
    }

    @Test
    void chainsStuckApartHaveInfiniteRHat() {
        double[][] chains = new double[4][1000];
        for (int chain = 0; chain < chains.length; chain++) {
            Arrays.fill(chains[chain], 0.1 * chain);
        }
        MarginalPosterior stuck = MarginalPosterior.ofChains("x", chains);

        assertThat(stuck.rHat()).isInfinite();
        assertThat(stuck.effectiveSampleSize()).isBetween(4.0, 4.1);
    }

    @Property(seed = "4", tries = 20)
    void doNotDependOnTheUnit(@ForAll @IntRange(min = -200, max = 200) int exponent) {
        double unit = Math.pow(10, exponent);
        MarginalPosterior scaled = MarginalPosterior.ofChains("x", map(chainsNamed("odd"), x -> x * unit));

        assertClose(scaled.rHat(), 1.0020707, 1e-6);
        assertClose(scaled.effectiveSampleSize(), 286.66242, 1e-6);
        assertClose(scaled.monteCarloError(), 0.023849273 * unit, 1e-6);
    }

    @Test
    void refusesRaggedShortOrUnfinishedChains() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MarginalPosterior.ofChains("x", new double[9], new double[8]))
                .withMessageContaining("9 and 8");
        assertThatIllegalArgumentException().isThrownBy(() -> MarginalPosterior.ofChains("x", new double[5]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MarginalPosterior.ofChains("x", new double[] {1, 2, 3, Double.NaN, 5, 6}));
    }

    private static double[][] chainsNamed(String name) {
        return switch (name) {
            case "independent" -> chains(4, 1000, 0);
            case "correlated" -> chains(4, 2000, 0.9);
            case "slow" -> chains(4, 5000, 0.999);
            case "antithetic" -> chains(4, 1000, -0.9);
            case "odd" -> chains(3, 501, 0.7);
            case "single" -> chains(1, 777, 0.5);
            case "short" -> chains(4, 13, 0.3);
            case "shortest" -> chains(2, 7, 0.3);
            case "ties" -> map(chains(4, 1001, 0.8), x -> Math.floor(2 * x));
            case "heavy" -> map(chains(4, 1000, 0.6), x -> 1 / x);
            case "shifted" -> withFirstChain(x -> x + 0.5);
            case "wider" -> withFirstChain(x -> 3 * x);
            default -> withFirstChain(x -> 0.25);
        };
    }

    private static double[][] chains(int count, int length, double memory) {
        long state = 20_585;
        double[][] chains = new double[count][length];
        for (double[] chain : chains) {
            double value = 0;
            for (int draw = 0; draw < length; draw++) {
                state = state * 48_271 % Integer.MAX_VALUE;
                value = memory * value + (double) state / Integer.MAX_VALUE - 0.5;
                chain[draw] = value;
            }
        }
        return chains;
    }

    private static double[][] withFirstChain(DoubleUnaryOperator change) {
        double[][] chains = chains(4, 1000, 0.5);
        chains[0] = map(chains, change)[0];
        return chains;
    }

    private static double[][] map(double[][] chains, DoubleUnaryOperator change) {
        return Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).map(change).toArray())
                .toArray(double[][]::new);
    }
}
