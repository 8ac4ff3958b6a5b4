"""A progress bar on standard error, when that is a terminal."""

import sys
import time

from normcheck.text import Language, Text

_CHECKING = Text("Checking", "Проверка")
_SECONDS_BETWEEN_DRAWINGS = 0.1


class ProgressBar:
    """Drawn from the main thread alone, since workers may be forked at any time."""

    def __init__(self, total: int, language: Language) -> None:
        self._bar = None
        self._drawn_at = 0.0
        if total > 1 and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

            self._bar = Progress(
                *(_CHECKING[language], BarColumn(), MofNCompleteColumn(), TimeRemainingColumn()),
                console=Console(stderr=True),
                auto_refresh=False,
                transient=True,
                redirect_stdout=False,
                redirect_stderr=False,
            )
            self._task = self._bar.add_task("", total=total)

    def advance(self) -> None:
        if self._bar:
            self._bar.advance(self._task)

    def show(self) -> None:
        if self._bar and time.monotonic() > self._drawn_at + _SECONDS_BETWEEN_DRAWINGS:
            self._drawn_at = time.monotonic()
            self._bar.start()
            self._bar.refresh()

    def hide(self) -> None:
        """Before anything else is written to the terminal."""
        if self._bar and self._bar.live.is_started:
            self._bar.stop()
