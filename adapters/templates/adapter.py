"""An adapter for handbook check. It answers one problem and one procedure: put your own in their place.

    handbook check -- python3 adapter.py

`handbook show NAME` gives a procedure's parameters. Only replies may go to stdout.
"""

import json
import math
import sys


def factorise(a):
    """The port. Writes L below the diagonal of a. Returns 1/L[i][i], or None unless A is positive definite."""
    p = []
    for i, row in enumerate(a):
        x = [row[j] - sum(row[k] * a[j][k] for k in range(i)) for j in range(i, len(a))]
        if x[0] <= 0:
            return None
        p.append(1 / math.sqrt(x[0]))
        for j in range(i + 1, len(a)):
            a[j][i] = x[j - i] * p[i]
    return p


def cholesky(request):
    """A problem: any method will do, and where there is no answer the reply is an error."""
    a = request["a"]
    p = factorise(a)
    if p is None:
        return {"error": "the matrix is not positive definite"}
    return {"l": [row[:i] + [1 / p[i]] + [0] * (len(a) - i - 1) for i, row in enumerate(a)]}


def choldet1(request):
    """A procedure: the book's parameters by name, and the label that it leaves by."""
    a = request["args"]["a"]
    p = factorise(a)
    if p is None:
        return {"exit": "fail"}
    d1, d2 = 1, 0
    for x in p:
        d1 = d1 / x / x
        shift = 4 * math.ceil(math.frexp(d1)[1] / 4)
        d1, d2 = math.ldexp(d1, -shift), d2 + shift
    return {"exit": None, "results": {"a": a, "p": p, "d1": d1, "d2": d2}}


ANSWERS = {"cholesky": cholesky, "I/1:choldet1": choldet1}

for line in filter(str.strip, sys.stdin):
    try:
        request = json.loads(line)
        answer = ANSWERS.get(request.get("problem") or request.get("procedure"))
        reply = answer(request) if answer else {"unsupported": True}
    except Exception as error:
        reply = {"error": repr(error)}
    # tolist lets a reply hold NumPy's arrays.
    print(json.dumps(reply, default=lambda x: x.tolist()), flush=True)
