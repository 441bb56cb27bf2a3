"""Keeping the passwords and tokens in addresses out of all that Knockon says."""

import os
import re
from urllib.parse import unquote

HIDDEN = "***"
_ADDRESS_VARIABLES = ("MLFLOW_TRACKING_URI", "PREFECT_API_URL")
_LOGIN = re.compile(r"(?<=://)\S+(?=@)")
_QUERY = re.compile(r"(?<=[?&])([\w.-]+=)([^&\s]+)")
# A shorter piece would blank out ordinary words.
_SHORTEST = 6


def redacted(text: str) -> str:
    """Without any address's login, nor the secrets in the addresses of the user's servers."""
    known = [os.environ.get(name, "") for name in _ADDRESS_VARIABLES]
    secrets = {
        form for one in known for secret in _secrets(one) for form in (secret, unquote(secret))
    }
    for secret in sorted(secrets, key=len, reverse=True):
        text = text.replace(secret, HIDDEN)
    return _LOGIN.sub(HIDDEN, text)


def _secrets(address: str) -> list[str]:
    login = found[0] if (found := _LOGIN.search(address)) else ""
    pieces = [login.partition(":")[2] or login, *(value for _, value in _QUERY.findall(address))]
    return [piece for piece in pieces if len(piece) >= _SHORTEST]
