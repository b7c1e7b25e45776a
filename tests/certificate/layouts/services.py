"""Invented certificates of accredited dosimetry laboratories, manufacturers and commercial calibration houses."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, NX, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "ADCL cover sheet, results overleaf",
        [
            "# Tamarack Valley Accredited Dosimetry Calibration Laboratory",
            "# Report of Calibration for Ionization Chamber",
            Grid(
                """
                Submitted by: | Bellweather Cancer Center, 410 Larch Street, Duluth MN
                Ionization Chamber: | Standard Imaging Exradin A12, S/N XA190422
                Date Received: | 26/FEB/2024
                Calibration Completed: | 05/MAR/2024
                Report Date: | 08/MAR/2024
                Report Number: | ION24318
                Purchase Order: | 4500771963
                """,
                (140, 340),
            ),
            "Calibrated by Odile Farrant. Reviewed by T. R. Mbeki, Ph.D., Technical Director.",
            NEW_PAGE,
            "## Measurement data",
            Grid(
                f"""
                Beam Quality | Dose Rate (mGy/s) | Absorbed Dose to Water Calibration Coefficient | Air Kerma Calibration Coefficient | Exposure Calibration Coefficient
                Cobalt-60 | 7.42 | 4.887 × {ten(7)} Gy/C | 4.431 × {ten(7)} Gy/C | 5.041 × {ten(9)} R/C
                """,
                (70, 70, 120, 110, 110),
                heads=1,
                lines=True,
                centred=True,
            ),
            Grid("""
                Collecting electrode bias: +300 V | Charge collected: negative
                Pre-irradiation leakage: 2.0 fA | Ion collection efficiency: 0.999
                Laboratory temperature: 20.8 °C | Laboratory pressure: 98.41 kPa
                """),
            "The chamber was found to communicate with the atmosphere. Coefficients are normalized to 22 °C and 101.325 kPa.",
            f"For comparison, on 14/MAR/2022 (report ION22140) we obtained {NDW} = 4.893 × {ten(7)} Gy/C.",
        ],
        "CNION24318;CD2024-03-05;CSCo-60;MEADW;CF4.887e+07;UNGY;UDC;CT22;MFStandard Imaging;TNExradin A12;SNXA190422;DNOPEN",
        also_genuine=("MEAK;CF4.431e+07", "MEEX;CF5.041e+09;UNR"),
        decoys=(
            "CF4.893e+07",
            "CF4.431e+07",
            "CD2024-03-08",
            "CD2024-02-26",
            "CNION22140",
            "TNExradin A12S",
            "DNSEALED",
        ),
        footer="ION24318 - printed 08/MAR/2024 - Page {page} of 2",
    ),
    Layout(
        "HDR well chamber, labels above values",
        [
            "# Gulf Prairie ADCL",
            "## Well-Type Chamber Calibration: High Dose Rate Brachytherapy",
            Grid(
                "REPORT NO. | DATE CALIBRATED | DATE RELEASED | CUSTOMER P.O.\nW23-0861 | Oct. 19, 2023 | Oct. 24, 2023 | 77-20418",
                heads=1,
                lines=True,
            ),
            Grid(
                "CHAMBER MAKE | CHAMBER MODEL | CHAMBER SERIAL | SOURCE HOLDER\nStandard Imaging | HDR 1000 Plus | A210563 | 70010",
                heads=1,
                lines=True,
            ),
            "## Source used by the laboratory",
            Grid(
                """
                Isotope | Source model | Source serial | Strength at time of test
                Ir-192 | mHDR-v2 | D36R4417 | 31.62 mGy m<super>2</super>/h
                """,
                heads=1,
                lines=True,
            ),
            "## Result",
            f"Air-kerma strength calibration coefficient:&nbsp; <b>4.672 × {ten(5)} Gy·m<super>2</super>·h<super>-1</super>·A<super>-1</super></b>",
            f"Apparent activity coefficient (information only): 1.158 × {ten(8)} Ci/A",
            "Expanded uncertainty 2.6 % (k = 2). Maximum response was found 51 mm above the bottom of the holder.",
            "This chamber is vented. Readings must be brought to 22 °C and 760 mmHg before the coefficient is applied. "
            "Current was read on the laboratory's Keithley 6517B electrometer, serial 4092215.",
        ],
        "CNW230861;CD2023-10-19;CSIr-192;MEAKS;CF4.672e+05;UNGY_M2_HR-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA210563;DNOPEN",
        also_genuine=("CF4.672e+11;UNuGY_M2_HR-1",),
        decoys=(
            "SND36R4417",
            "SN4092215",
            "CD2023-10-24",
            "CF1.158e+08",
            "CSCo-60",
            "MFKeithley",
            "UNuGY_M2_HR-1",
        ),
        footer="Gulf Prairie ADCL, form W-4 rev. 6, page {page}",
    ),
    Layout(
        "LDR seeds down the rows, sealed well",
        [
            "# Cumberland Radiological Standards",
            "Certificate LD-55092 &nbsp;&nbsp;&nbsp; Issued January 17, 2025",
            Grid(
                """
                Instrument: | Re-entrant ionization chamber | Owner: | Harrow Urology Partners
                Mfr: | Capintec | Model No.: | CRC-15BT
                Ser. No.: | 510774 | Construction: | Sealed, argon filled
                Arrived: | January 6, 2025 | Cal. date: | January 13, 2025
                """,
                (70, 165, 85, 160),
            ),
            "## Air kerma strength calibration coefficients",
            Grid(
                f"""
                Radionuclide | Seed | Seed strength (U) | Coefficient ({ten(11)} µGy m<super>2</super> h<super>-1</super> A<super>-1</super>) | Uncertainty (%)
                I-125 | 6711 | 4.918 | 2.318 | 2.4
                Pd-103 | 200 | 3.107 | 5.764 | 2.7
                Cs-131 | CS-1 | 3.655 | 1.842 | 2.5
                """,
                (90, 60, 95, 150, 85),
                heads=1,
                lines=True,
                centred=True,
            ),
            "Each coefficient holds for one seed centered in the customer's holder. No air-density correction was made and none "
            "should be made. Room conditions were 23.1 °C and 44 % RH.",
            "Suggested recalibration: January 13, 2027. Physicist: Anselm Drury, M.S.",
        ],
        "CNLD55092;CD2025-01-13;CSI-125;MEAKS;CF2.318e+11;UNuGY_M2_HR-1;UDA;CT22;MFCapintec;TNCRC-15BT;SN510774;DNSEALED",
        also_genuine=("CSPd-103;CF5.764e+11", "CSCs-131;CF1.842e+11"),
        decoys=("CF5.764e+11", "CF4.918e+11", "CSCs-131", "DNOPEN", "CD2025-01-17", "CD2027-01-13", "TN6711"),
        unstated=("CT",),
        font="DejaVuSerif",
    ),
    Layout(
        "electronic brachytherapy letter",
        [
            "# Sable Ridge Dosimetry Services",
            "June 27, 2024",
            "Dr. Ines Kowalczyk<br/>Pinecrest Dermatology<br/>88 Quarry Road, Tucson AZ 85712",
            "Re: Calibration Report EB4471, your order 220981",
            "Dear Dr. Kowalczyk,",
            "Your Standard Imaging model HDR 1000 Plus well chamber (serial number A183312) reached us on June 11, 2024 and was "
            "calibrated on June 20, 2024 with a miniature x-ray source, beam quality Axxent 50 kV.",
            f"We determined its air-kerma rate calibration coefficient to be 1.936 × {ten(10)} µGy/min/A, for the rate at 50 cm in air. "
            "Because the chamber is open to the atmosphere, the figure is stated for 22 °C and 101.33 kPa.",
            f"Two years ago the coefficient was 1.951 × {ten(10)} µGy/min/A; the change of 0.8 % is well inside our uncertainty. "
            "The MAX 4000 electrometer (serial number F172205) that you sent in the same case is covered by report EL4472.",
            "Sincerely,<br/>Warren Oyelaran, Ph.D.",
        ],
        "CNEB4471;CD2024-06-20;CSAxxent 50 kV;MEAKR;CF1.936e+10;UNuGy_MIN-1;UDA;CT22;MFStandard Imaging;TNHDR 1000 Plus;SNA183312;DNOPEN",
        decoys=("CF1.951e+10", "SNF172205", "TNMAX 4000", "CNEL4472", "CD2024-06-27", "CD2024-06-11"),
        font="DejaVuSerif",
        size=10,
    ),
    Layout(
        "CT pencil, as found and as left",
        [
            "# Northgate Metrology Inc.",
            "## ISO/IEC 17025 Accredited Certificate of Calibration",
            Grid(
                """
                Cert # | 2409-11873 | Work order | 664120
                Asset ID | RAD-0042 | Description | CT pencil ion chamber, unsealed
                Manufacturer | Radcal | Model / Part # | 10X6-3CT
                Serial # | 05-1187 | Procedure | NM-214 rev C
                Cal Date | 09/17/2024 | Cal Due | 09/17/2025
                Temp / RH | 20.4 °C / 38 % | Received | In tolerance
                """,
                (80, 130, 90, 180),
                lines=True,
            ),
            "Dose-length product calibration factor in mGy·cm/nC, corrected to 22 °C and 1013 hPa:",
            Grid(
                """
                Technique | kVp | HVL (mm Al) | Last cal | This cal | Change
                RQT 8 | 100 | 6.9 | 96.41 | 96.18 | -0.24 %
                RQT 9 | 120 | 8.4 | 97.35 | 97.02 | -0.34 %
                RQT 10 | 150 | 10.1 | 98.77 | 98.63 | -0.14 %
                """,
                heads=1,
                lines=True,
            ),
            "## Standards used",
            Grid(
                """
                Manufacturer | Model | Serial # | Cal Date | Cal Due
                Exradin | A3 | XR140771 | 02/21/2024 | 02/21/2026
                Keithley | 6514 | 1380442 | 04/30/2024 | 04/30/2025
                """,
                heads=1,
            ),
        ],
        "CN240911873;CD2024-09-17;CSRQT9;MEDLP;CF9.702e+10;UNmGY_CM;UDC;CT22;MFRadcal;TN10X6-3CT;SN05-1187;DNOPEN",
        also_genuine=("CSRQT8;CF9.618e+10", "CSRQT 10;CF9.863e+10"),
        decoys=(
            "CF9.735e+10",
            "CF9.618e+10",
            "SNXR140771",
            "SNRAD-0042",
            "CD2024-02-21",
            "CD2025-09-17",
            "TNA3",
            "CN664120",
        ),
        footer="Northgate Metrology Inc. | Form 17 | {page}",
    ),
    Layout(
        "manufacturer's sheet, factor with beam corrections",
        [
            "# Calibration Certificate No. 2302761",
            "Works laboratory Eschenau, accredited for dosimetry",
            Grid(
                """
                Calibration object | Radiation detector
                Detector | Ionization chamber TN30013, SN 011842
                Made by | PTW
                Detector type | Vented cylindrical chamber, 0.6 cm³
                Ordered by | Lakeshore Medical Supply, order AU2301155
                """,
                (170, 310),
            ),
            "## Calibration result",
            Grid(
                f"""
                Measuring quantity | Absorbed dose to water
                Detector calibration factor | {NDW} = 5.362 · {ten(7)} Gy / C
                Beam quality | {CO60}
                Beam quality correction | k<sub>Q</sub> = 1.000
                Reference conditions | 293.2 K (20 °C), 1013.25 hPa, 50 % rel. humidity
                Chamber voltage / polarity | + 400 V
                Saturation | 100 %
                """,
                (170, 310),
            ),
            "Users of TG-51 who correct to 22 °C need to multiply the factor by 1.0068.",
            Grid(
                "Date of calibration | Date of issue | Person in charge\n2023-07-11 | 2023-07-14 | H. Brandstetter",
                heads=1,
            ),
        ],
        "CN2302761;CD2023-07-11;CSCo-60;MEADW;CF5.362e+07;UNGY;UDC;CT20;MFPTW;TNTN30013;SN011842;DNOPEN",
        also_genuine=("TN30013", "SN11842"),
        decoys=("CD2023-07-14", "CF5.398e+07", "MEAK", "CNAU2301155", "TNTN30010", "DNDIODE"),
        footer="2302761 / page {page} / 2023-07-14",
    ),
    Layout(
        "exposure, beams across the top",
        [
            "# Blue Heron Radiation Calibrations",
            "Test report 88214-X, prepared for Merriam County Hospital on 22 May 2023",
            "<b>Item tested:</b> Victoreen 550-5 air-communicating ion chamber, s/n 2217",
            "<b>Tests performed:</b> 16 May 2023 &nbsp;&nbsp;&nbsp; <b>Next due:</b> 16 May 2024",
            "<b>Transfer standard:</b> Exradin A4, s/n 318",
            Grid(
                f"""
                Beam code | M60 | M100 | M150 | M250 | Cs-137
                First HVL (mm Al) | 1.68 | 5.02 | 10.2 | 18.5 | –
                Homogeneity | 68 | 73 | 87 | 98 | –
                Exposure rate (R/min) | 4.11 | 5.37 | 6.02 | 6.84 | 0.92
                {NX} (R/nC) | 9.127 | 8.964 | 8.951 | 9.033 | 9.208
                Uncertainty (%) | 1.9 | 1.9 | 1.9 | 1.9 | 1.6
                """,
                (140, 68, 68, 68, 68, 68),
                heads=1,
                lines=True,
                centred=True,
            ),
            f"{NX} is the exposure per unit charge at a standard atmosphere of 295.15 K and 760 Torr.",
            "Example: at M100 a corrected reading of 2.000 nC represents 17.93 R.",
        ],
        "CN88214X;CD2023-05-16;CSM100;MEEX;CF8.964e+09;UNR;UDC;CT22;MFVictoreen;TN550-5;SN2217;DNOPEN",
        also_genuine=("CSM150;CF8.951e+09", "CSCs-137;CF9.208e+09", "CSM60;CF9.127e+09"),
        decoys=("CF8.951e+09", "CSM250", "CSM200", "SN318", "TNExradin A4", "CD2023-05-22", "MEAK;UNGY"),
    ),
    Layout(
        "chamber and electrometer side by side",
        [
            "# Dosimetry System Calibration",
            "Allegheny Physics Laboratory &nbsp;&nbsp; Document No.: S-240377",
            Grid(
                """
                | Electrometer | Ion chamber
                Vendor | Sun Nuclear | IBA
                Model | PC Electrometer | FC65-G
                Serial | 92714003 | 4471
                Calibrated on | April 22, 2024 | April 25, 2024
                Bias | n/a | -300 V
                """,
                (120, 180, 180),
                heads=1,
                lines=True,
            ),
            "## Part A. Electrometer",
            "Charge scale factor P<sub>elec</sub> = 1.002 nC/rdg. Leakage was below 5 fA.",
            "## Part B. Ion chamber alone",
            f"Radiation: Co-60 gamma rays, 10 cm × 10 cm field, 5 cm deep in water<br/>{NDW} = 4.806 cGy/nC at 22 °C, 1 atm<br/>"
            "Venting check: passed, chamber is open to air",
            "## Part C. Both together",
            "System factor: 4.816 cGy/rdg (valid only with the electrometer above)",
            "Approved April 30, 2024 by Lucinda Varga.",
        ],
        "CNS240377;CD2024-04-25;CSCo-60;MEADW;CF4.806e+07;UNGY;UDC;CT22;MFIBA;TNFC65-G;SN4471;DNOPEN",
        decoys=("CF4.816e+07", "SN92714003", "MFSun Nuclear", "TNFC65-P", "CD2024-04-22", "CD2024-04-30"),
    ),
    Layout(
        "diode with dotted leaders",
        [
            "# Certificate of Detector Calibration",
            "Ferncliff Instruments, Customer Service Laboratory",
            "Certificate ID ................ FD100562<br/>RMA ................ 31877<br/>Device ................ p-type silicon diode<br/>"
            "Manufactured by ................ IBA Dosimetry<br/>Type designation ................ EFD 3G<br/>"
            "Serial no ................ DEB0127744<br/>Date of manufacture ................ 12-Jan-2021<br/>"
            "Date of test ................ 28-Nov-23",
            "## Outcome",
            f"Source ................ {CO60}<br/>Quantity ................ dose to water<br/>Response ................ 24.87 nC/Gy<br/>"
            "Calibration factor ................ 4.021E+07 Gy/C<br/>Reference temperature ................ 20 °C<br/>"
            "Water temperature ................ 21.6 °C<br/>Temperature coefficient ................ 0.25 %/K",
            "Operate without bias. The comparison was made against our working standard, an NE 2571, serial no 3302.",
            "Signed 01-Dec-23, P. Nakashima",
        ],
        "CNFD100562;CD2023-11-28;CSCo-60;MEADW;CF4.021e+07;UNGY;UDC;CT20;MFIBA Dosimetry;TNEFD 3G;SNDEB0127744;DNDIODE",
        also_genuine=("MFIBA",),
        decoys=("CF2.487e+07", "SN3302", "TNNE 2571", "CD2021-01-12", "CD2023-12-01", "DNOPEN", "DNDIAMOND"),
    ),
    Layout(
        "diagnostic list over two pages",
        [
            "# Red Mesa Calibration Laboratory",
            "## Diagnostic X-Ray Chamber Report DX-25-0142",
            Grid("""
                Chamber: Exradin A5 | Maker: Standard Imaging | S/N: XY201093
                In: 2/10/2025 | Measured: 2/18/2025 | Out: 2/24/2025
                """),
            "The chamber is not sealed; results refer to 22 degrees C and 101.325 kPa.",
            *[
                "Alignment: the center of the sphere was on the beam axis 100 cm from the focal spot, with the stem at right angles "
                "to the beam. The field covered the whole sensitive volume and a transmission monitor followed the tube output."
            ],
            f"Table 1. Air-kerma calibration coefficients, in units of {ten(5)} Gy/C",
            Grid(
                ["Beam | Tube potential (kV) | Distance (cm) | Coefficient | U (%)"]
                + [
                    f"{series}{kv} | {kv} | 100 | {(first + 4 * row) / 1000:.3f} | 1.9"
                    for series, first, kvs in (
                        ("L", 3101, (15, 20, 30, 40, 50, 80, 100)),
                        ("M", 3012, (20, 30, 40, 50, 60, 80, 100, 120, 150, 200, 250, 300)),
                        ("H", 2951, (30, 40, 50, 60, 100, 150, 200, 250, 300)),
                        ("S", 3070, (60, 75)),
                        ("N-", 2902, (40, 60, 80, 100, 120, 150, 200, 250, 300)),
                    )
                    for row, kv in enumerate(kvs)
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "End of report. Checked by G. Tsosie.",
        ],
        "CNDX250142;CD2025-02-18;CSN-250;MEAK;CF2.930e+05;UNGY;UDC;CT22;MFStandard Imaging;TNExradin A5;SNXY201093;DNOPEN",
        also_genuine=("CSM100;CF3.036e+05", "CSH100;CF2.967e+05", "CSN-300;CF2.934e+05"),
        decoys=("CF2.926e+05", "CF2.934e+05", "CSH250", "CSCo-60", "CD2025-02-24", "CD2025-02-10"),
        footer="DX-25-0142, page {page}",
    ),
    Layout(
        "three detectors in one order",
        [
            "# Kestrel Bay Calibration Services",
            "Consolidated calibration record KB7730 for St. Odran's Radiotherapy Unit",
            f"All detectors were irradiated in a water phantom in our {CO60} beam. The table gives absorbed dose to water per unit "
            "charge at a reference temperature of 20 °C.",
            Grid(
                f"""
                Item | Make | Type | Serial | Kind | Calibrated | {NDW} (Gy/µC)
                1 | PTW | 31010 | 006218 | vented chamber | 13 Aug 2024 | 296.4
                2 | PTW | 60019 | 123581 | synthetic diamond | 15 Aug 2024 | 914.2
                3 | PTW | 31018 | 000734 | liquid-filled chamber | 20 Aug 2024 | 103.7
                """,
                (38, 45, 52, 58, 115, 85, 87),
                heads=1,
                lines=True,
            ),
            "Item 1 was run at 400 V, item 2 at 0 V and item 3 at 800 V. The uncertainty is 1.2 % for item 1 and 2.0 % for the others.",
            "Traceability: secondary standard NE 2611, serial 164, calibrated 3 October 2023.",
            "Authorised for release on 27 Aug 2024 by Morwenna Pike.",
        ],
        "CNKB7730;CD2024-08-15;CSCo-60;MEADW;CF9.142e+08;UNGY;UDC;CT20;MFPTW;TN60019;SN123581;DNDIAMOND",
        also_genuine=(
            "TN31010;SN006218;DNOPEN;CD2024-08-13;CF2.964e+08",
            "TN31018;SN000734;DNLIQUID;CD2024-08-20;CF1.037e+08",
        ),
        decoys=("CF2.964e+08", "CF1.037e+08", "TN31010", "DNLIQUID", "CD2024-08-20", "CD2024-08-27", "SN164"),
    ),
    Layout(
        "upper-case printout, mammography",
        [
            "## ORRIN X-RAY TEST LABS - CALIBRATION DATA SHEET",
            "RPT NO: M61208 &nbsp;&nbsp;&nbsp; CUST NO: 10442 &nbsp;&nbsp;&nbsp; PO: B-77310",
            "MFG: RADCAL &nbsp;&nbsp;&nbsp; MODEL: 10X5-6M &nbsp;&nbsp;&nbsp; SER: 8846 &nbsp;&nbsp;&nbsp; TYPE: VENTED PARALLEL PLATE",
            "RECD: 12/13/22 &nbsp;&nbsp;&nbsp; CAL DATE: 12/19/22 &nbsp;&nbsp;&nbsp; RECALL: 12/19/24",
            "AMBIENT: 20.1 DEG C, 742.6 MM HG &nbsp;&nbsp;&nbsp; CTP APPLIED: 1.017",
            "FACTORS REFERENCED TO 22 DEG C AND 760 MM HG",
            Grid(
                """
                BEAM | HVL | AIR KERMA FACTOR | EXPOSURE FACTOR
                | MM AL | GY/C | R/C
                MO/MO25 | 0.296 | 4.712E+06 | 5.379E+08
                MO/MO28 | 0.332 | 4.698E+06 | 5.363E+08
                MO/RH28 | 0.408 | 4.681E+06 | 5.344E+08
                RH/RH35 | 0.517 | 4.666E+06 | 5.326E+08
                """,
                heads=2,
            ),
            "LAB REFERENCE CHAMBER: EXRADIN A11TW SER 131",
            "TECH: JLB &nbsp;&nbsp;&nbsp; QA: RMS &nbsp;&nbsp;&nbsp; PRINTED 12/22/22",
        ],
        "CNM61208;CD2022-12-19;CSMo/Mo28;MEAK;CF4.698e+06;UNGY;UDC;CT22;MFRadcal;TN10X5-6M;SN8846;DNOPEN",
        also_genuine=("MEEX;UNR;CF5.363e+08", "CSMo/Rh28;CF4.681e+06"),
        decoys=(
            "CF4.681e+06",
            "CSMo/Mo25",
            "CF5.363e+08",
            "SN131",
            "SN10442",
            "CD2022-12-22",
            "CD2024-12-19",
        ),
        size=8,
    ),
    Layout(
        "plane-parallel chamber with history",
        [
            "# Ashgrove Dosimetry Calibration Laboratory",
            Grid(
                "Our reference: | AG/24/906\nYour reference: | PO 118264\nDate: | 4th November 2024",
                (100, 200),
            ),
            "## 1. Equipment calibrated",
            "One Roos plane-parallel chamber by PTW-Freiburg, type 34001, bearing the serial number 002957. Its cavity is vented to ambient air.",
            "## 2. Method",
            "Substitution in water against the laboratory's chamber (PTW type 30012, serial number 000411) in cobalt-60 radiation. "
            "The measurements took place between 28 and 30 October 2024.",
            "## 3. Result and history",
            Grid(
                f"""
                | Present calibration | Previous calibration | First calibration
                Certificate | AG/24/906 | AG/22/751 | AG/20/388
                Completed | 30 Oct 2024 | 18 Oct 2022 | 21 Sep 2020
                {NDW} / mGy nC<super>-1</super> | 83.46 | 83.52 | 83.61
                Polarity factor | 1.0004 | 1.0006 | 1.0003
                """,
                heads=1,
                lines=True,
            ),
            "Values apply to air at T<sub>0</sub> = 22.0 °C and p<sub>0</sub> = 101.325 kPa. The water was at 19.9 °C.",
        ],
        "CNAG24906;CD2024-10-30;CSCo-60;MEADW;CF8.346e+07;UNGY;UDC;CT22;MFPTW;TN34001;SN002957;DNOPEN",
        also_genuine=("CD2024-10-29", "MFPTW-Freiburg"),
        decoys=(
            "CF8.352e+07",
            "CF8.361e+07",
            "CNAG22751",
            "CD2022-10-18",
            "CD2024-11-04",
            "SN000411",
            "TN30012",
        ),
        font="DejaVuSerif",
    ),
    Layout(
        "survey sphere, result first, one section a beam",
        [
            "# Vandermolen Nuclear Services B.V.",
            "Certificate of calibration, number V25.0318",
            "## Caesium-137",
            f"Air kerma calibration factor {NK}: (25,13 ± 0,38) µGy/nC<br/>Air kerma rate: 4,620 mGy/h",
            "## Cobalt-60",
            f"Air kerma calibration factor {NK}: (24,68 ± 0,37) µGy/nC<br/>Air kerma rate: 6,115 mGy/h",
            "## Particulars",
            Grid(
                """
                Applicant | Westerhaven Isotopes, Vlissingen
                Instrument | 1 litre spherical ionisation chamber
                Make and type | PTW 32002
                Identification | serial nr. 000582
                Read-out (ours) | PTW UNIDOS webline, serial nr. 002140
                Period of calibration | 11.03.2025 - 12.03.2025
                Environment | (21,8 ± 0,5) °C, (1009 ± 2) hPa
                Normalised to | 20 °C; 1013,25 hPa
                """,
                (140, 340),
            ),
            "Arnhem, 19.03.2025 &nbsp;&nbsp;&nbsp; F. de Ruyter, head of laboratory",
        ],
        "CNV250318;CD2025-03-12;CSCs-137;MEAK;CF2.513e+04;UNGY;UDC;CT20;MFPTW;TN32002;SN000582;DNOPEN",
        also_genuine=("CSCo-60;CF2.468e+04", "CD2025-03-11"),
        decoys=("CF2.468e+04", "CSCo-60", "SN002140", "TNUNIDOS webline", "CD2025-03-19", "MEADW"),
        unstated=("DN",),
    ),
]
