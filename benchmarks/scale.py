"""Time and memory as the input and the number of processes grow.

python benchmarks/scale.py [jobs] [long] [many]
"""

import argparse
import filecmp
import shutil
import tarfile
import tempfile
from pathlib import Path

from measuring import KATEA, KLASIKOAK, NEWS, measure, report, text_of


def one_and_two_jobs(label: str, source: Path, folder: Path) -> None:
    one = report(label, measure(KATEA, "run", source, "-o", folder / "one"))
    command = KATEA, "run", source, "-o", folder / "two", "--jobs", 2
    two = report(f"{label}, --jobs 2", measure(*command, one_core=False))
    names = [file.name for file in (folder / "one").glob("*.xml")]
    same = filecmp.cmpfiles(folder / "one", folder / "two", names, shallow=False)[0] == names
    print(f"two jobs: {one.seconds / two.seconds:.2f} times as fast; the same bytes: {same}\n")


def jobs(folder: Path, scale: float) -> None:
    tokens = int(150_000 * scale)
    (folder / "news.txt").write_text(text_of(NEWS, tokens), encoding="utf-8")
    one_and_two_jobs(f"{tokens:,} tokens", folder / "news.txt", folder)


def long(folder: Path, scale: float) -> None:
    """Every command on one document, of text that never repeats."""
    unrepeated = folder / "unrepeated.txt"
    unrepeated.write_text(_prose(int(9_000_000 * scale)), encoding="utf-8")
    seconds = []
    for tokens in int(100_000 * scale), int(1_000_000 * scale):
        text, out = folder / "long.txt", folder / "out"
        text.write_text(text_of(unrepeated, tokens), encoding="utf-8")
        print(f"{tokens:,} tokens")
        own = {}
        conllu = folder / "long.conllu"
        for label, *arguments in (
            ("run", "run", text, "-o", out, "--compress"),
            ("query", "query", "//w[@pos='ADI']/w[@case='ERG']", out),
            ("query of readings", "query", "//w[reading/@case='ERG']", out, "--count"),
            ("export --to conllu", "export", out, "--to", "conllu", "-o", conllu),
            ("import", "import", conllu, "-o", folder / f"imported{tokens}"),
            ("evaluate", "evaluate", out, out),
            ("export --to tei", "export", out, "--to", "tei"),
            ("export --to naf", "export", out, "--to", "naf"),
            ("export --to cess", "export", out, "--to", "cess"),
            ("validate", "validate", out),
            ("subcat", "subcat", out),
            ("view", "view", out, "-o", out / "pages"),
            ("chunk --force", "chunk", out, "--force"),
            ("correct", "correct", out / "long.xml", "2:1", "--lemma", "beste"),
            ("run, after an edit", "run", text, "-o", out),
            ("export, with no cache", "export", out, "--to", "cg"),
        ):
            if "edit" in label:
                text.write_text(f"Kaixo. {text.read_text(encoding='utf-8')}", encoding="utf-8")
            if "no cache" in label:
                shutil.rmtree(out / ".katea/cache")
            own[label] = report(label, measure(KATEA, *arguments)).seconds
        seconds.append(own)
        shutil.rmtree(out)
    print("ten times the input takes so many times as long:")
    print(", ".join(f"{label} {seconds[1][label] / it:.1f}" for label, it in seconds[0].items()))


def _prose(characters: int) -> str:
    """The news, and then the works of Klasikoak."""
    from katea.tei.source.passages import Source

    paragraphs = [NEWS.read_text(encoding="utf-8")]
    with tarfile.open(KLASIKOAK) as archive:
        for member in archive:
            if sum(map(len, paragraphs)) >= characters:
                break
            if member.name.endswith(".xml") and (file := archive.extractfile(member)):
                passages = Source(file.read(), Path(member.name)).passages()
                paragraphs += [" ".join(passage.text.split()) for passage in passages]
    return "\n\n".join(paragraphs)


def many(folder: Path, scale: float) -> None:
    paragraphs = NEWS.read_text(encoding="utf-8").split("\n\n")[: int(1000 * scale)]
    (folder / "texts").mkdir()
    for number, paragraph in enumerate(paragraphs):
        (folder / f"texts/{number}.txt").write_text(paragraph, encoding="utf-8")
    one_and_two_jobs(f"{len(paragraphs):,} documents", folder / "texts", folder)


def main() -> None:
    parts = {"jobs": jobs, "long": long, "many": many}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--scale", type=float, default=1, help="a fraction of the usual sizes")
    options = parser.parse_args()
    for part in options.parts:
        with tempfile.TemporaryDirectory() as folder:
            parts[part](Path(folder), options.scale)


if __name__ == "__main__":
    main()
