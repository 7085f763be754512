"""Measures each speed target beside what it is compared with, and prints a Markdown table."""

import argparse
import os
import re
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from statistics import median, quantiles

from processes import Cost, Terminal, run

PROGRAMS = Path(__file__).resolve().parent / "programs"
CHECKOUT = PROGRAMS.parent.parent
GROUPS = "start scale verdict kernel growth warm coq sieve evaluator memory notebook".split()
COQ_IMPORTS = (
    "From Coq Require Import ZArith List String Floats Lia.\n"
    "From Equations Require Import Equations.\n"
)
LONG_SECONDS = 2
WARM_INPUTS = 5_025
WARM_WINDOW = 25
SESSIONS = 3
SETTLING_SECONDS = 1


@dataclass(frozen=True)
class Row:
    """A figure that should not exceed its target, and the measurements that it comes from."""

    measure: str
    figure: float
    target: float
    unit: str
    basis: str

    def __str__(self) -> str:
        holds = "yes" if self.figure <= self.target else "no"
        result, target = f"{self.figure:.3g}{self.unit}", f"{self.target:g}{self.unit}"
        return f"| {self.measure} | {result} | {target} | {holds} | {self.basis} |"


def ratio(measure: str, ours: float, other: float, target: float, unit: str = "s") -> Row:
    return Row(measure, ours / other, target, "×", f"{ours:.4g} {unit} / {other:.4g} {unit}")


def function(number: int) -> str:
    """A two-clause function, in turn over a list and over an int, that calls the one before."""
    if number % 2 == 0:
        return traversal(number)
    return f"fun f{number} 0 = f{number - 1} []\n  | f{number} n = n * f{number - 1} [n]"


def traversal(number: int) -> str:
    """A two-clause function that recurses on a list."""
    return f"fun f{number} [] = {number}\n  | f{number} (x :: xs) = x + f{number} xs"


def countdown(number: int) -> str:
    """A two-clause function for which a measure has to be found and proved."""
    return f"fun f{number} 0 = 1\n  | f{number} n = n * f{number} (n - 1)"


def inputs(name: str) -> list[str]:
    """The paragraphs of a program."""
    return (PROGRAMS / name).read_text().strip().split("\n\n")


