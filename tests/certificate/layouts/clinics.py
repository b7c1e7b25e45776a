"""Fourteen certificates of invented laboratories, as clinics receive them."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, Grid, Layout, ten

INV = "<super>−1</super>"
SQM = "m<super>2</super>"
KQ = "k<sub>Q</sub>"

LAYOUTS = [
    Layout(
        "university ADCL with transmittal letter and data sheet",
        [
            "# Tamarack State University",
            "Accredited Dosimetry Calibration Laboratory<br/>410 Foundry Street, Room B12, Ellery, MI",
            "March 21, 2024",
            "Priya Raman, Ph.D.<br/>Radiation Oncology<br/>St. Odile Regional Hospital",
            "Dear Dr. Raman:",
            "Enclosed is the report for the ionization chamber that reached us on March 6, 2024 under your "
            "purchase order 7718204. Your electrometer (Standard Imaging SuperMAX, S/N P190442) is the subject of "
            "a separate report, EL240519. Both instruments leave today by ground freight. Please make a constancy "
            "check before you return them to clinical use.",
            "Sincerely,<br/>Glenn Hatterick, M.S., Associate Director",
            NEW_PAGE,
            "# Report of Calibration for Absorbed Dose to Water",
            Grid(
                """
                Report Number:|DW240518|Date Received:|03/06/2024
                Submitted by:|St. Odile Regional Hospital|Calibration Completed:|03/14/2024
                Chamber Make:|Standard Imaging|Report Date:|03/19/2024
                Chamber Model:|Exradin A12|Nominal Volume:|0.64 cm³
                Chamber S/N:|XA172634|Wall Material:|C552
                """,
                (100, 150, 125, 110),
            ),
            "## Irradiation conditions",
            Grid(
                f"""
                Beam Quality|Field Size|Distance|Depth|Dose Rate|Collector Bias
                {CO60}|10 × 10 cm|100 cm|5 cm|7.42 mGy/s|+300 V
                """,
                heads=1,
                lines=True,
                centred=True,
            ),
            f"<b>Absorbed Dose to Water Calibration Coefficient: 4.917 × {ten(7)} Gy/C</b>",
            "Expanded uncertainty: 1.3 % (k = 2). Pre-irradiation leakage: 3 fA. A<sub>ion</sub> = 0.999.",
            "The chamber was tested and found to communicate with the atmosphere. The coefficient has been "
            "normalized to 22 °C and 101.325 kPa. The water was at 21.3 °C during the measurements.",
            "Comments: When this chamber was last here (February 23, 2022, report DW220377) the coefficient was "
            f"4.922 × {ten(7)} Gy/C. The change is within our reproducibility.",
            "ADCL transfer standard: NE 2571, S/N 3108, calibrated at the national laboratory on May 16, 2023.",
        ],
        "CNDW240518;CD2024-03-14;CSCo-60;MEADW;CF4.917e+07;UNGY;UDC;CT22;MFStandard Imaging;TNA12;SNXA172634;DNOPEN",
        also_genuine=("TNExradin A12",),
        decoys=(
            "CF4.922e+07",
            "CD2024-03-19",
            "CD2024-03-06",
            "SNP190442",
            "SN3108",
            "CNEL240519",
            "CNDW220377",
            "TNA12S",
        ),
        footer="Tamarack State ADCL    DW240518    Page {page} of 2",
        font="DejaVuSerif",
    ),
    Layout(
        "national institute with numbered clauses and medium-energy beams",
        [
            "# National Metrology Institute of Verland",
            "# Certificate of Calibration",
            "Certificate reference: 2023/IR/0846",
            Grid(
                """
                FOR|Carrick Bay Cancer Centre, Department of Medical Physics
                DESCRIPTION|Graphite-walled 0.6 cm³ thimble ionisation chamber, unsealed
                IDENTIFICATION|NE Technology type 2571, serial number 3562
                DATE OF RECEIPT|28 August 2023
                DATES OF MEASUREMENT|11 to 13 September 2023
                """,
                (150, 330),
            ),
            "## 1. Method",
            "The chamber, without its build-up cap, was compared with the primary standard free-air chamber in a "
            "circular field 10 cm in diameter. Charge was measured with the Institute's Keithley 6517B "
            "electrometer, serial number 4071185. The polarising potential was −250 V.",
            "## 2. Environment",
            "The air in the exposure room lay between 20.6 °C and 21.2 °C, at 44 % to 52 % relative humidity.",
            "## 3. Use of the results",
            "The coefficients in Table 1 apply to air at 293.15 K, 101.325 kPa and 50 % relative humidity. "
            "Readings taken in other conditions must be corrected for air density.",
            NEW_PAGE,
            "## 4. Results",
            "Table 1. Air kerma calibration coefficients",
            Grid(
                f"""
                Quality|Generating potential / kV|HVL / mm Al|HVL / mm Cu|{NK} / ({ten(7)} Gy C{INV})|U / %
                CCRI100|100|4.03|0.15|4.187|0.9
                CCRI135|135||0.49|4.142|0.9
                CCRI180|180||0.98|4.118|0.9
                CCRI250|250||2.48|4.096|0.9
                """,
                (65, 90, 75, 75, 125, 50),
                heads=1,
                lines=True,
                centred=True,
            ),
            "## 5. Uncertainty",
            "U is the standard uncertainty multiplied by a coverage factor k = 2.",
            "Date of issue: 25 September 2023 &nbsp;&nbsp;&nbsp; Signed: M. Orrell (authorised signatory)",
        ],
        "CN2023IR0846;CD2023-09-12;CSCCRI180;MEAK;CF4.118e+07;UNGY;UDC;CT20;MFNE Technology;TN2571;SN3562;DNOPEN",
        also_genuine=("CSCCRI100;CF4.187e+07", "CD2023-09-13"),
        decoys=(
            "CF4.142e+07",
            "CF4.096e+07",
            "CD2023-09-25",
            "CD2023-08-28",
            "SN4071185",
            "MEADW",
            "DNSEALED",
        ),
        footer="Reference 2023/IR/0846    Issued 25 September 2023    Page {page} of 2",
    ),
    Layout(
        "well chamber for an HDR iridium source",
        [
            "# Blue Mesa Dosimetry Services, Inc.",
            "## BRACHYTHERAPY WELL CHAMBER CALIBRATION REPORT &nbsp; No. HW25113",
            "Prepared for: Arroyo Seco Oncology Associates",
            Grid(
                """
                Item|Manufacturer|Model|Serial No.
                Well chamber (vented)|Standard Imaging|HDR 1000 Plus|A183517
                Source holder|Standard Imaging|70010|n/a
                """,
                heads=1,
                lines=True,
            ),
            "## Source used",
            Grid(
                f"""
                Radionuclide|Ir-192
                Source model and serial|mHDR-v2, D36R4471
                Air-kerma strength at time of test|31.84 mGy {SQM}/h
                Position of maximum response|51 mm above the bottom of the holder
                """,
                (200, 260),
            ),
            "## Result",
            Grid(
                f"""
                Air-kerma strength calibration coefficient|<b>4.673 × {ten(5)} µGy·{SQM}·h{INV}·A{INV}</b>
                Uncertainty (k = 2)|2.6 %
                Corrected to|22 °C, 760 mmHg
                Date calibrated|22-Apr-2025
                """,
                (230, 230),
                lines=True,
            ),
            "The source strength was established on 17-Apr-2025 with our working standard, a well chamber of "
            "model HDR 1000 Plus, serial A940216. Room conditions at test were 23.1 °C and 631.4 mmHg.",
            f"Prior result (09-May-2023): 4.681 × {ten(5)} µGy·{SQM}·h{INV}·A{INV}",
            "Reviewed by L. Quintanar, 24-Apr-2025. Recalibration is suggested by 22-Apr-2027.",
        ],
        "CNHW25113;CD2025-04-22;CSIr-192;MEAKS;CF4.673e+05;UNuGY_M2_HR-1;UDA;CT22;MFStandard Imaging;"
        "TNHDR 1000 Plus;SNA183517;DNOPEN",
        also_genuine=("CF4.673e-01;UNGY_M2_HR-1",),
        decoys=(
            "CF4.681e+05",
            "SNA940216",
            "CD2025-04-17",
            "CD2027-04-22",
            "TN70010",
            "CSI-125",
            "UNGY_M2_HR-1",
        ),
        footer="Form BR-4 rev. 6    HW25113    page {page}",
    ),
    Layout(
        "Werkskalibrierschein einer Flachkammer",
        [
            "# Kalibrierlabor Hollerbach GmbH",
            "# Kalibrierschein Nr. K2402917",
            Grid(
                """
                Kunde:|Strahlentherapie am Mühlgraben, Lindenau
                Auftrag:|AU-558102 vom 22.05.2024
                Wareneingang:|28.05.2024
                """,
                (110, 350),
            ),
            "## Kalibriergegenstand",
            Grid(
                """
                Detektor:|Roos-Kammer, luftoffen
                Hersteller:|PTW
                Typ / Serien-Nr.:|TM34001 / 002871
                """,
                (110, 350),
            ),
            "## Ergebnis der Kalibrierung",
            Grid(
                f"""
                Messgröße:|Wasser-Energiedosis
                Kalibrierfaktor:|{NDW} = 8,362 · {ten(7)} Gy/C
                Strahlungsqualität:|{CO60}
                Bezugsbedingungen:|Temperatur 293,2 K (20 °C); Luftdruck 1013,25 hPa; rel. Feuchte 50 %
                Kammerspannung:|+200 V
                Messunsicherheit:|1,1 % (k = 2)
                """,
                (130, 350),
                lines=True,
            ),
            "Die Kalibrierung erfolgte durch Vergleich im Wasserphantom bei einer Wassertemperatur von 21,7 °C. "
            "Als Gebrauchsnormal diente die Kammer TM30013, Serien-Nr. 004410 (Kalibrierschein K2300164), "
            "zusammen mit dem Elektrometer UNIDOS webline, Serien-Nr. 000735.",
            f"Zum Vergleich: Die vorherige Kalibrierung vom 14.06.2021 ergab 8,379 · {ten(7)} Gy/C.",
            Grid(
                """
                Kalibrierdatum|Ausstellungsdatum|Bearbeiterin|Laborleitung
                04.06.2024|10.06.2024|S. Rehbein|Dr. T. Wendlandt
                """,
                heads=1,
            ),
        ],
        "CNK2402917;CD2024-06-04;CSCo-60;MEADW;CF8.362e+07;UNGY;UDC;CT20;MFPTW;TNTM34001;SN002871;DNOPEN",
        also_genuine=("TN34001;SN2871",),
        decoys=(
            "CF8.379e+07",
            "CD2024-06-10",
            "CD2024-04-06",
            "CD2021-06-14",
            "SN004410",
            "TNTM30013",
            "CNK2300164",
        ),
        footer="K2402917    Seite {page} von 1    Auszugsweise Vervielfältigung nur mit Genehmigung",
    ),
    Layout(
        "SSDL mammography certificate with two anode materials",
        [
            "REPUBLIC OF MARANDA<br/>ATOMIC ENERGY BOARD<br/>Secondary Standard Dosimetry Laboratory",
            "# Calibration Certificate No. MAM/22/061",
            Grid(
                """
                |Instrument under calibration|Laboratory reference
                Description|Mammography chamber, vented|Mammography chamber, vented
                Manufacturer|Radcal|PTW
                Model|RC6M|34069
                Serial number|10428|000193
                Calibration date|2022-11-08|2021-03-30
                """,
                (110, 185, 185),
                heads=1,
                lines=True,
            ),
            "Owner: Queen Amara Teaching Hospital, Breast Imaging Unit",
            "The instrument was calibrated in terms of air kerma by substitution, with its entrance window at "
            "1 m from the focus, following IAEA TRS-457.",
            Grid(
                f"""
                Radiation quality|Anode + filter|Tube voltage (kV)|HVL (mm Al)|{NK} (mGy/nC)|U (%)
                RQR-M1|Mo + Mo|25|0.28|4.791|1.4
                RQR-M2|Mo + Mo|28|0.31|4.778|1.4
                RQR-M3|Mo + Mo|30|0.33|4.772|1.4
                RQR-M4|Mo + Mo|35|0.37|4.763|1.4
                WRh28|W + Rh|28|0.52|4.741|1.5
                WRh32|W + Rh|32|0.55|4.736|1.5
                """,
                heads=1,
                lines=True,
                centred=True,
            ),
            Grid(
                """
                |Temperature|Pressure|Humidity
                Reference conditions|20.0 °C|101.325 kPa|50 %
                During calibration|23.4 °C|88.71 kPa|41 %
                """,
                heads=1,
            ),
            "Calibrated by: J. Mwansa &nbsp;&nbsp; Approved by: F. Okello &nbsp;&nbsp; Issued: 2022-11-15",
        ],
        "CNMAM22061;CD2022-11-08;CSRQR-M2;MEAK;CF4.778e+06;UNGY;UDC;CT20;MFRadcal;TNRC6M;SN10428;DNOPEN",
        also_genuine=("CSWRh28;CF4.741e+06",),
        decoys=("CF4.772e+06", "CSRQR-M4", "SN000193", "TN34069", "MFPTW", "CD2021-03-30", "CD2022-11-15"),
        footer="MAM/22/061    {page}/1",
        size=8.5,
    ),
    Layout(
        "CT pencil chamber with beams across the page",
        [
            "# Northfield Radiological Metrology Ltd",
            Grid(
                """
                <b>Certificate</b> CT50932|<b>Job</b> J-20417|<b>Issued</b> 7 Feb 2025
                <b>Received</b> 27 Jan 2025|<b>Calibrated</b> 4 Feb 2025|<b>Next due</b> 4 Feb 2027
                """,
                lines=True,
            ),
            "<b>Client</b><br/>Wexcombe Hospitals Trust, Imaging Physics",
            "<b>Equipment calibrated</b><br/>PTW 30009 CT pencil ionisation chamber, s/n 1764. "
            "Sensitive length 100 mm, open to the atmosphere.",
            "<b>Procedure</b><br/>The central 50 mm of the chamber was irradiated free in air behind a lead "
            "aperture. The results are expressed in terms of air kerma-length product (dose-length product in air) "
            "per unit charge, at a reference temperature of 20 °C and a pressure of 101.3 kPa.",
            Grid(
                """
                Beam quality|RQT 8|RQT 9|RQT 10
                Tube potential (kV)|100|120|150
                First HVL (mm Al)|6.9|8.4|10.1
                Calibration coefficient (mGy·cm/nC)|82.46|83.07|84.15
                Uncertainty, k = 2 (%)|2.4|2.4|2.4
                """,
                (210, 85, 85, 85),
                heads=1,
                lines=True,
            ),
            "<b>Laboratory equipment used</b>",
            Grid(
                """
                Standard chamber|Exradin A3|s/n XR120843|cal. 12 Jun 2024
                Electrometer|Keithley 6514|s/n 1290377|cal. 3 Oct 2024
                Thermometer|Fluke 1523|s/n 2845061|cal. 19 Aug 2024
                """
            ),
            "Laboratory temperature: 21.8 °C. Approved signatory: H. Prideaux.",
        ],
        "CNCT50932;CD2025-02-04;CSRQT9;MEDLP;CF8.307e+10;UNmGY_CM;UDC;CT20;MFPTW;TN30009;SN1764;DNOPEN",
        also_genuine=("CSRQT10;CF8.415e+10",),
        decoys=("CF8.246e+10", "CSRQT8", "CD2025-02-07", "CD2027-02-04", "SNXR120843", "TNA3", "CNJ20417"),
        footer="Certificate CT50932, sheet {page}",
    ),
    Layout(
        "factory certificate of a dosimetry diode",
        [
            "# Solvik Instruments",
            "# Factory Calibration Certificate",
            "Document no. FC-771045",
            Grid(
                """
                Product|Unshielded p-type silicon diode (solid-state detector)
                Manufacturer|Solvik Instruments
                Model|SD-60E
                Part no.|960-1142
                Serial no.|240386
                Date of manufacture|2024-07-19
                """,
                (140, 320),
            ),
            "## Calibration",
            Grid(
                """
                Performed on|2024-08-27
                Beam|Cobalt-60, 10 cm × 10 cm, 5 cm deep in water
                Measuring quantity|Absorbed dose to water
                Calibration factor|0.1094 Gy/nC
                Uncertainty|3.0 % (95 % confidence)
                Bias|0 V
                Traceability|Reference chamber FC65-G, serial no. 2957
                """,
                (140, 320),
            ),
            "## Final inspection",
            Grid(
                """
                Test|Limit|Found|Result
                Dark current|&lt; 100 fA|18 fA|Pass
                Directional response|&lt; 0.5 %|0.2 %|Pass
                Water tightness|24 h|24 h|Pass
                """,
                heads=1,
                lines=True,
            ),
            "No correction for air density is to be applied. The response of a diode falls with accumulated dose; "
            "cross-calibrate it against an ionization chamber at regular intervals.",
            "Released for shipment 2024-09-02 by A. Lindqvist, Quality Control",
        ],
        "CNFC771045;CD2024-08-27;CSCo-60;MEADW;CF1.094e+08;UNGY;UDC;CT22;MFSolvik Instruments;TNSD-60E;SN240386;DNDIODE",
        unsettled=("TN",),
        decoys=("CD2024-07-19", "CD2024-09-02", "SN2957", "TNFC65-G", "MEAK", "DNOPEN", "CN9601142"),
        unstated=("CT",),
        footer="Template QF-118 rev C, 2021-02-01",
    ),
    Layout(
        "calibration reported wholly in a letter",
        [
            "<b>Harwell Point Cancer Institute</b><br/>Regional Dosimetry Calibration Laboratory",
            "October 30, 2023",
            "Mr. Daniel Oyelaran, Chief Physicist<br/>Cedar Hollow Radiation Center",
            "<b>Re: Calibration Report No. 23-1188</b>",
            "Dear Mr. Oyelaran,",
            "We received your ionization chamber, an IBA model FC65-P, serial number 4127, on October 12, 2023, and "
            "calibrated it on October 24, 2023. It arrived in good condition, and a pressure test showed that it is "
            "vented to the atmosphere.",
            "With its buildup cap in place, the chamber was set up in air in our Co-60 beam and compared with the "
            "laboratory's standard, a Shonka-Wyckoff chamber, serial number 216. The charge was collected on our "
            "own Keithley 617 electrometer, serial number 563902, with 300 V applied. The room was at 22.6 °C.",
            "We find the air-kerma calibration coefficient of your chamber to be <b>44.08 mGy/nC</b>, with an "
            "expanded uncertainty of 1.4 percent. This value is valid at the reference conditions of 22 °C and "
            "760 torr. It is 0.2 percent higher than the 43.99 mGy/nC that we reported after the previous "
            "calibration on September 15, 2021, which is no cause for concern.",
            "This letter is the official report and should be kept with the instrument's records.",
            "Yours sincerely,<br/><br/>Marguerite Voss, Ph.D.<br/>Laboratory Director",
        ],
        "CN231188;CD2023-10-24;CSCo-60;MEAK;CF4.408e+07;UNGY;UDC;CT22;MFIBA;TNFC65-P;SN4127;DNOPEN",
        decoys=(
            "CF4.399e+07",
            "CD2023-10-30",
            "CD2023-10-12",
            "CD2021-09-15",
            "SN216",
            "SN563902",
            "TNFC65-G",
            "MEADW",
        ),
        font="DejaVuSerif",
        size=10.5,
    ),
    Layout(
        "Landesmessstelle mit Diagnostikqualitäten auf drei Seiten",
        [
            "# Landesmessstelle für Dosimetrie Weserau",
            "# Kalibrierschein",
            Grid(
                """
                Kalibrierzeichen|LD-23-0754
                Gegenstand|Belüftete Ionisationskammer für die Röntgendiagnostik, 75 cm³
                Hersteller|PTW Freiburg
                Typ|34060
                Fabrikat-/Serien-Nr.|000528
                Auftraggeber|Klinikum Ahlenbrück, Medizinphysik
                Anzahl der Seiten|3
                Zeitraum der Kalibrierung|14. bis 16. März 2023
                """,
                (170, 310),
            ),
            "Dieser Kalibrierschein dokumentiert die Rückführung auf nationale Normale. Für die Einhaltung einer "
            "angemessenen Frist zur Wiederholung der Kalibrierung ist der Benutzer verantwortlich.",
            "Weserau, den 27. März 2023 &nbsp;&nbsp;&nbsp; Im Auftrag: Dipl.-Phys. K. Brüggemann",
            NEW_PAGE,
            "## 1 Verfahren",
            "Die Kammer wurde frei in Luft nach dem Substitutionsverfahren in der Messgröße Luftkerma kalibriert. "
            "Der Abstand zum Brennfleck betrug 100 cm, die Kammerspannung 200 V.",
            "## 2 Verwendete Normale",
            "Bezugsnormal: Exradin A4, Serien-Nr. XP091522, kalibriert am 8. November 2021<br/>"
            "Elektrometer: Keithley 6517A, Serien-Nr. 0938416",
            "## 3 Umgebungsbedingungen",
            "Raumtemperatur (22,1 ± 0,3) °C, Luftdruck 1004 hPa bis 1011 hPa",
            "## 4 Bezugswerte",
            "Die Kalibrierfaktoren gelten für eine Lufttemperatur von 20 °C und einen Luftdruck von 1013,25 hPa.",
            NEW_PAGE,
            "## 5 Messergebnisse",
            Grid(
                [
                    f"Strahlungsqualität|Röhrenspannung in kV|Halbwertschicht in mm Al|Kalibrierfaktor {NK} in {ten(5)} Gy/C",
                    "RQR 2|40|1,42|3,684",
                    "RQR 3|50|1,78|3,651",
                    "RQR 4|60|2,19|3,629",
                    "RQR 5|70|2,58|3,612",
                    "RQR 6|80|3,01|3,604",
                    "RQR 7|90|3,48|3,597",
                    "RQR 8|100|3,97|3,593",
                    "RQR 9|120|5,00|3,588",
                    "RQR 10|150|6,57|3,601",
                    "RQA 5|70|6,80|3,566",
                    "RQA 9|120|11,6|3,619",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "Die relative erweiterte Messunsicherheit beträgt 1,5 % (k = 2).",
        ],
        "CNLD230754;CD2023-03-15;CSRQR5;MEAK;CF3.612e+05;UNGY;UDC;CT20;MFPTW;TN34060;SN000528;DNOPEN",
        also_genuine=("CSRQA9;CF3.619e+05", "CD2023-03-14"),
        decoys=("CF3.566e+05", "CF3.604e+05", "CSRQA5", "CD2023-03-27", "CD2021-11-08", "SNXP091522", "TNA4"),
        footer="Seite {page} zum Kalibrierschein LD-23-0754 vom 27.03.2023",
        font="DejaVuSerif",
    ),
    Layout(
        "orthovoltage report giving air kerma and exposure",
        [
            "# Allegheny Valley ADCL",
            "## Ionization Chamber Calibration Summary",
            Grid(
                """
                Test no.|Customer|Date in|Date of test|Date out
                X-60417|Pine Ridge Dermatology|Jun 3, 2022|Jun 15, 2022|Jun 21, 2022
                """,
                (65, 165, 85, 85, 85),
                heads=1,
                lines=True,
            ),
            Grid(
                """
                Chamber manufacturer|Chamber model|Chamber serial no.|Atmospheric communication
                Capintec|PR-06G|CII68814|Open
                """,
                (130, 100, 110, 145),
                heads=1,
                lines=True,
            ),
            Grid(
                """
                Beam code|HVL||Calibration coefficients||Buildup cap
                |mm Al|mm Cu|Air kerma (Gy/C)|Exposure (R/C)|
                M60|1.68||4.362E+07|4.979E+09|Off
                M100|5.02||4.281E+07|4.887E+09|Off
                M150|10.2|0.67|4.246E+07|4.847E+09|Off
                M250|18.5|3.2|4.259E+07|4.862E+09|Off
                Cs-137||10.8|4.327E+07|4.928E+09|On
                """,
                (70, 60, 60, 115, 110, 70),
                heads=2,
                lines=True,
                centred=True,
                spans=(((0, 0), (0, 1)), ((1, 0), (2, 0)), ((3, 0), (4, 0)), ((5, 0), (5, 1))),
            ),
            "Notes",
            "(1) All coefficients are for the chamber alone, at 295.15 K and one standard atmosphere.<br/>"
            "(2) The black line on the stem faced the source; bias was −300 V.<br/>"
            "(3) Ambient during test: 21.4 °C, 738.2 mm Hg, 47 % RH.<br/>"
            "(4) The customer's electrometer, CNMC model 206, serial no. 11207, is covered by test no. E-60418.",
            "Measured by: RWK &nbsp;&nbsp;&nbsp; Checked by: TJB, Jun 17, 2022",
        ],
        "CNX60417;CD2022-06-15;CSM100;MEEX;CF4.887e+09;UNR;UDC;CT22;MFCapintec;TNPR-06G;SNCII68814;DNOPEN",
        also_genuine=("MEAK;CF4.281e+07;UNGY", "CSCs-137;CF4.928e+09"),
        decoys=(
            "CF4.847e+09",
            "CF4.281e+09",
            "CSM250",
            "CD2022-06-21",
            "CD2022-06-17",
            "SN11207",
            "CNE60418",
        ),
        footer="Allegheny Valley ADCL    Test X-60417    {page}",
        size=8.5,
    ),
    Layout(
        "SSDL cobalt certificate with two quantities and a history",
        [
            "# Instituto Nacional de Radiometría de Costa Serena",
            "SSDL, member of the international network of secondary laboratories",
            "# CALIBRATION CERTIFICATE RT-0392-24",
            "## A. Customer's instrument",
            Grid(
                """
                Ionization chamber|PTW TW30013, Farmer type, vented|Ser. No. 009146
                Electrometer (not used)|PTW UNIDOS E T10008|Ser. No. 081733
                """,
                (140, 210, 130),
            ),
            "## B. Standards of the SSDL",
            Grid(
                """
                Ionization chamber|IBA FC65-G|Ser. No. 1580
                Electrometer|IBA Dose 1|Ser. No. 16842
                """,
                (140, 210, 130),
            ),
            "## C. Calibration in terms of absorbed dose to water",
            f"Date of measurement: 17/09/2024<br/>Source: {CO60} gamma radiation<br/>"
            "Set-up: water phantom, 5 g/cm², SCD 100 cm, water at 22.8 °C<br/>"
            f"<b>{NDW} = (53.74 ± 0.59) Gy/µC</b>",
            "## D. Calibration in terms of air kerma",
            f"Date of measurement: 17/09/2024<br/>Source: {CO60} gamma radiation<br/>"
            "Set-up: free in air with build-up cap, SCD 100 cm, air at 23.2 °C<br/>"
            f"<b>{NK} = (49.12 ± 0.49) Gy/µC</b>",
            "Both coefficients refer to T = 20 °C and P = 101.325 kPa. They are not corrected for polarity or recombination.",
            NEW_PAGE,
            "## E. Earlier calibrations of this chamber (for information)",
            Grid(
                f"""
                Certificate|Date|{NDW} (Gy/µC)|{NK} (Gy/µC)
                RT-0211-22|23/08/2022|53.81|49.17
                RT-0145-20|14/07/2020|53.69|49.05
                """,
                heads=1,
                lines=True,
            ),
            "Date of issue: 26/09/2024<br/>Head of the SSDL: Ing. Lucía Barrantes",
        ],
        "CNRT039224;CD2024-09-17;CSCo-60;MEADW;CF5.374e+07;UNGY;UDC;CT20;MFPTW;TNTW30013;SN009146;DNOPEN",
        also_genuine=("MEAK;CF4.912e+07", "TN30013"),
        decoys=(
            "CF4.912e+07",
            "CF5.381e+07",
            "CD2022-08-23",
            "CD2024-09-26",
            "SN081733",
            "SN1580",
            "TNFC65-G",
            "CNRT021122",
        ),
        footer="RT-0392-24    Page {page} of 2",
    ),
    Layout(
        "pressurised well chamber for seeds",
        [
            "# Lakehead Brachytherapy Standards Laboratory",
            "Report ID: LDR-8826<br/>Report prepared: 12 December 2024<br/>Institution: Fairmount Urology Partners",
            "## Device under test",
            "Manufacturer: Sun Nuclear<br/>Model number: 1008<br/>Serial number: 5530219<br/>"
            "Construction: re-entrant well chamber, sealed and pressurized with argon",
            "## Air-kerma strength calibration",
            "Single seeds, each calibrated at the national laboratory, were measured at the center of the "
            "customer's holder on 5 December 2024. Each coefficient applies only to the seed model shown.",
            Grid(
                f"""
                Isotope|Seed model|Seed strength (U)|Net current (pA)|Coefficient (µGy {SQM} h{INV} / pA)|Uncertainty
                I-125|AgX100|4.862|27.92|0.1741|2.4 %
                Pd-103|200|3.415|5.497|0.6212|2.6 %
                Cs-131|CS-1|3.970|26.33|0.1508|2.6 %
                """,
                (55, 70, 80, 80, 130, 75),
                heads=1,
                lines=True,
                centred=True,
            ),
            f"1 U = 1 µGy {SQM} h{INV}. Because the chamber is sealed, do not correct its readings for temperature "
            "or pressure. For the record, the laboratory was at 21.5 °C and 98.6 kPa.",
            "Currents were read with the laboratory's MAX 4000 electrometer (serial number F062811). "
            "The device was received on 26 November 2024 and was previously calibrated on 18 January 2023.",
            "Authorized by N. Kowalczyk, Technical Manager",
        ],
        "CNLDR8826;CD2024-12-05;CSI-125;MEAKS;CF1.741e+11;UNuGY_M2_HR-1;UDA;CT22;MFSun Nuclear;TN1008;SN5530219;DNSEALED",
        also_genuine=("CSPd-103;CF6.212e+11",),
        decoys=("CF1.508e+11", "CSPd-103", "CD2024-12-12", "CD2023-01-18", "SNF062811", "TNAgX100", "DNOPEN"),
        unstated=("CT",),
        footer="LDR-8826 | {page}",
        font="DejaVuSerif",
    ),
    Layout(
        "service centre printout with as-found and previous columns",
        [
            "## MERIDIAN CALIBRATION SERVICES &nbsp; | &nbsp; CERTIFICATE OF CALIBRATION",
            Grid(
                """
                Cert #|4410872|Work Order|WO-99315
                Asset ID|RO-0042|Customer|Bellamy Health System
                Mfr|PTW|Model #|N34045
                Serial #|1093|Description|Advanced Markus parallel-plate chamber
                Cal Date|2025-Jan-16|Due Date|2027-Jan-16
                Temp / RH|20.9 °C / 34 %|Procedure|CP-207 rev 11
                Condition Received|In tolerance|Technician|D. Achterberg
                """,
                (100, 130, 85, 175),
                lines=True,
            ),
            "## Measurement data",
            Grid(
                f"""
                Parameter|Beam|Units|Previous|This calibration|Change
                Absorbed dose to water coefficient, {NDW}|Co-60|cGy/nC|141.6|141.9|+0.2 %
                Polarity ratio|Co-60|-|1.001|1.001|0.0 %
                Leakage|-|fA|4|6|-
                """,
                (170, 55, 60, 65, 80, 60),
                heads=1,
                lines=True,
            ),
            "Ref. temp.: 22 °C &nbsp;&nbsp; Ref. pressure: 101.33 kPa &nbsp;&nbsp; Bias: +300 V &nbsp;&nbsp; "
            "Waterproof cap fitted. Expanded uncertainty 1.5 %.",
            "## Standards used",
            Grid(
                """
                ID|Mfr|Model #|Serial #|Cal Date|Due Date
                STD-01|Standard Imaging|A19|XAQ130715|2024-Apr-22|2026-Apr-22
                STD-07|Fluke|35040|108846|2024-Sep-30|2025-Sep-30
                STD-12|Druck|DPI 142|2961470|2024-Jul-15|2025-Jul-15
                """,
                heads=1,
                lines=True,
            ),
            "Electronically approved 2025-Jan-20 09:42 by K. Ferrante, QA",
        ],
        "CN4410872;CD2025-01-16;CSCo-60;MEADW;CF1.419e+09;UNGY;UDC;CT22;MFPTW;TNN34045;SN1093;DNOPEN",
        decoys=(
            "CF1.416e+09",
            "CD2027-01-16",
            "CD2024-04-22",
            "CD2025-01-20",
            "SNXAQ130715",
            "TNA19",
            "MFStandard Imaging",
            "CNWO99315",
        ),
        unstated=("DN",),
        footer="Printed 2025-Jan-21    Cert # 4410872    Page {page}/1",
        size=8,
        left=("CF1.420e+09",),
    ),
    Layout(
        "soft X-ray chamber with one coefficient and quality factors",
        [
            "# Nordmark Radiation Safety Authority",
            "National Standards Laboratory",
            Grid(["<b>Calibration certificate</b>|No. 21-S-307|Date 2021-06-02"]),
            Grid(
                """
                <b>Client</b>|Hallvik University Hospital, Skin Therapy Unit
                <b>Object</b>|Plane-parallel soft X-ray chamber, 0.02 cm³, not sealed
                <b>Make and type</b>|PTW 23342
                <b>Serial No.</b>|1941
                <b>Arrival</b>|2021-05-10
                <b>Measurements made</b>|2021-05-25 – 2021-05-26
                <b>Traceability</b>|Through the secondary standard PTW 23344, No. 0812, last calibrated 2019-10-03
                <b>Ambient conditions</b>|(21.0 ± 0.5) °C, (100.2 ± 0.4) kPa
                """,
                (135, 345),
            ),
            "## Result",
            "At the reference radiation quality TW30 the air kerma calibration coefficient is",
            f"&nbsp;&nbsp;&nbsp;&nbsp;&nbsp;&nbsp;<b>{NK} = 1.063 Gy nC{INV}</b> &nbsp; (U = 1.8 %, k = 2)",
            "for a chamber air temperature of 20 °C and a pressure of 101.325 kPa. The reference point is the centre "
            f"of the inner surface of the window. At other qualities, multiply {NK} by the factor {KQ} below.",
            Grid(
                f"""
                Quality|kV|HVL, mm Al|{KQ}
                TW15|15|0.11|1.024
                TW30|30|0.44|1.000
                TW50|50|1.13|0.987
                TW70|70|3.19|0.972
                """,
                (90, 70, 100, 70),
                heads=1,
                centred=True,
            ),
            f"The result in the preceding certificate, No. 18-S-122, was 1.058 Gy nC{INV}.",
            Grid(["Ingrid Solheim<br/>Head of laboratory|Per Tangen<br/>Calibration engineer"]),
        ],
        "CN21S307;CD2021-05-25;CSTW30;MEAK;CF1.063e+09;UNGY;UDC;CT20;MFPTW;TN23342;SN1941;DNOPEN",
        also_genuine=("CD2021-05-26",),
        decoys=(
            "CF1.058e+09",
            "CF1.024e+09",
            "CD2021-06-02",
            "CD2021-05-10",
            "TN23344",
            "SN0812",
            "CN18S122",
            "DNSEALED",
        ),
        footer="Certificate 21-S-307    {page} (1)",
        size=9.5,
    ),
]
