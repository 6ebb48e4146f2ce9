package io.github.tribolife.entropy;

import io.github.tribolife.core.Temperature;
import io.github.tribolife.core.Volume;
import io.github.tribolife.core.internal.Checks;
import io.github.tribolife.core.internal.Text;

/**
 * Entropy from the heat that leaking oil carries away, for a seal whose friction cannot be measured:
 * S = ρC·V·(T − T_inlet)/T, where V is the volume leaked and T the temperature at which it leaves. Heat lost by other
 * paths is not counted, so compare only tests on one rig.
 */
public final class SealLeakage {
    private final double heatCapacity;
    private final Temperature inlet;

    private SealLeakage(double heatCapacity, Temperature inlet) {
        this.heatCapacity = heatCapacity;
        this.inlet = inlet;
    }

    /**
     * {@return the balance for one oil supply}
     *
     * @param joulesPerMillilitreKelvin ρC, the oil's density times its specific heat, in J/(mL·K): from 0.1 to 10, and
     *     about 1.7 for a mineral oil
     * @param inlet the temperature at which oil enters
     */
    public static SealLeakage of(double joulesPerMillilitreKelvin, Temperature inlet) {
        return new SealLeakage(
                Checks.between("joulesPerMillilitreKelvin", joulesPerMillilitreKelvin, 0.1, 10),
                Checks.present("inlet", inlet));
    }

    /**
     * {@return the entropy carried away, zero or more, in J/K}
     *
     * @param leaked the volume of oil
     * @param outlet the temperature at which it leaves, not below the inlet's
     */
    public double entropy(Volume leaked, Temperature outlet) {
        double rise = Checks.present("outlet", outlet).toKelvin() - inlet.toKelvin();
        if (rise < 0) {
            throw new IllegalArgumentException(
                    "outlet must be at least as warm as the inlet, " + inlet + ", but was " + outlet);
        }
        return heatCapacity * Checks.present("leaked", leaked).toMillilitres() * rise / outlet.toKelvin();
    }

    @Override
    public String toString() {
        return "Seal leakage, " + Text.number(heatCapacity, "J/(mL·K)") + ", inlet " + inlet;
    }
}
