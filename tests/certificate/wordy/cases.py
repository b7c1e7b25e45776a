"""The genuine and the wrong stickers of a report, as cases for the benchmark."""

from decimal import Decimal

from tests.stickers import sticker


def on_sticker(report, key, value):
    if key == "CF":
        return f"{float(Decimal(value) * Decimal(report.unit.size)):.3e}"
    if key == "CD":
        return f"{value.date}T12:00:00Z"
    if key == "CN":
        return "".join(filter(str.isalnum, value))
    return str(value)


def transposed(coefficient):
    """The coefficient with its last two unequal neighbouring digits exchanged."""
    sign, digits, exponent = coefficient.as_tuple()
    at = max(n for n in range(len(digits) - 1) if digits[n] != digits[n + 1])
    return Decimal((sign, (*digits[:at], digits[at + 1], digits[at], *digits[at + 2 :]), exponent))


def decoys_of_the_job(report):
    """Those of the job's incidental facts that the form prints."""
    job = report.job
    decoys = {
        "the previous coefficient": ("CF", job.previous),
        "the previous certificate's number": ("CN", job.previous_number),
        "the order number": ("CN", job.order),
        "the date of issue": ("CD", job.issued),
        "the date of receipt": ("CD", job.received),
        "the previous calibration's date": ("CD", job.previous_day),
        "the due date": ("CD", job.due),
        "the electrometer's serial": ("SN", job.electrometer_serial),
    }
    text = report.header + report.footer + report.body
    return {
        shows: (key, value)
        for shows, (key, value) in decoys.items()
        if str(value) in text or str(value).replace(".", report.decimal_mark) in text
    }


def cases(report, file_name):
    job, unit = report.job, report.unit
    coefficient = report.coefficient or job.coefficient
    printed_coefficient = str(coefficient).replace(".", report.decimal_mark)
    fields = {
        "CN": (job.number, job.number),
        "CD": (job.measured, str(job.measured)),
        "CS": report.beam,
        "ME": report.quantity,
        "CF": (coefficient, f"{printed_coefficient} {unit.printed}".replace(" E+", "E+")),
        "UN": (unit.numerator, unit.printed),
        "UD": (unit.denominator, unit.printed),
        "CT": report.temperature,
        "MF": (job.maker, job.maker),
        "TN": (job.model, job.model),
        "SN": (job.serial, job.serial),
        "DN": report.detector_type or ("OPEN", "open"),
    }
    genuine = {key: on_sticker(report, key, value) for key, (value, _) in fields.items()}
    common = {"certificate": file_name, "unstated": [] if report.detector_type else ["DN"]}
    reads = {key: typed for key, (_, typed) in fields.items()}
    yield common | {"sticker": sticker(**genuine), "wrong": None, "reads": reads}

    decoys = decoys_of_the_job(report) | report.decoys
    # A sticker can hold only 20 or 22.
    decoys["the room's temperature, rounded"] = ("CT", {"20": "22", "22": "20"}[genuine["CT"]])
    decoys["two digits exchanged"] = ("CF", transposed(coefficient))
    for shows, (key, value) in decoys.items():
        wrong = genuine | {key: on_sticker(report, key, value)}
        if wrong == genuine:
            raise ValueError(f"{file_name}: {shows} equals the genuine value")
        yield common | {"sticker": sticker(**wrong), "wrong": key, "shows": shows}
