"""Writes bridge-inspections.csv, beside this script. Every bridge and rating in it is simulated; README.md gives the model."""

import csv
import math
import random
from datetime import date, timedelta
from pathlib import Path

BRIDGES = 400
RATES = [0.09, 0.04, 0.035]  # A year, from I, II and III: concrete, 4,000 vehicles a day.
STEEL = 0.45  # Added to the logarithm of each rate.
PER_VEHICLE = 4e-5
RATINGS = ["I", "II", "III", "IV"]
FIRST = "Alder Ash Birch Cedar Cherry Elm Fern Hazel Heron Kite Maple Moss Oak Otter Pine Plum Reed Stone Swan Willow".split()
SECOND = "Bank Bend Brook Creek Cross Dale Falls Field Ford Gate Gorge Hill Hollow Lane Marsh Meadow Mill Ridge Road Valley".split()


def decay(rng: random.Random, state: int, years: float, factor: float) -> int:
    while state < len(RATES) and (years := years + math.log(1 - rng.random()) / (RATES[state] * factor)) > 0:
        state += 1
    return state


def history(rng: random.Random, built: int, factor: float) -> list[tuple[date, int]]:
    """Inspections about five years apart. Some bridges found in III or IV are repaired, which the file does not record."""
    day = date(2005 + rng.randrange(5), 4, 1) + timedelta(rng.randrange(270))
    state = decay(rng, 0, min(day.year - built, rng.uniform(0, 25)), factor)
    found = []
    while day.year <= 2024:
        found.append((day, state))
        if state >= 2 and rng.random() < (0.6 if state == 3 else 0.15):
            state = 0
        following = date(day.year + 5, 4, 1) + timedelta(rng.randrange(270))
        state, day = decay(rng, state, (following - day).days / 365.25, factor), following
    return found


def main() -> None:
    rng = random.Random(1)
    names = [f"{first} {second} Bridge" for first in FIRST for second in SECOND]
    rng.shuffle(names)
    with Path(__file__).with_name("bridge-inspections.csv").open("w", encoding="utf-8", newline="") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow("bridge_id name material year_built length_m width_m daily_traffic inspection_date rating".split())
        for number, name in enumerate(names[:BRIDGES], 1):
            steel = rng.random() < 0.35
            built = round(rng.triangular(1950, 2003, 1974))
            length = min(160, 3 + rng.lognormvariate(2.9 if steel else 2.2, 0.7))
            traffic = int(round(min(24000, 100 + rng.lognormvariate(7.9, 0.9)), -1))
            width = rng.uniform(3.5, 7) + traffic / 3000
            factor = math.exp(STEEL * steel + PER_VEHICLE * (traffic - 4000))
            for day, state in history(rng, built, factor):
                material = "steel" if steel else "concrete"
                out.writerow([f"SIM-{number:03}", name, material, built, f"{length:.1f}", f"{width:.1f}", traffic, day, RATINGS[state]])


if __name__ == "__main__":
    main()
