"""Reads and writes Qt's translation files, so that nobody needs Qt's own tools."""

import struct
from pathlib import Path
from xml.etree import ElementTree as ET

Messages = dict[tuple[str, str], str]
"""Translations by context and source."""

_MAGIC = bytes.fromhex("3cb86418caef9c95cd211cbf60a1bddd")
_HASHES, _MESSAGES = 0x42, 0x69
_END, _TRANSLATION, _SOURCE, _CONTEXT, _COMMENT = 1, 3, 6, 7, 8


def read_ts(path: Path) -> Messages:
    """Return the finished translations of a .ts file."""
    return {
        (context.findtext("name", ""), message.findtext("source", "")): translation.text
        for context in ET.parse(path).iterfind("context")
        for message in context.iterfind("message")
        for translation in message.iterfind("translation")
        if translation.text and not translation.get("type")
    }


def as_ts(messages: Messages, language: str) -> bytes:
    """Return a .ts file, sorted so that a change makes a small diff."""
    root = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    contexts: dict[str, ET.Element] = {}
    for (context, source), translation in sorted(messages.items()):
        if context not in contexts:
            contexts[context] = ET.SubElement(root, "context")
            ET.SubElement(contexts[context], "name").text = context
        message = ET.SubElement(contexts[context], "message")
        ET.SubElement(message, "source").text = source
        ET.SubElement(message, "translation").text = translation
    ET.indent(root, " ")
    body = ET.tostring(root, encoding="unicode")
    return f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode()


def as_qm(messages: Messages) -> bytes:
    """Return the .qm file that Qt 5 and 6 load: the messages, and an index sorted by hash."""
    index, body = [], b""
    for (context, source), translation in sorted(messages.items()):
        index.append((_elf_hash(source.encode()), len(body)))
        body += (
            _block(_TRANSLATION, translation.encode("utf-16-be"))
            + _block(_COMMENT, b"")
            + _block(_SOURCE, source.encode())
            + _block(_CONTEXT, context.encode())
            + bytes([_END])
        )
    hashes = b"".join(struct.pack(">II", *entry) for entry in sorted(index))
    return _MAGIC + _block(_HASHES, hashes) + _block(_MESSAGES, body)


def _block(tag: int, data: bytes) -> bytes:
    return struct.pack(">BI", tag, len(data)) + data


def _elf_hash(data: bytes) -> int:
    value = 0
    for byte in data:
        value = ((value << 4) + byte) & 0xFFFFFFFF
        top = value & 0xF0000000
        value = (value ^ (top >> 24)) & ~top
    return value or 1
