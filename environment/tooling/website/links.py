"""Makes a page's addresses work from the site, as they did from the folder of its source."""

import html
import re
import shutil
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

from tooling.project import SITE

LARGEST_MB = 100
# Sphinx has escaped every other "<". A script's text and a comment are matched to be passed over.
TAG = re.compile(
    r"""<!--.*?-->|(<(?:(script)\b|\w+\s)(?:[^<>"']|"[^"]*"|'[^']*')*>)(?(2)(.*?</script>))""",
    re.DOTALL | re.IGNORECASE,
)
ATTRIBUTE = re.compile(r"""\s([\w:-]+)\s*=\s*("[^"]*"|'[^']*'|[^\s>]+)""")
ADDRESSES = {"href", "src", "poster", "data", "xlink:href"}


class Missing(Exception):
    """Says why an address leads nowhere."""


@dataclass
class Links:
    page: Path
    source: Path
    pages: Mapping[Path, str]  # The sources that have a page, and its file name.
    attachments: Mapping[str, bytes]  # By their addresses.
    warnings: list[str] = field(default_factory=list)
    copies: dict[Path | str, str] = field(default_factory=dict)

    def rewrite(self) -> list[str]:
        """Rewrites the page, and returns what it cannot show."""
        head, start, rest = self.page.read_text("utf-8").partition("<article")
        article, end, tail = rest.rpartition("</article>")
        self.page.write_text(head + start + TAG.sub(self.tag, article) + end + tail, "utf-8")
        return list(dict.fromkeys(self.warnings))

    def tag(self, found: re.Match[str]) -> str:
        known = len(self.warnings)
        tag = ATTRIBUTE.sub(self.attribute, found[1]) + (found[3] or "") if found[1] else found[0]
        return "".join(map(notice, self.warnings[known:])) + tag

    def attribute(self, found: re.Match[str]) -> str:
        name, value = found[1].lower(), html.unescape(found[2].strip("\"'")).strip()
        try:
            if name == "srcset" and "data:" not in value:
                value = re.sub(r"(^|,\s*)([^\s,]+)", lambda it: it[1] + self.moved(it[2]), value)
            elif name in ADDRESSES:
                value = self.moved(value)
            else:
                return found[0]
        except Missing as cause:
            self.warnings.append(str(cause))
            return ""
        return f' {name}="{html.escape(value)}"'

    def moved(self, address: str) -> str:
        if address.startswith("attachment:"):
            name = unquote(address).rpartition("/")[2].removeprefix("attachment:")
            if address not in self.attachments:
                raise Missing(f"{name} cannot be shown: its cell has no such attachment")
            self.room_for(address, name).write_bytes(self.attachments[address])
            return self.copies[address]
        if re.match(r"$|[#?]|//|(?!file:)[a-zA-Z][\w+.-]*:", address):
            return address
        path = urlsplit(address).path
        try:
            return self.file(unquote(path)) + address.partition(path)[2]
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", error)
            raise Missing(f"{unquote(path)} cannot be shown: {cause}") from error

    def file(self, written: str) -> str:
        site, file = self.page.parent, (self.source.parent / written).resolve()
        if file in self.pages:
            return self.pages[file]
        if file.is_relative_to(SITE) and (site / file.relative_to(SITE)).is_file():
            return quote(str(file.relative_to(SITE)))
        if file.is_file():
            if file.stat().st_size > LARGEST_MB * 10**6:
                raise ValueError(f"it is larger than {LARGEST_MB} MB")
            if file not in self.copies:
                shutil.copyfile(file, self.room_for(file, file.name))
            return self.copies[file]
        if file.exists():
            raise ValueError("it is not a file")
        # Sphinx's pictures, the Coq, and the links of one of our notebooks that was copied away.
        if written.startswith(("_images/", "coq/")) and (site / written).is_file():
            return quote(written)
        namesakes = {source.name: page for source, page in self.pages.items()}
        if file.name in namesakes or (site / file.name).is_file():
            return namesakes.get(file.name, quote(file.name))
        raise ValueError("there is no such file")

    def room_for(self, original: Path | str, name: str) -> Path:
        """Each copy has its own folder, so that it keeps its name."""
        place = f"files/{self.page.stem}/{len(self.copies) + 1}/{name}"
        copy = self.page.parent / unquote(self.copies.setdefault(original, quote(place)))
        copy.parent.mkdir(parents=True, exist_ok=True)
        return copy


def notice(text: str) -> str:
    return f'<span class="missing mathjax_ignore">{html.escape(text)}</span>'
