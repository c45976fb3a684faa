"""Turns an output into a form that a page can show, or says that it has none."""

import base64
import contextlib
import json
import re
from typing import Any

from tooling.runner.outputs import FIGURE
from tooling.website.links import notice

PLAIN = "text/plain"
PICTURES = ("image/svg+xml", "image/png", "image/gif", "image/jpeg")
KNOWN = ("application/javascript", "text/html", *PICTURES, "text/markdown", "text/latex")
OTHER_PICTURES = ("image/webp", "image/bmp", "image/avif")
FIGURE_HEIGHT = 450  # Plotly's own default.


def prepare(data: dict[str, Any]) -> str | None:
    """Leaves only the best form in the bundle. Returns what was lost, if anything was."""
    forms = dict(data)
    data.clear()
    lost = None
    for kind in filter(forms.__contains__, (FIGURE, *KNOWN, *OTHER_PICTURES, "application/json")):
        try:
            data.update(shown_as(kind, forms[kind]))
            return None
        except (ValueError, TypeError, AttributeError):
            lost = f"its {kind} is malformed"
    others = [kind for kind in forms if kind != PLAIN]
    if not lost and (texts := [kind for kind in others if kind.startswith("text/")]):
        data[PLAIN] = forms[texts[0]]
    elif others:
        lost = lost or f"{', '.join(others)} cannot be shown"
        data["text/markdown"] = f"<div>{notice(lost)}</div>\n\n{fenced(forms.get(PLAIN, ''))}"
    else:
        data.update(forms)
    return lost


def shown_as(kind: str, content: Any) -> dict[str, str]:
    if kind == FIGURE:
        # Sorted, as in a saved notebook, so that the same figure does not make its page again.
        text = json.dumps({"layout": {}, **content}, sort_keys=True).replace("<", "\\u003c")
        height = int(content.get("layout", {}).get("height", FIGURE_HEIGHT))
        return {
            "text/html": f'<div class="figure mathjax_ignore" style="height:{height}px">'
            f'<script type="application/json">{text}</script></div>'
        }
    if kind == "application/json":
        with contextlib.suppress(TypeError, ValueError):
            content = json.loads(content)  # The Java kernels send it as one string.
        return {"text/markdown": fenced(json.dumps(content, indent=2, ensure_ascii=False), "json")}
    if kind.startswith("image/") and "svg" not in kind:
        content = base64.b64encode(base64.b64decode("".join(content.split()), validate=True))
        content = content.decode()
    if kind in OTHER_PICTURES:
        return {"text/html": f'<img src="data:{kind};base64,{content}" alt="">'}
    return {kind: content}


def fenced(text: str, language: str = "text") -> str:
    fence = "```" + max(re.findall("`+", text), key=len, default="")
    return f"{fence}{language}\n{text}\n{fence}" if text else ""


def decoded(content: Any) -> bytes:
    """An attachment is in base 64, though some editors leave an SVG as text."""
    text = content if isinstance(content, str) else json.dumps(content)
    try:
        return base64.b64decode("".join(text.split()), validate=True)
    except ValueError:
        return text.encode()
