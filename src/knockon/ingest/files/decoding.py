"""Text in any encoding, as UTF-8 with plain line ends."""

import codecs
import re

from knockon.errors import InputError
from knockon.progress import log

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_CODE_PAGES = [
    *("cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257"),
    *("cp850", "mac_roman", "cp932", "gb18030", "cp949", "big5"),
]
# Where Windows' code page is not the Western one. A few names are too little text to tell by.
_CITIES = {
    "cp1250": "Bratislava Bucharest Budapest Ljubljana Prague Sarajevo Warsaw Zagreb",
    "cp1251": "Kiev Kyiv Minsk Moscow Skopje Sofia",
    "cp1253": "Athens",
    "cp1254": "Istanbul",
    "cp1257": "Riga Tallinn Vilnius",
    "cp932": "Tokyo",
    "gb18030": "Shanghai",
    "cp949": "Seoul",
    "big5": "Taipei",
}
_WESTERN = re.compile(r"(?:[\x00-\x7f]|[À-ÖØ-öø-ÿŠšŽžŒœ\xa0°€\u2013-\u201e]{1,3}(?![^\x00-\x7f]))*")


class NotTextError(InputError):
    """The file is a picture, a program or the like."""


def code_page_of(zone: str | None) -> str | None:
    city = (zone or "").rpartition("/")[2]
    return next((page for page, cities in _CITIES.items() if city in cities.split()), None)


def as_utf8(data: bytes, file: str, code_page: str | None = None) -> bytes:
    """`code_page` is used only for a file that is not Unicode."""
    if encoding := _wide_encoding(data):
        data = _decoded(data, encoding, file).encode()
    elif b"\0" in data[:4096].partition(b"\n")[0] or data[:4096].count(0) > 8:
        raise NotTextError(file, "not text, nor a kind of table that Knockon reads")
    elif not data.isascii():
        data = _from_narrow(data, file, code_page)
    data = data.removeprefix(codecs.BOM_UTF8)
    if b"\0" in data:
        raise InputError(file, "cut off or damaged: it holds zero bytes", _at(data, data.find(0)))
    if b"\r" in data:
        data = data.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if data.startswith(b"```"):  # pasted from a web page, with its fence
        data = re.sub(rb"(?m)^```\w*$", b"", data)
    return data


def _wide_encoding(data: bytes) -> str | None:
    if marked := next((name for mark, name in _MARKS.items() if data.startswith(mark)), None):
        return marked
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if max(even, odd) > len(data[:200]) / 3 and not min(even, odd):
        return "utf-16-be" if even else "utf-16-le"
    return None


def _from_narrow(data: bytes, file: str, code_page: str | None) -> bytes:
    try:
        data.decode()
    except UnicodeDecodeError as error:
        readable = data.decode(errors="ignore")
        if (
            error.reason == "unexpected end of data"
            and readable[:-1].count("\n")
            and (not readable.isascii())
        ):
            raise InputError(file, "cut off inside a letter", _at(data, error.start)) from None
        # Legacy text is seldom valid UTF-8 by chance, so this is UTF-8 with a stray byte.
        if len(data) - len(readable.encode()) < len(readable.encode()) - len(readable):
            cause = "UTF-8 mixed with another encoding; save the whole file as UTF-8"
            raise InputError(file, cause, _at(data, error.start)) from None
        return _decoded(data, code_page or _guess(data, file), file).encode()
    return data


def _guess(data: bytes, file: str) -> str:
    cells = dict.fromkeys(re.findall(rb"[^,;\t\r\n]+", data[: 2**22]))
    sample = b" ".join([cell for cell in cells if not cell.isascii()][:2000])
    page = "cp1252"
    if not _WESTERN.fullmatch(sample.decode(page, errors="replace")):
        from charset_normalizer import from_bytes

        best, *others = [*from_bytes(sample, cp_isolation=_CODE_PAGES), None]
        rival = others[0] if others else None
        if not best or (rival and rival.chaos <= best.chaos and rival.coherence >= best.coherence):
            raise InputError(file, "its code page is unclear; set ingest.encoding, or use UTF-8")
        page = best.encoding
    shown = sample[:40].decode(page, errors="ignore")
    log.warning("%s: read as %s (%s); set ingest.encoding if that looks wrong", file, page, shown)
    return page


def _decoded(data: bytes, encoding: str, file: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        cause = f"cut off, or not {encoding} throughout; set ingest.encoding, or use UTF-8"
        raise InputError(file, cause, _at(data, error.start)) from None


def _at(data: bytes, position: int) -> str:
    return f"line {data.count(10, 0, position) + 1}"
