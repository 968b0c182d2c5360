"""The `katea` command. Subcommands are imported when asked for, so that it starts quickly."""

import atexit
import gc
import io
import logging
import os
import sys
from importlib import import_module
from typing import Any

import click

from katea.tei.errors import KateaError, log

# Each is the `command` of the file that has its name.
COMMANDS = {
    "run": "Analyse texts, or add the layers that are missing or stale.",
    "status": "Show which layers are current, missing, stale or corrected.",
    "validate": "Check every file and every link between files.",
    "correct": "Record a decision on a word or a sentence, or list the decisions.",
    "edit": "Check and correct documents in the browser.",
    "query": "Ask an XPath question of annotated documents.",
    "import": "Turn annotated files of another format into documents.",
    "export": "Write documents in another format.",
    "view": "Write pages that show the annotations in a browser.",
    "subcat": "Build a valency lexicon: the cases that each verb takes.",
    "cg": "Apply a Constraint Grammar to a stream, as vislcg3 does.",
    "lexicon": "Look words up, generate forms, check and build the lexicon.",
    "evaluate": "Score an analysis against a gold standard.",
    "train": "Train models on a treebank.",
}
# These may build constituent trees, which only the cycle collector frees.
_WITH_CONSTITUENTS = {"view", "export", "query", "evaluate"}


class Katea(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        from katea.modules.registry import summaries

        return [*COMMANDS, *summaries()]

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            from katea.cli.module import module_command

            return module_command(cmd_name)
        file = "import_" if cmd_name == "import" else cmd_name
        command: click.Command = import_module(f"katea.cli.{file}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        from katea.modules.registry import summaries

        for title, commands in (("Commands", COMMANDS), ("Modules, one at a time", summaries())):
            with formatter.section(title):
                formatter.write_dl(list(commands.items()))

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KateaError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            # The reader has all it wants, as with `| head`.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            ctx.exit(0)
        except OSError as error:
            fault = KateaError(error.strerror or str(error), error.filename)
            raise click.ClickException(str(fault)) from None


class _Messages(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        print(f"{record.levelname.capitalize()}: {record.getMessage()}", file=sys.stderr)


@click.group(cls=Katea, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="katea")
def cli() -> None:
    """Annotate Basque text in layers of TEI stand-off files."""
    if not log.handlers:
        log.addHandler(_Messages())


def main() -> None:
    # Our matrices are small: threads only get in each other's way. --jobs uses the cores.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # We make millions of objects and almost no cycles: frequent collection only wastes time.
    makes_cycles = not _WITH_CONSTITUENTS.isdisjoint(sys.argv[1:2])
    gc.set_threshold(1_000_000 if makes_cycles else 4_000_000, 20, 100)
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")
    status: list[int] = []
    atexit.register(_leave, status)  # Registered first, so it runs last.
    try:
        cli(prog_name="katea")
    except SystemExit as end:
        if isinstance(end.code, int):
            status.append(end.code)
        raise


def _leave(status: list[int]) -> None:
    """Skip the freeing of the caches, object by object, which takes a tenth of a run's time."""
    if status:
        try:
            sys.stdout.flush()
            sys.stderr.flush()
        except BrokenPipeError:
            pass
        except OSError:
            return  # Python's own exit reports it.
        os._exit(status[0])
