"""A template for a port in Python: put your own calls in place of NumPy's.

handbook check -- python3 adapters/template.py
"""

import json
import sys

import numpy as np


def answer(request):
    problem = request.get("problem")
    if problem == "eig":
        a = np.array(request["a"], dtype=float)
        roots, v = np.linalg.eig(a + 1j * np.array(request["ai"]) if "ai" in request else a)
        return {"re": roots.real, "im": roots.imag, "vectors": {"re": v.real, "im": v.imag}}
    if problem == "svd":
        u, s, vt = np.linalg.svd(np.array(request["a"], dtype=float), full_matrices=False)
        return {"s": s, "u": u, "v": vt.T}
    return {"unsupported": True}


for line in filter(str.strip, sys.stdin):
    try:
        reply = answer(json.loads(line))
    except Exception as error:
        reply = {"error": str(error)}
    print(json.dumps(reply, default=np.ndarray.tolist), flush=True)
