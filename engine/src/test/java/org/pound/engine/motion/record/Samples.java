package org.pound.engine.motion.record;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Small files of every format. Each holds the same five values, 0.01 s apart, in the format's own unit. */
final class Samples {
    static final double[] VALUES = {10, -120.5, -1234.5, 60, 0};
    private static final String TEN_WIDE = fields("%10.4f", 8, VALUES);

    static final String PEER = """
            PEER NGA STRONG MOTION DATABASE RECORD
            Somewhere-01, 1/2/2003, Station 4, 90
            ACCELERATION TIME SERIES IN UNITS OF CM/SEC/SEC
            NPTS=      5, DT=   .0100 SEC,
               .1000000E+02  -.1205000E+03  -.1234500E+04
               .6000000E+02   .0000000E+00
            """;
    static final String OLD_PEER = PEER.replace("NPTS=      5, DT=   .0100 SEC,", "5    0.0100    NPTS, DT");
    static final String ESM = """
            EVENT_NAME: SOMEWHERE
            STATION_NAME:
            SAMPLING_INTERVAL_S: 0.010000
            NDATA: 5
            STREAM: HNE
            UNITS: cm/s^2
            PGA_CM/S^2: -1234.5
            DATA_TYPE: ACCELERATION
            USER5:
            """ + fields("%f", 1, VALUES);
    static final String ITACA = """
            Event Date & Time             : 2003-01-02 01:32:39
            Orientation                   : WE
            Time Increment (s)            : 0.01
            Number of Data                : 5
            PGA (cm/s/s)                  : 1.2345E+03
            Accelaration time series in cm/s/s
            """ + fields("%14.7E", 5, VALUES);
    static final String KNET = """
            Origin Time       2003/01/02 19:51:00
            Station Code      ABC001
            Sampling Freq(Hz) 4Hz
            Duration Time(s)  1
            Dir.              6
            Scale Factor      2000(gal)/8000
            Max. Acc. (gal)   100.000
            Memo.
                1400      800      800     1000
            """;
    static final String CSMIP = csmip(1, " 90 Deg") + csmip(2, " Up");
    static final String COSMOS = cosmos("Corrected velocity", 2, 5) + cosmos("Corrected acceleration", 1, 4);
    static final String SMC = "2 CORRECTED ACCELEROGRAM\n" + "*\n".repeat(4) + "station = Here component= 360\n"
            + "*\n".repeat(5) + fields("%10.0f", 8, header(48, -32_768, 12, 90, 15, 1, 16, 5))
            + fields("%15.7E", 5, header(50, 1.7e38, 1, 100)) + "| 1 comment\n"
            + " 1.0000E+1-1.2050E+2-1.2345E+3 6.0000E+1 0.0000E+0\n";
    static final String GEONET = geonet("N28W") + geonet("Up");
    static final String OLD_AFAD = """
            STRONG GROUND MOTION RECORDS OF TURKIYE
            NUMBER OF DATA          : 5
            SAMPLING INTERVAL (sec) : 0.01
            RAW PGA VALUES (gal)    : (N-S) 1234.5 (E-W) 1 (U-D) 2
                   N-S          E-W          U-D
            """ + fields("%12.4f 1.0 2.0", 1, VALUES);
    static final String TABLE = "time (s),acceleration (cm/s2)\n0,10\n0.01,-120.5\n0.02,-1234.5\n0.03,60\n0.04,0\n";
    static final String CWB = """
            #StationCode: ABC

            #SampleRate(Hz): 100
            #AmplitudeUnit:  gal. DCoffset(corr)
            #AmplitudeMAX. U:   60.000~-1234.500
            #DataSequence: Time U(+); N(+); E(+)
            """ + fields("%10.3f", 4, 0, 10, 11, 12, 0.01, -120.5, 1, 2, 0.02, -1234.5, -30, -40, 0.03, 60, 0, 0, 0.04,
            0, 0, 0);
    static final String ASA = """
            ARCHIVO ESTANDAR DE ACELERACION:
            ORIENTACION C1-C6 (rumbo;orientacion)  : /V/N90E
            ORIENTACION C7-C12 (rumbo;orientacion) :
            INTERVALO DE MUESTREO, C1-C6 (s)       : /0.01/0.02
            NUM. TOTAL DE MUESTRAS, C1-C6          : /4/3
            ACEL. MAX.(Gal), C1-C6                 : /-1234.50/30.00
            UNIDADES DE LOS DATOS                  : Gal (cm/s/s)
            FORMATO DATOS (FORTRAN,10 campos/dato) : 2F10.4
            DATOS DE ACELERACION:
            ---------+---------+
               CANAL-1   CANAL-2
            ---------+---------+
               10.0000   30.0000
             -120.5000  -20.0000
            -1234.5000    1.0000
               60.0000
                0.0000
            """;
    static final String OLD_USGS = oldUsgs("AC") + oldUsgs("VL");
    static final String USC = "CORRECTED ACCELEROGRAM\nCOMP S58W\nUNITS ARE SEC AND G/10\n"
            + "PEAK ACCELERATION = -1234.50000  CMS/SEC/SEC AT .020 SEC.\n"
            + "     5 POINTS OF ACC DATA EQUALLY SPACED AT   .010 SEC.\n" + TEN_WIDE;
    static final String COUNT_AND_STEP = "values in gal\n5 0.01\n" + fields("%f", 1, VALUES);
    /** These two are in tenths of g. */
    static final String RENADIC = volume1("UNCORRECTED ACCELEROGRAM DATA", "CHAN  1: V",
            "UNITS OF UNCOR ACCEL ARE SEC AND G/10.     MAX  = -0.250 G, AT   0.010 SEC",
            fields("%7.3f", 10, 99.99, 1, 100, -2.5, 100.01, 0.5, 100.02, 0, 100.03, 0));
    static final String BHRC = volume1("* VOL1DS FILE:  1/01", "COMP V2", "UNITS ARE SECONDS AND G/10",
            fields("%13.6E", 10, 1, -2.5, 0.5, 0, 0));
    static final List<String> ALL = List.of(PEER, OLD_PEER, ESM, ITACA, KNET, CSMIP, COSMOS, SMC, GEONET, OLD_AFAD,
            TABLE, CWB, ASA, OLD_USGS, USC, COUNT_AND_STEP, RENADIC, BHRC);

