"""Tables of coefficients, put together by chance from the ways in which laboratories set them."""

from decimal import Decimal

from tests.certificate.layouts.drawing import NDW, NK, Grid, Layout, ten

BEAMS = {
    "AK": ["M100,M120,M150", "UW100-M,UW120-M", "TH100,TH120,TH140", "RQR 8,RQR 9,RQR 10", "Cs-137,Co-60", "100 kV,135 kV"],
    "ADW": ["6 MV,10 MV,18 MV", "6 MeV,10 MeV,12 MeV", "E6,E9,E12"],
    "AKS": ["Pd-103,I-125,Cs-131", "Ir-192,Co-60"],
}  # fmt: skip
HEADINGS = {
    "AK": [NK, "Air kerma calibration coefficient"],
    "ADW": [NDW, "Absorbed dose to water coefficient"],
    "AKS": ["N<sub>SK</sub>", "Air kerma strength coefficient"],
}
# With each unit, the power of ten by which a mantissa is written in it.
PER_CHARGE = {"Gy/C": 7, "mGy/nC": 1, "cGy/nC": 0, "Gy/nC": -2, f"{ten(7)} Gy/C": 0, f"× {ten(6)} Gy/C": 1, "1E+07 Gy/C": 0}  # fmt: skip
PER_CURRENT = {"U/pA": 1, "U/nA": 4, "Gy m<super>2</super>/h/A": 7, "µGy m<super>2</super>/h/A": 13}
OTHER_COLUMNS = {
    "HVL (mm Al)": ["2.76", "11.02"],
    "kV": ["100", "105", "107"],
    "Rate (mGy/min)": ["47.5", "113.5"],
    "U (%)": ["1.2"],
    "k<sub>Q</sub>": ["0.984", "1.000", "1.031"],
}


def written(mantissa, power, chance_of_e):
    if abs(power) < 5:
        return f"{mantissa.scaleb(power):f}"
    return f"{mantissa}E{power:+03}" if chance_of_e < 0.5 else f"{mantissa} × {ten(power)}"


def random_table(chance):
    quantity = chance.choice(list(BEAMS))
    beams = chance.choice(BEAMS[quantity]).split(",")
    unit, power = chance.choice(list((PER_CURRENT if quantity == "AKS" else PER_CHARGE).items()))
    mantissas = [Decimal(digits).scaleb(-3) for digits in chance.sample(range(1001, 9999), len(beams))]
    notation, heading = chance.random(), chance.choice(HEADINGS[quantity])
    unit_place = chance.choice(["heading", "heading", "column", "caption"])
    if unit_place == "heading":
        heading = chance.choice(["{} ({})", "{} [{}]", "{} in {}", "{} / {}", "{}<br/>{}"]).format(
            heading, unit
        )

    columns = [["Beam quality", *beams], [heading, *(written(each, power, notation) for each in mantissas)]]
    columns += [["Unit", *[unit] * len(beams)]] * (unit_place == "column")
    for name, values in chance.sample(list(OTHER_COLUMNS.items()), chance.randrange(3)):
        columns.insert(chance.choice([1, len(columns)]), [name, *chance.choices(values, k=len(beams))])
    mark = chance.choice("...,")
    rows = ["|".join(row).replace(".", mark) for row in chance.choice([columns, zip(*columns, strict=True)])]

    chosen = chance.randrange(len(beams))
    units = "UNGY_M2_HR-1;UDA" if quantity == "AKS" else "UNGY;UDC"
    return Layout(
        "random table",
        [
            "# Calibration Certificate No. AB-1234",
            "Manufacturer: PTW<br/>Model: 30013<br/>Serial number: 7781<br/>Date of calibration: 2024-03-14",
            f"Reference conditions: 20 °C, 101{mark}3 kPa",
            *[f"Coefficients are given in units of {unit}."] * (unit_place == "caption"),
            Grid(rows, heads=1, lines=chance.random() < 0.5, centred=chance.random() < 0.5),
        ],
        f"CNAB1234;CD2024-03-14;CS{beams[chosen]};ME{quantity};CF{mantissas[chosen]}e+07;{units};CT20;MFPTW;TN30013;SN7781",
        decoys=(f"CF{mantissas[chosen - 1]}e+07", f"CF{mantissas[chosen]}e+10"),
        unstated=("DN",),
    )
