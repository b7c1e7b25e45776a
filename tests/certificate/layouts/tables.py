"""Certificates whose results are in tables. The laboratories are invented."""

from tests.certificate.layouts.drawing import CO60, NDW, NEW_PAGE, NK, Grid, Layout, ten


def long_table(rows=60, repeats=False):
    beams = [
        f"NX{'ABCDEFGHJK'[row // 6 % 10]}{40 + 10 * (row % 6) + 60 * (row // 60)}" for row in range(rows)
    ]
    beams[rows - 1] = f"{beams[rows - 2]}*"
    lines = [
        f"{beam}|{40 + row}|{'' if row % 7 == 3 else 1.1 + row / 8:.4}|{4700 + 5 * row}|1.4"
        for row, beam in enumerate(beams)
    ]
    lines = [f"{line[:-6]}.{line[-6:]}" for line in lines]
    return Grid(
        [f"Beam code|Tube voltage (kV)|HVL (mm Al)|{NK} (mGy/nC)|U (%)", *lines], heads=1, repeats=repeats
    )


def long_report(rows=60, repeats=False, notes=()):
    blocks = [
        "# Medium-Energy X-ray Calibration Report",
        Grid(
            """Calibration number|CAL00731/02
            Ionisation chamber|PTW 30013, serial number 7461
            Period of tests|28 June to 2 July 2021
            Report date|9 July 2021""",
            (160, 300),
        ),
        "The air kerma calibration coefficients below apply at 20 °C, 101.325 kPa and 50 % relative humidity.",
        long_table(rows, repeats),
        "* with additional filtration",
        *notes,
    ]
    return Layout(
        f"{rows} beams over several pages, {'with' if repeats else 'without'} a repeated heading",
        blocks,
        "CNCAL0073102;CD2021-06-30;CSNXJ50;MEAK;CF4.945e+07;CT20;MFPTW;TN30013;SN7461",
        ("CSNXA40;CF4.700e+07", "CSNXK80*;CF4.995e+07", "CSNXK80;CF4.990e+07"),
        ("CSNXJ60", "CSNXK80;CF4.995e+07", "CSNXZ999", "CD2021-07-09"),
        unstated=("DN",),
        footer="CAL00731/02     9 July 2021     Page {page}",
    )


