"""Writes HTML's named character references, from Python's own table, as rows for C++."""
import sys
from html.entities import html5
from pathlib import Path


def row(name: str, text: str) -> str:
    first, second = (ord(character) for character in text.ljust(2, "\0"))
    return f'{{"{name}", {first:#x}, {second:#x}}},\n'


Path(sys.argv[1]).write_text("".join(row(name, text) for name, text in sorted(html5.items())))
