"""Hash-function families with proven guarantees, for ints, strings, rows and NumPy arrays.

>>> h = select(independence=5, range=1024).draw(seed=42)
>>> 0 <= h("pear") < 1024
True

A seed gives the same function on every machine, in every release, and in the C library.
"""

from ._family import Bank, Family, Guarantee, Hash
from ._fingerprint import Fingerprint, FingerprintStream, fingerprint
from ._native import version as _version
from ._seed import Seed
from ._select import explain, families, select
from ._verify import Finding, Verification, Witness, verify

__version__ = _version
__all__ = [
    "Bank", "Family", "Finding", "Fingerprint", "FingerprintStream", "Guarantee", "Hash", "Seed",
    "Verification", "Witness", "explain", "families", "fingerprint", "select", "verify",
]

# Pickles name a class by its module, and must not depend on the files inside this package.
for _name in __all__:
    globals()[_name].__module__ = __name__
