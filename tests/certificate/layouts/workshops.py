"""Invented certificates in the manner of US dosimetry laboratories, chamber makers and calibration houses."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, NX, Grid, Layout, ten

LAYOUTS = [
    Layout(
        "cover letter and data sheet",
        [
            "# Prairie Lakes Accredited Dosimetry Calibration Laboratory",
            "March 21, 2024",
            "Denise Halvorsen, Ph.D.<br/>Cottonwood Valley Cancer Center<br/>Tamarack, MN",
            "Dear Dr. Halvorsen:",
            "Enclosed is the report for the chamber that reached us on March 4, 2024 under your purchase order 7731906. Your electrometer "
            "(Standard Imaging MAX 4000, S/N E082714) is covered separately by report EL240388. We suggest recalibration by March 2026.",
            "Sincerely,<br/>Walter Okonkwo, M.S., Associate Director",
            NEW_PAGE,
            "# Report of Calibration for Ionization Chamber",
            Grid(
                """
                Report No.: | IC240387 | Calibration Completed: | 03/14/2024
                Chamber Mfr.: | Standard Imaging | Model: | Exradin A12S
                Serial No.: | XZ152096 | Nominal Volume: | 0.24 cc
                Collector Bias: | +300 V | Atmospheric Communication: | Open
            """,
                (95, 130, 160, 100),
            ),
            Grid(
                [
                    "Beam Quality | Dose Rate (cGy/min) | Absorbed Dose to Water Calibration Coefficient | A<sub>ion</sub>",
                    f"Cobalt-60 | 41.6 | 1.217 x {ten(8)} Gy/C | 1.000",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "The coefficient is normalized to 22 °C and 760 mm Hg. Pre-irradiation leakage was 2.0 x 10<super>-15</super> A.",
            f"At its last visit (February 22, 2022, report IC220251) this chamber's coefficient was 1.219 x {ten(8)} Gy/C.",
        ],
        "CNIC240387;CD2024-03-14;CSCo-60;MEADW;CF1.217e+08;UNGY;UDC;CT22;MFStandard Imaging;TNExradin A12S;SNXZ152096;DNOPEN",
        also_genuine=("TNA12S",),
        decoys=(
            "CF1.219e+08",
            "CNEL240388",
            "CNIC220251",
            "CN7731906",
            "SNE082714",
            "TNExradin A12",
            "CD2024-03-21",
            "CD2024-03-04",
            "CD2022-02-22",
        ),
        footer="Prairie Lakes ADCL    Page {page} of 2",
        font="DejaVuSerif",
    ),
    Layout(
        "numbered sections with air kerma and exposure",
        [
            "# Gulf Plains Dosimetry Laboratory",
            "## REPORT OF CALIBRATION No. 23-1174",
            "## 1.0 Instrument Submitted",
            "1.1 Capintec Model PR-06G ionization chamber, Serial No. CII.68214, with polystyrene buildup cap.",
            "1.2 Received 10 Oct 2023 from Bayou Teche Medical Physics, LLC. Tested 17 Oct 2023. Shipped 24 Oct 2023.",
            "## 2.0 Laboratory Equipment",
            "2.1 Transfer standard: Exradin Model A3, Serial No. 187. Electrometer: Keithley Model 617, Serial No. 402881.",
            "## 3.0 Conditions",
            "3.1 The chamber was tested and found to vent to the atmosphere. Room temperature averaged 20.4 °C.",
            "3.2 All coefficients below are corrected to 22 degrees Celsius and one standard atmosphere.",
            "## 4.0 Results",
            Grid(
                [
                    f"Beam Code | kVp | HVL (mm Al) | Air Kerma {NK} (Gy/C) | Exposure {NX} (R/C) | Uncert.",
                    "M60 | 60 | 1.68 | 4.318E+07 | 4.929E+09 | 1.5%",
                    "M100 | 100 | 5.02 | 4.236E+07 | 4.836E+09 | 1.5%",
                    "M150 | 150 | 10.2 | 4.209E+07 | 4.805E+09 | 1.5%",
                    "M250 | 250 | 18.5 | 4.227E+07 | 4.825E+09 | 1.5%",
                    "Co-60 | n/a | n/a | 4.281E+07 | 4.870E+09 | 1.4%",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "## 5.0 Approval",
            "Reviewed by Celeste Arceneaux, Technical Manager, 20 Oct 2023.",
        ],
        "CN231174;CD2023-10-17;CSM100;MEAK;CF4.236e+07;UNGY;UDC;CT22;MFCapintec;TNPR-06G;SNCII.68214;DNOPEN",
        also_genuine=("MEEX;UNR;CF4.836e+09", "CSCo-60;CF4.281e+07", "CSM250;MEEX;UNR;CF4.825e+09"),
        decoys=(
            "CF4.209e+07",
            "CF4.805e+09;MEEX;UNR",
            "CSM150",
            "SN402881",
            "SN187",
            "TNExradin A3",
            "CD2023-10-10",
            "CD2023-10-20",
            "CD2023-10-24",
        ),
        footer="Report 23-1174, page {page}",
    ),
    Layout(
        "prose-only report of test",
        [
            "# Allegheny Ridge Radiological Physics",
            "## Report of Test",
            "This report, number AR50962, concerns a Sun Nuclear SNC600c Farmer-type chamber bearing serial number 2104417, the property of "
            "Mercy Fork Hospital. It arrived in good condition on January 6, 2025, and we calibrated it on January 13, 2025.",
            f"The chamber was centered at a depth of 5 cm in a water phantom and irradiated with {CO60} gamma rays in a 10 x 10 cm field. "
            "The dose rate at that point had been measured the same morning with our own PTW N30013 chamber, serial number 4408. "
            "The water was at 21.3 °C.",
            "We found the absorbed-dose-to-water calibration coefficient to be 5.291 cGy/nC, with an expanded uncertainty of 1.4 percent. "
            "This is 0.2 percent higher than the 5.280 cGy/nC that we reported on December 9, 2022.",
            "Because the chamber is unsealed, the user must correct its readings to the reference conditions of 22 °C and 101.33 kPa. "
            "No correction for polarity has been made.",
            "Signed this 16th day of January, 2025, by Theodore Vasquez-Lind, Laboratory Director.",
        ],
        "CNAR50962;CD2025-01-13;CSCo-60;MEADW;CF5.291e+07;UNGY;UDC;CT22;MFSun Nuclear;TNSNC600c;SN2104417;DNOPEN",
        decoys=(
            "CF5.280e+07",
            "SN4408",
            "TNN30013",
            "MFPTW",
            "CD2025-01-06",
            "CD2025-01-16",
            "CD2022-12-09",
            "MEAK",
            "DNSEALED",
        ),
        font="DejaVuSerif",
        size=10,
    ),
    Layout(
        "terse print-out in capitals",
        [
            "<font name='Courier'>"
            + "<br/>".join(
                line.replace(" ", "&nbsp;")
                for line in (
                    "HIGH DESERT STANDARDS LAB          CHAMBER CAL RECORD",
                    "=" * 66,
                    "CERT NO: HD881207     W/O: 553190      PRINTED: 30-MAY-2024",
                    "CUST: SAGEBRUSH ONCOLOGY               P.O.: 24-00918",
                    "-" * 66,
                    "UUT MFR: PTW          MODEL: N31013    S/N: 002291",
                    "UUT TYPE: VENTED ION CHAMBER           BIAS: +300 V",
                    "STD MFR: EXRADIN      MODEL: A12       S/N: XA031402",
                    "RCVD: 13-MAY-2024     CAL DATE: 22-MAY-2024   DUE: 22-MAY-2026",
                    "AMB TEMP: 20.9 DEG C  AMB PRESS: 632.4 TORR   RH: 24 PCT",
                    "REF TEMP: 22.0 DEG C  REF PRESS: 760.0 TORR",
                    "-" * 66,
                    "SOURCE    QUANTITY         CAL FACTOR    UNITS    UNC",
                    "CO-60     DOSE TO WATER    9.438E+07     GY/C     1.4 PCT",
                    "CO-60     AIR KERMA        8.592E+07     GY/C     1.5 PCT",
                    "CS-137    AIR KERMA        8.617E+07     GY/C     1.5 PCT",
                    "-" * 66,
                    "LEAKAGE: 4.0E-15 A    PION: 1.001      TECH: RJM   QA: LKD",
                    "*** END OF RECORD ***",
                )
            )
            + "</font>",
        ],
        "CNHD881207;CD2024-05-22;CSCo-60;MEADW;CF9.438e+07;UNGY;UDC;CT22;MFPTW;TNN31013;SN002291;DNOPEN",
        also_genuine=("MEAK;CF8.592e+07", "CSCs-137;MEAK;CF8.617e+07", "TN31013"),
        decoys=(
            "CF8.592e+07",
            "CF8.617e+07;MEAK",
            "SNXA031402",
            "TNA12",
            "CN553190",
            "CD2024-05-30",
            "CD2024-05-13",
            "CD2026-05-22",
        ),
    ),
    Layout(
        "ISO 17025 house, labels above values",
        [
            "# Certificate of Calibration",
            "Keystone Precision Metrology, Inc. Accredited to ISO/IEC 17025:2017, accreditation certificate 3912.01",
            *(
                Grid(
                    [" | ".join(f"<font size=7>{label}</font>" for label in labels.split("|")), values],
                    (122, 122, 122, 122),
                )
                for labels, values in (
                    (
                        "CERTIFICATE #|CUSTOMER|PO NUMBER|ASSET ID",
                        "K7740215 | Laurel Gap Imaging | 88-41760 | RAD-0032",
                    ),
                    (
                        "MANUFACTURER|MODEL NUMBER|SERIAL NUMBER|DESCRIPTION",
                        "Radcal | 10X5-6 | 17943 | Ion chamber, unsealed",
                    ),
                    (
                        "RECEIVED|CAL DATE|CAL DUE|INTERVAL",
                        "Aug 19, 2024 | Aug 27, 2024 | Aug 27, 2025 | 12 months",
                    ),
                    (
                        "LAB TEMPERATURE|LAB HUMIDITY|AS FOUND|AS LEFT",
                        "68.9 °F (20.5 °C) | 44 %RH | In tolerance | In tolerance",
                    ),
                )
            ),
            "## Measurement Data",
            Grid(
                [
                    "Technique | kVp | HVL, mm Al | Air Kerma Cal. Factor, mGy/nC | Uncertainty",
                    "M50 | 50 | 1.04 | 4.712 | 2.2 %",
                    "M80 | 80 | 2.98 | 4.655 | 2.2 %",
                    "M120 | 120 | 6.72 | 4.631 | 2.2 %",
                ],
                heads=1,
                lines=True,
            ),
            "Factors are referenced to 22 °C and 101.3 kPa.",
            "## Standards Used",
            Grid(
                """
                ID | Manufacturer | Model Number | Serial Number | Cal Date | Cal Due
                S-104 | Exradin | A4 | XP110562 | Feb 6, 2024 | Feb 6, 2026
                S-221 | Keithley | 6514 | 1270933 | Jun 11, 2024 | Jun 11, 2025
            """,
                heads=1,
                lines=True,
            ),
        ],
        "CNK7740215;CD2024-08-27;CSM80;MEAK;CF4.655e+06;UNGY;UDC;CT22;MFRadcal;TN10X5-6;SN17943;DNOPEN",
        also_genuine=("CSM120;CF4.631e+06",),
        decoys=(
            "CF4.712e+06",
            "CSM50",
            "SNXP110562",
            "SNRAD-0032",
            "TNA4",
            "MFKeithley",
            "CD2024-02-06",
            "CD2024-08-19",
            "CD2025-08-27",
            "CN391201",
        ),
        footer="Form QF-19 rev. D (01/15/2021)    Page {page}",
    ),
    Layout(
        "HDR well chamber with source details",
        [
            "# Cascade Regional Calibration Laboratory",
            "## Calibration Report: Re-entrant (Well) Ionization Chamber",
            "Report ID: WC-24-0561 &nbsp;&nbsp;&nbsp;&nbsp; Report date: 9/26/2024",
            Grid(
                [
                    "<b>Instrument</b> | | <b>Source</b> | ",
                    "Manufacturer: | Standard Imaging | Manufacturer: | Alpha-Omega",
                    "Model: | IVB 1000 | Model: | VS2000",
                    "Serial number: | H131708 | Serial number: | 02-01-7716",
                    "Construction: | Vented to air | Radionuclide: | <super>192</super>Ir",
                    "Date calibrated: | 9/18/2024 | Assay date: | 8/29/2024",
                ],
                (100, 145, 100, 145),
            ),
            "## Results",
            Grid(
                [
                    f"Air-kerma strength calibration coefficient: | 4.436 × {ten(5)} Gy·m²/(h·A)",
                    "Air-kerma strength of source at time of test: | 3.214 × 10<super>-2</super> Gy·m²/h",
                    "Position of maximum response: | 118 mm from bottom of insert",
                    "Ion collection efficiency: | 0.9994",
                    "Expanded uncertainty (k=2): | 2.6%",
                ],
                (260, 230),
                lines=True,
            ),
            "Correct all readings to 22°C and 760 Torr before applying this coefficient.",
            "Calibrated by: I. Nakagawa-Boyd. Reviewed by: F. Delacorte.",
        ],
        "CNWC240561;CD2024-09-18;CSIr-192;MEAKS;CF4.436e+05;UNGY_M2_HR-1;UDA;CT22;MFStandard Imaging;TNIVB 1000;SNH131708;DNOPEN",
        decoys=(
            "SN02-01-7716",
            "TNVS2000",
            "MFAlpha-Omega",
            "CD2024-08-29",
            "CD2024-09-26",
            "CSI-125",
            "CF3.214e-02",
            "UNuGY_M2_HR-1",
        ),
    ),
    Layout(
        "LDR well chamber with several seeds",
        [
            "# Piedmont Brachytherapy Standards",
            "## Low Dose Rate Well Chamber Calibration",
            "Test Report # L30418 &nbsp;&nbsp;&nbsp; Customer: Roanoke Bend Urology &nbsp;&nbsp;&nbsp; Customer PO # 66120",
            "Chamber: PTW SourceCheck, model 33005, S/N 122074 (vented)<br/>Source holder: T33005.1.100<br/>"
            "Readout: laboratory electrometer, SuperMAX, S/N P113052",
            Grid(
                [
                    "Isotope | Seed model | Date measured | Seed strength (U) | Air kerma strength coefficient (µGy m<super>2</super> h<super>-1</super> A<super>-1</super>) | Uncertainty",
                    f"I-125 | AgX100 | June 4, 2024 | 4.82 | 8.164 x {ten(11)} | 2.4%",
                    f"Pd-103 | 200 | June 11, 2024 | 3.17 | 1.692 x {ten(12)} | 2.7%",
                    f"Cs-131 | CS-1 Rev2 | June 18, 2024 | 2.95 | 6.873 x {ten(11)} | 2.6%",
                ],
                (55, 72, 88, 68, 135, 75),
                heads=1,
                lines=True,
                centred=True,
            ),
            "1 U = 1 µGy m<super>2</super> h<super>-1</super>. Each coefficient applies only to the seed model listed, in the holder above. "
            "Reference environment: 22 °C, 101.325 kPa. At high altitude a further pressure correction is needed for low-energy seeds.",
            "Released June 25, 2024 by Marguerite Ashby, M.S., DABR",
        ],
        "CNL30418;CD2024-06-04;CSI-125;MEAKS;CF8.164e+11;UNuGY_M2_HR-1;UDA;CT22;MFPTW;TN33005;SN122074;DNOPEN",
        also_genuine=("CSPd-103;CF1.692e+12;CD2024-06-11", "CSCs-131;CF6.873e+11;CD2024-06-18"),
        decoys=(
            "CF6.873e+11",
            "CF1.692e+12",
            "CSIr-192",
            "SNP113052",
            "TNAgX100",
            "CD2024-06-25",
            "CD2024-06-18",
            "CN66120",
        ),
    ),
    Layout(
        "CT pencil chamber",
        [
            "# Tri-County Diagnostic Calibration Services",
            "## CT Ionization Chamber Calibration Certificate",
            Grid(
                """
                Certificate Number ........ CT2500731 | Service Date ........ 02/19/2025
                Make ........ Fluke Biomedical | Date In ........ 02/13/2025
                Model ........ 500-100 | Date Out ........ 02/24/2025
                S/N ........ 104877 | Active Length ........ 100 mm
            """,
                (250, 240),
            ),
            "The probe is a vented pencil chamber. A 50 mm lead aperture defined the irradiated length. Calibration was performed on the "
            "service date by substitution with an Exradin A101, S/N XY140213.",
            Grid(
                [
                    "Beam | Tube potential | First HVL | Dose-length product coefficient | Correction relative to RQT 9",
                    " | (kV) | (mm Al) | (mGy·cm/nC) | k<sub>Q</sub>",
                    "RQT 8 | 100 | 6.9 | 91.84 | 0.993",
                    "RQT 9 | 120 | 8.4 | 92.47 | 1.000",
                    "RQT 10 | 150 | 10.1 | 93.62 | 1.012",
                ],
                heads=2,
                lines=True,
                centred=True,
            ),
            "Test conditions: 23.1 °C, 98.7 kPa. Normalization conditions: 20 °C, 101.3 kPa.",
            "Technician: Omar Whitlock",
        ],
        "CNCT2500731;CD2025-02-19;CSRQT9;MEDLP;CF9.247e+10;UNmGY_CM;UDC;CT20;MFFluke Biomedical;TN500-100;SN104877;DNOPEN",
        also_genuine=("CSRQT 10;CF9.362e+10", "MFFluke"),
        decoys=(
            "CF9.184e+10",
            "CF9.247e+07",
            "CSRQT8",
            "SNXY140213",
            "TNExradin A101",
            "CD2025-02-13",
            "CD2025-02-24",
        ),
    ),
    Layout(
        "factory certificate for a diode",
        [
            "# Brightwater Detectors",
            "## Factory Calibration Certificate",
            Grid(
                """
                Product | Shielded p-type silicon diode detector
                Made by | Brightwater Detectors
                Model (REF) | SD-200
                Serial (SN) | D24-0619
                Date of manufacture | 2024-04-02
                Certificate | FC118204
            """,
                (150, 335),
                lines=True,
            ),
            "This detector was calibrated on 2024-04-23 in water against our reference ionization chamber (Exradin A12, SN XA190871, vented).",
            Grid(
                [
                    "Radiation: | Co-60, 10 cm × 10 cm, 5 cm deep",
                    "Detector bias: | 0 V",
                    f"Dose-to-water calibration factor: | <b>{NDW} = 0.1093 Gy/nC</b>",
                    "Nominal response (data sheet): | 9 nC/Gy",
                    "Reference temperature: | 22 °C",
                    "Temperature dependence: | 0.3 % per °C",
                ],
                (200, 285),
            ),
            "Do not apply an air density correction. Sensitivity falls with accumulated dose, so cross-calibrate before each use.",
            "Final inspection: Y. Castellanos, 2024-04-29",
        ],
        "CNFC118204;CD2024-04-23;CSCo-60;MEADW;CF1.093e+08;UNGY;UDC;CT22;MFBrightwater Detectors;TNSD-200;SND24-0619;DNDIODE",
        decoys=(
            "DNOPEN",
            "SNXA190871",
            "TNExradin A12",
            "CD2024-04-02",
            "CD2024-04-29",
            "MEAK",
            "CF1.111e+08",
        ),
    ),
    Layout(
        "several detectors, one row each",
        [
            "# Great Basin ADCL",
            "## Summary Report of Calibrations GB-24-2207",
            "Institution: Silver Lode Health System, Department of Radiation Oncology<br/>Equipment received: Nov. 1, 2024<br/>Report issued: Nov. 22, 2024",
            "The ion chambers below were calibrated for absorbed dose to water in a Co-60 beam, following the TG-51 geometry. "
            "Every chamber passed the venting test and is open to the atmosphere. Coefficients are stated at 22 °C and 101.33 kPa.",
            Grid(
                [
                    f"Item | Manufacturer | Model | Serial # | Cal. date | Bias (V) | {NDW}<br/>({ten(7)} Gy/C)",
                    "1 | PTW | TN30013 | 008152 | Nov. 7, 2024 | +300 | 5.406",
                    "2 | PTW | TN30013 | 008159 | Nov. 7, 2024 | +300 | 5.381",
                    "3 | Standard Imaging | A1SL | XW201336 | Nov. 12, 2024 | +300 | 58.74",
                    "4 | IBA | PPC40 | 1963 | Nov. 14, 2024 | +300 | 8.652",
                ],
                (38, 100, 65, 72, 88, 52, 78),
                heads=1,
                lines=True,
            ),
            "Also in this shipment: CNMC Model 206 electrometer, serial # 11207554, scale factor 1.001 nC/rdg (see report GB-24-2208).",
            "Authorized signatory: Priscilla Etcheverry",
        ],
        "CNGB242207;CD2024-11-07;CSCo-60;MEADW;CF5.381e+07;UNGY;UDC;CT22;MFPTW;TNTN30013;SN008159;DNOPEN",
        also_genuine=(
            "SN008152;CF5.406e+07",
            "MFStandard Imaging;TNA1SL;SNXW201336;CF5.874e+08;CD2024-11-12",
            "MFIBA;TNPPC40;SN1963;CF8.652e+07;CD2024-11-14",
        ),
        unsettled=("CF", "ME"),  # the heading's subscript and its power of ten are printed over each other
        decoys=(
            "CF5.406e+07",
            "CD2024-11-14",
            "CD2024-11-22",
            "TNPPC40",
            "MFIBA",
            "SN11207554",
            "CNGB242208",
        ),
        size=8.5,
    ),
    Layout(
        "result followed by a history table",
        [
            "# Hudson Highlands Radiation Calibration Facility",
            "## Ion Chamber Calibration Record",
            Grid(
                """
                Log number: 25R0144 | Owner: Stony Kill Medical Center
                Detector: Wellhofer IC-70, ser. no. 539 | Cavity: vented, 0.65 cc
                Date of measurement: Tuesday, April 15, 2025 | Recommended recall: April 2027
            """,
                (265, 225),
            ),
            "## Current result",
            f"Absorbed dose to water, {CO60}: &nbsp; {NDW} = 4.807 × {ten(7)} Gy/C (48.07 mGy/nC) at 22 °C, 760 mmHg",
            "## Calibration history of this chamber",
            Grid(
                [
                    f"Date | Log number | {NDW} (Gy/C) | Ratio to current",
                    "04/15/2025 | 25R0144 | 4.807E7 | 1.000",
                    "03/28/2023 | 23R0119 | 4.812E7 | 1.001",
                    "03/16/2021 | 21R0087 | 4.803E7 | 0.999",
                    "02/26/2019 | 19R0062 | 4.818E7 | 1.002",
                    "01/31/2017 | 17R0031 | 4.798E7 | 0.998",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            f"The mean of all five values is 4.8076 × {ten(7)} Gy/C and is given for information only. The chamber shows no trend.",
            "Physicist: Anselm Rutkowski &nbsp;&nbsp;&nbsp;&nbsp; Date: April 18, 2025",
        ],
        "CN25R0144;CD2025-04-15;CSCo-60;MEADW;CF4.807e+07;UNGY;UDC;CT22;MFWellhofer;TNIC-70;SN539;DNOPEN",
        also_genuine=("MFWellhöfer", "TNIC70"),
        decoys=(
            "CF4.812e+07",
            "CF4.803e+07",
            "CF4.798e+07",
            "CN23R0119",
            "CD2023-03-28",
            "CD2025-04-18",
            "MEAK",
        ),
        font="DejaVuSerif",
    ),
    Layout(
        "check-box form for a mammography chamber in roentgens",
        [
            "# Ozark Instrument Repair &amp; Calibration",
            Grid(["<b>CALIBRATION DATA SHEET</b> | Cal. Report No. 0924-336 | RMA 41877"], (190, 180, 115)),
            Grid(
                """
                Customer: Table Rock Breast Center | Contact: J. Pruitt | Phone: 555-0142
                Probe mfg: Keithley | Probe model: 96035B | Probe S/N: 84126
                Meter mfg: Inovision | Meter model: 35050A | Meter S/N: 97310
                Date rec'd: 9/16/24 | Date cal'd: 9/23/24 | Next cal: 9/23/25
            """,
                (185, 150, 150),
                lines=True,
            ),
            "Probe is: &nbsp; ☒ Vented &nbsp;&nbsp; ☐ Sealed",
            "Quantity calibrated: &nbsp; ☒ Exposure &nbsp;&nbsp; ☐ Air kerma",
            Grid(
                [
                    "Beam quality | HVL (mm Al) | Exposure rate (R/min) | Probe factor (R/nC)",
                    "Mo/Mo 25 | 0.30 | 2.91 | 0.2214",
                    "Mo/Mo 28 | 0.33 | 4.06 | 0.2207",
                    "Mo/Mo 35 | 0.39 | 7.52 | 0.2198",
                    "Mo/Rh 28 | 0.41 | 3.18 | 0.2192",
                ],
                heads=1,
                lines=True,
                centred=True,
            ),
            "Factors are for the probe alone, mammography window toward the tube, corrected to 22 C / 760 mm Hg. Shop temp. 20 C, RH 48%.",
            "Cal. by: D. Yoakum &nbsp;&nbsp;&nbsp; Q.C.: B. Tennyson, 9/25/24",
        ],
        "CN0924336;CD2024-09-23;CSMo/Mo 28;MEEX;CF2.207e+08;UNR;UDC;CT22;MFKeithley;TN96035B;SN84126;DNOPEN",
        also_genuine=("CSMo/Rh 28;CF2.192e+08",),
        left=(
            "CT20",
            "MFInovision",
        ),  # a later owner of Keithley's chambers
        decoys=(
            "CF2.192e+08",
            "CF2.214e+08",
            "CSMo/Mo 35",
            "SN97310",
            "TN35050A",
            "MFInovision",
            "DNSEALED",
            "CD2024-09-16",
            "CD2025-09-23",
            "CN41877",
        ),
    ),
]
