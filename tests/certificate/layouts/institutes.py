"""Invented certificates in the manner of national and secondary standards laboratories outside the US."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "British secondary standard, capital labels and date range",
        [
            "# WESSEX NATIONAL MEASUREMENT LABORATORY",
            "# Certificate of Calibration",
            "## THERAPY LEVEL IONISATION CHAMBER IN TERMS OF ABSORBED DOSE TO WATER",
            Grid(
                """
                FOR: | Radiotherapy Physics, St Aldric's Infirmary, Marlbury
                DESCRIPTION: | Graphite-walled thimble chamber, unsealed, of nominal volume 0.6 cm<super>3</super>
                IDENTIFICATION: | NE Technology type 2571, serial number 3418
                DATE OF RECEIPT: | 28 August 2023
                DATES OF CALIBRATION: | 11 to 14 September 2023
                PREVIOUS CERTIFICATE: | 2020080163, dated 2 October 2020
            """,
                (150, 335),
            ),
            Grid(["Reference: 2023080217 | Date of issue: 25 September 2023 | Checked by: H Pellow"]),
            NEW_PAGE,
            "## MEASUREMENTS",
            f"The chamber was compared with the laboratory's reference chambers (type 2611, serial numbers 131 and 152) in {CO60} "
            "gamma radiation at a depth of 5 g cm<super>-2</super> in water. The water temperature lay between 19.4 °C and 20.7 °C. "
            "Readings have been normalised to 20 °C and 1013.25 mbar.",
            "## RESULTS",
            Grid(
                [
                    "Radiation quality | Quality index | Calibration coefficient (Gy C<super>-1</super>) | Uncertainty (%)",
                    f"{CO60} | 0.568 | 4.532 × {ten(7)} | 1.3",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            f"For comparison, the value reported in 2020 was 4.527 × {ten(7)} Gy C<super>-1</super>.",
        ],
        "CN2023080217;CD2023-09-12;CSCo-60;MEADW;CF4.532e+07;UNGY;UDC;CT20;MFNE Technology;TN2571;SN3418;DNOPEN",
        also_genuine=("CD2023-09-11", "CD2023-09-14"),
        decoys=(
            "CF4.527e+07",
            "CN2020080163",
            "CD2023-09-25",
            "CD2023-08-28",
            "SN152",
            "TN2611",
            "MEAK",
            "DNSEALED",
        ),
        footer="Reference: 2023080217     Page {page} of 2",
        font="DejaVuSerif",
    ),
    Layout(
        "Australian kilovoltage report with a beam table over two pages",
        [
            "Southern Cross Radiation Standards Service",
            "# CALIBRATION REPORT",
            "on a therapy ionisation chamber in medium-energy X-rays",
            Grid(
                """
                Report number | KV24118/02
                Client | Wirralong Cancer Centre, Locked Bag 14, Wirralong NSW
                Ionisation chamber | IBA FC65-G, serial number 4172
                Electrometer supplied | PTW UNIDOS webline T10022, serial number 000684
                Period of tests | 27 May 2024 to 4 June 2024
                Previous calibration | KV21077/01 (March 2021)
                Report date | 18 June 2024
            """,
                (150, 335),
            ),
            "The chamber is open to the atmosphere. The coefficients apply at 20 °C, 101.325 kPa and 50 % relative humidity.",
            "## Table 1: Air kerma calibration coefficients",
            Grid(
                [
                    f"Beam code | Tube voltage | Added filter | | HVL | | {NK} | U",
                    " | kV | mm Al | mm Cu | mm Al | mm Cu | mGy/nC | %",
                    *(
                        f"NX{family}{kv} | {kv} | 4.0 | {cu or ''} | {(1.2 + kv / 42 + 5.1 * cu**0.5):.2f} | "
                        f"{(kv / 900 + cu * kv / 170):.2f} | {(4512 - 7 * row - 23 * group) / 100:.2f} | 1.4"
                        for group, (family, cu) in enumerate(
                            zip("ABCDE", (0, 0.1, 0.25, 0.5, 1.0), strict=True)
                        )
                        for row, kv in enumerate((70, 80, 100, 120, 140, 150, 200, 250))
                    ),
                ],
                heads=2,
                lines=True,
                centred=True,
                repeats=True,
                spans=(((2, 0), (3, 0)), ((4, 0), (5, 0))),
            ),
            "Calibrated by Tamsin Okoro. Authorised by Dr Lachlan Frewin.",
        ],
        "CNKV2411802;CD2024-05-30;CSNXE150;MEAK;CF4.385e+07;UNGY;UDC;CT20;MFIBA;TNFC65-G;SN4172;DNOPEN",
        also_genuine=("CSNXA70;CF4.512e+07", "CSNXB100;CF4.475e+07", "CD2024-06-04"),
        decoys=(
            "CF4.392e+07",
            "CF4.378e+07",
            "CF4.408e+07",
            "CSNXD150",
            "SN000684",
            "TNFC65-P",
            "CNKV2107701",
            "CD2024-06-18",
        ),
        footer="KV24118/02   Issued 18 June 2024   Page {page}",
    ),
    Layout(
        "Canadian report with an opening abstract and kelvin",
        [
            Grid(
                [
                    "<b>Laurentian Metrology Council</b><br/>Ionizing Radiation Standards | <b>Conseil laurentien de métrologie</b><br/>Étalons de rayonnements ionisants"
                ]
            ),
            "# Calibration Report IRS-22-3316",
            "An Exradin A19 ionization chamber (S/N XAQ181924), manufactured by Standard Imaging and belonging to the Lac-Vermeil "
            "Regional Cancer Program, was received on 2022-10-03 and calibrated on 2022-10-12 in the Council's cobalt-60 beam.",
            "## Method",
            "The dose rate was established with the sealed water calorimeter, and the air kerma rate with a graphite cavity standard. "
            "Charge was collected with our Keithley 6517B electrometer (S/N 4067219). The chamber communicates with the atmosphere, "
            "so its readings were corrected to 295.15 K and 101.325 kPa. The laboratory was at (293.9 ± 0.3) K.",
            "## Results",
            Grid(
                [
                    "Quantity | Symbol | Value | Unit | Expanded uncertainty",
                    f"Air kerma calibration coefficient | {NK} | 44.06 | mGy nC<super>-1</super> | 0.7 %",
                    f"Absorbed dose to water calibration coefficient | {NDW} | 48.41 | mGy nC<super>-1</super> | 0.6 %",
                    "Ion recombination correction (not applied) | P<sub>ion</sub> | 1.0004 | | 0.05 %",
                    "Polarity correction (not applied) | P<sub>pol</sub> | 0.9993 | | 0.05 %",
                ],
                (195, 55, 60, 80, 90),
                heads=1,
                lines=True,
            ),
            Grid(["Author: Maëlle Trudeau-Singh | Approved: Gordon Illsley | Issued: 2022-10-27"]),
        ],
        "CNIRS223316;CD2022-10-12;CSCo-60;MEADW;CF4.841e+07;UNGY;UDC;CT22;MFStandard Imaging;TNExradin A19;SNXAQ181924;DNOPEN",
        also_genuine=("MEAK;CF4.406e+07",),
        decoys=(
            "CF4.406e+07",
            "CD2022-10-03",
            "CD2022-10-27",
            "SN4067219",
            "DNSEALED",
            "MFKeithley",
            "TNExradin A1",
        ),
        footer="IRS-22-3316    Page {page}",
    ),
    Layout(
        "Nordic diagnostic certificate with decimal commas",
        [
            Grid(
                [
                    "<b>Norrland Radiation Safety Institute</b><br/>National Metrology Laboratory | <b>CALIBRATION CERTIFICATE</b><br/>No. NM/184/23 | 1 (1)<br/>21.11.2023"
                ],
                (230, 180, 75),
            ),
            Grid(
                """
                Customer | Kuusijoki Central Hospital, Medical Imaging
                Calibrated instrument | Spherical ionization chamber, vented
                Manufactured by | Standard Imaging
                Type | Exradin A3
                Serial number | XR160831
                Date of measurements | 7.–9.11.2023
                Working standard | PTW 34069, no. 000215, calibrated 14.2.2022
                Ambient conditions | 21,6 °C ... 22,3 °C; 99,8 kPa; 34 % RH
            """,
                (150, 335),
            ),
            f"The air kerma calibration coefficient {NK} is given for T<sub>0</sub> = 293,15 K and p<sub>0</sub> = 101,325 kPa. "
            "The radiation qualities follow IEC 61267.",
            Grid(
                [
                    f"Radiation quality | Voltage [kV] | 1st HVL [mm Al] | Air kerma rate [mGy/min] | {NK} [µGy/nC] | U (k = 2) [%]",
                    "RQR 2 | 40 | 1,42 | 21,4 | 8 216 | 1,5",
                    "RQR 3 | 50 | 1,78 | 30,2 | 8 174 | 1,5",
                    "RQR 5 | 70 | 2,58 | 49,7 | 8 121 | 1,5",
                    "RQR 7 | 90 | 3,48 | 50,3 | 8 096 | 1,5",
                    "RQR 9 | 120 | 5,00 | 50,1 | 8 072 | 1,5",
                    "RQR 10 | 150 | 6,57 | 49,9 | 8 065 | 1,5",
                    "RQA 5 | 70 | 6,80 | 2,1 | 8 043 | 1,8",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            Grid(["Aino Vesterlund, Senior Physicist | Eskil Harjula, Head of Laboratory"]),
        ],
        "CNNM18423;CD2023-11-08;CSRQR5;MEAK;CF8.121e+06;UNGY;UDC;CT20;MFStandard Imaging;TNExradin A3;SNXR160831;DNOPEN",
        also_genuine=("CSRQR 10;CF8.065e+06", "CSRQA5;CF8.043e+06", "CD2023-11-07"),
        decoys=(
            "CF8.043e+06",
            "CF8.174e+06",
            "CSRQR7",
            "CD2023-11-21",
            "CD2022-02-14",
            "SN000215",
            "MFPTW",
            "TN34069",
        ),
    ),
    Layout(
        "Indian laboratory with numbered particulars and colons in a column",
        [
            "# DECCAN ATOMIC STANDARDS CENTRE",
            "## Secondary Standard Dosimetry Laboratory",
            Grid(["Certificate No.: RSD/0742/24 | Dated: 19.02.2024"]),
            "Sub: Calibration of secondary standard dosimeter. Your letter No. SMH/RT/311 dated 08.01.2024 refers.",
            Grid(
                """
                1. | Name of the institution | : | Sharavati Memorial Hospital, Hosanagara
                2. | Make and model of electrometer | : | PTW, UNIDOS E T10009
                3. | Sl. No. of electrometer | : | 092316
                4. | Make and model of ion chamber | : | PTW, TN30013 (0.6 cc, vented)
                5. | Sl. No. of ion chamber | : | 011584
                6. | Polarising voltage | : | +400 V
                7. | Radiation source used | : | Co-60 teletherapy unit
                8. | Field size and depth | : | 10 cm x 10 cm, 5 cm in water
                9. | Calibrated on | : | 06.02.2024
                10. | Next calibration due on | : | 05.02.2027
            """,
                (32, 195, 18, 240),
            ),
            f"The absorbed dose to water calibration factor ({NDW}) of the above chamber is",
            f"<para alignment='center'><b>{NDW} = 5.372 x {ten(7)} Gy/C at 20<super>o</super>C and 1013.2 mbar</b></para>",
            "The overall uncertainty is ± 1.5 % at 95 % confidence level. Room temperature during the measurement was 24.5<super>o</super>C. "
            "The reference standard was an NE 2571 chamber, Sl. No. 2965.",
            Grid(["(Kavitha Ranadive)<br/>Scientific Officer | (Dr. P. V. Somayaji)<br/>Officer-in-Charge"]),
        ],
        "CNRSD074224;CD2024-02-06;CSCo-60;MEADW;CF5.372e+07;UNGY;UDC;CT20;MFPTW;TN30013;SN011584;DNOPEN",
        also_genuine=("TNTN30013", "SN11584"),
        decoys=(
            "SN092316",
            "SN2965",
            "CD2024-02-19",
            "CD2027-02-05",
            "CD2024-01-08",
            "TNT10009",
            "MEAK",
            "CSCs-137",
        ),
        font="DejaVuSerif",
    ),
    Layout(
        "international agency, chamber and electrometer side by side",
        [
            "# Intergovernmental Bureau for Radiation Metrology",
            "## Calibration certificate No. KEN/2023/14",
            "The following instruments, submitted by the Rift Valley Bureau of Standards, were calibrated at the Bureau's Dosimetry Laboratory.",
            Grid(
                """
                &nbsp; | Ionization chamber | Electrometer
                Manufacturer | IBA Dosimetry | Fluke
                Model/type | FC65-P | 35040
                Serial number | 2906 | 118472
            """,
                heads=1,
                lines=True,
            ),
            "Calibration period: from 2023-04-24 to 2023-04-28",
            "The calibration coefficients were determined by substitution and refer to T = 20.0 °C, P = 101.325 kPa and R.H. = 50 %.",
            "## Calibration in terms of air kerma",
            Grid(
                [
                    f"Radiation quality | HVL [mm Cu] | Chamber alone<br/>{NK} [mGy/nC] | Air kerma rate [mGy/min]",
                    "T100 | 0.15 | 44.92 ± 0.36 | 61",
                    "T135 | 0.49 | 44.51 ± 0.36 | 58",
                    "T180 | 0.98 | 44.27 ± 0.35 | 63",
                    "T250 | 2.49 | 44.09 ± 0.35 | 66",
                    "Co-60 | – | 44.63 ± 0.36 | 412",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "## Calibration in terms of absorbed dose to water",
            Grid(
                [
                    f"Radiation quality | Depth [g/cm²] | Chamber alone<br/>{NDW} [mGy/nC] | Dose rate [mGy/min]",
                    "Co-60 | 5 | 48.76 ± 0.49 | 405",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "Approved by Ilse Marangoni on 2023-05-16.",
        ],
        "CNKEN202314;CD2023-04-26;CSCo-60;MEADW;CF4.876e+07;UNGY;UDC;CT20;MFIBA Dosimetry;TNFC65-P;SN2906",
        also_genuine=("MEAK;CF4.463e+07", "CST180;MEAK;CF4.427e+07", "MFIBA"),
        decoys=(
            "CF4.463e+07",
            "CF4.409e+07;MEAK",
            "SN118472",
            "MFFluke",
            "TN35040",
            "TNFC65-G",
            "CD2023-05-16",
        ),
        unstated=("DN",),
        footer="KEN/2023/14    {page}",
    ),
    Layout(
        "German Kalibrierschein with quality factors",
        [
            "# Kalibrierschein",
            "Mitteldeutsches Eichinstitut für Strahlenmesstechnik, Fachbereich Dosimetrie",
            Grid(
                """
                Gegenstand: | Offene Ionisationskammer für die Strahlentherapie
                Hersteller: | PTW Freiburg
                Typ: | TM31010
                Fabrikat-/Serien-Nr.: | 007263
                Auftraggeber: | Klinikum Ahrenfels gGmbH
                Auftragsnummer: | 4500918273
                Kalibrierschein-Nr.: | 62108-24
                Eingangsdatum: | 26. Februar 2024
                Datum der Kalibrierung: | 12. März 2024
            """,
                (170, 315),
            ),
            "## Messergebnis",
            Grid(
                [
                    "Messgröße | Wasser-Energiedosis",
                    f"Strahlenqualität | {CO60}-Gammastrahlung",
                    f"Kalibrierfaktor | {NDW} = 2,947 · {ten(8)} Gy/C",
                    "Messunsicherheit | 1,1 % (k = 2)",
                    "Bezugsbedingungen | 293,2 K; 1013,25 hPa; 50 % rel. Feuchte",
                    "Umgebungsbedingungen | 22,1 °C; 1002,4 hPa",
                    "Korrektionsfaktoren | k<sub>S</sub> = 1,001; k<sub>P</sub> = 0,999",
                ],
                (170, 315),
                lines=True,
            ),
            f"Als Gebrauchsnormal diente die Kammer NE 2561, Serien-Nr. 297. Die vorherige Kalibrierung vom 3. Mai 2021 ergab 2,953 · {ten(8)} Gy/C.",
            "Ausgestellt am 20. März 2024. Im Auftrag: Dr. Wiebke Sandrock",
        ],
        "CN6210824;CD2024-03-12;CSCo-60;MEADW;CF2.947e+08;UNGY;UDC;CT20;MFPTW;TNTM31010;SN007263;DNOPEN",
        also_genuine=("TN31010", "MFPTW Freiburg"),
        decoys=(
            "CF2.953e+08",
            "CD2021-05-03",
            "CD2024-03-20",
            "CD2024-02-26",
            "CN4500918273",
            "SN297",
            "MEAK",
            "DNSEALED",
        ),
        left=("SN297",),
        footer="Seite {page} zum Kalibrierschein 62108-24 vom 20.03.2024",
    ),
    Layout(
        "bilingual certificate, English under German, soft X-rays",
        [
            "# Kalibrierschein / Calibration certificate",
            "Alpenländisches Amt für Messwesen, Dosimetrielabor",
            Grid(
                [
                    f"{german}<br/><font size=7>{english}</font> | {value}"
                    for german, english, value in (
                        ("Kalibrierzeichen", "Calibration mark", "T23-0961"),
                        (
                            "Gegenstand",
                            "Object",
                            "Weichstrahlkammer, luftoffen<br/><font size=7>Soft X-ray chamber, vented</font>",
                        ),
                        ("Hersteller", "Manufacturer", "PTW"),
                        ("Typ", "Type", "23342"),
                        ("Herstellernummer", "Serial number", "1877"),
                        ("Auftraggeber", "Customer", "Landesspital Obertraunach"),
                        ("Datum der Kalibrierung", "Date of calibration", "02.10.2023 bis 04.10.2023"),
                        ("Ausstellungsdatum", "Date of issue", "17.10.2023"),
                    )
                ],
                (170, 315),
            ),
            NEW_PAGE,
            "## Ergebnisse / Results",
            "Messgröße: Luftkerma frei in Luft<br/><font size=7>Quantity: air kerma free in air</font>",
            Grid(
                [
                    f"Strahlenqualität<br/>Radiation quality | Röhrenspannung<br/>Tube voltage | HWD<br/>HVL | Kalibrierfaktor<br/>Calibration factor {NK} | U",
                    f" | in kV | in mm Al | in {ten(9)} Gy/C | in %",
                    "TW 15 | 15 | 0,11 | 1,094 | 1,6",
                    "TW 30 | 30 | 0,44 | 1,062 | 1,2",
                    "TW 50 | 50 | 1,13 | 1,047 | 1,2",
                    "TW 70 | 70 | 3,19 | 1,031 | 1,2",
                    "TW 100 | 100 | 4,70 | 1,026 | 1,2",
                ],
                (105, 105, 70, 140, 55),
                heads=2,
                lines=True,
                centred=True,
            ),
            "Bezugswerte / Reference values: 20 °C, 1013,25 hPa",
            "Raumtemperatur / Room temperature: 22 °C ± 1 °C",
        ],
        "CNT230961;CD2023-10-03;CSTW30;MEAK;CF1.062e+09;UNGY;UDC;CT20;MFPTW;TN23342;SN1877;DNOPEN",
        also_genuine=("CSTW 100;CF1.026e+09", "CD2023-10-02"),
        decoys=("CF1.094e+09", "CF1.047e+09", "CSTW50", "CD2023-10-17", "MEADW", "TN23344"),
        footer="T23-0961   Seite / Page {page}",
    ),
    Layout(
        "protection level, beams across the top",
        [
            "# Hibernian Radiological Standards Office",
            "## Certificate of calibration: protection-level reference chamber",
            Grid(
                """
                Certificate ref. | PL-5530 | Job no. | J-88214
                Instrument | 1 litre spherical ion chamber | Maker | PTW
                Type no. | 32002 | Serial no. | 00617
                Date received | 3rd July 2024 | Date of test | 15th July 2024
            """,
                (85, 165, 85, 150),
            ),
            "The chamber was irradiated free in air with its reference mark towards the source, using the narrow-spectrum series and "
            "gamma sources of ISO 4037-1. It is not sealed, and the results are referred to air at 20 °C and 101.3 kPa.",
            Grid(
                [
                    " | X-ray qualities | | | | Gamma sources | ",
                    "Quality | N-40 | N-80 | N-150 | N-250 | S-Cs | S-Co",
                    "Mean energy / keV | 33 | 65 | 118 | 208 | 662 | 1250",
                    "Air kerma rate / mGy h<super>-1</super> | 4.9 | 5.1 | 5.0 | 5.2 | 3.7 | 2.8",
                    f"{NK} / ({ten(4)} Gy C<super>-1</super>) | 2.573 | 2.461 | 2.478 | 2.492 | 2.516 | 2.449",
                    "Uncertainty / % | 2.0 | 1.6 | 1.6 | 1.6 | 1.2 | 1.2",
                ],
                (145, 56, 56, 56, 56, 56, 56),
                heads=2,
                lines=True,
                centred=True,
                spans=(((1, 0), (4, 0)), ((5, 0), (6, 0))),
            ),
            "Traceability is through the Office's secondary standard, an Exradin A6, serial no. XQ092051.",
            "Signed: Orla Mac Suibhne, 22nd July 2024",
        ],
        "CNPL5530;CD2024-07-15;CSN-80;MEAK;CF2.461e+04;UNGY;UDC;CT20;MFPTW;TN32002;SN00617;DNOPEN",
        also_genuine=("CSS-Cs;CF2.516e+04", "CSN-250;CF2.492e+04"),
        decoys=(
            "CF2.573e+04",
            "CF2.478e+04",
            "CSN-150",
            "CNJ88214",
            "SNXQ092051",
            "TNExradin A6",
            "CD2024-07-03",
            "CD2024-07-22",
            "DNSEALED",
        ),
    ),
    Layout(
        "New Zealand report, three chambers in columns",
        [
            "Aotearoa Dosimetry Standards Unit",
            "# Report on the Calibration of Three Ionisation Chambers",
            "Report No. D2025/031, 14 April 2025",
            "Prepared for the Oncology Service, Te Awaroa Hospital. The measurements were made between 31 March and 2 April 2025.",
            "All three chambers are vented. Each was placed in turn in the cobalt-60 beam in place of the Unit's standard "
            "(NE 2611A, s/n 184). The coefficients hold for a reference temperature of 20 °C and a reference pressure of 101.325 kPa.",
            Grid(
                [
                    " | Chamber 1 | Chamber 2 | Chamber 3",
                    "Make | PTW | PTW | IBA",
                    "Model | 30013 | 34001 | CC13",
                    "Serial No. | 9046 | 2731 | 15882",
                    "Polarising voltage (V) | 400 | 200 | 300",
                    f"Absorbed dose to water coefficient, {NDW} (Gy/µC) | 53.94 | 83.17 | 263.8",
                    f"Previous {NDW}, 2023 (Gy/µC) | 53.88 | 83.31 | 263.1",
                    "Change (%) | +0.11 | -0.17 | +0.27",
                    "Leakage (fA) | 3 | 6 | 2",
                ],
                (215, 90, 90, 90),
                heads=1,
                lines=True,
            ),
            "Measured by Rewi Calloway; checked by Philippa Strand.",
        ],
        "CND2025031;CD2025-04-01;CSCo-60;MEADW;CF8.317e+07;UNGY;UDC;CT20;MFPTW;TN34001;SN2731;DNOPEN",
        also_genuine=("TN30013;SN9046;CF5.394e+07", "MFIBA;TNCC13;SN15882;CF2.638e+08", "CD2025-03-31"),
        decoys=("CF8.331e+07", "CF5.394e+07", "TN30013", "MFIBA", "SN184", "CD2025-04-14"),
        footer="Report No. D2025/031, page {page}",
        font="DejaVuSerif",
    ),
    Layout(
        "Nordic well chamber, reference air kerma rate source",
        [
            "# CERTIFICATE",
            "issued by the Baltic Reference Laboratory for Ionising Radiation",
            Grid(["Date | Certificate number | Page", "2024-01-29 | 24-B-0087 | 1 of 1"], heads=1),
            "## Object",
            "Well-type ionisation chamber Standard Imaging HDR 1000 Plus, s/n A203418, open to ambient air, with source holder 70010.",
            "## Date of calibration",
            "2024-01-17",
            "## Conditions",
            "Source: Ir-192, Flexisource, no. D85E-4471. The source was stepped to the point of maximum response, 51 mm above the bottom. "
            "Temperature in the room: (20,8 ± 0,2) °C. Laboratory standard: PTW 33005, s/n 121506.",
            "## Result",
            "The air kerma strength calibration coefficient, valid at the reference conditions 22 °C and 101,325 kPa, is",
            f"<para alignment='center'>N<sub>Sk</sub> = (4,671 ± 0,061) · {ten(5)} Gy·m<super>2</super>·h<super>-1</super>·A<super>-1</super></para>",
            "The coefficient includes the correction for recombination, k<sub>s</sub> = 1,0006.",
            "Solveig Brännmark, responsible metrologist",
        ],
        "CN24B0087;CD2024-01-17;CSIr-192;MEAKS;CF4.671e+05;UNGY_M2_HR-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA203418;DNOPEN",
        also_genuine=("CF4.671e+11;UNuGY_M2_HR-1",),
        decoys=(
            "CD2024-01-29",
            "SN121506",
            "SND85E-4471",
            "TN70010",
            "TN33005",
            "MFPTW",
            "CSCo-60",
            "DNSEALED",
        ),
    ),
    Layout(
        "South African certificate, two-tier heading of quantities and years",
        [
            "# Highveld Institute of Measurement",
            "## Certificate of Calibration",
            Grid(
                """
                Calibration of: | A Farmer-type ionisation chamber
                Manufacturer: | Nuclear Enterprises
                Model number: | 2581
                Serial number: | 1129
                Calibrated for: | Karoo Oncology Partners, Graaffontein
                Date(s) calibrated: | 05 - 07 Aug 2024
                Certificate number: | IR\\DS-4418
            """,
                (130, 355),
            ),
            "## 1 PROCEDURE",
            "The unit under test was compared with the national standard, PTW 30012 serial number 0342. The laboratory was held at "
            "22 °C ± 2 °C. As the cavity is vented, the currents were converted to standard conditions of 20 °C and 101,325 kPa.",
            "## 2 RESULTS",
            Grid(
                [
                    f"Beam | Air kerma, {NK}<br/>(× {ten(7)} Gy/C) | | Absorbed dose to water, {NDW}<br/>(× {ten(7)} Gy/C) | ",
                    " | Previous (2022) | This calibration | Previous (2022) | This calibration",
                    f"{CO60} | 5,214 | 5,221 | 5,698 | 5,709",
                    "<super>137</super>Cs | 5,247 | 5,252 | – | –",
                ],
                (65, 105, 105, 105, 105),
                heads=2,
                lines=True,
                centred=True,
                spans=(((0, 0), (0, 1)), ((1, 0), (2, 0)), ((3, 0), (4, 0))),
            ),
            Grid(
                ["Calibrated by | Checked by | Date of issue", "N Mokgatle | J de Wet Louw | 19 Aug 2024"],
                heads=1,
                lines=True,
            ),
        ],
        "CNIRDS4418;CD2024-08-06;CSCo-60;MEADW;CF5.709e+07;UNGY;UDC;CT20;MFNuclear Enterprises;TN2581;SN1129;DNOPEN",
        also_genuine=("MEAK;CF5.221e+07", "CSCs-137;MEAK;CF5.252e+07"),
        decoys=(
            "CF5.698e+07",
            "CF5.221e+07",
            "CF5.214e+07;MEAK",
            "CF5.252e+07;MEAK",
            "SN0342",
            "TN30012",
            "CD2024-08-19",
        ),
        footer="Page {page} of 1",
    ),
]