    private Samples() {
    }

    private static String oldUsgs(String type) {
        return " SOMEWHERE\n 090 DEGREES\n EARTHQUAKE OF 1987\n BUTTERWORTH\n YEAR=1987\n SAMPLES/SEC=100 ORDER=4 DATA "
                + "TYPE=" + type + "\n NO OF POINTS=     5, UNITS=CM/SEC**2, CM/SEC, AND CM\n"
                + fields("%8.2f", 10, VALUES);
    }

    private static String volume1(String first, String label, String units, String data) {
        return first + "\n" + "text\n".repeat(5) + label + "\n" + "text\n".repeat(3)
                + "NO. OF POINTS =      5      DURATION =   0.050\n" + units + "\n\n" + "    0    0\n".repeat(7)
                + "  .1E+00\n  .100000E+03  .0\n" + "  .0\n".repeat(5) + data + "/&\n";
    }

    private static String csmip(int channel, String direction) {
        return "Corrected accelerogram   1-2-3\nChan  " + channel + ":" + direction + "\n"
                + "     5 points of accel data equally spaced at  .010 sec, in cm/sec2. (8f10.4)\n" + TEN_WIDE
                + "     5 points of veloc data equally spaced at  .010 sec, in cm/sec.  (8f10.4)\n" + TEN_WIDE
                + "/&  ----------  End of data for channel  " + channel + "  ----------\n";
    }

    static String cosmos(String kind, int quantity, int unit) {
        return kind + "    (Format v01.20 with 13 text lines)\n" + "text\n".repeat(12)
                + " 100 Integer-header values follow on  10 lines, Format= (10I8)\n"
                + fields("%8.0f", 10, header(100, -999, 1, quantity, 2, unit, 53, 90))
                + " 100 Real-header values follow on  17 lines, Format= (6F13.6)\n"
                + fields("%13.6f", 6, header(100, -999, 33, 0.005, 61, 10))
                + "   1 Comment line(s) follow, each starting with a \"|\":\n| none\n"
                + "       5 values, approx   0 secs, units=unknown (00), Format=(8f10.4)\n" + TEN_WIDE
                + "End-of-data for Chan  1\n";
    }

    private static String geonet(String direction) {
        String data = fields("%8.1f", 10, Arrays.stream(VALUES).map(value -> 10 * value).toArray());
        return "Corrected accelerogram 1 GNS Science\n" + "text\n".repeat(8) + "Number of points  5\n"
                + "Instrument corrected data at 0.010 sec intervals\ntext\nComponent " + direction + "  Axis\n"
                + "text\n".repeat(3) + fields("%8.0f", 10, header(40, 0, 33, 5, 34, 5, 35, 5))
                + fields("%8.4f", 10, header(60, 0, 24, 0.005, 25, 0.01)) + data.repeat(3);
    }

    private static double[] header(int size, double unknown, double... placesAndValues) {
        double[] header = new double[size];
        Arrays.fill(header, unknown);
        for (int i = 0; i < placesAndValues.length; i += 2) {
            header[(int) placesAndValues[i]] = placesAndValues[i + 1];
        }
        return header;
    }

    static String fields(String format, int perLine, double... values) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < values.length; i++) {
            text.append(String.format(Locale.ROOT, format, values[i]));
            text.append((i + 1) % perLine == 0 || i + 1 == values.length ? "\n" : "");
        }
        return text.toString();
    }

    static Recording read(String text, ReadOptions options) throws RecordException {
        return RecordReader.read(text.getBytes(StandardCharsets.UTF_8), options);
    }

    static void assertValues(Recording recording) {
        assertEquals(0.01, recording.accelerogram().step(), 1e-15);
        assertArrayEquals(VALUES, recording.accelerogram().scaled(100).samples(), 1e-9);
    }

    static RecordException assertRefused(String text, ReadOptions options, String... words) {
        RecordException refusal = assertThrows(RecordException.class, () -> read(text, options), text);
        for (String word : words) {
            assertTrue(refusal.getMessage().contains(word), refusal.getMessage());
        }
        return refusal;
    }
}
