"""Longer reports, with boilerplate and several instruments. The laboratories are invented."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, NX, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "a cover page, boilerplate and a data sheet",
        [
            "# Ridgeway Accredited Dosimetry Calibration Laboratory",
            "1200 Example Road, Suite 310. Phone 555-0142. A2LA Certificate No. 1664.01",
            "## Report No. 19-4471",
            Grid(
                """Instrument submitted by:|Example Regional Hospital
                Date instrument received:|March 4, 2019
                Date calibration completed:|March 12, 2019
                Date of report:|March 14, 2019""",
                (200, 250),
            ),
            "<b>Instrument:</b> Exradin Model A12 Farmer-type chamber (0.64 cc), Serial No. XA981234",
            "Proper function and reliability of the instrument described in this document depend on handling and use. "
            "The chamber was calibrated by substitution against a transfer standard, Exradin A12 serial XA010203, which was "
            "calibrated at the national laboratory on January 9, 2018 (report 289771). If the chamber is sealed, no "
            "correction is applied. Readings must be multiplied by (273.15 + T)/295.15 × 760/P.",
            NEW_PAGE,
            "## Absorbed Dose to Water Calibration Data",
            Grid("""Chamber: Exradin A12|S/N: XA981234|Atmospheric communication: Open
                Polarizing voltage: +300 V|Leakage: 2.0E-15 A|Field size: 10 cm x 10 cm"""),
            Grid(
                f"""Beam|Depth (cm)|Dose rate (cGy/min)|{NDW} (Gy/C) at 22 °C, 760 mmHg|P<sub>ion</sub>
                Cobalt-60|5.0|41.27|4.897 x {ten(7)}|1.001""",
                heads=1,
                lines=True,
                centred=True,
            ),
        ],
        "CN194471;CD2019-03-12;CF4.897e+07;SNXA981234",
        decoys=("SNXA010203", "CD2018-01-09", "CD2019-03-14", "CN289771", "CN166401", "DNSEALED", "MEAK"),
        unsettled=("MF", "CD", "CN"),
        footer="Report No. 19-4471    Page {page} of 2",
        font="Times-Roman",
        size=10,
    ),
    Layout(
        "a bilingual accreditation form",
        [
            "# Kalibrierschein / Calibration certificate",
            Grid(
                """Kalibrierzeichen<br/><i>Calibration mark</i>|61094
                Gegenstand<br/><i>Object</i>|Ionisationskammer (offen)
                Hersteller<br/><i>Manufacturer</i>|IBA Dosimetry GmbH
                Typ<br/><i>Type</i>|PPC05
                Fabrikat/Serien-Nr.<br/><i>Serial number</i>|1109
                Auftragsnummer<br/><i>Order no.</i>|40021877
                Anzahl der Seiten<br/><i>Number of pages</i>|2
                Datum der Kalibrierung<br/><i>Date of calibration</i>|04.06. bis 06.06.2024""",
                (200, 250),
            ),
            Grid("Datum<br/><i>Date</i>|Leiter des Kalibrierlaboratoriums\n11.06.2024|gez."),
            NEW_PAGE,
            "## Messergebnisse / Results",
            Grid(
                f"""Strahlungsqualität|Messgröße|Kalibrierfaktor|Messunsicherheit
                {CO60}|Wasser-Energiedosis|5,712·{ten(8)} Gy/C|1,1 %
                {CO60}|Luftkerma|5,140·{ten(8)} Gy/C|1,0 %""",
                heads=1,
                lines=True,
            ),
            "Bezugsbedingungen: 20 °C, 1013,25 hPa. Umgebungsbedingungen: 22,1 °C bis 22,6 °C.",
        ],
        "CN61094;CD2024-06-05;CF5.712e+08;CT20;MFIBA;TNPPC05;SN1109",
        ("MEAK;CF5.140e+08",),
        ("CF5.140e+08", "CN40021877", "CD2024-06-11"),
        font="Helvetica",
    ),
    Layout(
        "a coefficient for each reference temperature",
        [
            "# Certificate of Calibration 7730",
            Grid(
                """Detector|PTW TW30012 Farmer chamber
                Serial no.|0457
                Measurement started|2 May 2023
                Measurement completed|5 May 2023
                Radiation quality|Co-60""",
                (160, 300),
            ),
            Grid(
                """Quantity|Unit|Coefficient at 20 °C|Coefficient at 22 °C
                Absorbed dose to water|mGy/nC|52.05|52.41
                Air kerma|mGy/nC|48.10|48.43""",
                heads=1,
                lines=True,
            ),
        ],
        "CN7730;CD2023-05-03;CF5.205e+07;CT20;MFPTW;TN30012;SN457",
        ("CT22;CF5.241e+07", "MEAK;CF4.810e+07"),
        ("CF5.241e+07", "CF4.810e+07", "TNTN30012"),
        unstated=("DN",),
    ),
    Layout(
        "a section for each detector",
        [
            "# Calibration Report K-3302",
            "Date of calibration: 2025-02-11. Reference conditions: 22 °C, 101.325 kPa.",
            "## Chamber 1",
            Grid(
                f"Manufacturer:|PTW\nModel:|31021\nSerial number:|142201\nBeam quality:|Co-60\n{NDW}:|5.741E+08 Gy/C",
                (140, 200),
            ),
            "## Chamber 2",
            Grid(
                f"Manufacturer:|IBA\nModel:|CC04\nSerial number:|16620\nBeam quality:|Co-60\n{NDW}:|9.402E+08 Gy/C",
                (140, 200),
            ),
        ],
        "CNK3302;CD2025-02-11;CF9.402e+08;MFIBA;TNCC04;SN16620",
        ("CF5.741e+08;MFPTW;TN31021;SN142201",),
        ("CF5.741e+08", "SN142201", "TN31021", "MFPTW"),
        unstated=("DN",),
    ),
    Layout(
        "electronic brachytherapy",
        [
            "# Report of Calibration: Well Chamber for Electronic Brachytherapy",
            Grid("""Report #|EBT24009|Cal. date|07/16/24
                Mfr.|Standard Imaging|Cal. due|07/16/26
                Model #|HDR 1000 Plus|Serial #|A101772"""),
            "Beam quality: Axxent 50 kV",
            f"Air kerma rate calibration coefficient: 3.871 × {ten(10)} (µGy/min)/A",
            "Corrected to 22 °C and 101.33 kPa. Chamber type: vented.",
        ],
        "CNEBT24009;CD2024-07-16;CSAxxent 50 kV;MEAKR;CF3.871e+10;UNuGy_MIN-1;UDA;TNHDR 1000 Plus;SNA101772",
        decoys=("CD2026-07-16", "UDC", "CSIr-192"),
    ),
    Layout(
        "a pencil chamber with a stability table by year",
        [
            "# CT Chamber Calibration Certificate",
            Grid(
                """Certificate no.|:|CT/25/077
                Manufacturer|:|Radcal Corporation
                Model|:|10X6-3CT
                Serial number|:|05-0912
                Calibration date|:|3rd September 2025
                Reference temperature|:|20 °C""",
                (140, 15, 200),
            ),
            "## Air kerma length product",
            Grid(
                """Quality|kV|2021|2023|2025
                ||mGy cm/nC|mGy cm/nC|mGy cm/nC
                RQT 8|100|96.12|96.40|96.31
                RQT 9|120|97.05|97.22|97.18
                RQT 10|150|98.90|99.02|99.11""",
                heads=2,
            ),
        ],
        "CNCT25077;CD2025-09-03;CSRQT9;MEDLP;CF9.718e+10;UNmGY_CM;CT20;MFRadcal;TN10X6-3CT;SN05-0912",
        ("CSRQT10;CF9.911e+10",),
        ("CF9.722e+10", "CF9.705e+10", "CSRQT8"),
        unstated=("DN",),
    ),
    Layout(
        "a maker's certificate with quality factors",
        [
            "# Calibration Certificate",
            "No. 2400917",
            Grid(
                f"""Calibration object|Ionization chamber TN23342, S/N 001846
                Manufacturer|PTW-Freiburg, Germany
                Measuring quantity|Air kerma
                Calibration factor|{NK} = 1.032 · {ten(9)} Gy/C
                Date of calibration|2024-02-27
                Previous factor|{NK} = 1.029 · {ten(9)} Gy/C""",
                (160, 300),
            ),
            Grid(
                "Beam quality|Correction factor k<sub>Q</sub>|Uncertainty\nTW 15|1.021|3.3 %\nTW 30|1.000|3.3 %\nTW 70|0.987|3.3 %",
                heads=1,
            ),
            "Reference conditions: 293.2 K (20 °C), 1013.25 hPa.",
        ],
        "CN2400917;CD2024-02-27;CSTW30;MEAK;CF1.032e+09;CT20;MFPTW;TNTN23342;SN001846",
        decoys=("CF1.029e+09", "CSTW70", "CSCo-60", "MEADW"),
        unstated=("DN",),
        unsettled=("CS",),
    ),
    Layout(
        "a system of chamber and electrometer, in bullets",
        [
            "# Calibration Report",
            "Report reference: DL-2210-55",
            "## Equipment submitted",
            "• Electrometer: PTW UNIDOS webline, type T10021, serial no. 000731<br/>"
            "• Ionization chamber: PTW 30010, serial no. 2331 (vented)",
            "## Method",
            "The measurements were performed from 10 October 2022 to 12 October 2022 in the laboratory's Cobalt-60 beam. "
            "The temperature was between 21.8 °C and 22.4 °C, and all readings were corrected to 20 °C and 101.325 kPa.",
            "## Results",
            f"• Chamber with electrometer: {NDW} = 1.003 Gy/Gy<br/>• Chamber alone: {NDW} = 53.88 ± 0.54 Gy/µC<br/>"
            f"• Chamber alone: {NK} = 49.47 ± 0.40 Gy/µC",
        ],
        "CNDL221055;CD2022-10-11;CF5.388e+07;CT20;MFPTW;TN30010;SN2331",
        ("MEAK;CF4.947e+07",),
        ("SN000731", "TNT10021", "CF4.947e+07"),
    ),
    Layout(
        "beams under subheadings, with the unit in the caption",
        [
            "# Orthovoltage Calibration, Certificate OV-118",
            Grid(
                """Chamber manufacturer|Chamber model|Chamber S/N|Date calibrated
                Nuclear Enterprises|2571|1990|Nov 6, 2023""",
                heads=1,
                lines=True,
            ),
            f"Table 1. Calibration coefficients, normalized to 22 °C and 101.325 kPa. {NK} is in units of {ten(7)} Gy/C, "
            f"and {NX} in units of {ten(9)} R/C.",
            Grid(
                f"""Beam code|HVL (mm Cu)|{NK}|{NX}
                <i>Lightly filtered</i>|||
                L80|0.06|4.231|4.830
                L100|0.10|4.198|4.792
                <i>Moderately filtered</i>|||
                M100|0.20|4.152|4.740
                M250|3.20|4.107|4.688""",
                heads=1,
            ),
        ],
        "CNOV118;CD2023-11-06;CSM100;MEAK;CF4.152e+07;MFNE Technology;TN2571;SN1990",
        ("CSL100;MEEX;UNR;CF4.792e+09",),
        ("CSL100", "CF4.740e+07", "CSM150"),
        unstated=("DN",),
    ),
    Layout(
        "a diode, in a date order that nothing settles",
        [
            "# Detector Calibration Record",
            Grid(
                """Certificate|Customer order|Calibrated|Issued
                D-88102|77-1203|03/02/2023|06/02/2023""",
                heads=1,
                lines=True,
            ),
            Grid(
                """Detector type|Silicon diode
                Supplier|Sun Nuclear
                Model no.|1118
                Serial no.|6650912
                Source|Co-60 teletherapy unit, S/N 4410
                Dose to water factor|31.25 mGy/nC
                Normalisation temperature|22°C""",
                (170, 250),
            ),
        ],
        "CND88102;CD2023-02-03;CF3.125e+07;MFSun Nuclear;TN1118;SN6650912;DNDIODE",
        decoys=("SN4410", "CN771203", "DNOPEN", "CD2023-03-02"),
        unsettled=("CD", "MF"),
    ),
]
