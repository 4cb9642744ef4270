"""Open the course on beam design. The first run installs what it needs into the folder .venv.

  python run.py                    open the lessons in JupyterLab (options: --no-browser, --port N)
  python run.py test [OPTIONS]     run the tests, and check every notebook; the options are pytest's
  python run.py test --all         add the slow tests: browser, finite elements and clean installs
  python run.py lint               check the code's style and types
  python run.py benchmark [TOPIC]  measure speed and memory
  python run.py COMMAND ...        run a beamlib command: lab, refresh, export, problems, assign or grade
                                   (each has its own help, as in: python run.py export --help)

Set BEAMLIB_UNPINNED=1 to install the newest versions, not those in constraints.txt.
"""

# Standard library only, and in syntax that Python 2 can parse, so that any Python reaches the message below.
import sys

OLDEST = (3, 11)
if sys.version_info < OLDEST:
    sys.exit(
        "This course needs Python {}.{} or later, and this is Python {}.{}.\n"
        "Install a newer one from https://www.python.org/downloads/ and run this again.\n"
        "If you already have one, try: python3 run.py (on Windows: py -3 run.py)".format(
            *(OLDEST + sys.version_info[:2])
        )
    )

import hashlib
import json
import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

WINDOWS = sys.platform == "win32"
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / "Scripts" / "python.exe" if WINDOWS else VENV / "bin" / "python"
RECORD = VENV / "installed.json"  # What the last install put there. It is empty while one is under way.
LOCK = VENV / "install.lock"
UNPINNED = os.environ.get("BEAMLIB_UNPINNED") == "1"
EXTRAS = {"test": {"test"}, "lint": {"lint"}, "benchmark": {"benchmark", "full", "test"}}
# Loading these proves an install, and builds matplotlib's font list before a lesson has to wait for it.
TRIAL = "import beamlib, ipykernel, ipywidgets, jupyterlab.labapp, matplotlib.font_manager, sympy"


