"""Times SciPy's shift-invert eigsh on the stiffness and mass files that the frames suite writes."""
import json
import sys
import time

import numpy as np
from scipy.sparse import csc_matrix, diags
from scipy.sparse.linalg import eigsh


def read(path):
    with open(path, "rb") as file:
        size, entries = np.fromfile(file, np.int32, 2)
        starts, rows = np.fromfile(file, np.int32, size + 1), np.fromfile(file, np.int32, entries)
        lower = csc_matrix((np.fromfile(file, np.float64, entries), rows, starts), shape=(size, size))
    return (lower + lower.T - diags(lower.diagonal())).tocsc()


stiffness, mass, modes = read(sys.argv[1]), read(sys.argv[2]), int(sys.argv[3])
started = time.perf_counter()
values, _ = eigsh(stiffness, modes, mass, sigma=0, tol=1e-8)
print(json.dumps({"seconds": time.perf_counter() - started, "values": sorted(values)}))
