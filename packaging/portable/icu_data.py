"""Rebuilds the archive's copy of ICU's data library without the data that askew never opens.

Three quarters of the data serve parts of ICU that askew does not call. ICU lets a program leave those
out, and comes with the tools for it: https://unicode-org.github.io/icu/userguide/icu_data/
"""
import re
import tempfile
from pathlib import Path

from libraries import imports_of, output_of

# What stays is the rules and dictionaries for breaking text, the properties of characters, and each
# locale's main bundle, which has its quotation marks.
UNUSED_ITEMS = [
    "*.cnv",  # Legacy encodings, for which askew uses the C library's tables.
    "*.cfu", "*.spp",  # Checks of identifiers and host names.
    "coll/*", "rbnf/*", "translit/*",  # Sorting, numbers in words, and transliteration.
    "curr/*", "lang/*", "region/*", "unit/*", "zone/*",  # The names of things in each language.
]
# The functions that work without those items. ICU answers from a fallback when data is missing, so
# a call to any other function could change the pictures with no error.
SAFE_FUNCTIONS = re.compile(
    r"(u|ubidi|ublock|ubrk|ucasemap|unorm2|ures|uscript|utext)_|uloc_(?!getDisplay)")
# Debian keeps these two outside an ordinary user's PATH.
ICUPKG = "/usr/sbin/icupkg"
GENCCODE = "/usr/sbin/genccode"


def check_calls(file: Path, version: str) -> None:
    for symbol in imports_of(file):
        is_icu = symbol.endswith(f"_{version}") or f"icu_{version}" in symbol
        if is_icu and not SAFE_FUNCTIONS.match(symbol):
            raise SystemExit(f"{file.name} calls ICU's {symbol}, whose data the archive may lack: "
                             f"see the lists in {__file__}")


def trim_icu_data(program: Path, libraries: Path) -> None:
    [library] = libraries.glob("*icudata.so.*")
    version = library.suffix.removeprefix(".")
    for file in [program, *libraries.iterdir()]:
        check_calls(file, version)

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        package = folder / f"icudt{version}l.dat"
        unused = folder / "unused.txt"
        # The library is nothing but one ICU package, as a constant array.
        output_of("objcopy", "--output-target=binary", "--only-section=.rodata", library, package)
        output_of(ICUPKG, "--list", "--outlist", unused, package)
        unused.write_text("".join(f"{item}\n" for item in unused.read_text().split()
                                  if any(map(Path(item).match, UNUSED_ITEMS))))
        # This fails if an item that stays refers to one that goes.
        output_of(ICUPKG, "--remove", unused, package)
        output_of(GENCCODE, "--assembly", "gcc", "--entrypoint", f"icudt{version}",
                  "--filename", "data", "--destdir", folder, package)
        output_of("c++", "-shared", "-nostdlib", "-s", f"-Wl,-soname,{library.name}",
                  "-o", library, folder / "data.S")
