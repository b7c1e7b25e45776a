"""Stickers for tests. The checksum comes from binascii, so that it is independent of the product's."""

import binascii
from pathlib import Path

import dmcdesk

DATA = Path(__file__).parent / "data"
CERTIFICATES = DATA / "certificates"
CERTIFICATE = CERTIFICATES / "co60-three-quantities.pdf"

# What CERTIFICATE states for absorbed dose to water.
GENUINE = {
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


def sealed(body):
    return f"{body}{binascii.crc_hqx(body.encode(), 0)}"


def sticker(**changes):
    """The genuine sticker's text with some fields changed; None leaves a field out."""
    return sealed(
        "".join(f"{key}{value};" for key, value in (GENUINE | changes).items() if value is not None)
    )


def calibration(**changes):
    return dmcdesk.parse(sticker(**changes))
