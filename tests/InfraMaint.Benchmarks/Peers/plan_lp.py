"""Solves a plan's full linear programme with HiGHS's interior-point method: plan_lp.py REQUEST.json.

A variable is the probability that an asset is seen in a state in a year, and gets an action.
Prints the optimum and the seconds of the solve alone, without building the matrices.
"""
import json
import sys
import time

import numpy as np
import scipy
from scipy import sparse
from scipy.linalg import expm
from scipy.optimize import linprog

with open(sys.argv[1], encoding="utf-8") as file:
    plan = json.load(file)
years, m = len(plan["budgets"]), len(plan["states"])
actions = [(s, s, 0.0) for s in range(m)] + [(r["from"] - 1, r["to"] - 1, r["cost"]) for r in plan["repairs"]]
seen, served, price = map(np.array, zip(*actions))
loss, salvage = (np.array([state[key] for state in plan["states"]]) for key in ("expectedLoss", "salvage"))
discount = (1 + plan["discountRate"]) ** -np.arange(1.0, years + 1)

flows, starts, spending, costs = [], [], [], []
for asset in plan["assets"]:
    rates = asset["deterioration"]["hazardRates"]
    step = expm(np.diag(rates, 1) - np.diag(rates + [0]))[served]
    flows.append(sparse.kron(sparse.eye(years), np.eye(m)[seen].T, "csr") - sparse.kron(sparse.eye(years, k=-1), step.T, "csr"))
    starts.append(np.eye(1, years * m, asset["state"] - 1)[0])
    spending.append(sparse.kron(sparse.eye(years), asset["size"] * price[None, :], "csr"))
    cost = np.outer(discount, price + asset["importance"] * loss[served])
    cost[-1] -= discount[-1] * step @ salvage
    costs.append(asset["size"] * cost.ravel())

matrices = {
    "A_ub": sparse.hstack(spending, "csr"),
    "b_ub": plan["budgets"],
    "A_eq": sparse.block_diag(flows, "csr"),
    "b_eq": np.concatenate(starts),
}
start = time.perf_counter()
solution = linprog(np.concatenate(costs), method="highs-ipm", **matrices)
if not solution.success:
    sys.exit(solution.message)

print(json.dumps({"answer": solution.fun, "seconds": time.perf_counter() - start, "version": scipy.__version__}))
