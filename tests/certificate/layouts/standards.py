"""Certificates in the manner of national and secondary standards laboratories. All are invented."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "a second value corrected for recombination",
        [
            "# CALIBRATION REPORT on a therapy ionisation chamber for absorbed dose to water",
            Grid(
                """Client|Example Cancer Centre
                Ionisation chamber|IBA FC65-G, serial number 1457
                Electrometer|Not supplied
                Period of tests|8 November 2021 to 12 November 2021
                Previous calibration|Report No. CAL00412/01 dated 3 December 2018
                Test and report by|Dosimetry section
                Report date|17 November 2021""",
                (150, 320),
            ),
            NEW_PAGE,
            "## Notes",
            "The chamber was compared with the reference chamber NE 2611A (serial 163) at 5 g/cm² depth in water. "
            "The ambient temperature was 22 °C.",
            "## Results",
            f"The calibration coefficient is for {CO60} at reference conditions of 20 °C and 101.325 kPa.",
            Grid(
                f"""Calibration coefficient {NDW}|48.05 ± 0.38 mGy/nC
                Recombination correction k<sub>s</sub>|1.0006
                Polarity correction k<sub>pol</sub>|0.9991
                Previous {NDW}|48.11 mGy/nC""",
                (240, 200),
            ),
        ],
        "CNCAL0066101;CD2021-11-10;CF4.805e+07;CT20;MFIBA;TNFC65-G;SN1457",
        decoys=("CF4.811e+07", "CNCAL0041201", "CNCAL0066102", "CD2021-11-17", "CD2018-12-03", "SN163"),
        unstated=("DN",),
        footer="Calibration No.: CAL00661/01        17 November 2021        page {page} of 2",
        font="Helvetica",
        size=10,
    ),
    Layout(
        "megavoltage beams beside cobalt",
        [
            "# Certificate of Calibration",
            Grid("""Certificate ID|MV-2024-031|Issued|12 Feb 2024
                Make and model|PTW 30013|Measured|5–7 Feb 2024
                Serial|9034|Received|29 Jan 2024"""),
            Grid(
                f"""Nominal energy|TPR<sub>20,10</sub>|{NDW} ({ten(7)} Gy/C)|k<sub>Q</sub>|U (k=2)
                {CO60}|0.576|5.381|1.0000|0.8 %
                6 MV|0.673|5.322|0.9890|1.0 %
                6 MV FFF|0.676|5.329|0.9903|1.0 %
                10 MV|0.734|5.268|0.9790|1.0 %""",
                heads=1,
                lines=True,
                centred=True,
            ),
            "Stated for 20 °C and 101.325 kPa.",
        ],
        "CNMV2024031;CD2024-02-06;CS6 MV;CF5.322e+07;CT20;MFPTW;TN30013;SN9034",
        ("CSCo-60;CF5.381e+07", "CS6MV FFF;CF5.329e+07"),
        ("CF5.329e+07", "CS6 MV FFF", "CS18 MV", "CD2024-02-12"),
        unstated=("DN",),
    ),
    Layout(
        "the result in a box, with its label above",
        [
            "# Secondary Standard Dosimetry Laboratory",
            "CALIBRATION CERTIFICATE No. XY/2022/14",
            "The following instrument has been calibrated:",
            Grid("""|Chamber|Electrometer
                Manufacturer:|NE Technology|PTW
                Model/type:|NE 2571|UNIDOS 10002
                Serial number:|3204|20455"""),
            "Calibration period: from 2022-03-21 to 2022-03-24<br/>Date of issue: 2022-04-01",
            "Absorbed dose to water calibration coefficient in Co-60 gamma radiation:",
            Grid(["<b>45.38 mGy/nC</b>"], (200,), lines=True, centred=True),
            "Air kerma calibration coefficient in Co-60 gamma radiation:",
            Grid(["<b>41.69 mGy/nC</b>"], (200,), lines=True, centred=True),
            "These were established at T = 20.0 °C, P = 101.325 kPa and R.H. = 50.0 %.",
        ],
        "CNXY202214;CD2022-03-22;CF4.538e+07;CT20;MFNE Technology;TN2571;SN3204",
        ("MEAK;CF4.169e+07",),
        ("CF4.169e+07", "SN20455", "MFPTW", "CD2022-04-01"),
        unstated=("DN",),
        font="Times-Roman",
        size=11,
    ),
    Layout(
        "two columns of running text",
        [
            "# Calibration Statement 30418",
            Grid(
                [
                    "A Standard Imaging Exradin A26 micro chamber (S/N XAX210771) was received on June 3, 2025 and "
                    "calibrated on June 10, 2025. It is open to the atmosphere. The work used a Keithley 6517B (S/N 4102219).|"
                    f"In cobalt-60, the absorbed dose to water calibration coefficient was found to be 1.872 × {ten(9)} Gy/C, "
                    f"normalized to 22 °C and 101.325 kPa. In 2023 it was 1.869 × {ten(9)} Gy/C."
                ],
                (245, 245),
            ),
        ],
        "CN30418;CD2025-06-10;CF1.872e+09;TNExradin A26;SNXAX210771",
        decoys=("CF1.869e+09", "SN4102219", "CD2025-06-03", "DNSEALED"),
    ),
    Layout(
        "a reference air kerma rate, per nanoampere",
        [
            "# Calibration Certificate",
            Grid(
                """Certificate no.|BT 23 0456
                Instrument|Well-type chamber PTW 33005 (SOURCECHECK 4π)
                Serial no.|121804
                Adapter|T33004.1.012, serial no. 5521
                Date of calibration|30.11.2023
                Radionuclide|Ir-192
                Air-kerma strength factor|0.9217 mGy·m²·h⁻¹·nA⁻¹
                Reference temperature|293.15 K
                Air pressure during calibration|987.4 hPa""",
                (190, 290),
                lines=True,
            ),
        ],
        "CNBT230456;CD2023-11-30;CSIr-192;MEAKS;CF9.217e+05;UNGY_M2_HR-1;UDA;CT20;MFPTW;TN33005;SN121804",
        ("UNuGY_M2_HR-1;CF9.217e+11",),
        ("SN5521", "UNuGY_M2_HR-1", "CSCo-60"),
        unstated=("DN",),
    ),
    Layout(
        "a continued table, with the unit only on its first page",
        [
            "# Low-Energy X-ray Calibration",
            "Report number: LX2209<br/>Chamber: Exradin A20, serial number XX150982<br/>Calibration date: 2022-09-19",
            "Results at 22 °C and 101.325 kPa",
            Grid(f"Beam|kVp|{NK}\n||Gy/µC\nUW20-M|20|391.2\nUW30-M|30|384.7\nUW40-M|40|381.0", heads=2),
            NEW_PAGE,
            "Results (continued)",
            Grid("UW50-M|50|379.4\nUW60-M|60|378.8\nUW80-M|80|380.1"),
        ],
        "CNLX2209;CD2022-09-19;CSUW60-M;MEAK;CF3.788e+08;TNA20;SNXX150982",
        ("CSUW30-M;CF3.847e+08",),
        ("CF3.794e+08", "CSUW50-M", "CSUW60-L"),
        unstated=("MF", "DN"),
        footer="LX2209 page {page}",
    ),
    Layout(
        "a report for a chamber that also lists a second one returned uncalibrated",
        [
            "# Report of Calibration",
            Grid(
                """Report No.|Work order|Date of report
                C2407-12|55190|July 30, 2024""",
                heads=1,
            ),
            Grid(
                """Chamber manufacturer|PTW
                Chamber model|TN31010
                Chamber serial number|6114
                Chamber type|Vented
                Calibration performed|July 24, 2024
                Beam|Cobalt 60
                Calibration coefficient, absorbed dose to water|30.12 cGy/nC
                Reference environment|22 °C, 760 mmHg""",
                (260, 200),
                lines=True,
            ),
            "A second chamber, model TN30013, serial number 2210, leaked and was returned without calibration.",
        ],
        "CNC240712;CD2024-07-24;CF3.012e+08;MFPTW;TN31010;SN6114",
        decoys=("SN2210", "TN30013", "SN2210;TN30013", "CN55190"),
        left=("SN2210", "TN30013"),
        unsettled=(
            "TN",
            "SN",
        ),
    ),
    Layout(
        "German, with a table of X-ray qualities",
        [
            "# Kalibrierschein",
            Grid("""Kalibrierschein-Nr.:|R-2023-0877|Auftrags-Nr.:|A-55120
                Hersteller:|PTW|Typ:|TM30010
                Serien-Nr.:|004410|Kalibrierdatum:|12.09.2023"""),
            Grid(
                f"""Strahlungsqualität|Röhrenspannung in kV|Luftkerma-Kalibrierfaktor in {ten(7)} Gy/C|Vorwert
                TH 100|100|4,812|4,809
                TH 140|140|4,826|4,831
                TH 200|200|4,851|4,848""",
                heads=1,
                lines=True,
            ),
            "Die Werte gelten für 20 °C und 1013,25 hPa. Die Kammer ist nicht gasdicht.",
        ],
        "CNR20230877;CD2023-09-12;CSTH140;MEAK;CF4.826e+07;CT20;MFPTW;TN30010;SN4410",
        decoys=("CF4.831e+07", "CSTH200", "CNA55120", "CD2023-12-09", "DNSEALED"),
    ),
]
