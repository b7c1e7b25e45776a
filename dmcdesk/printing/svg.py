"""A drawing's boxes and text as SVG at true size, and such a file as a drawing again."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from dmcdesk.printing.drawing import MM, Box, Drawing, Line, PrintError, Style
from dmcdesk.printing.typesetting import FONT_FAMILY, width_of

_NAMESPACE = "http://www.w3.org/2000/svg"


def to_svg(drawing: Drawing) -> bytes:
    root = Element(
        "svg",
        {
            "xmlns": _NAMESPACE,
            "width": f"{drawing.width / MM:.4f}mm",
            "height": f"{drawing.height / MM:.4f}mm",
            "viewBox": f"0 0 {drawing.width:.4f} {drawing.height:.4f}",
            "shape-rendering": "crispEdges",
            "font-family": f"{FONT_FAMILY}, Verdana, sans-serif",
        },
    )
    for box in drawing.boxes:
        place = _number_attributes(x=box.left, y=box.top, width=box.width, height=box.height)
        SubElement(root, "rect", place, fill=box.colour)
    for line in drawing.lines:
        # With its length fixed, a substitute font cannot push text off the label.
        place = _number_attributes(x=line.left, y=line.baseline, textLength=width_of(line.text, line.style))
        font = {"font-size": f"{line.style.size:g}", "font-weight": "bold" if line.style.bold else "normal"}
        text = SubElement(root, "text", place | font, fill=line.style.colour, lengthAdjust="spacingAndGlyphs")
        text.text = line.text
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _number_attributes(**values: float) -> dict[str, str]:
    """Numbers as SVG attributes, with at most four decimals."""
    return {name: f"{value:.4f}".rstrip("0").rstrip(".") for name, value in values.items()}


def from_svg(data: bytes) -> Drawing:
    """Read an SVG file that `to_svg` wrote back into a drawing. Any other is refused."""
    try:
        root = ElementTree.fromstring(data)
        width, height = (float(root.attrib[side].removesuffix("mm")) * MM for side in ("width", "height"))
        scale = width / float(root.attrib["viewBox"].split()[2])
        drawing = Drawing(width, height)
        for element in root:
            _add_element(drawing, element, scale)
    except (ElementTree.ParseError, LookupError, ValueError, ZeroDivisionError) as error:
        raise PrintError("This SVG file is not a label that dmcdesk made. Save the label again.") from error
    return drawing


def _add_element(drawing: Drawing, element: Element, scale: float) -> None:
    """Add an SVG rectangle or text to the drawing. Raises ValueError for any other element."""

    def length(name: str) -> float:
        """The element's attribute of this name, in points."""
        return float(element.attrib[name]) * scale

    colour = element.attrib["fill"]
    if element.tag == f"{{{_NAMESPACE}}}rect":
        drawing.boxes.append(Box(length("x"), length("y"), length("width"), length("height"), colour))
    elif element.tag == f"{{{_NAMESPACE}}}text":
        style = Style(length("font-size"), element.get("font-weight") == "bold", colour)
        drawing.lines.append(Line(length("x"), length("y"), element.text or "", style))
    else:
        raise ValueError(element.tag)
