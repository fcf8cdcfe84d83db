package org.pound.results.motion;

import java.util.List;
import org.pound.engine.motion.Accelerogram;
import org.pound.engine.motion.IntensityMeasures;
import org.pound.engine.motion.record.Recording;
import org.pound.results.files.Json;

/** Records and spectra as they stand in JSON, in SI. */
public final class MotionJson {
    private MotionJson() {
    }

    /** The size and the intensity of a motion. */
    public record MeasureKeys(int samples, double dt_s, double duration_s, double pga_m_s2, double pgv_m_s,
            double arias_intensity_m_s, double significant_duration_s) {
        public static MeasureKeys of(Accelerogram motion) {
            IntensityMeasures measures = IntensityMeasures.of(motion);
            return new MeasureKeys(motion.size(), motion.step(), motion.duration(), motion.peak(),
                    measures.peakVelocity(), measures.ariasIntensity(), measures.significantDuration());
        }
    }

    record RecordingKeys(String file_format, String title, int channel, List<String> channels, String unit,
            @Json.Inline MeasureKeys measures, String sha256, List<String> warnings) {
        static RecordingKeys of(Recording recording, List<String> warnings) {
            return new RecordingKeys(recording.format(), recording.title(), recording.channel(), recording.channels(),
                    recording.unit().symbol(), MeasureKeys.of(recording.accelerogram()), recording.sha256(), warnings);
        }
    }

    record SpectraKeys(List<SpectrumKeys> spectra, List<String> warnings) {
    }

    record SpectrumKeys(String name, boolean design, double damping, List<Double> periods_s, double[] sa_m_s2,
            double[] sv_m_s, double[] sd_m) {
    }
}
