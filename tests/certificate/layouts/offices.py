"""Fourteen certificates of invented standards offices and services, written without sight of the reader."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, NX, Grid, Layout, ten

PER = "<super>−1</super>"
M2 = "m<super>2</super>"

LAYOUTS = [
    Layout(
        "bilingual German and English",
        [
            "# Kalibrierschein / Calibration certificate",
            "Eidgenössisches Strahlenmessamt Obertal",
            Grid(
                [
                    "Kalibrierschein-Nr.<br/>Certificate no.|612-04471",
                    "Gegenstand<br/>Object|Offene Flachkammer<br/>Vented plane-parallel chamber",
                    "Hersteller<br/>Manufacturer|IBA Dosimetry GmbH",
                    "Typ<br/>Type|PPC40",
                    "Werknummer<br/>Serial number|2218",
                    "Auftraggeber<br/>Customer|Kantonsspital Brienzau",
                    "Datum der Kalibrierung<br/>Date of calibration|9. Oktober 2023",
                ],
                (180, 280),
            ),
            "## Messergebnisse / Results",
            Grid(
                [
                    f"Strahlenqualität<br/>Beam quality|Tiefe<br/>Depth|{NDW}<br/>mGy/nC|k<sub>pol</sub>|U<br/>%",
                    "Co-60|5 g/cm²|86,47|1,0004|0,9",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "Referenzwerte / Reference values: T<sub>0</sub> = 20 °C, p<sub>0</sub> = 1013,25 hPa",
            "Umgebung / Ambient: T = 21,9 °C, p = 951,4 hPa",
            "Letzte Kalibrierung / Last calibration: 27. September 2019, 86,61 mGy/nC",
            "Obertal, 18. Oktober 2023 &nbsp;&nbsp; Dr. Reto Amstalden",
        ],
        "CN61204471;CD2023-10-09;CSCo-60;MEADW;CF8.647e+07;UNGY;UDC;CT20;MFIBA Dosimetry;TNPPC40;SN2218;DNOPEN",
        decoys=("CF8.661e+07", "CD2023-10-18", "CD2019-09-27", "TNPPC05", "MEAK", "DNSEALED"),
        footer="612-04471    Seite / page {page}",
    ),
    Layout(
        "typewritten exposure report in capitals",
        [
            "GULF PRAIRIE REGIONAL CALIBRATION LABORATORY",
            "REPORT OF CALIBRATION &nbsp;&nbsp;&nbsp;&nbsp; LOG NO. 19-2206",
            "INSTITUTION: BAYOU CLAIRE MEDICAL CENTER &nbsp;&nbsp; P.O.: M44018",
            "CHAMBER: VICTOREEN MODEL 550-6A, SER. NO. 1472 (UNSEALED)",
            "ELECTROMETER: VICTOREEN MODEL 530, SER. NO. 318",
            "REC'D 08/14/19 &nbsp;&nbsp;&nbsp; CALIBRATED 08/20/19 &nbsp;&nbsp;&nbsp; MAILED 08/27/19",
            "RADIATION: COBALT-60, 10 X 10 CM FIELD AT 80 CM, BUILDUP CAP ON",
            "EXPOSURE RATE: 41.7 R/MIN",
            "EXPOSURE CALIBRATION FACTOR (CHAMBER ONLY): 5.594 R/nC",
            "SYSTEM FACTOR (CHAMBER WITH ELECTROMETER): 1.018 R/RDG",
            "FACTORS ARE REFERRED TO 22 DEG C AND 760 MM HG.",
            "STEM EFFECT LESS THAN 0.1 PERCENT. ION COLLECTION EFFICIENCY 0.998.",
            "PHYSICIST: E. J. LANDRENEAU",
        ],
        "CN192206;CD2019-08-20;CSCo-60;MEEX;CF5.594e+09;UNR;UDC;CT22;MFVictoreen;TN550-6A;SN1472;DNOPEN",
        decoys=("CF1.018e+09", "SN318", "TN530", "CD2019-08-14", "CD2019-08-27", "CNM44018", "CSCs-137"),
        size=10,
    ),
    Layout(
        "two chambers side by side",
        [
            "# Office of Measurement Standards, Karuwa",
            "Certificate OMS-24-117 for Tamberlane Teaching Hospital",
            "Two vented chambers were compared with the national standard in <super>60</super>Co radiation.",
            Grid(
                [
                    "|Reference chamber of the hospital|Field chamber of the hospital",
                    "Manufacturer|PTW|Standard Imaging",
                    "Model|TW30012|Exradin A1SL",
                    "Serial number|000533|XW201174",
                    "Calibrated on|12 June 2024|20 June 2024",
                    "Polarising potential|+400 V|+300 V",
                    f"Absorbed dose to water, {NDW} (Gy/nC)|0.05327|0.5842",
                    f"Air kerma, {NK} (Gy/nC)|0.04851|",
                    "Recombination k<sub>s</sub>|1.0006|1.0002",
                ],
                (210, 140, 140),
                1,
                True,
            ),
            "Standard conditions: 20.0 °C, 101.325 kPa, 50 % RH.",
            "The national standard is an NE 2561 chamber, serial number 265.",
            "Certified on 28 June 2024 by Dr Adaeze Rutherglen",
        ],
        "CNOMS24117;CD2024-06-20;CSCo-60;MEADW;CF5.842e+08;UNGY;UDC;CT20;MFStandard Imaging;TNExradin A1SL;SNXW201174;DNOPEN",
        also_genuine=(
            "MFPTW;TNTW30012;SN000533;CD2024-06-12;CF5.327e+07",
            "MFPTW;TNTW30012;SN000533;CD2024-06-12;MEAK;CF4.851e+07",
        ),
        decoys=("CF5.327e+07", "CD2024-06-12", "CD2024-06-28", "MFPTW", "TNExradin A1", "SN265"),
        footer="OMS-24-117, page {page}",
    ),
    Layout(
        "history table with newest last",
        [
            "# Great Sandhills Dosimetry Laboratory",
            Grid(
                """Report ID|GS25A093|Prepared for|Fort Merrow Radiation Oncology
                Date of calibration|Tuesday, April 15, 2025|Date of report|Friday, April 18, 2025""",
                (105, 140, 85, 165),
            ),
            "Device under test: PTW N23333 Farmer-type chamber, SN 1609, vented through the stem",
            "## Result",
            "Co-60 absorbed-dose-to-water coefficient (22 °C, 101.33 kPa): <b>5.214 cGy/nC</b>",
            "## Calibration history of this chamber",
            Grid(
                [
                    f"Report|Date|{NDW} (cGy/nC)|Drift",
                    "GS19A051|March 26, 2019|5.226|",
                    "GS21A077|April 6, 2021|5.221|−0.10 %",
                    "GS23A102|April 25, 2023|5.219|−0.04 %",
                    "GS25A093|April 15, 2025|5.214|−0.10 %",
                ],
                heads=1,
                lines=True,
            ),
            "Users who refer readings to 20 °C should multiply the coefficient by 0.9932.",
            "The cable connector was cleaned before the measurement. Signed: Willa Prochazka, DABR",
        ],
        "CNGS25A093;CD2025-04-15;CSCo-60;MEADW;CF5.214e+07;UNGY;UDC;CT22;MFPTW;TNN23333;SN1609;DNOPEN",
        decoys=(
            "CF5.219e+07",
            "CF5.226e+07",
            "CF5.179e+07",
            "CNGS23A102",
            "CD2023-04-25",
            "CD2025-04-18",
            "MEAK",
        ),
        footer="Great Sandhills    {page}",
    ),
    Layout(
        "diagnostic beams in two half tables",
        [
            "# Strålkontoret Vinterhamn",
            "## Certificate of calibration no. SV-D-2291",
            Grid(
                "Detector|Produced by|Type designation|Production no.\nSilicon diode dose probe|RTI|R100B|1806233",
                heads=1,
            ),
            Grid(
                "Received|Calibration performed|Certificate written\n2023-02-06|2023-02-14 – 2023-02-15|2023-02-23",
                heads=1,
            ),
            f"Table 1: Air kerma calibration coefficient {NK}, in units of {ten(4)} Gy/C, for the IEC 61267 qualities",
            Grid(
                [
                    f"Quality|kV|{NK}|Quality|kV|{NK}",
                    "RQR 2|40|1,912|RQR 8|100|1,838",
                    "RQR 3|50|1,874|RQR 9|120|1,851",
                    "RQR 4|60|1,853|RQR 10|150|1,889",
                    "RQR 5|70|1,841|RQA 5|70|1,806",
                    "RQR 6|80|1,835|RQA 9|120|1,927",
                    "RQR 7|90|1,833|||",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "The probe is a solid-state device, so pressure and temperature corrections are not needed. Room: 20,4 °C.",
            "Reference instrument: PTW 34060, production no. 000219. Uncertainty 1,9 % with k = 2.",
            "Torvald Ekenstierna, metrologist",
        ],
        "CNSVD2291;CD2023-02-14;CSRQR9;MEAK;CF1.851e+04;UNGY;UDC;CT20;MFRTI;TNR100B;SN1806233;DNDIODE",
        also_genuine=("CSRQR3;CF1.874e+04", "CSRQA5;CF1.806e+04;CD2023-02-15", "CSRQR 7;CF1.833e+04"),
        decoys=("CF1.874e+04", "CF1.927e+04", "CSRQA9", "SN000219", "CD2023-02-23", "DNOPEN", "MFPTW"),
        unstated=("CT",),
        footer="SV-D-2291 ({page})",
    ),
    Layout(
        "afterloader well chamber with two isotopes",
        [
            "# Wrenfield Radiation Metrology Ltd",
            "Certificate serial number WRM10472 &nbsp;&nbsp;&nbsp; Date of issue 02 Dec 2022",
            Grid(
                """FOR|Northmoor NHS Foundation Trust
                ITEM|Well-type ionisation chamber, open to atmosphere
                IDENTIFICATION|PTW type 33005, serial number 121840
                ACCESSORIES|Adaptor T33002.1.009; electrometer UNIDOS Tango, serial number 210377
                DATE OF RECEIPT|14 Nov 2022
                DATE(S) OF TEST|22 Nov 2022 to 24 Nov 2022
                BASIS|Comparison with the secondary standard well chamber, serial number A961212""",
                (120, 370),
            ),
            "## Air kerma strength per unit current",
            Grid(
                [
                    f"Source|<super>192</super>Ir|{CO60}",
                    "Dwell position of peak response|84.5 mm|84.0 mm",
                    f"N<sub>SK</sub>|0.9127 mGy {M2} h{PER} nA{PER}|0.9554 mGy {M2} h{PER} nA{PER}",
                    "k<sub>ion</sub>|1.001|1.000",
                    "Uncertainty|1.4 %|1.7 %",
                ],
                (180, 155, 155),
                1,
                True,
            ),
            "The values have been adjusted to an air temperature of 20 °C and a pressure of 1013.25 mbar.",
            "Checked by P. Ashgrove",
        ],
        "CNWRM10472;CD2022-11-23;CSIr-192;MEAKS;CF9.127e+05;UNGY_M2_HR-1;UDA;CT20;MFPTW;TN33005;SN121840;DNOPEN",
        also_genuine=("CSCo-60;CF9.554e+05", "CD2022-11-22"),
        decoys=(
            "CF9.554e+05",
            "SN210377",
            "SNA961212",
            "SNWRM10472",
            "CD2022-12-02",
            "CD2022-11-14",
            "CSI-125",
        ),
        footer="WRM10472    Page {page}",
        font="DejaVuSerif",
    ),
    Layout(
        "electrometer first, chamber on the second page",
        [
            "# Blue Heron Calibrations",
            "Dosimetry System Report BH-88214 &nbsp;&nbsp; Client: Ashby Falls Cancer Care &nbsp;&nbsp; Issued 10/28/2024",
            "## Part A: Electrometer",
            Grid(
                "Manufacturer:|Sun Nuclear|Model:|PC Electrometer\nSerial No.:|270114006|Date calibrated:|10/16/2024"
            ),
            Grid(
                "Range|Injected (nC)|Displayed (nC)|Factor (nC/rdg)\nLow|2.000|1.998|1.001\nHigh|200.0|200.2|0.999",
                heads=1,
                lines=True,
            ),
            NEW_PAGE,
            "## Part B: Ion chamber",
            Grid(
                "Manufacturer:|Sun Nuclear|Model:|SNC600c\nSerial No.:|1047203|Date calibrated:|10/22/2024\n"
                "Cavity:|Air, vented|Volume:|0.6 cc"
            ),
            Grid(
                [
                    "Quantity|Energy|Coefficient|Units",
                    "Absorbed dose to water|Cobalt 60|5.371e7|Gy/C",
                    "Air kerma|Cobalt 60|4.894e7|Gy/C",
                    "Exposure|Cobalt 60|5.568e9|R/C",
                ],
                heads=1,
                lines=True,
            ),
            "Reference environment: 22°C / 760 mmHg. Environment at test: 19.9°C / 752 mmHg.",
            "The chamber coefficients exclude the electrometer factor in Part A. Approved: Ignatius Delacorte",
        ],
        "CNBH88214;CD2024-10-22;CSCo-60;MEADW;CF5.371e+07;UNGY;UDC;CT22;MFSun Nuclear;TNSNC600c;SN1047203;DNOPEN",
        also_genuine=("MEAK;CF4.894e+07", "MEEX;UNR;CF5.568e+09"),
        decoys=("CF4.894e+07", "SN270114006", "TNPC Electrometer", "CD2024-10-16", "CD2024-10-28", "MEAK"),
        footer="BH-88214    10/28/2024    {page} of 2",
    ),
    Layout(
        "CT chamber with kerma and length product",
        [
            "# Red Mesa X-Ray Calibration Facility",
            "Cal report: CT-3391 / Job: 24-10758 / Customer: Orrery Health Physics",
            "Probe: Fluke Biomedical 500-100 CT chamber / S/N: 102664 / Active length: 10 cm / Vented: yes",
            "In: 9 Sep 2024 / Calibrated: 12 Sep 2024 / Out: 17 Sep 2024",
            "The whole length was irradiated uniformly. The dose-length product coefficient is the air kerma coefficient multiplied by the active length.",
            Grid(
                [
                    "Technique|HVL<br/>[mm Al]|Air kerma coeff.<br/>[Gy/C]|Dose-length product coeff.<br/>[mGy-cm/C]",
                    f"M100|5.0|8.712 x {ten(6)}|8.712 x {ten(10)}",
                    f"M120|6.8|8.765 x {ten(6)}|8.765 x {ten(10)}",
                    f"M150|10.2|8.849 x {ten(6)}|8.849 x {ten(10)}",
                ],
                (90, 80, 140, 180),
                1,
                True,
                True,
            ),
            "Normalization: T = 22 °C, P = 101.3 kPa. Leakage was below 10 fA.",
            "Readout used: facility-owned Keithley 617, S/N 0558213.",
            "Calibrated by Yesenia Talltree",
        ],
        "CNCT3391;CD2024-09-12;CSM120;MEDLP;CF8.765e+10;UNmGY_CM;UDC;CT22;MFFluke Biomedical;TN500-100;SN102664;DNOPEN",
        also_genuine=("MEAK;UNGY;CF8.765e+06", "CSM150;CF8.849e+10", "MFFluke"),
        decoys=(
            "CF8.765e+06",
            "CF8.712e+10",
            "CN2410758",
            "SN0558213",
            "CD2024-09-17",
            "CD2024-09-09",
            "CSM80",
        ),
    ),
    Layout(
        "German prose for a sealed chamber",
        [
            "# Prüfamt für Strahlenmesstechnik Weidenau",
            "## Kalibrierschein Nr. 6.31-88/22",
            "Antragsteller: Kernforschungsdienst Marlow GmbH, Bestellung 4711-0932 vom 21. Februar 2022",
            "Kalibriert wurde eine geschlossene, druckdichte Ionisationskammer des Herstellers Centronic, Typ IG5, "
            "Seriennummer 30417. Die Messungen wurden am 15. März 2022 durchgeführt.",
            "Die Kalibrierfaktoren für die Luftkerma frei in Luft betragen:",
            Grid(
                [
                    f"Strahlung|Energie in keV|Luftkermaleistung in mGy/h|{NK} in Gy/C",
                    f"<super>137</super>Cs|662|2,15|3,418·{ten(3)}",
                    f"{CO60}|1250|4,80|3,562·{ten(3)}",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "Sie gelten für eine Bezugstemperatur von 20 °C. Eine Luftdichtekorrektion entfällt.",
            "Als Bezugsnormal diente die Hohlraumkammer HRK-3, Seriennummer 114. Die relative erweiterte Messunsicherheit beträgt 2,0 %.",
            "Eine Rekalibrierung wird bis zum 15. März 2025 empfohlen.",
            "Weidenau, den 24. März 2022 &nbsp;&nbsp;&nbsp; Im Auftrag: Dipl.-Phys. Gesa Lüdenbach",
        ],
        "CN6318822;CD2022-03-15;CSCs-137;MEAK;CF3.418e+03;UNGY;UDC;CT20;MFCentronic;TNIG5;SN30417;DNSEALED",
        also_genuine=("CSCo-60;CF3.562e+03",),
        decoys=("CF3.562e+03", "DNOPEN", "SN114", "CD2022-03-24", "CD2022-02-21", "CD2025-03-15", "MEADW"),
        footer="Seite {page} zum Kalibrierschein Nr. 6.31-88/22",
        font="DejaVuSerif",
    ),
    Layout(
        "well chamber form with numbered boxes",
        [
            "# Ozark Plateau ADCL: Electronic Brachytherapy",
            Grid(
                [
                    "<b>1. Report number</b><br/>OP-E-0736|<b>2. Date of calibration</b><br/>2024-Jul-30|<b>3. Date issued</b><br/>2024-Aug-05",
                    "<b>4. Chamber manufacturer</b><br/>Standard Imaging|<b>5. Chamber model</b><br/>HDR 1000 Plus|<b>6. Chamber serial</b><br/>A181125",
                    "<b>7. Insert serial</b><br/>XF2207|<b>8. Chamber type</b><br/>Air-communicating well|<b>9. Customer</b><br/>Tilden Women's Clinic",
                    "<b>10. Beam quality</b><br/>S700 50 kV|<b>11. Tube current</b><br/>300 µA|<b>12. Room temperature</b><br/>20.2 °C",
                    "<b>13. Reference temperature</b><br/>22 °C|<b>14. Reference pressure</b><br/>101.325 kPa|<b>15. Mean chamber current</b><br/>108.4 nA",
                ],
                (165, 165, 165),
                lines=True,
            ),
            Grid(
                [
                    f"<b>16. Air kerma rate coefficient</b><br/>17.26 µGy min{PER} nA{PER}|"
                    f"<b>17. Prior coefficient (2022)</b><br/>17.39 µGy min{PER} nA{PER}|<b>18. Uncertainty (k=2)</b><br/>3.6 %"
                ],
                (175, 170, 150),
                lines=True,
            ),
            "Box 16 converts the corrected current to the air kerma rate at 50 cm from the source. It holds only with the insert in box 7.",
            "Signature: Corwin Abernethy",
        ],
        "CNOPE0736;CD2024-07-30;CSS700 50 kV;MEAKR;CF1.726e+10;UNuGy_MIN-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA181125;DNOPEN",
        decoys=("CF1.739e+10", "SNXF2207", "CD2024-08-05", "DNSEALED", "CSIr-192"),
        footer="Form E-2 (rev. 2021-Mar-01)    {page}",
    ),
    Layout(
        "one section for each beam",
        [
            "# Instituto Serrano de Metrología",
            "Calibration Certificate ISM-0925-23 (English version)",
            "Instrument: soft x-ray parallel plate chamber, non-hermetic (vented). Brand: PTW. Model: 23342. Series number: 2764.",
            "Reception date: 2023.05.08. Calibration date: 2023.05.17. Emission date: 2023.05.29.",
            "All results are for 293,15 K and 101 325 Pa. The laboratory was kept at (22 ± 1) °C.",
            "## Quality CCRI 25",
            "Tube at 25 kV; HVL 0,24 mm Al; air kerma rate 1,02 mGy/s",
            f"Calibration coefficient in air kerma: 1,087 Gy·nC{PER} (U = 1,2 %)",
            "## Quality CCRI 30",
            "Tube at 30 kV; HVL 0,17 mm Al; air kerma rate 1,05 mGy/s",
            f"Calibration coefficient in air kerma: 1,094 Gy·nC{PER} (U = 1,2 %)",
            "## Quality CCRI 50b",
            "Tube at 50 kV; HVL 1,02 mm Al; air kerma rate 0,98 mGy/s",
            f"Calibration coefficient in air kerma: 1,062 Gy·nC{PER} (U = 1,1 %)",
            "Standard employed: free-air chamber, model CAL-50, series number 003. Technical manager: Eulalia Berrocal",
        ],
        "CNISM092523;CD2023-05-17;CSCCRI 30;MEAK;CF1.094e+09;UNGY;UDC;CT20;MFPTW;TN23342;SN2764;DNOPEN",
        also_genuine=("CSCCRI 25;CF1.087e+09", "CSCCRI 50b;CF1.062e+09"),
        decoys=(
            "CF1.087e+09",
            "CF1.062e+09",
            "CSCCRI 50b",
            "SN003",
            "CD2023-05-29",
            "CD2023-05-08",
            "DNSEALED",
        ),
        footer="ISM-0925-23    Page {page}",
    ),
    Layout(
        "amended report with linac beams",
        [
            "# Dominion Standards Council, Ionizing Radiation Group",
            "Report IRG-4802-A. This report replaces report IRG-4802, in which the client's address was wrong.",
            Grid(
                """Client|Lac Perrin Cancer Program|Original issue|2021 December 10
                Chamber|NE 2571 (Nuclear Enterprises)|This issue|2022 January 14
                Chamber s/n|3594|Measurement date|2021 December 2""",
                (80, 180, 110, 125),
            ),
            "The chamber, which is vented, was held in a 1 mm PMMA sleeve.",
            "Table 2. Absorbed dose to water coefficients at 22 °C and 101.325 kPa",
            Grid(
                [
                    f"Beam|%dd(10)<sub>x</sub>|TPR<sub>20,10</sub>|k<sub>Q</sub>|{NDW} / Gy µC{PER}|Standard uncertainty",
                    "Co-60|||1|45.38|0.25 %",
                    "6 MV|67.4|0.681|0.9921|45.02|0.35 %",
                    "10 MV|72.6|0.731|0.9848|44.69|0.35 %",
                    "25 MV|84.4|0.800|0.9654|43.81|0.35 %",
                ],
                (60, 80, 75, 65, 115, 100),
                1,
            ),
            "Readings were corrected for recombination and polarity; the user must do the same.",
            "The primary standard is a sealed water calorimeter operated at 4 °C.",
            "Authorized: Bertrand Ouellet-Singh",
        ],
        "CNIRG4802A;CD2021-12-02;CSCo-60;MEADW;CF4.538e+07;UNGY;UDC;CT22;MFNuclear Enterprises;TNNE 2571;SN3594;DNOPEN",
        also_genuine=("CS6 MV;CF4.502e+07", "CS25MV;CF4.381e+07", "TN2571"),
        decoys=("CNIRG4802", "CF4.502e+07", "CS18 MV", "CD2021-12-10", "CD2022-01-14", "DNSEALED", "MEAK"),
        footer="IRG-4802-A    2022 January 14    {page}",
        font="DejaVuSerif",
    ),
    Layout(
        "result first, particulars last",
        [
            "# Your calibration at a glance",
            "Halcyon Seed Assay Services, low dose rate brachytherapy",
            Grid(
                [
                    "Air-kerma strength calibration factor|Calibrated with|Uncertainty",
                    "2.437E+11 U/A|Iodine-125, seed model 6711|2.3 %",
                ],
                (215, 180, 90),
                1,
                True,
                True,
            ),
            f"One U is one µGy·{M2}/h. Last time your factor was 2.429E+11 U/A, so it has moved by 0.3 %.",
            "## Before you use it",
            "Your chamber is vented. Correct each reading to 22 °C and 760 mmHg, and apply the altitude correction if you work above 500 m.",
            "## Particulars",
            Grid(
                """Your chamber|Standard Imaging IVB 1000
                Its serial number|H160893
                Our reference chamber|Standard Imaging HDR 1000 Plus, serial number A002417
                We received it|May 2nd, 2025
                We calibrated it|May 9th, 2025
                Reminder will be sent|March 9th, 2027
                Certificate|HS250614
                Invoice|INV-30982""",
                (150, 330),
            ),
            "Released by Philippa Oyelaran, M.Sc.",
        ],
        "CNHS250614;CD2025-05-09;CSI-125;MEAKS;CF2.437e+11;UNuGY_M2_HR-1;UDA;CT22;MFStandard Imaging;TNIVB 1000;SNH160893;DNOPEN",
        decoys=(
            "CF2.429e+11",
            "SNA002417",
            "TNHDR 1000 Plus",
            "TN6711",
            "CD2025-05-02",
            "CNINV30982",
            "CSPd-103",
        ),
        size=10,
    ),
    Layout(
        "quantities down, beams across, with gaps",
        [
            "# Meridale State Radiation Laboratory",
            Grid(
                """Test report no.|MSRL/1583|Job opened|21.08.2023
                Customer|Quarrybank Clinic|Tested|29.08.2023
                Detector (make, model, s/n)|Wellhöfer, IC70, 437|Report approved|06.09.2023
                Display (make, model, s/n)|Scanditronix, Dose 1, 9052|Valid until|29.08.2025""",
                (155, 160, 100, 80),
            ),
            "Detector venting was verified. Reference point: on the axis, 13 mm from the tip.",
            Grid(
                [
                    "Calibration factor|Unit|T100|T200|T280|S-Cs|S-Co",
                    f"Air kerma, {NK}|{ten(6)} Gy/C|43.71|43.58|43.66|44.09|44.12",
                    f"Exposure, {NX}|{ten(9)} R/C|4.990|4.975|4.984||",
                    f"Dose to water, {NDW}|{ten(6)} Gy/C|–|–|–|–|48.29",
                    "Uncertainty|%|1.5|1.5|1.5|1.2|1.0",
                ],
                (135, 80, 55, 55, 55, 55, 55),
                1,
                True,
            ),
            "T100 to T280 are therapy x-ray qualities. S-Cs is caesium-137 and S-Co is cobalt-60.",
            "Factors are for the detector alone at t = 20 °C, p = 101.3 kPa. Display correction: 0.9987.",
            "Tested by J. Marchbanks; approved by L. Szczepan",
        ],
        "CNMSRL1583;CD2023-08-29;CST200;MEAK;CF4.358e+07;UNGY;UDC;CT20;MFWellhofer;TNIC70;SN437;DNOPEN",
        also_genuine=(
            "MEEX;UNR;CF4.975e+09",
            "CSS-Co;MEADW;CF4.829e+07",
            "CSCo-60;CF4.412e+07",
            "CST280;CF4.366e+07",
        ),
        decoys=(
            "CF4.371e+07",
            "CF4.975e+07",
            "CF4.412e+07;CSS-Co;MEADW",
            "SN9052",
            "TNDose 1",
            "CD2023-09-06",
            "CD2023-08-21",
            "CST150",
        ),
        unsettled=("DN",),
        footer="MSRL/1583    {page}",
    ),
]