class Bench:
    """Each group of measures is the method of that name. Its files go in the working folder."""

    def __init__(self, launcher: Path, runs: int, cpu_time: bool) -> None:
        self.launcher = launcher
        self.runs = runs
        self.cpu_time = cpu_time

    def start(self) -> Iterator[Row]:
        small = self.seconds(self.repeat(self.launcher, "translate", PROGRAMS / "small.sml"))
        yield ratio("cold `translate` of 30 lines / Coq's load", small, self.coq_load, 0.45)
        prompt = median(self.seconds_to_prompt() for _ in range(self.runs))
        yield ratio("cold start to the first prompt / Coq's load", prompt, self.coq_load, 0.6)

    def scale(self) -> Iterator[Row]:
        lists = self.seconds(self.translate_functions(2_000, traversal))
        measure = "`translate` of 2,000 functions that recurse on a list / Coq's load"
        yield ratio(measure, lists, self.coq_load, 1.5)
        ints = self.seconds(self.translate_functions(2_000, countdown))
        yield ratio("the same if each recurses on an int, by a measure", ints, self.coq_load, 1.5)

    def verdict(self) -> Iterator[Row]:
        sessions = range(min(self.runs, SESSIONS))
        waits = [self.waits_for_verdicts("course.sml") for _ in sessions]
        typical = median(median(each) for each in waits)
        measure = "Enter to Coq's verdict on a course function, median / Coq's load"
        yield ratio(measure, typical, self.coq_load, 0.15)
        sort = median(sum(self.waits_for_verdicts("sorting.sml")) for _ in sessions)
        yield ratio("the same for merge sort with its helpers", sort, self.coq_load, 0.6)

    def kernel(self) -> Iterator[Row]:
        # Only this group and the notebook's need Jupyter.
        from kernels import memory_after

        cells = inputs("course.sml") + inputs("sorting.sml")
        java, whole = memory_after(self.launcher, cells)
        basis = f"{len(cells)} cells; Java has {java:.0f} MB of it"
        yield Row("resident memory of a kernel with its coqtop", whole, 400, " MB", basis)

    def growth(self) -> Iterator[Row]:
        small, large = self.translate_functions(2_000), self.translate_functions(20_000)
        seconds = self.seconds(small)
        yield ratio("20,000 functions / 2,000, time", self.seconds(large), seconds, 11)
        peaks = [median(cost.peak_megabytes for cost in costs) for costs in (large, small)]
        yield ratio("20,000 functions / 2,000, peak memory", *peaks, 11, "MB")

    def warm(self) -> Iterator[Row]:
        with Terminal(self.launcher, "--no-coq") as terminal:
            terminal.expect("sml> ")
            texts = (function(number) + ";" for number in range(WARM_INPUTS))
            times = [1000 * self.submit(terminal, text, "Equations") for text in texts]
        basis = f"{WARM_INPUTS:,} inputs, from Enter to the next prompt"
        yield Row("input to Gallina without Coq, median", median(times), 5, " ms", basis)
        yield Row("the same, 99th percentile", quantiles(times, n=100)[98], 30, " ms", basis)
        late, early = (median(times[n - WARM_WINDOW : n + WARM_WINDOW]) for n in (5_000, 50))
        yield ratio("inputs around number 5,000 / around 50", late, early, 1.5, "ms")

    def coq(self) -> Iterator[Row]:
        run(self.launcher, "translate", PROGRAMS / "collections.sml", "-o", "Collections.v")
        flags = run(self.launcher, "coq-flags").output.split()
        costs = self.repeat("coqc", *flags, "-time", "Collections.v")
        yield ratio("`coqc` on a library / Coq's load", self.seconds(costs), self.coq_load, 20)
        slowest = median(max(self.sentence_seconds(cost.output)) for cost in costs)
        yield ratio("its slowest sentence / Coq's load", slowest, self.coq_load, 5)

    def sieve(self) -> Iterator[Row]:
        gallina = run(self.launcher, "translate", PROGRAMS / "sieve.sml").output
        flags = run(self.launcher, "coq-flags").output.split()
        seconds = []
        for limit in (100_000, 400_000):
            Path("Sieve.v").write_text(f"{gallina}Compute countPrimes {limit}.\n")
            costs = self.repeat("coqc", *flags, "-time", "Sieve.v")
            seconds.append(median(self.sentence_seconds(cost.output)[-1] for cost in costs))
        small, large = seconds
        yield ratio("`Compute` on a sieve up to 100,000 / Coq's load", small, self.coq_load, 10)
        yield ratio("the same up to 400,000 / up to 100,000", large, small, 6)

    def evaluator(self) -> Iterator[Row]:
        Path("empty.sml").write_text("val _ = ();\n")
        commands = [(self.launcher, "run"), ("poly", "--script")]
        idle = [self.seconds(self.repeat(*command, "empty.sml")) for command in commands]
        for name in ["fib", "merge-sort", "red-black-tree"]:
            ours, poly = (self.repeat(*command, PROGRAMS / f"{name}.sml") for command in commands)
            if ours[0].output != poly[0].output:
                raise SystemExit(f"{name}: {ours[0].output!r}, but Poly/ML: {poly[0].output!r}")
            net = self.seconds(ours) - idle[0], self.seconds(poly) - idle[1]
            yield ratio(f"{name} / Poly/ML, both without start-up", *net, 20)

    def memory(self) -> Iterator[Row]:
        with Terminal(self.launcher) as terminal:
            terminal.expect("sml> ")
            for number in range(200):
                self.submit(terminal, function(number) + ";", "✓ Coq")
            resident = terminal.resident_megabytes()
        yield Row("resident memory after 200 inputs", resident, 250, " MB", "coqtop aside")

    def notebook(self) -> Iterator[Row]:
        from kernels import round_trips

        ours, python = (1000 * seconds for seconds in round_trips(self.launcher))
        yield ratio("a cell's round trip / ipykernel's", ours, python, 3, "ms")

    @cached_property
    def coq_load(self) -> float:
        """Measured anew for each group, once a first run has brought Coq's files into memory."""
        Path("Load.v").write_text(COQ_IMPORTS)
        run("coqc", "Load.v")
        return self.seconds(self.repeat("coqc", "Load.v"))

    def translate_functions(self, count: int, shape: Callable[[int], str] = function) -> list[Cost]:
        Path("functions.sml").write_text("\n".join(map(shape, range(count))))
        return self.repeat(self.launcher, "translate", "functions.sml", "-o", "functions.v")

    def sentence_seconds(self, timings: str) -> list[float]:
        """The seconds that `coqc -time` shows for each sentence after the header."""
        sentences = re.findall(r"([\d.]+) secs \(([\d.]+)u,([\d.]+)s\)", timings)[1:]
        return [
            float(user) + float(system) if self.cpu_time else float(wall)
            for wall, user, system in sentences
        ]

    def seconds_to_prompt(self) -> float:
        start = time.perf_counter()
        with Terminal(self.launcher) as terminal:
            terminal.expect("sml> ")
            return terminal.cpu_seconds() if self.cpu_time else time.perf_counter() - start

    def waits_for_verdicts(self, program: str) -> list[float]:
        """The seconds for each input that has a function, in a new session where Coq has started."""
        with Terminal(self.launcher) as terminal:
            terminal.expect("sml> ")
            self.submit(terminal, "val started = 0;", "✓ Coq")
            time.sleep(SETTLING_SECONDS)
            waits = {text: self.submit(terminal, text, "✓ Coq") for text in inputs(program)}
        return [seconds for text, seconds in waits.items() if text.startswith("fun")]

    def submit(self, terminal: Terminal, text: str, expected: str) -> float:
        """Enters an input, and gives the seconds from Enter to the next prompt."""
        clock = terminal.cpu_seconds if self.cpu_time else time.perf_counter
        terminal.paste(text)
        terminal.expect(";(?![0-9]+m)")
        start = clock()
        terminal.send("\r")
        terminal.expect(f"{expected}.*sml> ")
        return clock() - start

    def repeat(self, *command: str | Path) -> list[Cost]:
        """The costs of several runs; of fewer if they are long, since those vary less."""
        costs = [run(*command)]
        runs = self.runs if costs[0].wall_seconds < LONG_SECONDS else min(self.runs, 3)
        return costs + [run(*command) for _ in range(runs - 1)]

    def seconds(self, costs: list[Cost]) -> float:
        return median(cost.cpu_seconds if self.cpu_time else cost.wall_seconds for cost in costs)


