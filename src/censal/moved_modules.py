"""Released modules that have moved. Importing a former path gives the module at its new one."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED = {
    "censal.building": "censal.builds.releasing",
    "censal.cache": "censal.caching.store",
    "censal.dbt_process": "censal.running.dbt_process",
    "censal.dbt_run": "censal.running.dbt_runner",
    "censal.fingerprints": "censal.caching.fingerprints",
    "censal.garbage": "censal.running.gc_tuning",
    "censal.inventory": "censal.readers.inventory",
    "censal.outlines": "censal.readers.decoding.outlines",
    "censal.pipeline": "censal.builds.pipeline",
    "censal.progress": "censal.console.progress",
    "censal.readers.across": "censal.readers.mappings.across",
    "censal.readers.cells": "censal.readers.parsing.cells",
    "censal.readers.dates": "censal.readers.parsing.dates",
    "censal.readers.delimited": "censal.readers.decoding.delimited",
    "censal.readers.drafts": "censal.readers.mappings.drafts",
    "censal.readers.entries": "censal.readers.mappings.entries",
    "censal.readers.files": "censal.readers.decoding.files",
    "censal.readers.gazetteer": "censal.readers.places.gazetteer",
    "censal.readers.geography": "censal.readers.places.geography",
    "censal.readers.header_rows": "censal.readers.mappings.header_rows",
    "censal.readers.headers": "censal.readers.mappings.headers",
    "censal.readers.input_table": "censal.readers.mappings.input_table",
    "censal.readers.journal": "censal.readers.sheet_cache",
    "censal.readers.launch_counties": "censal.readers.places.launch_counties",
    "censal.readers.lookups": "censal.readers.mappings.lookups",
    "censal.readers.numbers": "censal.readers.parsing.numbers",
    "censal.readers.reference_months": "censal.readers.mappings.reference_months",
    "censal.readers.row_places": "censal.readers.mappings.row_places",
    "censal.readers.sheets": "censal.readers.decoding.sheets",
    "censal.readers.spelling": "censal.readers.parsing.spelling",
    "censal.readers.summing": "censal.readers.mappings.summing",
    "censal.readers.turns": "censal.readers.read_order",
    "censal.readers.unused_rows": "censal.readers.mappings.unused_rows",
    "censal.readers.values": "censal.readers.parsing.values",
    "censal.readers.years": "censal.readers.mappings.years",
    "censal.scenarios": "censal.builds.scenarios",
    "censal.scope": "censal.builds.scope",
    "censal.staging": "censal.builds.loading",
    "censal.stopping": "censal.running.signals",
    "censal.summary": "censal.release.summary",
    "censal.terminal": "censal.console.text",
    "censal.working": "censal.running.incremental",
}


class MovedModules:
    """A finder and loader, for `sys.meta_path`, of the former paths."""

    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in MOVED else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """Python makes an empty module, which `exec_module` then replaces."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(MOVED[module.__name__])
