"""Certificates that invite a wrong reading. The laboratories are invented."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, NX, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "the standard listed before the customer's chamber",
        [
            "# Calibration Certificate",
            Grid(
                "Certificate Number|2023-ADCL-0391\nCalibration Date|October 3, 2023\nRecalibration Due|October 2025",
                (150, 250),
            ),
            Grid(
                f"""Role|Make|Model|Serial|{NDW} (Gy/C)
                Reference standard|Standard Imaging|A12|XA052081|4.851E+07
                Unit under test|Standard Imaging|A12|XA170552|4.902E+07""",
                heads=1,
                lines=True,
            ),
            f"Calibrated in {CO60} at 5 g/cm² depth. Values are at 22.0 °C and 101.325 kPa.",
        ],
        "CN2023ADCL0391;CD2023-10-03;CF4.902e+07;TNA12;SNXA170552",
        decoys=("CF4.851e+07", "SNXA052081", "SNXA052081;CF4.851e+07"),
        unstated=("DN",),
    ),
    Layout(
        "this result beside the last, in columns",
        [
            "# Ion Chamber Calibration Summary",
            Grid("""Chamber|IBA FC65-P|Certificate #|S24116
                Serial #|2291|Temperature basis|22 °C, 760 mmHg"""),
            Grid(
                f"""|This calibration|Previous calibration|Difference
                Date|04/22/2024|04/18/2022|
                {NDW}, Co-60 (cGy/nC)|4.812|4.806|0.12 %
                {NK}, Co-60 (cGy/nC)|4.401|4.399|0.05 %""",
                heads=1,
                lines=True,
            ),
        ],
        "CNS24116;CD2024-04-22;CF4.812e+07;MFIBA;TNFC65-P;SN2291",
        ("MEAK;CF4.401e+07",),
        ("CF4.806e+07", "CF4.401e+07", "CD2022-04-18"),
        unstated=("DN",),
        font="Helvetica",
    ),
    Layout(
        "a heading for each beam",
        [
            "# Test Report TR-5520",
            "Instrument: Exradin A3 spherical ion chamber, serial number XR140311",
            "Tests were carried out on 2022-12-06. The report was approved on 2022-12-13.",
            "## Cesium-137",
            f"Air kerma coefficient: 8.214 × {ten(6)} Gy/C<br/>Exposure coefficient: 9.352 × {ten(8)} R/C",
            "## Cobalt-60",
            f"Air kerma coefficient: 8.166 × {ten(6)} Gy/C<br/>Exposure coefficient: 9.290 × {ten(8)} R/C",
            "Reference conditions are 295.15 K and 101.325 kPa.",
        ],
        "CNTR5520;CD2022-12-06;CSCs-137;MEAK;CF8.214e+06;TNExradin A3;SNXR140311",
        ("CSCo-60;CF8.166e+06", "CSCo-60;MEEX;UNR;CF9.290e+08"),
        ("CF8.166e+06", "CSCo-60", "CD2022-12-13"),
        unstated=("MF", "DN"),
    ),
    Layout(
        "two tables side by side",
        [
            "# Diagnostic Calibration Certificate No. 66018",
            Grid(
                "Ionisation chamber|PTW 34060\nSerial number|000219\nDate of calibration|14 Aug 2024\nReference conditions|20 °C, 1013 hPa",
                (150, 250),
            ),
            Grid(
                f"""Quality|{NK} (mGy/nC)|Quality|{NK} (mGy/nC)
                RQR 4|0.3621|RQA 4|0.3588
                RQR 6|0.3609|RQA 6|0.3571
                RQR 8|0.3597|RQA 8|0.3560""",
                heads=1,
                lines=True,
            ),
        ],
        "CN66018;CD2024-08-14;CSRQA6;MEAK;CF3.571e+05;CT20;MFPTW;TN34060;SN219",
        ("CSRQR6;CF3.609e+05",),
        ("CF3.609e+05", "CSRQR6", "CSRQA8"),
        unstated=("DN",),
    ),
    Layout(
        "the value before its beam, and both polarities",
        [
            "# Certificate of Calibration",
            "Certificate: N-24-7719<br/>Plane-parallel chamber: PTW Roos 34001<br/>Serial number: 002771<br/>Calibrated: 9/17/2024",
            Grid(
                f"""{NDW} / (mGy/nC)|Polarity|Radiation
                83.92|+200 V|Co-60
                83.71|−200 V|Co-60""",
                heads=1,
            ),
            "The values hold at 20 °C and 101.3 kPa.",
        ],
        "CNN247719;CD2024-09-17;CF8.392e+07;CT20;MFPTW;TN34001;SN002771",
        decoys=("CSCs-137",),
        unstated=("DN",),
        unsettled=("CF",),
    ),
    Layout(
        "beams named by their voltage, with a footnote to the unit",
        [
            "# Superficial Therapy Chamber Report",
            Grid(
                """Report number|SX1184|Manufacturer|PTW
                Date of measurements|1 to 3 March 2023|Model|23342
                Date of issue|20 March 2023|Serial number|1320""",
                lines=True,
            ),
            Grid(
                """Beam quality|HVL mm Al|Calibration coefficient †
                30 kV|0.37|1.061
                50 kV|1.01|1.049
                100 kV|4.30|1.033""",
                heads=1,
            ),
            f"† Air kerma per unit charge, in {ten(9)} Gy/C, at 20 °C and 101.325 kPa.",
        ],
        "CNSX1184;CD2023-03-02;CS50 kV;MEAK;CF1.049e+09;CT20;MFPTW;TN23342;SN1320",
        decoys=("CS30 kV", "CF1.033e+09", "CD2023-03-20"),
        unstated=("DN",),
    ),
    Layout(
        "capitals, with the results on the last page",
        [
            "# CALIBRATION REPORT",
            Grid("""REPORT NO: 201188|DATE: 11/30/2020
                CUSTOMER: EXAMPLE CLINIC|P.O. NO: 88-113"""),
            "## CHAMBER",
            Grid("MFGR: CAPINTEC|MODEL NO: PR-05P|SERIAL NO: CII.57712"),
            "## ELECTROMETER",
            Grid("MFGR: KEITHLEY|MODEL NO: 617|SERIAL NO: 388120"),
            NEW_PAGE,
            "## CALIBRATION RESULTS",
            "DATE OF CALIBRATION: 11/23/2020",
            Grid(
                f"""BEAM CODE|EXPOSURE RATE (R/MIN)|{NX} (R/C)|{NK} (GY/C)
                CO-60|38.2|4.512E+10|3.966E+08""",
                heads=1,
            ),
            "FACTORS ARE NORMALIZED TO 22 DEG C AND 760 MM HG. THE CHAMBER COMMUNICATES WITH THE ATMOSPHERE.",
        ],
        "CN201188;CD2020-11-23;MEAK;CF3.966e+08;MFCapintec;TNPR-05P;SNCII.57712",
        ("MEEX;UNR;CF4.512e+10",),
        ("SN388120", "CD2020-11-30", "MFKeithley", "TN617"),
        font="Courier",
    ),
    Layout(
        "an amended certificate for a sealed well chamber",
        [
            "# Certificate of Calibration B-7702A",
            "This certificate supersedes certificate B-7702, which gave 1.183E+05 Gy·m²/h/A in error.",
            Grid(
                """Detector|Sun Nuclear 1008 re-entrant chamber, sealed and pressurized
                Serial number|4471
                Calibration source|Ir-192 HDR, source serial D36F-2210
                Source calibration date|2 May 2024
                Date calibrated|21 May 2024
                Air kerma strength coefficient|1.138E+05 Gy·m²/h/A
                Reference temperature|22 °C""",
                (190, 300),
            ),
        ],
        "CNB7702A;CD2024-05-21;CSIr-192;MEAKS;CF1.138e+05;UNGY_M2_HR-1;UDA;MFSun Nuclear;TN1008;SN4471;DNSEALED",
        decoys=("CF1.183e+05", "CNB7702", "CD2024-05-02", "SND36F-2210", "DNOPEN"),
    ),
]
