#!/usr/bin/env python3
"""Keep the translations in step with the source.

    tools/translations.py missing [PATH...]    what lacks a translation, as JSON to fill in
    tools/translations.py add AREA < FILE      put such JSON into AREA_de.ts, and build it
    tools/translations.py prune [AREA...]      drop what the source no longer says, and build
    tools/translations.py build                make each .qm from its .ts, as after Qt Linguist
    tools/translations.py check                list all that is wrong

A string counts as translated whichever area's file has it.
"""

import argparse
import json
import re
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from translation_files import Messages, as_qm, as_ts, read_ts
from translation_sources import PACKAGE, Text, find

FOLDER = PACKAGE / "gui" / "translations"
_PLACEHOLDER = re.compile(r"\{[^{}]*\}|%\d")


def files(language: str, folder: Path = FOLDER) -> list[Path]:
    """Return the .ts file of each area."""
    return sorted(folder.glob(f"*_{language}.ts"))


def missing(texts: Iterable[Text], language: str, folder: Path = FOLDER) -> list[Text]:
    """Return the strings that need a translation and have none."""
    known = {key for file in files(language, folder) for key in read_ts(file)}
    return [text for text in texts if text.required and text[:2] not in known]


def faults(texts: list[Text], language: str, folder: Path = FOLDER) -> Iterator[str]:
    """Say what is missing, stale, at odds with its source or with another file, or not built."""
    for text in missing(texts, language, folder):
        yield f"{text.file.name}: no translation of {text.source!r}"
    said = {text[:2] for text in texts}
    seen: Messages = {}
    for file in files(language, folder):
        messages = read_ts(file)
        for key, translation in messages.items():
            if key not in said:
                yield f"{file.name}: the source no longer says {key[1]!r}"
            if not _same_placeholders(key[1], translation):
                yield f"{file.name}: the placeholders differ for {key[1]!r}"
            if seen.setdefault(key, translation) != translation:
                yield f"{file.name}: another file translates {key[1]!r} as {seen[key]!r}"
        built = file.with_suffix(".qm")
        if not built.exists() or built.read_bytes() != as_qm(messages):
            yield f"{built.name}: out of date; run tools/translations.py build"


def add(file: Path, given: Mapping[str, str], texts: list[Text], language: str) -> Iterator[str]:
    """Store translations under every context that has their source, and say what was left out."""
    messages = read_ts(file) if file.exists() else {}
    others = (other for other in files(language, file.parent) if other != file)
    elsewhere = {key: other.name for other in others for key in read_ts(other)}
    for source, translation in given.items():
        keys = {text[:2] for text in texts if text.source == source}
        needed = {text[:2] for text in texts if text.source == source and text.required}
        free = (needed - elsewhere.keys()) or (keys - elsewhere.keys())
        if not keys:
            yield f"not in the source: {source!r}"
        elif not _same_placeholders(source, translation):
            yield f"the placeholders differ: {source!r}"
        elif not free:
            yield f"already in {elsewhere[keys.pop()]}: {source!r}"
        elif translation:
            messages |= dict.fromkeys(free, translation)
    _save(file, messages, language)


def _same_placeholders(source: str, translation: str) -> bool:
    """A translation may write "{0!s}" for a slot that holds a user's name."""
    ours, theirs = (
        _PLACEHOLDER.findall(each.replace("!s}", "}")) for each in (source, translation)
    )
    return set(ours) == set(theirs)


def _save(file: Path, messages: Messages, language: str) -> None:
    file.write_bytes(as_ts(messages, language))
    file.with_suffix(".qm").write_bytes(as_qm(messages))


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("command", choices=["missing", "add", "prune", "build", "check"])
    parser.add_argument("names", nargs="*", metavar="PATH or AREA")
    parser.add_argument("--language", default="de")
    arguments = parser.parse_args()
    if arguments.command == "add" and not re.fullmatch(r"[a-z-]+", " ".join(arguments.names)):
        parser.error("add takes the name of one area, in small letters")
    return arguments


def main() -> int:
    """Run a command. The exit code is 1 if it had anything to complain of."""
    arguments = _arguments()
    command, names, language = arguments.command, arguments.names, arguments.language
    texts, complaints = find(), []
    if command == "missing":
        paths = [Path(name).resolve() for name in names] or [PACKAGE]
        chosen = (text for text in texts if any(map(text.file.is_relative_to, paths)))
        blanks = {text.source: "" for text in missing(chosen, language)}
        print(json.dumps(blanks, indent=0, ensure_ascii=False))
    elif command == "add":
        file = FOLDER / f"{names[0]}_{language}.ts"
        complaints += add(file, json.load(sys.stdin), texts, language)
    elif command == "prune":
        said = {text[:2] for text in texts}
        for file in [FOLDER / f"{name}_{language}.ts" for name in names] or files(language):
            _save(file, {k: v for k, v in read_ts(file).items() if k in said}, language)
    elif command == "build":
        for file in files(language):
            file.with_suffix(".qm").write_bytes(as_qm(read_ts(file)))
    else:
        complaints += faults(texts, language)
    sys.stderr.writelines(f"{line}\n" for line in complaints)
    return 1 if complaints else 0


if __name__ == "__main__":
    sys.exit(main())
