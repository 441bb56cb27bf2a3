"""The alerts and the morning's four answers, sent through Apprise.

An address may hold a secret in any of its parts, so only its number and scheme are ever shown.
"""

import logging
import os
import re
import time
from typing import Any

from knockon.errors import InputError, KnockonError
from knockon.home import Home
from knockon.jobs.report.facts import gather
from knockon.jobs.status.health import known_alerts
from knockon.report.headline import headline
from knockon.report.words import count


def nightly(home: Home) -> str:
    settings = home.settings.nightly
    if not settings.notify:
        return "Nothing was sent, as nightly.notify names no address."
    raised = [alert.message for alert in known_alerts(home)]
    if settings.notify_when == "alerts" and not raised:
        return "Nothing was sent, as there is no alert."
    title, body = _message(home, raised)
    unsent = {_label(number, one): _service(one) for number, one in enumerate(settings.notify, 1)}
    unknown = [label for label, service in unsent.items() if service is None]
    unsent = {label: service for label, service in unsent.items() if service}
    # Retried here, since a retry of the whole step would write to the others twice.
    for wait_s in (0, *settings.retry_s):
        time.sleep(wait_s if unsent else 0)
        kind = "warning" if raised else "info"
        unsent = {
            label: to for label, to in unsent.items() if not to.notify(body, title, kind, "text")
        }
    if unknown:
        cause = f"{', '.join(unknown)} is not one that Apprise can use, or its variable is not set"
        raise InputError(home.settings_file, cause, "key nightly.notify")
    if unsent:
        raise KnockonError(f"nightly.notify: {', '.join(unsent)} did not take the message")
    addresses = "1 address" if len(settings.notify) == 1 else f"{len(settings.notify)} addresses"
    return f"Sent the morning's answers and {count(len(raised), 'alert')} to {addresses}."


def _message(home: Home, raised: list[str]) -> tuple[str, str]:
    title = home.settings.report.title or home.folder.name
    paragraphs = [f"Alert: {alert}" for alert in raised]
    try:
        facts = gather(home, replay=False)
        morning = headline(facts)
    except KnockonError as error:
        paragraphs.append(f"The morning's answers are not known: {error}")
    else:
        title += f", {morning.day}" + (" (simulated)" if facts.simulated else "")
        for answer in morning.answers:
            details = (detail for detail in answer.details if detail not in raised)
            paragraphs.append(f"{answer.question}\n{' '.join([answer.verdict, *details])}")
    return title + (f": {count(len(raised), 'alert')}" if raised else ""), "\n\n".join(paragraphs)


def _service(address: str) -> Any:
    from apprise import Apprise

    # Their lines quote addresses.
    for name in ("apprise", "urllib3"):
        logging.getLogger(name).setLevel(logging.CRITICAL + 1)
    service = Apprise()
    return service if service.add(os.path.expandvars(address)) else None


def _label(number: int, address: str) -> str:
    scheme = re.match(r"[a-z0-9]+://|\$\{?\w+\}?$", address)
    return f"address {number}" + (f" ({scheme[0]})" if scheme else "")
