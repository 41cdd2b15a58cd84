"""The proxy of QGIS's network options, in the form that pip reads."""

from __future__ import annotations

from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtNetwork import QNetworkProxy

_SCHEMES = {
    QNetworkProxy.ProxyType.HttpProxy: "http",
    QNetworkProxy.ProxyType.HttpCachingProxy: "http",
    QNetworkProxy.ProxyType.Socks5Proxy: "socks5h",
}


def proxy_variables() -> dict[str, str]:
    """Environment variables, as a command line would show the password to every user of the machine.

    Empty if QGIS has no proxy or uses the system's, which pip finds by itself. Call it in the main thread.
    """
    manager = QgsNetworkAccessManager.instance()
    proxy = manager.fallbackProxy()
    if proxy.type() not in _SCHEMES or not proxy.hostName():
        return {}
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@" if proxy.user() else ""
    address = f"{_SCHEMES[proxy.type()]}://{login}{_host(proxy.hostName())}"
    if proxy.port():
        address += f":{proxy.port()}"
    variables = {"http_proxy": address, "https_proxy": address}
    if exceptions := [_host(url) for url in manager.noProxyList() if url.strip()]:
        variables["no_proxy"] = ",".join(exceptions)
    # Windows has one variable for both spellings; elsewhere the lower case wins.
    return {**variables, **{name.upper(): value for name, value in variables.items()}}


def _host(text: str) -> str:
    """Users type a host with or without its scheme."""
    host = QUrl.fromUserInput(text.strip()).host() or text.strip()
    return f"[{host}]" if ":" in host else host
