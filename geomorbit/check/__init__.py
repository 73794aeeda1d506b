"""The checker: sampling, certified counterexamples, and exact proofs."""

from geomorbit.check.verdicts import check_claim, unchecked

__all__ = ["check_claim", "unchecked"]
