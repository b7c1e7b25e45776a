"""Mends harmless damage to picture files, and finds the damage that Pillow lets pass."""

import io
import re
import struct
import zlib
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from PIL import Image, ImageChops

_JPEG_START = b"\xff\xd8"
_JPEG_END = b"\xff\xd9"
_JPEG_MARKER = re.compile(rb"\xff[\xc0-\xcf\xd9-\xfe]")  # not restart markers, which lie within a scan
_SCAN_MARKER = b"\xff\xda"
_PROGRESSIVE_FRAME_MARKER = b"\xff\xc2"
_COEFFICIENTS_IN_BLOCK = 64
_MAX_TRUE_FINAL_ZEROS = 2  # picture data can end in a zero or two by chance
# What a decoder reads in place of missing data. The restart markers make it resume after a cut at one.
_JPEG_FILLER = b"".join(bytes(range(0x80, 0xC0)) + bytes((0xFF, restart)) for restart in range(0xD0, 0xD8))

_PNG_START = b"\x89PNG\r\n\x1a\n"
_TIFF_BYTE_ORDERS = {b"II*\0": "<", b"MM\0*": ">"}
_TIFF_ENTRY_BYTES = 12


class Mended(NamedTuple):
    data: bytes
    is_whole: bool  # False if pixels are known to be missing or wrong


def mend(data: bytes, max_megapixels: float) -> Mended:
    """A picture file in a form that Pillow opens. Any other than a JPEG or PNG is returned as it is.

    Raises `Image.DecompressionBombError` rather than decode more than `max_megapixels`.
    """
    if data.startswith(_JPEG_START):
        with Image.open(io.BytesIO(data)) as image:
            if image.width * image.height > max_megapixels * 1e6:
                raise Image.DecompressionBombError
        return _mend_jpeg(data)
    if data.startswith(_PNG_START):
        return _mend_png(data)
    return Mended(data, is_whole=True)


def is_tiff_cut_short(data: bytes) -> bool:
    """True for a TIFF that ends before its list of pages does. Pillow would just count fewer pages."""
    byte_order = _TIFF_BYTE_ORDERS.get(data[:4])
    if byte_order is None:
        return False
    visited = set()
    try:
        (directory,) = struct.unpack_from(f"{byte_order}I", data, 4)
        while directory and directory not in visited:  # each page's directory ends with the next one's place
            visited.add(directory)
            (entries,) = struct.unpack_from(f"{byte_order}H", data, directory)
            end = directory + 2 + entries * _TIFF_ENTRY_BYTES
            (directory,) = struct.unpack_from(f"{byte_order}I", data, end)
    except struct.error:
        return True
    return False


def _mend_jpeg(data: bytes) -> Mended:
    """Add the end marker if it is missing, and check that no pixels are."""
    segments = list(_jpeg_segments(data))
    if segments and segments[-1].marker == _JPEG_END:
        body = data[: segments[-1].start]
    else:
        body = _without_unfinished_end(data)
    mended = body + _JPEG_END
    is_whole = _has_every_scan(segments) and _same_pixels(mended, body + _JPEG_FILLER + _JPEG_END)
    return Mended(mended, is_whole)


def _without_unfinished_end(jpeg: bytes) -> bytes:
    """The JPEG less half an end marker, or less the zeros with which an interrupted copy is filled up."""
    body = jpeg.rstrip(b"\0")
    if len(jpeg) - len(body) <= _MAX_TRUE_FINAL_ZEROS:
        body = jpeg
    return body.removesuffix(b"\xff")


class _Segment(NamedTuple):
    marker: bytes
    start: int
    content: bytes


def _jpeg_segments(data: bytes) -> Iterator[_Segment]:
    """The segments of a JPEG up to its end marker, skipping any thumbnail inside one."""
    position = len(_JPEG_START)
    while marker := _JPEG_MARKER.search(data, position):
        position = marker.end() + int.from_bytes(data[marker.end() : marker.end() + 2])
        yield _Segment(marker[0], marker.start(), data[marker.end() + 2 : position])
        if marker[0] == _JPEG_END:
            return


def _has_every_scan(segments: list[_Segment]) -> bool:
    """False for a progressive JPEG that ends before the scans that make every colour sharp."""
    frame = next((each.content for each in segments if each.marker == _PROGRESSIVE_FRAME_MARKER), None)
    if frame is None:
        return True
    unfinished = set(product(frame[6::3], range(_COEFFICIENTS_IN_BLOCK)))  # by component
    for scan in (each.content for each in segments if each.marker == _SCAN_MARKER):
        if scan and len(scan) == 2 * scan[0] + 4:
            components, (first, last, bit_positions) = scan[1:-3:2], scan[-3:]
            if bit_positions & 0x0F == 0:  # down to the lowest bit
                unfinished -= set(product(components, range(first, last + 1)))
    return not unfinished


def _same_pixels(jpeg: bytes, other_jpeg: bytes) -> bool:
    """True if both JPEGs decode alike. One that is cut short changes with whatever is appended to it."""
    try:
        with Image.open(io.BytesIO(jpeg)) as one, Image.open(io.BytesIO(other_jpeg)) as other:
            return ImageChops.difference(one, other).getbbox(alpha_only=False) is None
    except OSError:
        return False


def _mend_png(data: bytes) -> Mended:
    """Drop optional chunks that fail their checksum, and check the checksums of the others."""
    kept, is_whole, position = [_PNG_START], True, len(_PNG_START)
    while position < len(data):
        end = position + 12 + int.from_bytes(data[position : position + 4])
        chunk, kind = data[position:end], data[position + 4 : position + 8]
        if kind == b"IEND":
            return Mended(b"".join([*kept, chunk]), is_whole)
        if end > len(data):  # cut short: Pillow finds out whether it has every row
            return Mended(b"".join([*kept, chunk if kind == b"IDAT" else b""]), is_whole)
        is_intact = zlib.crc32(chunk[4:-4]) == int.from_bytes(chunk[-4:])
        is_needed = kind in (b"IHDR", b"PLTE", b"tRNS", b"IDAT")
        if is_intact or is_needed:
            kept.append(chunk)
            is_whole = is_whole and is_intact
        if not kind.isalpha():  # no chunk at all, such as the zeros of an interrupted copy
            break
        position = end
    return Mended(b"".join(kept), is_whole)
