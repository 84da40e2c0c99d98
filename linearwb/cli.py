"""The ``linearwb`` command. Each subcommand imports what it needs, to keep start-up short."""

from __future__ import annotations

import argparse
import gc
import io
import json
import os
import sys
from collections.abc import Sequence
from pathlib import Path

import linearwb
from linearwb.errors import InputError

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2
_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit code."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    if argv is None:
        # A tenth of a short run would go into looking for garbage among the imports.
        gc.set_threshold(100_000)
    args = _parser().parse_args(argv)
    try:
        text, code = args.run(args)
    except InputError as error:
        print(error, file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:  # noqa: BLE001 - Python's own exit code would read as "fail".
        print(f"LinearWB could not finish, through a fault of its own: {error!r}", file=sys.stderr)
        return BAD_INPUT
    try:
        print(text, flush=True)
    except BrokenPipeError:
        # The reader has seen enough, as `head` does. The verdict still stands.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    return int(code)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="linearwb",
        description="Size linear axes: loads, lives and safeties.",
        epilog="Exit codes: 0 pass, 1 fail, 2 bad input, 3 incomplete.",
    )
    parser.add_argument("--version", action="version", version=linearwb.__version__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    check = commands.add_parser("check", help="calculate an axis and give the verdict")
    check.add_argument("file", type=Path, help="an axis file, YAML or JSON")
    check.add_argument("--json", action="store_true", help="print the result as JSON")
    check.set_defaults(run=_check)

    report = commands.add_parser("report", help="write the calculation report")
    report.add_argument("file", type=Path, help="an axis file")
    report.add_argument(
        "-o",
        "--output",
        type=Path,
        required=True,
        help="an .html file, or .csv for the figures alone",
    )
    report.set_defaults(run=_report)

    select = commands.add_parser("select", help="list the parts that pass, smallest first")
    select.add_argument("file", type=Path, help="an axis file")
    select.add_argument("--screw", action="store_true", help="select the screw, not the guide")
    select.add_argument("--json", action="store_true", help="print the parts as JSON")
    select.set_defaults(run=_select)

    limits = commands.add_parser(
        "limits", help="find how far payload, acceleration, lx and ly can go"
    )
    limits.add_argument("file", type=Path, help="an axis file")
    limits.add_argument("--json", action="store_true", help="print the limits and curves as JSON")
    limits.set_defaults(run=_limits)

    parts = commands.add_parser("parts", help="search the catalogue")
    parts.add_argument("text", nargs="*", help="words of a part's name, family or maker")
    parts.add_argument("--catalogue", type=Path, metavar="FOLDER", help="search this folder too")
    parts.add_argument("--json", action="store_true", help="print the parts as JSON")
    parts.set_defaults(run=_parts)

    schema = commands.add_parser("schema", help="print the axis file's JSON Schema, for editors")
    schema.set_defaults(run=_schema)

    install = commands.add_parser("install", help="put the workbench into FreeCAD's Mod folder")
    install.add_argument("--mod", type=Path, metavar="FOLDER", help="this Mod folder only")
    install.add_argument("--remove", action="store_true", help="take the workbench out again")
    install.set_defaults(run=_install)
    return parser


def _check(args: argparse.Namespace) -> tuple[str, int]:
    result = linearwb.check(args.file).to_dict()
    if args.json:
        return json.dumps(result, indent=2, allow_nan=False), EXIT_CODES[result["verdict"]]
    from linearwb.report.terminal import machine_text

    return machine_text([result]), EXIT_CODES[result["verdict"]]


def _report(args: argparse.Namespace) -> tuple[str, int]:
    from linearwb.files.axis import load_axis
    from linearwb.report.saving import save_report

    (result,) = save_report([load_axis(args.file)], args.output)
    text = f"{result['name']}: {result['verdict'].upper()}. The report is in {args.output}"
    return text, EXIT_CODES[result["verdict"]]


def _select(args: argparse.Namespace) -> tuple[str, int]:
    from linearwb.catalogue.selection import select
    from linearwb.files.advice import selection_mapping
    from linearwb.files.axis import load_axis
    from linearwb.report.advice import selection_text

    found = selection_mapping(select(load_axis(args.file), "screw" if args.screw else None))
    text = json.dumps(found, indent=2, allow_nan=False) if args.json else selection_text(found)
    return text, EXIT_CODES[found["verdict"]]


def _limits(args: argparse.Namespace) -> tuple[str, int]:
    from linearwb.files.advice import limits_mapping
    from linearwb.files.axis import load_axis
    from linearwb.report.advice import limits_text

    found = limits_mapping(load_axis(args.file))
    text = json.dumps(found, indent=2, allow_nan=False) if args.json else limits_text(found)
    return text, EXIT_CODES[found["verdict"]]


def _parts(args: argparse.Namespace) -> tuple[str, int]:
    from linearwb.catalogue.lookup import catalogue
    from linearwb.report.parts import part_mapping, parts_text

    known, text = catalogue(args.catalogue), " ".join(args.text)
    found = known.search(text) or [known.find(text)]
    if args.json:
        return json.dumps({"parts": list(map(part_mapping, found))}, indent=2), 0
    return parts_text(found), 0


def _schema(_args: argparse.Namespace) -> tuple[str, int]:
    from linearwb.files.schema import schema_text

    return schema_text(), 0


def _install(args: argparse.Namespace) -> tuple[str, int]:
    from linearwb import install

    return install.run(args.mod, args.remove), 0
