"""Prices an American put with QuantLib's implicit finite differences: american_put.py TIME_STEPS LEVEL_STEPS.

Spot and strike are 100, the rate 5% (continuous), the volatility 20% and the term one year.
Prints the price and the median seconds of five runs.
"""
import json
import statistics
import sys
import time

import QuantLib as ql

today = ql.Date(1, 1, 2025)
ql.Settings.instance().evaluationDate = today
days = ql.Actual365Fixed()
process = ql.BlackScholesProcess(
    ql.QuoteHandle(ql.SimpleQuote(100.0)),
    ql.YieldTermStructureHandle(ql.FlatForward(today, 0.05, days)),
    ql.BlackVolTermStructureHandle(ql.BlackConstantVol(today, ql.NullCalendar(), 0.2, days)),
)

seconds = []
for _ in range(5):
    put = ql.VanillaOption(ql.PlainVanillaPayoff(ql.Option.Put, 100.0), ql.AmericanExercise(today, today + 365))
    put.setPricingEngine(
        ql.FdBlackScholesVanillaEngine(process, int(sys.argv[1]), int(sys.argv[2]), 0, ql.FdmSchemeDesc.ImplicitEuler())
    )
    start = time.perf_counter()
    price = put.NPV()
    seconds.append(time.perf_counter() - start)

print(json.dumps({"answer": price, "seconds": statistics.median(seconds), "version": ql.__version__}))
