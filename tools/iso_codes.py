#!/usr/bin/env python3
"""Writes the country and currency codes of validate-extras. Needs `pip install pycountry`."""

import importlib.metadata
import pathlib
import textwrap

import pycountry

TARGET = pathlib.Path(__file__).resolve().parent.parent / "validate-extras/src/codes/lists.rs"


def constant(name, codes):
    items = " ".join(f'"{code}",' for code in sorted(codes))
    lines = textwrap.fill(items, 100, initial_indent="    ", subsequent_indent="    ")
    return f"\n#[rustfmt::skip]\npub(super) const {name}: &[&str] = &[\n{lines}\n];\n"


TARGET.write_text(
    "//! The codes in use, sorted. Written by `tools/iso_codes.py`.\n//!\n"
    f"//! Source: Debian's iso-codes, as pycountry {importlib.metadata.version('pycountry')} carries it."
    " That version is its date.\n"
    + constant("COUNTRIES_ALPHA_2", (country.alpha_2 for country in pycountry.countries))
    + constant("COUNTRIES_ALPHA_3", (country.alpha_3 for country in pycountry.countries))
    + constant("CURRENCIES", (currency.alpha_3 for currency in pycountry.currencies))
)