def main() -> None:
    parser = argparse.ArgumentParser(prog="bin/bench", description=__doc__)
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=", ".join(GROUPS))
    parser.add_argument("--runs", type=int, default=5, help="take the median of this many (5)")
    parser.add_argument("--cpu", action="store_true", help="use CPU time, for a busy machine")
    parser.add_argument("--launcher", type=Path, help="measure this and not bin/smltocoq")
    arguments = parser.parse_args()
    if not set(arguments.groups) <= set(GROUPS):
        parser.error("the groups are " + ", ".join(GROUPS))

    # Builds what is stale and compiles coq-lib, so that no measure includes either.
    launcher = (arguments.launcher or CHECKOUT / "bin/smltocoq").absolute()
    subprocess.run([launcher, "coq-flags"], check=True, stdout=subprocess.DEVNULL)
    print("| measure | result | at most | holds | from |\n| --- | --- | --- | --- | --- |")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        # The second keeps ipykernel's debugger from printing warnings into the table.
        os.environ.update(XDG_STATE_HOME=scratch, PYDEVD_DISABLE_FILE_VALIDATION="1")
        for group in arguments.groups or GROUPS:
            for row in getattr(Bench(launcher, arguments.runs, arguments.cpu), group)():
                print(row, flush=True)


if __name__ == "__main__":
    main()
