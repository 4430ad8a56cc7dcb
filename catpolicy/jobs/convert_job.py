"""Records in another form."""

import os
from collections.abc import Iterable
from typing import Any

from catpolicy.base.arguments import as_callback, as_flag, as_text
from catpolicy.base.errors import CatpolicyError
from catpolicy.base.format_choice import chosen_format
from catpolicy.base.outputs import Outputs, Target
from catpolicy.conversion.authority_records import Categorizing
from catpolicy.conversion.conversion_summary import ConversionSummary
from catpolicy.conversion.converting import ConversionTask, run_conversion
from catpolicy.conversion.stable_iris import checked_base
from catpolicy.conversion.to_marc import MARC_FORMATS, MarcTask
from catpolicy.conversion.to_rdf import RDF_FORMATS, RdfTask, StableRdfTask
from catpolicy.jobs.record_sources import record_sources
from catpolicy.jobs.view import View
from catpolicy.marc.reading import Progress, Reader
from catpolicy.marc.source import Format
from catpolicy.pipeline.loop import Execution, Pipeline
from catpolicy.pipeline.portable import PortablePolicy
from catpolicy.records.assignments import Categories, read_assignments

CONVERT_FORMATS = (*RDF_FORMATS, *MARC_FORMATS)
_BATCH_SIZE = 100
"""RDF is some forty times the size of its records, and longer batches are slower to pass on."""


def convert(
    view: View,
    records: Iterable[object],
    *,
    out: Target,
    format: str | None,
    categories: Categories,
    base: str | None,
    overwrite: bool,
    jobs: int | None,
    scheduler: str | None,
    progress: Progress | None,
) -> ConversionSummary:
    sources, execution = record_sources(records), Execution(jobs, scheduler)
    task = _task(view, chosen_format(format, out, CONVERT_FORMATS), categories, base)
    with Outputs([*sources, categories, *view.inputs], overwrite=as_flag(overwrite, "overwrite")) as outputs:
        stream = outputs.binary(out)
        pipeline = Pipeline(Reader(sources, as_callback(progress, "progress")), execution, _BATCH_SIZE)
        summary = run_conversion(task, pipeline, stream)
        if not summary["written"] and isinstance(out, str | os.PathLike):  # so that no empty file appears
            raise CatpolicyError(" ".join(["No record could be written.", *summary["notes"][:1]]))
    return summary


def _task(view: View, format: str, categories: Categories, base: str | None) -> ConversionTask[Any]:
    if format in MARC_FORMATS:
        if categories is not None or base is not None:
            raise CatpolicyError(f"Categories and a base are used only in RDF. Leave them out for {format}.")
        return MarcTask(Format(format))
    categorizing = Categorizing(PortablePolicy(view.evidence), read_assignments(categories, view.lexicon))
    if base is None:
        return RdfTask(format, categorizing)
    return StableRdfTask(format, categorizing, checked_base(as_text(base, "base")))
