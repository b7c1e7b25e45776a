"""A record goes into the real pylinac, and the dose is worked out here from the protocols, in gray."""

import pytest
from pylinac.calibration.tg51 import TG51Photon
from pylinac.calibration.trs398 import TRS398Photon

import dmcdesk
from dmcdesk.errors import Refused
from tests.desk.in_use.clinic import approve

pytestmark = pytest.mark.filterwarnings("ignore:In pylinac v3.29")

N_DW, COULOMBS, CELSIUS, KILOPASCALS, P_ELEC, MONITOR_UNITS = 4.913e7, 13.5e-9, 23.4, 98.7, 1.002, 100
# Equal readings at both polarities and voltages leave no polarity or recombination correction.
MEASUREMENT = {
    "unit": "Linac",
    "chamber": "A12",
    "energy": 6,
    "fff": False,
    "temp": CELSIUS,
    "press": KILOPASCALS,
    "mu": MONITOR_UNITS,
    "voltage_reference": 300,
    "voltage_reduced": 150,
    "m_reference": 13.5,
    "m_opposite": -13.5,
    "m_reduced": 13.5,
}
# Far below the 0.68 % between the two reference temperatures.
TOLERANCE = 2e-5


def gray(reference_celsius, k_q):
    """The reading is corrected to the certificate's own temperature, so nothing is converted."""
    air_density = (273.15 + CELSIUS) / (273.15 + reference_celsius) * 101.33 / KILOPASCALS
    return COULOMBS * P_ELEC * air_density * k_q * N_DW


def arguments(protocol, is_converted):
    current = dmcdesk.current_calibration("XA112347")
    if is_converted:
        with pytest.raises(Refused, match=r"0\.68 % off"):
            current.pylinac_arguments(protocol)
    return current.pylinac_arguments(protocol, convert_temperature=is_converted)


@pytest.mark.parametrize("celsius", [22, 20])
def test_tg_51(desk, celsius):
    approve(desk, CT=str(celsius))
    result = TG51Photon(
        **MEASUREMENT,
        **arguments("TG-51", celsius != 22),
        p_elec=P_ELEC,
        measured_pdd10=66,
        clinical_pdd10=66,
    )
    k_q = 1.0146 + 0.777e-3 * 66 - 1.666e-5 * 66**2  # the A12's fit in the addendum to TG-51
    assert result.dose_mu_10 * MONITOR_UNITS / 100 == pytest.approx(gray(celsius, k_q), rel=TOLERANCE)


@pytest.mark.parametrize("celsius", [20, 22])
def test_trs_398(desk, celsius):
    approve(desk, CT=str(celsius))
    result = TRS398Photon(
        **MEASUREMENT,
        **arguments("trs398", celsius != 20),
        k_elec=P_ELEC,
        setup="SSD",
        tpr2010=0.68,
        clinical_pdd_zref=66,
    )
    k_q = 0.994  # the A12 at this beam quality, in TRS-398
    k_s = 2.337 - 3.636 + 2.299  # its two-voltage fit for pulsed beams, at equal readings
    assert result.dose_mu_zref * MONITOR_UNITS / 100 == pytest.approx(gray(celsius, k_q) * k_s, rel=TOLERANCE)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"ME": "AK"}, "takes absorbed dose to water"),
        ({"CS": "6 MV"}, "in Co-60"),
        ({"DN": "DIODE"}, "vented chamber"),
    ],
)
def test_what_the_protocols_do_not_take_is_refused(desk, changes, cause):
    approve(desk, **changes)
    with pytest.raises(Refused, match=cause):
        dmcdesk.current_calibration("XA112347").pylinac_arguments("TG-51", convert_temperature=True)
