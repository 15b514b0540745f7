"""Pages of any size, to see how time and memory grow with each kind of content."""
from collections.abc import Callable

WORDS = "plane turns about its axis while the eye keeps still and depth sorts each face".split()


def words(count: int, start: int = 0) -> str:
    return " ".join(WORDS[(start + i * i) % len(WORDS)] for i in range(count))


def article(sections: int) -> str:
    style = """body { max-width: 56em; margin: auto; line-height: 1.5 } td { border: 1px solid }
      table { width: 100%; border-collapse: collapse } nav { display: flex; gap: 1em }
      nav p { flex: 1; border: 1px solid; border-radius: 6px } nav p + p { rotate: 1deg }"""
    return f"<style>{style}</style>" + "".join(
        f"<h2>{words(4, i)}</h2><p>{words(50, i)} <a href=#>{words(3, i)}</a>"
        f"<nav>{f'<p>{words(8, i)}' * 3}</nav><table>{('<tr>' + f'<td>{words(2, i)}' * 3) * 3}</table>"
        for i in range(sections))


def rules(count: int) -> str:
    sheet = "".join(f".c{i} > b, #i{i}:hover {{ color: #{i % 4096:03x} }}" for i in range(count))
    return f"<style>{sheet}</style>" + "".join(f"<p class=c{i}><b>x</b>" for i in range(count))


def nth_child_rules(count: int) -> str:
    sheet = "".join(f"p:nth-child({i}) b {{ color: #{i % 4096:03x} }}" for i in range(count))
    return f"<style>{sheet}</style>" + "<p><b>x</b>" * count


def cubes(count: int) -> str:
    turns = ["Y(0)", "Y(90deg)", "Y(180deg)", "Y(270deg)", "X(90deg)", "X(270deg)"]
    faces = "".join(f".f{i} {{ transform: rotate{turn} translateZ(5px) }}" for i, turn in enumerate(turns))
    style = """body { perspective: 900px; display: flex; flex-wrap: wrap; gap: 10px }
      p { width: 10px; height: 10px; margin: 0; transform-style: preserve-3d; rotate: 1 1 0 40deg }
      i { position: absolute; inset: 0; background: #37cc }"""
    cube = "<p>" + "".join(f"<i class=f{i}></i>" for i in range(6))
    return f"<style>{style}{faces}</style>" + cube * count


# For each kind: the page, and the smaller of the two counts at which it is measured.
KINDS: dict[str, tuple[Callable[[int], str], int]] = {
    "elements": (lambda count: "<div><span>x</span></div>" * (count // 2), 10_000),
    "rules": (rules, 2_000),
    "nth-child rules": (nth_child_rules, 2_000),
    "words": (lambda count: f"<p>{words(count)}", 30_000),
    "table rows": (lambda count: "<table>" + "<tr><td>a<td>b" * count, 2_000),
    "floats": (lambda count: "<b style='float: left; width: 30px'>x</b>" * count, 4_000),
    "cubes": (cubes, 200),
}
