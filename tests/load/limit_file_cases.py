"""The limits of uploads, from inspection-files.md."""

import json

from limit_requests import Case, Request, csv, example, upload, xlsx

HEADER, ROW = "from,to,years", "1,2,5"
SMALL = csv(HEADER, [ROW, "1,1,5"])
SHEET = [HEADER.split(","), [1, 2, 5], [1, 1, 5]]


def pairs(*files: bytes, **fields: str) -> Request:
    return upload(*files, **{"fromColumn": "from", "toColumn": "to", "intervalColumn": "years", "states": "1,2"} | fields)


def columns(count: int) -> str:
    return ",".join(f"c{i}" for i in range(count))


def with_covariates(count: int, cells: list[str]) -> Request:
    return pairs(csv(f"{HEADER},{columns(count)}", (f"{ROW},{row}" for row in cells)), covariates=columns(count))


def with_notes(*lengths: int) -> Request:
    notes = ",".join("x" * length for length in lengths)
    return pairs(csv(f"{HEADER},{columns(len(lengths))}", [ROW + "," * len(lengths)] * 200 + [f"{ROW},{notes}"]))


def planned(assets: int) -> Request:
    rows = (f"{i},{year},{1 + (year > 2010 and i % 2)}" for i in range(assets) for year in (2010, 2015))
    plan = json.dumps(example("plans/optimize-file")["plan"])
    return upload(csv("id,year,state", rows), operation="plans/optimize-file", assetColumn="id", dateColumn="year", stateColumn="state", states="1,2,3,4", plan=plan)


def dated(year: int) -> Request:
    rows = (f"{i},{date}-06-01,1" for i in range(10) for date in (2000, year))
    return upload(csv("id,date,state", rows), assetColumn="id", dateColumn="date", stateColumn="state", states="1,2")


CASES = [
    Case("upload: size", "limit of 268435456 bytes", lambda: pairs(bytes(256 << 20)), 413),
    Case("upload: files", "1 to 100 files", lambda: pairs(*[SMALL] * 101)),
    Case("upload: one field", "4194304 bytes in all", lambda: pairs(SMALL, covariatesByState=" " * ((4 << 20) + 1))),
    Case("upload: all the fields", "4194304 bytes in all", lambda: pairs(SMALL, covariatesByState=" " * (2 << 20), sheet=" " * (2 << 20))),
    Case("upload: field that names columns", "^covariates: .*10,000 characters", lambda: pairs(SMALL, covariates="x" * 10_001)),
    Case("upload: sizeColumns", "^sizeColumns: .* 5", lambda: pairs(SMALL, sizeColumns=columns(6))),
    Case("file: rows", "2,000,000 rows", lambda: pairs(csv(HEADER, [ROW] * 1_000_000), csv(HEADER, [ROW] * 1_000_001))),
    Case("file: columns", "2,001 columns, and 2,000", lambda: with_notes(*[1] * 1998)),
    Case("file: characters in a cell", "cell may have 32,767", lambda: with_notes(32_768)),
    Case("file: characters in a row", "a row 250,000", lambda: with_notes(*[24_999] * 9, 24_995)),
    Case("file: rows x columns", "columns in use may be 20,000,000", lambda: with_covariates(17, [",".join("1" * 17)] * 1_000_001)),
    Case("file: different values", "3,000,000 different values", lambda: with_covariates(2, [f"{2 * i},{2 * i + 1}" for i in range(1_500_001)])),
    Case("file: characters of values", "40,000,000 characters", lambda: with_covariates(1, [f"1.{i:038}" for i in range(1_000_001)])),
    Case("file: values of a text covariate", "30 are allowed", lambda: with_covariates(1, [f"kind{i}" for i in range(31)])),
    Case("file: earliest year", "date that cannot be read: 10, such as '1499", lambda: dated(1499), 422),
    Case("file: latest year", "date that cannot be read: 10, such as '2101", lambda: dated(2101), 422),
    Case("file: assets of a plan", "assets may be at most 200,000", lambda: planned(200_001)),
    Case("workbook: sheets", "200 sheets", lambda: pairs(xlsx(SHEET, sheets=201))),
    Case("workbook: columns", "2,000 columns", lambda: pairs(xlsx([*SHEET, [1] * 2001]))),
    Case("workbook: characters in a cell", "32,767 characters", lambda: pairs(xlsx([*SHEET, ["x" * 32_768]]))),
    Case("workbook: characters in a row", "250,000 characters", lambda: pairs(xlsx([*SHEET, ["x" * 25_000] * 10 + ["x"]]))),
    Case("workbook: texts", "3,000,000 different texts", lambda: pairs(xlsx(SHEET, texts=map(str, range(3_000_001))))),
    Case("workbook: characters of texts", "40,000,000 characters", lambda: pairs(xlsx(SHEET, texts=(f"{i:040}" for i in range(1_000_001))))),
    Case("workbook: unpacked size", "unpack to 500 MB", lambda: pairs(*[xlsx(SHEET, padding=250_000_000)] * 2)),
]
