"""Fourteen certificates of invented calibration houses, written without sight of the reader."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, Grid, Layout, ten

SERIES = [
    ("N", (15, 20, 25, 30, 40, 60, 80, 100, 120, 150, 200, 250, 300)),
    ("W", (60, 80, 110, 150, 200, 250, 300)),
    ("L", (20, 30, 35, 55, 70, 100, 125, 170, 210, 240)),
    ("H", (20, 30, 60, 100, 200, 250, 280, 300)),
]
BEAMS = [(f"{letter}-{kv}", kv) for letter, kvs in SERIES for kv in kvs]

LAYOUTS = [
    Layout(
        "ADCL report with chamber and electrometer columns",
        [
            "# Tallgrass Radiological Calibration Center",
            "Accredited Dosimetry Calibration Laboratory, 410 Millrace Road, Cedar Bluff, Iowa",
            "## REPORT OF CALIBRATION No. TG24-0871",
            Grid(
                """Submitted by:|Harlow Valley Cancer Institute|P.O. No.:|4500218833
                Date Received:|02/26/2024|Calibration Completed:|02/29/2024
                Report Date:|03/04/2024|Return via:|Ground, insured""",
                (85, 165, 130, 110),
            ),
            Grid(
                """|Ionization Chamber|Customer Electrometer
                Manufacturer|Standard Imaging|Keithley
                Model|Exradin A12S|35040
                Serial Number|XZ190442|86217
                Setting|+300 V on collector|Charge, 200 nC""",
                (110, 170, 170),
                1,
                True,
            ),
            "The chamber was found to communicate with the atmosphere. Readings were normalized to 22 °C and 760 mm Hg.",
            Grid(
                [
                    "Beam Quality|Depth (cm)|Dose Rate (mGy/s)|Absorbed Dose to Water Calibration Coefficient|A<sub>ion</sub>",
                    f"{CO60}|5.0|7.412|1.246 × {ten(8)} Gy/C|0.9996",
                ],
                (80, 70, 90, 180, 70),
                1,
                True,
                True,
            ),
            "The electrometer correction P<sub>elec</sub> = 1.002 is given in Report TG24-0872 and is not included above.",
            f"For comparison, our report TG22-0415 of 02/17/2022 gave 1.243 × {ten(8)} Gy/C.",
            "Laboratory transfer standard: NE 2571, S/N 3108. Room conditions: 20.6 °C, 741.2 mm Hg, 34 % RH.",
            "Calibrated by: Dorian Whitlock, M.S. &nbsp; Reviewed by: Anika Ferrand, Ph.D.",
        ],
        "CNTG240871;CD2024-02-29;CSCo-60;MEADW;CF1.246e+08;UNGY;UDC;CT22;MFStandard Imaging;TNExradin A12S;SNXZ190442;DNOPEN",
        also_genuine=("TNA12S",),
        decoys=(
            "CF1.243e+08",
            "SN86217",
            "SN3108",
            "CD2024-02-26",
            "CD2024-03-04",
            "CNTG240872",
            "CNTG220415",
            "TNExradin A12",
            "MFKeithley",
            "DNSEALED",
            "MEAK",
        ),
        footer="TG24-0871    Issued 03/04/2024    Page {page}",
    ),
    Layout(
        "national institute in numbered prose",
        [
            "# National Metrology Office of Aldermark",
            "# Certificate of Calibration",
            "Reference: 2023/D/4416",
            "<b>1. For</b> St Orrin's Infirmary, Department of Medical Physics, under order SOI-77120.",
            "<b>2. Description.</b> An unsealed graphite-walled thimble chamber, type 2611A, serial number 184, "
            "manufactured by NE Technology. It arrived on 4 September 2023 with a PTW UNIDOS E electrometer, serial "
            "number 081266, which was not used.",
            "<b>3. Measurements.</b> The chamber was calibrated between 11 and 14 September 2023 by substitution in a "
            "water phantom, against the graphite calorimeter of this Office. The water was at 19.4 °C.",
            "<b>4. Result.</b> In cobalt-60 gamma radiation the calibration coefficient in terms of absorbed dose to "
            "water is 10.27 cGy nC<super>−1</super>, for air in the cavity at 20 °C, 101.325 kPa and 50 % "
            "relative humidity. The expanded uncertainty is 1.0 % (k = 2).",
            "<b>5. Stability.</b> When last calibrated, on 22 June 2020 (reference 2020/D/2950), the chamber gave "
            "10.29 cGy nC<super>−1</super>. The change is not significant.",
            "<b>6. Use.</b> A corrected reading of 19.50 nC, for example, corresponds to 2.003 Gy.",
            "Date of issue: 27 September 2023 &nbsp;&nbsp;&nbsp; Signed: Imogen Thackwray (authorised signatory)",
        ],
        "CN2023D4416;CD2023-09-12;CSCo-60;MEADW;CF1.027e+08;UNGY;UDC;CT20;MFNE Technology;TN2611A;SN184;DNOPEN",
        also_genuine=("CD2023-09-14", "CD2023-09-11"),
        decoys=(
            "CF1.029e+08",
            "SN081266",
            "CD2023-09-04",
            "CD2023-09-27",
            "CD2020-06-22",
            "CN2020D2950",
            "MFPTW",
            "MEAK",
        ),
        footer="2023/D/4416    page {page}",
        font="DejaVuSerif",
    ),
    Layout(
        "German Kalibrierschein with quality factors",
        [
            "# Kalibrierschein",
            "Landesprüfstelle für Dosimetrie Ellerbrück",
            Grid(
                """Kalibrierzeichen|LD-5127-24
                Gegenstand|Ionisationskammer, belüftet
                Hersteller|PTW-Freiburg
                Typ|TM31010
                Fabrikat/Serien-Nr.|007731
                Auftraggeber|Klinikum Hohenwarte gGmbH
                Auftragsnummer|AU-2409318
                Eingangsdatum|02.05.2024
                Datum der Kalibrierung|07.05.2024""",
                (160, 280),
            ),
            "## Ergebnis",
            Grid(
                [
                    "Messgröße|Wasser-Energiedosis",
                    f"Strahlungsqualität|{CO60}",
                    f"Kalibrierfaktor|{NDW} = 2,987 · {ten(8)} Gy/C",
                    "Messunsicherheit|1,1 % (k = 2)",
                    "Bezugsbedingungen|293,15 K; 1013,25 hPa; 50 % rel. Feuchte",
                    "Korrektionsfaktoren|k<sub>S</sub> = 1,001; k<sub>P</sub> = 0,999",
                ],
                (160, 280),
            ),
            f"Bei der vorherigen Kalibrierung am 19.04.2022 betrug der Kalibrierfaktor 2,981 · {ten(8)} Gy/C.",
            "Verwendetes Normal: Kammer TM30013, Serien-Nr. 004410. Raumtemperatur während der Messung: 22,0 °C.",
            Grid(
                "Ausstellungsdatum|Leitung des Laboratoriums|Bearbeiter\n13.05.2024|Dr. Wiebke Sandrock|T. Eichelbaum",
                heads=1,
            ),
        ],
        "CNLD512724;CD2024-05-07;CSCo-60;MEADW;CF2.987e+08;UNGY;UDC;CT20;MFPTW;TNTM31010;SN007731;DNOPEN",
        also_genuine=("SN7731", "MFPTW-Freiburg"),
        decoys=(
            "CF2.981e+08",
            "SN004410",
            "TNTM30013",
            "CD2024-05-13",
            "CD2024-05-02",
            "CD2024-07-05",
            "CNAU2409318",
            "MEAK",
        ),
        footer="LD-5127-24    Seite {page}",
    ),
    Layout(
        "HDR well chamber with captions over values",
        [
            "# Pinyon Ridge Dosimetry Services",
            "## Well-Type Chamber Calibration, High Dose Rate",
            Grid(
                "REPORT #|DATE CALIBRATED|DATE REPORTED|CUSTOMER PO\nHW-60218|Nov. 14, 2023|Nov. 20, 2023|R0093317",
                heads=1,
                lines=True,
            ),
            Grid(
                "MAKE|MODEL|SERIAL #|CONSTRUCTION\nStandard Imaging|HDR 1000 Plus|A172904|Vented to air",
                heads=1,
                lines=True,
            ),
            "Source holder 70010 was supplied by the customer. The source was stepped to the point of maximum response, 51 mm from the bottom.",
            Grid(
                "RADIONUCLIDE|SOURCE MODEL|SOURCE S/N|STRENGTH AT TEST\nIr-192|mHDR-v2|D36K-4471|31.62 mGy m<super>2</super>/h",
                heads=1,
                lines=True,
            ),
            "## Air-kerma strength calibration coefficient",
            f"4.672 × {ten(5)} Gy·m<super>2</super>·h<super>-1</super>·A<super>-1</super> ± 2.6 %",
            f"Apparent activity coefficient, for information only: 1.158 × {ten(8)} Ci/A",
            "Valid at 22 °C and 101.325 kPa; multiply readings by P<sub>TP</sub> at other conditions. Collection efficiency was 0.9991.",
            "Suggested recalibration: Nov. 14, 2025. Physicist: Marguerite Osei-Lund",
        ],
        "CNHW60218;CD2023-11-14;CSIr-192;MEAKS;CF4.672e+05;UNGY_M2_HR-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA172904;DNOPEN",
        also_genuine=("CF4.672e+11;UNuGY_M2_HR-1",),
        decoys=(
            "CF1.158e+08",
            "SND36K-4471",
            "TN70010",
            "CD2023-11-20",
            "CD2025-11-14",
            "CNR0093317",
            "CSCo-60",
        ),
        footer="Pinyon Ridge form 14-C, page {page}",
    ),
    Layout(
        "pressurised well chamber with seed rows",
        [
            "# Chesapeake Bight Calibration Laboratory",
            "Brachytherapy Section. Certificate No. B-23-1190",
            "Owner: Larkspur Urology Associates &nbsp; Received 5 Jun 2023 &nbsp; Shipped 21 Jun 2023",
            "Instrument: Capintec model CRC-15BT re-entrant chamber, s/n 510772, sealed and pressurized with argon",
            "Date of test: 13 Jun 2023",
            "Table 1. Air kerma strength calibration coefficients",
            Grid(
                [
                    f"Isotope|Seed|Seed S<sub>K</sub> (U)|Current (pA)|Coefficient ({ten(11)} µGy m<super>2</super> h<super>-1</super> A<super>-1</super>)|U (%)",
                    "I-125|AgX100|4.118|21.46|1.919|2.4",
                    "Pd-103|Model 200|3.072|9.031|3.402|2.6",
                    "Cs-131|CS-1 Rev2|2.655|17.12|1.551|2.7",
                ],
                (60, 80, 75, 75, 155, 45),
                1,
                True,
                True,
            ),
            "1 U = 1 µGy m<super>2</super>/h. As the chamber is sealed, make no correction for air density.",
            "The current was read with the laboratory's Keithley 6517B, s/n 4090215. The room was at 21.3 °C.",
            "Approved 16 Jun 2023 by Theodore Vasquez-Ahn",
        ],
        "CNB231190;CD2023-06-13;CSI-125;MEAKS;CF1.919e+11;UNuGY_M2_HR-1;UDA;CT22;MFCapintec;TNCRC-15BT;SN510772;DNSEALED",
        also_genuine=("CSPd-103;CF3.402e+11", "CSCs-131;CF1.551e+11"),
        decoys=(
            "CF3.402e+11",
            "CF4.118e+11",
            "SN4090215",
            "DNOPEN",
            "CD2023-06-16",
            "CD2023-06-05",
            "CSIr-192",
        ),
        unstated=("CT",),
        unsettled=("TN",),
        footer="B-23-1190 / {page}",
    ),
    Layout(
        "CT pencil chamber with beams across",
        [
            "# Norrvik Instrument Services AB",
            "Calibration certificate 24-N3308, issued 2024-08-22",
            Grid(
                """Object|CT pencil ionisation chamber, air-vented|Client|Region Östermo
                Make / type|Radcal / 10X6-3CT|Order|IO 556201
                Serial|05-1187|Arrival|2024-08-12
                Measured on|2024-08-19|Next due|2026-08-19""",
                (80, 225, 65, 115),
            ),
            "The chamber was irradiated free in air through a 50 mm aperture. Results are referred to 20 °C and 101.3 kPa.",
            "## Dose length product calibration",
            Grid(
                """Radiation quality|RQT 8|RQT 9|RQT 10
                Tube voltage, kV|100|120|150
                HVL, mm Al|6.9|8.4|10.1
                N<sub>DLP</sub>, mGy·cm/nC|91.24|91.87|92.66
                Relative response|1.007|1.000|0.991
                Uncertainty, %|2.2|2.2|2.3""",
                (160, 90, 90, 90),
                1,
                True,
            ),
            "Traceability: reference chamber Exradin A3, serial XR140881, calibrated 2023-10-02. Ambient 22.1 °C.",
            "Responsible for the measurement: Sigrid Halvarsson",
        ],
        "CN24N3308;CD2024-08-19;CSRQT9;MEDLP;CF9.187e+10;UNmGY_CM;UDC;CT20;MFRadcal;TN10X6-3CT;SN05-1187;DNOPEN",
        also_genuine=("CSRQT 8;CF9.124e+10", "CSRQT10;CF9.266e+10"),
        decoys=(
            "CF9.124e+10",
            "CF9.266e+10",
            "SNXR140881",
            "CD2024-08-22",
            "CD2023-10-02",
            "CSRQR9",
            "TNExradin A3",
        ),
        footer="24-N3308    {page}",
    ),
    Layout(
        "electronic brachytherapy letter",
        [
            "# Copper Basin University Calibration Laboratory",
            "January 30, 2025",
            "Dr. Lenora Pruitt<br/>Mesa Alta Dermatology and Oncology<br/>Your purchase order 88-20417",
            "Re: Calibration report EB25017",
            "Dear Dr. Pruitt,",
            "On January 23, 2025 we calibrated your Standard Imaging HDR 1000 Plus well chamber (S/N A203381), which "
            "is open to the atmosphere. Your MAX 4000 electrometer (S/N F191552) is covered by report EL25044.",
            "Beam quality: Xoft Axxent 50 kV",
            f"The air-kerma rate calibration coefficient, for the rate at 50 cm in air, is <b>1.684 × {ten(10)} "
            "(µGy/min)/A</b> at reference conditions of 22 °C and 760 Torr. It is the mean for three sources, and "
            "its expanded uncertainty is 3.8 %.",
            f"Two years ago we found 1.697 × {ten(10)} (µGy/min)/A. Please have the chamber recalibrated by January 23, 2027.",
            "Sincerely,<br/>Caspian Moreau, Technical Director",
        ],
        "CNEB25017;CD2025-01-23;CSXoft Axxent 50 kV;MEAKR;CF1.684e+10;UNuGy_MIN-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA203381;DNOPEN",
        decoys=("CF1.697e+10", "SNF191552", "TNMAX 4000", "CNEL25044", "CD2025-01-30", "CD2027-01-23"),
        font="DejaVuSerif",
        size=10,
    ),
    Layout(
        "x-ray kerma and exposure with gaps",
        [
            "# Allegheny Fork ADCL",
            "Report Number: X-240455 &nbsp;&nbsp; Calibration Date: 18-APR-2024 &nbsp;&nbsp; Printed: 24-APR-2024",
            "Mfr: Capintec &nbsp;&nbsp; Model No.: PR-06G &nbsp;&nbsp; Ser. No.: CII.68842",
            "Atmospheric communication test: open. Pre-irradiation leakage: 3 fA. Bias: −300 V.",
            Grid(
                [
                    "Beam code|First HVL||Calibration coefficients|",
                    f"|mm Al|mm Cu|Air kerma ({ten(7)} Gy/C)|Exposure ({ten(9)} R/C)",
                    "M60|1.68||4.512|5.151",
                    "M100|5.02||4.431|5.058",
                    "M150|10.2|0.67|4.409|5.033",
                    "M250||3.2|4.426|5.053",
                    "Cs-137||10.8|4.473|",
                    "Co-60||14.9|4.498|5.117",
                ],
                (80, 65, 65, 140, 140),
                2,
                True,
                True,
                spans=(((0, 0), (0, 1)), ((1, 0), (2, 0)), ((3, 0), (4, 0))),
            ),
            "Coefficients are corrected to 295.15 K and one standard atmosphere. The buildup cap was on for the gamma beams only.",
            "For x rays, 1 R corresponds to 8.76 mGy of air kerma. Laboratory temperature ranged from 20.0 to 20.8 °C.",
            "Customer: Dunmore Regional Hospital, PO 7731906. Measured by R. Okonkwo-Hale.",
        ],
        "CNX240455;CD2024-04-18;CSM100;MEEX;CF5.058e+09;UNR;UDC;CT22;MFCapintec;TNPR-06G;SNCII.68842;DNOPEN",
        also_genuine=(
            "MEAK;UNGY;CF4.431e+07",
            "CSM250;CF5.053e+09",
            "CSCs-137;MEAK;UNGY;CF4.473e+07",
            "CSCo-60;CF5.117e+09",
        ),
        decoys=("CF5.053e+09", "CF4.431e+09", "CF5.151e+09", "CD2024-04-24", "CSM200", "CN7731906"),
        footer="X-240455, sheet {page}",
    ),
    Layout(
        "protection chamber table over two pages",
        [
            "# Radiation Standards Bureau of Tasmaria",
            Grid(
                """Our reference|RSB 7714/2
                Client|Port Ellery Health Service
                Equipment tested|PTW 32002 spherical chamber (vented), serial no. 000618
                Period of measurement|3–7 October 2022
                Issued|19 October 2022
                Bureau standard|Free-air chamber FAC-300, serial no. 002""",
                (140, 350),
            ),
            "Air kerma calibration coefficients in the ISO 4037 x-ray qualities follow. They apply at 20°C and 101.325 kPa.",
            Grid(
                [f"Quality|Potential / kV|Distance / m|{NK} / (µGy/nC)|U / %"]
                + [
                    f"{beam}|{kv}|2.0|{26.41 - 0.04 * i:.2f}|{2.4 if kv < 40 else 1.6}"
                    for i, (beam, kv) in enumerate(BEAMS)
                ],
                (80, 100, 100, 120, 70),
                1,
                True,
                True,
                True,
            ),
            "No correction has been made for field non-uniformity, which is below 0.3 %.",
            "Authorised by Fenella Maddigan",
        ],
        "CNRSB77142;CD2022-10-05;CSH-250;MEAK;CF2.501e+04;UNGY;UDC;CT20;MFPTW;TN32002;SN000618;DNOPEN",
        also_genuine=("CSN-15;CF2.641e+04", "CSW-60;CF2.589e+04", "CSH-300;CF2.493e+04;CD2022-10-07"),
        decoys=("CF2.505e+04", "CF2.497e+04", "CSN-250", "CD2022-10-19", "SN002", "CNRSB77141", "MEADW"),
        footer="RSB 7714/2    19 October 2022    page {page}",
    ),
    Layout(
        "maker's diamond certificate",
        [
            "# Factory Calibration Record",
            "Issued by the works laboratory of Brennholt Messtechnik, authorised service centre",
            Grid(
                """Document no.|2301874|Sales order|SO-448120
                Detector|Synthetic diamond detector|Manufactured by|PTW
                Type no.|60019|Serial no.|123508
                Date of manufacture|2022/12/15|Day of calibration|2023/01/24""",
                (115, 150, 115, 110),
                lines=True,
            ),
            "## Measuring quantity: absorbed dose to water",
            Grid(
                [
                    f"Radiation|{CO60} gamma rays",
                    "Field and depth|10 cm × 10 cm, 5 g/cm²",
                    "Nominal response (data sheet)|1 nC/Gy",
                    "Detector calibration factor|9.318E+08 Gy/C",
                    "Bias|0 V",
                    "Pre-irradiation|5 Gy",
                ],
                (190, 250),
            ),
            "Air density correction does not apply to this detector. Phantom temperature during the test was 21.7 °C.",
            "Working standard: Farmer chamber 30013, serial no. 009144, with electrometer UNIDOS webline 000731.",
            "Released 2023/01/27, K. Obermaier",
        ],
        "CN2301874;CD2023-01-24;CSCo-60;MEADW;CF9.318e+08;UNGY;UDC;CT20;MFPTW;TN60019;SN123508;DNDIAMOND",
        decoys=(
            "CF1.000e+09",
            "DNDIODE",
            "DNOPEN",
            "SN009144",
            "TN30013",
            "CD2022-12-15",
            "CD2023-01-27",
            "CNSO448120",
        ),
        unstated=("CT",),
    ),
    Layout(
        "commercial house, previous beside present",
        [
            "# Quillon Test &amp; Metrology, Inc.",
            "ISO/IEC 17025 accredited, accreditation certificate 3318.02",
            Grid(
                """Cert. ID:|Q7745120|Work Order:|WO-119482
                Asset No.:|RT-0042|Cal. Date:|Mar 19, 2024
                Manufacturer:|IBA Dosimetry|Cal. Due:|Mar 19, 2026
                Model:|FC65-P|Procedure:|CP-212 rev F
                Serial:|4127|Temp / RH:|20.0 °C / 41 %
                Description:|Vented Farmer chamber|Condition:|In tolerance""",
                (85, 170, 85, 150),
            ),
            Grid(
                [
                    "Parameter|Source|Previous (Mar 2022)|This calibration|Change|Unit",
                    f"{NDW}|Co-60|48.21|48.16|−0.10 %|mGy/nC",
                    f"{NK}|Co-60|44.02|44.07|+0.11 %|mGy/nC",
                ],
                (75, 65, 115, 105, 65, 65),
                1,
                True,
            ),
            "Reported factors are normalized to 22 °C, 1013.25 hPa.",
            "## Standards used",
            Grid(
                """Manufacturer|Model|Serial|Cal. Date|Cal. Due
                Standard Imaging|Exradin A19|XAQ150611|Aug 08, 2023|Aug 08, 2025
                Keithley|6514|1329904|Jan 16, 2024|Jan 16, 2025""",
                heads=1,
                lines=True,
            ),
            "Technician: B. Szalay. Quality approval: N. Thibodeaux, Mar 22, 2024.",
        ],
        "CNQ7745120;CD2024-03-19;CSCo-60;MEADW;CF4.816e+07;UNGY;UDC;CT22;MFIBA;TNFC65-P;SN4127;DNOPEN",
        also_genuine=("MEAK;CF4.407e+07",),
        decoys=(
            "CF4.821e+07",
            "CF4.407e+07",
            "CF4.402e+07;MEAK",
            "TNFC65-G",
            "SNXAQ150611",
            "SNRT-0042",
            "CD2023-08-08",
            "CD2024-03-22",
            "CNWO119482",
            "MFStandard Imaging",
        ),
        footer="Form QF-9    Page {page}",
        left=("CT20",),
    ),
    Layout(
        "three diodes and one chamber down the rows",
        [
            "# Lindisvale Secondary Standard Dosimetry Laboratory",
            "Certificate number: LS/25/063",
            "User: Kestrel Bay Oncology Centre. Items received 3rd February 2025.",
            "All four detectors were calibrated on 11th February 2025 in terms of absorbed dose to water in a Co-60 beam.",
            Grid(
                [
                    f"Item|Maker|Model|Serial No.|Kind|{NDW} (Gy/µC)",
                    "1|Sun Nuclear|EDGE|8841207|Diode|31.42",
                    "2|Sun Nuclear|EDGE|8841263|Diode|30.88",
                    "3|IBA|PFD 3G|5519|Diode|28.75",
                    "4|IBA|CC13|16204|Vented chamber|265.3",
                ],
                (40, 90, 80, 80, 110, 90),
                1,
                True,
            ),
            "The diodes lose sensitivity with accumulated dose and should be checked monthly against item 4.",
            "Charge was collected with the SSDL's electrometer, Dose 1 no. 22871. Expanded uncertainty 1.8 %.",
            "Dated 17th February 2025. Head of laboratory: Oriel Nakamura-Voss",
        ],
        "CNLS25063;CD2025-02-11;CSCo-60;MEADW;CF3.088e+07;UNGY;UDC;CT20;MFSun Nuclear;TNEDGE;SN8841263;DNDIODE",
        also_genuine=(
            "SN8841207;CF3.142e+07",
            "MFIBA;TNPFD 3G;SN5519;CF2.875e+07",
            "MFIBA;TNCC13;SN16204;CF2.653e+08;DNOPEN",
        ),
        decoys=(
            "CF3.142e+07",
            "CF2.875e+07",
            "SN22871",
            "TNCC13",
            "MFIBA",
            "DNOPEN",
            "CD2025-02-17",
            "CD2025-02-03",
        ),
        unstated=("CT",),
        left=("TNPR-06C", "TNCC13"),
        footer="LS/25/063 - {page}",
    ),
    Layout(
        "liquid chamber with dotted leaders",
        [
            "# Institut Valmorin, Metrology of Ionising Radiation",
            "CALIBRATION CERTIFICATE N° VM21-338",
            "Delivered to ........................ Centre Aubrac-Lys",
            "Instrument calibrated ........... liquid-filled ionisation chamber (isooctane)",
            "Constructor ......................... PTW",
            "Type .................................... 31018",
            "Identification (serial n°) ....... 000472",
            "Date of measurements ......... 16/11/2021",
            "Date of issue ........................ 25/11/2021",
            NEW_PAGE,
            "## Results",
            f"Beam: {CO60}; quantity: absorbed dose to water; polarising voltage: 800 V; dose rate: 0,62 Gy/min.",
            f"{NDW} = (0,1034 ± 0,0014) Gy/nC at the reference temperature of 20 °C",
            "General recombination, k<sub>s</sub> = 1,003, has not been applied. The response changes by about 0,3 % per kelvin.",
            "Associated electrometer (customer's): PTW UNIDOS, serial n° 20655. Head of the laboratory: Maëlle Courbevoix",
        ],
        "CNVM21338;CD2021-11-16;CSCo-60;MEADW;CF1.034e+08;UNGY;UDC;CT20;MFPTW;TN31018;SN000472;DNLIQUID",
        decoys=("CF1.037e+08", "CF1.400e+06", "SN20655", "TNUNIDOS", "DNOPEN", "CD2021-11-25"),
        footer="VM21-338    {page}/2",
        font="DejaVuSerif",
    ),
    Layout(
        "mammography report with cover and worked example",
        [
            "# Sawtooth Diagnostic Standards",
            "# Report of Air-Kerma Calibration",
            "for",
            "Radcal Corporation Model 10X5-6M ionization chamber, Serial Number 9316",
            "submitted by Wexcombe Imaging Physics LLC on July 8, 2022",
            "Test No. DG/22-584 &nbsp;&nbsp;&nbsp; Measurements performed July 13-15, 2022 &nbsp;&nbsp;&nbsp; Approved July 26, 2022",
            NEW_PAGE,
            "The chamber is not sealed. Currents have been normalized to 295.15 K (22 °C) and 101.325 kPa.",
            Grid(
                [
                    "Beam Code|Half-Value Layer|Calibration Coefficient|Air-Kerma Rate|Distance",
                    "|(mm Al)|(Gy/C)|(Gy/s)|(cm)",
                    "Mo/Mo25|0.296|4.738E+06|6.1E-04|100",
                    "Mo/Mo28|0.332|4.731E+06|8.4E-04|100",
                    "Mo/Rh28|0.408|4.722E+06|5.5E-04|100",
                    "Rh/Rh30|0.422|4.719E+06|7.0E-04|100",
                ],
                heads=2,
                centred=True,
            ),
            "## Example",
            "Suppose a chamber with a coefficient of 5.000E+06 Gy/C collects 2.00 nC at 20 °C and 99.0 kPa. The density "
            "correction is 1.0165, and the air kerma is 10.17 mGy.",
            "For the Director: Hollis Brandywine",
        ],
        "CNDG22584;CD2022-07-14;CSMo/Mo28;MEAK;CF4.731e+06;UNGY;UDC;CT22;MFRadcal;TN10X5-6M;SN9316;DNOPEN",
        also_genuine=("CSMo/Rh28;CF4.722e+06", "CSRh/Rh30;CF4.719e+06;CD2022-07-13"),
        decoys=(
            "CF5.000e+06",
            "CF4.722e+06",
            "CSMo/Mo25",
            "CD2022-07-08",
            "CD2022-07-26",
            "DNSEALED",
            "TN10X5-6",
        ),
        footer="DG/22-584    Page {page} of 2",
        font="DejaVuSerif",
    ),
]
