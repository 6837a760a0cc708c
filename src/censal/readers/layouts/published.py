"""OSBM's published estimates of municipalities: results to compare with, which are never inputs."""

from functools import partial

from censal.readers.decoding.sheets import Sheet
from censal.readers.layout import Layout
from censal.readers.reading import Reading


def recognise(sheet: Sheet) -> Layout | None:
    if sheet.row_with("county", "municipality", "population", "estimatetype") is None:
        return None
    return Layout("OSBM municipal estimates", partial(_pass_over, sheet))


def _pass_over(sheet: Sheet, reading: Reading) -> None:
    detail = (
        "published results are not inputs. To use its census base as municipal_censuses, "
        "map it in censal.yml."
    )
    reading.findings.note(sheet.origin, "passed_over", detail)
