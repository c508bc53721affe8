"""What the tilting method raises when one of its own checks fails."""


class TiltingError(ArithmeticError):
    """Something that the theory guarantees was false. It is a fault, and no number is returned.

    Source: the explorer's own; docs/tilting.md lists the checks.

    >>> issubclass(TiltingError, ArithmeticError)
    True
    """
