"""The limits of JSON requests, in the order of the docs that state them."""

from dataclasses import replace

from limit_requests import JSON, Case, Request, example, raw, route

batch, sweep, fit, plan = map(route, ("batch", "sweeps", "hazard-models/fit", "plans/optimize"))
impulse, inspection, renewal = map(route, ("impulse-control/solve", "inspection-policy/optimize", "renewal/optimize"))
policy, rank, cycle = map(route, ("repair-policy/solve", "rankings/rank", "rankings/repair-interval"))

PAIR = {"from": 1, "to": 2, "interval": 1}
EMPTY_ROWS = {"table": {"times": [], "levels": [], "values": [[]] * 999_999}}
LONG_POLICY = example("repair-policy/solve", horizon=1000)
SLOW = example("impulse-control/solve", grid={"timeSteps": 100_000, "levelSteps": 100_000})


def names(count: int) -> list[str]:
    return [f"n{i}" for i in range(count)]


def table(points: int) -> dict:
    return {"type": "table", "x": list(range(points)), "y": [1] * points}


def rates(states: int) -> dict:
    return {"hazardRates": [0.1] * (states - 1)}


def repairs(count: int) -> list[dict]:
    return [{"name": name, "from": 4, "to": 1, "cost": 1} for name in names(count)]


def losses(count: int) -> list[dict]:
    return [{"probability": 1 / count, "loss": {"type": "constant", "value": 1}}] * count


def grid(times: int, levels: int) -> dict:
    return {"timeSteps": times, "levelSteps": levels}


def damage(law: str, **fields: float) -> Request:
    return renewal(damage={"type": law, **fields})


def observed(count: int = 1, states: int = 4, covariates: int = 0, observation: dict = PAIR) -> Request:
    values = {"covariates": dict.fromkeys(names(covariates), 1)} if covariates else {}
    return fit(stateCount=states, covariates=names(covariates), covariatesByState=None, observations=[values | observation] * count)


def network(assets: int = 1, years: int = 1, offered: int = 1, states: int = 4, **changes: object) -> Request:
    listed = [{"id": name, "state": 1, "size": 1, "deterioration": rates(states)} for name in names(assets)]
    return plan(assets=listed, budgets=[1] * years, repairs=repairs(offered), states=[{}] * states, **{"committed": None} | changes)


def ranking(criteria: int, alternatives: int) -> Request:
    values = dict.fromkeys(names(criteria), {"type": "fixed", "value": 1})
    return rank(
        criteria=[{"name": name, "designRange": {"min": 0}} for name in names(criteria)],
        alternatives=[{"name": name, "values": values} for name in names(alternatives)],
    )


def every_repair(states: int, intervals: list[float]) -> Request:
    offered = [{"name": f"{worse}-{better}", "from": worse, "to": better, "cost": 1000 * (2**-better - 2**-worse)} for worse in range(2, states + 1) for better in range(1, worse)]
    return inspection(components=[{"name": "a", "area": 1, "deterioration": {"hazardRates": [1] * (states - 1)}}], repairs=offered, intervals=intervals, horizon=None)


def items(count: int, operation: str = "renewal/optimize", request: dict | None = None) -> Request:
    return batch(items=[{"id": name, "operation": operation, "request": request or {}} for name in names(count)])


def axis(path: str, values: int) -> dict:
    return {"path": path, "values": list(range(1, values + 1))}


