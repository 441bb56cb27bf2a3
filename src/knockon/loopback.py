"""What Knockon's servers share: they listen on this machine alone, until they are stopped."""

import signal
import socket
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from knockon.errors import KnockonError

HOST = "127.0.0.1"


def address(port: int) -> str:
    return f"http://{HOST}:{port}"


def bound(port: int, option: str) -> socket.socket:
    """`option` is what the user chooses another port with."""
    listener = socket.socket()
    listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((HOST, port))
    except OSError as error:
        listener.close()
        cause = f"port {port} cannot be used: {error.strerror}"
        raise KnockonError(f"{cause}; choose another with {option}") from None
    return listener


@contextmanager
def stopping_at_sigterm() -> Iterator[None]:
    """As at Ctrl-C, which a server that was started in the background would otherwise ignore."""
    with ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            for number in (signal.SIGINT, signal.SIGTERM):
                before = signal.signal(number, signal.default_int_handler)
                stack.callback(signal.signal, number, before)
        yield
