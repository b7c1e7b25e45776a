"""Invented stickers: for the demo, and for the sheet with which a clinic tries its own hardware."""

from dmcdesk.adcl import write

# What resources/demo/certificate.pdf states.
_DEMO = {
    "CN": "LK230417",
    "CD": "2023-04-17T12:00:00Z",
    "CS": "Co-60",
    "ME": "ADW",
    "CF": "4.913e+07",
    "UN": "GY",
    "UD": "C",
    "CT": "22",
    "MF": "Standard Imaging",
    "TN": "Exradin A12",
    "SN": "XA112347",
    "DN": "OPEN",
}
AGREEING = write(_DEMO)
WRONG_DIGIT = write(_DEMO | {"CF": "4.918e+07"})
PREVIOUS = write(_DEMO | {"CN": "LK210330", "CD": "2021-03-30T12:00:00Z", "CF": "4.908e+07"})

_AWKWARD = {"CN": "TEST3", "MF": "Wellhöfer", "TN": "µ-yYzZ_qQ/wW:+=", "SN": "007"}
TEST_SHEET = [
    (AGREEING, "1. Reads as 4.913 × 10⁷ Gy/C, and agrees with the demo certificate."),
    (WRONG_DIGIT, "2. Reads as 4.918 × 10⁷ Gy/C, differs from it, and cannot be approved."),
    (write(_DEMO | _AWKWARD), f"3. Reads with maker Wellhöfer, model {_AWKWARD['TN']} and serial 007."),
    (AGREEING.replace("4.913", "4.813"), "4. Is refused: the checksum does not match."),
    ("This is not a calibration", "5. Is refused: not an ADCL sticker."),
]