CASES = [
    # errors-and-limits.md
    Case("JSON body", "limit of 67108864 bytes", lambda: raw("renewal/optimize", "{}".ljust((64 << 20) + 1)), 413),
    Case("items in a list", "at most 1000000 items", lambda: cycle(intervals=[1] * 1_000_001)),
    Case("objects and lists", "at most 3000000 objects", lambda: impulse(benefit=EMPTY_ROWS, drift=EMPTY_ROWS, volatility=EMPTY_ROWS)),
    Case("covariates named in one object", "at most 10000 names", lambda: observed(observation=PAIR | {"covariates": dict.fromkeys(names(10_001), 1)})),
    Case("nesting", "depth of 64|64 levels", lambda: raw("batch", '{"items":[{"id":"a","operation":"renewal/optimize","request":' + '{"a":' * 62 + "1" + "}" * 62 + "}]}")),
    Case("largest number", r"^preventiveCost: .*1e\+?18", lambda: renewal(preventiveCost=1.01e18)),
    Case("smallest positive number", "^inspectionInterval: .*1e-18", lambda: renewal(inspectionInterval=0.99e-18)),
    Case("name", r"\.name: .*200 characters", lambda: policy(repairs=[repairs(1)[0] | {"name": "x" * 201}])),
    Case("condition states", "^deterioration.* 19", lambda: policy(deterioration=rates(21), states=None)),
    Case("hazard rate", "hazardRates.* 1000000;", lambda: policy(deterioration={"hazardRates": [1, 1, 1_000_001]})),
    Case("repairs", "^repairs: .* 200 ", lambda: policy(repairs=repairs(201))),
    Case("discountRate", "^discountRate: .*at most 1 ", lambda: policy(discountRate=1.01)),
    Case("table curve", "^salvage.* 10000 ", lambda: impulse(salvage=table(10_001))),
    Case("axis of a surface", "^drift.table.times: .* 10000 ", lambda: impulse(drift={"table": {"times": list(range(10_001)), "levels": [0, 1], "values": [[1, 1]] * 10_001}})),
    Case("exponent", "exponent: .* 100;", lambda: impulse(salvage={"type": "power", "scale": 1, "exponent": 101})),
    # renewal.md
    Case("renewal: costSteps", "^costSteps: .* 50 ", lambda: renewal(costSteps=[{"level": (i + 1) / 20, "cost": 3} for i in range(51)])),
    Case("renewal: damageCost table", "^damageCost.* 200 ", lambda: renewal(damageCost=table(201))),
    Case("renewal: damageCost periods", "^damageCost.period: .*1/10 of failure", lambda: renewal(damageCost={"type": "seasonal", "mean": 2, "amplitude": 1, "period": 0.49, "peakAt": 0})),
    Case("renewal: threshold", "^threshold: .*failure", lambda: renewal(threshold=5.01)),
    Case("renewal: maxThreshold", "^maxThreshold: .*failure", lambda: renewal(maxThreshold=5.01)),
    Case("renewal: curvePoints", "^curvePoints: .* 1001;", lambda: renewal(curvePoints=1002)),
    Case("renewal: mean draws", "more than 1000000000 inspections", lambda: damage("exponential", rate=2.01e8), 422),
    Case("renewal: inspections in a cycle", "about 200,000 inspections", lambda: renewal(damage__rate=50_000, disaster__arrival={"type": "bpt", "mean": 1e6, "aperiodicity": 1}), 422),
    Case("renewal: gamma shape", "^damage.shape: .* 1000000;", lambda: damage("gamma", shape=1_000_001, scale=1)),
    Case("renewal: weibull shape", "^damage.shape: .* 0.05 ", lambda: damage("weibull", shape=0.049, scale=1)),
    Case("renewal: lognormal mu", "^damage.mu: .* 100;", lambda: damage("lognormal", mu=101, sigma=1)),
    Case("renewal: lognormal sigma", "^damage.sigma: .* 10;", lambda: damage("lognormal", mu=0, sigma=10.1)),
    Case("renewal: bpt aperiodicity", "^damage.aperiodicity: .* 100;", lambda: damage("bpt", mean=1, aperiodicity=101)),
    # impulse-control.md
    Case("impulse: horizon", "^horizon: .* 1000;", lambda: impulse(horizon=1001)),
    Case("impulse: timeSteps", "^grid.timeSteps: .* 1000000;", lambda: impulse(grid=grid(1_000_001, 2))),
    Case("impulse: levelSteps", "^grid.levelSteps: .* 500000;", lambda: impulse(grid=grid(1, 500_001))),
    Case("impulse: work of a grid", "the limit is 5e10", lambda: impulse(grid=grid(1_000_000, 50_001), disaster=None)),
    Case("impulse: stiffness of a grid", "^grid: The levels are so close", lambda: impulse(grid=grid(1, 500_000), volatility={"value": 52})),
    Case("impulse: losses", "^disaster.losses: .* 50 ", lambda: impulse(disaster__losses=losses(51))),
    Case("impulse: losses x levelSteps", "losses must be at most 5000000", lambda: impulse(disaster__losses=losses(50), grid=grid(10, 100_001))),
    Case("impulse: disasters expected", "^disaster.intensity: .*10000", lambda: impulse(disaster__intensity={"type": "constant", "value": 667})),
    Case("impulse: drift", "^drift: .*maxLevel", lambda: impulse(drift={"value": 6.7e9})),
    Case("impulse: repair speed", "^repair.speed: .* 6666666667;", lambda: impulse(repair__speed=6.7e9)),
    Case("impulse: volatility", "^volatility: .*maxLevel", lambda: impulse(volatility={"value": 2583})),
    Case("impulse: probes", "^probes: .* 10000 ", lambda: impulse(probes=[{"time": 1, "level": 1}] * 10_001)),
    Case("impulse: paths", "^simulation.paths: .* 1000000;", lambda: impulse(simulation__paths=1_000_001)),
    Case("impulse: steps over all paths", "paths need many steps", lambda: impulse(horizon=1000, volatility={"value": 8}, simulation__paths=99_500)),
    # repair-policy.md
    Case("repair policy: horizon", "^horizon: .* 1000;", lambda: policy(horizon=1001)),
    Case("repair policy: growth", "^costGrowthRate: .*(1e12|1000000000000)", lambda: policy(horizon=41, costGrowthRate=1)),
    # hazard-models.md
    Case("fit: states", "^stateCount: .* 20;", lambda: observed(states=21)),
    Case("fit: observations", "^observations: .*at most 1000000 ", lambda: observed(1_000_001)),
    Case("fit: covariates", "^covariates: .* 50 ", lambda: observed(covariates=51)),
    Case("fit: coefficients", " 300", lambda: observed(states=8, covariates=42)),
    Case("fit: observations x covariates", "30,?000,?000", lambda: observed(93_751, 20, 14, {"interval": 1, "before": [1] * 20, "after": [1] * 20})),
    Case("fit: longest interval", "interval: .*(1e12|1000000000000)", lambda: observed(observation=PAIR | {"interval": 1.01e12})),
    Case("fit: shortest interval", "interval: .*1e-0?9", lambda: observed(observation=PAIR | {"interval": 0.99e-9})),
    Case("fit: weight", r"weight: .*1e\+?30", lambda: observed(observation=PAIR | {"weight": 1.01e30})),
    Case("fit: area", r"before.*1e\+?30", lambda: observed(states=2, observation={"interval": 1, "before": [1.01e30, 0], "after": [1, 1]})),
    Case("fit: covariate's value", r"n0: .*1e\+?100", lambda: observed(covariates=1, observation=PAIR | {"covariates": {"n0": 1.01e100}})),
    Case("fit: fitted rate", "a model takes at most 1000000", lambda: observed(states=2, observation={"interval": 6.8e-7, "before": [2, 0], "after": [1, 1]}), 422),
    # inspection-policy.md
    Case("inspection: components", "^components: .* 200 ", lambda: inspection(components=[{"name": name, "area": 1, "deterioration": rates(4)} for name in names(201)])),
    Case("inspection: intervals", "^intervals: .* 1000 ", lambda: inspection(intervals=list(range(1, 1002)))),
    Case("inspection: inspections", "^intervals.* 10000 ", lambda: inspection(intervals=[1], horizon=10_001)),
    Case("inspection: work", "times the limit on work", lambda: every_repair(12, list(range(1, 34)))),
    Case("inspection: frontier", "more than 100000 points", lambda: every_repair(8, [1 + i / 1e9 for i in range(1000)]), 422),
    # rankings.md
    Case("ranking: criteria", "^criteria: .* 100 ", lambda: ranking(101, 1)),
    Case("ranking: points of a table", "satisfaction.* 1000 ", lambda: rank(criteria=[{"name": name, "satisfaction": table(1001)} for name in ("cost", "life")])),
    Case("ranking: alternatives", "^alternatives: .* 10000 ", lambda: ranking(1, 10_001)),
    Case("ranking: values", "^alternatives: .* 100000", lambda: ranking(11, 9091)),
    Case("ranking: repair intervals", "^intervals: .* 10000 ", lambda: cycle(intervals=list(range(1, 10_002)))),
    # plans.md
    Case("plan: assets", "^assets: .* 200000 ", lambda: network(200_001)),
    Case("plan: years", "^budgets: .* 200 ", lambda: network(years=201)),
    Case("plan: states", "^states: .* 20 ", lambda: network(states=21)),
    Case("plan: repairs", "^repairs: .* 200 ", lambda: network(offered=201)),
    Case("plan: commitments", "^committed: .* 10000 ", lambda: network(10_001, 2, committed=[{"asset": name, "year": 2, "repair": "n0"} for name in names(10_001)])),
    Case("plan: assets x years", "years may be at most 10,000,000", lambda: network(50_001, 200)),
    Case("plan: assets x years x repairs", "repairs may be at most 100,000,000", lambda: network(2501, 200, 200)),
    Case("plan: listed rules", "includeRules.* 5,000,000", lambda: network(2501, 200, 10, includeRules=True)),
    Case("plan: assets x states x states", "states may be at most 10,000,000", lambda: network(25_001, states=20)),
    Case("plan: targetGap", "^targetGap: .* 0.01;", lambda: plan(targetGap=0.011)),
    # batches.md
    Case("batch: items", "^items: .* 100000 ", lambda: items(100_001)),
    Case("batch: names, values and brackets", "at most 10000000 names", lambda: items(1, request={"a": [0] * 10_000_000})),
    Case("batch: estimated work", "one call may ask for 24", lambda: items(1000, "impulse-control/solve", SLOW)),
    Case("batch: answers", "more than 256 MiB", lambda: items(2110, "repair-policy/solve", LONG_POLICY), 422),
    Case("sweep: rows", "at most 100000 combinations", lambda: sweep(vary=[axis("/damage/rate", 11), axis("/failure/cost", 9091)])),
    Case("sweep: varied paths", "^vary: .* 16 ", lambda: sweep(vary=[axis(f"/{name}", 1) for name in names(17)])),
    Case("sweep: selected paths", "^select: .* 100 ", lambda: sweep(select=[f"/curve/{i}" for i in range(101)])),
    Case("sweep: steps of a path", "at most 16 steps", lambda: sweep(select=["/a" * 17])),
    Case("sweep: length of a path", "500 characters", lambda: sweep(select=["/" + "a" * 500])),
    Case("sweep: cells", "may have 2000000 cells", lambda: sweep(vary=[axis("/failure/cost", 20_001)], select=[f"/curve/{i}" for i in range(99)])),
    Case("sweep: requests", "may come to 4096 MiB", lambda: sweep(request__damageCost=table(10_000), vary=[axis("/failure/cost", 62_300)])),
    Case("sweep: table", "more than 64 MiB", lambda: sweep(operation="repair-policy/solve", request=LONG_POLICY, vary=[axis("/operatingCost", 720)], select=["/forecast"]), 422),
    # jobs.md and reports.md
    Case("job: Idempotency-Key", "Idempotency-Key.* 255 ", lambda: replace(renewal(), headers=JSON | {"Idempotency-Key": "k" * 256})),
    Case("job: page of the list", "^limit: .* 200", lambda: Request("/v1/jobs?limit=201")),
    Case("report: title", "^title: .* 200 ", lambda: renewal().asking("format=html&title=" + "x" * 201)),
    Case("report: moneyUnit", "^moneyUnit: .* 20 ", lambda: renewal().asking("format=html&moneyUnit=" + "x" * 21)),
    Case("report: firstYear", "^firstYear: .* 9999", lambda: plan().asking("format=html&firstYear=10000")),
    # Last, because it leaves the queue full.
    Case("job: unfinished jobs of a caller", "200 unfinished", lambda: impulse(**SLOW), 429, before=200),
]
