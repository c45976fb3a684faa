"""Sphinx's settings for the book. glue/pages.py gathers its sources."""

from typing import Any

from pygments.lexer import inherit
from pygments.lexers.jvm import JavaLexer
from pygments.token import Name
from sphinx.application import Sphinx

project = html_title = "Ski rental"
author = ""
extensions = ["myst_nb"]

# The launcher has run the notebooks already.
nb_execution_mode = "off"
myst_enable_extensions = ["dollarmath", "amsmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 3
smartquotes = False
suppress_warnings = ["mystnb.unknown_mime_type"]

html_theme = "sphinx_book_theme"
html_theme_options = {
    "home_page_in_toc": True,
    "use_fullscreen_button": False,
    "footer_content_items": [],
    "navbar_persistent": [],
}
html_context = {"default_mode": "light"}
html_static_path = ["assets"]
html_css_files = ["site.css"]
html_js_files = ["site.js"]
html_sourcelink_suffix = ""
html_use_index = False
# A summary is fetched, which a page opened from a file may not do.
html_show_search_summary = False

mathjax_path = "tex-svg-full.js"
mathjax3_config = {"svg": {"fontCache": "global"}, "options": {"enableMenu": False}}


class Java(JavaLexer):  # type: ignore[misc]
    """Pygments does not know that a name may wear a hat, as K̂ does."""

    tokens = {"root": [("\u0302", Name), inherit]}


def add_plotly(app: Sphinx, _name: str, _template: str, context: dict[str, Any], _: Any) -> None:
    if 'class="figure mathjax_ignore"' in context.get("body", ""):
        app.add_js_file("plotly.min.js", loading_method="defer")
        app.add_js_file("figures.js", loading_method="defer")


def setup(app: Sphinx) -> None:
    # Proofs bring their formulas as HTML, where Sphinx would not see that MathJax is needed.
    app.set_html_assets_policy("always")
    app.add_lexer("java", Java)
    app.connect("html-page-context", add_plotly)
