"""For each line `MATRIX`, loads it; for `MATRIX<tab>OUT`, joins it and saves the tree's length."""

import sys
from functools import lru_cache
from pathlib import Path

import anjl
import numpy


@lru_cache(maxsize=1)
def load(path):
    return numpy.fromfile(path, dtype=numpy.float32)


for line in sys.stdin:
    path, *out = line.rstrip("\n").split("\t")
    if not out:
        load(path)
    else:
        joins = anjl.dynamic_nj(load(path), disallow_negative_distances=False, parallel=False)
        Path(out[0]).write_text(str(joins[:, 2:4].sum(dtype=float)))
    print("done", flush=True)
