"""Connects an adapter in Python to suffixcheck. There is nothing to edit here."""
import faulthandler
import operator
import os
import sys
from array import array
from itertools import islice

_MEASURES = ("r", "z", "delta", "primary")
_SEARCHES = ("count", "locate", "range", "match")


def _symbols(values, width):
    return bytes(values) if width == 1 else array("H" if width == 2 else "I", values)


def _packed(values):
    """A view of the array's own memory if it has plain integers, and otherwise a copy."""
    try:
        view = memoryview(values)
        if view.ndim == 1 and view.c_contiguous and view.format in "bBhHiIlLqQ":
            return view
    except TypeError:
        pass
    return memoryview(array("q", iter(values)))


def _answers(name, source, numbers, base, width):
    count = next(numbers)
    if name in _MEASURES:
        value = source() if callable(source) else source
        if name != "delta":
            yield value
        else:
            yield from value if isinstance(value, (tuple, list)) else (value.numerator, value.denominator)
    for _ in range(count):
        if name in _SEARCHES:
            found = source(_symbols(islice(numbers, next(numbers)), width))
            if name == "locate":
                found = list(found)
                yield len(found)
            yield from found if name in ("locate", "range") else (found,)
        elif name in ("lce", "rmq"):
            yield source(next(numbers), next(numbers))
        elif callable(source):
            yield source(next(numbers))
        else:
            yield source[next(numbers) - base]


def serve(settings, build):
    """Calls build for each text, until the input ends."""
    # Replies go to what was stdout. From here on, whatever else is printed there goes to stderr.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.stdout.reconfigure(line_buffering=True)
    # A crash in an extension then shows the Python line that called it.
    faulthandler.enable()
    base = 0 if "base=0" in settings else 1

    def say(*words, then=b""):
        replies.write(" ".join(map(str, words)).encode() + b"\n")
        replies.write(then)
        replies.flush()

    with replies:
        say("ready 1 wire=binary", *settings.split())
        for request in sys.stdin.buffer:
            name, *words = request.decode().split()
            if name == "bytes":
                n, width = map(int, words)
                queries = None
                queries = build(_symbols(sys.stdin.buffer.read(n * width), width))
                if queries == "skip":
                    say("skip")
                    continue
                arrays = [key for key in queries if key not in _MEASURES and not callable(queries[key])]
                say("ok", *(f"{key}={len(queries[key])}" for key in arrays))
            elif name == "array":
                view = _packed(queries[words[0]])
                say("array", len(view), f"{'i' if view.format.islower() else 'u'}{8 * view.itemsize}", then=view)
            elif name in queries:
                say(*map(operator.index, _answers(name, queries[name], map(int, words), base, width)))
            else:
                sys.exit(f"adapter: {name} is in queries=, but build does not offer it")
