"""The `onebit` command, and `python -m onebit`."""

import signal
import sys

from . import _native, _tools


def main() -> int:
    # Python's handler would only note a Ctrl-C, for a time when the command has ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    _tools.offer()
    return _native.main(["onebit", *sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