def main(arguments):
    # type: (list[str]) -> int
    """Install whatever the command needs, then run it."""
    if not arguments or (arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")):
        arguments[:0] = ["lab", str(ROOT / "notebooks")]
    command = arguments.pop(0)
    if command in ("-h", "--help", "help"):
        print(__doc__)
        return 0
    # Settings meant for another Python would make pip skip packages, or put them elsewhere.
    for name in ("PYTHONHOME", "PYTHONPATH"):
        os.environ.pop(name, None)
    os.environ["PIP_USER"] = "0"
    prepare(extras_for(command, arguments))
    os.environ["PATH"] = str(PYTHON.parent) + os.pathsep + os.environ.get("PATH", os.defpath)
    if command in EXTRAS:
        os.chdir(ROOT)
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # Or every kernel would compile beamlib afresh.
    if command == "test":
        # The cells of a notebook share a kernel, so each file stays with one worker.
        # tests/selection.py puts the long files first.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # The workers already use every core.
        workers = "-n auto --maxprocesses 4 --dist loadfile --no-loadscope-reorder"
        return hand_over("-m pytest " + workers, arguments)
    if command == "lint":
        checks = ("-m ruff check", "-m ruff format --check", "-m mypy")
        return int(any([subprocess.call(python(check)) for check in checks]))
    if command == "benchmark":
        return hand_over("-m tests.benchmarks", arguments)
    return hand_over("-P -m beamlib " + command, arguments)


def extras_for(command, arguments):
    # type: (str, list[str]) -> set[str]
    """The extras that a command needs. The slow tests may be asked for by --all, by marker or by path."""
    slow = any(
        word == "--all" or word.startswith("-m") or "tests" in Path(word).parts[:-1] for word in arguments
    )
    return EXTRAS.get(command, set()) | ({"full"} if command == "test" and slow else set())


def python(options, *arguments):
    # type: (str, *str) -> list[str]
    """A command line for the Python in .venv."""
    return [str(PYTHON)] + options.split() + list(arguments)


def hand_over(options, arguments):
    # type: (str, list[str]) -> int
    """Let the Python in .venv take over, Ctrl-C included."""
    command = python(options, *arguments)
    if not WINDOWS:
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def prepare(extras):
    # type: (set[str]) -> None
    """Make sure that .venv holds the course and these extras."""
    VENV.mkdir(exist_ok=True)
    with LOCK.open("w") as lock:
        wait_for_turn(lock.fileno())
        record = read_record()
        sound = record.get("folder") == str(ROOT) and succeeds("import pip")
        installed = set(record.get("extras", "").split())
        if sound and record.get("recipe") == recipe() and extras <= installed:
            return
        extras = extras | installed
        write_record({})
        say("Setting up the course. This needs the internet and a few minutes, but only once.")
        say("[1/3] Preparing " + str(VENV))
        if not sound:
            create_environment()
        say("[2/3] Downloading and installing")
        if not install(extras):
            if sound and succeeds(TRIAL):
                write_record(record)  # A failed update, as when offline, must not cost a working install.
            sys.exit(install_advice())
        say("[3/3] Checking the install")
        if call_patiently(python("-c", TRIAL)) != 0:
            sys.exit("The course does not load, for the reason above. Run this again to install it afresh.")
        write_record({"folder": str(ROOT), "recipe": recipe(), "extras": " ".join(sorted(extras))})


def wait_for_turn(lock):
    # type: (int) -> None
    """Keep a second run from taking an install in progress for an interrupted one."""
    if not take(lock):
        say("Waiting for the install that is running in another window.")
        while not take(lock):
            time.sleep(1)


def take(lock):
    # type: (int) -> bool
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(lock, msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:  # Any other error is a network drive without locks, so go ahead.
        return not isinstance(error, (BlockingIOError, PermissionError))
    return True


def read_record():
    # type: () -> dict[str, str]
    if not RECORD.exists():  # A .venv that the user made is added to, not replaced.
        return {"folder": str(ROOT)}
    try:
        return dict(json.loads(RECORD.read_text(encoding="utf-8")))
    except ValueError:
        return {}


def write_record(record):
    # type: (dict[str, str]) -> None
    RECORD.write_text(json.dumps(record), encoding="utf-8")


def recipe():
    # type: () -> str
    """A fingerprint of everything that decides what is installed."""
    pins = b"" if UNPINNED else (ROOT / "constraints.txt").read_bytes()
    return hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + pins).hexdigest()


def create_environment():
    # type: () -> None
    """Start .venv afresh, since half an install, or one made in another folder, cannot be trusted."""
    for path in set(VENV.iterdir()) - {RECORD, LOCK}:
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        else:
            path.unlink()
    # sys.executable may have been inside .venv.
    base = getattr(sys, "_base_executable", sys.executable)
    if subprocess.call([base, "-m", "venv", str(VENV)]) != 0:
        sys.exit(
            "Python could not make .venv, for the reason above. "
            "On Debian or Ubuntu, run 'sudo apt install python3-venv' and try again."
        )


def install(extras):
    # type: (set[str]) -> bool
    versions = "--upgrade --upgrade-strategy eager" if UNPINNED else "-c constraints.txt"
    project = ".[{}]".format(",".join(sorted(extras))) if extras else "."
    pip = "-m pip install --disable-pip-version-check --no-warn-script-location --prefer-binary "
    return call_patiently(python(pip + versions, "-e", project)) == 0


def install_advice():
    # type: () -> str
    advice = "The install failed, for the reason above. Check your internet connection and run this again."
    if WINDOWS:
        advice += "\nIf it speaks of long paths, move the course to a short folder such as C:\\beams."
    return advice


def call_patiently(command):
    # type: (list[str]) -> int
    """Run a command, with a sign of life now and then: pip is silent while it unpacks."""
    started = time.monotonic()
    with subprocess.Popen(command, cwd=ROOT) as process:
        while True:
            try:
                return process.wait(timeout=20)
            except subprocess.TimeoutExpired:
                say("      still working ({:.0f} s)".format(time.monotonic() - started))


def succeeds(code):
    # type: (str) -> bool
    try:
        return subprocess.run(python("-c", code), cwd=ROOT, capture_output=True).returncode == 0
    except OSError:
        return False


def say(text):
    # type: (str) -> None
    encoding = sys.stdout.encoding  # A folder's name may hold letters that a Windows log file cannot.
    print(text.encode(encoding, "replace").decode(encoding))
    sys.stdout.flush()


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit("\nStopped. Run this again when you are ready: an unfinished install mends itself.")
    except OSError as error:
        sys.exit(
            "Could not set up the course: {}\nClose any JupyterLab that it started, and check that the "
            "whole course is unpacked in a folder that you can write to.".format(error)
        )
