"""A result mapping as text for a terminal: the verdict first, then what led to it."""

from __future__ import annotations

import textwrap

from linearwb.core.guides import FAMILIES
from linearwb.report import figures, machine, tables
from linearwb.report.figures import figure
from linearwb.report.tables import Data, Table

_WIDTH = 100


def machine_text(results: list[Data]) -> str:
    """Write some axes and all that they carry, under a summary if there are several."""
    axes = machine.all_axes(results)
    texts = [result_text(each) for each in axes]
    if len(axes) > 1:
        summary = [
            *wrapped(machine.machine_summary(axes)),
            "",
            *table_text(machine.machine_table(axes)),
        ]
        texts.insert(0, "\n".join(summary))
    return f"\n\n{'=' * _WIDTH}\n\n".join(texts)


def result_text(result: Data) -> str:
    """Write the result of one axis."""
    blocks = [[f"{result['name']}: {result['verdict'].upper()}", *wrapped(result["summary"])]]
    guide = result["guide"]
    blocks.append(pairs_text([*(_guide(guide) if guide else ()), *_geometry(result)]))
    if guide and guide["governing"]:
        blocks.append(["As it stands:"] * bool(result["envelope"]) + _supports(guide))
    if result["envelope"]:
        blocks += _envelope(result["envelope"])
    if result["screw"]:
        blocks.append(pairs_text(_screw(result["screw"])))
    blocks.append(table_text(tables.checks_table(result)))
    notes = {
        "Missing": result["missing"],
        "Warnings": result["warnings"],
        "Assumptions": [
            *result["assumptions"],
            *tables.limits_of(result),
        ],
        "Ratings": tables.credits_of(result),
    }
    blocks += [notes_text(title, sentences) for title, sentences in notes.items()]
    return "\n\n".join("\n".join(block) for block in blocks if block)


def table_text(table: Table) -> list[str]:
    """Lay a table out in columns."""
    rows = [table.header, *table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return [
        "  ".join(
            cell.rjust(width) if right else cell.ljust(width)
            for cell, width, right in zip(row, widths, table.right, strict=True)
        ).rstrip()
        for row in rows
    ]


def pairs_text(pairs: list[tuple[str, str]]) -> list[str]:
    """Lay out labels and their values."""
    width = max((len(label) for label, _ in pairs), default=0)
    return [line for label, value in pairs for line in wrapped(value, label.ljust(width + 2))]


def notes_text(title: str, sentences: list[str]) -> list[str]:
    """Lay out a titled list, or nothing if it is empty."""
    lines = [line for sentence in sentences for line in wrapped(sentence, "  - ")]
    return [title, *lines] if lines else []


def wrapped(sentence: str, bullet: str = "") -> list[str]:
    """Break a sentence into lines that hang from a bullet."""
    return textwrap.wrap(
        sentence, _WIDTH, initial_indent=bullet, subsequent_indent=" " * len(bullet)
    )


def _guide(guide: Data) -> list[tuple[str, str]]:
    supports = guide["supports"]
    parts = ", ".join(dict.fromkeys(each["part"]["name"] for each in supports if each["part"]))
    kind = ", ".join(filter(None, (FAMILIES[guide["family"]].title, parts)))
    pairs = [("Guide", f"{kind}; load factor {guide['load_factor']:g}")]
    if guide["governing"]:
        pairs += _overall(guide)
    return pairs + _figures(guide)


def _envelope(envelope: Data) -> list[list[str]]:
    pairs = [("Worst pose", tables.pose_text(envelope["pose"]))]
    if not envelope["guide"]["governing"]:
        return [pairs_text(pairs)]
    life, safety = _overall(envelope)
    pairs += [life, (safety[0], f"{safety[1]}, with {tables.pose_text(envelope['static_pose'])}")]
    return [pairs_text(pairs), table_text(tables.envelope_table(envelope))]


def _screw(screw: Data) -> list[tuple[str, str]]:
    name = screw["part"]["name"] if screw["part"] else "own ratings"
    factors = f"load factor {screw['load_factor']:g}, fac {screw['tolerance_factor']:g}"
    loaded = _overall(screw) if screw["peak_load_N"] is not None else []
    return [("Screw", f"{name}; {factors}"), *loaded, *_figures(screw)]


def _overall(entry: Data) -> list[tuple[str, str]]:
    return [
        ("Life", tables.lives(entry, entry["life_rated"])),
        ("Static safety", figures.safety(entry["static_safety"], entry["safety_rated"])),
    ]


def _figures(entry: Data) -> list[tuple[str, str]]:
    named = tables.unit_figures(entry).items()
    return [((key[0].upper() + key[1:]).replace("Rms", "RMS"), text) for key, text in named]


def _geometry(result: Data) -> list[tuple[str, str]]:
    geometry, cycle, pairs = result["geometry"], result["cycle"], []
    if result["guide"]:
        spans = ["lx", "ly", *(["lc"] if geometry["lc_mm"] != geometry["ly_mm"] else [])]
        pairs.append(
            ("Layout", ", ".join(f"{k} {figure(geometry[k + '_mm'], 'length')}" for k in spans))
        )
    if geometry["centroid_mm"]:
        at = ", ".join(f"{round(each, 1) + 0.0:g}" for each in geometry["centroid_mm"])
        pairs.append(("Moving mass", f"{figure(geometry['mass_kg'], 'mass')} at [{at}] mm"))
    if cycle["time_s"] is not None:
        travel, speed = (
            figure(cycle["travel_mm"], "length"),
            figure(cycle["top_speed_m_s"], "speed"),
        )
        pairs.append(("Cycle", f"{travel} in {figure(cycle['time_s'], 'time')}, up to {speed}"))
    if result["drive"]["peak_thrust_N"] and not result["screw"]:
        pairs.append(("Peak thrust", figures.force(result["drive"]["peak_thrust_N"])))
    return pairs


def _supports(guide: Data) -> list[str]:
    header, rows, right = tables.supports_table(guide)
    marks = ["governs" if each == guide["governing"] else "" for each in guide["supports"]]
    marked = [[*row, mark] for row, mark in zip(rows, marks, strict=True)]
    return table_text(Table([*header, ""], marked, [*right, False]))
