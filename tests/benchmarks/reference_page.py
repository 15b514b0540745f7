"""A long page of API documentation, shaped like those that Sphinx and rustdoc write: many small
nested elements and links, a sticky sidebar, custom properties, and a style sheet of several hundred
descendant selectors, most of which match nothing."""
import random

WORDS = ("returns the first element of a slice and leaves its capacity as it was unless the given "
         "index lies past the end in which case nothing is changed").split()
KINDS = ["struct", "trait", "enum", "fn", "type", "macro", "primitive", "constant"]
AREAS = ["sidebar", "content", "docblock", "search", "settings", "example", "notice", "footer"]

BASE_STYLE = """
:root { --link: #2a62b8; --rule: #ddd; --code: #f5f5f5 }
body { display: flex; margin: 0; font: 16px/1.5 serif }
.sidebar { position: sticky; top: 0; flex: 0 0 220px; height: 100vh; overflow: auto }
.sidebar li a { display: block; font: 14px/1.7 sans-serif }
.content { flex: 1; min-width: 0; padding: 0 2em }
a { color: var(--link); text-decoration: none } a:hover { text-decoration: underline }
.method:hover > .anchor { visibility: visible } .anchor { float: right; visibility: hidden }
.method h4 { margin: 0; font: 600 15px monospace; border-top: 1px solid var(--rule) }
.docblock code, .docblock pre { background: var(--code); border-radius: 3px }
.docblock td { padding: 2px 8px; border: 1px solid var(--rule) }
"""


def style_sheet() -> str:
    rules = [f".{area} {part}.{kind}, .{area}-{kind} > {part}:not(.plain) {{ color: #{i:03x} }}"
             for i, (area, kind, part) in enumerate(
                 (area, kind, part) for area in AREAS for kind in KINDS
                 for part in ["a", "span", "code", "h4 a", "pre span"])]
    return BASE_STYLE + "\n".join(rules)


def method(number: int, chance: random.Random) -> str:
    def link() -> str:
        return f"<a class={chance.choice(KINDS)} href=#m{chance.randrange(number + 1)}>Item</a>"

    def sentence() -> str:
        words = " ".join(chance.choices(WORDS, k=18))
        return f"{words} <code>{link()}</code> {' '.join(chance.choices(WORDS, k=9))}."

    code = "\n".join(" ".join(f"<span class={chance.choice(KINDS)}>{word}</span>"
                              for word in chance.choices(WORDS, k=5)) for _ in range(5))
    table = "<table>" + f"<tr><td>{link()}<td>{sentence()}" * 3 + "</table>"
    return (f"<details open><summary><section class=method id=m{number}>"
            f"<a class=anchor href=#m{number}>§</a><h4>fn item_{number}({link()}, {link()})</h4>"
            f"</section></summary><div class=docblock><p>{sentence()} {sentence()}"
            f"<pre><code>{code}</code></pre>{table if number % 10 == 0 else ''}</div></details>")


def reference_page(methods: int) -> str:
    chance = random.Random(1)
    index = "".join(f"<li><a href=#m{number}>item_{number}</a>" for number in range(methods))
    body = "".join(method(number, chance) for number in range(methods))
    return (f"<meta charset=utf-8><style>{style_sheet()}</style><nav class=sidebar><ul>{index}</ul>"
            f"</nav><main class=content><h1>Reference</h1>{body}</main>")
