"""Times steiner and its peers on the same machine, in the same run."""

import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from unittest.mock import patch
from urllib.request import urlopen

import peer
import typst

STEINER = str(Path(sys.argv[1]).resolve())
PEER = str(Path(peer.__file__).resolve())
PROBLEMS = Path(__file__).resolve().parent.parent / "problems"


def sizes(index: int) -> tuple[int, int]:
    return 100 + index % 100, 150 + index // 100


def tee(index: int) -> str:
    width, height = sizes(index)
    return f"""unit: mm
parts:
  - {{name: Web, shape: rectangle, width: 20, height: {height}}}
  - {{name: Flange, shape: rectangle, width: {width}, height: 20, above: Web}}
  - {{name: Hole, shape: circle, diameter: 10, at: [10, 50], remove: true}}
find: [centroid, Ixx, Iyy, kxx]
answers: {{xbar: 10}}
"""


def problems(count: int) -> str:
    """Writes so many problems and a book of them, and gives their folder."""
    folder = Path(f"set{count}")
    folder.mkdir()
    for index in range(count):
        (folder / f"t{index}.yaml").write_text(tee(index))
    Path(f"book{count}.yaml").write_text(f"title: Book\nproblems: [{folder}]\n")
    return str(folder)


def run(*command: str) -> None:
    subprocess.run(command, check=True, capture_output=True)


def seconds(work: Callable[[], object], runs: int) -> float:
    """The median, after one run that warms the caches."""
    times = []
    for _ in range(runs + 1):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times[1:])


def steiner(*arguments: str, runs: int = 9) -> float:
    return seconds(lambda: run(STEINER, *arguments), runs)


def build(path: str, formats: str, runs: int) -> float:
    """Each run writes into a new folder, so that no file is found unchanged."""
    return seconds(
        lambda: run(
            STEINER, "build", path, "-f", formats, "-o", tempfile.mkdtemp(dir=".")
        ),
        runs,
    )


def megabytes(*arguments: str) -> str:
    """The peak of resident memory, as GNU time sees it."""
    command = ["time", "-f", "%M", STEINER, *arguments]
    done = subprocess.run(command, check=True, capture_output=True, text=True)
    return f"{int(done.stderr.split()[-1]) / 1000:.0f} MB"


def shown(duration: float) -> str:
    return f"{duration:.2f} s" if duration >= 1 else f"{duration * 1000:.3g} ms"


def row(*cells: str) -> None:
    print("|", " | ".join(cells), "|", flush=True)


def versus(work: str, own: float, name: str, other: float, target: str) -> None:
    row(work, shown(own), f"{name}: {shown(other)}", f"{other / own:.1f}", target)


def typst_alone() -> float:
    """One pass over the sources, since a second would come from Typst's cache."""
    compiler = typst.Compiler(ignore_system_fonts=True)
    start = time.perf_counter()
    for source in sorted(Path("sources").glob("*.typ")):
        compiler.compile(input=str(source), output=str(source.with_suffix(".pdf")))
    return time.perf_counter() - start


def beside_the_peers(one: str, twenty: str, thousand: str) -> None:
    solved = subprocess.check_output([STEINER, "solve", one, "--json"])
    exact = json.loads(solved)["results"]["Ixx"]["value"]
    if abs(peer.ixx(*sizes(0)) / exact - 1) > 1e-3:
        sys.exit("the peer does not solve the same problem")
    row("work", "steiner", "peer", "times faster", "target")
    row(*["---"] * 5)
    whole = seconds(lambda: run(sys.executable, PEER), 3)
    own = steiner("solve", one, runs=51)
    versus("`solve`, whole process", own, "sectionproperties", whole, "100")
    warm = seconds(lambda: [peer.ixx(*sizes(index)) for index in range(20)], 3) / 20
    own = build(thousand, "md", 5) / 1000
    versus("`build -f md`, each of 1,000", own, "sectionproperties, warm", warm, "20")
    run(STEINER, "build", twenty, "-f", "tex,typ", "-o", "sources")
    latex = seconds(lambda: run("pdflatex", "-halt-on-error", "sources/t0.tex"), 5)
    versus("`build -f pdf`, one", build(one, "pdf", 15), "pdflatex", latex, "5")
    own = build(twenty, "pdf", 5)
    versus("`build -f pdf`, 20", own, "Typst alone", typst_alone(), "1")


