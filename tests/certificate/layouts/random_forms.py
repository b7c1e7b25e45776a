"""Forms, put together by chance: the detector, the standard and the electrometer in any order and style."""

from datetime import date, timedelta

from tests.certificate.layouts.drawing import NDW, Grid, Layout

CHAMBERS = [("PTW", "TN30013"), ("Standard Imaging", "A1SL"), ("IBA", "FC65-G"), ("NE Technology", "2571"), ("Kestrel Physics", "KP-7")]  # fmt: skip
ELECTROMETERS = [("Keithley", "6517B"), ("CNMC", "206"), ("Fluke", "35040")]
OWN_HEADINGS = ["Instrument under test", "Chamber", "Detector", "Item calibrated", "Device description"]
STANDARD_HEADINGS = ["Reference standard", "Laboratory standard", "Reference chamber", "Traceability"]
ELECTROMETER_HEADINGS = ["Electrometer", "Electrometer used", "Readout", "Measuring assembly"]
IDENTITY_LABELS = [
    ["Manufacturer", "Make", "Mfr.", "Manufactured by"],
    ["Model", "Model No.", "Type", "Model/Type"],
    ["Serial No.", "S/N", "Serial number", "Serial #"],
]
NUMBER_LABELS = ["Certificate No.", "Report number", "Calibration report #", "Cal. No."]
DATE_LABELS = ["Date of calibration", "Calibrated on", "Cal. date", "Measurement date"]
DAYS_LATER = {"Date received": -9, "Order date": -30, "Date of issue": 6, "Next calibration due": 730, "Last calibrated": -700}  # fmt: skip
DATE_FORMS = ["%Y-%m-%d", "%d %B %Y", "%B %d, %Y", "%d.%m.%Y", "%d-%b-%y", "%m/%d/%Y"]
REFERENCES = [("Reference temperature", "20 °C"), ("Normalized to", "20 °C and 760 mmHg"), ("T<sub>0</sub>", "20.0 °C"), ("Reference T, P", "293.15 K, 1013.25 hPa")]  # fmt: skip


def random_block(chance, pairs):
    cells = [f"{label}:|{value}" for label, value in pairs]
    abreast = [f"{left}|{right}" for left, right in zip(cells[::2], [*cells[1::2], "|"], strict=False)]
    return chance.choice(
        [
            "<br/>".join(f"{label}: {value}" for label, value in pairs),
            "; ".join(f"{label}: {value}" for label, value in pairs),
            "<br/>".join(f"{label} {'.' * (60 - len(label))} {value}" for label, value in pairs),
            Grid(cells, (190, 260)),
            Grid(abreast, (135, 115, 135, 110)),
            Grid(["|".join(row) for row in zip(*pairs, strict=True)], heads=1, centred=chance.random() < 0.5),
        ]
    )


def random_form(chance):
    def identity(*values):
        return [(chance.choice(labels), value) for labels, value in zip(IDENTITY_LABELS, values, strict=True)]

    (maker, model), standard = chance.sample(CHAMBERS, 2)
    serials = [
        chance.choice(["", "00", "XA"]) + str(number) for number in chance.sample(range(1000, 9999), 3)
    ]
    day, date_form = date(2024, chance.randint(1, 12), chance.randint(13, 19)), chance.choice(DATE_FORMS)
    other_days = {label: day + timedelta(DAYS_LATER[label]) for label in chance.sample(list(DAYS_LATER), 2)}
    days = [(label, each.strftime(date_form)) for label, each in {chance.choice(DATE_LABELS): day, **other_days}.items()]  # fmt: skip
    instruments = [
        (chance.choice(OWN_HEADINGS), identity(maker, model, serials[0])),
        (chance.choice(STANDARD_HEADINGS), identity(*standard, serials[1])),
        (chance.choice(ELECTROMETER_HEADINGS), identity(*chance.choice(ELECTROMETERS), serials[2])),
    ]
    sections = [
        *chance.sample(instruments, 3),
        ("Conditions", chance.sample([chance.choice(REFERENCES), ("Room temperature", "22 °C")], 2)),
        ("Results", [("Beam quality", "Co-60"), (NDW, "53.89 mGy/nC"), ("Uncertainty", "1.4 %")]),
    ]
    heading = chance.choice(["## {name}", "<b>{name}:</b>", "## {number}. {name}", "{capitals}"])
    opening = [(chance.choice(NUMBER_LABELS), "ION24583"), *chance.sample(days, 3)]
    blocks = ["# Northgate Dosimetry Laboratory", random_block(chance, opening)]
    for number, (name, pairs) in enumerate(sections, 1):
        blocks += [
            heading.format(number=number, name=name, capitals=name.upper()),
            random_block(chance, pairs),
        ]
    return Layout(
        "random form",
        blocks,
        f"CNION24583;CD{day};CSCo-60;MEADW;CF5.389e+07;CT20;MF{maker};TN{model};SN{serials[0]}",
        decoys=(
            f"TN{standard[1]}",
            *(f"SN{each}" for each in serials[1:]),
            *(f"CD{each}" for each in other_days.values()),
        ),
        unstated=("DN",),
    )
