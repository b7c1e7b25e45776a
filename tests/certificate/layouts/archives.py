"""Sixteen certificates from the archives of invented laboratories."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, NX, Grid, Layout, ten

INV = "<super>−1</super>"
SQ = "<super>2</super>"


def leaders(*pairs):
    return "<br/>".join(
        f"{label} {'.' * (62 - 2 * len(label) + len(label) // 3)} {value}" for label, value in pairs
    )


LAYOUTS = [
    Layout(
        "cover letter with an enclosed ADCL report",
        [
            "# Tamarack Valley University",
            "Accredited Dosimetry Calibration Laboratory<br/>410 Foundry Road, Ellery, MN 55812",
            "March 21, 2017",
            "Naomi Vestergaard, Ph.D.<br/>St. Brendan Cancer Center<br/>Radiation Oncology, Suite 120",
            "Dear Dr. Vestergaard:",
            "Enclosed is the report for the ion chamber that reached us on March 6, 2017 under your purchase "
            "order 770412. The result is within 0.2% of the one we gave you in February 2015. Your Max 4000 "
            "electrometer (S/N E041872) is covered separately by Report EL170389. Please check the chamber "
            "against your constancy source before returning it to clinical use.",
            "Sincerely,<br/>Walter Okonkwo, Technical Director",
            NEW_PAGE,
            "# Report of Calibration for Ionization Chamber",
            Grid(
                """
                Report No.:|IC170388|Date Received:|03/06/2017
                Manufacturer:|Standard Imaging|Date Calibrated:|03/14/2017
                Model:|Exradin A12|Date of Report:|03/20/2017
                Serial No.:|XA081553|Collecting Volume:|0.64 cc
                """
            ),
            "## Absorbed Dose to Water",
            Grid(
                [
                    "Beam Quality|Dose Rate|Calibration Coefficient|Uncertainty (k=2)",
                    f"{CO60}|9.4 mGy/s|4.917 × {ten(7)} Gy/C|1.4%",
                ],
                heads=1,
                lines=True,
            ),
            "The chamber was tested and found to communicate with the atmosphere. The coefficient has been "
            "normalized to 22 °C and 101.325 kPa. During the measurements the water was at 20.8 °C.",
            f"History: Report IC150211 of 02/17/2015 gave 4.909 × {ten(7)} Gy/C.",
        ],
        "CNIC170388;CD2017-03-14;CSCo-60;MEADW;CF4.917e+07;UNGY;UDC;CT22;MFStandard Imaging;TNA12;SNXA081553;DNOPEN",
        also_genuine=("TNExradin A12",),
        decoys=(
            "CF4.909e+07",
            "CD2017-03-06",
            "CD2017-03-21",
            "SNE041872",
            "CNEL170389",
            "CNIC150211",
            "TNA12S",
        ),
        footer="Tamarack Valley ADCL    Page {page} of 2",
    ),
    Layout(
        "dotted leaders for a therapy exposure calibration",
        [
            "HIGH PLAINS RADIOLOGICAL STANDARDS, INC.<br/>DOSIMETER CALIBRATION RECORD",
            leaders(
                ("Test number", "T06-1184"), ("Owner", "Garnet County Hospital"), ("Received", "10 Oct 2006")
            ),
            "I. INSTRUMENT SUBMITTED",
            leaders(
                ("Chamber make", "Capintec"),
                ("Chamber model", "PR-06G"),
                ("Chamber serial", "CII68421"),
                ("Venting check", "Open to atmosphere"),
            ),
            "II. LABORATORY EQUIPMENT",
            leaders(
                ("Transfer standard", "Shonka A3, serial 147"),
                ("Electrometer", "Keithley 617, serial 402276"),
            ),
            "III. MEASUREMENT",
            leaders(
                ("Date performed", "17 Oct 2006"),
                ("Beam", "Cobalt-60"),
                ("Room temperature", "23.4 C"),
                ("Exposure factor", "4.862E+09 R/C"),
                ("Air kerma factor", "4.274E+07 Gy/C"),
                ("Factors valid at", "22 C, 760 mmHg"),
                ("Leakage", "3E-15 A"),
            ),
            leaders(("Reviewed", "19 Oct 2006, H. Pruitt"), ("Recalibration due", "17 Oct 2008")),
        ],
        "CNT061184;CD2006-10-17;CSCo-60;MEEX;CF4.862e+09;UNR;UDC;CT22;MFCapintec;TNPR-06G;SNCII68421;DNOPEN",
        also_genuine=("MEAK;CF4.274e+07;UNGY",),
        decoys=("CF4.274e+09", "SN402276", "SN147", "TNA3", "CD2006-10-10", "CD2008-10-17"),
        font="DejaVuSerif",
    ),
    Layout(
        "HDR well chamber in side-by-side panels",
        [
            "# Brachytherapy Well Chamber Calibration",
            "Cumberland Gap Dosimetry Laboratory &nbsp; • &nbsp; Certificate W22-0917",
            Grid(
                """
                Customer's instrument||Laboratory reference|
                Manufacturer|Standard Imaging|Manufacturer|PTW
                Model|HDR 1000 Plus|Model|33005
                Serial number|A192044|Serial number|121506
                Source holder|70010|Calibrated|January 12, 2021
                Construction|Vented|Electrometer|Keithley 6517B
                """,
                heads=1,
                lines=True,
                spans=(((0, 0), (1, 0)), ((2, 0), (3, 0))),
            ),
            Grid(
                [
                    "Irradiation||Laboratory environment|",
                    "Radionuclide|Ir-192 (HDR)|Temperature|21.3 °C",
                    "Source strength|31 480 U|Pressure|98.12 kPa",
                    "Measured on|August 23, 2022|Humidity|44 %",
                ],
                heads=1,
                lines=True,
                spans=(((0, 0), (1, 0)), ((2, 0), (3, 0))),
            ),
            f"## Air-kerma strength calibration coefficient: 4.671 × {ten(5)} Gy·m{SQ}·h{INV}·A{INV}",
            "Applies at 22 °C and 760 Torr with the source at the point of maximum response, 51 mm above the "
            "bottom of the holder. Expanded uncertainty 2.6 %.",
            "Released August 26, 2022 by L. Marchetti",
        ],
        "CNW220917;CD2022-08-23;CSIr-192;MEAKS;CF4.671e+05;UNGY_M2_HR-1;UDA;CT22;MFStandard Imaging;"
        "TNHDR 1000 Plus;SNA192044;DNOPEN",
        also_genuine=("CF4.671e+11;UNuGY_M2_HR-1",),
        decoys=("SN121506", "TN33005", "MFPTW", "CD2021-01-12", "CD2022-08-26", "UNuGY_M2_HR-1"),
    ),
    Layout(
        "LDR seeds in a pressurised well chamber",
        [
            "# Narragansett Radiation Calibration Service",
            "Report of Calibration No. 13LD0462",
            "<b>Submitted by:</b> Quonset Urology Associates<br/><b>Instrument:</b> Sun Nuclear model 1008 "
            "well-type ionization chamber, S/N 3409117<br/><b>Fill:</b> argon, sealed<br/>"
            "<b>Arrived:</b> 15-Apr-2013<br/><b>Calibration completed:</b> 24-Apr-2013",
            Grid(
                [
                    "Isotope|Seed|Seed strength|Net current|Air-kerma strength coefficient|U (k = 2)",
                    f"||µGy m{SQ}/h|pA|µGy m{SQ} h{INV} A{INV}|%",
                    "I-125|6711|4.812|41.27|1.166E+11|2.4",
                    "Pd-103|200|3.105|9.64|3.221E+11|2.7",
                    "Cs-131|CS-1|3.870|38.35|1.009E+11|2.5",
                ],
                heads=2,
                lines=True,
                centred=True,
            ),
            "Each seed was compared with our working standard, an IVB 1000 (S/N H020318). No correction for "
            "temperature or pressure is to be made to readings of this chamber. The room was at 22.6 °C.",
            "Approved 29-Apr-2013",
        ],
        "CN13LD0462;CD2013-04-24;CSI-125;MEAKS;CF1.166e+11;UNuGY_M2_HR-1;UDA;CT22;MFSun Nuclear;TN1008;SN3409117;DNSEALED",
        also_genuine=("CSPd-103;CF3.221e+11", "CSCs-131;CF1.009e+11"),
        decoys=(
            "CF3.221e+11",
            "CSCs-131",
            "SNH020318",
            "TNIVB 1000",
            "CD2013-04-15",
            "DNOPEN",
            "UNGY_M2_HR-1",
        ),
        unstated=("CT",),
        footer="13LD0462 - printed 30-Apr-2013",
    ),
    Layout(
        "electronic brachytherapy in numbered sections",
        [
            "# Sierra Madrone Calibration Laboratory",
            "## Electronic Brachytherapy Calibration Report EB190073",
            "## 1. Item calibrated",
            "One vented re-entrant chamber, Standard Imaging HDR 1000 Plus, serial number A140736, with its "
            "aluminum source insert (serial number X1129).",
            "## 2. Method",
            "The chamber was calibrated on June 18, 2019 by substitution for the laboratory's standard well chamber "
            "(serial number A062210, last calibrated on November 5, 2018). Three miniature x-ray tubes were used.",
            "## 3. Result",
            Grid(
                [
                    "Source|Xoft S700 (50 kV, 300 µA)",
                    "Quantity|Air-kerma rate at 50 cm in air",
                    f"Calibration coefficient|1.742 × {ten(10)} µGy/min/A",
                    "Reference conditions|295.15 K; 101.325 kPa",
                    "Bias|+300 V",
                ],
                (150, 280),
            ),
            "## 4. Remarks",
            f"At its previous calibration (May 30, 2017) the coefficient was 1.756 × {ten(10)} µGy/min/A.",
            "Signed June 25, 2019",
        ],
        "CNEB190073;CD2019-06-18;CSXoft S700;MEAKR;CF1.742e+10;UNuGy_MIN-1;UDA;CT22;MFStandard Imaging;"
        "TNHDR 1000 Plus;SNA140736;DNOPEN",
        decoys=(
            "CF1.756e+10",
            "SNX1129",
            "SNA062210",
            "CD2018-11-05",
            "CD2017-05-30",
            "CD2019-06-25",
            "CSIr-192",
        ),
        font="DejaVuSerif",
    ),
    Layout(
        "mammography beams across the page",
        [
            "# National Metrology Centre of Valdoria",
            "Ionising Radiation Division — Certificate of Calibration",
            Grid(
                """
                Certificate no.|2020/M/318|Your order|HS-55092
                Detector|Mammography chamber, unsealed|Made by|Radcal
                Type|RC6M|Serial|10482
                Measurements|9 to 11 November 2020|Issued|20 November 2020
                """,
                (85, 170, 75, 130),
            ),
            "## Air kerma calibration coefficients at 20 °C, 101.325 kPa and 50 % RH",
            Grid(
                [
                    "Radiation quality|Unit|RQR-M1|RQR-M2|RQR-M3|RQR-M4",
                    "Tube voltage|kV|25|28|30|35",
                    "Half-value layer|mm Al|0.28|0.31|0.33|0.37",
                    "Air kerma rate|mGy/min|38.2|41.0|40.6|43.9",
                    f"{NK}|mGy/nC|4.781|4.768|4.759|4.744",
                    "Uncertainty|%|1.3|1.3|1.3|1.3",
                ],
                (115, 70, 70, 70, 70, 70),
                heads=1,
                lines=True,
            ),
            "The coefficients were found by direct comparison with the primary free-air chamber FAC-50, no. 2. "
            "The air in the laboratory was between 21.5 °C and 22.1 °C.",
        ],
        "CN2020M318;CD2020-11-10;CSRQR-M2;MEAK;CF4.768e+06;UNGY;UDC;CT20;MFRadcal;TNRC6M;SN10482;DNOPEN",
        also_genuine=("CSRQR-M4;CF4.744e+06;CD2020-11-11", "CSRQR-M1;CF4.781e+06"),
        decoys=("CF4.759e+06", "CSRQR-M1", "CD2020-11-20", "CNHS55092", "TNFAC-50", "MEADW"),
    ),
    Layout(
        "CT pencil chamber from an SSDL",
        [
            "ATOMIC ENERGY COMMISSION OF KESTRIA<br/>Secondary Standard Dosimetry Laboratory",
            "# CALIBRATION CERTIFICATE No. DR/15/094",
            Grid(
                """
                |Manufacturer|Model/type|Serial number
                Chamber under calibration|PTW|TM30009|0871
                User's electrometer|PTW|UNIDOS E|080344
                SSDL reference chamber|Exradin|A3|XR091402
                """,
                (160, 100, 100, 100),
                heads=1,
                lines=True,
            ),
            "Date of receipt: 2015-09-01 &nbsp;&nbsp; Date of calibration: 2015-09-16 &nbsp;&nbsp; Date of issue: 2015-09-22",
            "The 100 mm pencil chamber was calibrated in terms of air kerma-length product, free in air, "
            "behind a 50 mm lead aperture, following TRS-457.",
            Grid(
                [
                    "Quality|kV|HVL [mm Al]|N<sub>PKL</sub> [mGy·cm/nC]|U [%]",
                    "RQT 8|100|6.9|82.63|2.1",
                    "RQT 9|120|8.4|83.15|2.1",
                    "RQT 10|150|10.1|84.02|2.1",
                ],
                (70, 60, 100, 140, 60),
                heads=1,
                centred=True,
            ),
            "Reference conditions: T = 20.0 °C, P = 101.325 kPa<br/>Ambient conditions: T = 24.2 °C, P = 93.870 kPa",
        ],
        "CNDR15094;CD2015-09-16;CSRQT9;MEDLP;CF8.315e+10;UNmGY_CM;UDC;CT20;MFPTW;TNTM30009;SN0871;DNOPEN",
        also_genuine=("CSRQT10;CF8.402e+10", "TN30009"),
        decoys=("CF8.263e+10", "CSRQT8", "SN080344", "SNXR091402", "MFExradin", "CD2015-09-22"),
        unstated=("DN",),
    ),
    Layout(
        "Werkskalibrierschein einer Diode",
        [
            "# Werkskalibrierschein",
            "Messtechnik Hollenried GmbH · Kalibrierlabor · Am Mühlbach 7 · 79331 Hollenried",
            Grid(
                """
                Schein-Nr.|K1806254|Auftrag|AU-448120
                Kalibriergegenstand|Dosimetriediode (Silizium)|Eingang|04.06.2018
                Hersteller|PTW-Freiburg|Kalibriert am|12.06.2018
                Typ|T60017|Ausgestellt am|14.06.2018
                Serien-Nr.|000642|Nächste Kalibrierung|06/2020
                """,
                (110, 150, 125, 90),
            ),
            Grid(
                [
                    "Messgröße|Wasser-Energiedosis",
                    f"Strahlungsqualität|{CO60}",
                    f"Kalibrierfaktor|{NDW} = 1,084 · {ten(8)} Gy/C",
                    "Bezugstemperatur|20 °C",
                    "Detektorspannung|0 V",
                    "Messunsicherheit|3,0 % (k = 2)",
                ],
                (150, 250),
                lines=True,
            ),
            "Verwendetes Normal: Ionisationskammer TM30013, Serien-Nr. 004417, kalibriert am 21.02.2017. "
            "Die Wassertemperatur während der Messung betrug 22,3 °C. Eine Luftdichtekorrektion entfällt.",
        ],
        "CNK1806254;CD2018-06-12;CSCo-60;MEADW;CF1.084e+08;UNGY;UDC;CT20;MFPTW;TNT60017;SN000642;DNDIODE",
        also_genuine=("SN642",),
        decoys=("SN004417", "TNTM30013", "CD2018-06-04", "CD2017-02-21", "CNAU448120", "MEAK"),
    ),
    Layout(
        "Kalibrierschein mit Weichstrahlqualitäten auf zwei Seiten",
        [
            "# Landesprüfamt für Dosimetrie Auerstein",
            "# Kalibrierschein",
            Grid(
                """
                Gegenstand:|Weichstrahl-Flachkammer, luftoffen
                Hersteller:|PTW
                Typ:|23342
                Fabrikat/Serien-Nr.:|1968
                Auftraggeber:|Hautklinik Sankt Walburga
                Kalibrierzeichen:|5127-11
                Anzahl der Seiten:|2
                Datum der Kalibrierung:|15. bis 17. März 2011
                """,
                (170, 280),
            ),
            "Auerstein, den 29. März 2011<br/>Im Auftrag: Dr. I. Rothkegel",
            NEW_PAGE,
            "Seite 2 zum Kalibrierschein vom 29. März 2011, Kalibrierzeichen: 5127-11",
            "Die Kammer wurde frei in Luft in der Messgröße Luftkerma kalibriert. Die Ladung wurde mit dem "
            "Elektrometer des Prüfamts (Keithley 6514, Nr. 1190352) gemessen. Die Raumtemperatur lag bei 21,7 °C.",
            Grid(
                [
                    f"Strahlungsqualität|Röhrenspannung in kV|Halbwertsdicke in mm Al|{NK} in {ten(9)} Gy/C",
                    "TW 15|15|0,11|1,072",
                    "TW 30|30|0,44|1,046",
                    "TW 50|50|1,13|1,031",
                    "TW 70|70|3,19|1,018",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "Die Kalibrierfaktoren gelten für die Bezugsbedingungen 293,15 K und 1013,25 hPa.",
        ],
        "CN512711;CD2011-03-16;CSTW30;MEAK;CF1.046e+09;UNGY;UDC;CT20;MFPTW;TN23342;SN1968;DNOPEN",
        also_genuine=("CSTW70;CF1.018e+09;CD2011-03-15",),
        decoys=("CF1.031e+09", "CSTW15", "CD2011-03-29", "SN1190352", "TN6514", "MEADW", "DNSEALED"),
        font="DejaVuSerif",
    ),
    Layout(
        "national laboratory in continuous prose",
        [
            "# Royal Institute of Measurement, Thornleigh",
            "# Certificate of Calibration",
            "Certificate reference: 2009070216",
            "This is to certify that the Farmer ionisation chamber, type 2571, serial number 3306, manufactured by "
            "NE Technology and belonging to the Wexcombe Infirmary, was calibrated between 13 and 15 July 2009 in "
            "terms of absorbed dose to water in cobalt-60 gamma radiation.",
            "The chamber was placed in its waterproof sleeve at a depth of 5 g/cm² and compared with the Institute's "
            "working standard, a type 2611 chamber, serial number 134. The phantom remained at 21.2 °C throughout.",
            "The calibration coefficient was found to be 4.538 cGy/nC. As the chamber is not sealed, this value "
            "applies to an air temperature of 20 °C and a pressure of 1013.25 mbar, and readings must be corrected "
            "accordingly. Its expanded uncertainty is 1.3 %.",
            "When last calibrated here, on 26 June 2006, the chamber had a coefficient of 4.531 cGy/nC. The change "
            "is not significant.",
            "Date of issue: 28 July 2009 &nbsp;&nbsp;&nbsp; Signed: P. R. Ashdown, for the Director",
        ],
        "CN2009070216;CD2009-07-14;CSCo-60;MEADW;CF4.538e+07;UNGY;UDC;CT20;MFNE Technology;TN2571;SN3306;DNOPEN",
        also_genuine=("CD2009-07-15",),
        decoys=("CF4.531e+07", "TN2611", "SN134", "CD2006-06-26", "CD2009-07-28", "DNSEALED"),
        font="DejaVuSerif",
        size=10,
    ),
    Layout(
        "orthovoltage report with running headers",
        [
            Grid(["Lake Orrin ADCL|Report X24-5530|Page 1 of 3"], heads=1),
            "# Therapy X-Ray Calibration",
            Grid(
                """
                Prepared for|Veterans Regional Medical Center
                Ion chamber|PTW N30010 (0.6 cm³, vented)
                Chamber S/N|2754
                Electrometer received with it|Fluke 35040, S/N 98316
                Logged in|Jan 22, 2024
                Calibration date|Jan 30, 2024
                Report date|Feb 2, 2024
                """,
                (180, 280),
            ),
            NEW_PAGE,
            Grid(["Lake Orrin ADCL|Report X24-5530|Page 2 of 3"], heads=1),
            "## Results (22 °C, 760 mmHg)",
            Grid(
                [
                    f"Beam code|kVp|First HVL||Air kerma, {NK}|Exposure, {NX}",
                    f"||mm Al|mm Cu|({ten(7)} Gy/C)|({ten(9)} R/C)",
                    "M80|80|2.98||4.861|5.549",
                    "M100|100|5.02|0.20|4.822|5.505",
                    "M150|150|10.2|0.67|4.797|5.476",
                    "M200|200|14.9|1.69|4.809|5.490",
                    "M250|250||3.20|4.826|5.509",
                ],
                heads=2,
                lines=True,
                centred=True,
                spans=(((2, 0), (3, 0)),),
            ),
            NEW_PAGE,
            Grid(["Lake Orrin ADCL|Report X24-5530|Page 3 of 3"], heads=1),
            "## Earlier calibrations of this chamber",
            Grid(
                [
                    f"Date|Report|Beam code|{NK} ({ten(7)} Gy/C)",
                    "Jan 18, 2022|X22-4106|M150|4.803",
                    "Dec 16, 2019|X19-2871|M150|4.790",
                ],
                heads=1,
            ),
        ],
        "CNX245530;CD2024-01-30;CSM150;MEAK;CF4.797e+07;UNGY;UDC;CT22;MFPTW;TNN30010;SN2754;DNOPEN",
        also_genuine=("CSM250;CF4.826e+07", "CSM100;MEEX;CF5.505e+09;UNR"),
        decoys=(
            "CF4.803e+07",
            "CF4.809e+07",
            "CF5.476e+07",
            "CSM80",
            "CNX224106",
            "CD2022-01-18",
            "SN98316",
            "CD2024-02-02",
        ),
    ),
    Layout(
        "factory card with headings over the values",
        [
            "# Norrvik Dosimetry Instruments",
            "Factory Calibration Certificate — Plane-Parallel Chamber",
            Grid(
                [
                    "Certificate no.|Sales order|Calibration date|Shipping date",
                    "F2103377|SO 918204|2021-05-19|2021-06-02",
                ],
                heads=1,
                lines=True,
            ),
            Grid(
                ["Manufacturer|Product|Serial no.|Cavity", "Norrvik|NPC-35|21084|0.35 cm³, air, vented"],
                heads=1,
                lines=True,
            ),
            Grid(
                ["Radiation|Field size|Depth in water|Polarizing voltage", "Co-60|10 cm × 10 cm|5 cm|+200 V"],
                heads=1,
                lines=True,
            ),
            Grid(
                [
                    f"Absorbed dose to water factor {NDW}|Reference temperature|Reference pressure|Uncertainty",
                    "0.08392 Gy/nC|20 °C|101.3 kPa|2.2 %",
                ],
                heads=1,
                lines=True,
            ),
            "Final inspection: leakage passed (&lt; 4 fA), polarity effect passed (0.3 %), water tightness passed.",
            "Traceable through our reference chamber FC65-G no. 1733, certificate 20-0415 of 2020-09-08.",
        ],
        "CNF2103377;CD2021-05-19;CSCo-60;MEADW;CF8.392e+07;UNGY;UDC;CT20;MFNorrvik;TNNPC-35;SN21084;DNOPEN",
        decoys=("CD2021-06-02", "CD2020-09-08", "CNSO918204", "CN200415", "TNFC65-G", "SN1733", "MEAK"),
        footer="Form QF-7.6 rev. D (2019-11-04)",
        size=8.5,
    ),
    Layout(
        "two quantities as present and previous columns",
        [
            "# Southern Cape Radiation Standards Laboratory",
            Grid(
                """
                Certificate number|:|RT/12-0781
                Calibration of|:|Wellhöfer FC65-P thimble chamber
                Serial number|:|1146
                Calibrated for|:|Hartenvlei Oncology Unit
                Date calibrated|:|21 August 2012
                Date issued|:|3 September 2012
                Previously calibrated|:|17 August 2010
                """,
                (140, 20, 300),
            ),
            "## Results in the Co-60 beam",
            Grid(
                [
                    "Quantity|This calibration|Previous calibration|Unit|Change",
                    f"Absorbed dose to water, {NDW}|48.36|48.29|Gy/µC|+0.14 %",
                    f"Air kerma, {NK}|44.12|44.17|Gy/µC|−0.11 %",
                ],
                (165, 90, 110, 55, 65),
                heads=1,
                lines=True,
            ),
            "## Notes",
            "1. The chamber is open to the air; results are corrected to 20 °C and 101.325 kPa.<br/>"
            "2. The laboratory was kept at (22 ± 1) °C and (45 ± 10) % relative humidity.<br/>"
            "3. Standards used: NE 2561 chamber s/n 287; Keithley 6517A electrometer s/n 0865431.",
        ],
        "CNRT120781;CD2012-08-21;CSCo-60;MEADW;CF4.836e+07;UNGY;UDC;CT20;MFWellhofer;TNFC65-P;SN1146;DNOPEN",
        also_genuine=("MEAK;CF4.412e+07",),
        decoys=(
            "CF4.829e+07",
            "CF4.412e+07",
            "CF4.417e+07;MEAK",
            "TNFC65-G",
            "SN287",
            "CD2010-08-17",
            "CD2012-09-03",
        ),
    ),
    Layout(
        "diagnostic diode with one block for each beam",
        [
            "# Alder Creek X-Ray Metrology",
            "Accredited calibration report &nbsp; #D250614",
            Grid(
                """
                Device under test|Client
                Description: solid-state dose probe|Pinecrest Imaging Physics LLC
                Mfr: RTI|2200 Kiln Street
                Model: R100B|Tacoma, WA
                S/N: 1407233|PO: 25-0331
                """,
                heads=1,
            ),
            "Cal. date: 14 April 2025 &nbsp;&nbsp;&nbsp; Cal. due: 14 April 2027 &nbsp;&nbsp;&nbsp; Lab: 21.8 °C, 38 % RH",
            "## Test point 1",
            "Beam quality: RQR 3 (50 kV, HVL 1.78 mm Al)<br/>Air kerma calibration coefficient: 18.94 µGy/nC",
            "## Test point 2",
            "Beam quality: RQR 5 (70 kV, HVL 2.58 mm Al)<br/>Air kerma calibration coefficient: 18.61 µGy/nC",
            "## Test point 3",
            "Beam quality: RQR 9 (120 kV, HVL 5.00 mm Al)<br/>Air kerma calibration coefficient: 19.07 µGy/nC",
            "Semiconductor detectors need no air density correction.",
            "## Standards used",
            Grid(
                """
                Item|Model|S/N|Cal. date
                Reference chamber|Exradin A4|XP120655|19 June 2024
                Electrometer|SuperMAX|P170842|23 October 2024
                """,
                heads=1,
                lines=True,
            ),
        ],
        "CND250614;CD2025-04-14;CSRQR5;MEAK;CF1.861e+04;UNGY;UDC;CT22;MFRTI;TNR100B;SN1407233;DNDIODE",
        also_genuine=("CSRQR9;CF1.907e+04",),
        decoys=("CF1.894e+04", "CF1.861e+07", "CSRQR9", "SNXP120655", "TNA4", "CD2027-04-14", "CD2024-06-19"),
        unstated=("CT",),
    ),
    Layout(
        "CT chamber on a numbered worksheet",
        [
            "COMMONWEALTH BUREAU OF RADIOLOGICAL HEALTH — CALIBRATION FACILITY",
            "# Form 41: Computed Tomography Probe",
            Grid(
                [
                    "1. Report number<br/>08CT0256|2. Date in<br/>November 13, 2008|3. Date of calibration<br/>November 19, 2008",
                    "4. Manufacturer<br/>Radcal Corporation|5. Model<br/>10X5-3CT|6. Serial number<br/>8831",
                    "7. Chamber venting<br/>Vented|8. Active length<br/>10 cm|9. Bias<br/>−300 V",
                    "10. Beam code<br/>M120|11. Half-value layer<br/>6.8 mm Al|12. Room temperature<br/>20.4 °C",
                ],
                lines=True,
            ),
            Grid(
                [
                    f"13. Dose-length product calibration coefficient|9.274 × {ten(10)} mGy·cm/C",
                    "14. Normalized to|22 °C and 101.33 kPa",
                    "15. Expanded uncertainty|3.5 percent",
                    "16. Bureau's standard chamber|Exradin A5, serial number 219",
                    "17. Approved|D. Szymanski, November 24, 2008",
                ],
                lines=True,
            ),
        ],
        "CN08CT0256;CD2008-11-19;CSM120;MEDLP;CF9.274e+10;UNmGY_CM;UDC;CT22;MFRadcal;TN10X5-3CT;SN8831;DNOPEN",
        decoys=("CD2008-11-13", "CD2008-11-24", "SN219", "TNA5", "CSM100", "MFExradin"),
        footer="Form 41 (Rev. 3/2005)",
    ),
    Layout(
        "afterloader well chamber with two nuclides as columns",
        [
            "# Instituto de Patrones Radiológicos de Marabel",
            "Calibration Certificate BQ-23-118 (English version)",
            Grid(
                """
                Equipment|Well-type chamber, open to atmosphere
                Make / model / serial|PTW / TW33004 / 00529
                Associated electrometer|PTW / UNIDOS webline / 002186
                Applicant|Clínica del Puerto
                Period of calibration|24.10.2023 – 26.10.2023
                """,
                (150, 300),
            ),
            NEW_PAGE,
            "Calibration Certificate BQ-23-118 — results for chamber TW33004, no. 00529",
            "The measurand is air kerma strength. Values are for the chamber alone, referred to 20 ºC and 1013.25 hPa.",
            Grid(
                [
                    "Source|Ir-192|Co-60",
                    "Source model|mHDR-v2|Co0.A86",
                    "Dwell position of maximum (mm)|84.5|83.0",
                    "Mean air temperature (ºC)|22.4|22.1",
                    f"Calibration coefficient (mGy m{SQ} h{INV} nA{INV})|0.9287|0.9846",
                    "Relative uncertainty, k = 2 (%)|2.6|2.8",
                ],
                (260, 100, 100),
                heads=1,
                lines=True,
            ),
            "The sources were standardised with the Institute's HDR 1000 Plus chamber, no. A973061.",
            "Marabel, 07.11.2023",
        ],
        "CNBQ23118;CD2023-10-25;CSIr-192;MEAKS;CF9.287e+05;UNGY_M2_HR-1;UDA;CT20;MFPTW;TNTW33004;SN00529;DNOPEN",
        also_genuine=("CSCo-60;CF9.846e+05", "CF9.287e+11;UNuGY_M2_HR-1"),
        decoys=(
            "CF9.846e+05",
            "CSCo-60",
            "SN002186",
            "SNA973061",
            "TNHDR 1000 Plus",
            "CD2023-11-07",
            "UNuGY_M2_HR-1",
        ),
        left=("SNA973061",),
        footer="BQ-23-118    {page}/2",
    ),
]
