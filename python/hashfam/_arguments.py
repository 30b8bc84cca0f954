"""Options for the C library, which takes 0 for a default and would cut a large number short."""

import operator


def whole(name: str, value: int | None, least: int, most: int) -> int:
    """The value if it is within these bounds, or 0 for None."""
    if value is None:
        return 0
    number = operator.index(value)
    if not least <= number <= most:
        raise ValueError(f"{name} must be from {least} to {most}, not {number}")
    return number


def positive(name: str, value: float | None) -> float:
    """The value if it is above 0, or 0 for None."""
    if value is not None and not value > 0:
        raise ValueError(f"{name} must be above 0, not {value}")
    return value or 0.0
