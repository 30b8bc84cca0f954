"""Writes Coq checks on byte strings, for the vectors.py of strings, rows and fingerprints."""

from typing import Iterable, Sequence, Tuple

from committed import Vector, coq_list
from families import Function


def numbers(values: Iterable[int]) -> str:
    return coq_list(map(hex, values))


def definition(name: str, coefficients: str, draws: str) -> str:
    """Names the coefficients, and checks that the theorems count them."""
    return (f"Definition {name} := {coefficients}.\n"
            f"Goal In {name} {draws}.\nProof. unfold {name}. is_drawn. Qed.")


def digest_definition(name: str, vector: Vector) -> str:
    d = Function(vector.family, vector.seed).digest
    finish = f"({d.a0:#x}, {d.a1:#x}, {d.b:#x}, {numbers(d.c)})"
    compress = f"({numbers(d.k)}, {numbers(d.q)}, {d.r:#x})"
    return definition(name, f"({finish}, {compress})", "string_draws")


def string_hash(name: str, vector: Vector) -> str:
    mix = "true" if vector.family.own["mix"] else "false"
    return f"string_hash {mix} {vector.family.range} {name}"


def goal(function: str, pairs: Sequence[Tuple[object, int]]) -> str:
    """Requires each input to have its value. Coq computes them once, at Qed."""
    if not pairs:
        raise ValueError(f"no vectors for {function}")
    inputs, values = zip(*pairs)
    return (f"Goal map ({function}) {coq_list(inputs)} = {numbers(values)}.\n"
            "Proof. match goal with |- _ = ?values => vm_cast_no_check (eq_refl values) end. Qed.")
