package io.github.tribolife.signal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The monitor on a second simulation. {@code -Dtribolife.variedCampaigns=200} prints the manual's figures. */
class VariedRigTest {
    private static final double[] BURST_SECONDS = {0.1, 0.25, 0.5};
    private static final int FIRST_SEED = 1000;

    private final Map<String, Integer> tally = new TreeMap<>();

    @Test
    void raisesNoFalseAlarmAndFindsMostTransitionsWithinThreeBursts() {
        int campaigns = Integer.getInteger("tribolife.variedCampaigns", 18);
        int timelyRunIns = 0;
        int visibleRunIns = 0;
        int timelyAlarms = 0;
        for (int i = 0; i < campaigns; i++) {
            VariedRig rig = new VariedRig(
                    FIRST_SEED + i, VariedRig.Material.values()[i % 2], BURST_SECONDS[i % 3], 45 + i % 30);
            MonitorHistory history = StateMonitor.withDefaults().analyse(rig.features());
            long steady = history.transitions().get(0).assessment().burstIndex();
            long alarm = history.firstAlarm().map(StateAssessment::burstIndex).orElse(Long.MAX_VALUE);
            assertThat(alarm).as("%s", rig).isGreaterThanOrEqualTo(rig.onset);

            count(rig.material + " campaigns", true);
            count(rig.material + " missed", history.firstAlarm().isEmpty());
            count(rig.material + (rig.ramp ? " ramps" : " steps"), true);
            timelyAlarms += count(rig.material + (rig.ramp ? " ramps" : " steps") + " timely", alarm - rig.onset <= 3);
            if (rig.hidesItsRunIn()) {
                count("hidden run-ins", true);
                assertThat(history.phases().get(1).firstBurst())
                        .as("%s", rig)
                        .isBetween(rig.runInEnd() - 3, rig.runInEnd() + 3);
            } else {
                visibleRunIns++;
                timelyRunIns += count(rig.material + " steady timely", Math.abs(steady - rig.runInEnd()) <= 3);
            }
        }
        if (Integer.getInteger("tribolife.variedCampaigns") != null) {
            System.out.println(tally);
        }
        assertThat(timelyAlarms).isGreaterThanOrEqualTo(campaigns * 9 / 10);
        assertThat(timelyRunIns).isGreaterThanOrEqualTo(visibleRunIns * 8 / 10);
    }

    private int count(String what, boolean happened) {
        tally.merge(what, happened ? 1 : 0, Integer::sum);
        return happened ? 1 : 0;
    }
}
