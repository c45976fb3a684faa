"""A Jupyter extension that serves the site at /site/, behind the server's token."""

from jupyter_server.base.handlers import AuthenticatedFileHandler
from jupyter_server.serverapp import ServerApp

from tooling.project import SITE


class SiteHandler(AuthenticatedFileHandler):
    content_security_policy = "frame-ancestors 'self'"  # Without the sandbox, which breaks pages.

    def check_xsrf_cookie(self) -> None:
        if not self.request.path.endswith(".html"):  # A page's address may be pasted.
            super().check_xsrf_cookie()


def _load_jupyter_server_extension(server: ServerApp) -> None:
    route = (f"{server.base_url}site/(.+)", SiteHandler, {"path": str(SITE)})
    server.web_app.add_handlers(".*", [route])  # type: ignore[no-untyped-call]
