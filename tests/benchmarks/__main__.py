"""Run every benchmark, or those named: python -m tests.benchmarks [solver] [sliders] ..."""

import argparse
import subprocess
import sys
from pathlib import Path

TOPICS = sorted(path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py"))

parser = argparse.ArgumentParser(
    prog="python run.py benchmark", description="Print ratios taken side by side."
)
parser.add_argument("topics", nargs="*", help=f"any of {', '.join(TOPICS)} (default: all)")
chosen = parser.parse_args().topics or TOPICS
if unknown := set(chosen) - set(TOPICS):
    parser.error(f"there is no benchmark called {unknown.pop()}; choose from {', '.join(TOPICS)}")

failed = False
for topic in chosen:
    print(f"\n== {topic} ==", flush=True)
    # A process each, so that one benchmark's caches and memory do not colour the next.
    code = f"from tests.benchmarks.bench_{topic} import main; main()"
    failed |= subprocess.run([sys.executable, "-c", code]).returncode != 0
sys.exit(failed)
