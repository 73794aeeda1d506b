"""The user's variables that hold objects."""

from __future__ import annotations

import dis
from functools import lru_cache
from types import CodeType, FrameType

from geomorbit.geometry.base import Thing
from geomorbit.geometry.wording import variables_in

_STORES = ("STORE_NAME", "STORE_FAST", "STORE_DEREF", "STORE_GLOBAL")


def variables_of(frame: FrameType | None) -> dict[str, Thing]:
    """A running frame's variables. Of several that hold one object, the one that was given it first comes first.

    That keeps `for P in (A, B)` from renaming B, even where an earlier P has its place in the namespace.
    """
    if frame is None:
        return {}
    local = dict(frame.f_locals)
    variables = dict(variables_in(local | {name: v for name, v in frame.f_globals.items() if name not in local}))
    holders: dict[int, list[str]] = {}
    for name, thing in variables.items():
        holders.setdefault(id(thing), []).append(name)
    if len(holders) < len(variables):
        stored = {name: offset for offset, name in _stores(frame.f_code) if offset <= frame.f_lasti}
        for names in holders.values():
            for name in sorted(names, key=lambda name: (name not in local, stored.get(name, -1)))[1:]:
                variables[name] = variables.pop(name)
    return variables


@lru_cache(maxsize=16)
def _stores(code: CodeType) -> list[tuple[int, str]]:
    """Where the code assigns to each variable."""
    stores = []
    for instruction in dis.get_instructions(code):
        if instruction.opname.startswith(_STORES):
            # From Python 3.13 one instruction may store twice, or store and then load.
            names = instruction.argval if isinstance(instruction.argval, tuple) else (instruction.argval,)
            stores += [(instruction.offset, name) for name in names[: instruction.opname.count("STORE")]]
    return stores
