"""Sphinx's settings for the book. tooling/website/pages.py gathers its sources."""

from html import escape
from typing import Any

from docutils import nodes
from myst_nb.sphinx_ext import add_global_html_resources
from pygments.lexer import inherit
from pygments.lexers.jvm import JavaLexer
from pygments.token import Name
from sphinx.application import Sphinx

project = html_title = "Ski rental"
author = ""
extensions = ["myst_nb"]

# The launcher has run the notebooks already.
nb_execution_mode = "off"
# Markdown is read as Jupyter reads it, in cells and in outputs.
nb_render_markdown_format = "myst"
myst_enable_extensions = ["dollarmath", "amsmath", "strikethrough", "tasklist"]
myst_disable_syntax = ["myst_line_comment", "myst_block_break", "myst_target"]
# tooling/website/links.py follows the addresses, since it knows where each notebook came from.
myst_all_links_external = True
myst_dmath_double_inline = True
myst_heading_anchors = 3
smartquotes = False
# Nothing is lost by these. Any other warning reaches the user.
suppress_warnings = ["myst.header", "myst.strikethrough", "misc.highlighting_failure"]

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

nb_code_prompt_show, nb_code_prompt_hide = "Show the code", "Hide the code"
mathjax_path = "tex-svg-full.js"
mathjax3_config = {"svg": {"fontCache": "global"}, "options": {"enableMenu": False}}


class Java(JavaLexer):  # type: ignore[misc]
    """Pygments does not know that a name may wear a hat, as K̂ does."""

    tokens = {"root": [("\u0302", Name), inherit]}


def add_plotly(app: Sphinx, _name: str, _template: str, context: dict[str, Any], _: Any) -> None:
    if 'class="figure mathjax_ignore"' in context.get("body", ""):
        app.add_js_file("plotly.min.js", loading_method="defer")
        app.add_js_file("figures.js", loading_method="defer")


def keep_image_addresses(_: Sphinx, page: nodes.document) -> None:
    """Sphinx would look for a Markdown image among its own sources. An output's is there."""
    for image in list(page.findall(nodes.image)):
        if "jupyter_execute/" not in image["uri"]:
            names = {"src": "uri", "alt": "alt", "title": "title"}
            given = (
                f'{key}="{escape(image[name])}"' for key, name in names.items() if name in image
            )
            image.replace_self(nodes.raw("", f"<img {' '.join(given)}>", format="html"))


def copy_styles_first(app: Sphinx) -> None:
    """MyST-NB copies them last, so that only a later build would put their checksum in a page."""
    (app.outdir / "_static").mkdir(parents=True, exist_ok=True)
    add_global_html_resources(app, None)


def setup(app: Sphinx) -> None:
    # Proofs bring their formulas as HTML, where Sphinx would not see that MathJax is needed.
    app.set_html_assets_policy("always")
    app.add_lexer("java", Java)
    app.connect("builder-inited", copy_styles_first)
    app.connect("doctree-read", keep_image_addresses, priority=0)
    app.connect("html-page-context", add_plotly)
