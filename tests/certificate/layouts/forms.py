"""Certificates that are mostly labels and values, or prose. The laboratories are invented."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "labels above their values",
        [
            "# Prairie Radiation Standards: Calibration Certificate",
            Grid("""<b>Certificate No.</b>|<b>Date of Calibration</b>|<b>Date of Issue</b>
                PR24-0117|12 March 2024|15 March 2024
                <b>Manufacturer</b>|<b>Model</b>|<b>Serial No.</b>
                IBA Dosimetry|FC65-G|3578
                <b>Radiation quality</b>|<b>Reference temperature</b>|<b>Reference pressure</b>
                Cobalt-60|22 °C|101.33 kPa"""),
            Grid(
                f"""Absorbed dose to water calibration coefficient|Air kerma calibration coefficient
                48.21 mGy/nC|4.390 × {ten(7)} Gy/C""",
                heads=1,
            ),
            "The chamber is unsealed. The laboratory was at 21.3 °C.",
        ],
        "CNPR240117;CD2024-03-12;CF4.821e+07;MFIBA;TNFC65-G;SN3578",
        ("MEAK;CF4.390e+07",),
        ("CF4.390e+07", "CD2024-03-15", "TNFC65-P", "DNSEALED"),
    ),
    Layout(
        "chamber and electrometer side by side",
        [
            "# Report of Calibration",
            Grid("""Report Number: 88412|Calibration Date: 06/24/2024
                Purchase Order: 4500123|Date Received: 06/17/2024"""),
            Grid(
                """|Ionization Chamber|Electrometer
                Manufacturer|PTW|Keithley
                Model|N30013|35617
                Serial Number|004512|98231""",
                heads=1,
                lines=True,
            ),
            "## Results",
            Grid(
                """Radiation Source|Co-60
                Absorbed Dose to Water Calibration Coefficient|5.372E+07 Gy/C
                Electrometer Calibration Coefficient|1.001E-09 C/Rdg
                Polarizing Potential|-300 V
                Atmospheric Communication|Yes""",
                (280, 200),
            ),
            "Readings were normalized to 22 degrees Celsius and 760 mmHg.",
        ],
        "CN88412;CD2024-06-24;CF5.372e+07;MFPTW;TN30013;SN004512",
        decoys=("SN98231", "TN35617", "MFKeithley", "CD2024-06-17", "CN4500123"),
        font="Times-Roman",
        size=11,
    ),
    Layout(
        "typewritten with dotted leaders",
        [
            "GULF COAST DOSIMETRY LABORATORY - REPORT OF CALIBRATION",
            "REPORT NO. ............ G190332<br/>CHAMBER MAKE .......... NE TECHNOLOGY<br/>"
            "CHAMBER MODEL ......... 2571<br/>CHAMBER SERIAL NO. .... 3714<br/>"
            "DATE RECEIVED ......... 01-OCT-2019<br/>DATE CALIBRATED ....... 08-OCT-2019<br/>"
            "BEAM QUALITY .......... COBALT 60<br/>AIR KERMA FACTOR ...... 4.083E+07 GY/C<br/>"
            "EXPOSURE FACTOR ....... 4.645E+09 R/C<br/>REF. CONDITIONS ....... 22 C, 760 MM HG<br/>"
            "STANDARD USED ......... SHONKA 3CC, SERIAL NO. 126",
        ],
        "CNG190332;CD2019-10-08;MEAK;CF4.083e+07;MFNE Technology;TN2571;SN3714",
        ("MEEX;UNR;CF4.645e+09",),
        ("SN126", "CD2019-10-01", "MEADW"),
        unstated=("DN",),
        font="Courier",
        size=10,
    ),
    Layout(
        "a letter",
        [
            "Highland Metrology Institute",
            "Our ref: HM2207<br/>Your ref: PO-77120<br/>3 November 2022",
            "Dear Sir or Madam,",
            "Your NE Technology type 2611A ionisation chamber, serial number 152, was calibrated between 24 and "
            f"26 October 2022 in {CO60} gamma radiation by comparison with our secondary standard, an NE 2561 chamber with "
            f"serial number 271. Its absorbed dose to water calibration coefficient is 10.36 cGy/nC at the "
            "reference conditions of 20 °C and 1013.25 hPa. When it was last calibrated, in May 2019, the "
            "coefficient was 10.34 cGy/nC. The chamber is vented.",
        ],
        "CNHM2207;CD2022-10-25;CF1.036e+08;CT20;MFNE Technology;TN2611A;SN152",
        decoys=("CF1.034e+08", "SN271", "TN2561", "CD2022-11-03"),
        font="DejaVuSerif",
    ),
    Layout(
        "German prose",
        [
            "# Kalibrierschein Nr. 24-0815",
            "Die belüftete Ionisationskammer Typ TM31010 des Herstellers PTW-Freiburg mit der Seriennummer 2284 "
            "wurde am 7. Mai 2024 im Co-60-Strahlungsfeld kalibriert. Der Kalibrierfaktor für die "
            f"Wasser-Energiedosis beträgt {NDW} = 3,012 · {ten(8)} Gy/C. Er gilt für die Bezugsbedingungen 293,15 K und "
            "101,325 kPa. Die Raumtemperatur betrug 22,0 °C.",
            "Als Bezugsnormal diente eine Kammer Typ TM30013, Seriennummer 911.",
            "Ausgestellt am 14.05.2024. Nächste Kalibrierung empfohlen: 07.05.2026.",
        ],
        "CN240815;CD2024-05-07;CF3.012e+08;CT20;MFPTW;TN31010;SN2284",
        decoys=("SN911", "TN30013", "CD2024-05-14", "CD2024-07-05"),
    ),
    Layout(
        "numbered sections with a history",
        [
            "# Calibration Certificate No. SSDL/23/041",
            "## 1. Instrument calibrated",
            Grid(
                "Ionization chamber:|Exradin A19\nSerial number:|XAQ190842\nType:|Vented, Farmer type",
                (170, 300),
            ),
            "## 2. Reference standard",
            Grid(
                "Ionization chamber:|NE 2571\nSerial number:|2218\nCalibration date:|2021-02-11", (170, 300)
            ),
            "## 3. Results",
            Grid(
                f"""Calibration date:|2023-09-05
                Beam quality:|{CO60}
                {NDW}:|(49.31 ± 0.49) mGy/nC
                Reference conditions:|T = 20.0 °C, P = 101.325 kPa, RH = 50 %""",
                (170, 300),
            ),
            "## 4. Stability",
            Grid(
                f"Date|Certificate|{NDW} (mGy/nC)\n2019-08-20|SSDL/19/033|49.27\n2021-09-02|SSDL/21/038|49.35",
                heads=1,
            ),
        ],
        "CNSSDL23041;CD2023-09-05;CF4.931e+07;CT20;TNExradin A19;SNXAQ190842",
        decoys=(
            "CF4.935e+07",
            "CF4.927e+07",
            "CD2021-02-11",
            "CD2021-09-02",
            "SN2218",
            "CNSSDL21038",
            "MFPTW",
        ),
        unsettled=("MF",),
    ),
    Layout(
        "a section for each quantity",
        [
            "# Accredited Dosimetry Calibration Report",
            Grid("""Report ID:|MW250219|Received:|Feb. 10, 2025
                Chamber:|Sun Nuclear SNC600c|Calibrated:|Feb. 19, 2025
                S/N:|1047-0233|Issued:|Feb. 21, 2025"""),
            "## Air Kerma Calibration",
            Grid(f"Beam quality|Cs-137\nCalibration coefficient|4.902 x {ten(7)} Gy/C", (200, 200)),
            NEW_PAGE,
            "## Absorbed Dose to Water Calibration",
            Grid(f"Beam quality|Co-60\nCalibration coefficient|5.344 x {ten(7)} Gy/C", (200, 200)),
            "Each coefficient is given at 22 °C and 101.325 kPa. This chamber is not sealed.",
        ],
        "CNMW250219;CD2025-02-19;CF5.344e+07;MFSun Nuclear;TNSNC600c;SN1047-0233",
        ("MEAK;CSCs-137;CF4.902e+07",),
        ("CF4.902e+07", "CSCs-137", "CD2025-02-21"),
        footer="Report MW250219, issued Feb. 21, 2025, page {page} of 2",
        font="Helvetica",
        size=10,
    ),
    Layout(
        "a diamond, as found and as left",
        [
            "# Certificate of Calibration",
            "Certificate number C-551208",
            Grid(
                """Item|Synthetic diamond detector
                Make / Model|PTW / 60019
                Serial|123456
                Date of test|2024/11/04
                Radiation|Co-60 gamma rays
                Quantity|Absorbed dose to water
                Reference temperature (°C)|20
                Ambient temperature (°C)|22""",
                (190, 250),
                lines=True,
            ),
            Grid("|As found|As left\nCalibration factor (Gy/nC)|0.9120|0.9342", heads=1, lines=True),
        ],
        "CNC551208;CD2024-11-04;CF9.342e+08;CT20;MFPTW;TN60019;SN123456;DNDIAMOND",
        decoys=("CF9.120e+08", "DNDIODE", "MEAK"),
    ),
]
