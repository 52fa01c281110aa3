#!/usr/bin/env python3
"""Writes validate-core/src/message/locale/cldr.rs from the Unicode CLDR.

Usage: tools/cldr.py    (needs `npm`, which fetches the two packages of data)
"""

import collections
import json
import pathlib
import subprocess
import tarfile
import tempfile
import textwrap

VERSION = "48.2.0"
TARGET = pathlib.Path(__file__).parent.parent / "validate-core/src/message/locale/cldr.rs"
ENGLISH = (".", ",")


def fetch(package):
    """The JSON files of a package, by their path in it."""
    with tempfile.TemporaryDirectory() as directory:
        command = ["npm", "pack", "--silent", f"{package}@{VERSION}"]
        name = subprocess.check_output(command, cwd=directory, text=True).strip()
        with tarfile.open(pathlib.Path(directory, name)) as archive:
            members = (member for member in archive if member.name.endswith(".json"))
            return {member.name.removeprefix("package/"): json.load(archive.extractfile(member)) for member in members}


def language(tag):
    return tag.split("-")[0]


def fallbacks(tag):
    """The other tags that `Separators::of` tries for this one, in its order."""
    first, *rest = tag.split("-")
    script = [subtag for subtag in rest[:1] if len(subtag) == 4]
    region = [subtag for subtag in rest if len(subtag) <= 3][:1]
    tags = ("-".join([first, *subtags]) for subtags in (script + region, script, region, []))
    return [other for other in dict.fromkeys(tags) if other != tag]


def separators(numbers, parents):
    """The tags by their separators, without those that fall back to the right ones."""
    wanted = {}
    for path, file in numbers.items():
        if path.endswith("/numbers.json"):
            ((tag, data),) = file["main"].items()
            symbols = data["numbers"]["symbols-numberSystem-latn"]
            # CLDR has written the Swiss apostrophe both ways. Messages keep the typographic one.
            wanted[tag] = symbols["decimal"], symbols["group"].replace("'", "’")
    for tag, parent in parents.items():
        if parent != "und":
            wanted.setdefault(tag, wanted[parent])

    listed = {}
    for tag in sorted(wanted, key=lambda tag: (tag.count("-"), tag)):
        if wanted[tag] != next((listed[other] for other in fallbacks(tag) if other in listed), ENGLISH):
            listed[tag] = wanted[tag]
    return sorted(grouped(listed).items())


def grouped(mapping):
    groups = collections.defaultdict(list)
    for key, value in sorted(mapping.items()):
        groups[value].append(key)
    return groups


def words(items, indent):
    """A string in which every word is between two spaces."""
    lines = textwrap.wrap(" ".join(items), 92 - indent, break_on_hyphens=False)
    return '" ' + (" \\\n" + " " * indent).join(lines) + ' "'


def char(character):
    return f"'{character}'" if character in ".," else f"'\\u{{{ord(character):X}}}'"


def table(doc, name, row_type, rows):
    rows = "".join(f"    ({', '.join(row)}),\n" for row in rows)
    return f"\n/// {doc}\n#[rustfmt::skip]\npub(super) const {name}: &[{row_type}] = &[\n{rows}];\n"


def main():
    core = fetch("cldr-core")
    supplement = lambda name: core[f"supplemental/{name}.json"]["supplemental"]
    parents = supplement("parentLocales")["parentLocales"]["parentLocale"]
    aliases = supplement("aliases")["metadata"]["alias"]["languageAlias"]
    likely = supplement("likelySubtags")["likelySubtags"]

    regional = {tag: parent for tag, parent in parents.items() if "-" in parent and language(tag) == language(parent)}
    foreign = {tag: parent for tag, parent in parents.items() if language(parent) not in ("und", language(tag))}
    renamed = {
        old: alias["_replacement"]
        for old, alias in aliases.items()
        if len(old) == 2 and alias["_reason"] in ("deprecated", "legacy")
    }
    homes = [f"{tag}-{full.split('-')[-1]}" for tag, full in sorted(likely.items()) if len(tag) == 2]
    pairs = lambda mapping: [(f'"{key}"', f'"{value}"') for key, value in sorted(mapping.items())]

    TARGET.write_text(
        f"//! Written by `tools/cldr.py` from the Unicode CLDR {VERSION}. The data is © Unicode, Inc., under\n"
        "//! the Unicode License v3.\n//!\n"
        "//! A list of tags is one string, with a space on both sides of each: that is the least to compile.\n"
        + table(
            "A regional locale, and the others of its language that fall back to it.",
            "REGIONAL_PARENTS",
            "(&str, &str)",
            [(f'"{parent}"', words(tags, 8)) for parent, tags in sorted(grouped(regional).items())],
        )
        + table("A locale, and its parent in another language.", "FOREIGN_PARENTS", "(&str, &str)", pairs(foreign))
        + table("The old code of a language, and today's.", "RENAMED", "(&str, &str)", pairs(renamed))
        + table(
            "What goes before the fraction and between groups of ASCII digits, and the locales that write so.",
            "SEPARATORS",
            "(char, char, &str)",
            [(*map(char, both), words(tags, 8)) for both, tags in separators(fetch("cldr-numbers-full"), parents)],
        )
        + "\n/// Every language of two letters, with its most likely region.\n#[rustfmt::skip]\n"
        + f"pub(super) const LIKELY_REGIONS: &str =\n    {words(homes, 4)};\n",
        encoding="utf-8",
    )


main()
