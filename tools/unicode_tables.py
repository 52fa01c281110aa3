#!/usr/bin/env python3
"""Writes the tables of characters that the rules on text use. Needs `pip install regex`."""

import importlib.metadata
import pathlib
import sys
import textwrap

import regex

ROOT = pathlib.Path(__file__).resolve().parent.parent
TARGET = ROOT / "validate-core/src/constraints/text/unicode/tables.rs"

# Domains with emoji exist. These three only ever follow a name.
EMOJI = r"[[\p{Emoji}&&\p{So}]--[©®™]]"

TABLES = [
    ("DEFAULT_IGNORABLE", "`Default_Ignorable_Code_Point`.", r"\p{Default_Ignorable_Code_Point}"),
    (
        "NOT_TEXT",
        "Format and private-use characters, noncharacters, and the block of U+FFFD.",
        r"[\p{Cf}\p{Co}\p{Noncharacter_Code_Point}\p{Block=Specials}]",
    ),
    (
        "SIGNS",
        "Punctuation, symbols and numbers such as `½`, but for emoji.",
        rf"[[\p{{P}}\p{{S}}\p{{No}}]--{EMOJI}]",
    ),
]


def edges(pattern):
    """The code points beyond ASCII at which each run of matches begins and ends."""
    characters = "".join(map(chr, range(sys.maxunicode + 1)))
    for run in regex.finditer(f"{pattern}+", characters, flags=regex.V1, pos=0x80):
        yield from run.span()


def constant(name, summary, pattern):
    items = " ".join(f"0x{edge:X}," for edge in edges(pattern))
    lines = textwrap.fill(items, 100, initial_indent="    ", subsequent_indent="    ")
    return f"\n/// {summary}\n#[rustfmt::skip]\npub(super) const {name}: &[u32] = &[\n{lines}\n];\n"


package = importlib.metadata.metadata("regex")
unicode_version = regex.search(r"supports Unicode ([\d.]+\d)", package["Description"])[1]
TARGET.write_text(
    "//! Sets of characters beyond ASCII. Written by `tools/unicode_tables.py`.\n//!\n"
    f"//! Source: the Unicode Character Database {unicode_version},"
    f" as Python's `regex` {package['Version']} carries it.\n"
    + "".join(constant(*table) for table in TABLES),
    encoding="utf-8",
)