def preview() -> float:
    """From saving a problem until the page of its chapter has arrived again."""
    command = [STEINER, "serve", "problems/chapter.yaml", "--port", "0"]
    problem = next(Path("problems/second-moments").glob("*tee*.yaml"))
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        assert server.stdout
        address = server.stdout.readline().strip()

        def save_and_reload() -> None:
            version = urlopen(f"{address}.changes").read().decode()
            problem.write_text(problem.read_text() + "#\n")
            urlopen(f"{address}.changes?{version}").read()
            urlopen(f"{address}chapter.html").read()

        try:
            return seconds(save_and_reload, 9)
        finally:
            server.terminate()


def figure_of_ten_parts() -> float:
    """Half of what its two figures add to a problem's Markdown, on one core."""
    steps = [
        f"{{shape: rectangle, width: {200 - 15 * step}, height: 12, at: [0, {12 * step}]}}"
        for step in range(10)
    ]
    times = []
    for folder, figure in ("drawn", ""), ("bare", "figure: none"):
        Path(folder).mkdir()
        for index in range(100):
            text = f"parts: [{', '.join(steps)}]\nfind: centroid\n{figure}"
            Path(f"{folder}/t{index}.yaml").write_text(text)
        with patch.dict(os.environ, RAYON_NUM_THREADS="1"):
            times.append(build(folder, "md", 9) / 100)
    return (times[0] - times[1]) / 2


def alone(one: str, thousand: str) -> None:
    row("work", "steiner", "target")
    row(*["---"] * 3)
    row("`check`, 1,000 problems", shown(steiner("check", thousand, runs=5)), "0.5 s")
    Path("rolled.yaml").write_text(
        "parts: [{shape: i-section, height: 300, width: 150, web: 7.1, flange: 10.7,"
        " root_radius: 15}]\nfind: [area, centroid, Ixx, Iyy, kxx, kyy, Z_top, Z_left,"
        " Zp_xx, Zp_yy, I_max, I_min]"
    )
    row("`solve`, a rolled section", shown(steiner("solve", "rolled.yaml")), "20 ms")
    Path("sector.yaml").write_text(
        "symbols: {r: 5, a: 30 deg}\nmethod: integration\n"
        "parts: [{shape: sector, radius: r, angles: [-a, a]}]"
    )
    row("`solve`, a derivation", shown(steiner("solve", "sector.yaml")), "50 ms")
    run(STEINER, "build", thousand, "-f", "md", "-o", "texts")
    text = "".join(path.read_text() for path in sorted(Path("texts").glob("*.md")))
    Path("text.md").write_text(text[: text.index("\n# ", 1_000_000)])
    row("`audit`, 1 MB", shown(steiner("audit", "text.md", runs=5)), "1 s")
    row("a figure of ten parts, with its file", shown(figure_of_ten_parts()), "1 ms")
    shutil.copytree(PROBLEMS, "problems")
    chapter = build("problems/chapter.yaml", "pdf", 3)
    row("the chapter's PDF", shown(chapter), "a few seconds")
    row("the chapter's preview, after a save", shown(preview()), "200 ms")
    problems(50)
    problems(500)
    small, large = build("book50.yaml", "pdf", 3), build("book500.yaml", "pdf", 1)
    growth = f"{shown(large)} / {shown(small)} = {large / small:.1f}"
    row("a book's PDF, 500 problems against 50", growth, "12")
    row("memory, one PDF", megabytes("build", one, "-f", "pdf"), "100 MB")
    row("memory, 1,000 PDFs", megabytes("build", thousand, "-f", "pdf"), "500 MB")
    many = megabytes("build", problems(10_000), "-f", "md")
    row("memory, 10,000 problems as Markdown", many, "500 MB")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        one, thousand = f"{problems(1)}/t0.yaml", problems(1000)
        beside_the_peers(one, problems(20), thousand)
        print()
        alone(one, thousand)


if __name__ == "__main__":
    main()