LAYOUTS = [
    long_report(),
    long_report(repeats=True),
    Layout(
        "two quantities as columns, with powers of ten in the headings",
        [
            "# REPORT OF CALIBRATION FOR IONIZATION CHAMBER",
            Grid(
                """Submitted by:|Example Cancer Center
                Ionization Chamber:|Capintec Model PR-06G, S/N CII.68624
                Date Received:|5/13/2024
                Calibration Completed:|5/21/2024
                Report No.:|ION24517""",
                (160, 320),
            ),
            NEW_PAGE,
            "## MEASUREMENT DATA",
            Grid(
                f"""Beam Quality|First HVL (mm Al)|Air Kerma Rate (mGy/s)|Air Kerma Calibration Coefficient (x{ten(7)} Gy/C)|Exposure Calibration Coefficient (x{ten(9)} R/C)
                UW100-M|4.98|1.62|4.215|4.811
                UW150-M|10.2|1.85|4.228|4.826
                UW250-M|18.5|1.71|4.251|4.852
                Co-60|--|6.10|4.302|4.894""",
                heads=1,
                lines=True,
                centred=True,
            ),
            "Coefficients are corrected to 22°C and 760 mmHg. The chamber was determined to be open to the atmosphere.",
        ],
        "CNION24517;CD2024-05-21;CSUW150-M;MEAK;CF4.228e+07;MFCapintec;TNPR-06G;SNCII.68624",
        ("CSCo-60;MEEX;UNR;CF4.894e+09",),
        ("CF4.251e+07", "CF4.826e+07", "CSUW250-M", "CSUW120-M", "CD2024-05-13"),
        font="Times-Roman",
        size=10,
    ),
    Layout(
        "beams across the top",
        [
            "# Calibration Certificate DX-2291",
            "Detector: Radcal 10X6-6, serial no. 03-1187<br/>Date of measurement: 17 January 2023",
            Grid(
                f"""Radiation quality|RQR 3|RQR 5|RQR 7|RQR 9
                Tube voltage / kV|50|70|90|120
                HVL / mm Al|1.78|2.58|3.48|5.00
                {NK} / (Gy/µC)|4.912|4.887|4.871|4.866
                Uncertainty / %|1.3|1.3|1.3|1.3""",
                lines=True,
            ),
            "Reference conditions: 20 °C, 101.3 kPa. Environmental conditions: 22 °C ± 1 °C.",
        ],
        "CNDX2291;CD2023-01-17;CSRQR5;MEAK;CF4.887e+06;CT20;MFRadcal;TN10X6-6;SN03-1187",
        ("CSRQR9;CF4.866e+06",),
        ("CF4.871e+06", "CSRQR7", "CSRQR8", "MEADW"),
        unstated=("DN",),
    ),
    Layout(
        "several detectors as rows",
        [
            "# Certificate 2024-118",
            f"The following vented ionization chambers were calibrated in a {CO60} beam. All values refer to 22 °C and 101.325 kPa.",
            Grid(
                f"""Manufacturer|Model|Serial no.|Calibrated on|{NDW} [mGy/nC]|{NK} [mGy/nC]
                IBA|FC65-G|4442|2024-04-08|48.19|43.84
                IBA|FC65-P|3578|2024-04-09|48.26|43.87
                NE Technology|2571|3714|2024-04-15|44.93|40.85""",
                heads=1,
                lines=True,
            ),
        ],
        "CN2024118;CD2024-04-09;CF4.826e+07;MFIBA;TNFC65-P;SN3578",
        ("SN3714;MFNE Technology;TN2571;CD2024-04-15;MEAK;CF4.085e+07",),
        ("CF4.819e+07", "SN4442", "TNFC65-G", "CD2024-04-15", "MFNE Technology"),
    ),
    Layout(
        "several detectors as columns",
        [
            "# Report of Calibration R77310",
            "Calibration date: August 14, 2023. Beam quality: Co-60. Reference temperature: 22 °C.",
            Grid(
                """Chamber model|Exradin A12|Exradin A1SL
                Serial number|XA030551|XW071202
                Absorbed dose to water coefficient (Gy/C)|4.878E+07|5.902E+08""",
                (230, 120, 120),
                lines=True,
            ),
        ],
        "CNR77310;CD2023-08-14;CF5.902e+08;TNExradin A1SL;SNXW071202",
        ("TNA12;SNXA030551;CF4.878e+07",),
        ("CF4.878e+07", "SNXA030551", "TNExradin A12"),
        unstated=("MF", "DN"),
    ),
    Layout(
        "a well chamber with seeds",
        [
            "# Brachytherapy Well Chamber Calibration",
            Grid("""Test number: LDR22190|Date of calibration: 22 Sep 2022
                Well chamber: Standard Imaging HDR 1000 Plus|Serial number: A961532
                Source holder: 70016|Electrometer: MAX 4000, S/N E001234"""),
            Grid(
                """Isotope|Seed model|Air kerma strength coefficient (U/A)|Previous (U/A)
                I-125|6711|2.326E+11|2.331E+11
                Pd-103|200|4.488E+11|4.470E+11""",
                heads=1,
                lines=True,
            ),
            "For the Ir-192 HDR source the calibration coefficient is 465,200 Gy m<super>2</super> h<super>-1</super> A<super>-1</super>.",
            "The coefficients are normalized to 295.15 K and 101.325 kPa. The chamber is vented.",
        ],
        "CNLDR22190;CD2022-09-22;CSI-125;MEAKS;CF2.326e+11;UNuGY_M2_HR-1;UDA;TNHDR 1000 Plus;SNA961532",
        ("CSPd-103;CF4.488e+11", "CSIr-192;UNGY_M2_HR-1;CF4.652e+05"),
        ("CF2.331e+11", "CSPd-103", "SNE001234", "TNHDR 1000", "UDC"),
    ),
    Layout(
        "a heading in two tiers, with a corrected second value",
        [
            "# National Dosimetry Service: Certificate of Calibration",
            Grid("""Reference:|2022070115-1|Date of issue:|29 July 2022
                Chamber type:|IBA CC13|Date(s) of calibration:|18 - 20 July 2022
                Chamber serial number:|15927|Checked by:|the quality manager"""),
            Grid(
                f"""Beam|Calibration coefficient||Expanded uncertainty
                |Air kerma|Absorbed dose to water|
                |{ten(8)} Gy C<super>-1</super>|{ten(8)} Gy C<super>-1</super>|%
                {CO60}|2.437|2.668|1.3""",
                heads=3,
                lines=True,
                centred=True,
                spans=(((1, 0), (2, 0)),),
            ),
            "The results are normalised to 20 °C and 101.325 kPa. If the user prefers 22 °C, the absorbed dose "
            f"coefficient becomes 2.686 × {ten(8)} Gy/C.",
        ],
        "CN2022070115;CD2022-07-19;CF2.668e+08;CT20;MFIBA;TNCC13;SN15927",
        ("MEAK;CF2.437e+08",),
        ("CF2.686e+08", "CF2.437e+08", "CD2022-07-29"),
        unstated=("DN",),
        unsettled=("CN",),
    ),
]
