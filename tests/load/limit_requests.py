"""What the tables of limits build their requests from."""

import io
import json
import zipfile
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from topology import ROOT

JSON = {"Content-Type": "application/json"}


@dataclass
class Request:
    path: str
    body: bytes | None = None
    headers: dict[str, str] = field(default_factory=dict)

    def asking(self, query: str) -> "Request":
        return replace(self, path=f"{self.path}?{query}")


@dataclass
class Case:
    """A limit, a pattern that its refusal's `detail` must match, and a request just past it, which is first sent `before` times."""

    limit: str
    says: str
    request: Callable[[], Request]
    status: int = 400
    before: int = 0


def example(operation: str, /, **changes: Any) -> dict:
    """An operation's example, with some fields replaced. `grid__timeSteps` is a field within a field."""
    body = json.loads((ROOT / "openapi/examples" / f"{operation.replace('/', '-')}.json").read_bytes())
    for path, value in changes.items():
        *parents, name = path.split("__")
        holder = body
        for parent in parents:
            holder = holder[parent]
        holder[name] = value
    return body


def route(operation: str) -> Callable[..., Request]:
    return lambda **changes: raw(operation, json.dumps(example(operation, **changes), separators=(",", ":")))


def raw(operation: str, body: str) -> Request:
    return Request(f"/v1/{operation}", body.encode(), JSON)


def upload(*files: bytes, operation: str = "hazard-models/fit-file", **fields: str) -> Request:
    parts = [(f'name="{name}"', value.encode()) for name, value in fields.items()]
    parts += [(f'name="files"; filename="file{i}"', file) for i, file in enumerate(files)]
    pieces = [piece for names, content in parts for piece in (f"--edge\r\nContent-Disposition: form-data; {names}\r\n\r\n".encode(), content, b"\r\n")]
    return Request(f"/v1/{operation}", b"".join([*pieces, b"--edge--\r\n"]), {"Content-Type": "multipart/form-data; boundary=edge"})


def csv(header: str, rows: Iterable[str]) -> bytes:
    return "\n".join([header, *rows, ""]).encode()


def xlsx(rows: Iterable[Iterable[str | int]], sheets: int = 1, texts: Iterable[str] = (), padding: int = 0) -> bytes:
    """A workbook whose sheets all show these rows. `texts` are its shared strings, and `padding` is the size of a part that nothing uses."""
    main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
    links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    listed = "".join(f'<sheet name="s{i}" sheetId="{i + 1}" r:id="r1"/>' for i in range(sheets))

    def cell(value: str | int) -> str:
        return f'<c t="inlineStr"><is><t>{value}</t></is></c>' if isinstance(value, str) else f"<c><v>{value}</v></c>"

    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/workbook.xml", f'<workbook {main} xmlns:r="{links}"><sheets>{listed}</sheets></workbook>')
        book.writestr("xl/_rels/workbook.xml.rels", f'<Relationships><Relationship Id="r1" Type="{links}/worksheet" Target="sheet.xml"/></Relationships>')
        book.writestr("xl/sheet.xml", f"<worksheet {main}><sheetData>{''.join('<row>' + ''.join(map(cell, row)) + '</row>' for row in rows)}</sheetData></worksheet>")
        book.writestr("xl/sharedStrings.xml", f"<sst {main}>{''.join(f'<si><t>{text}</t></si>' for text in texts)}</sst>")
        book.writestr("xl/padding.bin", bytes(padding))
    return file.getvalue()
