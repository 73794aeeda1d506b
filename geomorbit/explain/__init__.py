"""Proofs shown to a person, as text or LaTeX, or written as a SymPy script that checks them again."""

from __future__ import annotations

from typing import TYPE_CHECKING

from geomorbit.errors import ArgumentError, GeomorbitError, user_place
from geomorbit.explain.running import FORMS, Explanation, Form, assemble, chosen, explain_claims
from geomorbit.loading import Entry
from geomorbit.running import claims_of, require_limits

if TYPE_CHECKING:
    from geomorbit.construction import Construction

__all__ = ["Explanation", "Form", "assemble", "chosen", "explain_claims", "explain_construction"]


def explain_construction(
    construction: Construction, claim: str | int | None, form: Form, timeout: float, seed: int
) -> str:
    """The whole text, document or script for a construction. It raises the first error that a claim meets."""
    require_limits("explain", timeout, seed, 1)
    if form not in FORMS:
        raise ArgumentError(f"explain() needs format= one of {', '.join(FORMS)}, but got {form!r}.", *user_place())
    if isinstance(claim, bool) or not isinstance(claim, str | int | None):
        raise ArgumentError(f"explain() needs a claim's name or its number, but got {claim!r}.", *user_place())
    claims = claims_of([Entry.of(construction, construction.file or "")])
    try:
        claims = claims if claim is None else chosen(claims, str(claim))
    except GeomorbitError as error:
        raise ArgumentError(error.message, *user_place()) from None
    explained = []
    for task, outcome in explain_claims(claims, form, timeout=float(timeout), seed=int(seed), jobs=1):
        if isinstance(outcome, GeomorbitError):
            raise outcome
        explained.append((task, outcome))
    return "".join(assemble(explained, form))
