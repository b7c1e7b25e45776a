"""Invented North American laboratory reports, written without sight of the reader."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "university report with cover page and notes",
        [
            "<b>Tamarack State University</b><br/>Radiation Calibration Laboratory<br/>Room B-114, 1400 Quarry Road, Elk Falls, WI",
            "# Report of Calibration for Ionization Chamber",
            Grid(
                """
                Submitted by: | Birchmere Regional Cancer Center<br/>Attn: Odile Vantongeren, M.S.
                Ionization Chamber: | Standard Imaging<br/>Exradin Model A12<br/>S/N XA193052
                Date Received: | 26/FEB/2024
                Calibration Completed: | 05/MAR/2024
                Report Date: | 08/MAR/2024
                Purchase Order: | 4500918273
            """,
                (150, 320),
            ),
            "Proper function and use of this instrument are the responsibility of its owner. This report may be copied only in full.",
            NEW_PAGE,
            "## Measurement Data",
            Grid(
                """
                Nominal volume: | 0.64 cm<super>3</super> | Field size: | 10 cm × 10 cm
                Collecting electrode bias: | +300 V | Depth in water: | 5 g/cm<super>2</super>
                Pre-irradiation leakage: | 2.0 × 10<super>-15</super> A | Atmospheric communication: | Open
            """,
                (135, 100, 150, 95),
            ),
            Grid(
                [
                    "Beam Quality | Dose Rate (mGy/s) | Absorbed Dose to Water Calibration Coefficient | A<sub>ion</sub> | Uncertainty (k=2)",
                    f"Co-60 | 7.42 | 4.887 × {ten(7)} Gy/C | 0.999 | 1.4 %",
                ],
                (75, 85, 170, 60, 90),
                heads=1,
                lines=True,
                centred=True,
            ),
            f"Comments: When last seen here on 14/FEB/2022 (report ION22-0311) this chamber gave 4.892 × {ten(7)} Gy/C.",
            NEW_PAGE,
            "## Notes on the use of this report",
            "1. The coefficient is normalized to 22 °C and 101.325 kPa. At any other air density, multiply the reading by (273.15 + T)/295.15 × 101.325/P. The water in the phantom was at 21.3 °C.",
            "2. The dose rate was established with our working standard, an Exradin A19, S/N XAQ110473, which NIST calibrated on 09/MAY/2023. Charge was collected with a Keithley 6517B, S/N 4102288.",
            "3. The coefficient has been corrected to 100 % ion collection efficiency. No polarity correction has been applied.",
        ],
        "CNION240462;CD2024-03-05;CSCo-60;MEADW;CF4.887e+07;UNGY;UDC;CT22;MFStandard Imaging;TNExradin A12;SNXA193052;DNOPEN",
        also_genuine=("TNA12",),
        decoys=(
            "CF4.892e+07",
            "CD2024-03-08",
            "CD2024-02-26",
            "CD2023-05-09",
            "SNXAQ110473",
            "SN4102288",
            "TNExradin A19",
            "CNION220311",
            "MEAK",
            "DNSEALED",
        ),
        footer="Report No. ION24-0462          Issued 08/MAR/2024          Page {page} of 3",
    ),
    Layout(
        "typewritten air kerma and exposure form",
        [
            "# HALVERSON DOSIMETRY ASSOCIATES, INC.",
            "CALIBRATION REPORT",
            Grid(
                """
                TEST NUMBER | M231184 | REPORT DATE | 10/20/23
                CUSTOMER P.O. | RX-55102 | TEST DATE | 10/17/23
            """,
                (110, 135, 110, 125),
            ),
            "## CHAMBER",
            Grid(
                """
                Mfgr: | Nuclear Enterprises | Wall: | Graphite, 0.36 mm
                Model No: | 2571 | Buildup cap: | Delrin, on for cobalt only
                Serial No: | 3418 | Vent test: | Open to atmosphere
            """,
                (110, 135, 110, 125),
            ),
            "## ELECTROMETER (SEE SEPARATE TEST M231185)",
            Grid("Mfgr: | Keithley | Model No: | 35614 | Serial No: | 41877", (50, 90, 70, 80, 70, 80)),
            "## CALIBRATION COEFFICIENTS AT 22 DEG C, 760 MM HG",
            Grid(
                """
                BEAM | HVL (mm Cu) | DIST (cm) | AIR KERMA (Gy/C) | EXPOSURE (R/C)
                Co-60 | -- | 80 | 4.126E+07 | 4.694E+09
                M250 | 3.2 | 100 | 4.078E+07 | 4.655E+09
                M150 | 0.67 | 100 | 4.103E+07 | 4.684E+09
            """,
                (70, 90, 80, 125, 115),
                heads=1,
            ),
            "Room conditions during test: 23.1 deg C, 746.2 mm Hg, 41% RH. Polarizing potential -300 V. Log book 88, page 214.",
            "Calibrated by: T. Okonkwo-Reyes &nbsp;&nbsp;&nbsp; Reviewed by: L. Brandvold, 10/19/23",
        ],
        "CNM231184;CD2023-10-17;CSCo-60;MEAK;CF4.126e+07;UNGY;UDC;CT22;MFNuclear Enterprises;TN2571;SN3418;DNOPEN",
        also_genuine=("MEEX;CF4.694e+09;UNR", "CSM250;CF4.078e+07", "CSM150;MEEX;CF4.684e+09;UNR"),
        decoys=(
            "CF4.078e+07",
            "CF4.655e+09;MEEX;UNR",
            "SN41877",
            "TN35614",
            "MFKeithley",
            "CNM231185",
            "CD2023-10-20",
            "MEADW",
        ),
        footer="Form HDA-12 rev. 6     Page {page}",
    ),
    Layout(
        "well chamber with several seed models",
        [
            "# Certificate of Calibration: Re-entrant Chamber",
            "Gulf Prairie Medical Center, Brachytherapy Standards Section",
            Grid(
                """
                Certificate #: LDR-25-118 | Customer: Saint Aldric Hospital
                Instrument: Standard Imaging HDR 1000 Plus | Serial #: A140872
                Source holder: Single seed insert, REF 70016 | Bias: +300 V
                Rec'd: Jan. 6, 2025 | Date(s) of calibration: Jan. 13-15, 2025
            """,
                (255, 230),
            ),
            "Each seed was set at the axial position of greatest response. The chamber is vented, and currents were corrected to 22 °C and 760 Torr.",
            Grid(
                [
                    f"Isotope | Seed model | Seed strength (U) | Air-kerma strength calibration coefficient<br/>({ten(11)} µGy·m<super>2</super>·h<super>-1</super>·A<super>-1</super>) | Expanded uncertainty",
                    "I-125 | Theragenics AgX100 | 4.812 | 2.341 | 2.4%",
                    "I-125 | Best 2301 | 5.107 | 2.268 | 2.4%",
                    "Pd-103 | Theragenics 200 | 3.655 | 4.719 | 2.6%",
                    "Cs-131 | IsoRay CS-1 | 3.940 | 1.937 | 2.5%",
                ],
                (60, 115, 75, 160, 75),
                heads=1,
                lines=True,
                centred=True,
            ),
            "The coefficients hold only for the seed models and the holder named. At high altitude a further pressure correction is needed for low-energy sources.",
            "Seed strengths were assigned with the laboratory's transfer chamber (HDR 1000 Plus, serial # A972211). Recalibration is suggested by Jan. 15, 2027.",
            "Approved Jan. 21, 2025 by Priyamvada Ellsworth, Ph.D.",
        ],
        "CNLDR25118;CD2025-01-14;CSPd-103;MEAKS;CF4.719e+11;UNuGY_M2_HR-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA140872;DNOPEN",
        also_genuine=("CSI-125 Best 2301;CF2.268e+11", "CSCs-131;CF1.937e+11", "CD2025-01-15"),
        decoys=(
            "CF2.268e+11",
            "CF2.341e+11;CSI-125 Best 2301",
            "CF3.655e+11",
            "SNA972211",
            "TN70016",
            "CD2025-01-21",
            "CD2025-01-06",
            "CSIr-192",
        ),
        footer="LDR-25-118, page {page}",
    ),
    Layout(
        "cover letter that carries the result",
        [
            "<b>Kettleridge Memorial Hospital</b><br/>Department of Medical Physics, Instrument Calibration Service",
            "August 22, 2024",
            "Dr. Anselm Whitlock<br/>Copper Basin Oncology<br/>77 Smelter Avenue, Verdan, AZ",
            "<b>Re: Calibration report 24-C-0791; your order 118840</b>",
            "Dear Dr. Whitlock:",
            "Your PTW model TN30013 waterproof Farmer chamber (serial number 009264) reached us on August 9, 2024, and we calibrated it on August 15, 2024 in our cobalt-60 beam. We first confirmed that its cavity is open to the atmosphere.",
            "The absorbed-dose-to-water calibration coefficient is <b>5.372 cGy/nC</b>, referred to 22 °C and one standard atmosphere, with an expanded uncertainty of 1.3 percent. For comparison, the value we reported in July 2022 was 5.366 cGy/nC, so the chamber appears to be stable.",
            "The UNIDOS E electrometer (serial number 002157) that came in the same case is covered by report 24-E-0792. Both items will be shipped to you on August 26, 2024.",
            "Sincerely,<br/><br/>Marguerite Osei-Lund, Ph.D., DABR<br/>Laboratory Director",
        ],
        "CN24C0791;CD2024-08-15;CSCo-60;MEADW;CF5.372e+07;UNGY;UDC;CT22;MFPTW;TNTN30013;SN009264;DNOPEN",
        also_genuine=("TN30013", "SN9264"),
        decoys=(
            "CF5.366e+07",
            "SN002157",
            "CN24E0792",
            "CN118840",
            "CD2024-08-22",
            "CD2024-08-09",
            "CD2024-08-26",
            "TNUNIDOS E",
            "MEAK",
        ),
        font="DejaVuSerif",
        size=10,
    ),
    Layout(
        "CT pencil chamber with labels above values",
        [
            "# Diagnostic Calibration Record",
            "Larchmont Bay Radiological Standards LLC",
            Grid(
                [
                    "Record No. | Work Order | Calibrated On | Next Due",
                    "DX50923 | WO-771204 | 2023-06-12 | 2025-06-12",
                ],
                (120,) * 4,
                heads=1,
                lines=True,
            ),
            Grid(
                [
                    "Make | Model | Serial | Description",
                    "Radcal | 10X6-3CT | 05-1287 | Unsealed CT pencil chamber, 100 mm",
                ],
                (120,) * 4,
                heads=1,
                lines=True,
            ),
            Grid(
                [
                    "Lab Temp. | Lab Pressure | Reference Temp. | Reference Pressure",
                    "21.4 °C | 99.12 kPa | 20 °C | 101.3 kPa",
                ],
                (120,) * 4,
                heads=1,
                lines=True,
            ),
            "The middle 50 mm of the chamber was irradiated through a lead aperture, with its axis perpendicular to the anode-cathode direction.",
            Grid(
                """
                Beam code | kVp | First HVL (mm Al) | Dose-length product coefficient (mGy·cm/nC) | U (k = 2)
                RQT 8 | 100 | 6.9 | 86.41 | 2.2 %
                RQT 9 | 120 | 8.4 | 86.93 | 2.2 %
                RQT 10 | 150 | 10.1 | 87.85 | 2.2 %
            """,
                (80, 55, 95, 175, 75),
                heads=1,
                lines=True,
                centred=True,
            ),
            "## Standards used",
            Grid(
                """
                Make | Model | Serial | Cal. Due
                Exradin | A3 | XR160921 | 2024-02-28
                Keithley | 6514 | 1320457 | 2023-11-30
            """,
                (120,) * 4,
                heads=1,
                lines=True,
            ),
        ],
        "CNDX50923;CD2023-06-12;CSRQT9;MEDLP;CF8.693e+10;UNmGY_CM;UDC;CT20;MFRadcal;TN10X6-3CT;SN05-1287;DNOPEN",
        also_genuine=("CSRQT 8;CF8.641e+10", "CSRQT10;CF8.785e+10"),
        decoys=(
            "CF8.641e+10",
            "CSRQT10",
            "SNXR160921",
            "SN1320457",
            "TNA3",
            "CD2025-06-12",
            "CNWO771204",
            "DNSEALED",
        ),
        footer="Printed 2023-06-16   Sheet {page}",
    ),
    Layout(
        "mammography beams across the page",
        [
            "# Mammographic Ionization Chamber Calibration",
            "Northern Piedmont Calibration Laboratory, a service of Ashgrove University Hospitals",
            Grid(
                """
                Our reference (report no.) | MAM-4471
                Owner | Fennimore Imaging Physics, P.C.
                Item calibrated | Exradin Magna A600 parallel-plate chamber, ser. no. D121734
                Manufactured by | Standard Imaging, Inc.
                Measurements performed | Tuesday, November 19, 2024
                Previously calibrated | November 8, 2022
            """,
                (150, 335),
            ),
            Grid(
                [
                    "Beam quality | Mo/Mo25 | Mo/Mo28 | Mo/Mo30 | Mo/Mo35 | Rh/Rh30",
                    "Tube potential, kV | 25 | 28 | 30 | 35 | 30",
                    "HVL, mm Al | 0.296 | 0.332 | 0.351 | 0.392 | 0.422",
                    "Air kerma rate, mGy/s | 0.62 | 0.88 | 1.07 | 1.55 | 0.91",
                    f"{NK}, Gy/µC | 18.64 | 18.59 | 18.57 | 18.52 | 18.48",
                    f"{NK} in 2022, Gy/µC | 18.69 | 18.62 | 18.61 | 18.55 | n/a",
                ],
                (135, 70, 70, 70, 70, 70),
                heads=1,
                lines=True,
            ),
            f"{NK} is the air kerma calibration coefficient for reference conditions of 295.15 K and 101.325 kPa. The chamber communicates freely with the atmosphere. The entrance window faced the source at 100 cm.",
            "Released November 25, 2024. H. Quintanilla-Roe, Associate Director",
        ],
        "CNMAM4471;CD2024-11-19;CSMo/Mo28;MEAK;CF1.859e+07;UNGY;UDC;CT22;MFStandard Imaging;TNA600;SND121734;DNOPEN",
        also_genuine=("CSMo/Mo35;CF1.852e+07", "CSRh/Rh30;CF1.848e+07"),
        decoys=(
            "CF1.862e+07",
            "CF1.857e+07",
            "CSMo/Mo30",
            "CF1.857e+07;CSRh/Rh30",
            "CD2022-11-08",
            "CD2024-11-25",
            "MEADW",
        ),
        footer="MAM-4471 / {page}",
    ),
    Layout(
        "chamber and electrometer side by side as a system",
        [
            "# Dosimetry System Calibration Report",
            "Red Cedar Cancer Institute Calibration Laboratory",
            Grid(
                [
                    "Report Number: 2025-0336 | Date of Report: 21 April 2025",
                    "Institution: Mercy of the Plains | Date of Irradiation: 16 April 2025",
                ],
                (240, 240),
            ),
            Grid(
                """
                | Electrometer | Ion Chamber
                Manufacturer | Sun Nuclear | IBA Dosimetry
                Model | PC Electrometer | FC65-G
                Serial Number | 27415003 | 4726
                Setting / type | Channel 1, charge mode | Farmer type, vented
            """,
                (120, 180, 180),
                heads=1,
                lines=True,
            ),
            f"## Results for {CO60} gamma rays (22 °C, 101.33 kPa)",
            Grid(
                [
                    "Electrometer correction, P<sub>elec</sub> | 1.002 nC/Rdg",
                    "System factor, absorbed dose to water | 4.823 × 10<super>-2</super> Gy/Rdg",
                    f"Chamber only, absorbed dose to water, {NDW} | 4.813 × {ten(7)} Gy/C",
                    f"Chamber only, air kerma (cap on), {NK} | 4.402 × {ten(7)} Gy/C",
                    "Recombination, P<sub>ion</sub> | 1.0004",
                    "Polarity, P<sub>pol</sub> | 0.9993",
                ],
                (290, 190),
            ),
            "Use the system factor only when the two instruments are connected as above. With any other electrometer use the chamber-only coefficient and that electrometer's own correction.",
            "Bench temperature ranged from 20.6 to 20.9 °C. Physicist: Evander Tull, M.S.",
        ],
        "CN20250336;CD2025-04-16;CSCo-60;MEADW;CF4.813e+07;UNGY;UDC;CT22;MFIBA;TNFC65-G;SN4726;DNOPEN",
        also_genuine=("MEAK;CF4.402e+07", "MFIBA Dosimetry"),
        decoys=(
            "CF4.823e+07",
            "CF4.402e+07",
            "SN27415003",
            "MFSun Nuclear",
            "TNFC65-P",
            "TNPC Electrometer",
            "CD2025-04-21",
        ),
        footer="Red Cedar Cancer Institute     Page {page} of 1",
    ),
    Layout(
        "factory sheet for a diamond detector",
        [
            "# Service Center Calibration Data Sheet",
            "Wexcombe Instruments of America, Repair and Calibration Department",
            Grid(
                """
                Cert. ID | F-882013 | RMA | 60412
                Sold to | Lakehead Radiosurgery | Sales order | SO-310977
                Product | microDiamond | Detector type | Synthetic diamond
                Mfr. | PTW-Freiburg | Model | 60019
                S/N | 123688 | Cal. date | 7-Sep-2023
                Condition as found | In tolerance | Ship date | 12-Sep-2023
            """,
                (105, 140, 95, 140),
                lines=True,
            ),
            Grid(
                [
                    "Radiation source | Cobalt 60",
                    "Measured quantity | Absorbed dose in water",
                    "Set-up | 95 cm SSD, 5 cm deep, 10 × 10 cm, axial",
                    "Operating voltage | 0 V",
                    "Pre-irradiation | 5 Gy",
                    "<b>Calibration factor</b> | <b>0.9174 Gy/nC</b>",
                    "Nominal response (data sheet) | 1 nC/Gy",
                    "Factor on last certificate | 0.9138 Gy/nC",
                ],
                (190, 290),
            ),
            "Do not apply an air density correction to this solid-state detector. Traceable to NIST through reference chamber PTW 30013, S/N 007731.",
            "Tech: RJM &nbsp;&nbsp; QA: B. Szabados, 11-Sep-2023",
        ],
        "CNF882013;CD2023-09-07;CSCo-60;MEADW;CF9.174e+08;UNGY;UDC;CT22;MFPTW;TN60019;SN123688;DNDIAMOND",
        decoys=(
            "CF9.138e+08",
            "SN007731",
            "TN30013",
            "CN60412",
            "CNSO310977",
            "CD2023-09-12",
            "DNDIODE",
            "DNOPEN",
            "MEAK",
        ),
        unstated=("CT",),
        footer="QF-7.6-03 Rev D, effective 1-Mar-2021",
    ),
    Layout(
        "HDR well chamber in numbered sections",
        [
            "# Report of Calibration No. HD24207",
            "Sable River Accredited Dosimetry Laboratory",
            "## 1. Customer's equipment",
            "Well-type ionization chamber, PTW SourceCheck 4pi, Type 33005, SN 121946, with HDR adapter T33002.1.009. The collecting volume is not sealed.",
            "## 2. Laboratory equipment",
            "Afterloader source: Elekta Flexisource, SN D85E-4412. Reference well chamber: Standard Imaging HDR 1000 Plus, SN A002341, last calibrated March 4, 2024.",
            "## 3. Chronology",
            Grid(
                [
                    "Logged in | Tested | Reviewed | Returned",
                    "May 20, 2024 | May 23, 2024 | May 28, 2024 | May 29, 2024",
                ],
                (120,) * 4,
                heads=1,
            ),
            "## 4. Result",
            Grid(
                [
                    "Radionuclide | <super>192</super>Ir (high dose rate)",
                    "Source strength at time of test | 3.187 × 10<super>-2</super> Gy m<super>2</super> h<super>-1</super>",
                    "Dwell position of peak response | 87 mm",
                    f"Air Kerma Strength Cal. Coefficient | 9.412 × {ten(5)} Gy m<super>2</super> h<super>-1</super> A<super>-1</super>",
                    f"Apparent activity coefficient | 2.333 × {ten(8)} Ci/A",
                    "Collection efficiency, A<sub>ion</sub> | 0.9991",
                ],
                (220, 260),
            ),
            "## 5. Conditions",
            "The vault was at 20.2 °C and 98.64 kPa. All currents have been adjusted to standard conditions, which this laboratory takes as 22 °C and 101.325 kPa. The chamber stood on a low-scatter table at least 1 m from any wall.",
        ],
        "CNHD24207;CD2024-05-23;CSIr-192;MEAKS;CF9.412e+05;UNGY_M2_HR-1;UDA;CT22;MFPTW;TN33005;SN121946;DNOPEN",
        also_genuine=("CF9.412e+11;UNuGY_M2_HR-1",),
        decoys=(
            "CF2.333e+08",
            "CF9.412e+05;UNuGY_M2_HR-1",
            "SNA002341",
            "SND85E-4412",
            "TNHDR 1000 Plus",
            "MFElekta",
            "CD2024-03-04",
            "CD2024-05-28",
            "CD2024-05-20",
            "CSCo-60",
            "DNSEALED",
        ),
        font="DejaVuSerif",
        footer="HD24207 - {page}",
    ),
    Layout(
        "terse printout with dot leaders",
        [
            "BLUESTEM RADIATION METROLOGY - CHAMBER CALIBRATION SUMMARY",
            "<br/>".join(
                [
                    "REPORT ID ............ B77315",
                    "ACCOUNT .............. 20418 HOLLOWAY CLINIC",
                    "CHAMBER MFR .......... CAPINTEC",
                    "CHAMBER MODEL ........ PR-06G",
                    "CHAMBER S/N .......... CII.68924",
                    "READOUT MODEL ........ 192",
                    "READOUT S/N .......... 58C311",
                    "DATE IN .............. 01/18/2022",
                    "DATE CAL ............. 01/25/2022",
                    "DATE OUT ............. 01/28/2022",
                ]
            ),
            "<br/>".join(
                [
                    "ENERGY ............... CO-60",
                    "EXPOSURE RATE ........ 38.6 R/MIN",
                    "AMBIENT T/P .......... 23.4 C / 738.1 MMHG",
                    "NORMALIZED TO ........ 22 C / 760 MMHG",
                    "LEAKAGE .............. 4E-15 A",
                    "EXPOSURE FACTOR NX ... 4.871 R/nC",
                    "AIR KERMA FACTOR NK .. 42.82 mGy/nC",
                    "PRIOR NX (2020) ...... 4.864 R/nC",
                ]
            ),
            "FACTORS ARE FOR THE CHAMBER ALONE WITH BUILDUP CAP IN PLACE.",
            "*** END OF REPORT ***",
        ],
        "CNB77315;CD2022-01-25;CSCo-60;MEEX;CF4.871e+09;UNR;UDC;CT22;MFCapintec;TNPR-06G;SNCII.68924;DNOPEN",
        also_genuine=("MEAK;CF4.282e+07;UNGY",),
        decoys=("CF4.864e+09", "SN58C311", "TN192", "CN20418", "CD2022-01-18", "CD2022-01-28", "CSCs-137"),
        unstated=("DN",),
    ),
    Layout(
        "Canadian report in prose only",
        [
            "# Calibration of an Ionization Chamber in Terms of Absorbed Dose to Water",
            "Laurentide Provincial Cancer Agency, Secondary Standards Laboratory<br/>Report PSL-2023-58",
            "At the request of the Fundy Shore Health Authority (purchase order 7730215), a plane-parallel chamber made by IBA, model PPC40, bearing the serial number 1952, was compared with the Agency's secondary standard. The instrument arrived on 27 November 2023. The comparison was carried out on the 4th of December 2023.",
            f"The secondary standard is an NE 2611 chamber, serial number 187, whose own coefficient of 103.2 mGy/nC was determined by the national laboratory in June 2022. Each chamber in turn was placed at a depth of 5.3 cm in a water phantom in a horizontal {CO60} beam. The water temperature stayed between 20.8 °C and 21.0 °C.",
            "As the client's chamber is unsealed, its readings were corrected to a temperature of 22 °C and a pressure of 101.325 kPa. No correction was made for humidity, polarity or recombination.",
            "Under these conditions the absorbed dose to water calibration coefficient of the client's chamber was found to be (85.63 ± 0.86) mGy/nC, where the uncertainty corresponds to a coverage factor of two.",
            "Signed at Sainte-Odile on 11 December 2023.<br/>Thibault Arsenault-Kaur, Ph.D., FCCPM",
        ],
        "CNPSL202358;CD2023-12-04;CSCo-60;MEADW;CF8.563e+07;UNGY;UDC;CT22;MFIBA;TNPPC40;SN1952;DNOPEN",
        decoys=(
            "CF1.032e+08",
            "SN187",
            "TN2611",
            "TNPPC05",
            "CD2023-11-27",
            "CD2023-12-11",
            "CN7730215",
            "MEAK",
            "DNSEALED",
        ),
        font="DejaVuSerif",
        size=10,
        footer="PSL-2023-58     page {page}",
    ),
    Layout(
        "diagnostic beams with two-tier heading on the second page",
        [
            "# Report of Air Kerma Calibration",
            "Allegheny Fork Health System<br/>X-Ray Standards Laboratory",
            Grid(
                """
                Calibration Report # | XR-250611
                Prepared for | Delacroix Medical Physics Group
                Detector (Mfr / Model / SN) | Fluke Biomedical / 96035B / 104582
                Construction | 15 cc parallel plate, air-vented
                Associated readout | Fluke Biomedical 35050AT, SN 98173 (not calibrated)
                Instrument received | 06/16/2025
                Calibration performed | 06/24/2025
                Customer's requested due date | 06/24/2026
            """,
                (180, 305),
            ),
            "Results are on the following page. They refer to air at 22°C and 760 mmHg and apply only to the item listed. Beams are matched to the NIST moderately and heavily filtered series.",
            NEW_PAGE,
            "## Table 1. Results, diagnostic window toward the source",
            Grid(
                [
                    "Technique | Beam parameters | | Air kerma coefficient | | Exposure coefficient",
                    f"| HVL<br/>mm Al | Homog.<br/>% | This report<br/>×{ten(6)} Gy/C | Previous<br/>×{ten(6)} Gy/C | This report<br/>×{ten(8)} R/C",
                    "M50 | 1.04 | 68 | 1.812 | 1.807 | 2.068",
                    "M60 | 1.68 | 66 | 1.786 | 1.783 | 2.039",
                    "M80 | 2.98 | 68 | 1.764 | 1.759 | 2.014",
                    "M100 | 5.02 | 73 | 1.751 | 1.748 | 1.999",
                    "M120 | 6.79 | 77 | 1.746 | 1.741 | 1.993",
                    "H100 | 13.5 | 100 | 1.729 | - | 1.974",
                ],
                (75, 65, 65, 95, 95, 90),
                heads=2,
                lines=True,
                centred=True,
                spans=(((0, 0), (0, 1)), ((1, 0), (2, 0)), ((3, 0), (4, 0))),
            ),
            "Previous values are from report XR-230544 of 05/30/2023. The expanded uncertainty is 1.9% for every beam.",
        ],
        "CNXR250611;CD2025-06-24;CSM80;MEAK;CF1.764e+06;UNGY;UDC;CT22;MFFluke Biomedical;TN96035B;SN104582;DNOPEN",
        also_genuine=("CSM100;CF1.751e+06", "CSH100;CF1.729e+06", "MEEX;CF2.014e+08;UNR"),
        decoys=(
            "CF1.759e+06",
            "CF1.786e+06",
            "CF1.751e+06;CSH100",
            "CSM150",
            "SN98173",
            "TN35050AT",
            "CNXR230544",
            "CD2023-05-30",
            "CD2026-06-24",
            "CD2025-06-16",
        ),
        footer="XR-250611     Date of issue 06/27/2025     Page {page} of 2",
    ),
    Layout(
        "diode certificate with a history table",
        [
            "# Certificate of Calibration",
            "Ostrander Physics Products, Metrology Department<br/>Certificate Number 0098142",
            Grid(
                """
                <b>Unit Under Test</b> | | <b>Job</b> |
                Description: | Silicon diode detector | Customer: | Pinnock Valley Oncology
                Manufacturer: | Sun Nuclear Corporation | PO Number: | 22-70615
                Model Number: | 1118 | Procedure: | CP-204 rev. C
                Serial Number: | 6841207 | Temp / RH: | 23.0 °C / 38 %
                Asset Number: | PV-0419 | Date Issued: | February 14, 2025
            """,
                (95, 150, 85, 155),
            ),
            f"The detector was irradiated in water with Co-60 gamma radiation at zero bias. Its dose-to-water coefficient, {NDW}, is stated at a reference temperature of 22 °C; no pressure correction applies.",
            Grid(
                [
                    f"Calibration | Date | Certificate | {NDW} (cGy/nC) | Change",
                    "Current | February 11, 2025 | 0098142 | 3.168 | +0.6 %",
                    "Previous | January 30, 2024 | 0091506 | 3.149 | +0.7 %",
                    "Initial | January 17, 2023 | 0084433 | 3.127 | ",
                ],
                (85, 125, 90, 110, 70),
                heads=1,
                lines=True,
            ),
            "Diodes lose sensitivity with accumulated dose and should not be used for reference dosimetry.",
            "Traceability: Exradin A12 ion chamber, S/N XA081562, ADCL report 31877, due October 3, 2025.",
        ],
        "CN0098142;CD2025-02-11;CSCo-60;MEADW;CF3.168e+07;UNGY;UDC;CT22;MFSun Nuclear;TN1118;SN6841207;DNDIODE",
        decoys=(
            "CF3.149e+07",
            "CF3.127e+07",
            "CN0091506",
            "CN31877",
            "CD2024-01-30",
            "CD2025-02-14",
            "SNXA081562",
            "SNPV-0419",
            "TNExradin A12",
            "DNOPEN",
        ),
        footer="Page {page} of 1",
    ),
    Layout(
        "pressurized well chamber with equation results",
        [
            "# Brachytherapy Chamber Calibration",
            "Cascade Gap University, Department of Radiation Oncology, Calibration Services",
            Grid(["ADCL Report: W-1906 | Requested by: Dr. Ilse Marchetti-Obi"], (240, 240)),
            "<b>Instrument:</b> Capintec CRC-15BT well chamber (S/N 150734), sealed and pressurized with argon",
            "<b>Received:</b> 3 Oct 2022 &nbsp;&nbsp;&nbsp; <b>Calibrated:</b> 12 Oct 2022 &nbsp;&nbsp;&nbsp; <b>Reported:</b> 18 Oct 2022",
            "## Source A: Cesium-137 (3M 6500 tube, serial 2217)",
            "Air-kerma strength on the day: 104.6 U. Net current: 412.3 pA.",
            f"N<sub>Sk</sub> = 2.537 x {ten(11)} µGy m<super>2</super>/hr/A &nbsp; (± 2.1 %)",
            "## Source B: Iodine-125 (Bard STM1251 seed, lot 40861)",
            "Air-kerma strength on the day: 6.214 U. Net current: 17.46 pA.",
            f"N<sub>Sk</sub> = 3.559 x {ten(11)} µGy m<super>2</super>/hr/A &nbsp; (± 2.6 %)",
            "## Remarks",
            "N<sub>Sk</sub> is the air-kerma strength per unit current; 1 U = 1 µGy m<super>2</super>/hr. Because the gas filling is sealed, no temperature or pressure correction was made and none should be made by the user. Check for loss of gas with a long-lived source before each use.",
            "Current was read on the laboratory's MAX 4000 electrometer, S/N E061923. The room was at 21 °C.",
        ],
        "CNW1906;CD2022-10-12;CSI-125;MEAKS;CF3.559e+11;UNuGY_M2_HR-1;UDA;CT22;MFCapintec;TNCRC-15BT;SN150734;DNSEALED",
        also_genuine=("CSCs-137;CF2.537e+11",),
        decoys=(
            "CF2.537e+11",
            "CSCs-137",
            "CSPd-103",
            "SN2217",
            "SNE061923",
            "TNSTM1251",
            "TNMAX 4000",
            "CD2022-10-18",
            "CD2022-10-03",
            "DNOPEN",
        ),
        unstated=("CT",),
        footer="W-1906, p. {page}",
    ),
]
