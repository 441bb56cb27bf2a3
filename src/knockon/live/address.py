"""Polling a feed's address. Any part of it may be a secret, so only its host is ever shown."""

import logging
import os
import re
import time
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import httpx

from knockon import __version__
from knockon.errors import KnockonError, UsageError
from knockon.ingest.files.unpacking import MB
from knockon.settings.live import LiveSettings

_VARIABLE = re.compile(r"\$(?:(\w+)|\{(\w+)\})")
_MOST_REDIRECTS = 3


class FeedError(KnockonError):
    """A poll failed. The feed may have said to `wait_s` before the next."""

    def __init__(self, cause: str, wait_s: float = 0) -> None:
        super().__init__(cause)
        self.wait_s = wait_s


def is_address(feed: str) -> bool:
    return "://" in feed or feed.startswith("$")


class Address:
    def __init__(self, address: str, settings: LiveSettings) -> None:
        self._settings = settings
        headers = {name: _expanded(value) for name, value in settings.headers.items()}
        try:
            self._url = httpx.URL(_expanded(address))
            self._headers = httpx.Headers({"User-Agent": f"knockon/{__version__}"} | headers)
        except (httpx.InvalidURL, ValueError):
            raise UsageError("the feed's address, or one of live.headers, is malformed") from None
        if self._url.scheme not in ("http", "https") or not self._url.host:
            raise UsageError("the feed's address must be like https://host/path")
        self.name = self._url.netloc.decode()
        for name in ("httpx", "httpcore"):  # Their lines quote addresses and headers.
            logging.getLogger(name).setLevel(logging.WARNING)
        is_local = self._url.host in ("localhost", "127.0.0.1", "::1")
        self._client = httpx.Client(timeout=settings.timeout_s, trust_env=not is_local)

    def fetch(self) -> bytes:
        deadline, url = time.monotonic() + self._settings.timeout_s, self._url
        try:
            for _ in range(_MOST_REDIRECTS + 1):
                with self._client.stream("GET", url, headers=self._headers) as answer:
                    if answer.next_request is None:
                        return self._body(answer, deadline)
                    url = self._within_host(answer.next_request.url)
        except httpx.TimeoutException:
            raise self._too_slow() from None
        except httpx.ConnectError as error:
            is_untrusted = "CERTIFICATE" in str(error)
            raise FeedError(
                "its certificate is not trusted" if is_untrusted else "it cannot be reached"
            ) from None
        except (httpx.HTTPError, httpx.InvalidURL) as error:
            raise FeedError(f"the exchange broke off ({type(error).__name__})") from None
        raise FeedError("it redirects again and again")

    def close(self) -> None:
        self._client.close()

    def _within_host(self, url: httpx.URL) -> httpx.URL:
        """The key must not travel on, and Knockon contacts only what its user names."""
        own = self._url
        is_secured = (own.scheme, url.scheme, url.host, url.port) == (
            "http",
            "https",
            own.host,
            None,
        )
        if not is_secured and (url.scheme, url.netloc) != (own.scheme, own.netloc):
            raise FeedError(f"it redirects to {url.netloc.decode()}; give that address instead")
        return url

    def _body(self, answer: httpx.Response, deadline: float) -> bytes:
        if (status := answer.status_code) != httpx.codes.OK:
            hint = "; check its key" if status in (401, 403) else ""
            said = f"it answers {status} {httpx.codes.get_reason_phrase(status)}".strip()
            raise FeedError(said + hint, _asked_wait_s(answer.headers.get("Retry-After", "")))
        body = bytearray()
        for chunk in answer.iter_bytes():
            body += chunk
            if len(body) > self._settings.max_mb * MB:
                raise FeedError(f"its answer is over {self._settings.max_mb:g} MB (live.max_mb)")
            if time.monotonic() > deadline:
                raise self._too_slow()
        return bytes(body)

    def _too_slow(self) -> FeedError:
        return FeedError(f"it takes over {self._settings.timeout_s:g} s (live.timeout_s)")


def _expanded(text: str) -> str:
    def value(found: re.Match[str]) -> str:
        name = found[1] or found[2]
        if name in os.environ:
            return os.environ[name].strip()
        if name.isupper():
            raise UsageError(f"the feed needs the environment variable {name}, which is not set")
        return found[0]  # Such as OData's $format.

    return _VARIABLE.sub(value, text)


def _asked_wait_s(retry_after: str) -> float:
    if retry_after.isascii() and retry_after.isdigit():
        return float(retry_after)
    try:
        return (parsedate_to_datetime(retry_after) - datetime.now(UTC)).total_seconds()
    except (ValueError, TypeError):
        return 0
