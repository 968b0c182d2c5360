"""`katea MODULE`: a command for each module, made from the options that it declares."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from katea.cli.options import Failures, corpus_argument, counted, jobs_option
from katea.modules import registry
from katea.modules.base import Option

if TYPE_CHECKING:
    from katea.corpora.running.plan import Request
    from katea.tei.document import Document


def module_command(name: str) -> click.Command | None:
    if not registry.is_known(name):
        return None
    module = registry.module_class(name)

    @click.command(name, params=list(map(flag, module.options)), help=_summary(module.__doc__))
    @corpus_argument
    @click.option(
        "--force", is_flag=True, help="Replace the layer, even a corrected or imported one."
    )
    @jobs_option
    def command(path: Path, force: bool, jobs: int, **options: Any) -> None:
        from katea.corpora.running.plan import Request
        from katea.tei.document import find_documents

        request = Request(only=name, options=given(options), force=force).checked()
        work(find_documents(path), request, Failures(), jobs)

    return command


def _summary(docstring: str | None) -> str:
    first = (docstring or "").strip().partition("\n\n")[0]
    return f"{first}\n\nPATH is a document's x.xml, or a folder of documents."


def flag(option: Option) -> click.Option:
    names = [f"--{option.name.replace('_', '-')}"]
    if option.type is bool:
        return click.Option(names, is_flag=True, help=option.help)
    if option.type is Path:
        return click.Option(names, type=click.Path(exists=True, path_type=Path), help=option.help)
    if option.choices:
        choice = click.Choice(option.choices)
        return click.Option(names, type=choice, help=f"{option.help} Default: {option.choices[0]}.")
    return click.Option(names, help=option.help)


def given(options: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in options.items() if value}


def work(
    documents: Sequence["Document"],
    request: "Request",
    failures: Failures,
    jobs: int,
    scheduler: str | None = None,
) -> None:
    from katea.cli.progress import progress_bar
    from katea.corpora.running.allocator import keep_freed_memory
    from katea.corpora.running.runner import run_documents

    keep_freed_memory()
    outcomes: Counter[tuple[str, ...]] = Counter()
    with progress_bar("Analysing", documents, not request.options.get("trace")) as progress:
        results = run_documents(documents, request, jobs, scheduler, progress)
        for document, made in failures.skip(results):
            progress(document, 1)
            outcomes[tuple(made)] += 1
    for layers, number in outcomes.items():
        outcome = f"made {', '.join(layers)}" if layers else "up to date"
        click.echo(f"{counted(number, 'document')}: {outcome}", err=True)
    failures.exit()
